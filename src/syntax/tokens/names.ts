/** Dotted paths, which can be read off tokens without parsing. */
import type { Token } from "./token.ts";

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
