/** The user's jars and class folders, on top of the bundled library. */
import type { SymbolProvider } from "../symbols/model.ts";
import { bundledLibrary } from "./bundled.ts";
import type { Warn } from "./classpath/entry.ts";
import { ClassPathStore } from "./classpath/store.ts";
import { Library } from "./symbols/library.ts";

/** The Kotlin modules whose functions the bundled index already has, under the names of all their versions. */
const STANDARD_LIBRARY_MODULE = /(^|[_:])kotlin-(runtime|stdlib(-common|-jdk[78]|-jre[78])?)$/;

/**
 * Everything that the bundled library and the entries declare. `warn` hears once of each entry that cannot be opened, and
 * of each damaged file inside one when a name first needs it.
 */
export function openClassPath(entries: readonly string[], warn: Warn): SymbolProvider {
  if (entries.length === 0) return bundledLibrary();
  const said = new Set<string>();
  const warnOnce = (message: string): void => {
    if (!said.has(message)) warn(message);
    said.add(message);
  };
  return new Library(new ClassPathStore(entries, warnOnce, (name) => STANDARD_LIBRARY_MODULE.test(name)), bundledLibrary());
}
