/** The grammar allows no loop as the branch of an `if`, and is unsure of empty branches. Both are shown in braces. */
import { groupOf, isOneOf, type Token, wordSet } from "../tokens/token.ts";

const LOOP_KEYWORDS = wordSet("for while do");

/** Braces that were not written. What they hold is one statement or none, and is lifted already. */
export const IMPLIED_BRACES = "implied {";

export function encloseBranches(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(({ text }) => text === "if")) return tokens;
  const enclosed: Token[] = [];
  for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
    enclosed.push(token);
    const startsBranch = token.text === "else" || (token.text === "(" && tokens[at - 1]?.text === "if");
    const next = tokens[at + 1];
    if (!startsBranch || (next && next.text !== "else" && !isOneOf(next, LOOP_KEYWORDS))) continue;
    const branch = tokens.slice(at + 1, endOfBranch(tokens, at + 1));
    const span = { file: token.file, start: branch[0]?.start ?? token.end, end: (branch.at(-1) ?? token).outerEnd };
    enclosed.push(groupOf(IMPLIED_BRACES, branch, span));
    at += branch.length;
  }
  return enclosed;
}

function endOfBranch(tokens: readonly Token[], start: number): number {
  let openIfs = 0;
  for (let at = start; at < tokens.length; at++) {
    const text = tokens[at]?.text;
    if (text === "if") openIfs++;
    else if (text === "," || (text === "else" && openIfs-- === 0)) return at;
  }
  return tokens.length;
}
