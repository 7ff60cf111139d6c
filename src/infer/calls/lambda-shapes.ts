/** The shape of a lambda: the types of its receiver, parameters and result, from what it declares and what is expected. */
import { unseenMembersOf } from "../../symbols/members.ts";
import { classOf } from "../../symbols/model.ts";
import { errorType, resolveType } from "../../symbols/resolve-type.ts";
import type * as ast from "../../syntax/ast.ts";
import { nullableAnyType, unitType } from "../../types/builtins.ts";
import { lowerBound } from "../../types/construct.ts";
import { type FunctionShape, functionFamilyOfType, functionShapeOf, functionType, inputTypesOf } from "../../types/functions.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import { isMarkedNullable, makeNullable } from "../../types/nullability.ts";
import { type Conflict, Variable, variableOf } from "../constraints/model.ts";
import { PROBE, type Reason } from "../constraints/reasons.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import type { LambdaOperand } from "../operands.ts";
import type { Host } from "./arguments.ts";
import type { PostponedLambda } from "./postponed.ts";

/** Where a bare variable is expected, the shape waits until more is known of that variable. */
export function postponeLambda(host: Host, operand: LambdaOperand, expected: Type, reason: Reason): Conflict | undefined {
  const lambda: PostponedLambda = {
    kind: "postponedLambda",
    operand,
    expected,
    reason,
    isDone: false,
    atoms: [],
    variables: [],
    shape: undefined,
  };
  host.atoms.push(lambda);
  const type = host.system.resolve(expected);
  return variableOf(type) ? undefined : shapeLambda(host.system, lambda, type);
}

/** `guide` is the expected type or, for an expected variable, a function type among its bounds. */
export function shapeLambda(system: ConstraintSystem, lambda: PostponedLambda, guide: Type | undefined): Conflict | undefined {
  const { operand, expected, reason } = lambda;
  const unseen = guide && unseenShapeOf(guide);
  if (unseen) {
    lambda.shape = shapeUnder(operand, unknownShape(operand, unseen), unseen);
    system.assumption ??= unseen;
    return system.requireSubtype(unseen, expected, PROBE);
  }
  const wanted = guide && lambdaShapeOf(guide);
  const isLoose = variableOf(system.resolve(expected)) !== undefined;
  const result = declaredResultOf(operand) ?? (wanted && !isLoose ? wanted.result : freshResult(system, lambda));
  lambda.shape = shapeUnder(
    operand,
    wanted && (reason.kind !== "argument" || isLoose ? withReceiverAsParameter(operand, wanted) : wanted),
    result,
  );
  const isAsExpected = wanted && !isLoose && operand.node.kind === "lambda" && isSameShape(lambda.shape, wanted);
  if (isAsExpected) return undefined;
  const type = functionType(lambda.shape);
  const conflict = system.trySubtype(type, expected, reason);
  // Where the variable only has to be a nullable function, that is what it becomes.
  if (!conflict && isLoose && guide && isMarkedNullable(guide)) system.trySubtype(makeNullable(type), expected, reason);
  return conflict;
}

export function declaredParametersOf({ node }: LambdaOperand): readonly (ast.Parameter | ast.Destructuring)[] | undefined {
  return node.kind === "lambda" ? node.parameters : node.declaration.parameters;
}

export function declaredResultOf({ node, scope }: LambdaOperand): Type | undefined {
  if (node.kind === "lambda") return undefined;
  const { returnType, body } = node.declaration;
  return returnType ? resolveType(returnType, scope.types) : body && body.kind !== "block" ? undefined : unitType();
}

/** A lambda is never a `KFunction`. What is captured from `in (A) -> B` takes what `(A) -> B` does. */
function lambdaShapeOf(type: Type): FunctionShape | undefined {
  const rigid = lowerBound(type);
  if (rigid.kind === "captured") return rigid.capture.lowerBound && lambdaShapeOf(rigid.capture.lowerBound);
  const family = functionFamilyOfType(rigid);
  return family === "function" || family === "suspend" ? functionShapeOf(rigid) : undefined;
}

/** An interface that we see only a part of may have a single abstract method. */
function unseenShapeOf(type: Type): UnknownType | undefined {
  const rigid = lowerBound(type);
  if (rigid.kind === "captured") return rigid.capture.lowerBound && unseenShapeOf(rigid.capture.lowerBound);
  if (rigid.kind === "unknown") return rigid;
  return rigid.kind === "class" && rigid.classifier.isInterface ? unseenMembersOf(classOf(rigid)) : undefined;
}

function unknownShape(operand: LambdaOperand, unknown: UnknownType): FunctionShape {
  const parameters = declaredParametersOf(operand)?.map(() => unknown) ?? [unknown];
  const receiver = operand.node.kind === "lambda" ? unknown : undefined;
  return { isSuspend: false, contextTypes: [], receiver, parameters, result: unknown };
}

function freshResult(system: ConstraintSystem, lambda: PostponedLambda): Type {
  const variable = new Variable("R", "lambdaResult", lambda.operand.span);
  system.register(variable);
  lambda.variables.push(variable);
  return variable.type;
}

function shapeUnder(operand: LambdaOperand, wanted: FunctionShape | undefined, result: Type): FunctionShape {
  const { node, scope } = operand;
  const declared = declaredParametersOf(operand);
  const typesOf = (offered: readonly Type[]): readonly Type[] =>
    declared?.map((each, i) => (each.type ? resolveType(each.type, scope.types) : (offered[i] ?? errorType(each)))) ??
    (offered.length === 1 ? offered : []);
  const isSuspend = wanted?.isSuspend === true && node.kind === "lambda";
  if (node.kind === "lambda") {
    const parameters = typesOf(wanted?.parameters ?? []);
    return { isSuspend, contextTypes: wanted?.contextTypes ?? [], receiver: wanted?.receiver, parameters, result };
  }
  // An anonymous function has a receiver only if it writes one, and may take the expected receiver as a parameter.
  const { receiver, contextParameters, parameters } = node.declaration;
  const offered = wanted ? inputTypesOf(wanted) : [];
  return {
    isSuspend,
    contextTypes: contextParameters.map((each) => (each.type ? resolveType(each.type, scope.types) : errorType(each))),
    receiver: receiver && resolveType(receiver, scope.types),
    parameters: typesOf(offered.slice(Math.max(0, offered.length - parameters.length))),
    result,
  };
}

function isSameShape({ parameters }: FunctionShape, wanted: FunctionShape): boolean {
  return parameters.length === wanted.parameters.length && parameters.every((type, i) => type === wanted.parameters[i]);
}

/** Unless it is plainly an argument, a lambda with one parameter too many takes the receiver as its first. */
function withReceiverAsParameter(operand: LambdaOperand, wanted: FunctionShape): FunctionShape {
  const { receiver, parameters } = wanted;
  const takesReceiver = receiver && declaredParametersOf(operand)?.length === parameters.length + 1;
  return takesReceiver ? { ...wanted, receiver: undefined, parameters: [receiver, ...parameters] } : wanted;
}

/** What a lambda says of its own inputs, if it lists them. */
export function writtenShapeOf(operand: LambdaOperand): FunctionShape | undefined {
  return declaredParametersOf(operand) && shapeUnder(operand, undefined, nullableAnyType());
}
