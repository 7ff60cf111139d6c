/** The grammar knows only `val (a, b)`, so patterns are masked as names. */
import { isOneOf, type Token, wordSet } from "../tokens/token.ts";

const PROPERTY_KEYWORDS = wordSet("val var");
const AFTER_RECEIVER = wordSet(". ?. ?");

export function isPattern(token: Token | undefined): boolean {
  return token?.text === "(" || token?.text === "[";
}

/** `(val a, val b)`, which needs no keyword before it. */
export function isFullPattern(token: Token | undefined): boolean {
  return isPattern(token) && isOneOf(token?.inner[0], PROPERTY_KEYWORDS);
}

/** Of a statement. */
export function maskDeclaredPattern(tokens: readonly Token[]): void {
  if (tokens[0]?.kind === "name") return;
  const [first, second, third] = tokens;
  if (first && isFullPattern(first)) first.spelling = "val Q";
  else if (second && isOneOf(first, PROPERTY_KEYWORDS) && isPattern(second) && !isOneOf(third, AFTER_RECEIVER))
    second.spelling = "Q";
}

/** Of what the parentheses of a `for` enclose. */
export function maskLoopPattern([first]: readonly Token[]): void {
  if (first && isPattern(first)) first.spelling = "Q";
}
