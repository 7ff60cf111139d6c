/** Fixes for a type that was inferred from the first value, and is too narrow for a later one. */

import { variableOf } from "../../../infer/constraints/model.ts";
import { LocalVariable } from "../../../infer/local-variable.ts";
import type { Span } from "../../../syntax/source.ts";
import { commonSupertype } from "../../../types/common-supertype.ts";
import { isAny, isSameType, lowerBound } from "../../../types/construct.ts";
import { functionShapeOf } from "../../../types/functions.ts";
import { makeNotNull } from "../../../types/nullability.ts";
import type { Fix } from "../../explanation.ts";
import { code } from "../../words.ts";
import type { Context } from "../context.ts";
import type { Diagnosis } from "../diagnosis.ts";
import { decidingRootsOf, operandOf } from "../inferred.ts";
import type { Mismatch } from "../mismatch.ts";
import { aType } from "../phrases.ts";
import { writeArguments } from "../uninferred.ts";
import { rewriteLiteral } from "./conversions.ts";
import { nodeAt } from "./places.ts";

/** `var sum = 0`, to which a `Double` is assigned later, or `fold(0)` over `Double`s. */
export function widenFirstValue(mismatch: Mismatch, context: Context): Fix | undefined {
  const [name, span] = firstValueOf(mismatch) ?? [];
  const [node, type] = [span && nodeAt(span, context), lowerBound(mismatch.actual)];
  const fix = node && type.kind === "class" ? rewriteLiteral(node, type) : undefined;
  return fix && { ...fix, title: `start ${name} as ${aType(type)}` };
}

function firstValueOf({
  demand: { expectation, call, parameter },
}: Mismatch): [name: string, value: Span | undefined] | undefined {
  const variable = expectation?.kind === "assignment" && !expectation.written ? expectation.declaration : undefined;
  if (variable instanceof LocalVariable) return [code(variable.name), variable.details.initializer?.span];
  const shape = call && parameter && functionShapeOf(call.instantiate(parameter.type));
  const result = shape && variableOf(shape.result);
  const fixation = result && call?.record?.system?.fixations.get(result);
  const reason = fixation && decidingRootsOf(fixation)[0]?.requirement.reason;
  return reason?.kind === "argument" ? [code(reason.parameter.name), operandOf(reason)?.span] : undefined;
}

/** `mutableListOf(Dog())`, to which a `Cat` is added later. */
export function widenCreation({ mismatch: { actual, wanted }, holderTrail, context }: Diagnosis): Fix | undefined {
  const joined = commonSupertype([actual, wanted]);
  if (lowerBound(joined).kind !== "class" || (isAny(makeNotNull(joined)) && !isAny(makeNotNull(wanted)))) return undefined;
  for (const { candidate, system } of holderTrail?.calls ?? []) {
    const narrow = candidate?.variables.findLast((each) => system && isSameType(system.resolve(each.type), wanted));
    if (candidate && narrow) return writeArguments(candidate, new Map([[narrow, joined]]), context);
  }
  return undefined;
}
