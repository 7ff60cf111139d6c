/** Reduction: breaking `sub <: sup` down into bounds on single variables. */
import { anyType, nullType } from "../../types/builtins.ts";
import { attributesOf, flexibleType, isClass, lowerBound, upperBound, withAttributes } from "../../types/construct.ts";
import { intersect } from "../../types/intersection.ts";
import type { CapturedType, RigidType, Type, UnknownType } from "../../types/model.ts";
import {
  canBeNull,
  isMarkedNullable,
  isUsableAsNotNull,
  makeNotNull,
  makeNullable,
  makeRigidNotNull,
  markRigid,
  withNullability,
} from "../../types/nullability.ts";
import { isSubtype, Subtyping } from "../../types/subtyping.ts";
import { isProper, type Relation, type Variable, variableOf } from "./model.ts";
import { forEachOccurrence } from "./occurrences.ts";

export interface Bound {
  readonly variable: Variable;
  readonly relation: Relation;
  readonly type: Type;
  readonly isPassive: boolean;
}

export class Reduction extends Subtyping {
  readonly bounds: Bound[] = [];
  /** It took the first of several ways that give different bounds. */
  hasGuessed = false;
  /** The ways were those in which an intersection is an instance of one class. */
  hasForked = false;
  private isPassive = false;

  /** `upperBoundsOf` tells what is known so far, for the few places where there is a choice. */
  constructor(private readonly upperBoundsOf: (variable: Variable) => readonly Type[]) {
    super();
  }

  /** Whatever the unknown type really is, it would have bounded the variables on the other side. */
  protected override assume(unknown: UnknownType, other: Type, unknownIsBelow: boolean): true {
    forEachOccurrence(other, "out", (variable, variance) => {
      const relation = variance === "invariant" ? "equal" : (variance === "out") === unknownIsBelow ? "lower" : "upper";
      this.add(variable, relation, unknown);
    });
    return super.assume(unknown, other, unknownIsBelow);
  }

  /** `Enum<*>` against `Enum<E>`, for an `E : Enum<E>`, is settled one level up, where `E` meets the value itself. */
  override areEquivalent(a: Type, b: Type): boolean {
    const isStar = a.kind === "captured" && a.capture.purpose === "subtyping" && a.capture.projection.variance === "star";
    const isSelfType =
      isStar && variableOf(b)?.parameter?.bounds.some((bound) => isClass(bound, a.capture.container.classifier.id));
    return isSelfType === true || super.areEquivalent(a, b);
  }

  protected override decideForVariables(sub: Type, sup: Type): boolean | undefined {
    if (isMarked(sup) || isMarked(sub)) return this.decideMarked(sub, sup);
    const above = variableOf(sup);
    const below = variableOf(sub);
    if (above && !this.boundFromBelow(above, sub, sup)) return false;
    if (below) return this.boundFromAbove(below, sub, sup);
    if (above) return true;
    const rigid = lowerBound(sub);
    if (rigid.kind === "captured") return this.decideForCapture(rigid, sup);
    return rigid.kind === "intersection" ? this.decideForIntersection(rigid.parts, sup) : undefined;
  }

  protected override belowCapture(sub: RigidType, capture: CapturedType, lower: Type): boolean | undefined {
    const isItself = sub.kind === "captured" && sub.capture === capture.capture;
    return isItself ? undefined : this.anyOf([(): boolean => this.isSubtype(sub, lower)]) || undefined;
  }

  protected override anyOf(ways: readonly (() => boolean)[]): boolean {
    const before = this.bounds.length;
    return ways.some((way, i) => {
      const holds = way();
      if (!holds) this.bounds.length = before;
      this.hasForked ||= this.bounds.length > before && i < ways.length - 1;
      this.hasGuessed ||= this.hasForked;
      return holds;
    });
  }

  private add(variable: Variable, relation: Relation, type: Type): void {
    this.bounds.push({ variable, relation, type, isPassive: this.isPassive });
  }

  private decideMarked(sub: Type, sup: Type): boolean {
    const marks = { ...attributesOf(sub), ...attributesOf(sup) };
    const [plainSub, plainSup] = [unmarked(sub), unmarked(sup)];
    const wasPassive = this.isPassive;
    this.isPassive ||= marks.noInfer === true;
    const isExact = marks.exact === true && !(isProper(sub) && isProper(sup));
    const holds = this.isSubtype(plainSub, plainSup) && (!isExact || this.isSubtype(plainSup, plainSub));
    this.isPassive = wasPassive;
    return holds;
  }

  /** `sup` is the variable, perhaps as `T?`, `T!` or `T & Any`. */
  private boundFromBelow(variable: Variable, sub: Type, sup: Type): boolean {
    if (sup.kind === "flexible" && isMarkedNullable(sup.upper) && !isMarkedNullable(sup.lower)) {
      // `String <: T!` leaves `T` as unsure of null as Java is, while `String? <: T!` settles it.
      const lower = sub.kind === "flexible" ? makeRigidNotNull(sub.lower) : sub;
      this.add(variable, "lower", isMarkedNullable(sub) ? sub : flexibleType(lower, markRigid(upperBound(sub), true)));
    } else if (isMarkedNullable(sup)) {
      this.add(variable, "lower", this.withoutNull(sub, variable));
    } else {
      this.add(variable, "lower", sub);
    }
    if (upperBound(sup).kind !== "notNull") return true;
    return variableOf(sub) ? this.isSubtype(sub, anyType()) : isUsableAsNotNull(sub);
  }

  /** `S? <: T?` leaves `S` or `S & Any` for `T`. The narrower one would spoil a `Box<T>` that must be a `Box<S>`. */
  private withoutNull(sub: Type, variable: Variable): Type {
    const bare = withNullability(sub, false);
    const staysBare =
      variable.isUsedInvariantly &&
      !variableOf(sub) &&
      canBeNull(bare) &&
      this.upperBoundsOf(variable).every((bound) => isSubtype(bare, bound));
    this.hasGuessed ||= staysBare;
    return staysBare ? bare : makeNotNull(sub);
  }

  /** `sub` is the variable, perhaps as `T?`, `T!` or `T & Any`. */
  private boundFromAbove(variable: Variable, sub: Type, sup: Type): boolean {
    const rigid = lowerBound(sub);
    if (sub.kind === "flexible" && sup.kind !== "flexible") {
      this.add(variable, "upper", isMarkedNullable(sup) ? sup : flexibleType(sup, makeNullable(sup)));
    } else {
      this.add(variable, "upper", rigid.kind === "notNull" && sub.kind !== "flexible" ? makeNullable(sup) : sup);
    }
    return !isMarkedNullable(rigid) || variableOf(sup) !== undefined || this.isSubtype(nullType(), sup);
  }

  /** What is captured from `out T` is below `X` if `T` is. */
  private decideForCapture(sub: CapturedType, sup: Type): boolean | undefined {
    const { projection } = sub.capture;
    if (projection.variance !== "out" || !variableOf(projection.type) || lowerBound(sup).kind === "captured") return undefined;
    return this.isSubtype(sub.nullable ? makeNullable(projection.type) : projection.type, sup);
  }

  /** `A & T <: X` bounds `T` only where `A` does not settle the matter. */
  private decideForIntersection(parts: readonly Type[], sup: Type): boolean | undefined {
    const open = parts.filter(variableOf);
    if (open.length === 0) return undefined;
    const closed = parts.filter((part) => !open.includes(part));
    if (closed.length > 0 && this.anyOf([(): boolean => this.isSubtype(intersect(closed), sup)])) return true;
    const wanted = closed.some(isUsableAsNotNull) ? makeNullable(sup) : sup;
    return open.every((part) => this.isSubtype(part, wanted));
  }
}

function isMarked(type: Type): boolean {
  const marks = attributesOf(type);
  return marks !== undefined && (marks.exact === true || marks.noInfer === true);
}

/** Without `@Exact` and `@NoInfer`, which belong to a signature and must not travel on with a value. */
export function unmarked(type: Type): Type {
  if (!isMarked(type)) return type;
  if (type.kind === "notNull") return makeNotNull(unmarked(type.original));
  return withAttributes(type, { ...attributesOf(type), exact: false, noInfer: false });
}
