/** Finds pages of the reference by what a user types or pastes. */
import type { ReferencePage } from "./page.ts";
import { PAGES } from "./pages.ts";

export function pageOf(code: string): ReferencePage | undefined {
  return PAGES.find((page) => page.code === code);
}

/** The page with that code; else those whose wording the query quotes most fully; else those that have its words. */
export function pagesMatching(query: string): ReferencePage[] {
  const asked = wordsOf(query);
  const named = PAGES.filter((page) => wordsOf(page.code) === asked);
  if (named.length > 0) return named;
  const phrasesOf = (page: ReferencePage): string[] => [page.code, ...page.wordings].map(wordsOf);
  const quotedLength = (page: ReferencePage): number =>
    Math.max(...phrasesOf(page).map((phrase) => (asked.includes(phrase) ? phrase.length : 0)));
  const longest = Math.max(...PAGES.map(quotedLength));
  return PAGES.filter((page) =>
    longest > 0 ? quotedLength(page) === longest : phrasesOf(page).some((phrase) => phrase.includes(asked)),
  );
}

/** Without case or punctuation, and with a space on each side of every word, so that only whole words match. */
function wordsOf(text: string): string {
  return ` ${(text.toLowerCase().match(/[a-z\d]+/g) ?? []).join(" ")} `;
}
