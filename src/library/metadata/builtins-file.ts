/** Reads a `.kotlin_builtins` file: the declarations of one package that have no class file, such as `Int` and `List`. */
import { readClass, readTopLevel } from "./containers.ts";
import { afterVersion, Message, required } from "./message.ts";
import type { KotlinClass, KotlinTopLevel } from "./model.ts";
import { builtinsNames } from "./names.ts";

const FRAGMENT = { strings: 1, qualifiedNames: 2, package: 3, class: 4 } as const;

export interface Builtins {
  readonly classes: readonly KotlinClass[];
  readonly topLevel: readonly KotlinTopLevel[];
}

export function readBuiltinsFile(bytes: Uint8Array): Builtins {
  const fragment = new Message(afterVersion(bytes).rest);
  const names = builtinsNames(
    required(fragment.message(FRAGMENT.strings), "a string table"),
    required(fragment.message(FRAGMENT.qualifiedNames), "a table of names"),
  );
  return {
    classes: fragment.messages(FRAGMENT.class).flatMap((message) => readClass(message, names) ?? []),
    topLevel: fragment.messages(FRAGMENT.package).flatMap((message) => readTopLevel(message, names)),
  };
}
