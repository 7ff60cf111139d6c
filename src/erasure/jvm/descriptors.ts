/** What is left of a type on the JVM. */
import { primitiveOf, primitiveOfArray } from "../../symbols/java/mapped-types.ts";
import { type ClassSymbol, classOf } from "../../symbols/model.ts";
import { ARRAY } from "../../types/builtins.ts";
import { attributesOf, lowerBound } from "../../types/construct.ts";
import type { ClassType, Type, UnknownType } from "../../types/model.ts";
import { canBeNull, makeNullable } from "../../types/nullability.ts";
import { directBoundsOf } from "../../types/supertypes.ts";
import { jvmNameOfClass } from "./class-names.ts";

export const OBJECT = "Ljava/lang/Object;";
export const VOID = "V";
/** Stands for a type of which we do not even know the name. */
export const UNKNOWN = "?";

/** The class that a type erases to: for a type parameter, the bound that is a class, or else the first. */
export function erasedClassOf(type: Type): ClassType | UnknownType | undefined {
  const rigid = lowerBound(type);
  if (rigid.kind === "class" || rigid.kind === "unknown") return rigid;
  const bounds = directBoundsOf(rigid).map(erasedClassOf);
  return bounds.find((bound) => bound?.kind !== "class" || !bound.classifier.isInterface) ?? bounds[0];
}

/** The unknown type on which the descriptor depends. Type arguments do not count, except those of arrays. */
export function unknownErasureOf(type: Type, unwrapped: readonly ClassSymbol[] = []): UnknownType | undefined {
  const erased = erasedClassOf(type);
  if (erased?.kind !== "class") return erased;
  const symbol = classOf(erased);
  const inner = symbol.id === ARRAY ? erased.args[0]?.type : unwrapped.includes(symbol) ? undefined : underlyingTypeOf(symbol);
  return inner && unknownErasureOf(inner, [...unwrapped, symbol]);
}

/** The type of the one property of a value class. */
export function underlyingTypeOf(symbol: ClassSymbol): Type | undefined {
  const isValueClass = symbol.modifiers.includes("value") || symbol.modifiers.includes("inline");
  return isValueClass ? symbol.constructors[0]?.parameters[0]?.type : undefined;
}

export function descriptorOfType(type: Type): string {
  const unwrapped = unwrap(type, []);
  const erased = erasedClassOf(unwrapped);
  const primitive = erased?.kind === "class" && !needsBox(unwrapped) ? primitiveOf(erased.classifier.id) : undefined;
  return primitive?.descriptor ?? boxedDescriptorOf(unwrapped);
}

/** As an object: the form that a type has inside an array. */
export function boxedDescriptorOf(type: Type): string {
  const erased = erasedClassOf(type);
  if (!erased) return OBJECT;
  if (erased.kind === "unknown") return guessedDescriptorOf(erased);
  if (erased.classifier.id === ARRAY) {
    const [element] = erased.args;
    return `[${element?.type && element.variance !== "in" ? boxedDescriptorOf(element.type) : OBJECT}`;
  }
  const primitive = primitiveOfArray(erased.classifier.id);
  return primitive ? `[${primitive.descriptor}` : `L${jvmNameOfClass(classOf(erased))};`;
}

export function isPrimitiveDescriptor(descriptor: string): boolean {
  return /^[ZCBSIJFD]$/.test(descriptor);
}

/** The parameters of a method descriptor, and then its result. */
export function splitDescriptor(descriptor: string): string[] {
  return descriptor.match(/\[*(?:L[^;]*;|[A-Z])/g) ?? [];
}

function needsBox(type: Type): boolean {
  return canBeNull(type.kind === "notNull" ? type.original : type) || attributesOf(type)?.enhancedNullability === true;
}

/** A value class is passed as what it wraps, unless that leaves no room to tell its own `null` apart. */
function unwrap(type: Type, seen: readonly ClassSymbol[]): Type {
  const erased = erasedClassOf(type);
  const symbol = erased?.kind === "class" ? classOf(erased) : undefined;
  const underlying = symbol && !seen.includes(symbol) ? underlyingTypeOf(symbol) : undefined;
  if (!symbol || !underlying) return type;
  const inner = unwrap(underlying, [...seen, symbol]);
  if (!needsBox(type)) return inner;
  const innerClass = erasedClassOf(inner);
  const isPrimitive = innerClass?.kind === "class" && primitiveOf(innerClass.classifier.id) !== undefined;
  return isPrimitive || canBeNull(inner) ? type : makeNullable(inner);
}

/** By convention, packages are written in lower case and classes are not. */
function guessedDescriptorOf({ cause }: UnknownType): string {
  if (cause.kind !== "unresolved") return UNKNOWN;
  const path = (cause.qualifiedName ?? cause.name).split(".");
  const firstClass = path.findIndex((segment, i) => /^\p{Lu}/u.test(segment) || i === path.length - 1);
  return `L${[...path.slice(0, firstClass), path.slice(firstClass).join("$")].join("/")};`;
}
