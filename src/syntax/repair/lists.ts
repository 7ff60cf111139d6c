/**
 * Arguments, parameters and conditions are phrases of their own, and the grammar is shown only their parentheses.
 * That keeps phrases short and alike, and the grammar knows neither a parameter without a type nor `a.(f)()`.
 */
import { isOneOf, type Token, wordSet } from "../tokens/token.ts";

const EMPTY_LIST = "( )";

const BEFORE_CONDITION = wordSet("if while");
const DOTS = wordSet(". ?.");
const AFTER_PARENTHESIZED_TYPE = wordSet("-> . ?. ?");

/** Of the parentheses at `index`. Undefined where the grammar is to see what they hold. */
export function spellingOfParentheses(tokens: readonly Token[], index: number): string | undefined {
  const previous = tokens[index - 1];
  if (!previous || previous.spelling === "catch") return undefined;
  if (isOneOf(previous, BEFORE_CONDITION)) return "( Q )";
  if (previous.endsOperand || previous.spelling === "constructor") return EMPTY_LIST;
  const next = tokens[index + 1];
  const followsDot = isOneOf(previous, DOTS);
  if (followsDot && next?.text === "(") return "Q";
  const isOfAnonymousFunction = (followsDot || previous.text === "fun") && !isOneOf(next, AFTER_PARENTHESIZED_TYPE);
  return isOfAnonymousFunction ? EMPTY_LIST : undefined;
}
