/** The left side of an assignment: something that can be read, and then written. */

import type { CallableSymbol } from "../../symbols/model.ts";
import { mayOverloadAssignment } from "../../symbols/plugins.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { anyType } from "../../types/builtins.ts";
import { unknownType } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { canBeNull, makeNullable } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { classBoundsOf } from "../../types/supertypes.ts";
import type { CallSite } from "../calls/call-site.ts";
import type { Candidate } from "../calls/candidate.ts";
import { performCall } from "../calls/perform.ts";
import { resolve } from "../calls/resolution.ts";
import { isProper } from "../constraints/model.ts";
import { type Place, Slot } from "../flow/flow.ts";
import { assumeType } from "../flow/smart-casts.ts";
import { LocalVariable } from "../local-variable.ts";
import type { Operand, PendingCall, Value } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { inSafeCall, type Receiver, variableSite, withReceiver } from "./access.ts";
import { abandon, complete, completeAs, settle } from "./complete.ts";
import { typeArgument, typeExpression } from "./expression.ts";
import { sharedSlotOf } from "./locals.ts";
import { CONVENTIONS } from "./operator-names.ts";
import { indexUse, operatorSite, typeIndexed } from "./operators.ts";
import { placeOf } from "./variables.ts";

export interface Target {
  readonly value: Value;
  readonly isVar: boolean;
  /** What it takes; absent for an index, where that is up to `set`. */
  readonly type: Type | undefined;
  write(operand: Operand, operator: Span): void;
}

export function withTarget(
  node: ast.Expression,
  whole: ast.Assignment | ast.Increment,
  scope: Scope,
  use: (target: Target) => Value,
): Value | PendingCall {
  if (node.kind === "access")
    return withReceiver(node, whole, scope, (receiver) => use(propertyTarget(node, receiver, scope, whole.operator !== "=")));
  if (node.kind === "index") return inSafeCall(node, whole, scope, () => use(indexTarget(node, scope)));
  return use(deadEnd(typeExpression(node, scope)));
}

export function setterSite(
  node: ast.Index,
  scope: Scope,
  receiver: Receiver,
  indices: readonly Operand[],
  value: Operand,
): CallSite {
  const site = operatorSite(indexUse(node, scope), CONVENTIONS.set, receiver, indices);
  return { ...site, arguments: [...site.arguments, { operand: value, isAssignedValue: true }] };
}

function deadEnd(value: Value): Target {
  const unknown = value.type.kind === "unknown" ? value.type : unknownType({ kind: "error", at: value.span });
  return { value, isVar: false, type: undefined, write: (operand) => abandon(operand, unknown) };
}

function indexTarget(node: ast.Index, scope: Scope): Target {
  const receiver = typeIndexed(node, scope);
  // Both `get` and `set` take the indices, so they cannot stay open for either.
  const indices = node.indices
    .map((index) => typeArgument(index, scope))
    .map((index) => (index.kind === "value" ? index : complete(index)));
  const value = complete(performCall(operatorSite(indexUse(node, scope), CONVENTIONS.get, receiver, indices)));
  const write = (operand: Operand): void =>
    void complete(performCall(setterSite(node, scope, receiver, indices, settle(operand))));
  return value.type.kind === "unknown" ? deadEnd(value) : { value, isVar: true, type: undefined, write };
}

function propertyTarget(node: ast.Access, receiver: Receiver | undefined, scope: Scope, isUpdate: boolean): Target {
  const site = variableSite(node, scope, receiver, true);
  const resolution = resolve(site);
  const value = complete(performCall(site, resolution));
  if (resolution.kind !== "resolved" || (value.origin?.kind === "call" && !value.origin.call.candidate)) return deadEnd(value);
  const { winner } = resolution;
  const { symbol } = winner;
  const type = acceptedTypeOf(winner);
  if (symbol.kind === "property" && !symbol.isVar && mayOverloadAssignment(type)) return deadEnd(value);
  const write = (operand: Operand, reportAt: Span): void => {
    const expectation = {
      kind: "assignment",
      type,
      reportAt,
      written: typeWrittenFor(symbol),
      declaration: symbol,
      target: value,
      isUpdate,
    } as const;
    const assigned = completeAs(operand, expectation, scope);

    const place = placeOf(winner, type);
    if (place) rebind(place, assigned, node, scope);
  };
  return { value, isVar: symbol.kind === "property" && symbol.isVar, type, write };
}

/** A Java setter may take a null that its getter never returns. */
function acceptedTypeOf(candidate: Candidate): Type {
  const { symbol, site } = candidate;
  const system = site.scope.body.builder?.system ?? candidate.system;
  const type = system.resolve(candidate.returnType);
  const parameter = symbol.kind === "property" ? symbol.javaAccessors?.setter?.parameters[0] : undefined;
  const accepted = parameter && candidate.instantiate(parameter.type);
  return accepted && canBeNull(accepted) && !canBeNull(type) ? makeNullable(type) : type;
}

function typeWrittenFor(symbol: CallableSymbol): Span | undefined {
  if (symbol instanceof LocalVariable) return symbol.details.typeWritten;
  const node = symbol.source?.node;
  return node?.kind === "property" || node?.kind === "parameter" ? node.type : undefined;
}

/** From here on the place holds this value, and so has its type. */
function rebind(place: Place, value: Value, target: Span, { body }: Scope): void {
  const { type } = value;
  const isUsable = isProper(type) && isSubtype(type, place.type);
  const slot = isUsable && value.slot === sharedSlotOf(value) ? value.slot : new Slot(place.type, value.outcomes);
  const at = { file: target.file, start: target.start, end: Math.max(target.end, value.span.end) };
  const known = body.flow.factsOn(body.flow.slotOf(place)).findLast((fact) => !fact.doubt && !isSubtype(type, fact.type));
  if (known && slot !== value.slot) slot.assignment = { at, value, undoes: known.at };
  body.flow = body.flow.with({ kind: "binding", place, slot });
  body.assignments.noteType(target, type);
  if (type.kind === "unknown") {
    const isFinal = classBoundsOf(place.type).some((bound) => bound.kind === "class" && bound.classifier.isFinal);
    body.flow = assumeType(body.flow, { slot }, isFinal ? anyType() : type, at, type);
  } else if (isUsable) {
    body.flow = assumeType(body.flow, { slot }, type, at);
  }
  body.interruptions?.push(body.flow);
}
