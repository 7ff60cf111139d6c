/** The closest type that several types are all below. */
import { anyType, nothingType } from "./builtins.ts";
import {
  classType,
  contains,
  distinctTypes,
  flexibleType,
  invariant,
  isNothing,
  isSameType,
  lowerBound,
  projection,
  STAR,
  typeDepth,
  unknownPartOf,
  upperBound,
} from "./construct.ts";
import { intersect } from "./intersection.ts";
import type {
  ClassType,
  IntegerLiteralType,
  RigidType,
  Type,
  TypeArgument,
  TypeClass,
  TypeParameter,
  TypeProjection,
} from "./model.ts";
import { canBeNull, isUsableAsNotNull, markRigid, withNullability } from "./nullability.ts";
import { isCertainSubtype, reaches, Subtyping } from "./subtyping.ts";
import { allSupertypes, classBoundsOf, directBoundsOf, isSubclass, supertypesOfClass, unseenSupertypeOf } from "./supertypes.ts";

/** A type variable among the types is not fixed yet, and so is taken to agree with the others. */
export function commonSupertype(types: readonly Type[]): Type {
  const distinct = distinctTypes(types);
  return join(
    distinct,
    distinct.reduce((deepest, type) => Math.max(deepest, typeDepth(type)), 0),
  );
}

/** `budget` bounds the nesting: the exact answer for `Int` and `String` is an infinite `Comparable<Comparable<...>>`. */
function join(types: readonly Type[], budget: number): Type {
  if (types.length <= 1) return types[0] ?? nothingType();
  const lower = joinRigid(types.map(lowerBound), budget);
  if (!types.some((type) => type.kind === "flexible")) return lower;
  const upper = joinRigid(types.map(upperBound), budget);
  return isSameType(lower, upper)
    ? lower
    : flexibleType(
        lower,
        upper,
        types.every((type) => type.kind === "flexible" && type.isRaw),
      );
}

function joinRigid(types: readonly RigidType[], budget: number): Type {
  const unknown = types.find((type) => type.kind === "unknown");
  if (unknown) return unknown;
  if (types.every((type) => (type.kind === "variable" ? !type.nullable : isUsableAsNotNull(type))))
    return joinNotNull(types, budget);
  const joined = joinNotNull(
    types.map((type) => markRigid(type, false)),
    budget,
  );
  // `T` and its subtypes may hold null, yet they join to `T`, not `T?`.
  const bare = joined.kind === "notNull" ? joined.original : joined;
  const isAbstract = bare.kind === "parameter" || bare.kind === "captured";
  if (isAbstract && types.every((type) => isNothing(type) || isUnfixed(type) || reaches(type, bare, false))) return bare;
  return withNullability(joined, true);
}

function isUnfixed(type: Type): boolean {
  const rigid = lowerBound(type);
  const bare = rigid.kind === "notNull" ? rigid.original : rigid;
  if (bare.kind === "captured") return bare.capture.projection.type !== undefined && isUnfixed(bare.capture.projection.type);
  return bare.kind === "variable";
}

class Lenient extends Subtyping {
  protected override decideForVariables(sub: Type, sup: Type): boolean | undefined {
    return isUnfixed(sub) || isUnfixed(sup) ? true : undefined;
  }
}

function joinNotNull(all: readonly RigidType[], budget: number): Type {
  const fixed = all.filter((type) => !isUnfixed(type));
  const types = withoutSubtypes(distinctTypes(fixed.length > 0 ? fixed : all.slice(0, 1)));
  if (types.length === 1 && types[0]) return types[0];
  if (types.every((type) => type.kind === "integerLiteral")) return joinLiterals(types) ?? anyType();
  const sameClass = types.every(
    (type) => type.kind === "class" && types[0]?.kind === "class" && type.classifier === types[0].classifier,
  );
  const unseen = sameClass ? undefined : types.map(unseenSupertypeOf).find(Boolean);
  if (unseen) return unseen;
  const parameters = sharedParameters(types);
  const classes = lowestSharedClasses(types).map((classifier) => joinAsClass(types, classifier, budget));
  return intersect(
    parameters.some(canBeNull) && classes.every((type) => type.classifier === anyType().classifier)
      ? parameters
      : [...parameters, ...classes],
  );
}

/** A literal yields to the integer class that it can be, and literals are left for `joinLiterals`. */
function withoutSubtypes(types: readonly RigidType[]): RigidType[] {
  const kept = [...types];
  for (let i = kept.length - 1; i >= 0; i--) {
    const candidate = kept[i];
    const covers = (other: RigidType, j: number): boolean =>
      j !== i &&
      candidate !== undefined &&
      (other.kind === "integerLiteral" ? isNothing(candidate) : isCertainSubtype(candidate, other));
    if (kept.some(covers)) kept.splice(i, 1);
  }
  return kept;
}

function joinLiterals(literals: readonly IntegerLiteralType[]): Type | undefined {
  const [first] = literals;
  const possible = first?.possible.filter((type) => literals.every((literal) => literal.possible.includes(type))) ?? [];
  return first && possible.length > 1 ? { ...first, possible } : possible[0];
}

/** The type parameters and captures that every one of the types is bounded by. */
function sharedParameters(types: readonly RigidType[]): RigidType[] {
  const above = (type: RigidType): RigidType[] => {
    const bare = type.kind === "notNull" ? type.original : type;
    const own = bare.kind === "parameter" || bare.kind === "captured" ? [markRigid(bare, false)] : [];
    return [...own, ...directBoundsOf(bare).map(lowerBound).flatMap(above)];
  };
  return types[0] ? above(types[0]).filter((shared) => types.every((type) => reaches(type, shared, true))) : [];
}

function lowestSharedClasses(types: readonly RigidType[]): TypeClass[] {
  const bounds = types.map((type) => classBoundsOf(type).filter((bound) => bound.kind === "class"));
  const ofFirst = new Set(bounds[0]?.flatMap((bound) => [...allSupertypes(bound.classifier).keys()]));
  const shared = [...ofFirst].filter((sup) => bounds.every((each) => each.some((bound) => isSubclass(bound.classifier, sup))));
  const lowest = shared.filter((sup) => !shared.some((other) => other !== sup && isSubclass(other, sup)));
  const any = anyType().classifier;
  return lowest.length > 1 ? lowest.filter((each) => each !== any) : lowest.length === 1 ? lowest : [any];
}

function joinAsClass(types: readonly RigidType[], classifier: TypeClass, budget: number): ClassType {
  const views = types.flatMap((type) => supertypesOfClass(type, classifier));
  const args = classifier.typeParameters.map((parameter, i): TypeArgument => {
    const given = views.map((view) => uncaptured(view.args[i] ?? STAR));
    if (!given.every((argument) => argument.variance !== "star"))
      return given.find((argument) => argument.variance === "star") ?? STAR;
    const fixed = given.filter((argument) => !isUnfixed(argument.type));
    if (fixed.length === 0 || budget < 0 || leadsBackTo(types, fixed, parameter)) return STAR;
    return joinArguments(parameter, fixed, budget);
  });
  return classType(
    classifier,
    args,
    false,
    views.every((view) => view.attributes?.isExtensionFunction) ? views[0]?.attributes : undefined,
  );
}

/** Undoes the capture that finding the supertype made. */
function uncaptured(argument: TypeArgument): TypeArgument {
  const type = argument.type && lowerBound(argument.type);
  return type?.kind === "captured" && type.capture.purpose === "subtyping" ? type.capture.projection : argument;
}

/** Joining `A : Enum<A>` and `B : Enum<B>` asks for the join of `A` and `B` again. */
function leadsBackTo(types: readonly RigidType[], args: readonly TypeProjection[], parameter: TypeParameter): boolean {
  if (parameter.variance === "in") return false;
  const asked = distinctTypes(args.map((argument) => lowerBound(argument.type)));
  return asked.length === types.length && asked.every((type) => types.some((other) => isSameType(type, other)));
}

function joinArguments(parameter: TypeParameter, args: readonly TypeProjection[], budget: number): TypeArgument {
  const types = distinctTypes(args.map((argument) => argument.type));
  const has = (variance: string): boolean => args.some((argument) => argument.variance === variance);
  if (parameter.variance !== "invariant" && has(parameter.variance === "out" ? "in" : "out")) return STAR;
  if (parameter.variance === "out") return invariant(join(types, budget - 1));
  if (parameter.variance === "in") return invariant(intersect(types));
  if (has("in")) return has("out") ? STAR : projection("in", intersect(types));
  const unknown = types.map(unknownPartOf).find(Boolean);
  if (unknown && types.length > 1) return invariant(unknown);
  const isOpen = (type: Type): number => Number(contains(type, (part) => part.kind === "variable"));
  const agreed = types
    .toSorted((a, b) => isOpen(a) - isOpen(b))
    .find((type) => types.every((other) => new Lenient().areEquivalent(type, other)));
  return agreed ? projection(has("out") ? "out" : "invariant", agreed) : projection("out", join(types, budget - 1));
}
