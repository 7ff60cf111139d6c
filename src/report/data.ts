/** Results as plain data, which can cross a thread and rest in a cache. Every format is written from these. */
import type { Severity } from "../explain/explanation.ts";

export { MAX_QUOTED_LINES, toFileReport } from "./from-outcome.ts";
export type { Severity };

/** Lines and columns count from 1, columns in UTF-16 units. `endColumn` is exclusive. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface ReportedLabel {
  readonly text: string;
  readonly location: Location;
}

export interface ReportedStep {
  readonly text: string;
  readonly location: Location | null;
}

export interface ReportedEdit extends Location {
  readonly text: string;
}

export interface ReportedFix {
  readonly title: string;
  readonly edits: readonly ReportedEdit[];
}

export interface ReportedTrace extends ReportedStep {
  readonly children: readonly ReportedTrace[];
}

export interface Diagnostic extends Location {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** The words under the diagnostic's own location. */
  readonly label?: string | undefined;
  /** The other places that take part. */
  readonly labels: readonly ReportedLabel[];
  readonly steps: readonly ReportedStep[];
  readonly counterexample?: string | undefined;
  readonly help?: readonly string[] | undefined;
  /** What we could not see that might make the code right. */
  readonly unconfirmed?: string | undefined;
  /** On a note about an error that is not ours to report: kotlinc's name for that error. */
  readonly accountsFor?: string | undefined;
  readonly fixes: readonly ReportedFix[];
  /** The location of the diagnostic that caused this one. */
  readonly followsFrom?: Location | undefined;
  readonly trace?: readonly ReportedTrace[] | undefined;
}

/** Placed at the callee's name. */
export interface ReportedCall extends Location {
  readonly name: string;
  readonly typeArguments: readonly string[];
  /** Null where the call was not checked. */
  readonly type: string | null;
}

/** Placed at the name of the Kotlin declaration that it comes from. */
export interface ReportedSignature extends Location {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

export interface ReportedSkip extends Location {
  readonly cause: "unparsed" | "limit" | "fault";
  readonly reason: string;
  readonly stack?: string | undefined;
}

export interface MissingPackage {
  readonly name: string;
  /** How many calls went unchecked for want of it. */
  readonly calls: number;
}

/** Some lines of one file, by number, without their line breaks. */
export interface QuotedSource {
  readonly file: string;
  readonly lines: Readonly<Record<number, string>>;
}

export interface FileReport {
  readonly file: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly calls: readonly ReportedCall[];
  readonly signatures: readonly ReportedSignature[];
  readonly skipped: readonly ReportedSkip[];
  readonly callCount: number;
  readonly checkedCallCount: number;
  readonly missingPackages: readonly MissingPackage[];
  /** The lines that the rest points at, in this file and in others. */
  readonly sources: readonly QuotedSource[];
}

/** The text of a line that the report points at. */
export function quotedLine(report: FileReport, file: string, line: number): string | undefined {
  return report.sources.find((source) => source.file === file)?.lines[line];
}
