/**
 * Parsing with tree-sitter, a phrase at a time: one statement, member or type, without its lists and what its braces enclose.
 * Most phrases are spelled like one seen before, so the shape of each tree is remembered.
 */

import type { TreeCursor, Node as TreeNode } from "web-tree-sitter";
import { tooLong, unexpected, unfinished } from "./fault.ts";
import { parserFor } from "./grammars.ts";
import { interned } from "./interning.ts";
import { MAX_PHRASE_MILLISECONDS } from "./limits.ts";
import { Spelling } from "./repair/spelling.ts";
import type { SourceFile, Span } from "./source.ts";
import type { Token } from "./tokens/token.ts";
import { WordTrie } from "./word-trie.ts";

/** A node of the grammar's tree, over the tokens of the source. Brackets and commas are not among its children. */
export class Syntax implements Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;

  constructor(
    readonly type: string,
    readonly children: readonly Syntax[],
    readonly first: Token,
    readonly last: Token,
  ) {
    this.file = first.file;
    this.start = first.start;
    this.end = last.outerEnd;
  }

  /** A negative index counts from the end. */
  child(index: number): Syntax {
    const child = this.children[index < 0 ? this.children.length + index : index];
    if (!child) throw unexpected(this);
    return child;
  }

  find(type: string): Syntax | undefined {
    const index = this.indexOf(type);
    return index < 0 ? undefined : this.children[index];
  }

  /** The child that follows a keyword or an operator. */
  after(type: string): Syntax | undefined {
    const index = this.indexOf(type);
    return index < 0 ? undefined : this.children[index + 1];
  }

  private indexOf(type: string): number {
    const { children } = this;
    for (let index = 0; index < children.length; index++) if (children[index]?.type === type) return index;
    return -1;
  }
}

/** The code to put around a phrase to make a file of it, and how many nodes then lie between the root and the phrase. */
export interface Frame {
  readonly before: string;
  readonly after: string;
  readonly depth: number;
}

export const FRAMES = {
  statement: { before: "", after: "", depth: 0 },
  type: { before: "typealias Q = ", after: "", depth: 1 },
  classMember: { before: "class Q { ", after: " ; }", depth: 2 },
} as const satisfies Record<string, Frame>;

/** A node of a tree, children first. `first` and `last` are indices of words. */
interface Step {
  readonly type: string;
  readonly childCount: number;
  readonly first: number;
  readonly last: number;
}

const MAX_REMEMBERED_WORDS = 100_000;
/** A shorter phrase has no deadline, so that a busy machine changes no result. */
const LONG_PHRASE_WORDS = 1000;
const PUNCTUATION = new Set(["(", ")", "{", "}", ",", ";"]);
const NO_CHILDREN: readonly Syntax[] = [];

const shapes = new WordTrie<readonly Step[]>(MAX_REMEMBERED_WORDS);

/** The tokens have their prefixes lifted. A property with accessors gives several nodes, and anything else one. */
export function parsePhrase(tokens: readonly Token[], frame: Frame, within: Span): readonly [Syntax, ...Syntax[]] {
  const spelling = new Spelling(tokens);
  const entry = spelling.words.length <= LONG_PHRASE_WORDS ? shapes.entryFor(frame.before, spelling.words) : undefined;
  const shape = entry?.value ?? parseShape(frame, spelling, within);
  if (entry) entry.value = shape;
  const nodes = build(shape, spelling.tokens);
  if (!isNotEmpty(nodes)) throw unfinished(within);
  return nodes;
}

function isNotEmpty(nodes: Syntax[]): nodes is [Syntax, ...Syntax[]] {
  return nodes.length > 0;
}

function build(shape: readonly Step[], tokens: readonly Token[]): Syntax[] {
  const built: Syntax[] = [];
  let count = 0;
  for (let at = 0; at < shape.length; at++) {
    const { type, childCount, first, last } = shape[at] as Step;
    const children = childCount === 0 ? NO_CHILDREN : built.slice(count - childCount, count);
    count -= childCount;
    built[count++] = new Syntax(type, children, tokens[first] as Token, tokens[last] as Token);
  }
  return built.length === count ? built : built.slice(0, count);
}

function parseShape(frame: Frame, { words, tokens }: Spelling, within: Span): readonly Step[] {
  const text = `${frame.before}${words.join(" ")}${frame.after}\n`;
  const wordAt = wordsByOffset(text, frame, words);
  const parser = parserFor("kotlin");
  // Recovery from an error is slow, and its result is of no use.
  let errorOffset = 0;
  let deadline: number | undefined;
  let isLate = false;
  const tree = parser.parse(text, null, {
    progressCallback: ({ hasError, currentOffset }): boolean => {
      errorOffset = currentOffset / 2;
      deadline ??= Date.now() + MAX_PHRASE_MILLISECONDS;
      isLate = words.length > LONG_PHRASE_WORDS && Date.now() > deadline;
      return hasError || isLate;
    },
  });
  if (!tree) parser.reset();
  if (isLate) throw tooLong(tokens[0] ?? within);
  const cursor = tree?.walk();
  try {
    if (tree?.rootNode.hasError) errorOffset = offsetOfError(tree.rootNode);
    else if (cursor) {
      const read = stepsOf(cursor, text, wordAt, frame.depth);
      if (typeof read !== "number") return read;
      errorOffset = read;
    }
    const token = tokens[wordAt[errorOffset] ?? -1];
    throw token ? unexpected(token) : unfinished(tokens.at(-1) ?? within);
  } finally {
    cursor?.delete();
    tree?.delete();
  }
}

/** -1 between words and within the frame. */
function wordsByOffset(text: string, frame: Frame, words: readonly string[]): Int32Array {
  const wordAt = new Int32Array(text.length).fill(-1);
  let offset = frame.before.length;
  words.forEach((word, index) => {
    wordAt.fill(index, offset, offset + word.length);
    offset += word.length + 1;
  });
  return wordAt;
}

function offsetOfError(root: TreeNode): number {
  let node = root;
  for (let inner: TreeNode | undefined = root; inner; inner = inner.children.find((child) => child.hasError)) node = inner;
  return (node.lastChild ?? node).startIndex;
}

type OpenStep = { -readonly [Key in keyof Step]: Step[Key] };

/**
 * Without recursion, as a chain of calls is as deep as it is long. Nodes of the frame are left out.
 * The grammar can lose a word and report no error, as it does the last of `1 1`. Then the result is that word's offset.
 */
function stepsOf(cursor: TreeCursor, text: string, wordAt: Int32Array, frameDepth: number): Step[] | number {
  const steps: Step[] = [];
  const ancestors: OpenStep[] = [];
  let unread = 0;
  for (;;) {
    let step: OpenStep | undefined = { type: typeAt(cursor), childCount: 0, first: -1, last: -1 };
    if (cursor.gotoFirstChild()) {
      ancestors.push(step);
      continue;
    }
    const { startIndex } = cursor;
    if (startIndex > unread) return unread;
    unread = nextWordFrom(text, cursor.endIndex);
    step.first = step.last = wordAt[startIndex] ?? -1;
    for (; ; cursor.gotoParent(), step = ancestors.pop()) {
      const parent = ancestors.at(-1);
      if (!step || !parent) return unread < text.length ? unread : steps;
      if (step.first >= 0) {
        if (parent.first < 0) parent.first = step.first;
        parent.last = step.last;
        if (ancestors.length > frameDepth && !PUNCTUATION.has(step.type)) {
          steps.push(step);
          parent.childCount++;
        }
      }
      if (cursor.gotoNextSibling()) break;
    }
  }
}

/** The tree has no node for a semicolon. */
function nextWordFrom(text: string, offset: number): number {
  let at = offset;
  while (text[at] === " " || text[at] === ";" || text[at] === "\n") at++;
  return at;
}

const typeNames = new Map<number, string>();

function typeAt(cursor: TreeCursor): string {
  const id = cursor.nodeTypeId;
  const name = typeNames.get(id) ?? interned(cursor.nodeType);
  typeNames.set(id, name);
  return name;
}
