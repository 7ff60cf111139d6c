/** The findings of a run as one list, in the forms that CI hosts need. */
import { createHash } from "node:crypto";
import { type Diagnostic, type FileReport, quotedLine, type Severity } from "./data.ts";

export interface Finding {
  readonly diagnostic: Diagnostic;
  readonly report: FileReport;
}

/** Turns a path as reported into one relative to the repository's root. */
export type RepositoryPath = (file: string) => string;

const URGENCY: Readonly<Record<Severity, number>> = { error: 0, warning: 1, note: 2 };

export function findingsOf(files: readonly FileReport[]): Finding[] {
  return files.flatMap((report) => report.diagnostics.map((diagnostic) => ({ diagnostic, report })));
}

/** For a host that shows only so many: the gravest first, and causes before what follows from them. */
export function ranked(findings: readonly Finding[]): Finding[] {
  const rank = ({ diagnostic }: Finding): number => URGENCY[diagnostic.severity] * 2 + (diagnostic.followsFrom ? 1 : 0);
  return findings.toSorted((a, b) => rank(a) - rank(b));
}

/** Gives each finding an identity that survives moved lines: its file, its code, its line's text and its place among its like. */
export function fingerprinter(repositoryPath: RepositoryPath): (finding: Finding) => string {
  const occurrences = new Map<string, number>();
  return ({ diagnostic: { file, code, line }, report }) => {
    const key = JSON.stringify([repositoryPath(file), code, quotedLine(report, file, line)?.trim()]);
    const occurrence = (occurrences.get(key) ?? 0) + 1;
    occurrences.set(key, occurrence);
    return createHash("sha256").update(`${key}${occurrence}`).digest("hex");
  };
}
