/** Wraps sentences to a width. Code in backticks stays on one line wherever a line can hold it. */
import { visibleLines } from "../visible.ts";
import { glyphsOf, widthOf } from "./cells.ts";
import { type Paint, type Theme, unpainted } from "./theme.ts";

/** A word, with any code that it touches. */
const WORD = /(?:`[^`]*`|[^ ])+/g;

/** Line breaks in `text` are kept, and so is the indentation after them. `firstWidth` is the room on the first line. */
export function wrap(text: string, width: number, firstWidth: number = width): string[] {
  return visibleLines(text)
    .split("\n")
    .flatMap((line, index) => wrapLine(line, width, index === 0 ? firstWidth : width));
}

function wrapLine(text: string, width: number, firstWidth: number): string[] {
  if (widthOf(text) <= firstWidth) return [text];
  const indent = " ".repeat(Math.min(text.search(/[^ ]|$/), width >> 1));
  const room = width - indent.length;
  const lines: string[] = [];
  let line = "";
  for (const word of (text.match(WORD) ?? []).flatMap((word) => piecesOf(word, room))) {
    const longer = line === "" ? word : `${line} ${word}`;
    if (widthOf(longer) <= (lines.length === 0 ? firstWidth - indent.length : room)) line = longer;
    else {
      lines.push(line);
      line = word;
    }
  }
  return [...lines, line].map((each) => indent + each);
}

/** What is too long for a line breaks at its spaces, and failing that anywhere. */
function piecesOf(word: string, room: number): string[] {
  if (widthOf(word) <= room) return [word];
  if (word.includes(" ")) return word.split(" ").flatMap((part) => piecesOf(part, room));
  const pieces: string[] = [];
  let piece = "";
  for (const glyph of glyphsOf(word)) {
    if (piece !== "" && widthOf(piece + glyph) > room) {
      pieces.push(piece);
      piece = "";
    }
    piece += glyph;
  }
  return [...pieces, piece];
}

/** Paints what is between backticks, which may run on from one line to the next. */
export function paintCode(lines: readonly string[], code: Paint): string[] {
  let isCode = false;
  return lines.map((line) =>
    line
      .split("`")
      .map((part, index) => {
        if (index > 0) isCode = !isCode;
        return isCode ? code(part) : part;
      })
      .join("`"),
  );
}

/** An indented paragraph that hangs from a lead such as `1.` or `help:`. */
export function paragraph(lead: string, text: string, theme: Theme, paintLead: Paint = unpainted): string[] {
  const hang = lead === "" ? 0 : widthOf(lead) + 1;
  const lines = paintCode(wrap(text, theme.proseWidth - INDENT.length - hang), theme.code);
  return lines.map((line, index) => INDENT + (index === 0 && lead !== "" ? `${paintLead(lead)} ` : " ".repeat(hang)) + line);
}

/** Everything under a headline but its excerpt is indented by this. */
export const INDENT = "  ";
