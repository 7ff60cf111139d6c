/**
 * The grammar reads `f<Int>(x)` and `List<Int>::size` as comparisons. So it is shown no angle brackets: each list of type
 * arguments or parameters is folded into the token before it. As in kotlinc, whatever can be such a list is one.
 */
import { groupOf, indexOfText, isOneOf, type Token, wordSet } from "../tokens/token.ts";

const BEFORE_TYPE_PARAMETERS = wordSet("fun val var");
const BEFORE_GENERIC_NAME = wordSet("class interface typealias");
const TYPE_MODIFIERS = wordSet("out suspend context");
const TYPE_PUNCTUATION = wordSet(". , ? ?. & in");
const BEFORE_STAR = wordSet("< ,");
const INVOKED_GROUPS = wordSet("( [");

interface Opening {
  readonly index: number;
  /** Type parameters and annotations hold more than types do. They are checked when they are read. */
  acceptsAnything: boolean;
}

/** Tokens that are folded already come back as they are. */
export function foldAngles(tokens: readonly Token[]): readonly Token[] {
  if (indexOfText(tokens, ">") < 0) return tokens;
  const folded: Token[] = [];
  const openings: Opening[] = [];
  for (const token of tokens) {
    const innermost = openings.at(-1);
    if (token.text === ">" && innermost) {
      openings.pop();
      fold(folded, innermost.index, token);
      continue;
    }
    if (token.text === "<" && takesAngles(folded.at(-1))) {
      openings.push({ index: folded.length, acceptsAnything: declaresTypeParameters(folded) });
    } else if (innermost) {
      if (token.text === "@") innermost.acceptsAnything = true;
      if (!continuesTypes(folded, token, innermost)) openings.length = 0;
    }
    folded.push(token);
  }
  return folded;
}

function fold(tokens: Token[], index: number, closing: Token): void {
  const [opening, ...inner] = tokens.splice(index);
  const owner = tokens.at(-1);
  if (owner && opening) owner.angles = groupOf("<", inner, { file: opening.file, start: opening.start, end: closing.end });
}

function takesAngles(token: Token | undefined): boolean {
  if (!token || token.angles) return false;
  return (
    token.kind === "name" ||
    token.kind === "string" ||
    token.text === "super" ||
    isOneOf(token, BEFORE_TYPE_PARAMETERS) ||
    isOneOf(token, INVOKED_GROUPS)
  );
}

function declaresTypeParameters(before: readonly Token[]): boolean {
  if (isOneOf(before.at(-1), BEFORE_TYPE_PARAMETERS)) return true;
  return isOneOf(before.at(-2), BEFORE_GENERIC_NAME) && before.at(-3)?.text !== "::";
}

function continuesTypes(before: readonly Token[], token: Token, { acceptsAnything }: Opening): boolean {
  const previous = before.at(-1);
  if (token.kind === "name" || token.text === "(") {
    if (acceptsAnything || isOneOf(previous, TYPE_MODIFIERS)) return true;
    return previous?.text === "(" ? before.at(-2)?.text === "context" : previous?.kind !== "name";
  }
  if (token.text === "->") return previous?.text === "(";
  if (token.text === "*") return acceptsAnything || isOneOf(previous, BEFORE_STAR);
  return (
    isOneOf(token, TYPE_PUNCTUATION) || (acceptsAnything && (token.text === ":" || token.text === "@" || token.text === "["))
  );
}
