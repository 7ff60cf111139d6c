/** The classes that the language itself refers to. They are ordinary library classes, found by id on first use. */
import type { ClassType, TypeClass } from "./model.ts";

type ClassFinder = (id: string) => TypeClass | undefined;

let findClass: ClassFinder | undefined;
const plainTypes = new Map<string, ClassType>();

/** Called once, by the bundled library, which is the same for every program that a process analyses. */
export function provideBuiltinClasses(finder: ClassFinder): void {
  findClass = finder;
}

export function builtinClass(id: string): TypeClass {
  const found = findClass?.(id);
  if (!found) throw new Error(`the bundled library has no class ${id}`);
  return found;
}

/** The type of a class that has no type parameters, such as `kotlin/Int`. */
export function builtinType(id: string): ClassType {
  let type = plainTypes.get(id);
  if (!type) {
    type = plainType(id, false);
    plainTypes.set(id, type);
  }
  return type;
}

function plainType(id: string, nullable: boolean): ClassType {
  return { kind: "class", classifier: builtinClass(id), args: [], nullable, attributes: undefined };
}

function lazily(id: string, nullable = false): () => ClassType {
  let type: ClassType | undefined;
  return (): ClassType => {
    type ??= nullable ? plainType(id, true) : builtinType(id);
    return type;
  };
}

export const ANY = "kotlin/Any";
export const NOTHING = "kotlin/Nothing";
export const UNIT = "kotlin/Unit";
export const BOOLEAN = "kotlin/Boolean";
export const ARRAY = "kotlin/Array";

export const anyType: () => ClassType = lazily(ANY);
export const nullableAnyType: () => ClassType = lazily(ANY, true);
export const nothingType: () => ClassType = lazily(NOTHING);
export const nullType: () => ClassType = lazily(NOTHING, true);
export const unitType: () => ClassType = lazily(UNIT);
export const booleanType: () => ClassType = lazily(BOOLEAN);
export const intType: () => ClassType = lazily("kotlin/Int");
export const stringType: () => ClassType = lazily("kotlin/String");

/** The four families of function classes; each id is followed by the arity. */
export const FUNCTION_FAMILIES = {
  function: "kotlin/Function",
  suspend: "kotlin/coroutines/SuspendFunction",
  reflect: "kotlin/reflect/KFunction",
  reflectSuspend: "kotlin/reflect/KSuspendFunction",
} as const;

export type FunctionFamily = keyof typeof FUNCTION_FAMILIES;
