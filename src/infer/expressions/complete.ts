/** Giving an operand its context: the type that is expected of it, or none. */

import { samFunctionType } from "../../symbols/sam.ts";
import type { Span } from "../../syntax/source.ts";
import { ANY, NOTHING, nullableAnyType, UNIT } from "../../types/builtins.ts";
import { isClass, isUnit, lowerBound, unknownType, unmodelled } from "../../types/construct.ts";
import { functionFamilyOfType, functionType } from "../../types/functions.ts";
import { settleLiteral } from "../../types/integer-literals.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { constrainOperand, preparedType } from "../calls/arguments.ts";
import type { Candidate } from "../calls/candidate.ts";
import { openVariablesOf, runCompletion } from "../calls/completion.ts";
import { modeOfArgument } from "../calls/completion-mode.ts";
import { doubtAboutOperands } from "../calls/doubtful-values.ts";
import { doubtAboutCall } from "../calls/doubts.ts";
import { finishCalls, solvedType } from "../calls/finish.ts";
import type { Atom } from "../calls/postponed.ts";
import { depthOf } from "../calls/postponed.ts";
import { type Conflict, isProper } from "../constraints/model.ts";
import { PROBE, type Reason } from "../constraints/reasons.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import { LimitReached, MAX_OPEN_CALL_DEPTH } from "../limits.ts";
import {
  type Expectation,
  isNullLiteral,
  type LambdaOperand,
  type Operand,
  type PendingCall,
  type ReferenceOperand,
  type Value,
  valueAt,
} from "../operands.ts";
import { CallRecord } from "../record.ts";
import type { Scope } from "../scope.ts";

const MISMATCHES: Readonly<Record<Exclude<Expectation["kind"], "hint">, string>> = {
  initializer: "INITIALIZER_TYPE_MISMATCH",
  assignment: "ASSIGNMENT_TYPE_MISMATCH",
  return: "RETURN_TYPE_MISMATCH",
  lambdaResult: "RETURN_TYPE_MISMATCH",
  condition: "CONDITION_TYPE_MISMATCH",
  throw: "TYPE_MISMATCH",
  delegation: "TYPE_MISMATCH",
  loopVariable: "INITIALIZER_TYPE_MISMATCH",
};

/** As far as an argument can be solved before its parameter is known. A branch may have what is expected of the whole. */
export function settle(operand: Operand, expectation?: Expectation): Operand {
  if (operand.kind !== "pending" || operand.concluded) return operand;
  if (expectation && !isProper(operand.type)) expect(operand, expectation);
  if (modeOfArgument(operand) === "full") return complete(operand);
  runCompletion(operand, "partial");
  if (depthOf(operand) > MAX_OPEN_CALL_DEPTH)
    throw new LimitReached(`more than ${MAX_OPEN_CALL_DEPTH} nested calls wait on one another`);
  operand.concluded = operand.conclude(valueAt(operand.span, operand.system.resolve(operand.type), operand.origin));
  return operand;
}

/** With nothing expected. */
export function complete(operand: Operand): Value {
  if (operand.kind === "pending") return solve(operand);
  if (operand.kind !== "value") return completeFunction(operand, undefined);
  return operand.type.kind === "integerLiteral" ? { ...operand, type: settleLiteral(operand.type) } : operand;
}

export function completeAs(operand: Operand, expectation: Expectation, scope: Scope): Value {
  if (operand.kind === "value") return checkValue(operand, expectation, scope);
  if (operand.kind !== "pending") return completeFunction(operand, expectation);
  const { system, type } = operand;
  if (expectation.type.kind === "unknown") system.assumption ??= expectation.type;
  const isOpen = !isProper(system.resolve(type));
  const conflict = isOpen ? expect(operand, expectation) : undefined;
  if (isOpen && !conflict) pinBranches(operand, expectation);
  const value = solve(operand);
  if (conflict) reportMismatch(operand, value.type, expectation, scope, conflict, system);
  // A platform type in the signature can let a solution through whose own type is not the expected one.
  return conflict || (isOpen && system.conflicts.length > 0) ? value : checkValue(value, expectation, scope);
}

function expect(operand: PendingCall, expectation: Expectation): Conflict | undefined {
  const { system, selectorType: type = operand.type } = operand;
  // A result that nobody wants is `Unit` only if its bounds let it be.
  if (
    expectation.kind === "hint" &&
    isUnit(expectation.type) &&
    !operand.concluded &&
    !system.admits(expectation.type, type, PROBE)
  )
    return undefined;
  return system.trySubtype(type, expectation.type, { kind: "expectedType", operand, expectation });
}

/**
 * With calls open in its branches, the outermost `if` or the like simply has the expected type, unless that says next to
 * nothing, or its own type is needed for a smart cast after an assignment.
 */
function pinBranches(operand: PendingCall, expectation: Expectation): void {
  const { system, origin, type } = operand;
  const isLoose =
    expectation.kind === "assignment" || expectation.kind === "hint" || [ANY, UNIT].some((id) => isClass(expectation.type, id));
  if (!isLoose && origin?.kind === "branches")
    system.trySubtype(expectation.type, type, { kind: "expectedType", operand, expectation });
}

/** A lambda that is returned or assigned stands for an interface with one abstract method, as an argument does. */
export function convertedIfExpected(operand: LambdaOperand, expected: Expectation | undefined): Operand {
  const wanted = expected?.kind === "lambdaResult" ? undefined : expected && lowerBound(expected.type);
  const sam = wanted?.kind === "class" && !functionFamilyOfType(wanted) && samFunctionType(wanted);
  if (!sam || !expected) return operand;
  return { ...completeFunction(operand, { ...expected, type: sam }), type: { ...wanted, nullable: false } };
}

/** For an argument of a call that we cannot follow: anything may be expected of it. */
export function abandon(operand: Operand, unknown: UnknownType): void {
  if (operand.kind !== "value") completeAs(operand, { kind: "hint", type: unknown }, operand.scope);
}

/** Solves atoms that share a system and belong to no call. */
export function solveTogether(span: Span, scope: Scope, system: ConstraintSystem, atoms: readonly Atom[]): void {
  const conclude = (result: Value): Value => result;
  const nothingOfItsOwn = { candidate: undefined, origin: undefined, type: nullableAnyType(), variables: [] };
  solve({ kind: "pending", span, scope, system, atoms, conclude, ...nothingOfItsOwn });
}

/** Inside a builder, a call that shares variables with it is left for the builder to finish. */
function solve(call: PendingCall): Value {
  const { span, system, origin, concluded, scope } = call;
  runCompletion(call, "full");
  const { builder } = scope.body;
  if (builder && (openVariablesOf(call).length > 0 || !isProper(system.resolve(call.type)))) builder.calls.push(call);
  else finishCalls(call);
  const type = solvedType(call.type, system);
  return concluded ? { ...concluded, type } : call.conclude(valueAt(span, type, origin));
}

function checkValue(value: Value, expectation: Expectation, scope: Scope): Value {
  const { body } = scope;
  const type = body.current(value.type);
  const expected = body.current(expectation.type);
  if (body.builder && !(isProper(type) && isProper(expected))) {
    const { system } = body.builder;
    const conflict = system.trySubtype(preparedType(type, expected), expected, {
      kind: "expectedType",
      operand: value,
      expectation,
    });
    if (conflict) reportMismatch(value, type, expectation, scope, conflict, system);
  } else if (!fits(value, type, expected)) {
    reportMismatch(value, type, expectation, scope, undefined, undefined);
  } else if (type !== expected && expectation.kind !== "hint" && expectation.kind !== "condition") {
    body.record.acceptances.push({ value, expectation });
  }
  return type.kind === "integerLiteral"
    ? { ...value, type: settleLiteral(type, isProper(expected) ? expected : undefined) }
    : value;
}

/** The common supertype of branches is cut off at some depth, so each branch is asked too. */
function fits({ origin }: Value, type: Type, expected: Type): boolean {
  if (isSubtype(type, expected)) return true;
  return (
    origin?.kind === "branches" &&
    origin.branches.every((branch) => branch.kind === "value" && fits(branch, branch.type, expected))
  );
}

function reportMismatch(
  operand: Operand,
  actual: Type,
  expectation: Expectation,
  { body }: Scope,
  conflict: Conflict | undefined,
  system: ConstraintSystem | undefined,
): void {
  if (expectation.kind === "hint") return;
  const isUnstable = operand.kind === "value" && operand.refusedCast && isSubtype(operand.refusedCast.type, expectation.type);
  const isNull = isNullLiteral(operand) && !isClass(lowerBound(expectation.type), NOTHING);
  const isProjectedOut = expectation.isUpdate && lowerBound(expectation.type).kind === "captured";
  const plain = isProjectedOut ? "SETTER_PROJECTED_OUT" : MISMATCHES[expectation.kind];
  const code = isUnstable ? "SMARTCAST_IMPOSSIBLE" : isNull ? "NULL_FOR_NONNULL_TYPE" : plain;
  const span = (!isUnstable && !isNull && expectation.reportAt) || operand.span;
  const doubt = doubtAboutOperands(expectation.target ? [operand, expectation.target] : [operand], expectation.call);
  body.report({ kind: "unexpectedType", code, span, operand, actual, expectation, conflict, system, doubt });
}

/** A lambda or a reference that is no argument is solved as if it were the only one of some call. */
function completeFunction(operand: LambdaOperand | ReferenceOperand, expectation: Expectation | undefined): Value {
  const { span, scope } = operand;
  const system = scope.body.openSystem();
  const atoms: Atom[] = [];
  const reason: Reason = expectation ? { kind: "expectedType", operand, expectation } : PROBE;
  const misfit = constrainOperand({ system, atoms }, operand, expectation?.type ?? nullableAnyType(), reason);
  if (misfit && "meanings" in misfit) return unfitReference(operand, misfit.meanings, expectation);
  const [atom] = atoms;
  solveTogether(span, scope, system, atoms);
  const meaning = atom?.kind === "postponedReference" ? atom.atoms.find((each) => each.kind === "pending") : undefined;
  const open = atom?.kind === "postponedLambda" && atom.shape ? functionType(atom.shape) : meaning?.type;
  const type = open ? solvedType(open, system) : unmodelled("a reference to something unknown");
  if (misfit && expectation) reportMismatch(operand, type, expectation, scope, misfit.conflict, system);
  return valueAt(span, type, meaning?.origin);
}

/** A reference with a single meaning simply has the wrong type. */
function unfitReference(
  operand: LambdaOperand | ReferenceOperand,
  candidates: readonly Candidate[],
  expectation: Expectation | undefined,
): Value {
  const { span, scope } = operand;
  const [first] = candidates;
  const error = valueAt(span, unknownType({ kind: "error", at: span }));
  if (!first || !expectation || expectation.kind === "hint") return error;
  if (candidates.length === 1) {
    const value = completeFunction(operand, undefined);
    const rejection = first.rejections.find((each) => each.kind === "unfitType");
    reportMismatch(operand, first.referenceType ?? value.type, expectation, scope, rejection?.conflict, first.system);
    return value;
  }
  const call = new CallRecord(first.site, { kind: "rejected", best: candidates, tried: candidates }, undefined);
  scope.body.report({
    kind: "noneApplicable",
    code: "NONE_APPLICABLE",
    span: first.site.nameSpan,
    call,
    candidates,
    doubt: doubtAboutCall(call),
  });
  return error;
}
