/** Text measured in terminal cells, where a tab, a wide character or an accent is not one cell. */
import { eastAsianWidth } from "get-east-asian-width";
import { visible } from "../visible.ts";

const TAB_WIDTH = 4;
const ELLIPSIS = "…";
const PRINTABLE_ASCII = /^[ -~]*$/;
/** What a terminal draws as one: a flag, an emoji with its modifiers and all that is joined to it, or any other character. */
const GLYPH = /\p{RI}{2}|\p{ExtPict}(?:\ufe0f|\p{EMod}|\u200d\p{ExtPict})*|./gsu;
const TAKES_NO_CELL = /^[\p{Mn}\p{Me}\p{Cf}]/u;

export function widthOf(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  return glyphsOf(text).reduce((width, glyph) => width + glyphWidth(glyph), 0);
}

export function glyphsOf(text: string): string[] {
  return PRINTABLE_ASCII.test(text) ? text.split("") : (text.match(GLYPH) ?? []);
}

function glyphWidth(glyph: string): number {
  if (TAKES_NO_CELL.test(glyph)) return 0;
  return [...glyph].length > 1 ? 2 : eastAsianWidth(glyph.codePointAt(0) ?? 0);
}

/** A half-open range of cells. */
export interface Cells {
  readonly start: number;
  readonly end: number;
}

/** A line of source as it is shown: tabs expanded, and steering characters replaced. */
export class SourceLine {
  readonly width: number;
  /** What each cell shows. The second cell of a wide character is empty. */
  private readonly cells: string[] = [];
  private readonly cellByOffset: number[] = [];

  constructor(text: string) {
    for (const glyph of glyphsOf(text)) {
      for (let unit = 0; unit < glyph.length; unit++) this.cellByOffset.push(this.cells.length);
      const shown = glyph === "\t" ? " ".repeat(TAB_WIDTH - (this.cells.length % TAB_WIDTH)) : visible(glyph);
      for (const piece of glyphsOf(shown)) this.append(piece);
    }
    this.width = this.cells.findLastIndex((cell) => cell !== " ") + 1;
  }

  /** The first cell that is not blank; infinite for a blank line. */
  get indent(): number {
    return this.width === 0 ? Number.POSITIVE_INFINITY : this.cells.findIndex((cell) => cell !== " ");
  }

  cellAt(column: number): number {
    return this.cellByOffset[column - 1] ?? this.cells.length;
  }

  /** Half of a wide character shows as a space. */
  slice(start: number, end: number): string {
    const cells = this.cells.slice(start, Math.min(end, this.width));
    if (cells[0] === "") cells[0] = " ";
    if (cells.length > 0 && this.cells[end] === "") cells[cells.length - 1] = " ";
    return cells.join("");
  }

  /** The cells of `window`, with an ellipsis in place of the outermost wherever text is cut off. */
  show(window: Cells, emphasis?: Cells & { readonly paint: (text: string) => string }): string {
    const before = window.start > this.indent ? ELLIPSIS : "";
    const after = window.end < this.width ? ELLIPSIS : "";
    const start = window.start + before.length;
    const end = window.end - after.length;
    if (!emphasis) return before + this.slice(start, end) + after;
    const from = Math.min(Math.max(emphasis.start, start), end);
    const to = Math.min(Math.max(emphasis.end, from), end);
    return before + this.slice(start, from) + emphasis.paint(this.slice(from, to)) + this.slice(to, end) + after;
  }

  /** The `room` cells to show: those from `margin` on where they take in `focus`, else some around it. */
  windowOn(focus: Cells, margin: number, room: number): Cells {
    const fits = this.width <= margin + room || focus.end < margin + room;
    const context = Math.max(Math.floor((room - (focus.end - focus.start)) / 2), Math.floor(room / 4));
    const start = fits ? margin : Math.max(margin, Math.min(focus.start - context, this.width - room));
    return { start, end: start + room };
  }

  private append(glyph: string): void {
    const width = widthOf(glyph);
    if (width === 2) this.cells.push(glyph, "");
    else if (width === 1 || this.cells.length === 0) this.cells.push(width === 1 ? glyph : ` ${glyph}`);
    else this.cells[this.cells.findLastIndex((cell) => cell !== "")] += glyph;
  }
}

/** How many cells of shared indentation to leave out so that the lines fit, or come nearer to fitting. */
export function marginFor(lines: readonly SourceLine[], room: number): number {
  const overflows = lines.some((line) => line.width > room);
  return overflows ? lines.reduce((margin, line) => Math.min(margin, line.indent), Number.POSITIVE_INFINITY) : 0;
}
