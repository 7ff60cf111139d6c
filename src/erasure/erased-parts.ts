/** What a test at run time would have to see of a type, beyond its class and beyond what the operand's type already says. */

import { classOf } from "../symbols/model.ts";
import { hasProjections } from "../types/capture.ts";
import { classType, invariant, isSameType, lowerBound, parameterType, STAR } from "../types/construct.ts";
import type { ClassType, Type, TypeArgument, TypeParameter } from "../types/model.ts";
import { canBeNull, hasFlexibleNullability, isMarkedNullable, withNullability } from "../types/nullability.ts";
import { isSubtype } from "../types/subtyping.ts";
import { allSupertypes, findSupertype } from "../types/supertypes.ts";
import type { ErasedPart } from "./findings.ts";

type Known = Map<TypeParameter, TypeArgument>;

/** Neither type may have an unknown part. */
export function erasedPartOf(operand: Type, target: Type): ErasedPart | undefined {
  if (isSubtype(operand, target)) return undefined;
  if (target.kind === "notNull") {
    return target.original.kind === "parameter" ? { kind: "typeParameter", parameter: target.original.parameter } : undefined;
  }
  const [from, to] = [withNullability(operand, false), withNullability(target, false)];
  if (target.kind === "parameter") {
    // From `T?` to a `T` that cannot be null, only null is tested for.
    const testsOnlyForNull = !canBeNull(target) && isSameType(from, target);
    return target.parameter.isReified || testsOnlyForNull ? undefined : { kind: "typeParameter", parameter: target.parameter };
  }
  if (to.kind !== "class" || to.args.length === 0 || isSubtype(from, to)) return undefined;
  const captured = capturedParameterOf(to);
  if (captured) return { kind: "captured", parameter: captured, target: to };
  // kotlinc heeds a projection only in a test for the value's own class, and never in a platform type.
  // Elsewhere it takes `out A` for `A`.
  return erasedArgumentOf(from, to, operand.kind === "class" && operand.classifier === to.classifier);
}

function capturedParameterOf(target: ClassType): TypeParameter | undefined {
  let outermost = classOf(target);
  while (outermost.owner) outermost = outermost.owner;
  const parameter = outermost.isLocal ? outermost.typeParameters[outermost.ownTypeParameterCount] : undefined;
  return parameter && target.classifier.typeParameters.includes(parameter) ? parameter : undefined;
}

function erasedArgumentOf(operand: Type, target: ClassType, heedsProjections: boolean): ErasedPart | undefined {
  const known = knownArgumentsOf(operand, target);
  const { typeParameters } = target.classifier;
  const args = typeParameters.map((parameter): TypeArgument => {
    const argument = known.get(parameter);
    // A parameter of which nothing is known stands for itself: some type within its bounds.
    return heedsProjections && argument?.type ? argument : invariant(argument?.type ?? parameterType(parameter));
  });
  const isErased = (parameter: TypeParameter, i: number): boolean => {
    const wanted = target.args[i] ?? STAR;
    if (known.get(parameter)?.variance === "star") return wanted.variance !== "star";
    const only = typeParameters.map((_, j) => (j === i ? wanted : STAR));
    return !isSubtype(classType(target.classifier, args), classType(target.classifier, only));
  };
  const index = typeParameters.findIndex(isErased);
  const parameter = typeParameters[index];
  const variance = args[index]?.variance;
  return (
    parameter && {
      kind: "argument",
      target,
      index,
      known: known.get(parameter)?.type ?? inheritedArgumentOf(operand, target, index),
      projection: variance === "in" || variance === "out" ? variance : undefined,
    }
  );
}

/** In a cast upwards, as from `MutableList<A?>` to `List<A>`, the argument is known and simply does not match. */
function inheritedArgumentOf(operand: Type, target: ClassType, index: number): Type | undefined {
  const rigid = lowerBound(operand);
  return rigid.kind === "class" && !hasProjections(rigid)
    ? findSupertype(rigid, target.classifier)?.args[index]?.type
    : undefined;
}

/** From `Collection<String>`, a `List` is known to be a `List<String>`. The bounds of a type parameter tell nothing. */
function knownArgumentsOf(operand: Type, target: ClassType): Known {
  const rigid = lowerBound(operand);
  const parts = rigid.kind === "intersection" ? rigid.parts : [operand];
  const bounds = parts.flatMap((part) => (part.kind === "flexible" ? [part.upper, part.lower] : [part]));
  const known: Known = new Map();
  for (const bound of bounds) {
    const pattern = bound.kind === "class" ? allSupertypes(target.classifier).get(bound.classifier) : undefined;
    const found: Known = new Map();
    if (!pattern || bound.kind !== "class" || !matchArguments(bound, pattern, found)) continue;
    for (const [parameter, argument] of found) if (argument.type || !known.has(parameter)) known.set(parameter, argument);
  }
  return known;
}

function matchArguments(given: ClassType, pattern: ClassType, found: Known): boolean {
  return pattern.args.every((wanted, i) => matchArgument(given.args[i] ?? STAR, wanted, found));
}

/** False where one parameter would have to be two types. A part that merely does not match tells nothing. */
function matchArgument(given: TypeArgument, pattern: TypeArgument, found: Known): boolean {
  if (!pattern.type || (pattern.variance !== "invariant" && pattern.variance !== given.variance)) return true;
  const wanted = lowerBound(pattern.type);
  if (wanted.kind === "parameter") {
    if (wanted.nullable && !(given.type && (isMarkedNullable(given.type) || hasFlexibleNullability(given.type)))) return true;
    const argument = wanted.nullable && given.type ? { ...given, type: withNullability(given.type, false) } : given;
    const earlier = found.get(wanted.parameter);
    found.set(wanted.parameter, argument);
    return !earlier || (earlier.type && argument.type ? isSameType(earlier.type, argument.type) : earlier.type === argument.type);
  }
  const actual = given.type && lowerBound(given.type);
  const isAlike = actual?.kind === "class" && wanted.kind === "class" && actual.classifier === wanted.classifier;
  return !isAlike || matchArguments(actual, wanted, found);
}
