/** Finds the `->` of a lambda or of a `when` entry among the arrows of function types. */
import { isOneOf, type Token, wordSet } from "../tokens/token.ts";

const BEFORE_FUNCTION_TYPE = wordSet(": . ?. -> is !is as as?");
const PARAMETER_PUNCTUATION = wordSet(", : . ? ?. & ( [ ->");

export function isArrowOfType(tokens: readonly Token[], arrow: number): boolean {
  return tokens[arrow - 1]?.text === "(" && isOneOf(tokens[arrow - 2], BEFORE_FUNCTION_TYPE);
}

/** The index of the arrow that ends a lambda's parameters, or -1. */
export function lambdaArrowIn(tokens: readonly Token[]): number {
  let arrow = -1;
  for (let at = 0, token = tokens[0]; token?.kind === "name" || isOneOf(token, PARAMETER_PUNCTUATION); token = tokens[++at]) {
    if (token?.text !== "->") continue;
    arrow = at;
    if (!isArrowOfType(tokens, at)) break;
  }
  return arrow;
}

/** Whether this token is the arrow of a `when` entry, given that none came before. `is (A) -> x` has no other on its line. */
export function isEntryArrow(tokens: readonly Token[], index: number): boolean {
  if (tokens[index]?.text !== "->") return false;
  if (!isArrowOfType(tokens, index)) return true;
  for (let at = index + 1, token = tokens[at]; token && !token.startsLine; token = tokens[++at]) {
    if (token.text === "->") return false;
  }
  return true;
}
