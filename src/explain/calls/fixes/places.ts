/** Finding the syntax around a span, and edits of expressions that keep their meaning. */

import type { TypeScope } from "../../../symbols/type-scope.ts";
import type * as ast from "../../../syntax/ast.ts";
import { encloses, type Span } from "../../../syntax/source.ts";
import { pathTo } from "../../../syntax/walk.ts";
import { approximateUp, UNDENOTABLE } from "../../../types/approximation.ts";
import { functionFamilyOfType, functionShapeOf, functionType } from "../../../types/functions.ts";
import type { Type } from "../../../types/model.ts";
import { insertAfter, insertBefore } from "../../edits.ts";
import type { Edit, Fix } from "../../explanation.ts";
import { spellType } from "../../spelling.ts";
import type { Context } from "../context.ts";

/** The best first. One that does not apply is `undefined`. */
export type Fixes = (Fix | undefined)[];

const POSTFIX_SAFE: ReadonlySet<ast.Node["kind"]> = new Set([
  "integer",
  "real",
  "boolean",
  "char",
  "null",
  "string",
  "access",
  "call",
  "index",
  "this",
  "classLiteral",
  "notNull",
]);
const OPERATOR_KINDS: ReadonlySet<ast.Node["kind"]> = new Set([
  "binary",
  "unary",
  "is",
  "as",
  "notNull",
  "access",
  "index",
  "reference",
]);

/** The nodes that enclose the span, from the innermost outwards. */
export function nodesAround(span: Span, { file }: Context): ast.Node[] {
  const around = span.file.language === "kotlin" ? pathTo(span, file.program.syntaxOf(span.file).statements) : [];
  // A lambda's body may span its braces too.
  const [inner, outer] = around;
  return inner?.kind === "block" && outer?.kind === "lambda" && encloses(span, outer) ? around.slice(1) : around;
}

export function nodeAt(span: Span, context: Context): ast.Node | undefined {
  const [node] = nodesAround(span, context);
  return node && encloses(span, node) ? node : undefined;
}

function isInfixCall(node: ast.Node | undefined): boolean {
  return node?.kind === "call" && node.isInfix;
}

/** `x.toLong()`, or `(a + b).toLong()`. */
export function suffixed(span: Span, suffix: string, context: Context): (Edit | undefined)[] {
  const node = nodeAt(span, context);
  if (!node) return [undefined];
  const isSafe = (POSTFIX_SAFE.has(node.kind) && !isInfixCall(node)) || isInParentheses(span);
  if (!isSafe) return [insertBefore(span, "("), insertAfter(span, `)${suffix}`)];
  return [insertAfter(isInParentheses(span) && !POSTFIX_SAFE.has(node.kind) ? { ...span, end: span.end + 1 } : span, suffix)];
}

/** Parentheses of its own, and not those of an argument list or a condition. */
function isInParentheses({ file: { text }, start, end }: Span): boolean {
  return (
    text[start - 1] === "(" && text[end] === ")" && /(?:[=(,]|\breturn)\s*$/.test(text.slice(Math.max(0, start - 12), start - 1))
  );
}

/** `x ?: 0` or `x as T`, in parentheses where an operator around it would bind more tightly. */
export function followedBy(span: Span, tail: string, context: Context): (Edit | undefined)[] {
  const [node, parent] = nodesAround(span, context);
  if (!node || !encloses(span, node)) return [undefined];
  const isOperand =
    parent && (OPERATOR_KINDS.has(parent.kind) || isInfixCall(parent) || (parent.kind === "call" && parent.callee === node));
  const isTight = (POSTFIX_SAFE.has(node.kind) && !isInfixCall(node)) || node.kind === "when" || node.kind === "try";
  const [open, close] = [`${isOperand ? "(" : ""}${isTight ? "" : "("}`, `${isTight ? "" : ")"} ${tail}${isOperand ? ")" : ""}`];
  return [...(open ? [insertBefore(span, open)] : []), insertAfter(span, close)];
}

/** The type as it can be written at that place, if it can. */
export function spellAt(type: Type, span: Span, context: Context): string | undefined {
  const shape = functionFamilyOfType(type)?.startsWith("reflect") ? functionShapeOf(type) : undefined;
  return spellType(approximateUp(shape ? functionType(shape) : type, UNDENOTABLE), scopeAt(span, context));
}

/** Only a body's calls know the scope of a local function. */
function scopeAt(span: Span, context: Context): TypeScope {
  const ownerOf = (place: Span): ast.Node | undefined =>
    nodesAround(place, context).find(({ kind }) => kind === "function" || kind === "class");
  const owner = ownerOf(span);
  const inside =
    owner?.kind === "function" &&
    context.record.calls.find(({ site }) => encloses(owner, site.span) && ownerOf(site.span) === owner);
  return inside ? inside.site.scope.types : declaredScopeAt(span, context);
}

function declaredScopeAt(span: Span, context: Context): TypeScope {
  const file = context.file.provider.view.fileScope(span.file);
  let scope = file.typeScope;
  let symbols = file.declarations;
  for (;;) {
    const symbol = symbols.find(({ source }) => source && encloses(source.node, span));
    if (!symbol?.source) return scope;
    scope = symbol.source.scope;
    if (symbol.kind !== "class") return scope;
    const nested = symbol.source.node.members.flatMap(
      (member) => (member.kind === "class" && symbol.nestedClassifier(member.name.text)) || [],
    );
    symbols = [...nested, ...symbol.declaredMemberNames.flatMap((name) => symbol.declaredMembers(name))];
  }
}
