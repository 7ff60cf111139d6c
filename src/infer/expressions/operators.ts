/** Operators that are calls by convention. */
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { booleanType } from "../../types/builtins.ts";
import { asReceiver } from "../calls/builders.ts";
import type { CallSite } from "../calls/call-site.ts";
import { performCall } from "../calls/perform.ts";
import { negatedOutcomes } from "../flow/smart-casts.ts";
import { type Operand, type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { inSafeCall, qualifierAsValue, type Receiver, typeReceiver } from "./access.ts";
import { complete } from "./complete.ts";
import { typeArgument, typeExpression } from "./expression.ts";
import { asConstant, integerType } from "./literals.ts";
import { BINARY_OPERATORS, CONVENTIONS, UNARY_OPERATORS } from "./operator-names.ts";

/** Where an operator is written. */
export interface OperatorUse {
  readonly nameSpan: Span;
  readonly span: Span;
  readonly scope: Scope;
  readonly node?: ast.Node | undefined;
}

export function operatorSite(
  { nameSpan, span, scope, node }: OperatorUse,
  name: string,
  receiver: Receiver,
  operands: readonly Operand[] = [],
): CallSite {
  for (const operand of operands) if (operand.kind === "lambda") operand.calleeName = name;
  return { form: "operator", name, nameSpan, span, scope, receiver, arguments: operands.map((operand) => ({ operand })), node };
}

export function useOf(node: ast.Binary | ast.Unary | ast.Increment | ast.Assignment, scope: Scope): OperatorUse {
  return { nameSpan: node.operatorSpan, span: node, scope, node };
}

export function typeOperandOfOperator(node: ast.Expression, scope: Scope): Value {
  return asReceiver(typeExpression(node, scope), scope);
}

export function typeOperator(node: ast.Binary, scope: Scope): Operand {
  const use = useOf(node, scope);
  if (node.operator === "in" || node.operator === "!in") {
    const element = typeArgument(node.left, scope);
    return typeContains(use, element, node.right);
  }
  const name = BINARY_OPERATORS[node.operator];
  const left = typeOperandOfOperator(node.left, scope);
  const call = performCall(operatorSite(use, name ?? CONVENTIONS.compare, left, [typeArgument(node.right, scope)]));
  if (name) return asConstant(node, call);
  complete(call);
  return valueAt(node, booleanType());
}

export function typeContains(use: OperatorUse, element: Operand, container: ast.Expression): Value {
  const receiver = typeOperandOfOperator(container, use.scope);
  const { origin } = complete(performCall(operatorSite(use, CONVENTIONS.contains, receiver, [element])));
  return valueAt(use.span, booleanType(), origin);
}

export function typeUnary(node: ast.Unary, scope: Scope): Operand {
  const { operand, operator } = node;
  if (operand.kind === "integer" && operator !== "!" && !operand.isUnsigned) {
    return valueAt(node, integerType(operand, operator === "-" ? -operand.value : operand.value));
  }
  const value = typeOperandOfOperator(operand, scope);
  const result = performCall(operatorSite(useOf(node, scope), UNARY_OPERATORS[operator], value));
  if (operator !== "!" || result.kind !== "value") return asConstant(node, result);
  return { ...result, outcomes: negatedOutcomes(scope.body.flow, value, node) };
}

export function indexUse(node: ast.Index, scope: Scope): OperatorUse {
  return { nameSpan: node, span: node, scope, node };
}

export function typeIndexed(node: ast.Index, scope: Scope): Receiver {
  const receiver = typeReceiver(node.receiver, scope, { ...node, text: CONVENTIONS.get });
  return receiver.kind === "value" || receiver.kind === "super" ? receiver : qualifierAsValue(receiver, scope);
}

export function typeIndex(node: ast.Index, scope: Scope): Operand {
  return inSafeCall(node, node, scope, () => {
    const receiver = typeIndexed(node, scope);
    const indices = node.indices.map((index) => typeArgument(index, scope));
    return performCall(operatorSite(indexUse(node, scope), CONVENTIONS.get, receiver, indices));
  });
}
