/**
 * Each argument, parameter, index and condition is a phrase of its own, and is hidden from the phrase around it. That keeps
 * phrases short and alike. Besides, the grammar knows no parameter without a type, no `a.(f)()` and no `: A by b[0]`.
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
  // `a.(f) { }` is a call, and `fun A.(b: B) { }` is none.
  if (followsDot && (next?.text === "(" || (next?.text === "{" && !tokens.slice(0, index).some(({ text }) => text === "fun"))))
    return "Q";
  const isOfAnonymousFunction = (followsDot || previous.text === "fun") && !isOneOf(next, AFTER_PARENTHESIZED_TYPE);
  return isOfAnonymousFunction ? EMPTY_LIST : undefined;
}

/** Indices are shown as a member, and a collection as a literal. */
export function spellingOfSquareBrackets(previous: Token | undefined): string {
  return previous?.endsOperand ? ". Q" : "1";
}
