/** The names that can be read off tokens without parsing: dotted paths, and what declarations declare. */
import { isOneOf, type Token, wordSet } from "./token.ts";

const DECLARING_KEYWORDS = wordSet("class interface object typealias fun val var");
const RECEIVER_PUNCTUATION = wordSet(". ?. ? (");

/** The names of `a.b.c`. With its dots, the path takes `2 * length - 1` tokens. */
export function pathAt(tokens: readonly Token[], start: number): Token[] {
  const path: Token[] = [];
  for (let at = start, name = tokens[at]; name?.kind === "name"; at += 2, name = tokens[at]) {
    path.push(name);
    if (tokens[at + 1]?.text !== ".") break;
  }
  return path;
}

export function packageNameAt(tokens: readonly Token[], keyword: number): string {
  return pathAt(tokens, keyword + 1)
    .map((name) => name.identifier)
    .join(".");
}

/** Of tokens whose angle brackets are folded. What lies within brackets is not looked at. */
export function declaredNamesIn(tokens: readonly Token[]): string[] {
  const names = new Set<string>();
  tokens.forEach((token, index) => {
    if (token.kind !== "keyword" || !DECLARING_KEYWORDS.has(token.text) || tokens[index - 1]?.text === "::") return;
    const name = nameAfterReceiver(tokens, index + 1);
    if (name) names.add(name.identifier);
  });
  return [...names];
}

function nameAfterReceiver(tokens: readonly Token[], start: number): Token | undefined {
  for (let at = start, token = tokens[at]; token; token = tokens[++at]) {
    if (token.kind !== "name") {
      if (!isOneOf(token, RECEIVER_PUNCTUATION)) return undefined;
    } else if (tokens[at + 1]?.text === "(" || !isOneOf(tokens[at + 1], RECEIVER_PUNCTUATION)) return token;
  }
  return undefined;
}
