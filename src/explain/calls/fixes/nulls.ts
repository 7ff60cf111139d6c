/** Fixes for a value that may be null, or that is too unstable to be smart cast. */
import type { Value } from "../../../infer/operands.ts";
import type * as ast from "../../../syntax/ast.ts";
import { encloses, type Span, textOf } from "../../../syntax/source.ts";
import { forEachNode } from "../../../syntax/walk.ts";
import { lowerBound } from "../../../types/construct.ts";
import type { Type } from "../../../types/model.ts";
import { fixOf } from "../../account.ts";
import { INDENT, indentationAt, insertAfter, insertBefore, replace } from "../../edits.ts";
import type { Edit, Fix } from "../../explanation.ts";
import { code } from "../../words.ts";
import type { Context } from "../context.ts";
import { quote } from "../phrases.ts";
import { followedBy, nodeAt, nodesAround, suffixed } from "./places.ts";

const DEFAULTS: Readonly<Record<string, string>> = {
  "kotlin/Int": "0",
  "kotlin/Long": "0L",
  "kotlin/Double": "0.0",
  "kotlin/Float": "0f",
  "kotlin/Boolean": "false",
  "kotlin/String": '""',
  "kotlin/CharSequence": '""',
  "kotlin/collections/List": "emptyList()",
  "kotlin/collections/Set": "emptySet()",
  "kotlin/collections/Map": "emptyMap()",
};

export function defaultOf(type: Type): string | undefined {
  const rigid = lowerBound(type);
  return rigid.kind === "class" ? DEFAULTS[rigid.classifier.id] : undefined;
}

export function fallBack(span: Span, type: Type, context: Context): Fix | undefined {
  const value = defaultOf(type);
  return value ? fixOf(`use ${code(value)} where it is \`null\``, ...followedBy(span, `?: ${value}`, context)) : undefined;
}

/** Only straight inside a block body, where a bare `return` has one meaning. */
export function returnEarly(span: Span, context: Context): Fix | undefined {
  const around = nodesAround(span, context);
  const owner = around.find(({ kind }) => kind === "function" || kind === "lambda" || kind === "class");
  if (owner?.kind !== "function" || owner.body?.kind !== "block" || !encloses(owner.body, span)) return undefined;
  const { returnType } = owner;
  const jump = !returnType ? "return" : "nullable" in returnType && returnType.nullable ? "return null" : undefined;
  return jump && fixOf(`leave ${code(owner.name.text)} where it is \`null\``, ...followedBy(span, `?: ${jump}`, context));
}

export function assertNotNull(span: Span, context: Context): Fix | undefined {
  return fixOf("assert that it is not `null`; `!!` throws a `NullPointerException` if it is", ...suffixed(span, "!!", context));
}

/** Reads the value once, before the check, into a `val` that the check and the use then share. */
export function copyToLocal({ span, refusedCast }: Value, context: Context): Fix | undefined {
  const check = refusedCast?.facts.at(-1)?.at;
  const read = nodeAt(span, context);
  if (!check || read?.kind !== "access") return undefined;
  const around = nodesAround(check, context);
  const at = around.findIndex(
    (node) => encloses(node, span) && ((node.kind === "block" && isBraced(node, around)) || node.kind === "function"),
  );
  const [statement, holder] = [around[at - 1], around[at]];
  if (!statement || !holder || statement.kind === "while") return undefined;
  const reach = { ...statement, end: Math.max(statement.end, span.end) };
  const reads = readsOf(read, holder, reach);
  const name = read.receiver || read.name.text !== "field" ? read.name.text : "current";
  if (!reads || (read.receiver && new RegExp(`(?<![.\\w])${name}\\b`).test(textOf(holder)))) return undefined;
  const uses = textOf(read) === name ? [] : reads.map((each) => replace(each, name));
  const title = `read ${quote(read)} once, into a local \`val\``;
  const declaration = `val ${name} = ${textOf(read)}`;
  if (holder.kind === "function") return fixOf(title, ...asBlockBody(holder, statement, declaration), ...uses);
  const isDeclaredHere =
    holder.kind === "block" && holder.statements.some((each) => each.kind === "property" && each.name.text === name);
  if (!isDeclaredHere) return fixOf(title, insertBefore(statement, `${declaration}\n${indentationAt(statement)}`), ...uses);
  const copy = `${name}Now`;
  return fixOf(
    title,
    insertBefore(statement, `val ${copy} = ${textOf(read)}\n${indentationAt(statement)}`),
    ...reads.map((each) => replace(each, copy)),
  );
}

function isBraced(block: ast.Block, around: readonly ast.Node[]): boolean {
  return textOf(block).startsWith("{") || around[around.indexOf(block) + 1]?.kind === "lambda";
}

/** Nothing where it is assigned from there on, since the copy would then be stale, or take the assignment. */
function readsOf(read: ast.Access, holder: ast.Node, reach: Span): ast.Node[] | undefined {
  const reads: ast.Node[] = [];
  let isAssigned = false;
  forEachNode([holder], (node) => {
    const target = node.kind === "assignment" ? node.target : node.kind === "increment" ? node.operand : undefined;
    if (target && node.start >= reach.start && textOf(target) === textOf(read)) isAssigned = true;
    if (node.kind === "access" && encloses(reach, node) && textOf(node) === textOf(read)) reads.push(node);
  });
  return isAssigned ? undefined : reads;
}

function asBlockBody(owner: ast.FunctionDeclaration, body: ast.Node, declaration: string): (Edit | undefined)[] {
  if (!owner.returnType || owner.body !== body || !/^\s*=\s*$/.test(body.file.text.slice(owner.returnType.end, body.start)))
    return [undefined];
  const outer = indentationAt(owner);
  const inner = `\n${outer}${INDENT}`;
  const lineBreaks = textOf(body).includes('"""')
    ? []
    : [...textOf(body).matchAll(/\n/g)].map(({ index }) => body.start + index + 1);
  return [
    replace({ file: body.file, start: owner.returnType.end, end: body.start }, ` {${inner}${declaration}${inner}return `),
    ...lineBreaks.map((start) => insertBefore({ ...body, start }, INDENT)),
    insertAfter(body, `\n${outer}}`),
  ];
}
