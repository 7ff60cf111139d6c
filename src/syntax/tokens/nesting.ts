/** Pairs brackets while tokens arrive, to build token trees. */
import { OPENER_OF, type Token, wordSet } from "./token.ts";

const HEADER_KEYWORDS = wordSet("class interface object fun");

interface Level {
  readonly owner: Token | undefined;
  readonly tokens: Token[];
  /** Of the line that the owner belongs to. What it encloses is indented further. */
  readonly indent: number;
  readonly line: number;
  /** Of the last class or function here, whose header may run over several lines. */
  headerIndent: number;
}

/**
 * In code whose brackets do not balance, indentation tells which one is missing or stray.
 * So one forgotten `}` costs one declaration, and not all that follow.
 */
export class Nesting {
  readonly roots: Token[] = [];
  isBalanced = true;
  /** The string that is being read, outside its templates. */
  string: Token | undefined;
  private readonly outer: Level[] = [];
  private level: Level = { owner: undefined, tokens: this.roots, indent: -1, line: 0, headerIndent: Infinity };
  private line = 0;
  private indent = 0;
  private lastEnd = 0;

  constructor(private readonly trustsIndentation: boolean) {}

  /** The innermost open group or string. */
  get owner(): Token | undefined {
    return this.level.owner;
  }

  startLine(indent: number, firstCharacter: string): void {
    this.line++;
    this.indent = indent;
    if (!this.trustsIndentation) return;
    const opener = OPENER_OF[firstCharacter];
    while (indent < this.level.indent || (indent === this.level.indent && opener !== this.owner?.text)) this.abandon();
  }

  add(token: Token): void {
    this.level.tokens.push(token);
    this.lastEnd = token.end;
    if (this.trustsIndentation && HEADER_KEYWORDS.has(token.text)) this.level.headerIndent = this.indent;
  }

  open(owner: Token): void {
    this.add(owner);
    const tokens: Token[] = [];
    owner.inner = tokens;
    const indent = Math.min(this.indent, this.level.headerIndent);
    this.outer.push(this.level);
    this.enter({ owner, tokens, indent, line: this.line, headerIndent: Infinity });
  }

  /** Whether the bracket closes anything. */
  closeBracket(bracket: string, end: number): boolean {
    if (bracket === "}") while (this.owner?.text === "(" || this.owner?.text === "[") this.abandon();
    const isIndentedAsContent = bracket === "}" && this.line > this.level.line && this.indent > this.level.indent;
    if (this.owner?.text !== OPENER_OF[bracket] || (this.trustsIndentation && isIndentedAsContent)) {
      this.isBalanced = false;
      return false;
    }
    this.close(end);
    return true;
  }

  close(end: number): void {
    if (this.owner) this.owner.end = end;
    this.lastEnd = end;
    this.enter(this.outer.pop() ?? this.level);
  }

  private enter(level: Level): void {
    this.level = level;
    this.string = level.owner?.kind === "string" ? level.owner : undefined;
  }

  abandon(end: number = this.lastEnd): void {
    if (this.owner) this.owner.isUnclosed = true;
    this.isBalanced = false;
    this.close(end);
  }
}
