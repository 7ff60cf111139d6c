/** The supertypes of a Java class, in Kotlin's terms. */
import type { JavaClass, JavaType } from "../../syntax/java/model.ts";
import { ANY, anyType, builtinClass } from "../../types/builtins.ts";
import { classType, invariant, isClass, lowerBound, parameterType, unknownType } from "../../types/construct.ts";
import type { ClassType, Type } from "../../types/model.ts";
import { platformType } from "../../types/nullability.ts";
import type { ClassSymbol } from "../model.ts";
import { ancestorsOf } from "./hierarchy.ts";
import { isRawType } from "./raw-types.ts";
import { kotlinTypeOf, type TypeContext } from "./types.ts";

/** JDK classes that the compiler treats as if they were annotated `@PurelyImplements`, by the interface. */
const PURE_IMPLEMENTATIONS: Readonly<Record<string, readonly string[]>> = {
  "kotlin/collections/MutableList": ["ArrayList", "LinkedList"],
  "kotlin/collections/MutableSet": ["HashSet", "TreeSet", "LinkedHashSet"],
  "kotlin/collections/MutableMap": [
    "HashMap",
    "TreeMap",
    "LinkedHashMap",
    "concurrent/ConcurrentHashMap",
    "concurrent/ConcurrentSkipListMap",
  ],
  "java/util/function/Function": ["function/UnaryOperator"],
  "java/util/function/BiFunction": ["function/BinaryOperator"],
};

const PURE_INTERFACE_OF = new Map(
  Object.entries(PURE_IMPLEMENTATIONS).flatMap(([id, classes]) =>
    classes.map((name): [string, string] => [`java/util/${name}`, id]),
  ),
);

export function supertypesOf(symbol: ClassSymbol, declaration: JavaClass, header: TypeContext): Type[] {
  const written = (declaration.supertypes ?? []).map((type) => supertypeOf(symbol, type, header));
  const pure = purelyImplemented(symbol, header);
  const implied = pure ?? impliedSupertype(symbol, declaration, header);
  const others = written.filter((type) => !isClass(type, ANY) && !(implied && isClass(type, implied.classifier.id)));
  const all = pure ? [...others, pure] : implied ? [implied, ...others] : others;
  const reachesAny = all.some((type) => type.kind === "class" && (symbol.isInterface || !type.classifier.isInterface));
  return reachesAny ? all : [anyType(), ...all];
}

function supertypeOf(symbol: ClassSymbol, written: JavaType, header: TypeContext): Type {
  const converted = kotlinTypeOf(written, header);
  const type = lowerBound(converted);
  if (type.kind === "unknown") return type;
  if (type.kind !== "class" || ancestorsOf(type.classifier).has(symbol)) return unknownType({ kind: "error", at: written.span });
  return classType(type.classifier, type.args, false, isRawType(converted) ? { isRawSupertype: true } : undefined);
}

function impliedSupertype(symbol: ClassSymbol, { kind }: JavaClass, { resolver }: TypeContext): ClassType | undefined {
  if (kind === "enum") return classType(builtinClass("kotlin/Enum"), [invariant(platformType(symbol.defaultType))]);
  if (kind === "annotation") return classType(builtinClass("kotlin/Annotation"));
  const record = kind === "record" ? resolver.findClass("java/lang/Record") : undefined;
  return record && classType(record);
}

/** `ArrayList<E>` is a `MutableList<E>`, where an ordinary Java list is a `MutableList<E!>`. */
function purelyImplemented(symbol: ClassSymbol, { resolver }: TypeContext): ClassType | undefined {
  const annotated = symbol.annotations.find(({ id }) => id === "kotlin/jvm/PurelyImplements")?.arguments.value;
  const id = typeof annotated === "string" ? annotated.replaceAll(".", "/") : PURE_INTERFACE_OF.get(symbol.id);
  const pure = id === undefined ? undefined : resolver.findClass(id);
  if (!pure || ancestorsOf(pure).has(symbol)) return undefined;
  const own = symbol.typeParameters;
  // `UnaryOperator<T>` is a `Function<T, T>`.
  const parameters = own.length === 1 && !annotated ? pure.typeParameters.flatMap(() => own) : own;
  if (parameters.length !== pure.typeParameters.length) return undefined;
  return classType(
    pure,
    parameters.map((parameter) => invariant(parameterType(parameter))),
  );
}
