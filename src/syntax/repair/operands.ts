/** Where operands end, which tells a prefix operator from a binary one, and an infix function from a variable. */
import { isOneOf, type Token, wordSet } from "../tokens/token.ts";

const VALUE_KEYWORDS = wordSet("true false null this super break continue");
const POSTFIX_OPERATORS = wordSet("++ -- !!");
const BEFORE_CONDITION = wordSet("if for while when");
export const REFERENCE_OPERATORS = wordSet(":: ?::");

/** `continuesLine` is false where a line break may have ended the statement before the token. */
export function endsOperand(token: Token, previous: Token | undefined, next: Token | undefined, continuesLine: boolean): boolean {
  const followsOperand = continuesLine && previous?.endsOperand === true;
  switch (token.kind) {
    case "name":
      return !followsOperand;
    case "symbol":
      return token.text === "?" || (followsOperand && POSTFIX_OPERATORS.has(token.text));
    case "group":
      return token.text !== "(" || token.isUnclosed || !isOneOf(previous, BEFORE_CONDITION);
    case "keyword":
      if (token.text === "class") return isOneOf(previous, REFERENCE_OPERATORS);
      // A companion needs neither a name nor a body. As in kotlinc, any name that follows is its own, even on the next line.
      if (token.text === "object") return next?.kind !== "name";
      return VALUE_KEYWORDS.has(token.text);
    default:
      return true;
  }
}

/** For a word that starts a line and so was taken for a variable. That changes what the rest of the line is. */
export function markAsOperator(tokens: readonly Token[], index: number): void {
  for (let at = index, token = tokens[at]; token && (at === index || !token.startsLine); token = tokens[++at]) {
    token.endsOperand = at > index && endsOperand(token, tokens[at - 1], tokens[at + 1], true);
  }
}

export function mayEndStatement(token: Token): boolean {
  return token.endsOperand || token.text === "return";
}
