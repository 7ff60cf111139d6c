/** What analysing one file gives. */
import type { Explanation } from "../explain/explanation.ts";
import type { SourceFile, Span } from "../syntax/source.ts";

export interface AnalysisOptions {
  /** List every call written with a name. */
  readonly calls?: boolean;
  readonly signatures?: boolean;
  /** Trying a fix takes as long as checking the file, which a warning is worth only in a file that the user named. */
  readonly fixesOnlyErrors?: boolean;
  /** Attach the whole derivation to each explanation. */
  readonly trace?: boolean;
  /** Explain what is on these lines, whether or not it compiles, and nothing else. */
  readonly questions?: readonly { readonly line: number; readonly column?: number | undefined }[];
}

export interface ListedCall {
  /** The callee's name. */
  readonly span: Span;
  readonly name: string;
  readonly typeArguments: readonly string[];
  /** Absent where the call was not checked. */
  readonly type: string | undefined;
}

export interface ListedSignature {
  /** The name of the Kotlin declaration that it comes from. */
  readonly span: Span;
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

/** A part of the file that did not parse, passed a limit, or met a fault of ours. */
export interface SkippedPart {
  readonly span: Span;
  readonly cause: "unparsed" | "limit" | "fault";
  /** Where a `RangeError` says that the stack ran out, `OUT_OF_STACK` of `syntax/limits.ts`. */
  readonly reason: string;
  /** For a fault, what a bug report needs. */
  readonly stack?: string | undefined;
}

export interface FileOutcome {
  readonly file: SourceFile;
  /** In source order, with `@Suppress` applied. Unconfirmed ones are included, as notes. */
  readonly explanations: readonly Explanation[];
  readonly calls: readonly ListedCall[];
  readonly signatures: readonly ListedSignature[];
  readonly skipped: readonly SkippedPart[];
  readonly callCount: number;
  readonly checkedCallCount: number;
  /** How many calls went unchecked for want of each package. */
  readonly missingPackages: ReadonlyMap<string, number>;
}
