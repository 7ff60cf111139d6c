/** The intersection of types, in its simplest form. */
import { nullableAnyType } from "./builtins.ts";
import { distinctTypes, flexibleType, isNothing, isSameType, lowerBound, upperBound } from "./construct.ts";
import type { Type } from "./model.ts";
import { canBeNull, makeNotNull } from "./nullability.ts";
import { isCertainSubtype } from "./subtyping.ts";

export function intersect(types: readonly Type[]): Type {
  if (types.length <= 1) return types[0] ?? nullableAnyType();
  const parts = distinctTypes(types.flatMap((type) => (type.kind === "intersection" ? type.parts : [type])));
  const unknown = parts.find((part) => part.kind === "unknown");
  if (unknown) return unknown;
  if (parts.some((part) => part.kind === "flexible") && !parts.some((part) => part.kind === "flexible" && part.isRaw)) {
    const lower = intersect(parts.map(lowerBound));
    const upper = intersect(parts.map(upperBound));
    return isNothing(lower) || isSameType(lower, upper) ? upper : flexibleType(lower, upper);
  }
  const needed = withoutSupertypes(parts.every(canBeNull) ? parts : distinctTypes(parts.map(makeNotNull)));
  return needed.length === 1 && needed[0] ? needed[0] : { kind: "intersection", parts: needed, alternative: undefined };
}

/** Of two parts that are each other's subtypes, the earlier stays, unless it is an integer literal. */
function withoutSupertypes(parts: readonly Type[]): Type[] {
  const kept = parts.toSorted((a, b) => Number(a.kind === "integerLiteral") - Number(b.kind === "integerLiteral"));
  for (let i = kept.length - 1; i >= 0; i--) {
    const candidate = kept[i];
    if (candidate && kept.some((other, j) => j !== i && isCertainSubtype(other, candidate))) kept.splice(i, 1);
  }
  return kept;
}
