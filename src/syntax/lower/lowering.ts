/** What the lowering of one file keeps track of, and the small readings that every part of it needs. */
import type { Annotation, Block, KotlinFile, Name, Unparsed } from "../ast.ts";
import { declaredNamesIn } from "../declared-names.ts";
import { SyntaxFault, tooDeep, unexpected } from "../fault.ts";
import { MAX_NESTING, OUT_OF_STACK } from "../limits.ts";
import { FRAMES, parsePhrase, type Syntax } from "../phrase.ts";
import { liftPrefixes, type Setting } from "../repair/prefixes.ts";
import { requireWhole } from "../repair/spelling.ts";
import type { Span } from "../source.ts";
import { splitAtCommas, type Token } from "../tokens/token.ts";

export const NONE: readonly never[] = [];

export class Lowering {
  readonly unparsed: Unparsed[] = [];
  readonly annotatedSpans: KotlinFile["annotatedSpans"][number][] = [];
  isInBody = false;
  private readonly deferred: Block[] = [];
  private depth = 0;

  defer(body: Block): Block {
    this.deferred.push(body);
    return body;
  }

  inBody<Result>(lower: () => Result): Result {
    this.isInBody = true;
    try {
      return lower();
    } finally {
      this.isInBody = false;
    }
  }

  /** Reads the bodies that nobody has asked for, so that `unparsed` and `annotatedSpans` are complete. */
  finish(): this {
    if (this.deferred.length === 0) return this;
    for (const body of this.deferred) void body.statements;
    this.deferred.length = 0;
    this.unparsed.sort((first, second) => first.start - second.start);
    return this;
  }

  /** To be paired with `leave`, around whatever can nest. */
  enter(at: Span): void {
    if (++this.depth > MAX_NESTING) throw tooDeep(at);
  }

  leave<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  annotate(annotations: readonly Annotation[], target: Span): void {
    for (const annotation of annotations) this.annotatedSpans.push({ annotation, target: spanOf(target) });
  }

  /** A fault within one declaration leaves the others standing. */
  contain<Result>(tokens: readonly Token[], within: Span, lower: () => Result): Result | Unparsed {
    const span = spanOfTokens(tokens, within);
    const result = this.attempt(lower);
    return result instanceof SyntaxFault ? this.giveUp(span, result, declaredNamesIn(tokens)) : result;
  }

  /** What fails leaves nothing on record. */
  attempt<Result>(lower: () => Result): Result | SyntaxFault {
    const { depth } = this;
    const unparsedCount = this.unparsed.length;
    const annotatedCount = this.annotatedSpans.length;
    const deferredCount = this.deferred.length;
    try {
      return lower();
    } catch (error) {
      this.depth = depth;
      this.unparsed.length = unparsedCount;
      this.annotatedSpans.length = annotatedCount;
      this.deferred.length = deferredCount;
      return faultOf(error);
    }
  }

  giveUp({ file, start, end }: Span, { reason, cause }: SyntaxFault, declaredNames: readonly string[]): Unparsed {
    const unparsed: Unparsed = { kind: "unparsed", file, start, end, reason, cause, declaredNames };
    this.unparsed.push(unparsed);
    return unparsed;
  }
}

function faultOf(error: unknown): SyntaxFault {
  if (error instanceof SyntaxFault) return error;
  if (error instanceof RangeError) return new SyntaxFault(OUT_OF_STACK, "limit");
  return new SyntaxFault(`the parser failed: ${error instanceof Error ? error.message : String(error)}`, "fault");
}

/** A plain span, which keeps no tokens alive. */
export function spanOf({ file, start, end }: Span): Span {
  return { file, start, end };
}

export function spanOfTokens(tokens: readonly Token[], within: Span): Span {
  return { file: within.file, start: tokens[0]?.outerStart ?? within.start, end: tokens.at(-1)?.outerEnd ?? within.end };
}

/** The grammar takes a keyword for a name wherever it expects no keyword. */
export function nameOf(token: Token): Name {
  if (token.kind !== "name") throw unexpected(token);
  return nameAt(token, token.identifier);
}

export function nameAt({ file, start, end }: Span, text: string): Name {
  return { file, start, end, text };
}

export function contentsOf(group: Token, setting: Setting): Token[] {
  requireWhole(group);
  return liftPrefixes(group.inner, setting);
}

/** The items between the commas of a group, none of them empty. */
export function itemsOf(group: Token): Item[] {
  return itemsIn(contentsOf(group, "list"), group);
}

/** Empty lists are many, and share one array. */
export function mapItems<Result>(group: Token, lower: (item: Item) => Result): readonly Result[] {
  return group.inner.length === 0 && !group.isUnclosed ? NONE : itemsOf(group).map(lower);
}

export type Item = readonly [Token, ...Token[]];

export function itemsIn(tokens: readonly Token[], within: Span): Item[] {
  const items = splitAtCommas(tokens);
  if (!items.every(isItem)) throw unexpected(within);
  return items;
}

function isItem(tokens: Token[]): tokens is [Token, ...Token[]] {
  return tokens.length > 0;
}

export function parseOne(tokens: readonly Token[], frame: keyof typeof FRAMES, within: Span): Syntax {
  const nodes = parsePhrase(tokens, FRAMES[frame], within);
  if (nodes.length > 1) throw unexpected(nodes[1] ?? within);
  return nodes[0];
}
