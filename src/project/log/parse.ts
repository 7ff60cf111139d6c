/** Finds Kotlin's errors in the output of kotlinc, Gradle and Maven. */
import { stripVTControlCharacters } from "node:util";
import { decode } from "../files/decode.ts";

export interface LoggedError {
  /** As on the machine that compiled, with `/`. It may start with what a CI host put before the line. */
  readonly path: string;
  readonly line: number;
  readonly column: number;
  /** The diagnostic's name, which kotlinc gives with `-Xrender-internal-diagnostic-names`. */
  readonly code: string | undefined;
  readonly message: string;
}

/** The rest of a longer line is not read. */
const MAX_LINE_LENGTH = 2000;
const MAX_DETAIL_LINES = 6;

/** `A.kt:3:5`, `A.kt: (3, 5)` or `A.kt:[3,5]`. */
const PLACE = /(?<=\.kts?):(?: ?[([])?([1-9]\d{0,8})(?::|, ?)([1-9]\d{0,8})[)\]]?:? */;
/** What Gradle and Maven put before the path. */
const LEVEL_BEFORE = /(?:^|[\s\]])(?:([ewiv]): |\[(ERROR|WARNING|WARN|INFO)\] +(?![ewiv]: ))/g;
/** What kotlinc puts after the place. */
const LEVEL_AFTER = /^(error|warning|info): /;
const CODE = /^\[([A-Z][A-Z\d_]+)\] /;
/** A timestamp with all that precedes it, a Docker step, or GitHub's mark. */
const HOST_PREFIX =
  /^(?:(?:[^\t]*\t){0,2}\[?(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d[\d.,:+Z-]*\]?:? ?|#\d+ [\d.]+ )?(?:##\[error\])?/;

/** In the log's order, each once, though build tools repeat them. */
export function parseLog(content: string | Uint8Array): LoggedError[] {
  const lines = decode(content).text.split("\n").map(withoutDecoration);
  const errors = new Map<string, LoggedError>();
  for (const [at, line] of lines.entries()) {
    const error = errorOn(line);
    if (!error) continue;
    const key = JSON.stringify(error);
    const details = error.message.endsWith(":") ? detailsIn(lines.slice(at + 1, at + 1 + MAX_DETAIL_LINES)) : "";
    if (!errors.has(key)) errors.set(key, { ...error, message: `${error.message} ${details}`.trim() });
  }
  return [...errors.values()];
}

function withoutDecoration(line: string): string {
  return stripVTControlCharacters(line.slice(0, MAX_LINE_LENGTH)).replace(HOST_PREFIX, "");
}

function errorOn(text: string): LoggedError | undefined {
  const place = PLACE.exec(text);
  if (!place) return undefined;
  const [before, after] = [text.slice(0, place.index), text.slice(place.index + place[0].length)];
  const marker = [...before.matchAll(LEVEL_BEFORE)].at(-1);
  const level = LEVEL_AFTER.exec(after)?.[1] ?? marker?.[1] ?? marker?.[2];
  if (level !== "error" && level !== "e" && level !== "ERROR") return undefined;
  const message = after.replace(LEVEL_AFTER, "").trim();
  return {
    path: pathIn(before.slice(marker ? marker.index + marker[0].length : 0)),
    line: Number(place[1]),
    column: Number(place[2]),
    code: CODE.exec(message)?.[1],
    message: message.replace(CODE, ""),
  };
}

function pathIn(text: string): string {
  const spelled = text
    .trim()
    .replace(/^\[\w+\] /, "")
    .replaceAll("\\", "/");
  if (!spelled.startsWith("file:")) return spelled;
  return process.getBuiltinModule("node:querystring").unescape(spelled.replace(/^file:(\/\/)?(\/(?=[A-Za-z]:))?/, ""));
}

/** The lines that go on with a message, such as a list of candidates. kotlinc ends them with the source line and carets. */
function detailsIn(following: readonly string[]): string {
  const lines = following.map((line) => line.replace(/^\[ERROR\]/, "").trim());
  const start = lines[0] === "" ? 1 : 0;
  const isEnd = (line: string, at: number): boolean =>
    at >= start && (/^($|[ewiv]: |> |\[[A-Z]+\])/.test(line) || PLACE.test(line) || /^\^+$/.test(lines[at + 1] ?? ""));
  const end = lines.findIndex(isEnd);
  return lines.slice(start, end < 0 ? undefined : end).join(" ");
}
