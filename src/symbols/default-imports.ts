/** What every Kotlin file imports without saying so. */

export const DEFAULT_PACKAGES: readonly string[] = [
  "kotlin",
  "kotlin.annotation",
  "kotlin.collections",
  "kotlin.comparisons",
  "kotlin.io",
  "kotlin.ranges",
  "kotlin.sequences",
  "kotlin.text",
  "kotlin.jvm",
];

export const LOW_PRIORITY_JVM_PACKAGES: readonly string[] = ["java.lang"];

/** Classes of `java.lang` that few programs use, and whose names libraries like. */
export const OFTEN_HIDDEN: ReadonlySet<string> = new Set(["Module", "Package", "Process", "Record"]);

export const ALL_DEFAULT_PACKAGES: readonly string[] = [...DEFAULT_PACKAGES, ...LOW_PRIORITY_JVM_PACKAGES];

const PRIMITIVES = ["Boolean", "Byte", "Char", "Double", "Float", "Int", "Long", "Short"];
const COLLECTIONS = ["Collection", "Iterable", "Iterator", "List", "ListIterator", "Map", "Set"];

const BUILT_IN_CLASSES: Readonly<Record<string, readonly string[]>> = {
  kotlin: [
    ...PRIMITIVES.flatMap((name) => [name, `${name}Array`]),
    ...["Annotation", "Any", "Array", "CharSequence", "Cloneable", "Comparable", "Enum", "Function", "Nothing", "Number"],
    ...["String", "Throwable", "Unit", "Deprecated", "DeprecatedSinceKotlin", "DeprecationLevel", "ReplaceWith", "Suppress"],
    ...["ContextFunctionTypeParams", "DslMarker", "ExtensionFunctionType", "ParameterName", "PublishedApi", "UnsafeVariance"],
    ...["ExperimentalStdlibApi", "ExperimentalSubclassOptIn", "OptIn", "RequiresOptIn", "SubclassOptInRequired"],
    ...["IgnorableReturnValue", "MustUseReturnValues", "SinceKotlin"],
  ],
  "kotlin.annotation": ["AnnotationRetention", "AnnotationTarget", "MustBeDocumented", "Repeatable", "Retention", "Target"],
  "kotlin.collections": [
    ...COLLECTIONS.flatMap((name) => [name, `Mutable${name}`]),
    ...PRIMITIVES.map((name) => `${name}Iterator`),
  ],
  "kotlin.ranges": [
    "ClosedRange",
    "OpenEndRange",
    ...["Char", "Int", "Long"].flatMap((name) => [`${name}Range`, `${name}Progression`]),
  ],
};

/** The package of each class that is imported by name, and so comes before any `*`: `List` is Kotlin's beside `java.util.*`. */
export const IMPORTED_BY_NAME: ReadonlyMap<string, string> = new Map(
  Object.entries(BUILT_IN_CLASSES).flatMap(([packageName, names]) => names.map((name): [string, string] => [name, packageName])),
);
