/** Packages that belong to a library, and that the sources add to: to reach its internals, or to need no import. */
import type { FileScope } from "./file-scope.ts";

/** The roots of the libraries that projects most often put declarations of their own into. */
const LIBRARY_ROOT =
  /^(androidx?|kotlinx|org\.gradle|org\.jetbrains\.\w+|org\.springframework|io\.ktor|com\.(android|google|intellij))(?=\.|$)/;

/** Whether the sources declare a part of the package, and the rest is in a library that we lack. */
export function isPartlySeen(packageName: string, file: FileScope): boolean {
  const { sources, library } = file.program;
  if (!sources.hasPackage(packageName) || library.hasPackage(packageName)) return false;
  const root = LIBRARY_ROOT.exec(packageName)?.[0];
  return (root !== undefined && !file.packageName.startsWith(root)) || importsUnseenFunction(packageName, file);
}

/** A missing class proves nothing, since builds generate classes such as `R` into the project's own packages. */
function importsUnseenFunction(packageName: string, { syntax, provider }: FileScope): boolean {
  return syntax.imports.some(({ path, isStar }) => {
    const name = path.at(-1) ?? "";
    if (isStar || !/^\p{Ll}/u.test(name) || path.slice(0, -1).join(".") !== packageName) return false;
    return provider.findCallables(packageName, name).length === 0 && !provider.findUnknown(packageName, name);
  });
}
