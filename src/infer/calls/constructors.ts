/** What calling a class, or an alias of one, can mean. */
import type { ClassifierSymbol, ClassSymbol, FunctionSymbol, TypeAliasSymbol } from "../../symbols/model.ts";
import { classOf } from "../../symbols/model.ts";
import { samConstructorOf } from "../../symbols/sam.ts";
import type { ClassType, Type, TypeParameter } from "../../types/model.ts";
import { NO_SUBSTITUTION, type Substitution } from "../../types/substitution.ts";
import type { Value } from "../operands.ts";
import type { Callee } from "./candidate.ts";

export function constructorsOf(symbol: ClassifierSymbol, dispatch?: Value, outer: Substitution = NO_SUBSTITUTION): Callee[] {
  if (symbol.kind === "typeAlias") return symbol.expansion.kind === "class" ? throughAlias(symbol, symbol.expansion) : [];
  return callableConstructors(symbol).map((made) => ({
    member: { symbol: made, substitution: outer, overridden: [] },
    dispatch,
  }));
}

/** For `: Base<A>(x)` and `super(x)`, where the type arguments are given. */
export function constructorsOfType(type: ClassType): Callee[] {
  return classOf(type).constructors.map((made) => instantiated(made, type, undefined));
}

export function isInner(symbol: ClassifierSymbol): boolean {
  return symbol.modifiers.includes("inner");
}

function callableConstructors(symbol: ClassSymbol): readonly FunctionSymbol[] {
  if (symbol.classKind === "object") return [];
  const sam = symbol.isInterface ? samConstructorOf(symbol) : undefined;
  return sam ? [sam] : symbol.constructors;
}

function throughAlias(alias: TypeAliasSymbol, expansion: ClassType): Callee[] {
  const type = { ...expansion, nullable: false };
  return callableConstructors(classOf(type)).map((made) => instantiated(made, type, alias));
}

function instantiated(made: FunctionSymbol, type: ClassType, alias: TypeAliasSymbol | undefined): Callee {
  const substitution = new Map<TypeParameter, Type>();
  type.classifier.typeParameters.forEach((parameter, i) => {
    const argument = type.args[i]?.type ?? parameter.bounds[0];
    if (argument) substitution.set(parameter, argument);
  });
  const own = made.typeParameters.filter((parameter) => !substitution.has(parameter));
  const { contextParameters, parameters, returnType } = made;
  return {
    member: { symbol: made, substitution, overridden: [] },
    alias,
    signature: {
      typeParameters: [...(alias?.typeParameters ?? []), ...own],
      contextParameters,
      receiverType: undefined,
      parameters,
      returnType,
    },
  };
}
