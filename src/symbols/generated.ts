/** Callables that the compiler makes, and that no source or class file spells out. */
import type { Type } from "../types/model.ts";
import type { ClassSymbol, FunctionSymbol, PropertySymbol, ValueParameter } from "./model.ts";

type Essentials<Made extends FunctionSymbol | PropertySymbol> = Pick<Made, "name" | "returnType"> & Partial<Made>;

const PLAIN_CALLABLE = {
  language: "kotlin",
  visibility: "public",
  modality: "final",
  modifiers: [],
  annotations: [],
  isStatic: false,
  isGenerated: true,
  typeParameters: [],
  contextParameters: [],
  receiverType: undefined,
  hasImplicitType: false,
  source: undefined,
} as const;

export function generatedFunction(owner: ClassSymbol, parts: Essentials<FunctionSymbol>): FunctionSymbol {
  const { packageName, written } = owner;
  const plain = { isConstructor: false, parameters: [], contract: [], jvmSignature: undefined };
  return { kind: "function", ...PLAIN_CALLABLE, ...plain, owner, packageName, written, ...parts };
}

export function generatedProperty(owner: ClassSymbol, parts: Essentials<PropertySymbol>): PropertySymbol {
  const { packageName, written } = owner;
  const plain = { isVar: false, isEnumEntry: false, hasCustomGetter: false, isDelegated: false, javaAccessors: undefined };
  return { kind: "property", ...PLAIN_CALLABLE, ...plain, setterVisibility: "public", owner, packageName, written, ...parts };
}

export function generatedParameter(name: string, type: Type, parts?: Partial<ValueParameter>): ValueParameter {
  const plain = { hasDefault: false, isVararg: false, varargArrayType: undefined, inlining: undefined };
  return { name, type, ...plain, typeWritten: undefined, node: undefined, ...parts };
}
