/** The grammar knows only `val (a, b)`, and no parameter without a type. Patterns are masked as names, and types are made up. */
import { isOneOf, type Token, wordSet } from "../tokens/token.ts";

const PROPERTY_KEYWORDS = wordSet("val var");
const AFTER_RECEIVER = wordSet(". ?. ?");
const BEFORE_ANONYMOUS_PARAMETERS = wordSet("fun . ?.");

export function isPattern(token: Token | undefined): boolean {
  return token?.text === "(" || token?.text === "[";
}

/** `(val a, val b)`, which needs no keyword before it. */
export function isFullPattern(token: Token | undefined): boolean {
  return isPattern(token) && isOneOf(token?.inner[0], PROPERTY_KEYWORDS);
}

/** Of a statement. */
export function maskDeclaredPattern([first, second, third]: readonly Token[]): void {
  if (first && isFullPattern(first)) first.spelling = "val Q";
  else if (second && isOneOf(first, PROPERTY_KEYWORDS) && isPattern(second) && !isOneOf(third, AFTER_RECEIVER))
    second.spelling = "Q";
}

/** Of what the parentheses at `index` enclose. */
export function maskBindings(outer: readonly Token[], index: number, inner: readonly Token[]): void {
  const owner = outer[index - 1];
  const [first] = inner;
  if (owner?.text === "for" && first && isPattern(first)) first.spelling = "Q";
  const isSetter = owner?.text === "set" && owner.spelling !== undefined;
  const next = outer[index + 1];
  const isAnonymous = isOneOf(owner, BEFORE_ANONYMOUS_PARAMETERS) && next?.text !== "->" && !isOneOf(next, AFTER_RECEIVER);
  if (!isSetter && !isAnonymous) return;
  inner.forEach((token, at) => {
    const standsAlone = (inner[at - 1]?.text ?? ",") === "," && (inner[at + 1]?.text ?? ",") === ",";
    if (token.kind === "name" && standsAlone) token.spelling = "Q : Q";
  });
}
