/** The rows under one line of source: underlines, and the words that belong to each. */
import { type Cells, widthOf } from "./cells.ts";
import { wrap } from "./prose.ts";
import type { Paint } from "./theme.ts";

/** Words that would have less room than this beside their underline go below it. */
const MIN_LABEL_ROOM = 32;

export interface Underline extends Cells {
  readonly symbol: string;
  readonly text: string;
  readonly paint: Paint;
}

/** Underlines that overlap, or whose words would not fit beside one another, get rows of their own. */
export function underlineRows(underlines: readonly Underline[], room: number): string[] {
  const layers: Underline[][] = [];
  for (const underline of underlines.toSorted((a, b) => a.end - a.start - (b.end - b.start))) {
    const layer = layers.find((each) => canShareRow([...each, underline], room));
    if (layer) layer.push(underline);
    else layers.push([underline]);
  }
  return layers.flatMap((layer) => layerRows(leftToRight(layer), room));
}

function leftToRight(underlines: readonly Underline[]): Underline[] {
  return underlines.toSorted((a, b) => a.start - b.start);
}

function canShareRow(underlines: readonly Underline[], room: number): boolean {
  return leftToRight(underlines).every(
    (underline, index, all) => (all[index - 1]?.end ?? -1) < underline.start && fitsFrom(underline.start, underline.text, room),
  );
}

function fitsFrom(cell: number, text: string, room: number): boolean {
  return room - cell >= Math.min(widthOf(text), MIN_LABEL_ROOM);
}

/** The last one's words stand beside it. The others' hang below, from right to left, so that no stem crosses any words. */
function layerRows(layer: readonly Underline[], room: number): string[] {
  const rows = [drawn(layer.map((each) => piece(each, each.start, each.symbol.repeat(each.end - each.start))))];
  for (const [index, underline] of [...layer.entries()].reverse()) {
    if (underline.text === "") continue;
    const stems = layer.slice(0, index).flatMap((each) => (each.text === "" ? [] : [piece(each, each.start, "│")]));
    const isBeside = index === layer.length - 1 && fitsFrom(underline.end + 1, underline.text, room);
    const cell = isBeside ? underline.end + 1 : cellBelow(underline, room);
    const lines = wrap(underline.text, room - cell);
    if (isBeside) rows[0] += ` ${underline.paint(lines.shift() ?? "")}`;
    rows.push(...lines.map((line) => drawn([...stems, piece(underline, cell, line)])));
  }
  return rows;
}

function cellBelow({ start, text }: Underline, room: number): number {
  return fitsFrom(start, text, room) ? start : Math.max(0, room - widthOf(text));
}

interface Piece {
  readonly cell: number;
  readonly text: string;
  readonly paint: Paint;
}

function piece({ paint }: Underline, cell: number, text: string): Piece {
  return { cell, text, paint };
}

function drawn(pieces: readonly Piece[]): string {
  let row = "";
  let width = 0;
  for (const { cell, text, paint } of pieces) {
    row += " ".repeat(cell - width) + paint(text);
    width = cell + widthOf(text);
  }
  return row;
}
