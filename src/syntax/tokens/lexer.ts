/** Kotlin text to token trees. The grammar misreads templates, labels, comments and some literals, so it never sees the text. */

import { internedSlice } from "../interning.ts";
import type { Span } from "../source.ts";
import { Nesting } from "./nesting.ts";
import { endOfBraces, endOfComment } from "./skim.ts";
import { Token, type TokenKind, wordSet } from "./token.ts";

const KEYWORDS = wordSet(
  "as break class continue do else false for fun if in interface is null object package return super this throw true try " +
    "typealias val var when while",
);

const NAME = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}_]*|`[^`\n]+`/uy;
const NUMBER =
  /0[xX][\da-fA-F_]+[uU]?L?|0[bB][01_]+[uU]?L?|(?:\d[\d_]*)?\.\d[\d_]*(?:[eE][+-]?[\d_]+)?[fF]?|\d[\d_]*(?:[eE][+-]?[\d_]+)?(?:[fF]|[uU]?L?)/y;
const CHAR = /'(?:\\u[\da-fA-F]{4}|\\.|[^'\\\n])'/y;
const SYMBOL =
  /\.\.<?|[=!]==|!i[ns](?![\p{L}\p{Nd}_])|\?[ ?]{0,8}::(?!:)|\?[.:]|::|->|&&|\|\||\+\+|--|!!|[-+*/%=!<>]=?|[?:;,.@&]/uy;
const DOLLARS = /\$*/y;
const QUOTES = /"*/y;
const STRING_TEXT = /[^"$\\\n]*/y;
const RAW_STRING_TEXT = /[^"$]*/y;

/** Which braces have what they hold tokenised only if it is asked for. */
export type Deferral = "none" | "bodies" | "all";

export function tokenize(range: Span, deferral: Deferral = "none"): readonly Token[] {
  const strict = new Lexer(range, new Nesting(false), deferral).run();
  return (strict.isBalanced ? strict : new Lexer(range, new Nesting(true), "none").run()).roots;
}

function tokenizeInside({ file, start, end }: Token): readonly Token[] {
  return new Lexer({ file, start: start + 1, end: end - 1 }, new Nesting(false), "none", false).run().roots;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

class Lexer {
  private readonly text: string;
  private at: number;
  private lineStart: number;
  /** A `fun` has been met, and no `=` or `{` since. It is only a guess at what to defer. */
  private awaitsBody = false;

  constructor(
    private readonly range: Span,
    private readonly nesting: Nesting,
    private deferral: Deferral,
    private startsLine = true,
  ) {
    this.text = range.file.text;
    this.at = range.start;
    this.lineStart = range.start;
  }

  run(): Nesting {
    const { nesting } = this;
    if (this.at === 0 && this.text.startsWith("#!")) this.skipLine();
    while (this.at < this.range.end) {
      if (nesting.string) this.readStringPart(nesting.string);
      else this.readCode();
    }
    while (nesting.owner) nesting.abandon();
    return nesting;
  }

  private readCode(): void {
    const { text, range } = this;
    let { at } = this;
    for (; at < range.end; at++) {
      const code = text.charCodeAt(at);
      if (code === 10) {
        this.startsLine = true;
        this.lineStart = at + 1;
      } else if (code !== 32 && code !== 9 && code !== 13 && code !== 12 && code !== 0xfeff) break;
    }
    this.at = at;
    const character = text.charAt(at);
    if (at === range.end || (character === "/" && this.skipComment())) return;
    if (this.startsLine) this.nesting.startLine(at - this.lineStart, character);
    if (!this.nesting.string) this.readToken(character);
  }

  private readToken(character: string): void {
    const nameEnd = this.endOfName(this.at);
    if (nameEnd > this.at) this.addWord(nameEnd);
    else if (character === "(" || character === "[") this.nesting.open(this.take("group", this.at + 1, character));
    else if (character === ")" || character === "]" || character === "}") this.closeBracket(character);
    else if (character === "{") this.openBraces();
    else if (character === '"' || character === "$") this.openString();
    else if (character === "'") this.addMatch("char", CHAR);
    else if (isDigit(this.text.charCodeAt(character === "." ? this.at + 1 : this.at))) this.addMatch("number", NUMBER);
    else this.addSymbol();
  }

  private closeBracket(bracket: string): void {
    if (this.nesting.closeBracket(bracket, this.at + 1)) this.advanceTo(this.at + 1);
    else this.add("invalid", this.at + 1);
  }

  private openBraces(): void {
    const mayDefer = this.deferral === "all" || (this.deferral === "bodies" && this.awaitsBody);
    const end = mayDefer ? endOfBraces(this.text, this.at) : undefined;
    this.awaitsBody = false;
    // Skimming again from each brace inside would take quadratic time.
    if (mayDefer && end === undefined) this.deferral = "none";
    if (end === undefined) this.nesting.open(this.take("group", this.at + 1, "{"));
    else this.nesting.add(this.take("group", end, "{").deferring(tokenizeInside));
  }

  /** The question marks of `String? ::plus` are one token with its `::`. */
  private addSymbol(): void {
    const end = this.endOf(SYMBOL, this.at);
    if (end === this.at) this.add("invalid", end + 1);
    else if (this.text[this.at] === "?" && end > this.at + 2) this.nesting.add(this.take("symbol", end, "?::"));
    else this.add("symbol", end);
  }

  private endOfName(start: number): number {
    const { text } = this;
    for (let end = start; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95) continue;
      if (code > 127 || (code === 96 && end === start)) return this.endOf(NAME, start);
      if (end === start || code < 48 || code > 57) return end;
    }
    return Math.max(start, text.length);
  }

  private addWord(end: number): void {
    const word = internedSlice(this.text, this.at, end);
    const next = this.text.charAt(end);
    if (word === "fun") this.awaitsBody = true;
    if (word === "as" && next === "?") this.add("keyword", end + 1);
    else if (next === "$") this.addNameWithDollars(end);
    else this.nesting.add(this.take(KEYWORDS.has(word) ? "keyword" : "name", end, word));
  }

  /** Outside a string, `$` is a letter. */
  private addNameWithDollars(from: number): void {
    let end = from;
    while (this.text[end] === "$" || isDigit(this.text.charCodeAt(end))) end = this.endOfName(end + 1);
    this.add("name", end);
  }

  private openString(): void {
    const quote = this.endOf(DOLLARS, this.at);
    if (this.text[quote] !== '"') this.addNameWithDollars(this.at);
    else this.nesting.open(this.take("string", quote + (this.text.startsWith('"""', quote) ? 3 : 1)));
  }

  private readStringPart(string: Token): void {
    const isRaw = string.text.endsWith('"""');
    this.advanceTo(this.endOf(isRaw ? RAW_STRING_TEXT : STRING_TEXT, this.at));
    switch (this.text[this.at]) {
      case "\\":
        this.at += this.text[this.at + 1] === "\n" ? 1 : 2;
        return;
      case "$":
        this.readTemplate(Math.max(1, string.text.indexOf('"')));
        return;
      case '"': {
        const start = this.at;
        this.at = isRaw ? this.endOf(QUOTES, start) : start + 1;
        if (!isRaw || this.at - start >= 3) this.nesting.close(this.at);
        return;
      }
      default:
        this.nesting.abandon(this.at);
    }
  }

  /** In `$$"..."` it takes two dollars to interpolate. */
  private readTemplate(dollarsNeeded: number): void {
    const start = this.at;
    this.at = this.endOf(DOLLARS, start);
    if (this.at - start < dollarsNeeded) return;
    const nameEnd = this.endOfName(this.at);
    if (this.text[this.at] === "{") this.nesting.open(this.take("group", this.at + 1));
    else if (nameEnd > this.at) this.add(this.text.slice(this.at, nameEnd) === "this" ? "keyword" : "name", nameEnd);
  }

  private skipComment(): boolean {
    const second = this.text[this.at + 1];
    if (second === "/") this.skipLine();
    else if (second === "*") this.skipBlockComment();
    return second === "/" || second === "*";
  }

  private skipLine(): void {
    const end = this.text.indexOf("\n", this.at);
    this.at = end < 0 ? this.range.end : end;
  }

  /** A line break inside a comment ends no statement. */
  private skipBlockComment(): void {
    const end = endOfComment(this.text, this.at);
    if (end !== undefined) {
      this.at = end;
      return;
    }
    const comment = this.take("invalid", this.range.end, "/*");
    comment.isUnclosed = true;
    this.nesting.add(comment);
  }

  /** `start` itself where the pattern does not match. */
  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }

  private addMatch(kind: TokenKind, pattern: RegExp): void {
    const end = this.endOf(pattern, this.at);
    if (end > this.at) this.add(kind, end);
    else this.add("invalid", this.at + 1);
  }

  private add(kind: TokenKind, end: number): void {
    this.nesting.add(this.take(kind, end));
  }

  private take(kind: TokenKind, end: number, text: string = internedSlice(this.text, this.at, end)): Token {
    const token = new Token(kind, text, this.range.file, this.at, end, this.startsLine);
    if (text === "=") this.awaitsBody = false;
    this.at = end;
    this.startsLine = false;
    return token;
  }

  private advanceTo(end: number): void {
    this.at = end;
    this.startsLine = false;
  }
}
