/** The bodies of functions and accessors. */
import { declareLocalFunction } from "../../symbols/local-symbols.ts";
import type { CallableSymbol, FunctionSymbol, ValueParameter } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { unknownType } from "../../types/construct.ts";
import { typeExpression } from "../expressions/expression.ts";
import { equalsSignBefore } from "../expressions/locals.ts";
import { typeBlock } from "../expressions/statements.ts";
import { forgetting, noteCapturedWrites } from "../flow/stability.ts";
import type { Expectation, Value } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { insideCallable, variableOfParameter } from "./scopes.ts";

/** A function whose type is implicit has its body typed when that type is first needed, and so only once. */
export function typeFunction(symbol: FunctionSymbol, node: ast.FunctionDeclaration, outer: Scope): void {
  const scope = withParameters(symbol, insideCallable(symbol, outer), true);
  if (symbol.hasImplicitType) outer.body.inference.check(symbol, outer.body);
  else if (node.body)
    typeBody(node.body, symbol, scope, {
      kind: "return",
      type: symbol.returnType,
      written: node.returnType,
      declaration: symbol,
    });
}

export function inferFunctionResult(symbol: FunctionSymbol, body: ast.Expression, outer: Scope): Value {
  return inferResult(body, symbol, withParameters(symbol, insideCallable(symbol, outer), false));
}

export function inferResult(body: ast.Expression, { name }: CallableSymbol, scope: Scope): Value {
  const expectation: Expectation = { kind: "hint", type: unknownType({ kind: "error", at: body }) };
  return typeExpression(body, scope.withReturnTarget({ isLambda: false, labels: [name], expectation, returns: [] }));
}

export function typeBody(
  body: ast.Block | ast.Expression,
  { name }: CallableSymbol,
  outer: Scope,
  expectation: Expectation,
): void {
  const scope = outer.withReturnTarget({ isLambda: false, labels: [name], expectation, returns: [] });
  if (body.kind === "block") typeBlock(body, scope);
  else typeExpression(body, scope, expectation);
}

/** A default value sees all the parameters. */
export function withParameters(symbol: FunctionSymbol, outer: Scope, typesDefaults: boolean): Scope {
  const scope = outer.withLocals(symbol.parameters.map((parameter) => variableOfParameter(parameter, symbol)));
  if (typesDefaults) for (const parameter of symbol.parameters) typeDefaultValue(parameter, scope);
  return scope;
}

function typeDefaultValue({ node, type, varargArrayType, typeWritten: written }: ValueParameter, scope: Scope): void {
  const value = node?.defaultValue;
  if (!value) return;
  const reportAt = equalsSignBefore(value, written ?? node.name);
  const { body } = scope;
  body.apart(body.flow, () =>
    typeExpression(value, scope, { kind: "initializer", type: varargArrayType ?? type, written, reportAt }),
  );
}

export function typeLocalFunction(node: ast.FunctionDeclaration, outer: Scope): Scope {
  const { body } = outer;
  const symbol = declareLocalFunction(node, outer.types);
  const scope = outer.withLocal(symbol);
  body.record.sites.localDeclarations.push(symbol);
  asClosure(node, scope, (inner) => {
    body.inference.placeLocal(symbol, { scope: inner, flow: body.flow });
    typeFunction(symbol, node, inner);
  });
  return scope;
}

/** For code that is declared here and may run at any later time, as often as it likes. */
export function asClosure(closure: Span, scope: Scope, action: (inner: Scope) => void): void {
  const { body } = scope;
  body.flow = body.flow.withAll(forgetting(closure, scope));
  body.apart(body.flow, () => action(scope.inClosure(closure)));
  noteCapturedWrites(closure, scope);
}
