/** Text measured in terminal cells, where a tab, a wide character or an accent is not one cell. */
import { eastAsianWidth } from "get-east-asian-width";
import { visible } from "../visible.ts";

const TAB_WIDTH = 4;
const ELLIPSIS = "…";
const PRINTABLE_ASCII = /^[ -~]*$/;
const TAKES_NO_CELL = /[\p{Mn}\p{Me}\p{Cf}]/u;

export function widthOf(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += TAKES_NO_CELL.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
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
    for (const character of text) {
      for (let unit = 0; unit < character.length; unit++) this.cellByOffset.push(this.cells.length);
      const shown = character === "\t" ? " ".repeat(TAB_WIDTH - (this.cells.length % TAB_WIDTH)) : visible(character);
      for (const piece of shown) this.append(piece);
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

  private append(character: string): void {
    const width = widthOf(character);
    if (width === 2) this.cells.push(character, "");
    else if (width === 1 || this.cells.length === 0) this.cells.push(width === 1 ? character : ` ${character}`);
    else this.cells[this.cells.findLastIndex((cell) => cell !== "")] += character;
  }
}

/** How many cells of shared indentation to leave out so that the lines fit, or come nearer to fitting. */
export function marginFor(lines: readonly SourceLine[], room: number): number {
  const overflows = lines.some((line) => line.width > room);
  return overflows ? lines.reduce((margin, line) => Math.min(margin, line.indent), Number.POSITIVE_INFINITY) : 0;
}
