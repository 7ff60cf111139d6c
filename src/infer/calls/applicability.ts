/** Whether one callee fits one call: a series of checks, each of which may reject it. */
import { type CallableSymbol, classOf, type ValueParameter } from "../../symbols/model.ts";
import { isVisible } from "../../symbols/visibility.ts";
import { builtinClass, nothingType } from "../../types/builtins.ts";
import { classType, invariant, unknownPartOf } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { isUsableAsNotNull, makeNotNull } from "../../types/nullability.ts";
import { classBoundsOf, isSubclass, unknownSupertypeOf } from "../../types/supertypes.ts";
import { type Conflict, variableOf } from "../constraints/model.ts";
import { PROBE, type Reason } from "../constraints/reasons.ts";
import { readVariable } from "../expressions/variables.ts";
import type { Value } from "../operands.ts";
import { entriesOf } from "../scope.ts";
import { mapArguments } from "./argument-mapping.ts";
import { checkArgument, preparedType } from "./arguments.ts";
import type { CallSite } from "./call-site.ts";
import { type Callee, Candidate } from "./candidate.ts";
import { hasEmptyIntersection } from "./empty-intersections.ts";
import { functionBoundOf } from "./function-bounds.ts";
import { introduceVariables } from "./type-variables.ts";

type Check = (candidate: Candidate, isThorough: boolean) => void;

const CHECKS: readonly Check[] = [
  checkVisibility,
  checkArgumentCount,
  introduceVariables,
  checkDispatchReceiver,
  checkExtensionReceiver,
  checkArguments,
  checkContext,
  checkUpperBounds,
  checkModifier,
];

/**
 * The first rejection settles it, unless `isThorough` asks for all of them, as an error report does.
 * `outer` is what is known already, of the variables of a builder or of the call that a reference is given to.
 */
export function tryCallee(
  site: CallSite,
  callee: Callee,
  isThorough = false,
  outer = site.scope.body.builder?.system,
): Candidate {
  const candidate = new Candidate(site, callee);
  if (outer) candidate.system.absorb(outer);
  for (let i = 0; i < CHECKS.length && (isThorough || candidate.rejections.length === 0); i++) CHECKS[i]?.(candidate, isThorough);
  return candidate;
}

function checkVisibility(candidate: Candidate): void {
  const { symbol, site, callee } = candidate;
  const { visibility } = symbol;
  if (visibility === "public" || visibility === "local") return;
  const isSeen = isVisible(symbol, site.scope) && (visibility !== "protected" || isOwnKind(symbol, callee.dispatch, site));
  if (!isSeen) candidate.rejections.push({ kind: "invisible" });
}

/** A protected member is reached only through a value of the class that uses it. */
function isOwnKind(symbol: CallableSymbol, dispatch: Value | undefined, { scope }: CallSite): boolean {
  if (!dispatch || (symbol.language === "java" && symbol.packageName === scope.file.packageName)) return true;
  return classBoundsOf(dispatch.type).some(
    (bound) =>
      bound.kind === "unknown" ||
      classOf(bound).classKind === "object" ||
      scope.classes.some(
        (inside) => isSubclass(bound.classifier, inside) || (unknownSupertypeOf(inside) && unknownSupertypeOf(bound.classifier)),
      ),
  );
}

function checkArgumentCount(candidate: Candidate): void {
  if (candidate.symbol.kind === "function" && candidate.site.form !== "reference") mapArguments(candidate);
}

function checkDispatchReceiver({ callee, rejections }: Candidate): void {
  const receiver = callee.dispatch;
  if (!receiver) return;
  const isSafe = (type: Type): boolean => isUsableAsNotNull(type) || variableOf(type) !== undefined;
  if (isSafe(receiver.type) && !callee.needsRefusedCast) return;
  if (receiver.refusedCast && isSafe(receiver.refusedCast.type)) {
    rejections.push({ kind: "unstableValue", operand: receiver, parameter: undefined });
  } else {
    rejections.push({ kind: "nullableReceiver", receiver });
  }
}

function checkExtensionReceiver(candidate: Candidate): void {
  const { callee, system, signature, rejections } = candidate;
  const receiver = callee.extension;
  if (!receiver || !signature.receiverType) return;
  const expected = candidate.instantiate(signature.receiverType);
  const reason: Reason = { kind: "receiver", operand: receiver, call: candidate };
  const attempt = (type: Type): Conflict | undefined => system.trySubtype(preparedType(type, expected), expected, reason);
  const { type } = receiver;
  const conflict = attempt(type);
  if (!conflict) return;
  if (receiver.refusedCast && !attempt(receiver.refusedCast.type)) {
    rejections.push({ kind: "unstableValue", operand: receiver, parameter: undefined });
  } else if (!isUsableAsNotNull(type) && !attempt(makeNotNull(type))) {
    rejections.push({ kind: "nullableReceiver", receiver });
  } else {
    rejections.push({ kind: "wrongReceiver", receiver, conflict });
  }
}

/** References come last, since the other arguments may tell which overload they mean. */
function checkArguments(candidate: Candidate, isThorough: boolean): void {
  if (candidate.mapping.length === 0) return;
  checkArgumentsOfKind(candidate, false, isThorough);
  checkArgumentsOfKind(candidate, true, isThorough);
  if (candidate.atoms.length > 0 && candidate.fits) checkLooseLambdas(candidate);
}

function checkArgumentsOfKind(candidate: Candidate, areReferences: boolean, isThorough: boolean): void {
  const { site, mapping, rejections } = candidate;
  for (let i = 0; i < mapping.length && (isThorough || rejections.length === 0); i++) {
    const argument = site.arguments[i];
    const parameter = mapping[i];
    if (argument && parameter && (argument.operand.kind === "reference") === areReferences)
      checkArgument(candidate, argument, parameter);
  }
}

/** Before its shape is known, a lambda can already be told from a variable that no function fits. */
function checkLooseLambdas({ atoms, system, rejections }: Candidate): void {
  for (const atom of atoms) {
    if (atom.kind !== "postponedLambda" || atom.shape || functionBoundOf(system, atom.expected)) continue;
    const { operand, expected, reason } = atom;
    const anyFunction = classType(builtinClass("kotlin/Function"), [invariant(nothingType())]);
    const conflict = system.conflictOf(anyFunction, expected, reason);
    if (conflict && reason.kind === "argument")
      rejections.push({ kind: "mismatch", operand, parameter: reason.parameter, conflict });
  }
}

function checkContext(candidate: Candidate): void {
  if (candidate.site.form === "reference") return;
  for (const parameter of candidate.signature.contextParameters) {
    if (!supplyContext(candidate, parameter)) candidate.rejections.push({ kind: "missingContext", parameter });
  }
}

/** The nearest receiver or context parameter that fits supplies it. */
function supplyContext(candidate: Candidate, parameter: ValueParameter): boolean {
  const { system, site } = candidate;
  const expected = candidate.instantiate(parameter.type);
  const values = entriesOf(site.scope.surroundings).flatMap((entry) => {
    if (entry.kind === "receiver") return [site.scope.readReceiver(entry, site.nameSpan, true)];
    return entry.kind === "context" ? entry.variables.map((variable) => readVariable(variable, site.nameSpan, site.scope)) : [];
  });
  // No unseen supertype extends a class of this very file.
  const own = expected.kind === "class" && classOf(expected).written?.file === site.span.file ? expected.classifier : undefined;
  const fitting = values
    .filter(({ type }) => !own || type.kind !== "class" || isSubclass(type.classifier, own))
    .filter(({ type }) => system.admits(preparedType(type, expected), expected, PROBE));
  const operand = fitting.find(({ type }) => !unknownPartOf(type)) ?? fitting[0];
  if (!operand) return false;
  system.requireSubtype(preparedType(operand.type, expected), expected, {
    kind: "contextArgument",
    operand,
    parameter,
    call: candidate,
  });
  return true;
}

function checkModifier({ site, symbol, callee, rejections }: Candidate): void {
  const needed = site.form === "infix" ? "infix" : site.form === "operator" || site.form === "invoke" ? "operator" : undefined;
  if (!needed || symbol.modifiers.includes(needed)) return;
  // An override of something that we cannot see may have inherited the modifier.
  const mayInherit = symbol.modifiers.includes("override") && symbol.owner && unknownSupertypeOf(symbol.owner);
  if (mayInherit || callee.member.overridden.some((base) => base.modifiers.includes(needed))) return;
  rejections.push({ kind: "missingModifier" });
}

function checkUpperBounds(candidate: Candidate): void {
  if (candidate.variables.length > 0 || candidate.atoms.length > 0)
    candidate.hasEmptyIntersection = hasEmptyIntersection(candidate);
}
