/** `a?.b`: the selector runs where `a` is not null, and a result that is not null says that it ran. */
import type { Span } from "../../syntax/source.ts";
import { makeNotNull, makeNullable } from "../../types/nullability.ts";
import { solvedType } from "../calls/finish.ts";
import type { Outcomes } from "../flow/flow.ts";
import { merge } from "../flow/merge.ts";
import { assume } from "../flow/smart-casts.ts";
import type { PendingCall, Value } from "../operands.ts";
import type { Scope } from "../scope.ts";

export function callSafely(
  receiver: Value,
  span: Span,
  { body }: Scope,
  select: (present: Value) => Value | PendingCall,
): Value | PendingCall {
  const skipped = body.flow;
  body.flow = assume(skipped, receiver, "notNull", span);
  const { smartCast, refusedCast } = receiver;
  const selected = select({
    ...receiver,
    type: makeNotNull(receiver.type),
    smartCast: smartCast && { ...smartCast, from: makeNotNull(smartCast.from) },
    refusedCast: refusedCast && { ...refusedCast, type: makeNotNull(refusedCast.type) },
  });
  const rejoin = (result: Value): Value => {
    const ran = body.flow;
    body.flow = merge([skipped, ran]);
    const notNull = assume(ran, result, "notNull", span);
    const outcomes: Outcomes = {
      base: body.flow,
      notNull,
      true: assume(notNull, result, "true", span),
      false: assume(notNull, result, "false", span),
    };
    const { slot, origin, instability, refusedCast: refused } = result;
    const nullableRefusal = refused && { ...refused, type: makeNullable(refused.type) };
    return {
      kind: "value",
      span,
      type: makeNullable(result.type),
      origin,
      slot,
      outcomes,
      instability,
      smartCast: undefined,
      refusedCast: nullableRefusal,
    };
  };
  if (selected.kind === "value") return rejoin(selected);
  const { system, type } = selected;
  return {
    ...selected,
    type: makeNullable(type),
    selectorType: type,
    conclude: (result) => rejoin(selected.conclude({ ...result, type: solvedType(type, system) })),
  };
}
