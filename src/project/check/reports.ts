/** Reports that do not come straight from one analysis. */
import type { Diagnostic, FileReport, QuotedSource, ReportedSkip } from "../../report/data.ts";

export function emptyReport(file: string): FileReport {
  const counts = { callCount: 0, checkedCallCount: 0 };
  return { file, diagnostics: [], calls: [], signatures: [], skipped: [], ...counts, missingPackages: [], sources: [] };
}

export function skippedFile(file: string, why: Pick<ReportedSkip, "cause" | "reason" | "stack">): FileReport {
  return { ...emptyReport(file), skipped: [{ file, line: 1, column: 1, endLine: 1, endColumn: 1, ...why }] };
}

/** The report, with those diagnostics of the other that it lacks. */
export function merged(report: FileReport, other: Pick<FileReport, "diagnostics" | "sources">): FileReport {
  const known = new Set(report.diagnostics.map(identityOf));
  const diagnostics = [...report.diagnostics, ...other.diagnostics.filter((each) => !known.has(identityOf(each)))];
  diagnostics.sort((first, second) => first.line - second.line || first.column - second.column);
  return { ...report, diagnostics, sources: mergedSources([...report.sources, ...other.sources]) };
}

export function allUnconfirmed(report: FileReport, unconfirmed: string): FileReport {
  const diagnostics = report.diagnostics.map(
    (each): Diagnostic => (each.severity === "note" ? each : { ...each, severity: "note", unconfirmed }),
  );
  return { ...report, diagnostics };
}

function identityOf({ line, column, code, message }: Diagnostic): string {
  return `${line} ${column} ${code} ${message}`;
}

function mergedSources(sources: readonly QuotedSource[]): QuotedSource[] {
  const byFile = new Map<string, QuotedSource["lines"]>();
  for (const { file, lines } of sources) byFile.set(file, { ...byFile.get(file), ...lines });
  return [...byFile].map(([file, lines]) => ({ file, lines }));
}
