/** Finds pages of the reference by what a user types or pastes. */
import type { ReferencePage } from "./page.ts";
import { PAGES } from "./pages.ts";

export function pageOf(code: string): ReferencePage | undefined {
  return PAGES.find((page) => page.code === code);
}

/** What the surest way of matching finds. */
export function pagesMatching(query: string): ReferencePage[] {
  if (wordsOf(query).length === 0) return [];
  return [named, quotedFirst, quotedInPart, havingEveryWord].map((find) => find(query)).find(({ length }) => length > 0) ?? [];
}

/** The query is a code, in any spelling, or holds codes as a log prints them. */
function named(query: string): ReferencePage[] {
  const names: readonly string[] = query.match(/\w+_\w+/g) ?? [];
  return PAGES.filter(({ code }) => phraseOf(code) === phraseOf(query) || names.includes(code));
}

/** A message may go on, after a blank line, to list candidates with messages of their own. */
function quotedFirst(query: string): ReferencePage[] {
  const paragraphs = query.split(/\n\s*\n/).map(quotedMostFully);
  return paragraphs.find(({ length }) => length > 0) ?? [];
}

function quotedMostFully(text: string): ReferencePage[] {
  const asked = phraseOf(text);
  const quotedLength = (page: ReferencePage): number =>
    Math.max(...phrasesOf(page).map((phrase) => (asked.includes(phrase) ? phrase.length : 0)));
  const longest = Math.max(...PAGES.map(quotedLength));
  return longest > 0 ? PAGES.filter((page) => quotedLength(page) === longest) : [];
}

function quotedInPart(query: string): ReferencePage[] {
  const asked = phraseOf(query);
  return PAGES.filter((page) => phrasesOf(page).some((phrase) => phrase.includes(asked)));
}

function havingEveryWord(query: string): ReferencePage[] {
  const asked = wordsOf(query);
  return PAGES.filter(({ code, wordings }) => {
    const words = new Set(wordsOf([code, ...wordings].join(" ")));
    return asked.every((word) => words.has(word));
  });
}

/** The page of kt-explain's own note is named by an everyday word, which says nothing inside a message. */
function phrasesOf({ code, wordings }: ReferencePage): string[] {
  return [...(code.includes("_") ? [code] : []), ...wordings].map(phraseOf);
}

/** With a space on each side of every word, so that only whole words match. */
function phraseOf(text: string): string {
  return ` ${wordsOf(text).join(" ")} `;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z\d]+/g) ?? [];
}
