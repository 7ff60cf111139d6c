/** The libraries that every Kotlin program on the JVM sees: kotlin-stdlib, the JDK and JetBrains' annotations. */
import { assetPath } from "../syntax/assets.ts";
import { provideBuiltinClasses } from "../types/builtins.ts";
import { heldFileSource } from "./bytes.ts";
import { INDEX_FILE } from "./index/format.ts";
import { IndexStore } from "./index/reader.ts";
import { Library } from "./symbols/library.ts";

let bundled: Library | undefined;

/** Call it before any work on types: it is what tells them `Any` and `Nothing`. */
export function bundledLibrary(): Library {
  if (!bundled) {
    const library = new Library(new IndexStore(heldFileSource(assetPath(INDEX_FILE))));
    provideBuiltinClasses((id) => library.findClass(id));
    bundled = library;
  }
  return bundled;
}
