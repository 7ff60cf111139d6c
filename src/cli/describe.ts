/** The answer to `--explain`. */
import { closest, distance } from "fastest-levenshtein";
import { pagesMatching } from "../explain/reference/lookup.ts";
import { PAGES } from "../explain/reference/pages.ts";
import { isSourcePath } from "../project/files/paths.ts";
import { InputError } from "../project/request.ts";
import { contentsText, pageText } from "../report/terminal/reference.ts";
import type { Options } from "./options.ts";
import { parseTarget } from "./request.ts";
import { themeFor } from "./terminal.ts";

/** A code that is further than this from what was typed is not offered in its place. */
const MAX_TYPING_ERRORS = 4;

/** Words pasted without quotes arrive as paths, and are taken as the rest of the query. */
export function describeDiagnostic(asked: string | true, { paths, color }: Options): string {
  const theme = themeFor(process.stdout, color);
  const query = [...(asked === true ? [] : [asked]), ...paths].join(" ").trim();
  if (query === "") return contentsText(PAGES, theme);
  const [first, ...others] = pagesMatching(query);
  if (!first) throw new InputError(`no diagnostic is known as "${query}": ${adviceOn(query)}`);
  return others.length === 0 ? pageText(first, theme) : contentsText([first, ...others], theme);
}

function adviceOn(query: string): string {
  if (isSourcePath(parseTarget(query).path)) return "to have code explained, leave out --explain";
  const typed = query.toUpperCase();
  const codes = PAGES.map(({ code }) => code);
  const nearest = closest(typed, codes);
  return distance(typed, nearest) <= MAX_TYPING_ERRORS ? `did you mean ${nearest}?` : "--explain alone lists them all";
}
