/** `if`, `try`, `?:` and `!!`: paths that part and meet again. */

import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { unitType } from "../../types/builtins.ts";
import { isNothing, isNullableNothing, isUnit } from "../../types/construct.ts";
import type { UnknownType } from "../../types/model.ts";
import { isUsableAsNotNull, makeNullable } from "../../types/nullability.ts";
import { openVariablesOf } from "../calls/completion.ts";
import { joinBranches } from "../calls/synthetic.ts";
import { variableOf } from "../constraints/model.ts";
import { isReady } from "../constraints/readiness.ts";
import type { Flow, Outcome } from "../flow/flow.ts";
import { merge } from "../flow/merge.ts";
import { assume } from "../flow/smart-casts.ts";
import type { Expectation } from "../operands.ts";
import { type Operand, type PendingCall, subjectOf, type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { complete, completeAs, settle } from "./complete.ts";
import { typeCondition } from "./conditions.ts";
import { typeArgument, typeOperand } from "./expression.ts";
import { declareParameter } from "./locals.ts";
import { typeBlock, typeBlockResult } from "./statements.ts";

export interface Branch {
  readonly result: Operand;
  readonly exit: Flow;
}

export function typeBranch(block: ast.Block, scope: Scope, entry: Flow, expected: Expectation | undefined): Branch {
  scope.body.flow = entry;
  const last = typeBlockResult(block, scope, expected);
  return endOfBranch(last ? settle(last, expected) : valueAt(block, unitType()), scope);
}

/** A branch that ends in a call that we cannot see may be one that throws. */
function endOfBranch(result: Operand, { body }: Scope): Branch {
  const doubt = "origin" in result && result.origin?.kind === "call" ? unknownResultOf(result) : undefined;
  return { result, exit: doubt ? body.flow.with({ kind: "possibleEnd", doubt }) : body.flow };
}

/** The type of `run { fail() }` is still open here, and has the unknown below it. */
function unknownResultOf(call: Value | PendingCall): UnknownType | undefined {
  const variable = variableOf(call.type);
  const bounds = variable && call.kind === "pending" ? call.system.constraintsOn(variable).map(({ type }) => type) : [];
  return [call.type, ...bounds].find((type) => type.kind === "unknown");
}

/** `skipped` is the path on which no branch runs. Where there is one, the whole has no value. */
export function meet(span: Span, scope: Scope, branches: readonly Branch[], skipped: Flow | undefined): Operand {
  const exits = branches.map(({ exit }) => exit);
  scope.body.flow = merge(skipped ? [...exits, skipped] : exits);
  const results = branches.map(({ result }) => result);
  if (!skipped) return joinBranches({ span, scope, branches: results });
  for (const result of results) discard(result);
  return valueAt(span, unitType());
}

/** At the end of a lambda that returns `Unit`, a result that nothing else decides is `Unit`. */
function discard(result: Operand): void {
  const isUndecided = result.kind === "pending" && openVariablesOf(result).every((variable) => !isReady(result.system, variable));
  if (isUndecided) completeAs(result, { kind: "hint", type: unitType() }, result.scope);
  else complete(result);
}

export function typeIf(node: ast.If, scope: Scope, expected: Expectation | undefined): Operand {
  const { whenTrue, whenFalse } = typeCondition(node.condition, scope);
  const first = typeBranch(node.thenBranch, scope, whenTrue, node.elseBranch || expected?.kind === "hint" ? expected : undefined);
  if (!node.elseBranch) return meet(node, scope, [first], whenFalse);
  return meet(node, scope, [first, typeBranch(node.elseBranch, scope, whenFalse, expected)], undefined);
}

/** An exception may leave the body before it starts, or after any assignment in it. */
export function typeTry(node: ast.Try, scope: Scope, expected: Expectation | undefined): Operand {
  const { body } = scope;
  const outer = body.interruptions;
  const interruptions = [body.flow];
  body.interruptions = interruptions;
  const branches = [typeBranch(node.body, scope, body.flow, expected)];
  const thrown = merge(interruptions);
  for (const clause of node.catches) {
    branches.push(typeBranch(clause.body, declareParameter(clause.parameter, scope.inBlock(), "parameter"), thrown, expected));
  }
  body.interruptions = outer;
  outer?.push(...interruptions);
  let exit = merge(branches.map((branch) => branch.exit));
  if (node.finallyBlock) {
    const entry = merge(interruptions);
    body.flow = entry;
    typeBlock(node.finallyBlock, scope);
    exit = exit.withAll(body.flow.since(entry));
  }
  body.flow = exit;
  return joinBranches({ span: node, scope, branches: branches.map(({ result }) => result) });
}

export function typeElvis(node: ast.Binary, scope: Scope, expected: Expectation | undefined): Operand {
  const { body } = scope;
  // Where no value is wanted, a lambda on the left need not return one.
  const orNull = expected && !isUnit(expected.type) ? { ...expected, type: makeNullable(expected.type) } : expected;
  const left = settle(typeOperand(node.left, scope, orNull), orNull);
  const subject = subjectOf(left);
  const present = assume(body.flow, subject, "notNull", node);
  // Where the left side is null, kotlinc does not go on to treat it as `Nothing?`.
  body.flow = assume(body.flow, { outcomes: subject.outcomes }, "null", node);
  const right = endOfBranch(settle(typeOperand(node.right, scope, expected), expected), scope);
  const isAlwaysNull = left.kind === "value" && isNullableNothing(left.type);
  const base = isAlwaysNull ? right.exit : merge([present, right.exit]);
  body.flow = base;
  const when = (outcome: Outcome): Flow | undefined =>
    rulesOut(node.right, outcome) ? assume(present, subject, outcome, node) : undefined;
  const outcomes = { base, true: when("true"), false: when("false"), notNull: when("notNull") };
  return joinBranches({ span: node, scope, branches: [left, right.result], dropsFirstNull: true, subject: { outcomes } });
}

/** `(x ?: false)` is true only where `x` is. */
function rulesOut(fallback: ast.Expression, outcome: Outcome): boolean {
  if (fallback.kind === "boolean") return outcome === (fallback.value ? "false" : "true");
  return fallback.kind === "null" || fallback.kind === "return" || fallback.kind === "throw";
}

export function typeNotNullAssertion(node: ast.NotNullAssertion, scope: Scope): Operand {
  const { body } = scope;
  const operand = typeArgument(node.operand, scope);
  const { slot, outcomes } = subjectOf(operand);
  body.flow = assume(body.flow, { slot, outcomes }, "notNull", node);
  const result = joinBranches({ span: node, scope, branches: [operand], dropsFirstNull: true, subject: { slot, outcomes } });
  if (result.kind !== "value" || operand.kind !== "value") return result;
  if (isNothing(result.type)) body.flow = body.flow.ended();
  return withRefusalOf(operand, result);
}

function withRefusalOf({ instability, refusedCast }: Value, result: Value): Value {
  return { ...result, instability, refusedCast: refusedCast && isUsableAsNotNull(refusedCast.type) ? refusedCast : undefined };
}
