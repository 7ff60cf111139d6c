/** The names that declarations declare, read off their tokens without parsing. */
import { annotationsAt } from "./repair/annotations.ts";
import { REFERENCE_OPERATORS } from "./repair/operands.ts";
import { isOneOf, type Token, wordSet } from "./tokens/token.ts";

const DECLARING_KEYWORDS = wordSet("class interface object typealias fun val var");
const RECEIVER_PUNCTUATION = wordSet(". ?. ?");

/** Of tokens whose angle brackets are folded. What lies within brackets is not looked at. */
export function declaredNamesIn(tokens: readonly Token[]): string[] {
  const names = new Set<string>();
  tokens.forEach((token, index) => {
    if (token.kind !== "keyword" || !DECLARING_KEYWORDS.has(token.text)) return;
    if (token.text === "class" && !token.startsLine && isOneOf(tokens[index - 1], REFERENCE_OPERATORS)) return;
    const name = nameAfterReceiver(tokens, index + 1);
    if (name) names.add(name.identifier);
  });
  return [...names];
}

function nameAfterReceiver(tokens: readonly Token[], start: number): Token | undefined {
  let at = start;
  for (let token = tokens[at]; token; token = tokens[at]) {
    const isName = token.kind === "name";
    if (isName && !isOneOf(tokens[at + 1], RECEIVER_PUNCTUATION)) return token;
    const next = isName || token.text === "(" || isOneOf(token, RECEIVER_PUNCTUATION) ? at + 1 : annotationsAt(tokens, at)?.next;
    if (next === undefined) break;
    at = next;
  }
  return undefined;
}
