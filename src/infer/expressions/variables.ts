/** Reading a variable or a property, with what the flow knows of its value. */
import type { PropertySymbol } from "../../symbols/model.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import type { Type } from "../../types/model.ts";
import type { Candidate } from "../calls/candidate.ts";
import { isProper } from "../constraints/model.ts";
import { isReady } from "../constraints/readiness.ts";
import { chooseType } from "../constraints/result-type.ts";
import type { Place } from "../flow/flow.ts";
import { withSmartCasts } from "../flow/smart-casts.ts";
import { instabilityOfProperty, instabilityOfVariable } from "../flow/stability.ts";
import { LocalVariable } from "../local-variable.ts";
import { type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";

export function readVariable(symbol: LocalVariable, span: Span, scope: Scope): Value {
  const { body } = scope;
  const value = valueAt(span, body.current(symbol.returnType), { kind: "variable", symbol });
  const slot = body.flow.slotOf(symbol.place);
  const first = withSmartCasts(value, slot, body.flow, instabilityOfVariable(symbol, span, scope));
  const cast = first.refusedCast?.type;
  return cast ? withSmartCasts(value, slot, body.flow, instabilityOfVariable(symbol, span, scope, cast)) : first;
}

/** `value` has the property's own type. */
export function concludeRead(candidate: Candidate, value: Value): Value {
  const { symbol, site, callee } = candidate;
  const { scope } = site;
  if (symbol instanceof LocalVariable) return readVariable(symbol, site.span, scope);
  if (symbol.kind !== "property") return value;
  const type = backingFieldTypeOf(candidate, symbol) ?? value.type;
  const place = placeOf(candidate, value.type);
  if (!place) return { ...value, type };
  const receiver = callee.extension ?? callee.dispatch;
  const instability = instabilityOfProperty(symbol, callee.dispatch?.type, scope) ?? receiver?.instability;
  return withSmartCasts({ ...value, type }, scope.body.flow.slotOf(place), scope.body.flow, instability);
}

/** Nothing can be learnt of a property of a value that has no name. */
export function placeOf({ symbol, callee, site }: Candidate, type: Type): Place | undefined {
  if (symbol instanceof LocalVariable) return symbol.place;
  if (symbol.kind !== "property") return undefined;
  const receiver = callee.extension ?? callee.dispatch;
  const holder = receiver ? receiver.slot : site.scope.body.singleton(undefined, type);
  return holder?.member(rootOf(callee.member.overridden, symbol), type);
}

/** A check made through a supertype still holds after the receiver is smart cast to a class that overrides the property. */
function rootOf(overridden: Candidate["callee"]["member"]["overridden"], symbol: PropertySymbol): PropertySymbol {
  return overridden.findLast((base) => base.kind === "property") ?? symbol;
}

/** The value of a property that may be about to be invoked. Nothing is recorded, since a function may win instead. */
export function peekProperty(candidate: Candidate): Value {
  const { system, variables, site } = candidate;
  for (const variable of variables) if (isReady(system, variable)) system.fix(chooseType(system, variable));
  const type = system.resolve(candidate.returnType);
  return concludeRead(candidate, valueAt(site.nameSpan, type));
}

/** Where its backing field can be seen, a property has the type of that field. */
function backingFieldTypeOf(candidate: Candidate, symbol: PropertySymbol): Type | undefined {
  const node = symbol.source?.node;
  if (node?.kind !== "property" || !node.backingField) return undefined;
  const { scope, span } = candidate.site;
  const isInside = symbol.owner?.source ? encloses(symbol.owner.source.node, span) : node.file === span.file;
  const type = isInside ? candidate.instantiate(scope.body.inference.backingFieldTypeOf(symbol)) : undefined;
  return type && isProper(type) ? type : undefined;
}
