/**
 * In a long list of arguments, such as the `"a" to 1` of a large `mapOf`, those that are alike in every type have the same
 * solution. Only the first of each kind joins the call's system, which keeps the work in proportion to the list.
 */

import type { ValueParameter } from "../../symbols/model.ts";
import { isSameType } from "../../types/construct.ts";
import { isMarkedNullable } from "../../types/nullability.ts";
import type { Operand, PendingCall } from "../operands.ts";
import type { Candidate } from "./candidate.ts";
import type { Atom } from "./postponed.ts";

/** Shorter lists are solved as they are, so that an explanation can name any of their arguments. */
const LONG_LIST = 16;

export interface Lookalike {
  readonly operand: PendingCall;
  /** It takes the type that this one is given. */
  readonly model: PendingCall;
}

/** Whether the argument was set aside as the lookalike of an earlier one. */
export function setAside(candidate: Candidate, operand: Operand, parameter: ValueParameter): boolean {
  const { site, atoms, mapping } = candidate;
  if (operand.kind !== "pending" || !parameter.isVararg || site.arguments.length < LONG_LIST || site.scope.body.builder)
    return false;
  const isOfList = (atom: Atom): boolean =>
    mapping[site.arguments.findIndex((argument) => argument.operand === atom)] === parameter;
  const model = atoms.find((atom): atom is PendingCall => atom.kind === "pending" && areAlike(atom, operand) && isOfList(atom));
  if (!model) return false;
  candidate.lookalikes ??= [];
  candidate.lookalikes.push({ operand, model });
  return true;
}

function areAlike(first: Operand | undefined, second: Operand | undefined): boolean {
  if (!first || !second) return first === second;
  if (first.kind === "value" && second.kind === "value") return isSameType(first.type, second.type);
  if (first.kind !== "pending" || second.kind !== "pending" || !first.candidate || !second.candidate) return false;
  const [one, other] = [first.candidate, second.candidate];
  return (
    one.symbol === other.symbol &&
    !one.site.typeArguments &&
    !other.site.typeArguments &&
    one.site.arguments.length === other.site.arguments.length &&
    isMarkedNullable(first.type) === isMarkedNullable(second.type) &&
    areAlike(one.callee.extension, other.callee.extension) &&
    areAlike(one.callee.dispatch, other.callee.dispatch) &&
    one.site.arguments.every(
      ({ operand }, i) => one.mapping[i] === other.mapping[i] && areAlike(operand, other.site.arguments[i]?.operand),
    )
  );
}
