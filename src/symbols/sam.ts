/** Interfaces with a single abstract method, for which a function can stand. */

import { ANY, nullableAnyType } from "../types/builtins.ts";
import { classType, contains, invariant, unmodelled, withArguments } from "../types/construct.ts";
import { functionType } from "../types/functions.ts";
import type { ClassType, Type, TypeParameter } from "../types/model.ts";
import { substitute, substituteClass, substitutionOfArguments } from "../types/substitution.ts";
import { generatedFunction, generatedParameter } from "./generated.ts";
import { type Member, memberNamesOf, membersOf } from "./members.ts";
import { remember } from "./memo.ts";
import { type ClassSymbol, classOf, type FunctionSymbol } from "./model.ts";

const functionTypes = new WeakMap<ClassSymbol, ClassType | undefined>();
const constructors = new WeakMap<ClassSymbol, FunctionSymbol | undefined>();

/** `Comparator<in String>` gives `(String!, String!) -> Int`: a projection is read as its type, and `*` as the bound. */
export function samFunctionType(type: ClassType): ClassType | undefined {
  const declared = declaredFunctionType(classOf(type));
  if (!declared) return undefined;
  const parameters = type.classifier.typeParameters;
  const args = parameters.map((parameter, i) => invariant(type.args[i]?.type ?? boundForStar(parameter, parameters)));
  const { classifier, args: parts, attributes } = substituteClass(declared, substitutionOfArguments(withArguments(type, args)));
  return classType(classifier, parts, type.nullable, attributes);
}

/** The function behind `Runnable { ... }`. */
export function samConstructorOf(symbol: ClassSymbol): FunctionSymbol | undefined {
  return remember(constructors, symbol, () => {
    const type = declaredFunctionType(symbol);
    if (!type) return undefined;
    return generatedFunction(symbol, {
      name: symbol.name,
      owner: symbol.owner,
      isStatic: symbol.owner !== undefined,
      visibility: symbol.visibility,
      typeParameters: symbol.typeParameters,
      parameters: [generatedParameter("function", type)],
      returnType: symbol.defaultType,
    });
  });
}

function boundForStar(parameter: TypeParameter, all: readonly TypeParameter[]): Type {
  const [bound = nullableAnyType()] = parameter.bounds;
  const isRecursive = contains(bound, (part) => part.kind === "parameter" && all.includes(part.parameter));
  return isRecursive ? unmodelled("a function converted to an interface with a recursive bound") : bound;
}

function declaredFunctionType(symbol: ClassSymbol): ClassType | undefined {
  return remember(functionTypes, symbol, () => {
    const isEligible = symbol.classKind === "interface" && (symbol.language === "java" || symbol.modifiers.includes("fun"));
    const [member, second] = isEligible ? abstractMembersOf(symbol) : [];
    if (second || member?.symbol.kind !== "function" || member.symbol.typeParameters.length > 0) return undefined;
    const method = member.symbol;
    const inClass = (type: Type): Type => substitute(type, member.substitution);
    return functionType({
      isSuspend: method.modifiers.includes("suspend"),
      contextTypes: method.contextParameters.map((parameter) => inClass(parameter.type)),
      receiver: method.receiverType && inClass(method.receiverType),
      parameters: method.parameters.map((parameter) => inClass(parameter.varargArrayType ?? parameter.type)),
      result: inClass(method.returnType),
    });
  });
}

/** A redeclared method of `Any`, such as `Comparator.equals`, does not count: every object has it. */
function abstractMembersOf(symbol: ClassSymbol): Member[] {
  return [...memberNamesOf(symbol)]
    .flatMap((name) => membersOf(symbol.defaultType, name))
    .filter((member) => member.symbol.modality === "abstract" && !member.overridden.some((base) => base.owner?.id === ANY));
}
