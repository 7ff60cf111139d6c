/** The comments with which a fixture says what is expected of the line above. test/README.md describes them. */

export type MarkerKind = "error" | "warning" | "note" | "type" | "kotlinc" | "explain";

/** Its place is one in the source without markers. `endColumn` is exclusive, and absent where the span runs past the line. */
export interface Marker {
  readonly kind: MarkerKind;
  readonly text: string;
  readonly line: number;
  readonly column: number;
  readonly endColumn?: number | undefined;
}

export interface MarkedSource {
  /** Without the lines that hold markers. */
  readonly text: string;
  readonly markers: readonly Marker[];
}

const MEANT_AS_MARKER = /^\s*\/\/\s*(\^|<\d)/;
const MARKER = /^(\s*\/\/\s*)(?:(\^+)|<(\d+)-(\d+))(\.\.\.)? (?:(error|warning|note|type|kotlinc): (.*\S)|(explain))\s*$/;

export function parseMarkers(source: string): MarkedSource {
  const lines: string[] = [];
  const markers: Marker[] = [];
  for (const line of source.split(/\r?\n/)) {
    if (MEANT_AS_MARKER.test(line)) markers.push(parseMarker(line, lines.length));
    else lines.push(line);
  }
  return { text: lines.join("\n"), markers };
}

function parseMarker(comment: string, line: number): Marker {
  const match = MARKER.exec(comment);
  if (!match || line === 0) throw new Error(`Not a marker of a line above: ${comment.trim()}`);
  const [, lead = "", carets, first, last, runsOn, kind = "explain", text = ""] = match;
  const column = carets ? lead.length + 1 : Number(first);
  const endColumn = carets ? column + carets.length : Number(last) + 1;
  return { kind: kind as MarkerKind, text, line, column, endColumn: runsOn ? undefined : endColumn };
}

/** The source with each marker under its line. Equal sets of markers give equal texts. */
export function withMarkers({ text, markers }: MarkedSource): string {
  const ordered = markers.toSorted((a, b) => a.column - b.column || (printMarker(a) < printMarker(b) ? -1 : 1));
  return text
    .split("\n")
    .flatMap((line, index) => [line, ...ordered.filter((marker) => marker.line === index + 1).map(printMarker)])
    .join("\n");
}

function printMarker({ kind, text, column, endColumn }: Marker): string {
  const width = Math.max((endColumn ?? column) - column, 1);
  const place =
    column > 2 ? `${"//".padStart(column - 2).padEnd(column - 1)}${"^".repeat(width)}` : `// <${column}-${column + width - 1}`;
  return `${place}${endColumn === undefined ? "..." : ""} ${kind === "explain" ? kind : `${kind}: ${text}`}`;
}
