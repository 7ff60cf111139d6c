/** The grammar cannot tell `get`, `set` and `field` after a property from names. They are shown as declarations of their own. */
import { isOneOf, type Token, wordSet } from "../tokens/token.ts";

const AFTER_ACCESSOR_PARAMETERS = wordSet("= { :");
const AFTER_BARE_ACCESSOR = wordSet("; get set private protected internal");
const AFTER_FIELD = wordSet("= :");

/** Given that a property's declaration may have ended before this token. Returns whether the token goes on with it. */
export function respellAccessor(tokens: readonly Token[], index: number): boolean {
  const word = tokens[index];
  const spelling = word && spellingOf(word, tokens[index + 1], tokens[index + 2]);
  if (!word || !spelling) return false;
  word.spelling = spelling;
  word.endsOperand = true;
  return true;
}

function spellingOf(word: Token, next: Token | undefined, afterNext: Token | undefined): string | undefined {
  if (word.text === "field") return isOneOf(next, AFTER_FIELD) && !word.file.isScript ? "; val Q" : undefined;
  if (word.text !== "get" && word.text !== "set") return undefined;
  if (!next || isOneOf(next, AFTER_BARE_ACCESSOR) || (next.startsLine && next.text !== "(")) return "; fun Q ( )";
  const hasFittingParameters = next.text === "(" && (next.inner.length === 0) === (word.text === "get");
  return hasFittingParameters && isOneOf(afterNext, AFTER_ACCESSOR_PARAMETERS) ? "; fun Q" : undefined;
}
