/**
 * The grammar knows no `context(...)`, misplaces annotations, and takes `open(1)` or `sealed = true` for modifiers.
 * So annotations, modifiers, context lists and labels are lifted out, and ride on the token that they stand before.
 */
import type { Modifier } from "../ast.ts";
import { isOneOf, type Prefix, Token, touches, wordSet } from "../tokens/token.ts";
import { foldAngles } from "./angles.ts";
import { annotationsAt } from "./annotations.ts";
import { endsOperand, mayEndStatement } from "./operands.ts";

/** What a run of tokens holds. Line breaks mean nothing in a `list`, which is what round, square and angle brackets enclose. */
export type Setting = "members" | "statements" | "list";

const MODIFIERS = wordSet(
  "public private protected internal open final abstract sealed override data enum annotation inner value inline companion " +
    "lateinit const suspend operator infix tailrec external expect actual vararg noinline crossinline reified",
);
const DECLARATION_KEYWORDS = wordSet("class interface fun val var object typealias");
const MEMBER_WORDS = wordSet("constructor get set field");
const MEMBER_WORD_MODIFIERS = wordSet(
  "public private protected internal open final abstract override inline external expect actual lateinit",
);
const PARAMETER_MODIFIERS = wordSet("vararg noinline crossinline reified");
const LABEL_USERS = wordSet("return break continue this super");
const BEFORE_NAME = wordSet(". ?. :: fun val var object");
const OPENING_SYMBOLS = wordSet("+ - ! !! ++ -- :: *");
const AFTER_RECEIVER = wordSet(". ?.");

/** A longer run of modifiers and annotations is not looked through. */
const MAX_PREFIX_LENGTH = 200;

export function liftPrefixes(written: readonly Token[], setting: Setting): Token[] {
  return new Lifter(foldAngles(written), setting).run();
}

function isModifier(text: string): text is Modifier {
  return text === "fun" || MODIFIERS.has(text);
}

class Lifter {
  private readonly kept: Token[] = [];
  /** The last that was kept. */
  private previous: Token | undefined;
  private at = 0;
  /** The first of the tokens that were lifted since the last one was kept. */
  private firstLifted: Token | undefined;
  private prefix: Prefix | undefined;
  private label: Token | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly setting: Setting,
  ) {}

  run(): Token[] {
    for (let token = this.tokens[0]; token; token = this.tokens[this.at]) {
      if (this.lift(token)) this.firstLifted ??= token;
      else this.keep(token);
    }
    this.keepStrayPrefix();
    return this.kept;
  }

  private lift(token: Token): boolean {
    if (token.kind !== "name")
      return token.text === "@" ? this.liftAnnotations(token) : token.text === "fun" && this.liftModifier(token);
    if (this.tokens[this.at + 1]?.text === "@" && this.liftLabel(token)) return true;
    return token.text === "context" ? this.liftContext(token) : MODIFIERS.has(token.text) && this.liftModifier(token);
  }

  /** A prefix of nothing stays, to be refused. */
  private keepStrayPrefix(): void {
    const { firstLifted: first } = this;
    const last = this.tokens[this.at - 1];
    if (!first || !last) return;
    const stray = new Token("invalid", "", first.file, first.start, last.outerEnd, first.startsLine);
    stray.endsOperand = true;
    this.kept.push(stray);
    this.previous = stray;
    this.firstLifted = this.prefix = this.label = undefined;
  }

  private keep(token: Token): void {
    if (this.firstLifted && token.kind === "symbol" && !isOneOf(token, OPENING_SYMBOLS)) this.keepStrayPrefix();
    this.at++;
    if (this.firstLifted) {
      token.startsLine = this.firstLifted.startsLine;
      token.prefix = this.prefix;
      token.label = this.label;
      this.firstLifted = this.prefix = this.label = undefined;
    }
    if (token.kind === "keyword" && LABEL_USERS.has(token.text) && this.isLabelSign(token, this.at)) {
      token.label = this.tokens[this.at + 1];
      this.at += 2;
    } else if (token.label && LABEL_USERS.has(token.text)) token.label = undefined;
    token.endsOperand = endsOperand(token, this.previous, this.tokens[this.at], this.setting === "list" || !token.startsLine);
    this.kept.push(token);
    this.previous = token;
  }

  private isLabelSign(before: Token, index: number): boolean {
    const sign = this.tokens[index];
    return sign?.text === "@" && touches(before, sign);
  }

  private liftLabel(token: Token): boolean {
    if (!this.isLabelSign(token, this.at + 1) || this.isModifierHere(token)) return false;
    if (isOneOf(this.previous, BEFORE_NAME) || (isOneOf(this.previous, DECLARATION_KEYWORDS) && !token.startsLine)) return false;
    this.label = token;
    this.at += 2;
    return true;
  }

  private liftAnnotations(token: Token): boolean {
    const read = annotationsAt(this.tokens, this.at);
    if (!read) return false;
    for (const annotation of read.annotations) this.prefixFrom(token).annotations.push(annotation);
    this.at = read.next;
    return true;
  }

  private liftModifier(token: Token): boolean {
    if (!isModifier(token.text) || !this.isModifierHere(token)) return false;
    this.prefixFrom(token).modifiers.push(token.text);
    this.at++;
    return true;
  }

  private liftContext(token: Token): boolean {
    const list = this.tokens[this.at + 1];
    if (list?.text !== "(" || isOneOf(this.previous, BEFORE_NAME)) return false;
    const isNoCall = list.inner.some(({ text }) => text === ":") || /^\p{Lu}/u.test(list.inner[0]?.text ?? "");
    const declaresParameters = isNoCall && this.declarationFollows(token, this.at + 2);
    const isOnSameLine = this.setting === "list" || !this.tokens[this.at + 2]?.startsLine;
    const leadsOn = isOnSameLine && (this.functionTypeFollows(this.at + 2) || this.declarationFollows(token, this.at + 2));
    if (!declaresParameters && !leadsOn) return false;
    this.prefixFrom(token).context = list;
    this.at += 2;
    return true;
  }

  private prefixFrom({ start }: Token): Prefix {
    this.prefix ??= { start, modifiers: [], annotations: [], context: undefined };
    return this.prefix;
  }

  private isModifierHere(word: Token): boolean {
    const next = this.tokens[this.at + 1];
    if (word.text === "fun") return next?.text === "interface";
    // No name comes after an annotation, so one that follows `companion object` belongs to the next member.
    const isName = !this.firstLifted && isOneOf(this.previous, BEFORE_NAME);
    if (!next || word.angles || !MODIFIERS.has(word.text) || isName) return false;
    if (this.kept.at(-2)?.text === "class" && this.tokens[this.skipPrefixes(this.at)]?.text === "constructor") return true;
    if (this.setting === "list") {
      if (PARAMETER_MODIFIERS.has(word.text) && this.previous?.text !== "=" && this.parameterFollows(this.at + 1)) return true;
    } else if (next.startsLine && !this.startsStatement(word)) return false;
    return this.declarationFollows(word, this.at + 1) || (word.text === "suspend" && this.functionTypeFollows(this.at + 1));
  }

  private startsStatement(word: Token): boolean {
    const previous = this.previous;
    return !previous || previous.text === ";" || ((this.firstLifted ?? word).startsLine && mayEndStatement(previous));
  }

  private parameterFollows(index: number): boolean {
    const token = this.tokens[index];
    return token?.kind === "name" || token?.text === "@" || token?.text === "in";
  }

  private declarationFollows(word: Token, index: number): boolean {
    const token = this.tokens[this.skipPrefixes(index)];
    if (isOneOf(token, DECLARATION_KEYWORDS)) return true;
    const mayStartMember = this.setting === "members" && this.previous?.text !== "=";
    return mayStartMember && isOneOf(token, MEMBER_WORDS) && MEMBER_WORD_MODIFIERS.has(word.text);
  }

  /** `(A) -> B`, `A.() -> B` or `(() -> B)` */
  private functionTypeFollows(index: number): boolean {
    let at = this.skipPrefixes(index);
    if (this.tokens[at]?.text === "(" && this.tokens[at]?.inner.some(({ text }) => text === "->")) return true;
    while (isOneOf(this.tokens[at + 1], AFTER_RECEIVER)) at += 2;
    return this.tokens[at]?.text === "(" && this.tokens[at + 1]?.text === "->";
  }

  private skipPrefixes(index: number): number {
    let at = index;
    for (let count = 0; count < MAX_PREFIX_LENGTH; count++) {
      const token = this.tokens[at];
      if (isOneOf(token, MODIFIERS)) at++;
      else if (token?.text === "context" && this.tokens[at + 1]?.text === "(") at += 2;
      else {
        const next = annotationsAt(this.tokens, at)?.next;
        if (next === undefined) break;
        at = next;
      }
    }
    return at;
  }
}
