/** What a run is asked to do, and what it gives back. */
import type { AnalysisOptions } from "../analysis/outcome.ts";
import type { FileReport } from "../report/data.ts";

/** A file or a folder as the user spelled it, and perhaps a place in the file to explain. */
export interface Target {
  readonly path: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

export interface StandardInput {
  /** The path that the text stands in for. It is checked, at the lines of any target with the same path. */
  readonly name: string;
  /** Bytes are decoded as a file's are. */
  readonly content: string | Uint8Array;
}

export interface RunRequest {
  /** The working folder, against which every path is resolved. By default, that of the process. */
  readonly cwd?: string | undefined;
  /** With none, and no `stdin`, the working folder. With `staged` or `log` they narrow what is reported. */
  readonly targets: readonly Target[];
  readonly stdin?: StandardInput | undefined;
  readonly standalone?: boolean | undefined;
  readonly staged?: boolean | undefined;
  /** The content of a compiler log, whose errors are to be explained. */
  readonly log?: string | Uint8Array | undefined;
  /** As given: each a jar, a class folder, several joined by the system's separator, or `@file`. */
  readonly classPath?: readonly string[] | undefined;
  /** Patterns as in `.gitignore`, relative to the working folder. */
  readonly exclude?: readonly string[] | undefined;
  /** A configuration file; `false` for none. By default, the nearest `kt-explain.json`. */
  readonly config?: string | false | undefined;
  /** A file of findings not to report. */
  readonly baseline?: string | undefined;
  /** A file in which to record the findings, in place of reporting them. */
  readonly writeBaseline?: string | undefined;
  /** `false` neither reads nor writes the cache. */
  readonly cache?: boolean | undefined;
  /** How many threads analyse. By default, chosen from the size of the run. */
  readonly jobs?: number | undefined;
  readonly analysis?: Omit<AnalysisOptions, "questions"> | undefined;
  readonly onProgress?: ((filesDone: number, fileCount: number) => void) | undefined;
  readonly onWarning?: ((message: string) => void) | undefined;
}

export interface UnreadableInput {
  readonly path: string;
  /** Completes "cannot read PATH: ". */
  readonly reason: string;
}

export interface RunResult {
  /**
   * One for each file checked, in order of path, with severities and the baseline applied. Unconfirmed findings are left in
   * only for files that the user named.
   */
  readonly reports: readonly FileReport[];
  /** Absolute: the top of the git work tree, else the working folder. */
  readonly repositoryRoot: string;
  readonly unreadable: readonly UnreadableInput[];
  /** How many findings the baseline holds back, or were written to it. */
  readonly baselined: number;
}

/** The run cannot start, for a reason that the user can mend. The message says which. */
export class InputError extends Error {}
