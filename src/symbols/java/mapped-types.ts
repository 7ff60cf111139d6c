/** The classes that are one thing in Java and another in Kotlin. Ids on both sides look like `java/util/Map.Entry`. */
import type { JavaPrimitive } from "../../syntax/java/model.ts";
import { ANY, FUNCTION_FAMILIES, NOTHING } from "../../types/builtins.ts";

export interface PrimitiveMapping {
  readonly java: Exclude<JavaPrimitive, "void">;
  readonly descriptor: string;
  readonly boxId: string;
  readonly kotlinId: string;
  readonly kotlinArrayId: string;
}

function primitive(java: PrimitiveMapping["java"], descriptor: string, kotlin: string, box: string = kotlin): PrimitiveMapping {
  return { java, descriptor, boxId: `java/lang/${box}`, kotlinId: `kotlin/${kotlin}`, kotlinArrayId: `kotlin/${kotlin}Array` };
}

export const PRIMITIVES: Readonly<Record<PrimitiveMapping["java"], PrimitiveMapping>> = {
  boolean: primitive("boolean", "Z", "Boolean"),
  char: primitive("char", "C", "Char", "Character"),
  byte: primitive("byte", "B", "Byte"),
  short: primitive("short", "S", "Short"),
  int: primitive("int", "I", "Int", "Integer"),
  long: primitive("long", "J", "Long"),
  float: primitive("float", "F", "Float"),
  double: primitive("double", "D", "Double"),
};

type Pair = readonly [string, string];

/** Java's interface, and the name of Kotlin's read-only one. */
const COLLECTIONS = [
  ["java/lang/Iterable", "Iterable"],
  ...["Iterator", "ListIterator", "Collection", "List", "Set", "Map", "Map.Entry"].map(
    (name): Pair => [`java/util/${name}`, name],
  ),
].map(([java, name]) => ({
  java,
  readOnly: `kotlin/collections/${name}`,
  mutable: `kotlin/collections/Mutable${name.replace(".", ".Mutable")}`,
}));

const JAVA_AND_KOTLIN: readonly Pair[] = [
  ["java/lang/Object", ANY],
  ["java/lang/annotation/Annotation", "kotlin/Annotation"],
  ...["String", "CharSequence", "Throwable", "Cloneable", "Number", "Comparable", "Enum"].map(
    (name): Pair => [`java/lang/${name}`, `kotlin/${name}`],
  ),
  ...Object.values(PRIMITIVES).map(({ boxId, kotlinId }): Pair => [boxId, kotlinId]),
  ...COLLECTIONS.map(({ java, readOnly }): Pair => [java, readOnly]),
  ...["String", "Enum", "Char", "Byte", "Short", "Int", "Long", "Float", "Double", "Boolean"].map(
    (name): Pair => [`kotlin/jvm/internal/${name}CompanionObject`, `kotlin/${name}.Companion`],
  ),
];

const TO_KOTLIN = new Map(JAVA_AND_KOTLIN);
const TO_JAVA = new Map<string, string>([
  ...JAVA_AND_KOTLIN.map(([java, kotlin]): Pair => [kotlin, java]),
  ...COLLECTIONS.map(({ java, mutable }): Pair => [mutable, java]),
  [NOTHING, "java/lang/Void"],
]);
const TO_MUTABLE = new Map(COLLECTIONS.map(({ readOnly, mutable }) => [readOnly, mutable]));
const TO_READ_ONLY = new Map(COLLECTIONS.map(({ readOnly, mutable }) => [mutable, readOnly]));
const BY_KOTLIN_ID = new Map(Object.values(PRIMITIVES).map((mapping) => [mapping.kotlinId, mapping]));
const BY_ARRAY_ID = new Map(Object.values(PRIMITIVES).map((mapping) => [mapping.kotlinArrayId, mapping]));

const JVM_FUNCTION = "kotlin/jvm/functions/Function";
/** Functions of more parameters all share the interface `FunctionN`. */
const MAX_NUMBERED_ARITY = 22;

/** The Kotlin class that stands for a Java one; for a collection, the read-only interface. */
export function kotlinIdOf(javaId: string): string | undefined {
  const arity = javaId.startsWith(JVM_FUNCTION) ? javaId.slice(JVM_FUNCTION.length) : "";
  return /^\d+$/.test(arity) ? FUNCTION_FAMILIES.function + arity : TO_KOTLIN.get(javaId);
}

/** The Java class behind a Kotlin one; for a primitive, its box. Arrays have none. */
export function javaIdOf(kotlinId: string): string | undefined {
  if (!kotlinId.includes("Function")) return TO_JAVA.get(kotlinId);
  const [, family, digits] = /^(kotlin\/.*Function)(\d+)$/.exec(kotlinId) ?? [];
  if (family === FUNCTION_FAMILIES.reflect || family === FUNCTION_FAMILIES.reflectSuspend) return FUNCTION_FAMILIES.reflect;
  if (family !== FUNCTION_FAMILIES.function && family !== FUNCTION_FAMILIES.suspend) return TO_JAVA.get(kotlinId);
  // A suspend function takes its continuation as one more parameter.
  const arity = Number(digits) + (family === FUNCTION_FAMILIES.suspend ? 1 : 0);
  return JVM_FUNCTION + (arity > MAX_NUMBERED_ARITY ? "N" : arity);
}

/** `List` gives `MutableList`. */
export function mutableIdOf(readOnlyId: string): string | undefined {
  return TO_MUTABLE.get(readOnlyId);
}

/** `MutableList` gives `List`. */
export function readOnlyIdOf(mutableId: string): string | undefined {
  return TO_READ_ONLY.get(mutableId);
}

/** The mapping of `kotlin/Int` and its kin. */
export function primitiveOf(kotlinId: string): PrimitiveMapping | undefined {
  return BY_KOTLIN_ID.get(kotlinId);
}

/** The mapping of the elements of `kotlin/IntArray` and its kin. */
export function primitiveOfArray(kotlinArrayId: string): PrimitiveMapping | undefined {
  return BY_ARRAY_ID.get(kotlinArrayId);
}
