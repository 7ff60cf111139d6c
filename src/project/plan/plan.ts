/** What a run will read and check, as plain data that each thread can be given. */
import type { AnalysisOptions } from "../../analysis/outcome.ts";
import type { StoredFile } from "../files/stored-file.ts";
import type { LoggedError } from "../log/parse.ts";
import type { FileOutline } from "../name-table.ts";

export type Question = NonNullable<AnalysisOptions["questions"]>[number];

/** Files that may refer to one another. */
export interface Workspace {
  /** Absolute. Absent for a standalone program, which has no modules. */
  readonly root: string | undefined;
  readonly files: readonly StoredFile[];
  readonly buildFiles: readonly string[];
  /** In the order of `files`, once they have been scanned. */
  readonly outlines?: readonly FileOutline[] | undefined;
}

/** What is wanted of one file. */
export interface Wanted {
  /** All of its findings, where `questions` and `logged` ask only about some lines. */
  readonly isWhole: boolean;
  /** The user named the file itself, and so is shown unconfirmed findings. */
  readonly isNamed: boolean;
  readonly questions: readonly Question[];
  readonly logged: readonly LoggedError[];
}

export interface Task extends Wanted {
  /** An index into the plan's workspaces. */
  readonly workspace: number;
  readonly file: StoredFile;
}

export interface Plan {
  readonly workspaces: readonly Workspace[];
  /** Those of one workspace are adjacent, in order of path. */
  readonly tasks: readonly Task[];
  readonly classPath: readonly string[];
  readonly analysis: Omit<AnalysisOptions, "questions">;
}
