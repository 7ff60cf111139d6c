/** What the JVM compiler adds to the built-in classes: two marker supertypes, and a chosen few members of their JDK classes. */
import { javaIdOf, primitiveOf, primitiveOfArray } from "../../symbols/java/mapped-types.ts";
import { JAVA_CONSTRUCTOR, type JavaAnnotation, type JavaClass, type JavaMethod } from "../../syntax/java/model.ts";
import { ARRAY } from "../../types/builtins.ts";
import type { KotlinClass, KotlinFunction, KotlinType } from "../metadata/model.ts";
import type { StoredKotlinClass } from "../store.ts";

const SERIALIZABLE: KotlinType = { of: "java/io/Serializable" };
const CLONEABLE: KotlinType = { of: "kotlin/Cloneable" };

/** Besides the primitives and arrays, those whose JDK class is serializable. */
const SERIALIZABLE_CLASSES: readonly string[] = ["kotlin/String", "kotlin/Number", "kotlin/Throwable", "kotlin/Enum"];

/** Each method is given by its name, or by as much of its name and descriptor as tells it from its overloads. */
interface JdkMembers {
  readonly visible?: readonly string[];
  /** They can be overridden but not called: `list.sort()` and `text.isEmpty()` mean Kotlin's extensions. */
  readonly hidden?: readonly string[];
}

const JDK_MEMBERS: Readonly<Record<string, JdkMembers>> = {
  "kotlin/CharSequence": { visible: ["chars", "codePoints"], hidden: ["isEmpty"] },
  "kotlin/Throwable": {
    visible: [
      ...["addSuppressed", "fillInStackTrace", "getLocalizedMessage", "getStackTrace", "getSuppressed", "initCause"],
      ...["printStackTrace", "setStackTrace", `${JAVA_CONSTRUCTOR}(Ljava/lang/String;Ljava/lang/Throwable;ZZ)`],
    ],
  },
  "kotlin/collections/Iterator": { visible: ["forEachRemaining"] },
  "kotlin/collections/Iterable": { visible: ["forEach", "spliterator"] },
  "kotlin/collections/Collection": {
    visible: ["parallelStream", "spliterator", "stream"],
    hidden: ["toArray(Ljava/util/function/IntFunction;)"],
  },
  "kotlin/collections/List": { visible: ["spliterator"] },
  "kotlin/collections/Set": { visible: ["spliterator"] },
  "kotlin/collections/Map": { visible: ["forEach"] },
  "kotlin/collections/MutableCollection": { visible: ["removeIf"] },
  "kotlin/collections/MutableList": { visible: ["replaceAll"], hidden: ["sort"] },
  "kotlin/collections/MutableMap": {
    visible: ["compute", "computeIfAbsent", "computeIfPresent", "merge", "putIfAbsent", "replace", "replaceAll"],
  },
};

const HIDDEN: JavaAnnotation = { name: "kotlin/Deprecated", arguments: { level: "HIDDEN" } };

export function builtinOnJvm(builtin: KotlinClass, findJdkClass: (id: string) => JavaClass | undefined): StoredKotlinClass {
  const members = JDK_MEMBERS[builtin.id];
  const jdkClass = members && findJdkClass(javaIdOf(builtin.id) ?? "");
  return { kotlin: withJvmSupertypes(builtin), java: jdkClass && narrowed(jdkClass, members) };
}

function withJvmSupertypes(builtin: KotlinClass): KotlinClass {
  const { id, supertypes = [], members = [] } = builtin;
  if (id === ARRAY || primitiveOfArray(id)) {
    const self = { of: id, args: builtin.typeParameters?.map((parameter) => ({ of: parameter.id })) };
    const clone: KotlinFunction = { kind: "function", name: "clone", returns: self };
    return { ...builtin, supertypes: [...supertypes, SERIALIZABLE, CLONEABLE], members: [...members, clone] };
  }
  return primitiveOf(id) || SERIALIZABLE_CLASSES.includes(id)
    ? { ...builtin, supertypes: [...supertypes, SERIALIZABLE] }
    : builtin;
}

function narrowed(jdkClass: JavaClass, { visible = [], hidden = [] }: JdkMembers): JavaClass {
  const among = (patterns: readonly string[]): JavaMethod[] =>
    jdkClass.methods.filter(({ name, descriptor }) =>
      patterns.some((pattern) => (pattern.includes("(") ? (name + descriptor).startsWith(pattern) : name === pattern)),
    );
  const { id, name, kind, flags, typeParameters } = jdkClass;
  const methods = [...among(visible), ...among(hidden).map((method) => ({ ...method, annotations: [HIDDEN] }))];
  return { id, name, kind, flags, typeParameters, fields: [], methods };
}
