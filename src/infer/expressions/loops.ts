/** Loops. Whatever a loop assigns is forgotten on entering it, since any pass may be a later one. */
import type * as ast from "../../syntax/ast.ts";
import { tryAsReceiver } from "../calls/builders.ts";
import { performQuietly } from "../calls/perform.ts";
import { merge } from "../flow/merge.ts";
import { forgetting } from "../flow/stability.ts";
import type { LoopTarget, Scope } from "../scope.ts";
import { type Split, typeCondition } from "./conditions.ts";
import { bindPattern } from "./locals.ts";
import { CONVENTIONS } from "./operator-names.ts";
import { operatorSite, typeOperandOfOperator } from "./operators.ts";
import { typeBlock } from "./statements.ts";

export function typeWhile(node: ast.WhileLoop, outer: Scope): void {
  const { body } = outer;
  const loop: LoopTarget = { label: node.label, breaks: [], continues: [] };
  let scope = outer.inLoop(loop);
  body.flow = body.flow.withAll(forgetting(node, outer));
  if (node.isDoWhile) {
    // The condition sees what the body declares.
    scope = typeBlock(node.body, scope);
    body.flow = merge([body.flow, ...loop.continues]);
  }
  const { whenTrue, whenFalse } = loopCondition(node.condition, scope);
  if (!node.isDoWhile) {
    body.flow = whenTrue;
    typeBlock(node.body, scope);
  }
  body.flow = merge([whenFalse, ...loop.breaks]);
}

function loopCondition(node: ast.Expression, scope: Scope): Split {
  const split = typeCondition(node, scope);
  return node.kind === "boolean" && node.value ? { ...split, whenFalse: split.whenFalse.ended() } : split;
}

export function typeFor(node: ast.ForLoop, outer: Scope): void {
  const { body } = outer;
  const use = { nameSpan: node.iterable, span: node.iterable, scope: outer, node };
  const iterator = performQuietly(operatorSite(use, CONVENTIONS.iterator, typeOperandOfOperator(node.iterable, outer)));
  const element = performQuietly(operatorSite(use, CONVENTIONS.next, tryAsReceiver(iterator, outer)));
  const loop: LoopTarget = { label: node.label, breaks: [], continues: [] };
  const entry = body.flow.withAll(forgetting(node.body, outer));
  body.flow = entry;
  typeBlock(node.body, bindPattern(node.variable, element, outer.inBlock().inLoop(loop), { role: "loopVariable" }));
  body.flow = merge([entry, ...loop.breaks]);
}
