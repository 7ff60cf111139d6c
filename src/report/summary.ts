/** What a run amounts to: its counts, and the one line that ends it. */
import type { FileReport, MissingPackage, Severity } from "./data.ts";
import { visible } from "./visible.ts";

/** The summary line names this many of the missing packages. */
const MAX_NAMED_PACKAGES = 3;

export interface Summary {
  readonly files: number;
  readonly errors: number;
  readonly warnings: number;
  readonly notes: number;
  readonly calls: number;
  readonly callsChecked: number;
  /** Parts of files that did not parse, passed a limit or met a fault. */
  readonly skippedParts: number;
  /** The costliest first. */
  readonly missingPackages: readonly MissingPackage[];
}

export function summarise(files: readonly FileReport[]): Summary {
  const total = (count: (file: FileReport) => number): number => files.reduce((sum, file) => sum + count(file), 0);
  const withSeverity = (severity: Severity): number =>
    total((file) => file.diagnostics.filter((diagnostic) => diagnostic.severity === severity).length);
  return {
    files: files.length,
    errors: withSeverity("error"),
    warnings: withSeverity("warning"),
    notes: withSeverity("note"),
    calls: total((file) => file.callCount),
    callsChecked: total((file) => file.checkedCallCount),
    skippedParts: total((file) => file.skipped.length),
    missingPackages: missingPackagesOf(files),
  };
}

function missingPackagesOf(files: readonly FileReport[]): MissingPackage[] {
  const costs = new Map<string, number>();
  for (const { name, calls } of files.flatMap((file) => file.missingPackages)) costs.set(name, (costs.get(name) ?? 0) + calls);
  return [...costs].map(([name, calls]) => ({ name, calls })).sort((a, b) => b.calls - a.calls || (a.name < b.name ? -1 : 1));
}

/** `setAside` says what was found and is not shown, such as "3 in the baseline". */
export function summaryLine(summary: Summary, setAside: readonly string[] = []): string {
  if (summary.files === 0) return "No Kotlin files to check.";
  const aside = setAside.length > 0 ? ` (${setAside.join(", ")})` : "";
  const skipped = summary.skippedParts > 0 ? [`${counted(summary.skippedParts, "part")} skipped`] : [];
  return `${[`${counted(summary.files, "file")}: ${findings(summary)}${aside}`, ...skipped, ...coverage(summary)].join("; ")}.`;
}

function findings({ errors, warnings, notes }: Summary): string {
  const parts = [errors > 0 ? counted(errors, "error") : "no errors"];
  if (warnings > 0) parts.push(counted(warnings, "warning"));
  if (notes > 0) parts.push(counted(notes, "note"));
  return parts.join(", ");
}

function coverage({ calls, callsChecked, missingPackages }: Summary): string[] {
  if (calls === 0) return [];
  if (callsChecked === calls) return [`${calls > 1 ? "all " : ""}${counted(calls, "call")} checked`];
  const named = missingPackages.slice(0, MAX_NAMED_PACKAGES).map(({ name, calls }) => `${visible(name)} (${grouped(calls)})`);
  if (missingPackages.length > named.length) named.push(`${missingPackages.length - named.length} more`);
  const cause = named.length > 0 ? `, missing ${named.join(", ")}` : "";
  return [`${grouped(calls - callsChecked)} of ${counted(calls, "call")} not checked${cause}`];
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** `toLocaleString` would load the locale data, which a short run cannot afford. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
