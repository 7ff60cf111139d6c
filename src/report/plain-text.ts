/** An explanation without its excerpt, for hosts that show the source themselves. */
import type { Diagnostic, FileReport, ReportedFix } from "./data.ts";
import { hunksOf } from "./hunks.ts";
import { headline } from "./short.ts";
import { visibleLines } from "./visible.ts";

const COUNTEREXAMPLE_LEAD = "If this compiled:";

export function plainExplanation(diagnostic: Diagnostic, report: FileReport): string {
  const paragraphs = [
    headline(diagnostic),
    diagnostic.steps.map((step, index) => `${index + 1}. ${step.text}`).join("\n"),
    diagnostic.counterexample ? counterexampleText(diagnostic.counterexample) : "",
    ...diagnostic.fixes.map((fix) => plainFix(fix, report)),
    (diagnostic.help ?? []).map((advice) => `help: ${advice}`).join("\n"),
  ];
  return visibleLines(paragraphs.filter((paragraph) => paragraph !== "").join("\n\n"));
}

/** A counterexample that does not open with a supposition of its own is given the usual one. */
export function counterexampleText(counterexample: string): string {
  return /^[A-Z]/.test(counterexample) ? counterexample : `${COUNTEREXAMPLE_LEAD} ${counterexample}`;
}

function plainFix(fix: ReportedFix, report: FileReport): string {
  const changes = hunksOf(fix, report).flatMap(({ file, line, removed, added }) => [
    ...(file === report.file ? [] : [`in ${file}`]),
    ...removed.map((text, index) => `${line + index} - ${text}`),
    ...added.map((text, index) => `${line + index} + ${text}`),
  ]);
  return [`fix: ${fix.title}`, ...changes].join("\n");
}
