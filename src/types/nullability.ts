/** Adding and removing `?`, and asking whether a type can hold null. */
import { classType, flexibleType, lowerBound, mapBounds, parameterType, upperBound, variableType } from "./construct.ts";
import type { RigidType, Type } from "./model.ts";

/** Whether a `?` is written on it. `T` can hold null without one. */
export function isMarkedNullable(type: Type): boolean {
  const rigid = lowerBound(type);
  if (rigid.kind === "intersection") return rigid.parts.every(isMarkedNullable);
  return "nullable" in rigid && rigid.nullable;
}

/** `String!`, but not `(Mutable)List<T>`. */
export function hasFlexibleNullability(type: Type): boolean {
  return type.kind === "flexible" && isMarkedNullable(type.lower) !== isMarkedNullable(type.upper);
}

/** Whether null is among its values, by its upper bound: true for `String!` and for an unbounded `T`. */
export function canBeNull(type: Type): boolean {
  const rigid = upperBound(type);
  switch (rigid.kind) {
    case "class":
    case "integerLiteral":
      return rigid.nullable;
    case "parameter":
      return rigid.nullable || rigid.parameter.bounds.every(canBeNull);
    case "captured":
      return rigid.nullable || rigid.capture.upperBounds.every(canBeNull);
    case "variable":
      return true;
    case "intersection":
      return rigid.parts.every(canBeNull);
    case "notNull":
    case "unknown":
      return false;
  }
}

/** Whether it may be used as not null: true for `String!`, whose lower bound is. */
export function isUsableAsNotNull(type: Type): boolean {
  if (type.kind === "class") return !type.nullable;
  const rigid = lowerBound(type);
  switch (rigid.kind) {
    case "parameter":
      return !rigid.nullable && rigid.parameter.bounds.some(isUsableAsNotNull);
    case "captured":
      return !rigid.nullable && rigid.capture.upperBounds.some(isUsableAsNotNull);
    case "intersection":
      return rigid.parts.some(isUsableAsNotNull);
    default:
      return !canBeNull(rigid);
  }
}

export function markRigid(type: RigidType, nullable: boolean): RigidType {
  switch (type.kind) {
    case "unknown":
      return type;
    case "notNull":
      return nullable ? markRigid(type.original, true) : type;
    case "intersection":
      if (!nullable && !type.parts.every((part) => isMarkedNullable(upperBound(part)))) return type;
      return {
        kind: "intersection",
        parts: type.parts.map((part) => withNullability(part, nullable)),
        alternative: type.alternative && withNullability(type.alternative, nullable),
      };
    case "class":
      return type.nullable === nullable ? type : classType(type.classifier, type.args, nullable, type.attributes);
    case "parameter":
      return type.nullable === nullable ? type : parameterType(type.parameter, nullable, type.attributes);
    case "variable":
      return type.nullable === nullable ? type : variableType(type.variable, nullable, type.attributes);
    default:
      return type.nullable === nullable ? type : { ...type, nullable };
  }
}

/** Writes or erases the `?`. A type that was flexible only in its nullability becomes rigid. */
export function withNullability(type: Type, nullable: boolean): Type {
  if (type.kind !== "flexible") return markRigid(type, nullable);
  if (isFlexibleOnlyInNullability(type.lower, type.upper)) return markRigid(type.lower, nullable);
  return mapBounds(type, (bound) => markRigid(bound, nullable));
}

function isFlexibleOnlyInNullability(lower: RigidType, upper: RigidType): boolean {
  if (lower.kind !== "class" || upper.kind !== "class") return true;
  return (
    lower.classifier === upper.classifier && lower.args.every((argument, i) => argument.variance === upper.args[i]?.variance)
  );
}

export function makeNullable(type: Type): Type {
  return withNullability(type, true);
}

/** `String?` gives `String`, and `T` gives `T & Any`. */
export function makeNotNull(type: Type): Type {
  if (type.kind === "flexible") {
    return isFlexibleOnlyInNullability(type.lower, type.upper) ? makeRigidNotNull(type.lower) : mapBounds(type, makeRigidNotNull);
  }
  return makeRigidNotNull(type);
}

export function makeRigidNotNull(type: RigidType): RigidType {
  if (type.kind === "intersection") {
    if (!canBeNull(type)) return type;
    return {
      kind: "intersection",
      parts: type.parts.map(makeNotNull),
      alternative: type.alternative && makeNotNull(type.alternative),
    };
  }
  const bare = markRigid(type, false);
  const isAbstract = bare.kind === "parameter" || bare.kind === "variable" || bare.kind === "captured";
  return isAbstract && canBeNull(bare) ? { kind: "notNull", original: bare } : bare;
}

/** `String` gives `String!`. */
export function platformType(type: Type): Type {
  return flexibleType(markRigid(lowerBound(type), false), markRigid(upperBound(type), true));
}
