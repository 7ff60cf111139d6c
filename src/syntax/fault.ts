/** Why a declaration cannot be read. It is thrown from any stage, and caught around the declaration. */
import type { Unparsed } from "./ast.ts";
import { MAX_NESTING } from "./limits.ts";
import { lineOf, type Span } from "./source.ts";

const MAX_QUOTED_LENGTH = 24;

/** Not an `Error`: half-typed code is ordinary, and needs no stack trace. */
export class SyntaxFault {
  constructor(
    readonly reason: string,
    readonly cause: Unparsed["cause"] = "unparsed",
  ) {}
}

export function unexpected(at: Span): SyntaxFault {
  const text = at.file.text.slice(at.start, Math.min(at.end, at.start + MAX_QUOTED_LENGTH));
  const word = /^(?:[\p{L}\p{N}_]+|[-+*/%=<>!&|?:.]+|[^`])/u.exec(text)?.[0];
  return new SyntaxFault(`the syntax ${word ? `at \`${word}\` ` : ""}on line ${lineOf(at)} is not understood`);
}

export function unsupported(at: Span, form: string): SyntaxFault {
  return new SyntaxFault(`the form ${form} on line ${lineOf(at)} is not supported`);
}

export function unfinished(last: Span): SyntaxFault {
  return new SyntaxFault(`the code on line ${last.file.positionAt(last.end).line} is unfinished`);
}

export function unclosed(opening: Span, what: string): SyntaxFault {
  return new SyntaxFault(`the ${what} on line ${lineOf(opening)} is never closed`);
}

export function tooDeep(at: Span): SyntaxFault {
  return new SyntaxFault(`the code on line ${lineOf(at)} is nested more than ${MAX_NESTING} levels deep`, "limit");
}

export function tooLong(at: Span): SyntaxFault {
  return new SyntaxFault(`the statement on line ${lineOf(at)} takes too long to parse`, "limit");
}
