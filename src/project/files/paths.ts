/** Paths, in the spellings that the rest of the layer needs. */
import { realpathSync, type Stats, statSync } from "node:fs";
import { dirname, relative, sep } from "node:path";

/** With `/` on every system. */
export function relativePath(base: string, path: string): string {
  const spelled = isWithin(base, path) ? path.slice(withSeparator(base).length) : relative(base, path);
  return sep === "/" ? spelled : spelled.replaceAll(sep, "/");
}

/** Both paths are absolute. A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(withSeparator(folder));
}

function withSeparator(folder: string): string {
  return folder.endsWith(sep) ? folder : folder + sep;
}

/** The folder and all above it, nearest first. */
export function upwardsFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)];
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The path without symbolic links; as it is, if it leads nowhere. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export function isKotlinPath(path: string): boolean {
  return path.endsWith(".kt") || path.endsWith(".kts");
}

export function isSourcePath(path: string): boolean {
  return isKotlinPath(path) || path.endsWith(".java");
}

/** By UTF-16 unit, so that the order is the same in every locale. */
export function comparePaths(first: string, second: string): number {
  return first < second ? -1 : first > second ? 1 : 0;
}

const REASON_OF_ERROR: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  EROFS: "the file system is read-only",
};

/** Why a file could not be read or written, in a few words. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return ("code" in error && REASON_OF_ERROR[String(error.code)]) || error.message;
}
