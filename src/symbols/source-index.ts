/** What the analysis asks about the user's files. `src/project` answers from disk, from git or from memory. */
import type { SourceFile } from "../syntax/source.ts";

/** `common` is shared multiplatform code; `other` is JS, Wasm or native. */
export type Platform = "jvm" | "common" | "other";

export interface Declarers {
  /** The nearest Kotlin and Java files that declare the name, the asking file included. */
  readonly files: readonly SourceFile[];
  /** It is unknown which of them is meant, if any: several other modules declare the name, or one that may be unrelated. */
  readonly isAmbiguous: boolean;
  /** The asking file is taken for a program of its own, but others of its package declare the name too. */
  readonly hidesOthers?: boolean;
}

export interface SourceIndex {
  /** The files are the whole program: nothing is missing but what is unresolved, and the JDK is the indexed one. */
  readonly isStandalone: boolean;
  /** Who declares this top-level name, as seen from `from`. The same path always gives the same `SourceFile`. */
  declarersOf(packageName: string, name: string, from: SourceFile): Declarers;
  /** Whether any file at all declares it. */
  isDeclared(packageName: string, name: string): boolean;
  /** At most `limit` other Kotlin files that have the name in their text, and so may use what `declarer` declares. */
  filesMentioning(name: string, declarer: SourceFile, limit: number): readonly SourceFile[];
  /** True also for a package that only holds other packages. */
  hasPackage(packageName: string): boolean;
  /** Every file of the package, each of which is read for it. */
  filesOf(packageName: string): readonly SourceFile[];
  platformOf(file: SourceFile): Platform;
  /** False in a source set such as `awtMain`, whose name does not tell which others it is built on. */
  hasKnownTargets(file: SourceFile): boolean;
  /** Whether the build of the file's module speaks of generating code, and none is there. */
  lacksGeneratedSources(file: SourceFile): boolean;
  /** Whether `from` may see what is `internal` in `file`. */
  inSameModule(file: SourceFile, from: SourceFile): boolean;
  /** Whether `from` is compiled with `file` or against it, provided that its module depends on that of `file`. */
  isSurelyInSight(file: SourceFile, from: SourceFile): boolean;
  /** Whether the two are certainly compiled together, so that their declarations can conflict. */
  compiledTogether(first: SourceFile, second: SourceFile): boolean;
}
