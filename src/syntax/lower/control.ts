/** `if`, `when`, `try` and loops. */
import type { Block, ForLoop, If, Try, When, WhenCondition, WhenEntry, WhileLoop } from "../ast.ts";
import { unexpected, unfinished } from "../fault.ts";
import type { Syntax } from "../phrase.ts";
import { isEntryArrow } from "../repair/arrows.ts";
import { splitStatements } from "../repair/statements.ts";
import type { Span } from "../source.ts";
import type { Token } from "../tokens/token.ts";
import { lowerEnclosed, lowerExpression, lowerExpressionTokens } from "./expressions.ts";
import { contentsOf, type Item, itemsIn, type Lowering, NONE, parseOne, spanOfTokens } from "./lowering.ts";
import { lowerParameter, lowerVariable } from "./parameters.ts";
import { lowerSubjectVariable } from "./properties.ts";
import { lowerBlock, lowerBranch } from "./statements.ts";
import { lowerTypeTokens } from "./types.ts";

export function lowerIf(node: Syntax, lowering: Lowering): If {
  const { file, start, end } = node;
  const condition = lowerEnclosed(node.child(1).first, lowering);
  const thenBranch = lowerBranch(node.child(2), lowering);
  const otherwise = node.after("else");
  return { kind: "if", file, start, end, condition, thenBranch, elseBranch: otherwise && lowerBranch(otherwise, lowering) };
}

export function lowerWhen(node: Syntax, lowering: Lowering): When {
  const { file, start, end, last: braces } = node;
  const head = node.find("when_subject");
  const subject = head && (head.find("val") ? lowerSubjectVariable(head, lowering) : lowerExpression(head.child(0), lowering));
  const entries = splitStatements(contentsOf(braces, "statements"), "whenEntries").map((entry) =>
    lowerEntry(entry, braces, lowering),
  );
  return { kind: "when", file, start, end, subject, entries };
}

/** The grammar knows no guards, so an entry is cut into its conditions, its guard and its body. */
function lowerEntry(tokens: readonly Token[], braces: Token, lowering: Lowering): WhenEntry {
  const span = spanOfTokens(tokens, braces);
  const arrow = tokens.findIndex((_, index) => isEntryArrow(tokens, index));
  if (arrow < 1) throw unfinished(span);
  const isElse = tokens[0]?.text === "else";
  const head = tokens.slice(0, arrow);
  const guardAt = head.findIndex(({ text }, index) => text === "if" && (isElse || head[index - 1]?.endsOperand));
  const written = guardAt < 0 ? head : head.slice(0, guardAt);
  if (isElse && written.length > 1) throw unexpected(span);
  return {
    file: span.file,
    start: span.start,
    end: span.end,
    conditions: isElse ? NONE : itemsIn(written, span).map((item) => lowerCondition(item, lowering)),
    guard: guardAt < 0 ? undefined : lowerExpressionTokens(head.slice(guardAt + 1), span, lowering),
    body: lowerBranch(parseOne(tokens.slice(arrow + 1), "statement", span), lowering),
  };
}

function lowerCondition(item: Item, lowering: Lowering): WhenCondition {
  const [first, ...rest] = item;
  const { file, start, end } = spanOfTokens(item, first);
  const isNegated = first.text.startsWith("!");
  switch (first.text) {
    case "is":
    case "!is":
      return { kind: "isCondition", file, start, end, isNegated, type: lowerTypeTokens(rest, first, lowering) };
    case "in":
    case "!in":
      return { kind: "inCondition", file, start, end, isNegated, value: lowerExpressionTokens(rest, first, lowering) };
    default:
      return { kind: "valueCondition", file, start, end, value: lowerExpressionTokens(item, first, lowering) };
  }
}

export function lowerTry(node: Syntax, lowering: Lowering): Try {
  const { file, start, end } = node;
  const body = lowerBlock(node.child(1).first, lowering);
  const catches = node.children
    .filter(({ type }) => type === "catch_block")
    .map((clause) => ({
      parameter: lowerParameter({ first: clause.child(1).first, name: clause.child(1).first, type: clause.child(3) }, lowering),
      body: lowerBlock(clause.last, lowering),
    }));
  const cleanup = node.find("finally_block");
  return { kind: "try", file, start, end, body, catches, finallyBlock: cleanup && lowerBlock(cleanup.last, lowering) };
}

export function lowerFor(node: Syntax, lowering: Lowering): ForLoop {
  const { file, start, end } = node;
  return {
    kind: "for",
    file,
    start,
    end,
    label: node.first.label?.identifier,
    variable: lowerVariable(node.child(1), lowering),
    iterable: lowerExpression(node.child(3), lowering),
    body: lowerLoopBody(node.children[4], node, lowering),
  };
}

export function lowerWhile(node: Syntax, lowering: Lowering): WhileLoop {
  const { file, start, end } = node;
  const isDoWhile = node.type === "do_while_statement";
  const condition = lowerEnclosed(node.child(isDoWhile ? -1 : 1).first, lowering);
  const body = lowerLoopBody(isDoWhile ? node.children.slice(1, -2)[0] : node.children[2], node, lowering);
  return { kind: "while", file, start, end, label: node.first.label?.identifier, isDoWhile, condition, body };
}

function lowerLoopBody(body: Syntax | undefined, { file, end }: Span, lowering: Lowering): Block {
  return body ? lowerBranch(body, lowering) : { kind: "block", file, start: end, end, statements: NONE };
}
