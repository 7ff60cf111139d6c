/** What is known of the function that a lambda or reference must be, where all that is expected of it is a bare variable. */

import { isSameType } from "../../types/construct.ts";
import type { FunctionShape } from "../../types/functions.ts";
import { functionFamilyOfType, functionShapeOf, functionType, inputTypesOf } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import type { Relation } from "../constraints/model.ts";
import { Variable, variableOf } from "../constraints/model.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import { functionSupertypeOf } from "./arguments.ts";
import { declaredParametersOf, writtenShapeOf } from "./lambda-shapes.ts";
import type { PostponedLambda } from "./postponed.ts";

interface FunctionBound {
  readonly relation: Relation;
  readonly type: Type;
}

/** The variable, and those that it is a subtype or a supertype of. */
function linkedTo(system: ConstraintSystem, variable: Variable): Set<Variable> {
  const linked = new Set([variable]);
  for (const each of linked) for (const { type } of system.constraintsOn(each)) linked.add(variableOf(type) ?? each);
  return linked;
}

/** Upper bounds come first. An unknown bound may be a function type too. */
function functionBoundsOf(system: ConstraintSystem, linked: ReadonlySet<Variable>): FunctionBound[] {
  return [...linked]
    .flatMap((variable) => system.constraintsOn(variable))
    .flatMap(({ relation, type }) => {
      const found =
        type.kind === "unknown" || (relation !== "lower" && functionFamilyOfType(type)) ? type : functionSupertypeOf(type);
      return found ? [{ relation, type: found }] : [];
    })
    .sort((first, second) => Number(first.relation === "lower") - Number(second.relation === "lower"));
}

/** The expected type itself, if it is no variable. */
export function functionBoundOf(system: ConstraintSystem, expected: Type): Type | undefined {
  const type = system.resolve(expected);
  const variable = variableOf(type);
  return variable ? functionBoundsOf(system, linkedTo(system, variable))[0]?.type : type;
}

/**
 * The function type to shape the lambda by. Each input is a fresh variable, bounded by the same input of every function
 * type among the bounds, and by what the lambdas that are expected as the same variable write for it.
 */
export function guideFor(
  lambda: PostponedLambda,
  shapeless: readonly PostponedLambda[],
  system: ConstraintSystem,
): Type | undefined {
  const expected = system.resolve(lambda.expected);
  const variable = variableOf(expected);
  if (!variable) return expected;
  const linked = linkedTo(system, variable);
  const bounds = functionBoundsOf(system, linked);
  const unknown = bounds.find(({ type }) => type.kind === "unknown");
  if (unknown) return unknown.type;
  const [first] = bounds;
  const isWrittenOut = declaredParametersOf(lambda.operand)?.every(({ type }) => type);
  if (isWrittenOut && first) return first.type;
  const fellows = shapeless.filter(({ expected: other }) => linked.has(variableOf(other) as Variable));
  const isAgreed = bounds.every(({ relation, type }) => relation === "lower" || (first && isSameType(type, first.type)));
  const writesType = ({ operand }: PostponedLambda): boolean => declaredParametersOf(operand)?.some(({ type }) => type) === true;
  if (first && first.relation !== "lower" && isAgreed && (fellows.length === 1 || !fellows.some(writesType))) return first.type;
  const known = bounds.flatMap(({ relation, type }) =>
    functionShapeOf(type) ? [{ relation, shape: functionShapeOf(type) as FunctionShape }] : [],
  );
  const shapes = [...known.map(({ shape }) => shape), ...fellows.flatMap(({ operand }) => writtenShapeOf(operand) ?? [])];
  const model = shapes.find(({ receiver }) => receiver) ?? shapes[0];
  if (!model || (isWrittenOut && !model.receiver)) return model && functionType(model);

  const inputs = inputTypesOf(model).map(() => new Variable("P", "lambdaParameter", lambda.operand.span));
  for (const input of inputs) system.register(input);
  lambda.variables.push(...inputs);
  shapes.forEach((shape, index) => {
    const relation = known[index]?.relation ?? "lower";
    const types = inputTypesOf(shape);
    types.forEach((type, i) => {
      const input = inputs[i + inputs.length - types.length];
      if (!input || (type.kind === "unknown" && type.cause.kind === "error")) return;
      if (relation !== "lower") system.trySubtype(type, input.type, lambda.reason);
      if (relation !== "upper") system.trySubtype(input.type, type, lambda.reason);
    });
  });
  const types = inputs.map(({ type }) => type);
  const contextTypes = types.splice(0, model.contextTypes.length);
  const receiver = model.receiver && types.shift();
  return functionType({
    isSuspend: shapes.some(({ isSuspend }) => isSuspend),
    contextTypes,
    receiver,
    parameters: types,
    result: model.result,
  });
}
