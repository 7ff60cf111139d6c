/** A class's name as a value. */
import type { ClassSymbol } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import type { Type } from "../../types/model.ts";
import { withSmartCasts } from "../flow/smart-casts.ts";
import { type Value, valueAt } from "../operands.ts";
import { entriesOf, type Scope } from "../scope.ts";

/** The object that a class's name stands for as a value: itself, or its companion. */
export function singletonOf(symbol: ClassSymbol): ClassSymbol | undefined {
  return symbol.classKind === "object" ? symbol : symbol.companion;
}

export function objectValue(symbol: ClassSymbol, span: Span, scope: Scope): Value {
  const type: Type = symbol.defaultType;
  const inside = entriesOf(scope.surroundings).find((entry) => entry.kind === "receiver" && entry.instanceOf === symbol);
  const slot = inside?.kind === "receiver" ? inside.place.initial : scope.body.singleton(symbol, type);
  return withSmartCasts(valueAt(span, type), slot, scope.body.flow);
}
