/** Making types, and taking them apart. */
import { ANY, NOTHING, UNIT } from "./builtins.ts";
import type {
  ClassType,
  FlexibleType,
  ParameterType,
  RigidType,
  StarProjection,
  Type,
  TypeArgument,
  TypeAttributes,
  TypeClass,
  TypeParameter,
  TypeProjection,
  TypeVariable,
  UnknownCause,
  UnknownType,
  VariableType,
  Variance,
} from "./model.ts";

export const STAR: StarProjection = { variance: "star", type: undefined, written: undefined };

export function projection(variance: Variance, type: Type): TypeProjection {
  return { variance, type, written: undefined };
}

export function invariant(type: Type): TypeProjection {
  return projection("invariant", type);
}

export function classType(
  classifier: TypeClass,
  args: readonly TypeArgument[] = [],
  nullable = false,
  attributes?: TypeAttributes,
): ClassType {
  return { kind: "class", classifier, args, nullable, attributes };
}

export function withArguments(type: ClassType, args: readonly TypeArgument[]): ClassType {
  return classType(type.classifier, args, type.nullable, type.attributes);
}

export function starProjected(classifier: TypeClass): ClassType {
  return classType(
    classifier,
    classifier.typeParameters.map(() => STAR),
  );
}

export function parameterType(parameter: TypeParameter, nullable = false, attributes?: TypeAttributes): ParameterType {
  return { kind: "parameter", parameter, nullable, attributes };
}

export function variableType(variable: TypeVariable, nullable = false, attributes?: TypeAttributes): VariableType {
  return { kind: "variable", variable, nullable, attributes };
}

export function unknownType(cause: UnknownCause): UnknownType {
  return { kind: "unknown", cause };
}

export function unmodelled(what: string): UnknownType {
  return unknownType({ kind: "unmodelled", what });
}

/** Bounds that are themselves flexible give their own outer bound. */
export function flexibleType(lower: Type, upper: Type, isRaw = false): FlexibleType | RigidType {
  const low = lowerBound(lower);
  const high = upperBound(upper);
  if (low.kind === "unknown" || low === high) return low;
  return high.kind === "unknown" ? high : { kind: "flexible", lower: low, upper: high, isRaw };
}

export function lowerBound(type: Type): RigidType {
  return type.kind === "flexible" ? type.lower : type;
}

export function upperBound(type: Type): RigidType {
  return type.kind === "flexible" ? type.upper : type;
}

/** Applies `change` to a rigid type, or to both bounds of a flexible one. */
export function mapBounds(type: Type, change: (bound: RigidType) => Type): Type {
  if (type.kind !== "flexible") return change(type);
  const lower = change(type.lower);
  const upper = change(type.upper);
  return lower === type.lower && upper === type.upper ? type : flexibleType(lower, upper, type.isRaw);
}

export function attributesOf(type: Type): TypeAttributes | undefined {
  if (type.kind === "class") return type.attributes;
  const rigid = lowerBound(type);
  const bare = rigid.kind === "notNull" ? rigid.original : rigid;
  return bare.kind === "class" || bare.kind === "variable" || bare.kind === "parameter" ? bare.attributes : undefined;
}

/** Replaces the attributes of the kinds of type that have them. */
export function withAttributes(type: Type, attributes: TypeAttributes | undefined): Type {
  return mapBounds(type, (bound) => {
    if (!("attributes" in bound) || bound.attributes === attributes) return bound;
    if (bound.kind === "class") return classType(bound.classifier, bound.args, bound.nullable, attributes);
    return bound.kind === "parameter"
      ? parameterType(bound.parameter, bound.nullable, attributes)
      : variableType(bound.variable, bound.nullable, attributes);
  });
}

/** Whether the type is that class, nullable or not. */
export function isClass(type: Type, id: string): boolean {
  const rigid = lowerBound(type);
  return rigid.kind === "class" && rigid.classifier.id === id;
}

function isExactly(type: Type, id: string, nullable: boolean): boolean {
  return type.kind === "class" && type.nullable === nullable && type.classifier.id === id;
}

export const isNothing = (type: Type): boolean => isExactly(type, NOTHING, false);
export const isNullableNothing = (type: Type): boolean => isExactly(type, NOTHING, true);
export const isAny = (type: Type): boolean => isExactly(type, ANY, false);
export const isNullableAny = (type: Type): boolean => isExactly(type, ANY, true);
export const isUnit = (type: Type): boolean => isExactly(lowerBound(type), UNIT, false);

/** The first part of the type, itself included, that passes the test. A capture's part is its projection. */
export function findPart(type: Type, test: (part: Type) => boolean): Type | undefined {
  if (test(type)) return type;
  switch (type.kind) {
    case "class":
      for (let i = 0; i < type.args.length; i++) {
        const argument = type.args[i]?.type;
        const found = argument && findPart(argument, test);
        if (found) return found;
      }
      return undefined;
    case "flexible":
      // Bounds that share their arguments are searched once, or nested platform types would take exponential time.
      if (type.lower.kind === "class" && type.upper.kind === "class" && type.lower.args.length === type.upper.args.length) {
        return findPart(type.lower, test) ?? (test(type.upper) ? type.upper : undefined);
      }
      return findPart(type.lower, test) ?? findPart(type.upper, test);
    case "notNull":
      return findPart(type.original, test);
    case "captured":
      return type.capture.projection.type && findPart(type.capture.projection.type, test);
    case "intersection":
      for (const part of type.parts) {
        const found = findPart(part, test);
        if (found) return found;
      }
      return undefined;
    default:
      return undefined;
  }
}

export function contains(type: Type, test: (part: Type) => boolean): boolean {
  return findPart(type, test) !== undefined;
}

const isUnknown = (type: Type): boolean => type.kind === "unknown";

export function unknownPartOf(type: Type): UnknownType | undefined {
  if (type.kind === "class" && type.args.length === 0) return undefined;
  const found = findPart(type, isUnknown);
  return found?.kind === "unknown" ? found : undefined;
}

/** An unknown class, applied to these arguments. */
export function unknownOver(unknown: UnknownType, args: readonly (Type | undefined)[]): UnknownType {
  const hiddenParameters: TypeParameter[] = [];
  const collect = (part: Type): boolean => {
    if (part.kind === "parameter") hiddenParameters.push(part.parameter);
    if (part.kind === "unknown") hiddenParameters.push(...(part.hiddenParameters ?? []));
    return false;
  };
  for (const argument of args) if (argument) findPart(argument, collect);
  return hiddenParameters.length > 0 ? { ...unknown, hiddenParameters } : unknown;
}

export function typeDepth(type: Type): number {
  const rigid = lowerBound(type);
  if (rigid.kind !== "class" || rigid.args.length === 0) return 1;
  let deepest = 0;
  for (const argument of rigid.args) deepest = Math.max(deepest, argument.type ? typeDepth(argument.type) : 1);
  return deepest + 1;
}

/** Structural identity. `String!` and `String` differ here; `areEquivalent` is the semantic test. */
export function isSameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case "class":
      return (
        b.kind === "class" &&
        a.classifier === b.classifier &&
        a.nullable === b.nullable &&
        (a.args === b.args || a.args.every((argument, i) => isSameArgument(argument, b.args[i])))
      );
    case "parameter":
      return b.kind === "parameter" && a.parameter === b.parameter && a.nullable === b.nullable;
    case "variable":
      return b.kind === "variable" && a.variable === b.variable && a.nullable === b.nullable;
    case "captured":
      return b.kind === "captured" && a.capture === b.capture && a.nullable === b.nullable;
    case "notNull":
      return b.kind === "notNull" && isSameType(a.original, b.original);
    case "flexible":
      return b.kind === "flexible" && isSameType(a.lower, b.lower) && isSameType(a.upper, b.upper);
    case "intersection":
      return (
        b.kind === "intersection" &&
        a.parts.length === b.parts.length &&
        a.parts.every((part) => b.parts.some((other) => isSameType(part, other)))
      );
    case "integerLiteral":
      return (
        b.kind === "integerLiteral" &&
        a.nullable === b.nullable &&
        a.possible.length === b.possible.length &&
        a.possible.every((type, i) => type.classifier === b.possible[i]?.classifier)
      );
    case "unknown":
      return b.kind === "unknown";
  }
}

function isSameArgument(a: TypeArgument, b: TypeArgument | undefined): boolean {
  if (a.variance !== b?.variance) return false;
  return !a.type || !b.type || isSameType(a.type, b.type);
}

export function distinctTypes<T extends Type>(types: readonly T[]): T[] {
  const kept: T[] = [];
  for (const type of types) if (!kept.some((other) => isSameType(other, type))) kept.push(type);
  return kept;
}
