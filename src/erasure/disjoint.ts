/** Types that have no value in common, judged by their classes alone. */
import { javaIdOf, kotlinIdOf } from "../symbols/java/mapped-types.ts";
import { type ClassSymbol, classOf } from "../symbols/model.ts";
import { ANY, NOTHING } from "../types/builtins.ts";
import type { Type } from "../types/model.ts";
import { allSupertypes, classBoundsOf, unseenSupertypeOf } from "../types/supertypes.ts";
import type { Disjoint } from "./findings.ts";

/** The classes that a value of the type is an instance of; nothing where one of them has a supertype that we cannot see. */
export function classesOf(type: Type): ClassSymbol[] | undefined {
  if (unseenSupertypeOf(type)) return undefined;
  const classes = classBoundsOf(type).flatMap((bound) => (bound.kind === "class" ? [classOf(bound)] : []));
  return classes.filter((symbol, i) => !classes.some((other, j) => (other === symbol ? j < i : isInstanceOf(other, symbol))));
}

export function isClosed(symbol: ClassSymbol): boolean {
  return !symbol.isInterface && (symbol.isFinal || symbol.classKind === "enum");
}

/** Unrelated types can still share a subclass, unless one is final or both are classes. */
export function disjointClassesOf(first: Type, second: Type): Disjoint | undefined {
  const [lefts, rights] = [classesOf(first), classesOf(second)];
  if (!lefts || !rights || isBelow(lefts, rights) || isBelow(rights, lefts)) return undefined;
  // What an `expect` class extends, and whether it is final, is up to each platform.
  if ([...lefts, ...rights].some(({ modifiers }) => modifiers.includes("expect"))) return undefined;
  const pairs = lefts.flatMap((left) => rights.map((right) => ({ left, right })));
  const unrelated = pairs.filter(({ left, right }) => !isInstanceOf(left, right) && !isInstanceOf(right, left));
  const areClasses = ({ left, right }: Disjoint): boolean => pairs.length === 1 && !left.isInterface && !right.isInterface;
  return unrelated.find(({ left, right }) => isClosed(left) || isClosed(right)) ?? unrelated.find(areClasses);
}

function isBelow(subs: readonly ClassSymbol[], sups: readonly ClassSymbol[]): boolean {
  return sups.every((sup) => subs.some((sub) => isInstanceOf(sub, sup)));
}

/** `java.lang.String` and `kotlin.String` count as one class. */
function isInstanceOf(sub: ClassSymbol, sup: ClassSymbol): boolean {
  const ids = [sup.id, kotlinIdOf(sup.id), javaIdOf(sup.id)];
  return sub.id === NOTHING || ids.includes(ANY) || [...allSupertypes(sub).keys()].some(({ id }) => ids.includes(id));
}
