/** A fix as its title and a diff. */
import type { FileReport, ReportedFix } from "../data.ts";
import { commonEnds, type Hunk, hunksOf } from "../hunks.ts";
import { visible } from "../visible.ts";
import { type Cells, marginFor, SourceLine } from "./cells.ts";
import { INDENT, paragraph } from "./prose.ts";
import type { Theme } from "./theme.ts";

/** The cells that ` - ` takes. */
const SIGN_WIDTH = 3;

interface ChangedLine {
  readonly number: number;
  readonly sign: "-" | "+";
  readonly source: SourceLine;
  /** The part that differs from the line's counterpart. */
  readonly change: Cells;
}

export function fixRows(fix: ReportedFix, report: FileReport, theme: Theme): string[] {
  const hunks = hunksOf(fix, report);
  const numberWidth = Math.max(
    ...hunks.map(({ line, removed, added }) => `${line + Math.max(removed.length, added.length) - 1}`.length),
  );
  return [
    ...paragraph("fix:", fix.title, theme, (lead) => theme.strong(theme.added(lead))),
    ...hunks.flatMap((hunk, index) => [
      ...(hunk.file === (hunks[index - 1]?.file ?? report.file) ? [] : [INDENT + theme.faint(`in ${visible(hunk.file)}`)]),
      ...hunkRows(hunk, numberWidth, theme),
    ]),
  ];
}

function hunkRows(hunk: Hunk, numberWidth: number, theme: Theme): string[] {
  const lines = [
    ...changedLines("-", hunk.line, hunk.removed, hunk.added),
    ...changedLines("+", hunk.line, hunk.added, hunk.removed),
  ];
  const room = theme.width - INDENT.length - numberWidth - SIGN_WIDTH;
  const margin = marginFor(
    lines.map(({ source }) => source),
    room,
  );
  // A line and its counterpart are cut at the same place, so that they can be compared.
  const windowOf = ({ number, source, change }: ChangedLine): Cells =>
    lines
      .filter((other) => other.number === number && hunk.removed.length === hunk.added.length)
      .map((other) => other.source.windowOn(other.change, margin, room))
      .reduce((furthest, window) => (window.start > furthest.start ? window : furthest), source.windowOn(change, margin, room));
  return lines.map((line) => {
    const { number, sign, source, change } = line;
    const text = source.show(windowOf(line), { ...change, paint: theme.strong });
    const paint = sign === "-" ? theme.removed : theme.added;
    return `${INDENT}${theme.faint(String(number).padStart(numberWidth))} ${paint(`${sign} ${text}`.trimEnd())}`;
  });
}

function changedLines(sign: "-" | "+", first: number, texts: readonly string[], counterparts: readonly string[]): ChangedLine[] {
  return texts.map((text, index) => {
    const source = new SourceLine(text);
    const { leading, trailing } = commonEnds(text, texts.length === counterparts.length ? (counterparts[index] ?? "") : "");
    const change = { start: source.cellAt(leading + 1), end: source.cellAt(text.length - trailing + 1) };
    return { number: first + index, sign, source, change };
  });
}
