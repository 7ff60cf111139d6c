/** One explanation in the terminal: headline, excerpt, steps, counterexample, fixes and help. */
import type { Diagnostic, FileReport, Location, ReportedStep } from "../data.ts";
import { counterexampleText } from "../plain-text.ts";
import { visible } from "../visible.ts";
import { widthOf } from "./cells.ts";
import { excerpt, type Mark } from "./excerpt.ts";
import { fixRows } from "./fix.ts";
import { INDENT, paragraph, wrap } from "./prose.ts";
import type { Theme } from "./theme.ts";
import { traceRows } from "./trace.ts";

export function diagnosticRows(
  diagnostic: Diagnostic,
  consequences: readonly Diagnostic[],
  report: FileReport,
  theme: Theme,
): string[] {
  const { counterexample, unconfirmed, trace } = diagnostic;
  const blocks = [
    [...headlineRows(diagnostic, theme), ...excerpt(marksOf(diagnostic, theme), report, theme)],
    trace?.length ? traceRows(trace, diagnostic.file, theme) : stepRows(diagnostic, theme),
    counterexample ? paragraph("", counterexampleText(counterexample), theme) : [],
    consequences.flatMap((consequence) => consequenceRows(consequence, diagnostic, theme)),
    unconfirmed ? paragraph("unconfirmed:", unconfirmed, theme, theme.severity.warning) : [],
    ...diagnostic.fixes.map((fix) => fixRows(fix, report, theme)),
    (diagnostic.help ?? []).flatMap((advice) => paragraph("help:", advice, theme, theme.severity.note)),
  ];
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index === 0 ? block : ["", ...block]));
}

function headlineRows({ severity, code, message }: Diagnostic, theme: Theme): string[] {
  const lead = `${severity}[${visible(code)}]:`;
  const [first, ...others] = wrap(message, theme.width - INDENT.length, theme.width - widthOf(lead) - 1);
  return [
    theme.severity[severity](lead) + (first ? ` ${theme.strong(first)}` : ""),
    ...others.map((line) => INDENT + theme.strong(line)),
  ];
}

function marksOf(diagnostic: Diagnostic, theme: Theme): Mark[] {
  return [
    { location: diagnostic, symbol: "^", text: diagnostic.label ?? "", paint: theme.severity[diagnostic.severity] },
    ...diagnostic.labels.map((label): Mark => ({ ...label, symbol: "-", paint: theme.secondary })),
  ];
}

function stepRows(diagnostic: Diagnostic, theme: Theme): string[] {
  const { steps } = diagnostic;
  const numberWidth = `${steps.length}.`.length;
  return steps.flatMap((step, index) =>
    paragraph(`${index + 1}.`.padStart(numberWidth), placed(step, diagnostic), theme, theme.strong),
  );
}

/** A step about a line that the excerpt does not mark says where that is. */
function placed({ text, location }: ReportedStep, diagnostic: Diagnostic): string {
  if (!location) return text;
  const marked: Location[] = [diagnostic, ...diagnostic.labels.map((label) => label.location)];
  if (marked.some(({ file, line, endLine }) => file === location.file && line <= location.line && location.line <= endLine))
    return text;
  const place = location.file === diagnostic.file ? `line ${location.line}` : `${location.file}:${location.line}`;
  return text.includes(place) ? text : text.replace(/[.:]?$/, (stop) => ` (${place})${stop}`);
}

/** Of two declarations that conflict, each is an error, and the excerpt has shown both. */
function consequenceRows({ line, column, code, message }: Diagnostic, cause: Diagnostic, theme: Theme): string[] {
  const isOtherHalf = code === cause.code && line !== cause.line && cause.labels.some(({ location }) => location.line === line);
  const isRepeat = isOtherHalf || (code === cause.code && message === cause.message);
  const where = line === cause.line ? `column ${column}` : `line ${line}`;
  const text = isRepeat ? `${where} gets the same error` : `line ${line} follows from this: ${message} [${code}]`;
  return paragraph("also:", text, theme, theme.strong);
}
