/** Holding one operand against the type that is expected of it. */

import type { ValueParameter } from "../../symbols/model.ts";
import { classOf } from "../../symbols/model.ts";
import { mayGiveReceiver } from "../../symbols/plugins.ts";
import { samFunctionType } from "../../symbols/sam.ts";
import { captureArguments, captureFromExpression, hasProjections } from "../../types/capture.ts";
import { attributesOf, flexibleType, lowerBound, unmodelled, upperBound, withArguments } from "../../types/construct.ts";
import { functionFamilyOfType, functionShapeOf, functionType } from "../../types/functions.ts";
import type { ClassType, Type } from "../../types/model.ts";
import { canBeNull, hasFlexibleNullability, isUsableAsNotNull, makeNullable, platformType } from "../../types/nullability.ts";
import { classBoundsOf, findSupertype, isSubclass } from "../../types/supertypes.ts";
import { type Conflict, variableOf } from "../constraints/model.ts";
import type { Reason } from "../constraints/reasons.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import type { Operand } from "../operands.ts";
import type { CallArgument } from "./call-site.ts";
import type { Candidate } from "./candidate.ts";
import { postponeLambda } from "./lambda-shapes.ts";
import { lineageOf } from "./lineage.ts";
import { setAside } from "./lookalikes.ts";
import type { Atom } from "./postponed.ts";
import { postponedIn } from "./postponed.ts";
import { placeReference } from "./references.ts";

/** A system, and the list that takes whatever an operand leaves open. */
export interface Host {
  readonly system: ConstraintSystem;
  readonly atoms: Atom[];
}

/** `meanings` are those of a callable reference, none of which fits. */
export type Misfit = { readonly conflict: Conflict } | { readonly meanings: readonly Candidate[] };

export function constrainOperand(host: Host, operand: Operand, expected: Type, reason: Reason): Misfit | undefined {
  if (operand.kind === "reference") return placeReference(host, operand, expected, reason);
  if (operand.kind === "pending") {
    host.system.absorb(operand.system);
    host.atoms.push(operand);
  }
  const conflict =
    operand.kind === "lambda"
      ? postponeLambda(host, operand, expected, reason)
      : host.system.trySubtype(preparedType(host.system.resolve(operand.type), expected), expected, reason);
  return conflict && { conflict };
}

/** An argument's projections are captured before it is compared. For a `T : Box<*>`, those of the bound are. */
export function preparedType(type: Type, expected: Type): Type {
  const wanted = upperBound(expected);
  if (wanted.kind === "class" && wanted.args.length > 0 && type.kind !== "class" && lowerBound(type).kind !== "class") {
    const bound = classBoundsOf(type).find((each) => each.kind === "class" && isSubclass(each.classifier, wanted.classifier));
    if (bound?.kind === "class" && hasProjections(bound) && lowerBound(type).kind !== "intersection") {
      return { ...captureArguments(bound), nullable: !isUsableAsNotNull(type) };
    }
  }
  return captureFromExpression(type);
}

export function checkArgument(candidate: Candidate, argument: CallArgument, parameter: ValueParameter): void {
  const { operand, node } = argument;
  const takesArray = node !== undefined && (node.isSpread || node.name !== undefined);
  if (node?.isSpread && !parameter.isVararg) {
    candidate.rejections.push({ kind: "misplacedArgument", argument });
    return;
  }
  if (!takesArray && setAside(candidate, operand, parameter)) return;
  const declared = candidate.instantiate((takesArray ? parameter.varargArrayType : undefined) ?? parameter.type);
  const expected = convertedExpectation(candidate, argument, declared);
  const reason: Reason = { kind: "argument", operand, parameter, call: candidate };
  const misfit = constrainOperand(candidate, operand, expected, reason);
  if (!misfit) return;
  if ("meanings" in misfit) {
    if (operand.kind === "reference") candidate.rejections.push({ kind: "unfitReference", operand, parameter, ...misfit });
  } else if (
    operand.kind === "value" &&
    operand.refusedCast &&
    !candidate.system.trySubtype(operand.refusedCast.type, expected, reason)
  ) {
    candidate.rejections.push({ kind: "unstableValue", operand, parameter });
  } else {
    candidate.rejections.push({ kind: "mismatch", operand, parameter, conflict: misfit.conflict });
  }
}

/** A function may be given for an interface with one abstract method, and a plain function for a suspending one. */
function convertedExpectation(candidate: Candidate, argument: CallArgument, declared: Type): Type {
  const { operand } = argument;
  const wanted = lowerBound(declared);
  if (wanted.kind !== "class") return declared;
  const isLiteral = operand.kind === "lambda" || operand.kind === "reference";
  if (isLiteral && mayGiveReceiver(classOf(wanted))) return unmodelled("a lambda that a compiler plugin may give a receiver");
  const given = isLiteral ? undefined : functionSupertypeOf(operand.type);
  const isOpenFunction = operand.kind === "pending" && !given && yieldsLambda(operand);
  if (!isLiteral && !given && !isOpenFunction) return declared;
  const isInstance =
    !isLiteral &&
    classBoundsOf(operand.type).some((bound) => bound.kind === "class" && isSubclass(bound.classifier, wanted.classifier));
  if (isInstance) return declared;

  let expected = declared;
  const sam = functionFamilyOfType(wanted) ? undefined : samFunctionType(withoutCaptures(wanted));
  if (sam) {
    expected = hasFlexibleNullability(declared) ? platformType(sam) : sam;
    candidate.samConversions ??= new Map();
    candidate.samConversions.set(argument, expected);
  }
  const shape = functionShapeOf(expected);
  if (!given || !shape?.isSuspend || functionShapeOf(given)?.isSuspend || attributesOf(given)?.mayBePluginFunction)
    return expected;
  candidate.usesSuspendConversion = true;
  const plain = functionType({ ...shape, isSuspend: false });
  return canBeNull(expected) ? flexibleType(plain, makeNullable(plain)) : plain;
}

/** `Consumer<X>`, for an `X` that was captured from `in T`, takes a function of `T`. */
function withoutCaptures(type: ClassType): ClassType {
  const args = type.args.map((argument) => {
    const inner = argument.type && lowerBound(argument.type);
    return inner?.kind === "captured" && argument.variance === "invariant" ? inner.capture.projection : argument;
  });
  return withArguments(type, args);
}

/** `if (c) { { ... } } else null` is a function, though its type is still a bare variable. */
function yieldsLambda(operand: Operand): boolean {
  if (operand.kind === "lambda" || operand.kind === "reference") return true;
  if (operand.kind === "value") return functionSupertypeOf(operand.type) !== undefined;
  if (operand.origin?.kind === "branches") return operand.origin.branches.some(yieldsLambda);
  const variable = variableOf(operand.type);
  if (variable && postponedIn(operand.atoms).some(({ expected }) => variableOf(expected))) return true;
  const bounds = variable ? operand.system.constraintsOn(variable) : [];
  return bounds.some(({ relation, type }) => relation !== "upper" && functionSupertypeOf(type));
}

/** The function type that a value of this type is an instance of. */
export function functionSupertypeOf(type: Type): ClassType | undefined {
  for (const bound of classBoundsOf(type)) {
    if (bound.kind !== "class") continue;
    const classifier = lineageOf(bound.classifier).functionClass;
    if (classifier) return classifier === bound.classifier ? bound : findSupertype(bound, classifier);
  }
  return undefined;
}
