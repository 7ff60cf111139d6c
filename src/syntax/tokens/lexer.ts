/** Kotlin text to token trees. The grammar misreads templates, labels, comments and some literals, so it never sees the text. */
import { interned } from "../interning.ts";
import type { Span } from "../source.ts";
import { Nesting } from "./nesting.ts";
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
const COMMENT_DELIMITER = /\/\*|\*\//g;

export function tokenize(range: Span): readonly Token[] {
  const strict = new Lexer(range, new Nesting(false)).run();
  return (strict.isBalanced ? strict : new Lexer(range, new Nesting(true)).run()).roots;
}

function isAsciiNameStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

class Lexer {
  private readonly text: string;
  private at: number;
  private lineStart: number;
  private startsLine = true;

  constructor(
    private readonly range: Span,
    private readonly nesting: Nesting,
  ) {
    this.text = range.file.text;
    this.at = range.start;
    this.lineStart = range.start;
  }

  run(): Nesting {
    const { nesting } = this;
    if (this.at === 0 && this.text.startsWith("#!")) this.skipLine();
    while (this.at < this.range.end) {
      const { owner } = nesting;
      if (owner?.kind === "string") this.readStringPart(owner);
      else this.readCode();
    }
    while (nesting.owner) nesting.abandon();
    return nesting;
  }

  private readCode(): void {
    const character = this.text.charAt(this.at);
    switch (character) {
      case "\n":
        this.startsLine = true;
        this.lineStart = ++this.at;
        return;
      case " ":
      case "\t":
      case "\r":
      case "\f":
      case "\uFEFF":
        this.at++;
        return;
      case "/":
        if (this.skipComment()) return;
    }
    if (this.startsLine) this.nesting.startLine(this.at - this.lineStart, character);
    if (this.nesting.owner?.kind !== "string") this.readToken(character);
  }

  private readToken(character: string): void {
    switch (character) {
      case "(":
      case "[":
      case "{":
        this.nesting.open(this.take("group", this.at + 1));
        return;
      case ")":
      case "]":
      case "}":
        if (this.nesting.closeBracket(character, this.at + 1)) this.advanceTo(this.at + 1);
        else this.add("invalid", this.at + 1);
        return;
      case '"':
      case "$":
        this.openString();
        return;
      case "'":
        this.addMatch("char", CHAR);
        return;
    }
    const nameEnd = this.endOfName(this.at);
    if (nameEnd > this.at) this.addWord(nameEnd);
    else if (isDigit(this.text.charCodeAt(character === "." ? this.at + 1 : this.at))) this.addMatch("number", NUMBER);
    else this.addSymbol();
  }

  /** The question marks of `String? ::plus` are one token with its `::`. */
  private addSymbol(): void {
    const end = this.endOf(SYMBOL, this.at);
    if (end === this.at) this.add("invalid", end + 1);
    else if (this.text[this.at] === "?" && end > this.at + 2) this.nesting.add(this.take("symbol", end, "?::"));
    else this.add("symbol", end);
  }

  private endOfName(start: number): number {
    let end = start;
    let code = this.text.charCodeAt(end);
    while (isAsciiNameStart(code) || (end > start && isDigit(code))) code = this.text.charCodeAt(++end);
    return code > 127 || (code === 96 && end === start) ? this.endOf(NAME, start) : end;
  }

  private addWord(end: number): void {
    const word = interned(this.text.slice(this.at, end));
    if (word === "as" && this.text[end] === "?") this.add("keyword", end + 1);
    else if (this.text[end] === "$" && this.nesting.owner?.kind !== "string") this.addNameWithDollars(end);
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

  /** Comments nest, and a line break inside one ends no statement. */
  private skipBlockComment(): void {
    let depth = 0;
    COMMENT_DELIMITER.lastIndex = this.at;
    while (COMMENT_DELIMITER.test(this.text)) {
      depth += this.text[COMMENT_DELIMITER.lastIndex - 1] === "*" ? 1 : -1;
      if (depth > 0) continue;
      this.at = COMMENT_DELIMITER.lastIndex;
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

  private take(kind: TokenKind, end: number, text: string = this.text.slice(this.at, end)): Token {
    const token = new Token(kind, text, this.range.file, this.at, end, this.startsLine);
    this.advanceTo(end);
    return token;
  }

  private advanceTo(end: number): void {
    this.at = end;
    this.startsLine = false;
  }
}
