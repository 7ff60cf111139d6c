/** Learning facts about values, and reading a value's type in the light of them. */

import type { Span } from "../../syntax/source.ts";
import { anyType, nullType } from "../../types/builtins.ts";
import { flexibleType, isAny, isNullableNothing, isSameType, lowerBound, upperBound } from "../../types/construct.ts";
import { intersect } from "../../types/intersection.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import { isUsableAsNotNull, makeNotNull } from "../../types/nullability.ts";
import { isCertainSubtype } from "../../types/subtyping.ts";
import { isProper } from "../constraints/model.ts";
import type { Instability, Subject, Value } from "../operands.ts";
import type { Fact, Flow, Outcome, Outcomes, Slot } from "./flow.ts";
import { doubted } from "./flow.ts";

/** The value with what the flow knows of its slot. Facts about an unstable value are kept apart, to explain the refusal. */
export function withSmartCasts({ span, type: from, origin }: Value, slot: Slot, flow: Flow, instability?: Instability): Value {
  const facts = flow.factsOn(slot);
  const known = facts.length === 0 ? from : narrowed(from, facts);
  const isCast = known !== from && !isSameType(known, from);
  const smartCast = isCast && !instability ? { from, facts } : undefined;
  const refusedCast = isCast && instability && known.kind !== "unknown" ? { type: known, facts } : undefined;
  const outcomes = instability ? undefined : slot.outcomes;
  return { kind: "value", span, type: smartCast ? known : from, origin, slot, outcomes, instability, smartCast, refusedCast };
}

function narrowed(declared: Type, facts: readonly Fact[]): Type {
  let type = declared;
  for (const fact of facts) if (!fact.doubt) type = narrow(type, fact.type);
  for (const { doubt, type: possible } of facts) {
    if (!doubt || isCertainSubtype(type, possible) || isNullableNothing(possible)) continue;
    const notNull = makeNotNull(type);
    if (!isCertainSubtype(notNull, possible)) return doubt;
    // A value that may have been proved not null can be used either way, just as a platform type can.
    type = flexibleType(lowerBound(notNull), upperBound(type));
  }
  return type;
}

function narrow(type: Type, known: Type): Type {
  // In a builder, the members of the open type come first, so that using them still tells its variables.
  return isAny(known) ? makeNotNull(type) : intersect(isProper(type) ? [known, type] : [type, known]);
}

/** A value that is known to be null still has the members of its declared type. */
export function typeForMembers(value: Value): Type {
  const { smartCast } = value;
  if (!smartCast?.facts.some((fact) => isNullableNothing(fact.type))) return value.type;
  return narrowed(
    smartCast.from,
    smartCast.facts.filter((fact) => !isNullableNothing(fact.type)),
  );
}

export function assumeType(flow: Flow, subject: Subject, type: Type, at: Span, doubt?: UnknownType): Flow {
  const typed = subject.slot ? flow.with({ kind: "fact", slot: subject.slot, type, at, doubt }) : flow;
  const excludesNull = type.kind === "unknown" || isUsableAsNotNull(type);
  return excludesNull ? replay(typed, subject.outcomes, "notNull", doubt) : typed;
}

export function assume(flow: Flow, subject: Subject, outcome: Outcome, at: Span, doubt?: UnknownType): Flow {
  if (outcome === "notNull") return assumeType(flow, subject, anyType(), at, doubt);
  const replayed = replay(flow, subject.outcomes, outcome, doubt);
  return outcome === "null" && subject.slot && !doubt
    ? replayed.with({ kind: "fact", slot: subject.slot, type: nullType(), at, doubt: undefined })
    : replayed;
}

/** What `!subject` tells. */
export function negatedOutcomes(flow: Flow, subject: Subject, at: Span): Outcomes {
  return { base: flow, true: assume(flow, subject, "false", at), false: assume(flow, subject, "true", at) };
}

function replay(flow: Flow, outcomes: Outcomes | undefined, outcome: Outcome, doubt: UnknownType | undefined): Flow {
  const reached = outcomes?.[outcome];
  if (!outcomes || !reached) return flow;
  if (outcomes.base === flow && !doubt) return reached;
  const facts = reached.since(outcomes.base).filter((entry) => entry.kind === "fact");
  return flow.withAll(doubt ? facts.map((fact) => doubted(fact, doubt)) : facts);
}
