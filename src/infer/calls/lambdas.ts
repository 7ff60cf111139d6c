/** A lambda's part in its call: its body is typed once its inputs are known, and its results bound the result type. */
import { unitType } from "../../types/builtins.ts";
import { isUnit } from "../../types/construct.ts";
import type { FunctionShape } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import { isProper, variableOf } from "../constraints/model.ts";
import type { Reason } from "../constraints/reasons.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import { typeLambdaBody } from "../expressions/lambda-bodies.ts";
import type { InferenceFinding } from "../findings.ts";
import { isNullLiteral, type TypedLambda } from "../operands.ts";
import { constrainOperand } from "./arguments.ts";
import { doubtAboutOperands } from "./doubtful-values.ts";
import { callOf, type PostponedLambda } from "./postponed.ts";

export function analyseLambda(lambda: PostponedLambda, shape: FunctionShape, system: ConstraintSystem): void {
  const { operand } = lambda;
  lambda.isDone = true;
  operand.typed ??= typeLambdaBody(lambda, resolveShape(shape, system), knownResultOf(shape, system));
  for (const finding of constrainResults(lambda, shape, operand.typed, system)) operand.scope.body.report(finding);
}

export function resolveShape(shape: FunctionShape, system: ConstraintSystem): FunctionShape {
  const resolve = (type: Type): Type => system.resolve(type);
  return {
    isSuspend: shape.isSuspend,
    contextTypes: shape.contextTypes.map(resolve),
    receiver: shape.receiver && resolve(shape.receiver),
    parameters: shape.parameters.map(resolve),
    result: resolve(shape.result),
  };
}

/** A result that can only be `Unit` is as good as fixed. */
function knownResultOf(shape: FunctionShape, system: ConstraintSystem): Type | undefined {
  const result = system.resolve(shape.result);
  if (isProper(result)) return result;
  const variable = variableOf(result);
  const bounds = variable ? system.constraintsOn(variable) : [];
  return bounds.some(({ relation, type }) => relation !== "lower" && isUnit(type)) ? unitType() : undefined;
}

export function constrainResults(
  lambda: PostponedLambda,
  shape: FunctionShape,
  { results }: TypedLambda,
  system: ConstraintSystem,
): InferenceFinding[] {
  const findings: InferenceFinding[] = [];
  // After a bare `return`, `Unit` is the only result that the lambda can have.
  if (results.some(({ isBareReturn }) => isBareReturn) && shape.result.kind === "variable" && !shape.result.nullable) {
    system.trySubtype(shape.result, unitType(), { kind: "lambdaResult", operand: undefined, lambda });
  }
  for (const { operand, span } of results) {
    const reason: Reason = { kind: "lambdaResult", operand, lambda };
    const expected = system.resolve(shape.result);
    const misfit = operand
      ? constrainOperand({ system, atoms: lambda.atoms }, operand, expected, reason)
      : { conflict: system.trySubtype(unitType(), expected, reason) };
    if (!misfit || !("conflict" in misfit) || !misfit.conflict) continue;
    const code = isNullLiteral(operand)
      ? "NULL_FOR_NONNULL_TYPE"
      : span === lambda.operand.span
        ? "ARGUMENT_TYPE_MISMATCH"
        : "RETURN_TYPE_MISMATCH";
    const doubt = doubtAboutOperands(operand ? [operand] : [], callOf(lambda));
    findings.push({ kind: "lateConflict", code, span, conflict: misfit.conflict, system, doubt });
  }
  return findings;
}
