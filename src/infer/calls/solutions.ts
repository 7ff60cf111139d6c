/** What can be wrong with the type arguments of a call that fits. */
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { NOTHING } from "../../types/builtins.ts";
import { isClass, lowerBound, unknownPartOf } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { makeNotNull } from "../../types/nullability.ts";
import { areEquivalent, isSubtype } from "../../types/subtyping.ts";
import { classBoundsOf, isSubclass, unknownSupertypeOf } from "../../types/supertypes.ts";
import { type Fixation, originsOf } from "../constraints/model.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import type { CallRecord } from "../record.ts";
import type { Candidate } from "./candidate.ts";
import { doubtAboutOperands } from "./doubts.ts";

export function checkSolution(call: CallRecord, candidate: Candidate, system: ConstraintSystem): void {
  const { site } = candidate;
  const { body } = site.scope;
  const span = site.nameSpan;
  for (const variable of candidate.variables) {
    const fixation = system.fixations.get(variable);
    if (!fixation || system.assumption) continue;
    if (fixation.rule === "uninferred") {
      const doubt = doubtAboutOperands([], candidate, true);
      body.report({ kind: "uninferredVariable", code: "CANNOT_INFER_PARAMETER_TYPE", span, variable, call, system, doubt });
      continue;
    }
    const inputs = variable.parameter?.onlyInputTypes ? unmatchedInputTypes(fixation, system) : undefined;
    const exclusive = exclusiveBounds(fixation);
    if (!inputs && !exclusive) continue;
    const found = { span, call, fixation, doubt: doubtAboutOperands([], candidate) };
    if (inputs) body.report({ kind: "notAnInputType", code: "TYPE_INFERENCE_ONLY_INPUT_TYPES_ERROR", types: inputs, ...found });
    else if (exclusive) {
      body.report({
        kind: "emptyIntersection",
        code: "INFERRED_TYPE_VARIABLE_INTO_EMPTY_INTERSECTION_ERROR",
        types: exclusive,
        ...found,
      });
    }
  }
}

/** `@OnlyInputTypes`: the solution must be a type that the call itself mentions, and not one that was made by joining them. */
function unmatchedInputTypes({ type: solution, constraints, rule }: Fixation, system: ConstraintSystem): Type[] | undefined {
  if (rule !== "lower" || unknownPartOf(solution)) return undefined;
  const inputs = constraints
    .filter((constraint) => originsOf([constraint]).some(({ reason }) => reason.kind !== "declaredBound"))
    .map(({ type }) => system.resolve(type));
  const plain = makeNotNull(approximateUp(solution, INTERNAL_TYPES));
  const matches = (input: Type): boolean => {
    const rigid = lowerBound(input);
    if (rigid.kind === "intersection" && rigid.parts.some(matches)) return true;
    if (rigid.kind === "integerLiteral") return rigid.possible.some(matches);
    return areEquivalent(makeNotNull(approximateUp(input, INTERNAL_TYPES)), plain);
  };
  return inputs.some(matches) ? undefined : inputs;
}

/** No value is an instance of two classes of which neither extends the other. */
function exclusiveBounds({ rule, deciding, type }: Fixation): Type[] | undefined {
  if (rule !== "upper" || deciding.length < 2 || isClass(type, NOTHING)) return undefined;
  const bounds = deciding.map((constraint) => constraint.type);
  if (bounds.every((bound) => isSubtype(type, bound)) && lowerBound(type).kind !== "intersection") return undefined;
  const classes = bounds
    .flatMap(classBoundsOf)
    .filter((bound) => bound.kind === "class")
    .filter(({ classifier }) => !classifier.isInterface && !unknownSupertypeOf(classifier));
  for (const first of classes) {
    const second = classes.find(
      ({ classifier }) => !isSubclass(classifier, first.classifier) && !isSubclass(first.classifier, classifier),
    );
    if (second) return [first, second];
  }
  return undefined;
}
