/** Subtyping. The constraint solver uses this same routine, and steps in wherever a type variable turns up. */
import { ANY, NOTHING } from "./builtins.ts";
import {
  distinctTypes,
  invariant,
  isClass,
  isSameType,
  lowerBound,
  unknownType,
  upperBound,
  withArguments,
} from "./construct.ts";
import { intersect } from "./intersection.ts";
import type {
  CapturedType,
  ClassType,
  IntegerLiteralType,
  RigidType,
  Type,
  TypeArgument,
  UnknownType,
  Variance,
} from "./model.ts";
import { isUsableAsNotNull, makeNotNull, makeNullable } from "./nullability.ts";
import { classBoundsOf, directBoundsOf, isSubclass, supertypesOfClass, unseenSupertypeOf } from "./supertypes.ts";

/** Expansive generics (`class C<T> : N<N<C<C<T>>>>`) make subtyping undecidable; real code stays far below this. */
const MAX_ARGUMENT_DEPTH = 40;
const TOO_DEEP = unknownType({ kind: "limit", what: `type arguments nested more than ${MAX_ARGUMENT_DEPTH} deep` });

export class Subtyping {
  /** Set once an answer rested on something unknown. */
  assumption: UnknownType | undefined;
  private depth = 0;

  isSubtype(sub: Type, sup: Type): boolean {
    if (sub === sup && sub.kind !== "unknown") return true;
    if (isPlainlyBelow(sub, sup) && !hasAttributes(sub) && !hasAttributes(sup)) return true;
    if (sub.kind === "unknown") return this.assume(sub, sup, true);
    if (sup.kind === "unknown") return this.assume(sup, sub, false);
    return this.decideForVariables(sub, sup) ?? this.isRigidSubtype(lowerBound(sub), upperBound(sup));
  }

  areEquivalent(a: Type, b: Type): boolean {
    // Identical types need no check in the other direction, which would double the work at each level of nesting.
    return this.isSubtype(a, b) && (isSameType(a, b) || this.isSubtype(b, a));
  }

  /** An unknown fits everything. `other` is what it was held against. */
  protected assume(unknown: UnknownType, _other: Type, _unknownIsBelow: boolean): true {
    this.assumption ??= unknown;
    return true;
  }

  protected decideForVariables(_sub: Type, _sup: Type): boolean | undefined {
    return undefined;
  }

  /** `X <: capture(in L)` holds if `X <: L`, or if `X` is that very capture. */
  protected belowCapture(sub: RigidType, _capture: CapturedType, lower: Type): boolean | undefined {
    return this.isSubtype(sub, lower) ? true : undefined;
  }

  /** An intersection may be an instance of one class in several ways, of which one must fit. */
  protected anyOf(ways: readonly (() => boolean)[]): boolean {
    return ways.some((way) => way());
  }

  private isRigidSubtype(sub: RigidType, sup: RigidType): boolean {
    if (sup.kind === "intersection") return sup.parts.every((part) => this.isSubtype(sub, part));
    const bare = sup.kind === "notNull" ? sup.original : sup;
    if (bare.kind === "captured" && bare.capture.lowerBound) {
      const { lowerBound: lower } = bare.capture;
      const marked = sup.kind === "notNull" ? makeNotNull(lower) : bare.nullable ? makeNullable(lower) : lower;
      const decided = this.belowCapture(sub, bare, marked);
      if (decided !== undefined) return decided;
    }
    if (!fitsByNullability(sub, sup)) return this.assumeFromBounds(sub, sup);
    if (bare.kind === "class") return this.isBelowClass(sub, bare);
    if (bare.kind === "integerLiteral") return isBelowLiteral(sub, bare);
    return reaches(sub, bare, true) || isBottom(sub) || this.assumeFromBounds(sub, sup);
  }

  /** A type parameter whose bound is unknown may be below anything. */
  private assumeFromBounds(sub: RigidType, sup: RigidType): boolean {
    if (sub.kind === "class" || ("nullable" in sub && sub.nullable)) return false;
    const unknown = classBoundsOf(sub).find((bound) => bound.kind === "unknown");
    return unknown !== undefined && this.assume(unknown, sup, true);
  }

  private isBelowClass(sub: RigidType, sup: ClassType): boolean {
    if (sup.classifier.id === ANY) return true;
    if (sub.kind === "integerLiteral") {
      if (sub.possible.some((type) => isCertainSubtype(type, sup))) return true;
      // Whichever class it becomes, a literal is comparable with that class.
      const [view] = supertypesOfClass(sub, sup.classifier);
      const asLiteral =
        view &&
        withArguments(
          view,
          view.args.map(() => invariant({ ...sub, nullable: false })),
        );
      return asLiteral ? this.argumentsFit(asLiteral, sup) : false;
    }
    const ways = supertypesOfClass(sub, sup.classifier);
    const only = ways[0];
    if (!only) {
      if (isBottom(sub)) return true;
      const unseen = unseenSupertypeOf(sub);
      // Whatever its unseen supertypes are, a class is not below its own subclass.
      if (sub.kind === "class" && isSubclass(sup.classifier, sub.classifier)) return false;
      return unseen !== undefined && (sup.classifier.isFinal ? this.assumeFromBounds(sub, sup) : this.assume(unseen, sup, true));
    }
    if (ways.length === 1) return this.argumentsFit(only, sup);
    if (sup.classifier.typeParameters.every(({ variance }) => variance === "out")) {
      const args = only.args.map((_, i) => invariant(intersect(ways.flatMap((way) => way.args[i]?.type ?? []))));
      return this.argumentsFit(withArguments(only, args), sup);
    }
    return this.anyOf(distinctTypes(ways).map((way) => (): boolean => this.argumentsFit(way, sup)));
  }

  /** `sub` is of the same class as `sup`, and has no projections. */
  private argumentsFit(sub: ClassType, sup: ClassType): boolean {
    if (sup.args.length === 0) return true;
    if (this.depth >= MAX_ARGUMENT_DEPTH || this.assumption === TOO_DEEP) {
      this.assumption = TOO_DEEP;
      return this.assume(TOO_DEEP, sup, true);
    }
    this.depth++;
    const fit = sup.args.every((wanted, i) =>
      this.argumentFits(sub.args[i]?.type, wanted, sup.classifier.typeParameters[i]?.variance),
    );
    this.depth--;
    return fit;
  }

  private argumentFits(given: Type | undefined, wanted: TypeArgument, declared: Variance = "invariant"): boolean {
    if (!given || wanted.variance === "star") return true;
    switch (effectiveVariance(declared, wanted.variance)) {
      case "out":
        return this.isSubtype(given, wanted.type);
      case "in":
        return this.isSubtype(wanted.type, given);
      case "invariant":
        return this.areEquivalent(given, wanted.type);
      default:
        return true;
    }
  }
}

/** The commonest question of all, which needs no look at any argument. */
export function isPlainlyBelow(sub: Type, sup: Type): boolean {
  if (sub.kind !== "class" || sup.kind !== "class" || sup.args.length > 0) return false;
  return (sup.nullable || !sub.nullable) && isSubclass(sub.classifier, sup.classifier);
}

/** Undefined where the two conflict, as in `List<in T>`. */
export function effectiveVariance(declared: Variance, used: Variance): Variance | undefined {
  if (declared === "invariant") return used;
  return used === "invariant" || used === declared ? declared : undefined;
}

/** An `@Exact` among them asks for more than a subtype. */
const hasAttributes = (type: Type): boolean => type.kind === "class" && type.attributes !== undefined;

function fitsByNullability(sub: RigidType, sup: RigidType): boolean {
  if (("nullable" in sup && sup.nullable) || isUsableAsNotNull(sub)) return true;
  // What is left can hold null, so it fits only a type parameter that it is bounded by with no `?` on the way.
  return sup.kind !== "notNull" && sup.kind !== "class" && reaches(sub, sup, false);
}

/** Whether `target`, a type parameter, variable or capture, is `from` or among its bounds. */
export function reaches(from: Type, target: RigidType, throughNullable: boolean): boolean {
  const rigid = lowerBound(from);
  if (!throughNullable && "nullable" in rigid && rigid.nullable) return false;
  const bare = rigid.kind === "notNull" ? rigid.original : rigid;
  if (bare.kind === "parameter" && target.kind === "parameter" && bare.parameter === target.parameter) return true;
  if (bare.kind === "variable" && target.kind === "variable" && bare.variable === target.variable) return true;
  if (bare.kind === "captured" && target.kind === "captured" && bare.capture === target.capture) return true;
  return directBoundsOf(bare).some((bound) => reaches(bound, target, throughNullable));
}

function isBottom(type: RigidType): boolean {
  return type.kind === "class" ? type.classifier.id === NOTHING : classBoundsOf(type).some((bound) => isClass(bound, NOTHING));
}

function isBelowLiteral(sub: RigidType, literal: IntegerLiteralType): boolean {
  if (sub.kind === "integerLiteral" || isBottom(sub)) return true;
  return literal.possible.some((type) => supertypesOfClass(sub, type.classifier).length > 0);
}

/** True also where an unknown type might make it so. */
export function isSubtype(sub: Type, sup: Type): boolean {
  return isPlainlyBelow(sub, sup) || new Subtyping().isSubtype(sub, sup);
}

export function areEquivalent(a: Type, b: Type): boolean {
  return new Subtyping().areEquivalent(a, b);
}

/** True only where nothing unknown was needed. */
export function isCertainSubtype(sub: Type, sup: Type): boolean {
  const subtyping = new Subtyping();
  return subtyping.isSubtype(sub, sup) && !subtyping.assumption;
}
