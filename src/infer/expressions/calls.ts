/** Calls as they are written: `f(x)`, `a.f(x)`, `a f x`, and `value(x)`. */
import type * as ast from "../../syntax/ast.ts";
import { asReceiver } from "../calls/builders.ts";
import type { CallArgument, CallSite } from "../calls/call-site.ts";
import { resolveInvoke } from "../calls/invoke.ts";
import { performCall } from "../calls/perform.ts";
import { resolve } from "../calls/resolution.ts";
import type { Operand, PendingCall, Value } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { inSafeCall, noteTypeParameter, withReceiver } from "./access.ts";
import { typeArgument, typeExpression } from "./expression.ts";
import { asConstant } from "./literals.ts";

export function typeCall(node: ast.Call, scope: Scope): Operand {
  const { callee, typeArguments } = node;
  if (callee.kind !== "access" || node.isCalleeParenthesized)
    return inSafeCall(node, node, scope, () => typeInvocation(node, scope));
  const name = callee.name.text;
  const result = withReceiver(callee, node, scope, (receiver) => {
    const form = node.isInfix ? "infix" : "function";
    const given = typeArgumentList(node.arguments, scope, name);
    const site: CallSite = {
      form,
      name,
      nameSpan: callee.name,
      span: node,
      scope,
      receiver,
      arguments: given,
      typeArguments,
      node,
    };
    const resolution = resolve(site);
    if (!receiver && resolution.tried.length === 0) noteTypeParameter(callee.name, scope, undefined);
    return performCall(site, resolution);
  });
  return asConstant(node, result);
}

/** A lambda runs, if at all, after every argument has been evaluated. */
export function typeArgumentList(nodes: readonly ast.Argument[], scope: Scope, calleeName: string): CallArgument[] {
  const given = nodes.map((node) => ({ operand: typeArgument(node.value, scope), node }));
  for (const { operand } of given) {
    if (operand.kind !== "lambda") continue;
    operand.flow = scope.body.flow;
    operand.calleeName = calleeName;
  }
  return given;
}

function typeInvocation(node: ast.Call, scope: Scope): Value | PendingCall {
  const value = asReceiver(typeExpression(node.callee, scope), scope);
  const given = typeArgumentList(node.arguments, scope, "invoke");
  const { callee: nameSpan, typeArguments } = node;
  const site: CallSite = {
    form: "invoke",
    name: "invoke",
    nameSpan,
    span: node,
    scope,
    receiver: value,
    arguments: given,
    typeArguments,
    node,
  };
  return performCall(site, resolveInvoke(site, value));
}
