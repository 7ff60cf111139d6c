/** Function types, which are class types of the `FunctionN` families. */
import { builtinClass, FUNCTION_FAMILIES, type FunctionFamily, nothingType, nullableAnyType } from "./builtins.ts";
import { classType, invariant, lowerBound } from "./construct.ts";
import type { ClassType, Type, TypeClass } from "./model.ts";

export interface FunctionShape {
  readonly isSuspend: boolean;
  readonly contextTypes: readonly Type[];
  readonly receiver: Type | undefined;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

const FAMILY_BY_PREFIX = new Map(
  Object.entries(FUNCTION_FAMILIES).map(([family, id]) => [id as string, family as FunctionFamily]),
);
const knownFamilies = new WeakMap<TypeClass, FunctionFamily | null>();

export function functionFamilyOf(classifier: TypeClass): FunctionFamily | undefined {
  if (classifier.ownTypeParameterCount === 0) return undefined;
  let family = knownFamilies.get(classifier);
  if (family === undefined) {
    family = FAMILY_BY_PREFIX.get(/^(.*?)\d+$/.exec(classifier.id)?.[1] ?? "") ?? null;
    knownFamilies.set(classifier, family);
  }
  return family ?? undefined;
}

export function functionFamilyOfType(type: Type): FunctionFamily | undefined {
  const rigid = lowerBound(type);
  return rigid.kind === "class" ? functionFamilyOf(rigid.classifier) : undefined;
}

export function inputTypesOf(shape: FunctionShape): Type[] {
  const { contextTypes, receiver, parameters } = shape;
  if (contextTypes.length === 0) return receiver ? [receiver, ...parameters] : parameters.slice();
  return [...contextTypes, ...(receiver ? [receiver] : []), ...parameters];
}

/** `isReflective` gives the `KFunctionN` of a callable reference. */
export function functionType(shape: FunctionShape, isReflective = false): ClassType {
  const inputs = inputTypesOf(shape);
  const plain = shape.isSuspend ? FUNCTION_FAMILIES.suspend : FUNCTION_FAMILIES.function;
  const reflective = shape.isSuspend ? FUNCTION_FAMILIES.reflectSuspend : FUNCTION_FAMILIES.reflect;
  const isMarked = shape.receiver !== undefined || shape.contextTypes.length > 0;
  return classType(
    builtinClass(`${isReflective ? reflective : plain}${inputs.length}`),
    [...inputs, shape.result].map(invariant),
    false,
    isMarked
      ? { isExtensionFunction: shape.receiver !== undefined, contextParameterCount: shape.contextTypes.length }
      : undefined,
  );
}

/** The parts of a type of any function family, nullable or not. A `*` input is `Nothing`, and a `*` result `Any?`. */
export function functionShapeOf(type: Type): FunctionShape | undefined {
  const rigid = lowerBound(type);
  const family = functionFamilyOfType(rigid);
  if (!family || rigid.kind !== "class") return undefined;
  const inputs = rigid.args.slice(0, -1).map((argument) => argument.type ?? nothingType());
  const contextCount = rigid.attributes?.contextParameterCount ?? 0;
  const receiver = rigid.attributes?.isExtensionFunction ? inputs[contextCount] : undefined;
  return {
    isSuspend: family === "suspend" || family === "reflectSuspend",
    contextTypes: inputs.slice(0, contextCount),
    receiver,
    parameters: inputs.slice(contextCount + (receiver ? 1 : 0)),
    result: rigid.args.at(-1)?.type ?? nullableAnyType(),
  };
}
