/**
 * A value, and a demand that it does not meet. Every failed subtyping is brought into this one form. Where it failed by way of
 * a type variable, one end of the derivation gives the value, and the rest is the demand.
 */

import type { Candidate } from "../../infer/calls/candidate.ts";
import {
  type Conflict,
  type Constraint,
  isProper,
  mentions,
  type Variable,
  variableOf,
  variablesIn,
} from "../../infer/constraints/model.ts";
import { forEachOccurrence } from "../../infer/constraints/occurrences.ts";
import { PROBE } from "../../infer/constraints/reasons.ts";
import type { ConstraintSystem } from "../../infer/constraints/system.ts";
import type { UnexpectedType } from "../../infer/findings.ts";
import { type Expectation, type Operand, type Value, valueAt } from "../../infer/operands.ts";
import type { BodyRecord, CallRecord } from "../../infer/record.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import {
  contains,
  isAny,
  isNothing,
  isSameType,
  parameterType,
  projection,
  unknownPartOf,
  unknownType,
} from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { withNullability } from "../../types/nullability.ts";
import { substitute, substituteProjections } from "../../types/substitution.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Step } from "../explanation.ts";
import { code } from "../words.ts";
import type { Context } from "./context.ts";
import { type Demand, demandOf, expectationDemand } from "./demand.ts";
import { captureOf } from "./focus.ts";
import { boundStep, callBehind, isLink, operandOf, rootsOf } from "./inferred.ts";
import { aType, calleeOf, parameterName, signatureStep, subjectOf, typeName } from "./phrases.ts";
import { valueOfOperand, wholeBehind } from "./trail.ts";

export interface Mismatch {
  /** Absent where a lambda ends without a value, and for a written type argument. */
  readonly operand: Operand | undefined;
  /** The operand with its type, unless it is a lambda or a reference. */
  readonly value: Value | undefined;
  readonly span: Span;
  readonly subject: string;
  readonly actual: Type;
  readonly wanted: Type;
  readonly demand: Demand;
  /** The mismatch of the expression around this one, which a fix may address as well. */
  readonly outer?: Mismatch | undefined;
  /** Where no one expression is at fault, what cannot be: "no `T` can both …". */
  readonly clash?: string;
}

export function mismatchOf(operand: Operand | undefined, span: Span, actual: Type, wanted: Type, demand: Demand): Mismatch {
  const value = operand?.kind === "pending" ? valueAt(operand.span, actual, operand.origin) : valueOfOperand(operand);
  const subject = operand ? subjectOf(operand) : "the lambda's result";
  return narrowed({ operand, value, span: operand?.span ?? span, subject, actual, wanted, demand });
}

export function unexpectedMismatch(finding: UnexpectedType, { record }: Context): Mismatch {
  const { operand, actual, conflict, system, span } = finding;
  const { kind } = finding.expectation;
  const expectation = withDeclaration(finding.expectation, record);
  const wanted = settled(expectation.type, system);
  const given = unknownPartOf(actual) && conflict ? conflict.requirement.sub : actual;
  const whole = mismatchOf(operand, span, settled(given, system), wanted, expectationDemand(expectation, wanted));
  if (kind === "loopVariable")
    return {
      ...whole,
      subject: `an element of ${whole.subject}`,
      value: whole.value && wholeBehind(whole.value),
      operand: undefined,
    };
  if (finding.expectation.isUpdate) return { ...whole, subject: `the result of ${whole.subject}` };
  return (conflict && system && throughVariable(conflict, system, whole)) ?? whole;
}

export function conflictMismatch(conflict: Conflict, system: ConstraintSystem, span: Span): Mismatch {
  const { sub, sup, reason } = conflict.requirement;
  const wanted = settled(sup, system);
  const whole = mismatchOf(operandOf(reason), span, settled(sub, system), wanted, demandOf(reason, wanted));
  return throughVariable(conflict, system, whole) ?? whole;
}

/** A variable that has no type prints as its name, and fits everything. */
export function settled(type: Type, system: ConstraintSystem | undefined, given?: ReadonlyMap<Variable, Type>): Type {
  const chosen = (variable: Variable): Type => {
    const fixed = given?.get(variable) ?? system?.fixations.get(variable)?.type;
    return fixed && !unknownPartOf(fixed) ? settled(fixed, undefined) : unknownType({ kind: "unresolved", name: variable.name });
  };
  return substitute(type, new Map(variablesIn(type).map((variable) => [variable, chosen(variable)])));
}

/** Of an `if`, `when`, `try` or `?:`, the branch that is to blame. */
function narrowed(whole: Mismatch): Mismatch {
  const origin = whole.operand?.kind === "value" ? whole.operand.origin : undefined;
  if (origin?.kind !== "branches" || origin.branches.length < 2) return whole;
  const { span, wanted, demand } = whole;
  const isElvis = "kind" in span && span.kind === "binary";
  const misfits = origin.branches.filter((branch) => branch.kind === "value" && !isSubtype(branch.type, wanted));
  const guilty = isElvis ? misfits.at(-1) : misfits[0];
  if (guilty?.kind !== "value") return whole;
  return { ...mismatchOf(guilty, guilty.span, guilty.type, wanted, demand), outer: whole };
}

/** Nothing where the whole expression, with the type that it has by itself, tells the story as well. */
function throughVariable(conflict: Conflict, system: ConstraintSystem, whole: Mismatch): Mismatch | undefined {
  if (conflict.parents.length < 2) return undefined;
  const roots = withoutBystanders(rootsOf(conflict.parents), conflict);
  const isWholePlain =
    whole.operand?.kind === "pending" && !unknownPartOf(whole.actual) && !isSubtype(whole.actual, whole.wanted);
  if (isWholePlain && contains(whole.wanted, (part) => part.kind === "captured")) return undefined;
  for (const culprit of suspectsAmong(roots, conflict)) {
    const { reason, sub, sup } = culprit.requirement;
    const others = roots.filter((root) => root !== culprit && !isLink(root));
    const forced = forcedType(culprit, others, conflict, system);
    const actual = settled(sub, system, new Map([[culprit.variable, culprit.type]]));
    const wanted = wantedType(culprit, others, forced, system);
    const isOneOfMany = (system.fixations.get(culprit.variable)?.deciding.length ?? 0) > 1;
    if (isSubtype(actual, wanted) || (isWholePlain && (reason.kind === "receiver" || !(variableOf(sup) || isOneOfMany))))
      continue;
    const demand = demandThrough(culprit, others, { forced, wanted, whole });
    const operand = operandOf(reason);
    const inner = mismatchOf(operand, whole.span, actual, wanted, demand);
    return operand === whole.operand ? inner : { ...inner, outer: whole };
  }
  return isWholePlain ? undefined : bareClash(conflict, roots, whole);
}

/** In `listOf(1, 2.0)` for a `List<Double>`, the `2.0` helps to make `T` a `Double`, but the expected type alone rules out the `1`. */
function withoutBystanders(roots: readonly Constraint[], { sub, sup }: Conflict): readonly Constraint[] {
  const isExpected = ({ requirement, type }: Constraint): boolean =>
    requirement.reason.kind === "expectedType" && !isSubtype(sub, type);
  const isInnocent = ({ relation, type }: Constraint): boolean => relation === "lower" && isProper(type) && isSubtype(type, sup);
  return roots.some(isExpected) ? roots.filter((root) => !isInnocent(root)) : roots;
}

function isDeclaredBound({ requirement }: Constraint): boolean {
  return requirement.reason.kind === "declaredBound";
}

/** What the other end of the conflict makes of the culprit's variable. */
function forcedType(culprit: Constraint, others: readonly Constraint[], conflict: Conflict, system: ConstraintSystem): Type {
  const { variable, type, relation, requirement } = culprit;
  const unsolved = variable.parameter ? parameterType(variable.parameter) : type;
  const selfBound = others.find((root) => isDeclaredBound(root) && mentions(root.type, root.variable));
  if (selfBound)
    return settled(
      selfBound.type,
      system,
      new Map([[selfBound.variable, captureOf(type) ? unsolved : withNullability(approximateUp(type, INTERNAL_TYPES), false)]]),
    );
  // A nested projection is not captured, so the requirement conflicts with itself.
  if (others.length === 0 && isNothing(conflict.sup)) return unsolved;
  const isBelow = relation !== "upper" && rootsOf(conflict.parents.slice(0, 1)).some((root) => root.requirement === requirement);
  return settled(isBelow ? conflict.sup : conflict.sub, system);
}

/** A bound leaves room below it: for `T : Number`, a `Class<T>` is any `Class<out Number>`. */
function wantedType(
  { variable, requirement: { sup } }: Constraint,
  others: readonly Constraint[],
  forced: Type,
  system: ConstraintSystem,
): Type {
  const { parameter } = variable;
  let isInvariant = false;
  forEachOccurrence(sup, "out", (each, variance) => {
    isInvariant ||= each === variable && variance === "invariant";
  });
  const isOnlyBounded = parameter && isInvariant && others.length > 0 && others.every(isDeclaredBound);
  if (!isOnlyBounded) return settled(sup, system, new Map([[variable, forced]]));
  const general = settled(sup, system, new Map([[variable, parameterType(parameter)]]));
  return substituteProjections(general, [parameter], [projection("out", forced)]);
}

/** The ends that are expressions: first the one that was being checked, then the later before the earlier. */
function suspectsAmong(roots: readonly Constraint[], { requirement }: Conflict): Constraint[] {
  const rank = (root: Constraint): number =>
    root.requirement === requirement ? Number.MAX_SAFE_INTEGER : (operandOf(root.requirement.reason)?.span.start ?? 0);
  return roots
    .filter((root) => {
      const { reason } = root.requirement;
      const isExpression = reason.kind === "lambdaResult" || (reason.kind !== "expectedType" && operandOf(reason));
      return isExpression && !isLink(root) && mentions(root.requirement.sup, root.variable);
    })
    .sort((first, second) => rank(second) - rank(first));
}

interface Forcing {
  /** What the other requirements make of the culprit's variable, and so of the culprit's place. */
  readonly forced: Type;
  readonly wanted: Type;
  readonly whole: Mismatch;
}

function demandThrough(culprit: Constraint, others: readonly Constraint[], forcing: Forcing): Demand {
  const { forced, wanted, whole } = forcing;
  const { reason } = culprit.requirement;
  const own = demandOf(reason, wanted);
  const isOuter = (root: Constraint): boolean => operandOf(root.requirement.reason) === whole.operand;
  if (reason.kind === "branch" && others.every(isOuter)) return whole.demand;
  if (others.length === 0) return own;

  const reasons = others.map(({ requirement }) => requirement.reason);
  const outer = reasons.find((each) => each.kind === "expectedType");
  const expected = outer?.expectation;
  const outside = others.some(isOuter)
    ? whole.demand
    : expected && expectationDemand(expected, settled(expected.type, undefined));
  const told = others.filter((root) => !isOuter(root) && root.requirement.reason.kind !== "expectedType").slice(0, 2);
  const isBeside = outside === whole.demand && isBuiltBeside(culprit, whole);
  const steps = isBeside ? builderSteps(culprit, whole, forced) : forcingSteps(culprit, told, outside, own, wanted);
  const common = { ...own, steps, holder: undefined };
  if (isBeside) return { ...common, clause: `${whole.demand.clause}, so ${own.clause}`, written: whole.demand.written };
  if (outside === whole.demand) {
    const isOfPart = own.call !== undefined && !isSameType(wanted, whole.wanted);
    return { ...common, clause: isOfPart ? `${outside.clause}, so ${own.clause}` : outside.clause, written: outside.written };
  }
  if (outside) return common;

  const cause = reasons.findLast(({ kind }) => kind !== "declaredBound") ?? reasons[0];
  if (cause?.kind === "declaredBound") {
    const need = isAny(forced) ? "a type without `null`" : aType(forced);
    const { parameter, name } = cause.variable;
    return {
      ...common,
      clause: `${calleeOf(cause.call)} needs ${code(name)} to be ${need}`,
      bounded: parameter,
      written: parameter?.written,
    };
  }
  if (cause?.kind === "typeArgument") {
    return { ...common, clause: `${code(culprit.variable.name)} is written as ${typeName(forced)}`, written: cause.node };
  }
  const [other, guilty] = [cause && operandOf(cause), operandOf(reason)];
  const holder = other && guilty && encloses(other.span, guilty.span) ? undefined : valueOfOperand(other);
  return { ...common, holder, clause: holder ? `${own.clause} to go with ${subjectOf(holder)}` : own.clause };
}

/** In a builder's lambda, one statement bears on another through a type argument that is still open. */
function isBuiltBeside({ variable, requirement: { reason } }: Constraint, { span }: Mismatch): boolean {
  const call = callBehind(reason);
  return (
    call !== undefined &&
    !encloses(call.site.span, variable.at) &&
    !encloses(span, variable.at) &&
    !encloses(span, call.site.span)
  );
}

function builderSteps({ variable, relation }: Constraint, { demand, subject, span }: Mismatch, forced: Type): Step[] {
  const name = code(variable.name);
  return [
    ...demand.steps.slice(0, 1),
    { text: `The type of ${subject} rests on ${name}, which is inferred from all the calls in this lambda together.`, span },
    { text: `So ${name} must ${relation === "upper" ? "include" : "be within"} ${typeName(forced)} in each of them.` },
  ];
}

/** What is expected of the call, its signature, the other bounds, and what they make of the culprit's place. */
function forcingSteps(
  { requirement: { reason } }: Constraint,
  told: readonly Constraint[],
  outside: Demand | undefined,
  { parameter }: Demand,
  wanted: Type,
): Step[] {
  const call = callBehind(reason);
  const isOwnBound = ({ requirement }: Constraint): boolean =>
    requirement.reason.kind === "declaredBound" && requirement.reason.call === call;
  const isOnlyBound = !outside && call?.symbol.source && told.every(isOwnBound);
  const steps = [
    ...(outside?.steps.slice(0, 1) ?? []),
    ...(call && !isOnlyBound ? [signatureStep(call.symbol)] : []),
    ...told.filter((root) => isOnlyBound || !isOwnBound(root)).map(boundStep),
  ];
  const name =
    call && parameter
      ? `${parameter.isVararg ? "each of " : ""}${parameterName(call, parameter)}`
      : reason.kind === "receiver"
        ? "the receiver"
        : "the value";
  const need = `${reason.kind === "lambdaResult" ? "the lambda has to return" : `${name} has to be`} ${aType(wanted)}`;
  const last = steps.pop();
  return last
    ? [...steps, { ...last, text: `${last.text} ${outside && call ? `For ${calleeOf(call)} to give that,` : "Then"} ${need}.` }]
    : [];
}

/** No one expression is at fault: the bounds of the variable exclude each other. */
function bareClash({ sub, sup, parents }: Conflict, roots: readonly Constraint[], whole: Mismatch): Mismatch {
  const [actual, wanted] = [settled(sub, undefined), settled(sup, undefined)];
  const variable = roots.find((root) => root.variable.role === "typeParameter")?.variable ?? parents[0]?.variable;
  const name = variable?.role === "typeParameter" ? code(variable.name) : "type";
  const steps = roots
    .filter((root) => !isLink(root))
    .slice(0, 4)
    .map(boundStep);
  const clash = `no ${name} can both include ${typeName(actual)} and be within ${typeName(wanted)}`;
  return {
    ...whole,
    operand: undefined,
    value: undefined,
    actual,
    wanted,
    demand: { clause: clash, steps },
    clash,
    outer: whole,
  };
}

/** An overload that fitted the call and lost, and whose result would have been of the wanted type. */
export function rivalOf({ resolution, candidate, site }: CallRecord, wanted: Type): Candidate | undefined {
  if (resolution.kind !== "resolved" || site.form !== "function") return undefined;
  return resolution.tried.find((each) => each !== candidate && each.fits && each.system.admits(each.returnType, wanted, PROBE));
}

/** A local variable does not exist yet when its initializer is checked, so it is looked up afterwards. */
function withDeclaration(expectation: Expectation, { variables }: BodyRecord): Expectation {
  const { kind, declaration, written } = expectation;
  if (declaration || kind !== "initializer" || !written) return expectation;
  return { ...expectation, declaration: variables.find(({ details }) => details.typeWritten === written) };
}
