/** Source files and places in them. */

export type Language = "kotlin" | "java";

/** Lines and columns count from 1, columns in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A half-open range of UTF-16 offsets. Every syntax node is one. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export class SourceFile {
  readonly language: Language;
  readonly isScript: boolean;
  private knownLineStarts: readonly number[] | undefined;

  /** `path` is spelled as reports print it. `text` has no byte-order mark, and its lines end in `\n`. */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.language = path.endsWith(".java") ? "java" : "kotlin";
    this.isScript = path.endsWith(".kts");
  }

  get lineStarts(): readonly number[] {
    if (this.knownLineStarts) return this.knownLineStarts;
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) starts.push(at + 1);
    this.knownLineStarts = starts;
    return starts;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  /** The line without its line break. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const next = this.lineStarts[line];
    return { file: this, start, end: next === undefined ? this.text.length : next - 1 };
  }
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

export function lineOf(span: Span): number {
  return span.file.positionAt(span.start).line;
}

export function spanning(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end };
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** Whether the name stands in the text other than as a part of a longer one. */
export function hasWord(text: string, name: string): boolean {
  const isLetter = (character = ""): boolean => /[\p{L}\p{N}_]/u.test(character);
  for (let at = text.indexOf(name); at >= 0 && name !== ""; at = text.indexOf(name, at + 1)) {
    if (!isLetter(text[at - 1]) && !isLetter(text[at + name.length])) return true;
  }
  return false;
}
