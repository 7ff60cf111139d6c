/** The fields of a class or a file. */
import type { CallableSymbol, ClassSymbol, PropertySymbol } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { forEachNode } from "../../syntax/walk.ts";
import { callablesOf } from "./declared.ts";
import { boxedDescriptorOf, descriptorOfType, unknownErasureOf } from "./descriptors.ts";
import { isBareField } from "./method.ts";

export interface JvmField {
  /** The property that it stores, or the class for whose sake the compiler adds it. */
  readonly symbol: PropertySymbol | ClassSymbol;
  readonly name: string;
  readonly descriptor: string;
  /** Other classes use it by name, so the compiler is not free to rename it. */
  readonly isExposed: boolean;
}

/** The static ones first. The properties of a companion are stored in the class around it. */
export function fieldsOfClass(owner: ClassSymbol): JvmField[] {
  if (owner.isInterface || (owner.modifiers.includes("companion") && !owner.owner?.isInterface)) return [];
  const { companion } = owner;
  const made = (symbol: ClassSymbol, name: string, type: ClassSymbol): JvmField => ({
    symbol,
    name,
    descriptor: boxedDescriptorOf(type.defaultType),
    isExposed: true,
  });
  const isSingleton = owner.classKind === "object" && !owner.isAnonymous && !owner.modifiers.includes("companion");
  return withUniqueNames([
    ...(isSingleton ? [made(owner, "INSTANCE", owner)] : []),
    ...(companion ? [made(companion, companion.name, companion), ...fieldsOf(callablesOf(companion))] : []),
    ...fieldsOf(callablesOf(owner)),
  ]);
}

export function topLevelFieldsOf(callables: readonly CallableSymbol[]): JvmField[] {
  return withUniqueNames(fieldsOf(callables));
}

/** The field of a delegated property is left out: it is private, and its type is that of an expression. */
export function fieldsOf(callables: readonly CallableSymbol[]): JvmField[] {
  return callables
    .filter((symbol) => symbol.kind === "property")
    .filter((symbol) => hasBackingField(symbol) && !unknownErasureOf(symbol.returnType))
    .map((symbol) => {
      const isOpenToOthers = isBareField(symbol) || symbol.modifiers.includes("lateinit") || symbol.isEnumEntry;
      const isExposed = isOpenToOthers && symbol.setterVisibility !== "private";
      return { symbol, name: symbol.name, descriptor: descriptorOfType(symbol.returnType), isExposed };
    });
}

function hasBackingField(symbol: PropertySymbol): boolean {
  const node = symbol.source?.node;
  if (node?.kind !== "property") return node !== undefined;
  if (
    symbol.modality === "abstract" ||
    symbol.modifiers.includes("expect") ||
    node.delegate ||
    node.receiver ||
    node.backingField
  )
    return false;
  const accessors = symbol.isVar ? [node.getter, node.setter] : [node.getter];
  return accessors.some((accessor) => !accessor?.body || usesField(accessor));
}

function usesField(accessor: ast.Accessor): boolean {
  let isUsed = false;
  forEachNode([accessor], (node) => {
    isUsed ||= node.kind === "access" && !node.receiver && node.name.text === "field";
  });
  return isUsed;
}

/** Of several fields with one name, the private ones give way: they become `name$1`, `name$2`. */
function withUniqueNames(fields: readonly JvmField[]): JvmField[] {
  const counts = new Map<string, number>();
  return fields
    .toSorted((first, second) => Number(second.isExposed) - Number(first.isExposed))
    .map((field) => {
      const count = counts.get(field.name) ?? 0;
      counts.set(field.name, count + 1);
      return count === 0 || field.isExposed ? field : { ...field, name: `${field.name}$${count}` };
    });
}
