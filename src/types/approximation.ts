/** Approximation: the nearest supertype, or subtype, that is free of the kinds of type that must not escape. */
import { anyType, nothingType, nullableAnyType, nullType } from "./builtins.ts";
import { commonSupertype } from "./common-supertype.ts";
import {
  contains,
  flexibleType,
  invariant,
  isNothing,
  isNullableAny,
  isSameType,
  lowerBound,
  STAR,
  upperBound,
  withArguments,
} from "./construct.ts";
import { isNumberClass, settleLiteral } from "./integer-literals.ts";
import { intersect } from "./intersection.ts";
import type {
  Capture,
  CapturedType,
  ClassType,
  IntersectionType,
  Type,
  TypeArgument,
  TypeParameter,
  TypeProjection,
} from "./model.ts";
import { isMarkedNullable, makeNotNull, makeNullable } from "./nullability.ts";
import { substituteClass, substitutionOfArguments } from "./substitution.ts";
import { areEquivalent, effectiveVariance, isSubtype } from "./subtyping.ts";

/** Which kinds of type to remove. */
export interface Removal {
  readonly captures: (capture: Capture) => boolean;
  readonly integerLiterals?: boolean;
  readonly intersections?: boolean;
  readonly anonymousClasses?: boolean;
}

const always = (): boolean => true;

/** For the type of a call or of a local variable. */
export const INTERNAL_TYPES: Removal = { captures: always, integerLiterals: true };
/** For the implicit type of a private declaration, which may still be an object literal's. */
export const UNDENOTABLE_BUT_ANONYMOUS: Removal = { ...INTERNAL_TYPES, intersections: true };
/** For the implicit type of a declaration that others see. */
export const UNDENOTABLE: Removal = { ...UNDENOTABLE_BUT_ANONYMOUS, anonymousClasses: true };

export function approximateUp(type: Type, removal: Removal): Type {
  return needsWork(type, removal) ? new Approximation(removal).of(type, true) : type;
}

export function approximateDown(type: Type, removal: Removal): Type {
  return needsWork(type, removal) ? new Approximation(removal).of(type, false) : type;
}

function needsWork(type: Type, removal: Removal): boolean {
  if (type.kind === "variable" || (type.kind === "class" && type.args.length === 0 && !removal.anonymousClasses)) return false;
  return contains(
    type,
    (part) =>
      (part.kind === "captured" && removal.captures(part.capture)) ||
      ((part.kind === "integerLiteral" || part.kind === "intersection") && removal.integerLiterals === true) ||
      (part.kind === "class" && removal.anonymousClasses === true && part.classifier.isAnonymous),
  );
}

/** Each method returns its very argument where there is nothing to remove. */
class Approximation {
  /** The captures whose bounds are being approximated: meeting one again is recursion, and gives `*`. */
  private readonly entered = new Set<Capture>();

  constructor(private readonly removal: Removal) {}

  of(type: Type, up: boolean): Type {
    switch (type.kind) {
      case "flexible": {
        if (!needsWork(type, this.removal)) return type;
        const [lower, upper] = [this.of(type.lower, up), this.of(type.upper, up)];
        if (lower === type.lower && upper === type.upper) return type;
        return isSameType(lowerBound(lower), upperBound(upper)) ? lowerBound(lower) : flexibleType(lower, upper, type.isRaw);
      }
      case "class":
        return up && this.removal.anonymousClasses && type.classifier.isAnonymous
          ? this.ofAnonymous(type)
          : this.ofClass(type, up);
      case "captured":
        return this.removal.captures(type.capture) ? this.ofCapture(type, up) : type;
      case "notNull": {
        const original = this.of(type.original, up);
        return original === type.original ? type : makeNotNull(original);
      }
      case "intersection":
        return this.ofIntersection(type, up);
      case "integerLiteral":
        return this.removal.integerLiterals ? settleLiteral(type) : type;
      default:
        return type;
    }
  }

  private ofAnonymous(type: ClassType): Type {
    const [declared] = type.classifier.supertypes.toSorted(
      (a, b) => Number(isSameType(a, anyType())) - Number(isSameType(b, anyType())),
    );
    const supertype =
      declared?.kind === "class" ? substituteClass(declared, substitutionOfArguments(type)) : (declared ?? anyType());
    return this.of(type.nullable ? makeNullable(supertype) : supertype, true);
  }

  private ofCapture({ capture, nullable }: CapturedType, up: boolean): Type {
    if (this.entered.has(capture)) return up ? nullableAnyType() : nothingType();
    this.entered.add(capture);
    const result = up
      ? intersect(capture.upperBounds.map((bound) => this.of(bound, true)))
      : this.of(capture.lowerBound ?? nothingType(), false);
    this.entered.delete(capture);
    return nullable ? makeNullable(result) : result;
  }

  private ofIntersection(type: IntersectionType, up: boolean): Type {
    const parts = type.parts.map((part) => this.of(part, up));
    if (!this.removal.intersections) return parts.every((part, i) => part === type.parts[i]) ? type : intersect(parts);
    if (!up) return isMarkedNullable(type) ? nullType() : nothingType();
    const joined = type.alternative ?? commonSupertype(parts);
    return this.of(joined.kind === "intersection" ? commonSupertype(joined.parts) : joined, true);
  }

  private ofClass(type: ClassType, up: boolean): Type {
    let args: TypeArgument[] | undefined;
    for (const [i, argument] of type.args.entries()) {
      const parameter = type.classifier.typeParameters[i];
      if (argument.variance === "star" || !parameter) continue;
      const replaced = this.ofArgument(argument, parameter, up);
      if (!replaced) return type.nullable ? nullType() : nothingType();
      if (replaced === argument) continue;
      args ??= [...type.args];
      args[i] = replaced;
    }
    return args ? withArguments(type, args) : type;
  }

  /** Undefined where no argument gives a subtype, so that the whole type collapses to `Nothing`. */
  private ofArgument(argument: TypeProjection, parameter: TypeParameter, up: boolean): TypeArgument | undefined {
    const rigid = lowerBound(argument.type);
    const bare = rigid.kind === "notNull" ? rigid.original : rigid;
    const capture = bare.kind === "captured" && this.removal.captures(bare.capture) ? bare.capture : undefined;
    const written = capture?.projection.written ?? argument.written;
    if (capture && up && this.entered.has(capture)) return { ...STAR, written };
    const variance = effectiveVariance(parameter.variance, argument.variance);
    const isOwnStar = capture?.projection.variance === "star" && capture.parameter === parameter;
    if (up && capture && (variance === "in" ? !capture.lowerBound : isOwnStar)) return { ...STAR, written };
    if (variance === "invariant") return up ? this.ofInvariant(argument, capture) : this.keptExactly(argument);
    if (variance === "in" && up && this.removal.integerLiterals && isEmptyNumericIntersection(rigid)) return STAR;
    const type = this.of(argument.type, (variance === "out") === up);
    if (type === argument.type) return argument;
    const losesBound =
      rigid.kind === "intersection" && !parameter.bounds.every((bound) => contains(bound, isParameter) || isSubtype(type, bound));
    if (up && (variance === "in" ? isNothing(type) : losesBound)) return { ...STAR, written };
    return { variance: argument.variance, type, written };
  }

  private keptExactly(argument: TypeProjection): TypeArgument | undefined {
    const type = this.of(argument.type, false);
    return type === argument.type ? argument : areEquivalent(type, argument.type) ? invariant(type) : undefined;
  }

  private ofInvariant(argument: TypeProjection, capture: Capture | undefined): TypeArgument {
    const above = this.of(argument.type, true);
    if (above === argument.type) return argument;
    const written = capture?.projection.written ?? argument.written;
    if (capture?.lowerBound || isNullableAny(upperBound(above))) {
      const below = this.of(argument.type, false);
      if (!isNothing(lowerBound(below))) return { variance: "in", type: below, written };
    }
    return { variance: areEquivalent(above, argument.type) ? "invariant" : "out", type: above, written };
  }
}

const isParameter = (type: Type): boolean => type.kind === "parameter";

/** `Comparable<Int & String>` is shown as `Comparable<*>`. kotlinc does this only where a number is among the parts. */
function isEmptyNumericIntersection(type: Type): boolean {
  return type.kind === "intersection" && type.parts.some((part) => !isMarkedNullable(part) && isNumberClass(part));
}
