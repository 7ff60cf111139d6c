/** The inside of a lambda or an anonymous function. */
import type * as ast from "../../syntax/ast.ts";
import { unitType } from "../../types/builtins.ts";
import { isUnit } from "../../types/construct.ts";
import type { FunctionShape } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import { doubtAboutOperands } from "../calls/doubtful-values.ts";
import { declaredParametersOf } from "../calls/lambda-shapes.ts";
import { callOf, type PostponedLambda, parameterOf } from "../calls/postponed.ts";
import type { UninferredParameter } from "../findings.ts";
import { invocationOf } from "../flow/calls.ts";
import { merge } from "../flow/merge.ts";
import { forgetting, noteCapturedWrites } from "../flow/stability.ts";
import { LocalVariable } from "../local-variable.ts";
import { type Expectation, type LambdaResult, type TypedLambda, valueAt } from "../operands.ts";
import { ImplicitReceiver, type ReturnTarget, type Scope } from "../scope.ts";
import { completeAs, settle } from "./complete.ts";
import { typeOperand } from "./expression.ts";
import { bindPattern, writtenType } from "./locals.ts";
import { typeBlock, typeBlockResult } from "./statements.ts";

/** `result` is given where it is known already. The results are then checked on the spot, and none is returned. */
export function typeLambdaBody(lambda: PostponedLambda, shape: FunctionShape, result: Type | undefined): TypedLambda {
  const { node, span, scope: outer, flow, calleeName } = lambda.operand;
  const { body } = outer;
  const invocation = invocationOf(lambda);
  const runsOnce = invocation === "exactlyOnce" || invocation === "atMostOnce";
  const label = node.label ?? calleeName;
  const labels = label === undefined ? [] : [label];
  const expectation = result && expectationOf(lambda, result);
  const target: ReturnTarget = { isLambda: node.kind === "lambda", labels, expectation, returns: [] };

  return body.apart(runsOnce ? flow : flow.withAll(forgetting(span, outer)), () => {
    const around = invocation === "anyTime" ? outer.inClosure(span) : outer;
    const scope = withInputs(lambda, shape, labels, around.inBlock().withReturnTarget(target));
    const last = typeLastResult(node, scope, target);
    if (invocation === "anyTime") noteCapturedWrites(span, outer);
    const returned = expectation
      ? []
      : target.returns.map(({ operand, span: at }): LambdaResult => ({ operand, span: at, isBareReturn: !operand }));
    return {
      results: last ? [...returned, last] : returned,
      exit: merge([body.flow, ...target.returns.map((each) => each.flow)]),
    };
  });
}

function expectationOf(lambda: PostponedLambda, type: Type): Expectation {
  const { node } = lambda.operand;
  const declared = node.kind === "anonymousFunction" ? node.declaration.returnType : undefined;
  if (declared) return { kind: "return", type, written: declared };
  const outer = lambda.reason.kind === "expectedType" ? lambda.reason.expectation : undefined;
  const written = parameterOf(lambda)?.typeWritten ?? outer?.written;
  return { kind: "lambdaResult", type, written, call: callOf(lambda), target: outer?.target };
}

function typeLastResult(
  node: ast.Lambda | ast.AnonymousFunction,
  scope: Scope,
  { expectation, returns }: ReturnTarget,
): LambdaResult | undefined {
  const block = node.kind === "lambda" ? node.body : node.declaration.body;
  if (!block) return undefined;
  if (node.kind === "anonymousFunction" && block.kind === "block") return void typeBlock(block, scope);
  // The last expression of a lambda that returns `Unit` may be of any type, and is `Unit` if it can be.
  const expected = node.kind === "lambda" && expectation && isUnit(expectation.type) ? unitHint() : expectation;
  const operand = block.kind === "block" ? typeBlockResult(block, scope, expected) : typeOperand(block, scope, expected);
  const span = operand?.span ?? (block.kind === "block" ? block.statements.at(-1) : undefined) ?? node;
  const returnsUnit = expectation ? isUnit(expectation.type) : returns.some((each) => !each.operand);
  if (node.kind === "lambda" && returnsUnit) {
    if (operand) completeAs(expectation ? operand : settle(operand), unitHint(), scope);
    return expectation && { operand: undefined, span };
  }
  if (!operand && scope.body.flow.isDead && returns.length > 0) return undefined;
  if (!expectation || (!operand && span === node)) return { operand: operand && settle(operand), span };
  completeAs(operand ?? valueAt(span, unitType()), expectation, scope);
  return undefined;
}

function unitHint(): Expectation {
  return { kind: "hint", type: unitType() };
}

function withInputs(lambda: PostponedLambda, shape: FunctionShape, labels: readonly string[], outer: Scope): Scope {
  const { node, span } = lambda.operand;
  const declaration = node.kind === "anonymousFunction" ? node.declaration : undefined;
  let scope = outer;
  if (declaration?.returnType) writtenType(declaration.returnType, scope);
  if (shape.contextTypes.length > 0) {
    const variables = shape.contextTypes.map(
      (type, i) => new LocalVariable(declaration?.contextParameters[i]?.name.text ?? "_", span, type, { role: "parameter" }),
    );
    scope = scope.surroundedBy({ kind: "context", variables }).withLocals(variables);
  }
  if (shape.receiver) {
    checkInferred(lambda, "receiver", shape.receiver);
    scope = scope.surroundedBy(
      new ImplicitReceiver(shape.receiver, labels, declaration?.receiver ?? parameterOf(lambda)?.typeWritten, undefined, lambda),
    );
  }
  const declared = declaredParametersOf(lambda.operand);
  const [only] = shape.parameters;
  if (!declared && only) {
    checkInferred(lambda, "it", only);
    const it = new LocalVariable("it", { ...span, end: span.start + 1 }, only, { role: "lambdaParameter", lambda });
    scope.body.record.variables.push(it);
    return scope.withLocal(it);
  }
  declared?.forEach((parameter, i) => {
    const type = shape.parameters[i];
    if (!type) return;
    if (!parameter.type) checkInferred(lambda, parameter, type);
    scope = bindPattern(parameter, valueAt(parameter, type), scope, { role: "lambdaParameter", lambda });
  });
  return scope;
}

/** A parameter has no type where none was expected at all, or where the variable that it waited for could not be inferred. */
function checkInferred(lambda: PostponedLambda, parameter: UninferredParameter["parameter"], type: Type): void {
  // With nothing expected at all, kotlinc asks for the type as a matter of syntax, under another name.
  if (type.kind !== "unknown" || type.cause.kind !== "error" || lambda.reason.kind === "probe") return;
  const { span: whole, scope } = lambda.operand;
  const call = callOf(lambda);
  const { at } = type.cause;
  const isOwn = at === parameter || at === whole;
  if (!isOwn && !(call?.fits && call.variables.length > 0 && at === call.site.nameSpan)) return;
  const span = typeof parameter === "string" ? { ...whole, end: whole.start + 1 } : parameter;
  const ownCode = parameter === "receiver" ? "CANNOT_INFER_RECEIVER_PARAMETER_TYPE" : "CANNOT_INFER_VALUE_PARAMETER_TYPE";
  const code = isOwn ? ownCode : "CANNOT_INFER_PARAMETER_TYPE";
  scope.body.report({ kind: "uninferredParameter", code, span, lambda, parameter, doubt: doubtAboutOperands([], call, true) });
}
