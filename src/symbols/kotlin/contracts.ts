/** Reading `contract { ... }` at the start of a function. */

import type * as ast from "../../syntax/ast.ts";
import { textOf } from "../../syntax/source.ts";
import type { ContractCondition, ContractEffect, ContractSubject } from "../model.ts";
import { resolveType } from "../resolve-type.ts";
import type { TypeScope } from "../type-scope.ts";

type Returns = ContractEffect & { readonly kind: "returns" };
type CallsInPlace = ContractEffect & { readonly kind: "callsInPlace" };

const UNMODELLED: ContractEffect = { kind: "unmodelled" };
const INVOCATION_KINDS: ReadonlyMap<string, CallsInPlace["times"]> = new Map([
  ["EXACTLY_ONCE", "exactlyOnce"],
  ["AT_LEAST_ONCE", "atLeastOnce"],
  ["AT_MOST_ONCE", "atMostOnce"],
]);

export function readContract(node: ast.FunctionDeclaration, scope: TypeScope): ContractEffect[] {
  // Asking for the statements would parse the body.
  const first = node.body?.kind === "block" && textOf(node.body).includes("contract") ? node.body.statements[0] : undefined;
  if (first?.kind !== "call" || calleeName(first) !== "contract") return [];
  const block = first.arguments[0]?.value;
  if (block?.kind !== "lambda") return [];
  const reader = new ContractReader(node, scope);
  return block.body.statements.map((statement) => (statement.kind === "call" && reader.effect(statement)) || UNMODELLED);
}

function calleeName(call: ast.Call): string | undefined {
  return call.callee.kind === "access" ? call.callee.name.text : undefined;
}

function returnedValue(node: ast.Expression | undefined): Returns["value"] | undefined {
  if (node?.kind !== "call") return undefined;
  if (calleeName(node) === "returnsNotNull") return "notNull";
  if (calleeName(node) !== "returns") return undefined;
  const value = node.arguments[0]?.value;
  if (!value) return "any";
  if (value.kind === "boolean") return value.value ? "true" : "false";
  return value.kind === "null" ? "null" : undefined;
}

class ContractReader {
  constructor(
    private readonly owner: ast.FunctionDeclaration,
    private readonly scope: TypeScope,
  ) {}

  effect(call: ast.Call): ContractEffect | undefined {
    const [first, second] = call.arguments.map((argument) => argument.value);
    if (!first || call.callee.kind !== "access") return undefined;
    if (calleeName(call) === "callsInPlace") {
      const subject = this.subject(first);
      const times = (second?.kind === "access" && INVOCATION_KINDS.get(second.name.text)) || "unknown";
      return subject === undefined ? undefined : { kind: "callsInPlace", subject, times };
    }
    const value = calleeName(call) === "implies" ? returnedValue(call.callee.receiver) : undefined;
    const implies = this.condition(first, false);
    return value && implies && { kind: "returns", value, implies };
  }

  private subject(node: ast.Expression): ContractSubject | undefined {
    if (node.kind === "this")
      return this.owner.receiver && (node.label ?? this.owner.name.text) === this.owner.name.text ? "receiver" : undefined;
    if (node.kind !== "access" || node.receiver) return undefined;
    const index = this.owner.parameters.findIndex((parameter) => parameter.name.text === node.name.text);
    return index < 0 ? undefined : index;
  }

  private condition(node: ast.Expression, isNegated: boolean): ContractCondition | undefined {
    if (node.kind === "unary") return node.operator === "!" ? this.condition(node.operand, !isNegated) : undefined;
    if (node.kind === "binary") return this.binaryCondition(node, isNegated);
    const subject = this.subject(node.kind === "is" ? node.operand : node);
    if (subject === undefined) return undefined;
    if (node.kind !== "is") return { kind: "isTrue", subject, isNegated };
    return { kind: "isInstance", subject, isNegated: isNegated !== node.isNegated, type: resolveType(node.type, this.scope) };
  }

  private binaryCondition({ operator, left, right }: ast.Binary, isNegated: boolean): ContractCondition | undefined {
    if (operator === "&&" || operator === "||") {
      const [first, second] = [this.condition(left, isNegated), this.condition(right, isNegated)];
      return first && second && { kind: (operator === "&&") !== isNegated ? "and" : "or", operands: [first, second] };
    }
    const isEquality = operator === "==" || operator === "===";
    if (!isEquality && operator !== "!=" && operator !== "!==") return undefined;
    const [value, other] = left.kind === "null" ? [right, left] : [left, right];
    const subject = other.kind === "null" ? this.subject(value) : undefined;
    return subject === undefined ? undefined : { kind: "isNull", subject, isNegated: isEquality === isNegated };
  }
}
