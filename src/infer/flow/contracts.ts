/** What a call proves of its arguments. */

import type { ContractCondition, ContractSubject, FunctionSymbol } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import { anyType } from "../../types/builtins.ts";
import { unmodelled } from "../../types/construct.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import { isUsableAsNotNull } from "../../types/nullability.ts";
import { classBoundsOf } from "../../types/supertypes.ts";
import type { Value } from "../operands.ts";
import type { Flow, Outcome, Outcomes } from "./flow.ts";
import { merge } from "./merge.ts";
import { assume, assumeType } from "./smart-casts.ts";

export interface ContractUse {
  readonly at: Span;
  readonly subjectOf: (subject: ContractSubject) => Value | undefined;
  /** From the callee's type parameters to this call's arguments. */
  readonly instantiate: (type: Type) => Type;
}

/** `base` of the result is the flow after the call has returned. */
export function applyContract(callee: FunctionSymbol, use: ContractUse, before: Flow): Outcomes {
  let base = before;
  for (const effect of callee.contract) {
    if (effect.kind === "returns" && effect.value === "any") base = assumeCondition(base, effect.implies, use);
  }
  if (callee.contract.some((effect) => effect.kind === "unmodelled")) {
    const subjects = ["receiver" as const, ...callee.parameters.keys()].flatMap((subject) => use.subjectOf(subject) ?? []);
    return suspectContract(subjects, use.at, unmodelled(`the contract of ${callee.name}`), base, false);
  }
  const outcomes: { [outcome in Outcome]?: Flow } = {};
  for (const effect of callee.contract) {
    if (effect.kind !== "returns" || effect.value === "any") continue;
    // A result that is true, or false, is not null either.
    const reached: Outcome[] = effect.value === "notNull" ? ["notNull", "true", "false"] : [effect.value];
    for (const outcome of reached) outcomes[outcome] = assumeCondition(outcomes[outcome] ?? base, effect.implies, use);
  }
  return { base, ...outcomes };
}

function assumeCondition(flow: Flow, condition: ContractCondition, use: ContractUse): Flow {
  if ("operands" in condition) {
    return condition.kind === "and"
      ? condition.operands.reduce((known, operand) => assumeCondition(known, operand, use), flow)
      : merge(condition.operands.map((operand) => assumeCondition(flow, operand, use)));
  }
  const subject = use.subjectOf(condition.subject);
  if (!subject) return flow;
  switch (condition.kind) {
    case "isTrue":
      return assume(flow, subject, condition.isNegated ? "false" : "true", use.at);
    case "isNull":
      return assume(flow, subject, condition.isNegated ? "notNull" : "null", use.at);
    case "isInstance":
      return condition.isNegated ? flow : assumeType(flow, subject, use.instantiate(condition.type), use.at);
  }
}

/**
 * A function that we cannot see may have any contract: `assertNotNull(x)`, `assertTrue(x is A)`, `assertIs<A>(x)`, or
 * `x.isA()` in a condition. What it might prove is recorded as doubtful.
 */
export function suspectContract(
  subjects: readonly Value[],
  at: Span,
  doubt: UnknownType,
  before: Flow,
  mayCastByReturning: boolean,
): Outcomes {
  const known = subjects.filter(({ type, outcomes }) => type.kind !== "unknown" || outcomes);
  // Of a final class only the type arguments can be narrowed, as by `assertIs<Box<A>>(box)`.
  const isExact = (bound: Type): boolean =>
    bound.kind === "class" && bound.classifier.isFinal && !(mayCastByReturning && bound.args.length > 0);
  const narrow = (flow: Flow, subject: Value): Flow =>
    classBoundsOf(subject.type).some(isExact) ? flow : assumeType(flow, subject, doubt, at, doubt);
  const prove = (flow: Flow, subject: Value): Flow => {
    const present = isUsableAsNotNull(subject.type) ? flow : assumeType(flow, subject, anyType(), at, doubt);
    return assume(assume(present, subject, "true", at, doubt), subject, "false", at, doubt);
  };
  const proved = known.reduce(prove, before);
  const base = mayCastByReturning ? known.reduce(narrow, proved) : proved;
  const narrowed = known.reduce(narrow, base);
  return { base, true: narrowed, false: narrowed };
}
