/** Looking upwards from a Java class, for what its members override. */
import { ARRAY } from "../../types/builtins.ts";
import { attributesOf, isSameType, lowerBound } from "../../types/construct.ts";
import type { ClassType, Type, TypeClass } from "../../types/model.ts";
import { type Substitution, substitute, substituteClass, substitutionOfArguments } from "../../types/substitution.ts";
import { type CallableSymbol, type ClassSymbol, classOf, type FunctionSymbol } from "../model.ts";
import { javaIdOf, primitiveOf } from "./mapped-types.ts";
import { erasedBound } from "./raw-types.ts";

export interface Inherited<Callable extends CallableSymbol = CallableSymbol> {
  readonly symbol: Callable;
  /** From the type parameters of its class to the subclass's terms. */
  readonly substitution: Substitution;
}

/** The class and all its superclasses and interfaces, nearest first. */
export function ancestorsOf(start: TypeClass): Set<TypeClass> {
  const ancestors = new Set([start]);
  for (const ancestor of ancestors) {
    for (const supertype of ancestor.supertypes) if (supertype.kind === "class") ancestors.add(supertype.classifier);
  }
  return ancestors;
}

/** On each path up from `start`, what `select` gives for the first supertype where it gives anything. */
export function nearestAbove<Found>(start: ClassType, select: (supertype: ClassType) => readonly Found[]): Found[] {
  const visited: ClassType[] = [];
  const above = (type: ClassType): Found[] => {
    const substitution = substitutionOfArguments(type);
    return type.classifier.supertypes.flatMap((declared) => {
      if (declared.kind !== "class") return [];
      const supertype = substituteClass(declared, substitution);
      if (visited.some((other) => isSameType(other, supertype))) return [];
      visited.push(supertype);
      const found = select(supertype);
      return found.length > 0 ? found : above(supertype);
    });
  };
  return above(start);
}

export function inheritedMembers<Callable extends CallableSymbol>(
  owner: ClassSymbol,
  name: string,
  matches: (symbol: CallableSymbol, substitution: Substitution) => symbol is Callable,
): Inherited<Callable>[] {
  return nearestAbove(owner.defaultType, (supertype) => {
    const substitution = substitutionOfArguments(supertype);
    return classOf(supertype)
      .declaredMembers(name)
      .flatMap((symbol) =>
        !symbol.isStatic && symbol.visibility !== "private" && matches(symbol, substitution) ? [{ symbol, substitution }] : [],
      );
  });
}

/** The parameters that Java sees in a function: contexts, receiver, and a vararg as its array. */
export function javaInputsOf({ contextParameters, receiverType, parameters }: FunctionSymbol): Type[] {
  return [
    ...contextParameters.map(({ type }) => type),
    ...(receiverType ? [receiverType] : []),
    ...parameters.map(({ type, varargArrayType }) => varargArrayType ?? type),
  ];
}

/** Java overrides by erased types. `T` with `T = Int` is a box, where a declared `Int` is an `int`. */
export function erasureKey(type: Type, substitution?: Substitution): string {
  const primitive = type.kind === "class" && !type.nullable ? primitiveOf(type.classifier.id) : undefined;
  if (primitive && !attributesOf(type)?.enhancedNullability) return primitive.java;
  return boxedKey(substitution ? substitute(type, substitution) : type);
}

function boxedKey(type: Type): string {
  const rigid = lowerBound(type);
  switch (rigid.kind) {
    case "class": {
      const element = rigid.classifier.id === ARRAY ? rigid.args[0]?.type : undefined;
      return element ? `${boxedKey(element)}[]` : (javaIdOf(rigid.classifier.id) ?? rigid.classifier.id);
    }
    case "parameter":
      return boxedKey(erasedBound(rigid.parameter));
    case "notNull":
      return boxedKey(rigid.original);
    case "unknown":
      return rigid.cause.kind === "unresolved" ? `?${rigid.cause.name.split(/[./]/).at(-1)}` : "?";
    default:
      return "?";
  }
}
