/** `when`. Each condition is tried where all those before it have failed. */
import { classOf } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { isClass } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { makeNotNull } from "../../types/nullability.ts";
import { isCertainSubtype } from "../../types/subtyping.ts";
import { classBoundsOf } from "../../types/supertypes.ts";
import { isProper } from "../constraints/model.ts";
import type { Flow } from "../flow/flow.ts";
import { merge } from "../flow/merge.ts";
import { withSmartCasts } from "../flow/smart-casts.ts";
import type { Expectation, Operand, Value } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { type Branch, meet, typeBranch } from "./branches.ts";
import { type Split, splitOnEquality, typeCondition } from "./conditions.ts";
import { typeExpression } from "./expression.ts";
import { declareVariable } from "./locals.ts";
import { typeContains } from "./operators.ts";
import { splitOnType } from "./type-tests.ts";
import { readVariable } from "./variables.ts";

export function typeWhen(node: ast.When, outer: Scope, expected: Expectation | undefined): Operand {
  const { body } = outer;
  const { subject, scope } = typeSubject(node, outer);
  const branches: Branch[] = [];
  const tested: Type[] = [];
  let rest: Flow | undefined = body.flow;
  for (const { conditions, guard, body: block } of node.entries) {
    const before: Flow = rest ?? body.flow;
    body.flow = before;
    const matches = conditions.map((condition) => {
      const { whenTrue, whenFalse } = typeWhenCondition(condition, subject, scope, guard ? [] : tested);
      body.flow = whenFalse;
      return whenTrue;
    });
    let entry = matches.length > 0 ? merge(matches) : before;
    const failed: Flow[] = matches.length > 0 ? [body.flow] : [];
    if (guard) {
      body.flow = entry;
      const { whenTrue, whenFalse } = typeCondition(guard, scope);
      entry = whenTrue;
      failed.push(whenFalse);
    }
    rest = rest && failed.length > 0 ? merge(failed) : undefined;
    branches.push(typeBranch(block, scope, entry, expected));
  }
  const isExhaustive = branches.length > 0 && subject !== undefined && mustBeExhaustive(node, subject.type, tested);
  return meet(node, outer, branches, isExhaustive ? undefined : rest);
}

function typeSubject({ subject: node }: ast.When, outer: Scope): { subject: Value | undefined; scope: Scope } {
  if (node?.kind !== "property") return { subject: node && typeExpression(node, outer), scope: outer };
  const scope = declareVariable(node, outer.inBlock());
  const variable = scope.findVariable(node.name.text);
  return { subject: variable && readVariable(variable, node.name, scope), scope };
}

function typeWhenCondition(condition: ast.WhenCondition, initial: Value | undefined, scope: Scope, tested: Type[]): Split {
  const { body } = scope;
  if (!initial) return condition.kind === "isCondition" ? undecided(body.flow) : typeCondition(condition.value, scope);
  const subject = reread(initial, body.flow);
  if (condition.kind === "isCondition") {
    const { split, type } = splitOnType(condition, subject, scope);
    if (!condition.isNegated) tested.push(type);
    return split;
  }
  if (condition.kind === "inCondition") {
    typeContains({ nameSpan: condition, span: condition, scope }, subject, condition.value);
    return undecided(body.flow);
  }
  const value = typeExpression(condition.value, scope);
  if (isProper(value.type) && isProper(subject.type)) {
    const subjectType = subject.smartCast?.from ?? subject.type;
    body.record.sites.whenValues.push({ value: condition.value, valueType: value.type, subject: subject.span, subjectType });
  }
  return splitOnEquality(body.flow, subject, value, condition, false);
}

function undecided(flow: Flow): Split {
  return { whenTrue: flow, whenFalse: flow };
}

function reread(subject: Value, flow: Flow): Value {
  const { slot, smartCast, instability, outcomes } = subject;
  if (!slot) return subject;
  return {
    ...withSmartCasts({ ...subject, type: smartCast?.from ?? subject.type, smartCast: undefined }, slot, flow, instability),
    outcomes,
  };
}

/**
 * Over an enum, a sealed type or a Boolean, kotlinc rejects a `when` that misses a case, so one that compiles has them all.
 * A subject of unknown type is taken to be such, unless it is compared with numbers or strings.
 */
function mustBeExhaustive(node: ast.When, subject: Type, tested: readonly Type[]): boolean {
  if (tested.some((type) => isCertainSubtype(makeNotNull(subject), type))) return true;
  return classBoundsOf(subject).some((bound) => {
    if (bound.kind === "unknown") return !node.entries.some(({ conditions }) => conditions.some(isNumberOrText));
    const { classKind, modality } = classOf(bound);
    return classKind === "enum" || classKind === "object" || modality === "sealed" || isClass(bound, "kotlin/Boolean");
  });
}

function isNumberOrText(condition: ast.WhenCondition): boolean {
  return (
    condition.kind === "inCondition" ||
    (condition.kind === "valueCondition" && ["integer", "string", "char"].includes(condition.value.kind))
  );
}
