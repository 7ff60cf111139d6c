/** The report for people: each file's listings and explanations, with a blank line after each. */
import type { FileReport, ReportedSkip } from "../data.ts";
import { callType, placeOf, signatureText } from "../short.ts";
import { oneLine } from "../visible.ts";
import { diagnosticRows } from "./diagnostic.ts";
import { listing, type Mark } from "./excerpt.ts";
import { folded } from "./folding.ts";
import type { Theme } from "./theme.ts";

export function prettyReport(files: readonly FileReport[], theme: Theme): string {
  const blocks = files.flatMap((report) => [
    callRows(report, theme),
    signatureRows(report, theme),
    ...[...folded(report.diagnostics)].map(([cause, consequences]) => diagnosticRows(cause, consequences, report, theme)),
  ]);
  return blocks.map((rows) => (rows.length > 0 ? `${rows.join("\n")}\n\n` : "")).join("");
}

/** A part that was skipped, on one line. */
export function skippedLine(part: ReportedSkip, theme: Theme): string {
  return `${placeOf(part)}: ${theme.severity.warning("not checked:")} ${oneLine(part.reason)}`;
}

/** The whole source, with each call's types under its name. */
function callRows(report: FileReport, theme: Theme): string[] {
  if (report.calls.length === 0) return [];
  const marks = report.calls.map(
    (call): Mark => ({ location: call, symbol: "-", text: callType(call), paint: call.type === null ? theme.faint : theme.code }),
  );
  const lines = Object.values(report.sources.find((source) => source.file === report.file)?.lines ?? {});
  const count = lines.findLastIndex((line) => line.trim() !== "") + 1;
  return listing(
    marks,
    report,
    theme,
    Array.from({ length: count }, (_, index) => index + 1),
  );
}

function signatureRows(report: FileReport, theme: Theme): string[] {
  const marks = report.signatures.map(
    (signature): Mark => ({ location: signature, symbol: "-", text: signatureText(signature), paint: theme.code }),
  );
  return marks.length > 0 ? listing(marks, report, theme) : [];
}
