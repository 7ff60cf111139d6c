/** The members that Kotlin gives to Java's enums and annotation types. */
import { JAVA_CONSTRUCTOR, JavaFlag, type JavaMethod } from "../../syntax/java/model.ts";
import { ARRAY, builtinClass, stringType } from "../../types/builtins.ts";
import { classType, invariant } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import type { CallableSymbol, FunctionSymbol, PropertySymbol, ValueParameter } from "../model.ts";
import { type JavaOwner, memberBasics } from "./declared.ts";
import { valueParameter } from "./methods.ts";
import { javaProperty } from "./properties.ts";
import { annotationElementType, kotlinTypeOf } from "./types.ts";

const PUBLIC_STATIC = JavaFlag.public | JavaFlag.static | JavaFlag.final;

export const ENUM_MEMBER_NAMES: readonly string[] = ["values", "valueOf", "entries"];

function generatedFunction(
  name: string,
  flags: number,
  parameters: ValueParameter[],
  returnType: Type,
  owner: JavaOwner,
): FunctionSymbol {
  const isConstructor = name === JAVA_CONSTRUCTOR;
  return {
    ...memberBasics({ name: isConstructor ? owner.symbol.name : name, flags }, owner),
    kind: "function",
    isConstructor,
    isGenerated: true,
    parameters,
    returnType,
    contract: [],
    jvmSignature: undefined,
    source: undefined,
  };
}

export function enumMembers(name: string, owner: JavaOwner): CallableSymbol[] {
  const self = owner.symbol.defaultType;
  const manyIn = (id: string): Type => classType(builtinClass(id), [invariant(self)]);
  if (name === "values") return [generatedFunction(name, PUBLIC_STATIC, [], manyIn(ARRAY), owner)];
  if (name === "valueOf") return [generatedFunction(name, PUBLIC_STATIC, [valueParameter("value", stringType())], self, owner)];
  if (name !== "entries") return [];
  return [javaProperty({ name, flags: PUBLIC_STATIC }, owner, () => manyIn("kotlin/enums/EnumEntries"), { isGenerated: true })];
}

export function annotationProperty(element: JavaMethod, owner: JavaOwner): PropertySymbol {
  const computeType = (): Type => annotationElementType(kotlinTypeOf(element.returnType, owner.body), "invariant");
  return javaProperty(element, owner, computeType, { modality: "final" });
}

/** `value` comes first, and is a vararg if it is an array. */
export function annotationConstructor(elements: readonly JavaMethod[], owner: JavaOwner): FunctionSymbol {
  const isValue = ({ name }: JavaMethod): boolean => name === "value";
  const parameters = [...elements.filter(isValue), ...elements.filter((element) => !isValue(element))].map((element) => {
    const type = annotationElementType(kotlinTypeOf(element.returnType, owner.body), "out");
    const isVararg = isValue(element) && element.returnType.kind === "array";
    return {
      ...valueParameter(element.name, type, isVararg),
      hasDefault: element.hasDefault ?? false,
      typeWritten: element.returnType.span,
    };
  });
  return generatedFunction(JAVA_CONSTRUCTOR, JavaFlag.public, parameters, owner.symbol.defaultType, owner);
}
