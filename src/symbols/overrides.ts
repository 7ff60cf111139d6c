/** Whether two callables have the same signature, which is what makes one override, hide or conflict with the other. */
import { ARRAY } from "../types/builtins.ts";
import { attributesOf, lowerBound, parameterType, unknownPartOf, upperBound } from "../types/construct.ts";
import type { Type, TypeParameter } from "../types/model.ts";
import { NO_SUBSTITUTION, type Substitution, substitute } from "../types/substitution.ts";
import { areEquivalent, isCertainSubtype } from "../types/subtyping.ts";
import type { CallableSymbol } from "./model.ts";

/** `unsure`: the same as far as we can see, but some type is unknown. */
export type Likeness = "same" | "unsure" | "different";

const JVM_PRIMITIVE = /^kotlin\/(Boolean|Char|Byte|Short|Int|Long|Float|Double)$/;

/** The context parameters, the receiver and the parameters. A vararg counts as its array. */
export function inputTypesOfCallable(symbol: CallableSymbol): Type[] {
  return [
    ...symbol.contextParameters.map((parameter) => parameter.type),
    ...(symbol.receiverType ? [symbol.receiverType] : []),
    ...(symbol.kind === "function" ? symbol.parameters.map((parameter) => parameter.varargArrayType ?? parameter.type) : []),
  ];
}

/** Extends `substitution` so that the type parameters of `base` read as those of `symbol`. */
export function aligned(symbol: CallableSymbol, base: CallableSymbol, substitution: Substitution): Substitution {
  if (base.typeParameters.length === 0) return substitution;
  const result = new Map(substitution);
  base.typeParameters.forEach((parameter, i) => {
    const own = symbol.typeParameters[i];
    if (own) result.set(parameter, parameterType(own));
  });
  return result;
}

/** `substitution` applies to the types of `base`, and `ownSubstitution` to those of `symbol`. Names are not compared. */
export function compareSignatures(
  symbol: CallableSymbol,
  base: CallableSymbol,
  substitution: Substitution = NO_SUBSTITUTION,
  ownSubstitution: Substitution = NO_SUBSTITUTION,
): Likeness {
  const isJavaMethod = symbol.language === "java" && symbol.kind === "function" && base.kind === "function";
  return (isJavaMethod ? compareAsJava : compareAsKotlin)(symbol, base, substitution, ownSubstitution);
}

export function compareAsKotlin(
  symbol: CallableSymbol,
  base: CallableSymbol,
  substitution: Substitution,
  ownSubstitution: Substitution,
): Likeness {
  if (symbol.kind !== base.kind || !haveSameShape(symbol, base)) return "different";
  const toOwn = aligned(symbol, base, substitution);
  const compare = (own: Type, other: Type): Likeness => compareTypes(substitute(own, ownSubstitution), substitute(other, toOwn));
  const inputs = pairwise(inputTypesOfCallable(symbol), inputTypesOfCallable(base), compare);
  if (inputs === "different") return inputs;
  const bounds = pairwise(symbol.typeParameters, base.typeParameters, (own, other) => compareBounds(own, other, compare));
  return bounds === "same" ? inputs : bounds;
}

export function compareTypes(first: Type, second: Type): Likeness {
  if (!areEquivalent(first, second)) return "different";
  if (unknownPartOf(first) || unknownPartOf(second)) return "unsure";
  // Whatever their unknown supertypes are, two classes are not each a subtype of the other.
  return isCertainSubtype(first, second) && isCertainSubtype(second, first) ? "same" : "different";
}

function haveSameShape(symbol: CallableSymbol, base: CallableSymbol): boolean {
  return (
    symbol.typeParameters.length === base.typeParameters.length &&
    symbol.contextParameters.length === base.contextParameters.length &&
    (symbol.kind !== "function" || base.kind !== "function" || symbol.parameters.length === base.parameters.length)
  );
}

function pairwise<Item>(own: readonly Item[], other: readonly Item[], compare: (own: Item, other: Item) => Likeness): Likeness {
  if (own.length !== other.length) return "different";
  let result: Likeness = "same";
  for (const [i, item] of own.entries()) {
    const likeness = compare(item, other[i] as Item);
    if (likeness === "different") return likeness;
    if (likeness === "unsure") result = likeness;
  }
  return result;
}

/** The order of bounds does not matter. */
function compareBounds(own: TypeParameter, other: TypeParameter, compare: (own: Type, other: Type) => Likeness): Likeness {
  const table = own.bounds.map((bound) => other.bounds.map((otherBound) => compare(bound, otherBound)));
  const covers = (accepts: (likeness: Likeness | undefined) => boolean): boolean =>
    table.every((row) => row.some(accepts)) && other.bounds.every((_, i) => table.some((row) => accepts(row[i])));
  if (covers((likeness) => likeness === "same")) return "same";
  return covers((likeness) => likeness !== "different") ? "unsure" : "different";
}

/** Java overrides by erasure: of the inherited signature as the subclass sees it, or as it was declared. */
function compareAsJava(
  symbol: CallableSymbol,
  base: CallableSymbol,
  substitution: Substitution,
  ownSubstitution: Substitution,
): Likeness {
  return pairwise(inputTypesOfCallable(symbol), inputTypesOfCallable(base), (own, other) => {
    if (isPrimitive(own) !== isPrimitive(other) && base.language === "java") return "different";
    const [ours, theirs] = [erasureOf(own, ownSubstitution), erasureOf(other, substitution)];
    if (ours === undefined || theirs === undefined) return "unsure";
    const isInheritedByErasure = ownSubstitution.size === 0 && ours === erasureOf(other);
    return ours === theirs || isInheritedByErasure ? "same" : "different";
  });
}

function isPrimitive(type: Type): boolean {
  return (
    type.kind === "class" && !type.nullable && JVM_PRIMITIVE.test(type.classifier.id) && !attributesOf(type)?.enhancedNullability
  );
}

/** A key that two types share when Java sees one class in them. */
function erasureOf(type: Type, substitution: Substitution = NO_SUBSTITUTION): string | undefined {
  const rigid = upperBound(type);
  if (rigid.kind === "notNull") return erasureOf(rigid.original, substitution);
  if (rigid.kind === "parameter") {
    const [argument, bound] = [substitution.get(rigid.parameter), rigid.parameter.bounds[0]];
    return argument ? erasureOf(argument) : bound && erasureOf(bound, substitution);
  }
  if (rigid.kind !== "class") return undefined;
  if (rigid.classifier.id !== ARRAY) return rigid.classifier.id.replace(/(?<=^kotlin\/collections\/(\w+\.)?)Mutable/g, "");
  const element = rigid.args[0]?.type;
  const erased = element && erasureOf(lowerBound(element), substitution);
  return erased && `${erased}[]`;
}
