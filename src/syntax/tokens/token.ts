/** Token trees: a pair of brackets is one token, which holds the tokens between them. */
import type { Modifier } from "../ast.ts";
import type { SourceFile, Span } from "../source.ts";

/** A soft keyword is a `name`. */
export type TokenKind = "name" | "keyword" | "symbol" | "number" | "char" | "string" | "group" | "invalid";

/** An annotation, as written. */
export interface AnnotationTokens extends Span {
  readonly target: string | undefined;
  readonly path: readonly Token[];
  readonly argumentList: Token | undefined;
}

/** What was written before a token, and is kept from the grammar. */
export interface Prefix {
  readonly start: number;
  readonly modifiers: Modifier[];
  readonly annotations: AnnotationTokens[];
  /** The parentheses of `context(...)`. */
  context: Token | undefined;
}

export const OPENER_OF: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

const NO_TOKENS: readonly Token[] = [];
const LITERAL_KEYWORDS = wordSet("true false null");

export class Token implements Span {
  private contents: readonly Token[] | ((group: Token) => readonly Token[]) = NO_TOKENS;
  isUnclosed = false;

  // The rest is what the repairs find out.

  /** The `<...>` that follows, as a group. */
  angles: Token | undefined = undefined;
  prefix: Prefix | undefined = undefined;
  /** Both the `outer` of `outer@ for` and that of `break@outer`. */
  label: Token | undefined = undefined;
  /** Whether an expression or a type may end here, so that an operator would be a binary or postfix one. */
  endsOperand = false;
  /** What the grammar is shown, where that is not the usual for this kind of token. */
  spelling: string | undefined = undefined;

  /** The `text` of a group is its opening bracket, and that of a string its opening quotes. A name keeps its backticks. */
  constructor(
    readonly kind: TokenKind,
    readonly text: string,
    readonly file: SourceFile,
    readonly start: number,
    public end: number,
    public startsLine: boolean,
  ) {}

  /** What a group encloses, or a string interpolates. */
  get inner(): readonly Token[] {
    if (typeof this.contents === "function") this.contents = this.contents(this);
    return this.contents;
  }

  set inner(tokens: readonly Token[]) {
    this.contents = tokens;
  }

  /** What the group encloses is read when it is first asked for. */
  deferring(read: (group: Token) => readonly Token[]): this {
    this.contents = read;
    return this;
  }

  get outerStart(): number {
    return this.prefix?.start ?? this.start;
  }

  get outerEnd(): number {
    const { end } = this.angles ?? this;
    return this.label && this.label.end > end ? this.label.end : end;
  }

  get identifier(): string {
    return this.text[0] === "`" ? this.text.slice(1, -1) : this.text;
  }
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(" "));
}

export function isOneOf(token: Token | undefined, texts: ReadonlySet<string>): boolean {
  return token !== undefined && texts.has(token.text);
}

export function isLiteral({ kind, text }: Token): boolean {
  return kind === "number" || kind === "char" || kind === "string" || LITERAL_KEYWORDS.has(text);
}

export function touches(first: Token, second: Token | undefined): boolean {
  return first.outerEnd === second?.start;
}

export function groupOf(bracket: string, inner: readonly Token[], { file, start, end }: Span): Token {
  const group = new Token("group", bracket, file, start, end, false);
  group.inner = inner;
  return group;
}

/** A trailing comma leaves no empty item. The commas of `object : A, B { }` part nothing. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const items: Token[][] = [];
  let item: Token[] = [];
  let openObjects = 0;
  for (const token of tokens) {
    if (token.text === "object") openObjects++;
    else if (token.text === "{" && openObjects > 0) openObjects--;
    if (token.text !== "," || openObjects > 0) item.push(token);
    else {
      items.push(item);
      item = [];
    }
  }
  if (item.length > 0) items.push(item);
  return items;
}

export function indexOfText(tokens: readonly Token[], text: string): number {
  for (let index = 0; index < tokens.length; index++) if (tokens[index]?.text === text) return index;
  return -1;
}
