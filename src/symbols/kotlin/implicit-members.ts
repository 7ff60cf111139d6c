/** The members that a Kotlin class has without declaring them. */
import { ARRAY, builtinClass, stringType } from "../../types/builtins.ts";
import { classType, invariant } from "../../types/construct.ts";
import { generatedFunction, generatedParameter, generatedProperty } from "../generated.ts";
import type { CallableSymbol, ClassSymbol, FunctionSymbol } from "../model.ts";
import { writtenVisibility } from "./declared.ts";
import { constructorVisibility } from "./function.ts";

export function defaultConstructor(owner: ClassSymbol): FunctionSymbol {
  return generatedFunction(owner, {
    name: owner.name,
    isConstructor: true,
    visibility: constructorVisibility(owner),
    typeParameters: owner.typeParameters.slice(0, owner.ownTypeParameterCount),
    returnType: owner.defaultType,
  });
}

export function enumMembers(owner: ClassSymbol): CallableSymbol[] {
  const args = [invariant(owner.defaultType)];
  const parameters = [generatedParameter("value", stringType())];
  return [
    generatedFunction(owner, { name: "values", isStatic: true, returnType: classType(builtinClass(ARRAY), args) }),
    generatedFunction(owner, { name: "valueOf", isStatic: true, parameters, returnType: owner.defaultType }),
    generatedProperty(owner, {
      name: "entries",
      isStatic: true,
      returnType: classType(builtinClass("kotlin/enums/EnumEntries"), args),
    }),
  ];
}

/** `componentN` for each property of the primary constructor, and `copy`. */
export function dataMembers(owner: ClassSymbol, primary: FunctionSymbol): CallableSymbol[] {
  const parameters = primary.parameters
    .filter((parameter) => parameter.node?.property)
    .map(({ name, type, varargArrayType, typeWritten, node }) => ({
      parameter: generatedParameter(name, varargArrayType ?? type, { hasDefault: true, typeWritten }),
      node,
    }));
  const components = parameters.map(({ parameter, node }, i) =>
    generatedFunction(owner, {
      name: `component${i + 1}`,
      modifiers: ["operator"],
      visibility: (node && writtenVisibility(node)) ?? "public",
      written: node?.name,
      returnType: parameter.type,
    }),
  );
  const copy = generatedFunction(owner, {
    name: "copy",
    parameters: parameters.map(({ parameter }) => parameter),
    returnType: owner.defaultType,
  });
  return [...components, copy];
}
