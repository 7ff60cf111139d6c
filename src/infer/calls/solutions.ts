/** What can be wrong with the type arguments of a call that fits. */

import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { contains, lowerBound, unknownPartOf } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { areEquivalent } from "../../types/subtyping.ts";
import type { Conflict } from "../constraints/model.ts";
import { type Fixation, isProper, originsOf, variablesIn } from "../constraints/model.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import type { CallRecord } from "../record.ts";
import type { Candidate } from "./candidate.ts";
import { doubtAboutOperands } from "./doubtful-values.ts";
import { doubtAboutCall } from "./doubts.ts";

export function checkSolution(call: CallRecord, candidate: Candidate, system: ConstraintSystem): void {
  const { nameSpan: span, scope } = candidate.site;
  const { body } = scope;
  for (const variable of candidate.variables) {
    const fixation = system.fixations.get(variable);
    if (fixation?.rule === "uninferred") {
      const doubt = doubtAboutOperands([], candidate, true);
      body.report({ kind: "uninferredVariable", code: "CANNOT_INFER_PARAMETER_TYPE", span, variable, call, system, doubt });
    }
    if (!fixation || system.assumption) continue;
    const conflict = system.conflicts.find((each) => isBrokenBy(fixation, each));
    if (conflict && !originsOf(conflict.parents).some(({ sub }) => contains(sub, isCaptureOfOpenType)))
      body.report({
        kind: "lateConflict",
        code: "TYPE_MISMATCH",
        span,
        conflict,
        system,
        doubt: doubtAboutOperands([], candidate, true),
      });
    const types = variable.parameter?.onlyInputTypes ? unmatchedInputTypes(fixation, system) : undefined;
    if (!types) continue;
    const doubt = doubtAboutCall(call);
    body.report({ kind: "notAnInputType", code: "TYPE_INFERENCE_ONLY_INPUT_TYPES_ERROR", span, call, fixation, types, doubt });
  }
}

/** `@OnlyInputTypes`: the solution must be a type that the call itself mentions, and not one that was made by joining them. */
function unmatchedInputTypes({ type: solution, constraints, rule }: Fixation, system: ConstraintSystem): Type[] | undefined {
  if (rule !== "lower" || unknownPartOf(solution)) return undefined;
  const inputs = constraints
    .filter((constraint) => originsOf([constraint]).some(({ reason }) => reason.kind !== "declaredBound"))
    .map(({ type }) => system.resolve(type));
  const plain = approximateUp(solution, INTERNAL_TYPES);
  const matches = (input: Type): boolean => {
    const rigid = lowerBound(input);
    if (rigid.kind === "intersection" && rigid.parts.some(matches)) return true;
    if (rigid.kind === "integerLiteral") return rigid.possible.some(matches);
    return areEquivalent(approximateUp(input, INTERNAL_TYPES), plain);
  };
  return inputs.some(matches) ? undefined : inputs;
}

/** An expected type that no solution can meet is given up without an error, and the call then fails when it is run. */
function isBrokenBy(fixation: Fixation, { requirement: { reason }, sub, sup, parents }: Conflict): boolean {
  if (reason.kind !== "fixation" || reason.fixation !== fixation || !isProper(sub)) return false;
  if (variablesIn(sup).some((variable) => variable !== fixation.variable)) return false;
  return !parents.some(({ requirement }) => requirement.reason.kind === "expectedType");
}

/** In a builder, `Box<in T>` may be captured before `T` is known. Fixing `T` copies that capture, and the copies seem to differ. */
function isCaptureOfOpenType(type: Type): boolean {
  const projected = type.kind === "captured" ? type.capture.projection.type : undefined;
  return projected !== undefined && !isProper(projected);
}
