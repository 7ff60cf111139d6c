/** What the user is told about one place. Every report format is written from this. */
import type { SourceFile, Span } from "../syntax/source.ts";

export type Severity = "error" | "warning" | "note";

/** A few words under a piece of source. */
export interface Label {
  readonly span: Span;
  readonly text: string;
}

/** One fact about the user's code. Code is set in backticks. */
export interface Step {
  readonly text: string;
  readonly span?: Span | undefined;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** The warnings that it may bring in, of which its title warns. */
  readonly tolerates?: readonly string[];
}

export interface TraceNode {
  readonly text: string;
  readonly span?: Span | undefined;
  readonly children: readonly TraceNode[];
}

export interface Explanation {
  /** kotlinc's name for the diagnostic, or `INFERRED_NOTHING`, `INFERENCE` or `NOT_CHECKED`. */
  readonly code: string;
  readonly severity: Severity;
  /** Starts on the line where kotlinc reports. */
  readonly span: Span;
  /** The headline: the cause, in the user's names. */
  readonly message: string;
  /** The words under `span`. */
  readonly label?: string | undefined;
  readonly otherLabels: readonly Label[];
  readonly steps: readonly Step[];
  readonly counterexample?: string | undefined;
  /** Advice that is not an edit. */
  readonly help?: readonly string[] | undefined;
  /** The best first. The analysis tries each, and passes on only those that hold. */
  readonly fixes: readonly Fix[];
  /** What we could not see that might make the code right. */
  readonly unconfirmed?: string | undefined;
  /** On a note about an error that is not ours to report, such as an unresolved member: kotlinc's name for that error. */
  readonly accountsFor?: string | undefined;
  /** It follows from another explanation, into which the terminal folds it. */
  readonly followsFrom?: Span | undefined;
  /** The whole derivation, where it was asked for. */
  readonly trace?: readonly TraceNode[] | undefined;
}

/** A line, and perhaps a column, that the user asks about. */
export interface Question {
  readonly file: SourceFile;
  readonly line: number;
  readonly column?: number | undefined;
}
