/** `&&`, `||` and equality, and what each outcome of a condition tells. */
import { membersOf } from "../../symbols/members.ts";
import { classOf } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { ANY, booleanType, nullableAnyType } from "../../types/builtins.ts";
import { isNullableNothing, lowerBound } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { isMarkedNullable, isUsableAsNotNull } from "../../types/nullability.ts";
import { isProper } from "../constraints/model.ts";
import type { Flow } from "../flow/flow.ts";
import { merge } from "../flow/merge.ts";
import { assume, assumeType } from "../flow/smart-casts.ts";
import { type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { typeExpression } from "./expression.ts";
import { CONVENTIONS } from "./operator-names.ts";

export interface Split {
  readonly whenTrue: Flow;
  readonly whenFalse: Flow;
}

const COMPARED_BY_VALUE = /^kotlin\/(Any|Enum|String|Boolean|Char|Byte|Short|Int|Long)$/;

export function typeCondition(node: ast.Expression, scope: Scope): Split {
  const value = typeExpression(node, scope, { kind: "condition", type: booleanType() });
  const { flow } = scope.body;
  return { whenTrue: assume(flow, value, "true", node), whenFalse: assume(flow, value, "false", node) };
}

export function swapped({ whenTrue, whenFalse }: Split): Split {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}

/** A Boolean whose outcomes are the two sides of the split. */
export function conditionValue(span: Span, base: Flow, { whenTrue, whenFalse }: Split): Value {
  return { ...valueAt(span, booleanType()), outcomes: { base, true: whenTrue, false: whenFalse } };
}

/** `a || b` is `!(!a && !b)`. */
export function typeLogical(node: ast.Binary, scope: Scope): Value {
  const { body } = scope;
  const orient = (split: Split): Split => (node.operator === "&&" ? split : swapped(split));
  const left = orient(typeCondition(node.left, scope));
  body.flow = left.whenTrue;
  const right = orient(typeCondition(node.right, scope));
  // The `true` in `a && true` never makes the whole false.
  const isNeutral = (side: ast.Expression): boolean => side.kind === "boolean" && side.value === (node.operator === "&&");
  const whenFalse = isNeutral(node.right)
    ? left.whenFalse
    : isNeutral(node.left)
      ? right.whenFalse
      : merge([left.whenFalse, right.whenFalse]);
  body.flow = merge([left.whenFalse, body.flow]);
  return conditionValue(node, body.flow, orient({ whenTrue: right.whenTrue, whenFalse }));
}

export function typeEquality(node: ast.Binary, scope: Scope): Value {
  const left = typeExpression(node.left, scope);
  const right = typeExpression(node.right, scope, { kind: "hint", type: nullableAnyType() });
  const { flow } = scope.body;
  const split = splitOnEquality(flow, left, right, node, node.operator.length === 3);
  return conditionValue(node, flow, node.operator.startsWith("=") ? split : swapped(split));
}

export function splitOnEquality(flow: Flow, left: Value, right: Value, at: Span, isIdentity: boolean): Split {
  const tells = isIdentity || hasTrustedEquals(left.type);
  const first = compareWith({ whenTrue: flow, whenFalse: flow }, left, right, at, tells);
  return compareWith(first, right, left, at, tells);
}

/** What `subject == other` tells of `subject`. */
function compareWith({ whenTrue, whenFalse }: Split, subject: Value, other: Value, at: Span, tellsType: boolean): Split {
  if (!subject.slot && !subject.outcomes) return { whenTrue, whenFalse };
  const { type, span } = other;
  if (isNullableNothing(type)) {
    return { whenTrue: assume(whenTrue, subject, "null", at), whenFalse: assume(whenFalse, subject, "notNull", at) };
  }
  const doubt = type.kind === "unknown" ? type : undefined;
  // JavaScript's `undefined` is a `Nothing?`.
  if (doubt?.cause.kind === "unresolved" && doubt.cause.name === "undefined")
    return { whenTrue, whenFalse: assume(whenFalse, subject, "notNull", at, doubt) };
  // kotlinc goes by the `?` alone, so equality with a `T` that may well be null proves a value not null.
  let equal = doubt || !isMarkedNullable(lowerBound(type)) ? assume(whenTrue, subject, "notNull", at, doubt) : whenTrue;
  if (isBooleanLiteral(span)) {
    const [same, opposite] = span.value ? (["true", "false"] as const) : (["false", "true"] as const);
    const unequal = isUsableAsNotNull(subject.type) ? assume(whenFalse, subject, opposite, at) : whenFalse;
    return { whenTrue: assume(equal, subject, same, at), whenFalse: unequal };
  }
  if (tellsType && !doubt && isProper(type) && (other.slot || other.origin)) equal = assumeType(equal, subject, type, at);
  return { whenTrue: equal, whenFalse };
}

function isBooleanLiteral(span: Span): span is ast.BooleanLiteral {
  return "kind" in span && span.kind === "boolean";
}

/** Equal values are of one class only if the left one is of a final class that has not redefined equality. */
function hasTrustedEquals(type: Type): boolean {
  const rigid = lowerBound(type);
  if (rigid.kind !== "class" || !(rigid.classifier.isFinal || classOf(rigid).classKind === "enum")) return false;
  if (COMPARED_BY_VALUE.test(rigid.classifier.id)) return true;
  if (classOf(rigid).modifiers.includes("data") || classOf(rigid).modifiers.includes("value")) return false;
  return membersOf(rigid, CONVENTIONS.equals).every(
    ({ symbol, overridden }) => overridden.length === 0 || COMPARED_BY_VALUE.test(symbol.owner?.id ?? ANY),
  );
}
