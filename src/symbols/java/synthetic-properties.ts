/** The properties that Kotlin makes of Java's accessors: `getName()` with `setName(String)` is `var name`. */

import { attributesOf, isUnit } from "../../types/construct.ts";
import type { ClassType, Type } from "../../types/model.ts";
import { substitute } from "../../types/substitution.ts";
import { areEquivalent, isSubtype } from "../../types/subtyping.ts";
import { allSupertypes, isSubclass } from "../../types/supertypes.ts";
import { generatedProperty } from "../generated.ts";
import { type Member, membersOf } from "../members.ts";
import { memoized, memoizedByName, remember } from "../memo.ts";
import { type ClassSymbol, classOf, type FunctionSymbol, type JavaAccessors, type PropertySymbol } from "../model.ts";
import { possibleGetterNames, setterNameOfGetter } from "./accessor-names.ts";
import { isRecordComponent } from "./class-symbol.ts";

interface Method extends Member {
  readonly symbol: FunctionSymbol;
  readonly owner: ClassSymbol;
}

export const getterNamesOf: (property: string) => readonly string[] = memoized(possibleGetterNames);
const ownProperties = memoizedByName((symbol: ClassSymbol, name: string) => findProperties(symbol.defaultType, name));
const propertiesByGetter = new WeakMap<FunctionSymbol, PropertySymbol[]>();

/** Capture the type first if it may have projections. A declared member of the same name comes before these. */
export function syntheticPropertiesOf(type: ClassType, name: string): readonly Member[] {
  const own = ownProperties(classOf(type), name);
  return own.length === 0 || type.args.length === 0 ? own : findProperties(type, name);
}

function findProperties(type: ClassType, name: string): readonly Member[] {
  const getters = getterNamesOf(name).flatMap((getterName) => methodsOf(type, getterName, 0));
  if (getters.length === 0) {
    const components = methodsOf(type, name, 0).filter(({ symbol }) => isRecordComponent(symbol));
    return components.map((getter) => propertyOf(name, getter, { getter: getter.symbol, setter: undefined }));
  }
  return getters
    .filter((getter) => isSeenFromJava(getter, type) && !isVoid(getter.symbol.returnType))
    .map((getter) => propertyOf(name, getter, accessorsOf(getter, classOf(type))));
}

function methodsOf(type: ClassType, name: string, parameterCount: number): Method[] {
  return membersOf(type, name).flatMap((member) => {
    const { symbol } = member;
    if (symbol.kind !== "function" || !symbol.owner || symbol.receiverType || symbol.typeParameters.length > 0) return [];
    const fits = symbol.parameters.length === parameterCount && !symbol.parameters.some(({ isVararg }) => isVararg);
    return fits ? [{ ...member, symbol, owner: symbol.owner }] : [];
  });
}

function isVoid(type: Type): boolean {
  return type.kind === "class" && isUnit(type) && !type.nullable && !attributesOf(type)?.enhancedNullability;
}

/** Java declares the getter or something that it overrides, or a Java class inherits it on the way to the receiver. */
function isSeenFromJava({ symbol, overridden, owner }: Method, receiver: ClassType): boolean {
  if ([symbol, ...overridden].some(({ language }) => language === "java")) return true;
  const path = [receiver, ...allSupertypes(receiver.classifier).values()].map(classOf);
  return path.some((heir) => heir.language === "java" && isSubclass(heir, owner));
}

/** The pair is matched on the class's own type, so that `Box<*>` has the setters that `Box<T>` has. */
function accessorsOf({ symbol: getter }: Method, receiver: ClassSymbol): JavaAccessors {
  const declared = methodsOf(receiver.defaultType, getter.name, 0).find(({ symbol }) => symbol === getter);
  const setters = methodsOf(receiver.defaultType, setterNameOfGetter(getter.name), 1);
  const setter = declared && setters.find((candidate) => arePaired(declared, candidate, receiver));
  return { getter, setter: setter?.symbol, mismatchedSetter: setter ? undefined : setters[0]?.symbol };
}

/** A setter takes the getter's type. It may take a wider one only if an override narrowed the getter of an inherited pair. */
function arePaired(getter: Method, setter: Method, receiver: ClassSymbol): boolean {
  const [parameter] = setter.symbol.parameters;
  if (!parameter) return false;
  const read = substitute(getter.symbol.returnType, getter.substitution);
  const written = substitute(parameter.type, setter.substitution);
  if (areEquivalent(read, written)) return true;
  const inheritsPair = (base: ClassSymbol): boolean =>
    methodsOf(base.defaultType, getter.symbol.name, 0).some((baseGetter) => {
      const paired = accessorsOf(baseGetter, base).setter;
      return paired !== undefined && [setter.symbol, ...setter.overridden].includes(paired);
    });
  return isSubtype(read, written) && receiver.supertypes.some((base) => base.kind === "class" && inheritsPair(classOf(base)));
}

function propertyOf(name: string, { owner, substitution }: Method, javaAccessors: JavaAccessors): Member {
  const { getter, setter, mismatchedSetter } = javaAccessors;
  const known = remember(propertiesByGetter, getter, () => []);
  let symbol = known.find(
    (other) =>
      other.name === name && other.javaAccessors?.setter === setter && other.javaAccessors?.mismatchedSetter === mismatchedSetter,
  );
  if (!symbol) {
    const { visibility, modality, annotations, written, returnType } = getter;
    const ofGetter = { visibility, modality, annotations, written, returnType, hasCustomGetter: true };
    const ofSetter = { isVar: setter !== undefined, setterVisibility: (setter ?? getter).visibility };
    symbol = generatedProperty(owner, { name, language: "java", javaAccessors, ...ofGetter, ...ofSetter });
    known.push(symbol);
  }
  return { symbol, substitution, overridden: [] };
}
