/** The members of Kotlin's built-in classes that Java knows under another name or signature. */

export interface RenamedMember {
  /** The built-in class that declares it. */
  readonly classId: string;
  readonly kotlinName: string;
  readonly javaName: string;
  /** A function's parameters, as `erasureKey` gives them. Absent for a property. */
  readonly parameters?: string;
}

const COLLECTION = "kotlin/collections/Collection";
const MAP = "kotlin/collections/Map";

export const RENAMED_MEMBERS: readonly RenamedMember[] = [
  { classId: COLLECTION, kotlinName: "size", javaName: "size" },
  { classId: MAP, kotlinName: "size", javaName: "size" },
  { classId: MAP, kotlinName: "keys", javaName: "keySet" },
  { classId: MAP, kotlinName: "values", javaName: "values" },
  { classId: MAP, kotlinName: "entries", javaName: "entrySet" },
  { classId: "kotlin/CharSequence", kotlinName: "length", javaName: "length" },
  { classId: "kotlin/CharSequence", kotlinName: "get", javaName: "charAt", parameters: "int" },
  { classId: "kotlin/collections/MutableList", kotlinName: "removeAt", javaName: "remove", parameters: "int" },
  ...["Byte", "Short", "Int", "Long", "Float", "Double"].map((name) => ({
    classId: "kotlin/Number",
    kotlinName: `to${name}`,
    javaName: `${name.toLowerCase()}Value`,
    parameters: "",
  })),
];

/** Java's collections take any `Object` in these, where Kotlin's take an element, key or value. */
export const TAKES_OBJECT_IN_JAVA: ReadonlySet<string> = new Set([
  "contains",
  "containsAll",
  "containsKey",
  "containsValue",
  "get",
  "getOrDefault",
  "indexOf",
  "lastIndexOf",
  "remove",
  "removeAll",
  "retainAll",
]);
