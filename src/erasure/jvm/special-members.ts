/** The members of Kotlin's built-in types that are, on the JVM, a method of the JDK with another name or wider parameters. */
import { RENAMED_MEMBERS, TAKES_OBJECT_IN_JAVA } from "../../symbols/java/builtin-members.ts";
import { javaIdOf } from "../../symbols/java/mapped-types.ts";
import type { Member } from "../../symbols/members.ts";
import type { CallableSymbol, ClassSymbol } from "../../symbols/model.ts";
import { allSupertypes } from "../../types/supertypes.ts";

const RENAMED = [
  ...RENAMED_MEMBERS,
  ...["name", "ordinal"].map((name) => ({ classId: "kotlin/Enum", kotlinName: name, javaName: name })),
];

export const SPECIAL_NAMES: ReadonlySet<string> = new Set([
  ...RENAMED_MEMBERS.map((one) => one.kotlinName),
  ...TAKES_OBJECT_IN_JAVA,
]);

/** `List`, `Number`, `Throwable`: there is no such class at run time, only the Java one that it is mapped to. */
export function isMappedClass(symbol: ClassSymbol | undefined): boolean {
  return symbol !== undefined && javaIdOf(symbol.id) !== undefined;
}

/** `keySet` for the `keys` of `Map`. */
export function javaNameOfBuiltin({ owner, name }: CallableSymbol): string | undefined {
  if (!owner || !isMappedClass(owner)) return undefined;
  const isAncestor = (id: string): boolean => [...allSupertypes(owner).keys()].some((ancestor) => ancestor.id === id);
  return RENAMED.find(({ kotlinName, classId }) => kotlinName === name && isAncestor(classId))?.javaName;
}

export function builtinsCompilingTo(method: string): string[] {
  return RENAMED.filter(({ javaName }) => javaName === method).map(({ kotlinName }) => kotlinName);
}

/** The special built-in member that this one is or overrides. */
export function specialBaseOf({ symbol, overridden }: Member): CallableSymbol | undefined {
  if (!SPECIAL_NAMES.has(symbol.name)) return undefined;
  return [symbol, ...overridden].find((base) => javaNameOfBuiltin(base) !== undefined || takesAnyObject(base));
}

/** `List.get` shares a name with `Map.get`, but takes an index. */
function takesAnyObject(symbol: CallableSymbol): boolean {
  const first = symbol.kind === "function" ? symbol.parameters[0]?.type : undefined;
  return isMappedClass(symbol.owner) && TAKES_OBJECT_IN_JAVA.has(symbol.name) && first?.kind === "parameter";
}
