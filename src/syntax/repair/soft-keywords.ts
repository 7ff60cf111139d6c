/** The grammar trips over names such as `by`, `where` and `catch`. Every name is masked, but for those that are keywords here. */
import { isOneOf, type Token, wordSet } from "../tokens/token.ts";
import { REFERENCE_OPERATORS } from "./operands.ts";

const CLASS_KEYWORDS = wordSet("class interface object");
const PROPERTY_KEYWORDS = wordSet("val var");

interface ClassHeader {
  endsInDelegate: boolean;
}

export function respellSoftKeywords(tokens: readonly Token[]): void {
  /** Those whose body is yet to come. An object literal in a header opens another. */
  const headers: ClassHeader[] = [];
  let awaitsPropertyDelegate = isOneOf(tokens[0], PROPERTY_KEYWORDS);
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1];
    const header = headers.at(-1);
    switch (token.text) {
      case "class":
      case "interface":
      case "object":
        if (isOneOf(previous, REFERENCE_OPERATORS)) token.spelling = "Q";
        else headers.push({ endsInDelegate: false });
        // The grammar wants the word `companion` before an object that has no name.
        if (token.prefix?.modifiers.includes("companion") && tokens[index + 1]?.kind !== "name") token.spelling = "object Q";
        break;
      case "=":
        awaitsPropertyDelegate = false;
        break;
      case "by":
        if (!previous?.endsOperand || !(awaitsPropertyDelegate || header)) break;
        // In `val A.b by 1` the grammar takes `by` for the name of the property.
        token.spelling = header ? "by" : "=";
        awaitsPropertyDelegate = false;
        if (header) header.endsInDelegate = true;
        break;
      case "where":
        if (!previous?.endsOperand || tokens[index + 1]?.kind !== "name" || tokens[index + 2]?.text !== ":") break;
        token.spelling = "where";
        if (header) header.endsInDelegate = false;
        break;
      case "constructor":
        if (index === 2 && isOneOf(tokens[0], CLASS_KEYWORDS)) token.spelling = "constructor";
        break;
      case "catch":
      case "finally":
        if (followsTryClause(tokens, index)) token.spelling = token.text;
        break;
      case "{":
        if (!header || !isClassBody(tokens, index)) break;
        headers.pop();
        // In `class A : B by c { }` the grammar sees a lambda that trails `c`. One more supertype keeps the two apart.
        if (header.endsInDelegate) token.spelling = ", Q { }";
    }
  });
}

function followsTryClause(tokens: readonly Token[], index: number): boolean {
  return tokens[index - 1]?.text === "{" && (tokens[index - 2]?.text === "try" || tokens[index - 3]?.spelling === "catch");
}

function isClassBody(tokens: readonly Token[], index: number): boolean {
  const previous = tokens[index - 1];
  return previous !== undefined && (previous.endsOperand || previous.text === "object");
}
