/** Source lines in a gutter, with marks under them, from one file or several. */
import { type FileReport, type Location, MAX_QUOTED_LINES, quotedLine } from "../data.ts";
import { placeOf } from "../short.ts";
import { visible } from "../visible.ts";
import { type Cells, marginFor, SourceLine } from "./cells.ts";
import type { Paint, Theme } from "./theme.ts";
import { type Underline, underlineRows } from "./underlines.ts";

/** The cells that ` │ ` takes. */
const RULE_WIDTH = 3;

export interface Mark {
  readonly location: Location;
  readonly symbol: "^" | "-";
  readonly text: string;
  readonly paint: Paint;
}

interface Section {
  readonly file: string;
  readonly heading: string;
  readonly lines: readonly number[];
  readonly marks: readonly Mark[];
}

/** The lines that the marks touch. Each file is headed by the place of its first mark. */
export function excerpt(marks: readonly Mark[], report: FileReport, theme: Theme): string[] {
  const sections = [...groupedBy(marks, (mark) => mark.location.file)].map(([file, inFile]) => ({
    file,
    heading: placeOf(inFile[0].location),
    lines: linesAround(inFile),
    marks: inFile,
  }));
  return new ExcerptWriter(report, theme, sections).rows();
}

/** The given lines of the reported file, marked. */
export function listing(
  marks: readonly Mark[],
  report: FileReport,
  theme: Theme,
  lines: readonly number[] = linesAround(marks),
): string[] {
  return new ExcerptWriter(report, theme, [{ file: report.file, heading: visible(report.file), lines, marks }]).rows();
}

/** A long span shows its first line only. A gap of one line is filled, since marking it would take a line too. */
function linesAround(marks: readonly Mark[]): number[] {
  const lines = new Set<number>();
  for (const { location } of marks) {
    const last = location.endLine - location.line < MAX_QUOTED_LINES ? location.endLine : location.line;
    for (let line = location.line; line <= last; line++) lines.add(line);
  }
  const gaps = [...lines].filter((line) => lines.has(line + 2)).map((line) => line + 1);
  return [...new Set([...lines, ...gaps])].sort((a, b) => a - b);
}

class ExcerptWriter {
  private readonly numberWidth: number;
  private readonly room: number;

  constructor(
    private readonly report: FileReport,
    private readonly theme: Theme,
    private readonly sections: readonly Section[],
  ) {
    this.numberWidth = Math.max(...sections.map(({ lines }) => String(lines.at(-1) ?? 0).length));
    this.room = theme.width - this.numberWidth - RULE_WIDTH;
  }

  rows(): string[] {
    return this.sections.flatMap((section, index) => [
      ...(index === 0 ? [] : [this.row("│")]),
      this.row(index === 0 ? "┌─" : "├─", section.heading),
      this.row("│"),
      ...this.sectionRows(section),
    ]);
  }

  private sectionRows({ file, lines, marks }: Section): string[] {
    const shown = lines.map((number) => ({ number, source: new SourceLine(quotedLine(this.report, file, number) ?? "") }));
    const margin = marginFor(
      shown.map(({ source }) => source),
      this.room,
    );
    const marksByLine = groupedBy(marks, (mark) => mark.location.line);
    return shown.flatMap(({ number, source }, index) => [
      ...(index > 0 && lines[index - 1] !== number - 1 ? [this.row("·")] : []),
      ...this.lineRows(number, source, underlinesOf(marksByLine.get(number) ?? [], source), margin),
    ]);
  }

  /** A line too long for the terminal is shown once for each stretch of it that is marked. */
  private lineRows(number: number, source: SourceLine, underlines: readonly Underline[], margin: number): string[] {
    const rows: string[] = [];
    let remaining = underlines;
    do {
      const window = source.windowOn(this.focusOf(remaining), margin, this.room);
      const isInside = (underline: Underline, index: number): boolean =>
        index === 0 || underline.end < window.end || source.width <= window.end;
      const inside = remaining.filter(isInside).map((underline) => seenThrough(window, underline));
      remaining = remaining.filter((underline, index) => !isInside(underline, index));
      rows.push(this.row("│", source.show(window), number), ...underlineRows(inside, this.room).map((row) => this.row("│", row)));
    } while (remaining.length > 0);
    return rows;
  }

  /** From the first underline to the last that can share a window with it. */
  private focusOf([first, ...others]: readonly Underline[]): Cells {
    if (!first) return { start: 0, end: 0 };
    const near = others.filter((other) => other.end - first.start <= this.room / 2);
    return { start: first.start, end: Math.max(first.end, ...near.map((other) => other.end)) };
  }

  private row(rule: string, text: string = "", number?: number): string {
    const gutter = this.theme.faint(`${String(number ?? "").padStart(this.numberWidth)} ${rule}`);
    return text === "" ? gutter : `${gutter} ${text}`;
  }
}

/** From left to right. Marks of the same cells share an underline, and a mark that runs on is underlined to the line's end. */
function underlinesOf(marks: readonly Mark[], source: SourceLine): Underline[] {
  const underlines = marks.map(({ location, ...look }) => {
    const start = source.cellAt(location.column);
    const end = location.endLine > location.line ? source.width : source.cellAt(location.endColumn);
    return { ...look, start, end: Math.max(end, start + 1) };
  });
  return [...groupedBy(underlines, ({ start, end }) => `${start}-${end}`).values()]
    .map((same) => ({ ...same[0], text: [...new Set(same.map(({ text }) => text))].filter((text) => text !== "").join("\n") }))
    .sort((a, b) => a.start - b.start);
}

function seenThrough(window: Cells, underline: Underline): Underline {
  const start = Math.min(Math.max(underline.start, window.start), window.end - 1) - window.start;
  return { ...underline, start, end: Math.max(Math.min(underline.end, window.end) - window.start, start + 1) };
}

function groupedBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
