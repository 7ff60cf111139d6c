/** `=`, `+=` and `++`, on variables, properties and indices. */
import type * as ast from "../../syntax/ast.ts";
import { unitType } from "../../types/builtins.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { asReceiver } from "../calls/builders.ts";
import type { CallSite } from "../calls/call-site.ts";
import { doubtAboutOperands } from "../calls/doubtful-values.ts";
import { performCall } from "../calls/perform.ts";
import { type Resolution, resolve } from "../calls/resolution.ts";
import { isProper } from "../constraints/model.ts";
import { type Operand, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { inSafeCall } from "./access.ts";
import { complete } from "./complete.ts";
import { typeArgument, typeOperand } from "./expression.ts";
import { COMPOUND_OPERATORS, UNARY_OPERATORS } from "./operator-names.ts";
import { operatorSite, typeIndexed, useOf } from "./operators.ts";
import { setterSite, type Target, withTarget } from "./targets.ts";

export function typeAssignment(node: ast.Assignment, scope: Scope): void {
  const { operator, target: written, value, operatorSpan } = node;
  if (operator === "=" && written.kind === "index") {
    inSafeCall(written, node, scope, () => {
      const receiver = typeIndexed(written, scope);
      const indices = written.indices.map((index) => typeArgument(index, scope));
      return complete(performCall(setterSite(written, scope, receiver, indices, typeArgument(value, scope))));
    });
    return;
  }
  withTarget(written, node, scope, (target) => {
    if (operator === "=")
      target.write(typeOperand(value, scope, target.type && { kind: "hint", type: target.type }), operatorSpan);
    else assignCompound(node, COMPOUND_OPERATORS[operator], target, scope);
    return valueAt(node, unitType());
  });
}

/** `a += b` is `a.plusAssign(b)`, or else `a = a.plus(b)`. */
function assignCompound(node: ast.Assignment, name: string, target: Target, scope: Scope): void {
  const receiver = asReceiver(target.value, scope);
  const operands = [typeArgument(node.value, scope)];
  const inPlace = operatorSite(useOf(node, scope), `${name}Assign`, receiver, operands);
  const resolution = resolve(inPlace);
  if (resolution.kind === "resolved" || (resolution.kind === "unknown" && isUnseen(resolution))) {
    complete(performCall(inPlace, resolution));
    return;
  }
  const site: CallSite = { ...inPlace, name };
  const other = resolve(site);
  const isMeantInPlace = hasOwnCandidate(resolution) && !(other.kind === "resolved" && target.isVar);
  if (isMeantInPlace && other.kind !== "resolved") complete(performCall(inPlace, resolution));
  else if (target.isVar || other.kind !== "resolved") target.write(performCall(site, other), node.operatorSpan);
  else complete(performCall(site, other));
}

function isUnseen({ unknown, unseenMembers }: Resolution & { kind: "unknown" }): boolean {
  const { cause } = unknown;
  return (
    unseenMembers !== undefined ||
    cause.kind !== "unresolved" ||
    cause.qualifiedName !== undefined ||
    !cause.name.endsWith("Assign")
  );
}

function hasOwnCandidate({ tried }: Resolution): boolean {
  return tried.some(({ rejections }) => rejections.every(({ kind }) => kind !== "wrongReceiver"));
}

export function typeIncrement(node: ast.Increment, scope: Scope): Operand {
  return withTarget(node.operand, node, scope, (target) => {
    const before = asReceiver(target.value, scope);
    const result = complete(performCall(operatorSite(useOf(node, scope), UNARY_OPERATORS[node.operator], before)));
    const expected = target.type;
    if (
      expected &&
      expected.kind !== "captured" &&
      isProper(expected) &&
      isProper(result.type) &&
      !isSubtype(result.type, expected)
    ) {
      const found = { code: "RESULT_TYPE_MISMATCH", span: node.operatorSpan, doubt: doubtAboutOperands([before]) };
      scope.body.report({ kind: "conventionResult", ...found, result, expected, written: undefined });
    } else {
      target.write(result, node.operatorSpan);
    }
    return valueAt(node, node.isPrefix ? result.type : before.type, result.origin);
  });
}
