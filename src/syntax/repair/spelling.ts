/**
 * The text that the grammar is shown for a phrase: every name is `Q`, every literal `1`, and braces and lists are empty.
 * `val size = names.drop(1).count { it != "" }` is shown as `val Q = Q . Q ( ) . Q { }`.
 */
import { tooDeep, unclosed, unexpected } from "../fault.ts";
import { MAX_NESTING } from "../limits.ts";
import { type Token, wordSet } from "../tokens/token.ts";
import { encloseBranches } from "./branches.ts";
import { spellingOfParentheses, spellingOfSquareBrackets } from "./lists.ts";
import { maskLoopPattern } from "./patterns.ts";
import { liftPrefixes } from "./prefixes.ts";
import { respellSoftKeywords } from "./soft-keywords.ts";

const RESPELLED = new Map<string, string>([
  // The grammar has no such keywords.
  ...["true", "false", "null", "break", "continue"].map((word): [string, string] => [word, "1"]),
  // Angle brackets that were not folded are comparisons, and must not be taken for anything else.
  ["<", "<="],
  [">", "<="],
  ["!is", "is"],
  ["!in", "in"],
]);

/** Most phrases have none of the words that the repairs of branches and of soft keywords start from. */
const DELICATE_WORDS = wordSet("if class interface object by where constructor catch finally");

const isDelicate = ({ text }: Token): boolean => text.length > 1 && DELICATE_WORDS.has(text);

export class Spelling {
  /** Each word with the token that it stands for. Both brackets of a group stand for the group. */
  readonly words: string[] = [];
  readonly tokens: Token[] = [];

  /** The tokens have their prefixes lifted. */
  constructor(phrase: readonly Token[]) {
    this.addAll(phrase, 0);
  }

  private addAll(lifted: readonly Token[], depth: number): void {
    const needsRepair = lifted.some(isDelicate);
    const tokens = needsRepair ? encloseBranches(lifted) : lifted;
    if (needsRepair) respellSoftKeywords(tokens);
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token;
      if (token.kind !== "name" && token.text !== "{") requireWhole(token);
      const spelling = token.spelling ?? (token.kind === "name" ? "Q" : spellingOf(token, tokens, index));
      if (spelling === undefined) this.addParentheses(token, tokens[index - 1], depth);
      else this.add(spelling, token);
    }
  }

  private addParentheses(group: Token, previous: Token | undefined, depth: number): void {
    if (depth > MAX_NESTING) throw tooDeep(group);
    const inner = liftPrefixes(group.inner, "list");
    // The grammar refuses a trailing comma in `catch`.
    if (inner.length > 1 && inner.at(-1)?.text === ",") inner.pop();
    if (previous?.text === "for") maskLoopPattern(inner);
    this.add("(", group);
    this.addAll(inner, depth + 1);
    this.add(")", group);
  }

  private add(word: string, token: Token): void {
    this.words.push(word);
    this.tokens.push(token);
  }
}

export function requireWhole(token: Token): void {
  if (token.isUnclosed) throw unclosed(token, token.kind === "string" ? "string" : `\`${token.text}\``);
  if (token.kind === "invalid" || token.text === "@") throw unexpected(token);
}

/** Of a token that is no name. Undefined for parentheses that are spelled out. */
function spellingOf(token: Token, tokens: readonly Token[], index: number): string | undefined {
  switch (token.kind) {
    case "group":
      if (token.text === "(") return spellingOfParentheses(tokens, index);
      return token.text === "[" ? spellingOfSquareBrackets(tokens[index - 1]) : "{ }";
    case "keyword":
    case "symbol":
      // Before `::` the grammar cannot choose between a type and an expression, and it refuses `String?::plus`.
      if (token.text === "::" || token.text === "?::") return tokens[index - 1]?.endsOperand ? "." : "::";
      if (token.text === "!!" && !token.endsOperand) return "! !";
      return RESPELLED.get(token.text) ?? token.text;
    default:
      return "1";
  }
}
