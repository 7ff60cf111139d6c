/** The small parts of English that every explanation needs. */

import type { Type } from "../types/model.ts";
import { printType } from "../types/print.ts";

const NUMBER_WORDS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];

/** Sets a name, a piece of source or a type as code. */
export function code(subject: string | Type): string {
  return `\`${typeof subject === "string" ? subject.replace(/\s*\n\s*/g, " ") : printType(subject)}\``;
}

/** "a `List<T>`", "an `Int`", "an `S`". */
export function aCode(subject: string | Type): string {
  const text = code(subject);
  const isSpelledOut = /^`[A-Z](?![a-z])/.test(text);
  const startsWithVowel = isSpelledOut
    ? /^`[AEFHILMNORSX]/.test(text)
    : /^`(?!Uni|Us[ae]|Uri|Url|Uti|One)[AEIOUaeiou]/.test(text);
  return `${startsWithVowel ? "an" : "a"} ${text}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "no parameters", "one parameter", "two parameters". */
export function counted(count: number, noun: string): string {
  return `${NUMBER_WORDS[count] ?? count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "first" for the index 0. */
export function ordinal(index: number): string {
  return ORDINALS[index] ?? `#${index + 1}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[], conjunction: "and" | "or" = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
