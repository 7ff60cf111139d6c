/** The nullability that the compiler itself gives to some methods of the JDK, which has no annotations. */
import type { JavaMethod } from "../../syntax/java/model.ts";
import type { Nullability } from "./qualifiers.ts";

/**
 * Each signature has a mark for every type in it, in the order written: `.` for `T`, `?` for `T?` and `!` for `T & Any`.
 * Commas part the parameters, and the result follows the colon.
 */
const SIGNATURES: Readonly<Record<string, readonly string[]>> = {
  "java/lang/Iterable": ["spliterator():.."],
  "java/lang/ref/Reference": ["get():?"],
  "java/util/Iterator": ["forEachRemaining(..):"],
  "java/util/Collection": ["removeIf(..):", "stream():..", "parallelStream():.."],
  "java/util/List": ["replaceAll(..):", "addFirst(.):", "addLast(.):", "removeFirst():.", "removeLast():."],
  "java/util/LinkedList": ["addFirst(.):", "addLast(.):", "getFirst():.", "getLast():.", "removeFirst():.", "removeLast():."],
  "java/util/Map": [
    "forEach(...):",
    "putIfAbsent(.,.):?",
    "replace(.,.):?",
    "replace(.,.,.):",
    "replaceAll(....):",
    "compute(.,..??):?",
    "computeIfAbsent(.,...):.",
    "computeIfPresent(.,..!?):?",
    "merge(.,!,.!!?):?",
  ],
  "java/util/Optional": ["empty():.!", "of(!):.!", "ofNullable(?):.!", "get():!", "ifPresent(.!):"],
  "java/util/function/Predicate": ["test(.):"],
  "java/util/function/BiPredicate": ["test(.,.):"],
  "java/util/function/Consumer": ["accept(.):"],
  "java/util/function/BiConsumer": ["accept(.,.):"],
  "java/util/function/Function": ["apply(.):."],
  "java/util/function/BiFunction": ["apply(.,.):."],
  "java/util/function/Supplier": ["get():."],
};

const MARKS: Readonly<Record<string, Nullability>> = { ".": "plain", "?": "nullable", "!": "notNull" };

export interface PredefinedSignature {
  readonly parameters: readonly (readonly Nullability[])[];
  readonly result: readonly Nullability[];
}

export function predefinedSignatureOf(classId: string, method: JavaMethod): PredefinedSignature | undefined {
  return (Object.hasOwn(SIGNATURES, classId) ? SIGNATURES[classId] : undefined)
    ?.filter((signature) => signature.startsWith(`${method.name}(`))
    .map(decode)
    .find(({ parameters }) => parameters.length === method.parameters.length);
}

function decode(signature: string): PredefinedSignature {
  const [, parameters = "", result = ""] = signature.split(/\(|\):/);
  const marksIn = (text: string): Nullability[] => [...text].flatMap((mark) => MARKS[mark] ?? []);
  return { parameters: parameters ? parameters.split(",").map(marksIn) : [], result: marksIn(result) };
}
