/** A fix as the lines that it removes and adds. */
import { type FileReport, quotedLine, type ReportedEdit, type ReportedFix } from "./data.ts";

export interface Hunk {
  readonly file: string;
  /** The number of the first removed line, or of the line before which the added ones go. */
  readonly line: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** In source order, the reported file's first. */
export function hunksOf(fix: ReportedFix, report: FileReport): Hunk[] {
  const files = new Set([report.file, ...fix.edits.map((edit) => edit.file)]);
  return [...files].flatMap((file) =>
    sharingLines(fix.edits.filter((edit) => edit.file === file)).map((run) => trimmed(applied(file, run, report))),
  );
}

interface EditRun {
  readonly line: number;
  endLine: number;
  readonly edits: ReportedEdit[];
}

function sharingLines(edits: readonly ReportedEdit[]): EditRun[] {
  const runs: EditRun[] = [];
  for (const edit of edits.toSorted((a, b) => a.line - b.line || a.column - b.column)) {
    const last = runs.at(-1);
    if (last && edit.line <= last.endLine) {
      last.edits.push(edit);
      last.endLine = Math.max(last.endLine, edit.endLine);
    } else runs.push({ line: edit.line, endLine: edit.endLine, edits: [edit] });
  }
  return runs;
}

function applied(file: string, { line, endLine, edits }: EditRun, report: FileReport): Hunk {
  const removed = Array.from({ length: endLine - line + 1 }, (_, index) => quotedLine(report, file, line + index) ?? "");
  const offsetOf = (atLine: number, column: number): number =>
    removed.slice(0, atLine - line).reduce((offset, text) => offset + text.length + 1, column - 1);
  const text = edits.reduceRight(
    (edited, edit) =>
      edited.slice(0, offsetOf(edit.line, edit.column)) + edit.text + edited.slice(offsetOf(edit.endLine, edit.endColumn)),
    removed.join("\n"),
  );
  return { file, line, removed, added: text.split("\n") };
}

/** Drops the lines that stay as they are, so that an inserted line shows alone. */
function trimmed({ file, line, removed, added }: Hunk): Hunk {
  const { leading, trailing } = commonEnds(removed, added);
  const changed = (lines: readonly string[]): string[] => lines.slice(leading, lines.length - trailing);
  return { file, line: line + leading, removed: changed(removed), added: changed(added) };
}

/** How many items two sequences share at their start, and then at their end. */
export function commonEnds<T>(first: ArrayLike<T>, second: ArrayLike<T>): { leading: number; trailing: number } {
  const shorter = Math.min(first.length, second.length);
  let leading = 0;
  while (leading < shorter && first[leading] === second[leading]) leading++;
  let trailing = 0;
  while (leading + trailing < shorter && first[first.length - 1 - trailing] === second[second.length - 1 - trailing]) trailing++;
  return { leading, trailing };
}
