/** Turns what the analysis gives into plain data, keeping the source lines that the formats will show. */
import type { FileOutcome } from "../analysis/outcome.ts";
import type { Explanation, Fix, Step, TraceNode } from "../explain/explanation.ts";
import { type SourceFile, type Span, textOf } from "../syntax/source.ts";
import type { Diagnostic, FileReport, Location, QuotedSource, ReportedFix, ReportedStep, ReportedTrace } from "./data.ts";

/** An excerpt shows a span of more lines than this by its first line alone. */
export const MAX_QUOTED_LINES = 4;

export function toFileReport(outcome: FileOutcome): FileReport {
  const quoter = new Quoter();
  if (outcome.calls.length > 0) quoter.keep(outcome.file, 1, outcome.file.lineStarts.length);
  return {
    file: outcome.file.path,
    diagnostics: outcome.explanations.map((explanation) => toDiagnostic(explanation, quoter)),
    calls: outcome.calls.map(({ span, name, typeArguments, type }) => ({
      ...locationOf(span),
      name,
      typeArguments,
      type: type ?? null,
    })),
    signatures: outcome.signatures.map(({ span, ...signature }) => ({ ...quoter.excerpt(span), ...signature })),
    skipped: outcome.skipped.map(({ span, ...part }) => ({ ...quoter.excerpt(span), ...part })),
    callCount: outcome.callCount,
    checkedCallCount: outcome.checkedCallCount,
    missingPackages: [...outcome.missingPackages].map(([name, calls]) => ({ name, calls })),
    sources: quoter.sources(),
  };
}

export function locationOf(span: Span): Location {
  const start = span.file.positionAt(span.start);
  const end = span.file.positionAt(span.end);
  return { file: span.file.path, line: start.line, column: start.column, endLine: end.line, endColumn: end.column };
}

function toDiagnostic(explanation: Explanation, quoter: Quoter): Diagnostic {
  return {
    code: explanation.code,
    severity: explanation.severity,
    ...quoter.excerpt(explanation.span),
    message: explanation.message,
    label: explanation.label,
    labels: explanation.otherLabels.map(({ text, span }) => ({ text, location: quoter.excerpt(span) })),
    steps: explanation.steps.map(toStep),
    counterexample: explanation.counterexample,
    help: explanation.help?.length ? explanation.help : undefined,
    unconfirmed: explanation.unconfirmed,
    accountsFor: explanation.accountsFor,
    fixes: explanation.fixes.map((fix) => toFix(fix, quoter)),
    followsFrom: explanation.followsFrom && locationOf(explanation.followsFrom),
    trace: explanation.trace?.map(toTrace),
  };
}

function toStep({ text, span }: Step): ReportedStep {
  return { text, location: span ? locationOf(span) : null };
}

function toTrace(node: TraceNode): ReportedTrace {
  return { ...toStep(node), children: node.children.map(toTrace) };
}

function toFix({ title, edits }: Fix, quoter: Quoter): ReportedFix {
  return { title, edits: edits.map(({ span, text }) => ({ ...quoter.whole(span), text })) };
}

/** Locates spans, and remembers their lines. */
class Quoter {
  private readonly linesByPath = new Map<string, Record<number, string>>();

  /** Keeps the line after too: an excerpt shows a gap of one line rather than mark it. */
  excerpt(span: Span): Location {
    const location = locationOf(span);
    this.keep(span.file, location.line, Math.min(location.endLine, location.line + MAX_QUOTED_LINES - 1) + 1);
    return location;
  }

  whole(span: Span): Location {
    const location = locationOf(span);
    this.keep(span.file, location.line, location.endLine);
    return location;
  }

  keep(file: SourceFile, first: number, last: number): void {
    const lines = this.linesByPath.get(file.path) ?? {};
    this.linesByPath.set(file.path, lines);
    for (let line = first; line <= Math.min(last, file.lineStarts.length); line++) lines[line] = textOf(file.lineSpan(line));
  }

  sources(): QuotedSource[] {
    return [...this.linesByPath].map(([file, lines]) => ({ file, lines }));
  }
}
