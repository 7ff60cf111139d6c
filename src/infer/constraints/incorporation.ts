/** Incorporation: what follows when the bound of one variable is put into a constraint on another. */
import { approximateDown, approximateUp, type Removal } from "../../types/approximation.ts";
import { anyType, NOTHING, nothingType, nullableAnyType } from "../../types/builtins.ts";
import { contains, isClass, isNothing, isNullableAny, isNullableNothing, lowerBound, projection } from "../../types/construct.ts";
import type { Capture, Type, TypeParameter } from "../../types/model.ts";
import { canBeNull, isMarkedNullable } from "../../types/nullability.ts";
import { substitute } from "../../types/substitution.ts";
import { type Constraint, mentions, type Relation, variableOf } from "./model.ts";

export interface Consequence {
  readonly relation: Relation;
  readonly type: Type;
  readonly isOnlyNullability: boolean;
}

const TEMPORARY_CAPTURES: Removal = { captures: (capture) => capture.purpose === "incorporation" };

/** From `A <: Number` (the cause) and `B <: Box<A>` (the target) follows `B <: Box<out Number>`. */
export function consequencesOf(cause: Constraint, target: Constraint): Consequence[] {
  if (target.derivedFrom.includes(cause.variable)) return [];
  const type = substitute(target.type, new Map([[cause.variable, standInFor(cause, target)]]));
  if (mentions(type, target.variable)) return [];
  if (cause.relation === "equal" && target.relation === "equal") return [{ relation: "equal", type, isOnlyNullability: false }];
  const consequences: Consequence[] = [];
  const consider = (relation: Relation, derived: Type): void => {
    const addsNull = mayAddNull(derived, cause);
    const isInformative = cause.relation === "equal" || addsNull || repeatsUnprojected(derived, cause.type);
    if (!isInformative || isTrivial(relation, derived, cause, target)) return;
    const isOnlyNullability = (addsNull && isNullableNothing(derived)) || cause.isOnlyNullability || target.isOnlyNullability;
    consequences.push({ relation, type: derived, isOnlyNullability });
  };
  if (target.relation !== "lower") consider("upper", approximateUp(type, TEMPORARY_CAPTURES));
  if (target.relation !== "upper") consider("lower", approximateDown(type, TEMPORARY_CAPTURES));
  return consequences;
}

/** A variable that is only bounded stands for some type within that bound, which is what a capture is. */
function standInFor({ relation, type, variable }: Constraint, target: Constraint): Type {
  if (relation === "equal") return type;
  if (variableOf(target.type) && target.relation !== "equal" && lowerBound(type).kind !== "captured") {
    if (target.relation === relation) return type;
    return relation === "upper" ? nothingType() : nullableAnyType();
  }
  const capture: Capture = {
    projection: projection(relation === "upper" ? "out" : "in", type),
    parameter: variable.parameter ?? unboundedParameter(variable.name),
    container: anyType(),
    upperBounds: [relation === "upper" ? type : nullableAnyType()],
    lowerBound: relation === "upper" ? undefined : type,
    purpose: "incorporation",
  };
  return { kind: "captured", capture, nullable: false };
}

export function unboundedParameter(name: string): TypeParameter {
  const plain = { variance: "invariant", isReified: false, onlyInputTypes: false, written: undefined } as const;
  return { kind: "typeParameter", name, bounds: [nullableAnyType()], ...plain };
}

function mayAddNull(derived: Type, cause: Constraint): boolean {
  if (!isClass(derived, NOTHING)) return false;
  const isNullable = isMarkedNullable(derived);
  return cause.relation === "lower" ? !isNullable && canBeNull(cause.type) : isNullable && !canBeNull(cause.type);
}

/** Whether the bound turns up in the derived type as itself, and not merely behind `in` or `out`. */
function repeatsUnprojected(derived: Type, bound: Type): boolean {
  const rigid = lowerBound(derived);
  if (headOf(rigid) === headOf(bound)) return true;
  const within = (type: Type): boolean =>
    type.kind === "class" &&
    type.args.some((argument) => argument.variance === "invariant" && headOf(argument.type) === headOf(bound));
  return contains(rigid, within);
}

function headOf(type: Type): unknown {
  const rigid = lowerBound(type);
  switch (rigid.kind) {
    case "class":
      return rigid.classifier;
    case "parameter":
      return rigid.parameter;
    case "variable":
      return rigid.variable;
    case "captured":
      return rigid.capture;
    case "notNull":
      return headOf(rigid.original);
    default:
      return rigid.kind;
  }
}

/** A `Nothing` that only approximation brought in says nothing of the code. */
function isTrivial(relation: Relation, derived: Type, cause: Constraint, target: Constraint): boolean {
  if (relation === "lower" ? isNothing(lowerBound(derived)) : isNullableAny(derived)) return true;
  const hasNothing = (type: Type): boolean => contains(type, (part) => isClass(part, NOTHING));
  return !hasNothing(cause.type) && !hasNothing(target.type) && contains(derived, isNothing);
}
