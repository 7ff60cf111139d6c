/** A class path as users write it, to a list of jars and folders. */
import { readdirSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { comparePaths } from "../files/paths.ts";
import { InputError } from "../request.ts";
import { readText } from "./json-file.ts";

/** The result is absolute. A list that cannot be read is only warned of: it is often a file that the build has yet to write. */
export function expandClassPath(given: readonly string[], folder: string, warn: (message: string) => void): string[] {
  return given.flatMap((value) => {
    if (!value.startsWith("@")) return entriesIn(value, folder);
    const list = resolve(folder, value.slice(1));
    try {
      return entriesIn(readText(list, `the class path list ${value.slice(1)}`), dirname(list));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(error.message);
      return [];
    }
  });
}

function entriesIn(text: string, folder: string): string[] {
  return text
    .split("\n")
    .filter((line) => !line.trimStart().startsWith("#"))
    .flatMap((line) => line.split(delimiter))
    .map((entry) => entry.trim().replace(/^"|"$/g, ""))
    .filter((entry) => entry !== "")
    .flatMap((entry) => withWildcardExpanded(resolve(folder, entry)));
}

/** `lib/*` is every jar in `lib`, as for `java`. */
function withWildcardExpanded(path: string): string[] {
  if (!/^\*(\.jar)?$/.test(basename(path))) return [path];
  const folder = dirname(path);
  try {
    const jars = readdirSync(folder).filter((name) => /\.(jar|aar)$/i.test(name));
    return jars.sort(comparePaths).map((name) => join(folder, name));
  } catch {
    // Opening the folder as an entry tells the user what is wrong with it.
    return [folder];
  }
}
