/** `return`, `throw`, `break` and `continue`. */
import type * as ast from "../../syntax/ast.ts";
import { builtinType, nothingType, unitType } from "../../types/builtins.ts";
import { unknownType } from "../../types/construct.ts";
import { type Value, valueAt } from "../operands.ts";
import { entriesOf, type ReturnTarget, type Scope } from "../scope.ts";
import { abandon, completeAs } from "./complete.ts";
import { typeArgument, typeExpression, typeOperand } from "./expression.ts";

export function typeReturn(node: ast.Return, scope: Scope): Value {
  const target = targetOf(node, scope);
  const { value } = node;
  const expectation = target?.expectation;
  if (!target) {
    if (value) abandon(typeOperand(value, scope), unknownType({ kind: "error", at: node }));
    return leave(node, scope);
  }
  if (expectation) completeAs(value ? typeOperand(value, scope, expectation) : valueAt(node, unitType()), expectation, scope);
  const operand = value && (expectation ? undefined : typeArgument(value, scope));
  target.returns.push({ operand, span: value ?? node, flow: scope.body.flow });
  return leave(node, scope);
}

/** A lambda that is not itself an argument, but in one, has the label of the call around it. */
function targetOf({ label }: ast.Return, scope: Scope): ReturnTarget | undefined {
  const targets = entriesOf(scope.returnTargets);
  if (label === undefined) return targets.find(({ isLambda }) => !isLambda);
  return (
    targets.find(({ labels }) => labels.includes(label)) ??
    targets.find(({ labels, isLambda }) => isLambda && labels.length === 0)
  );
}

export function typeThrow(node: ast.Throw, scope: Scope): Value {
  typeExpression(node.value, scope, { kind: "throw", type: builtinType("kotlin/Throwable") });
  return leave(node, scope);
}

export function typeLoopJump(node: ast.LoopJump, scope: Scope): Value {
  const loop = entriesOf(scope.loops).find(({ label }) => node.label === undefined || label === node.label);
  (node.kind === "break" ? loop?.breaks : loop?.continues)?.push(scope.body.flow);
  return leave(node, scope);
}

function leave(node: ast.Expression, { body }: Scope): Value {
  body.flow = body.flow.ended();
  return valueAt(node, nothingType());
}
