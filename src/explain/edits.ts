/** Building the edits of a fix. */
import type * as ast from "../syntax/ast.ts";
import { type Span, textOf } from "../syntax/source.ts";
import type { Edit } from "./explanation.ts";

export const INDENT = "    ";

export function replace(span: Span, text: string): Edit {
  return { span, text };
}

export function remove(span: Span): Edit {
  return { span, text: "" };
}

export function insertBefore({ file, start }: Span, text: string): Edit {
  return { span: { file, start, end: start }, text };
}

export function insertAfter({ file, end }: Span, text: string): Edit {
  return { span: { file, start: end, end }, text };
}

/** The white space that starts the span's first line. */
export function indentationAt({ file, start }: Span): string {
  return /^[ \t]*/.exec(textOf(file.lineSpan(file.positionAt(start).line)))?.[0] ?? "";
}

/** The first place in the span where the word stands alone. */
export function findWord(within: Span, word: string): Span | undefined {
  const found = [...textOf(within).matchAll(/[\p{L}\p{N}_]+/gu)].find((match) => match[0] === word);
  return found && { file: within.file, start: within.start + found.index, end: within.start + found.index + word.length };
}

/** Removes the first such word in the span, and the spaces after it. */
export function removeWord(within: Span, word: string): Edit | undefined {
  const span = findWord(within, word);
  return span && remove({ ...span, end: span.end + (/^ */.exec(span.file.text.slice(span.end, within.end))?.[0].length ?? 0) });
}

/** Removes one item of a comma-separated list, with its comma. */
export function removeItem(items: readonly Span[], item: Span): Edit {
  const index = items.indexOf(item);
  const [previous, next] = [items[index - 1], items[index + 1]];
  if (next) return remove({ ...item, end: next.start });
  if (previous) return remove({ ...item, start: previous.end });
  const before = /\s*$/.exec(item.file.text.slice(0, item.start).slice(-200))?.[0] ?? "";
  const after = /^\s*,?\s*/.exec(item.file.text.slice(item.end))?.[0] ?? "";
  return remove({ ...item, start: item.start - before.length, end: item.end + after.length });
}

/** Adds a member at the top of a class, and the braces too where it has none. */
export function insertMember(owner: ast.ClassDeclaration, text: string): Edit {
  const outer = indentationAt(owner);
  const line = `\n${outer}${INDENT}${text}`;
  if (!owner.body) return insertAfter(owner, ` {${line}\n${outer}}`);
  const brace = { ...owner.body, end: owner.body.start + 1 };
  return insertAfter(brace, owner.body.file.text[brace.end] === "\n" ? `${line}\n` : `${line}\n${outer}`);
}
