/** The way in to typing an expression. Each kind has its rule in a file of its own. */
import type * as ast from "../../syntax/ast.ts";
import { typeObjectLiteral } from "../bodies/local-classes.ts";
import { type Expectation, type Operand, unknownAt, type Value } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { typeAccess, typeThis } from "./access.ts";
import { typeIncrement } from "./assignments.ts";
import { typeElvis, typeIf, typeNotNullAssertion, typeTry } from "./branches.ts";
import { typeCall } from "./calls.ts";
import { complete, completeAs, convertedIfExpected, settle } from "./complete.ts";
import { typeEquality, typeLogical } from "./conditions.ts";
import { typeClassLiteral, typeReference } from "./double-colon.ts";
import { typeLoopJump, typeReturn, typeThrow } from "./jumps.ts";
import { typeLiteral } from "./literals.ts";
import { typeIndex, typeOperator, typeUnary } from "./operators.ts";
import { typeCast, typeTypeCheck } from "./type-tests.ts";
import { typeWhen } from "./when.ts";

/** Where it stands alone, or where a type is expected. */
export function typeExpression(node: ast.Expression, scope: Scope, expectation?: Expectation): Value {
  const operand = typeOperand(node, scope, expectation);
  return expectation ? completeAs(operand, expectation, scope) : complete(operand);
}

/** Where the call around it has yet to be chosen. */
export function typeArgument(node: ast.Expression, scope: Scope): Operand {
  return settle(typeOperand(node, scope));
}

/** The caller settles or completes the operand before it types anything else. `expected` reaches into its branches. */
export function typeOperand(node: ast.Expression, scope: Scope, expected?: Expectation): Operand {
  switch (node.kind) {
    case "access":
      return typeAccess(node, scope);
    case "call":
      return typeCall(node, scope);
    case "lambda":
    case "anonymousFunction":
      return convertedIfExpected({ kind: "lambda", span: node, node, scope, flow: scope.body.flow }, expected);
    case "binary":
      return typeBinary(node, scope, expected);
    case "this":
      return typeThis(node, scope);
    case "index":
      return typeIndex(node, scope);
    case "unary":
      return typeUnary(node, scope);
    case "increment":
      return typeIncrement(node, scope);
    case "notNull":
      return typeNotNullAssertion(node, scope);
    case "is":
      return typeTypeCheck(node, scope);
    case "as":
      return typeCast(node, scope);
    case "if":
      return typeIf(node, scope, expected);
    case "when":
      return typeWhen(node, scope, expected);
    case "try":
      return typeTry(node, scope, expected);
    case "return":
      return typeReturn(node, scope);
    case "throw":
      return typeThrow(node, scope);
    case "break":
    case "continue":
      return typeLoopJump(node, scope);
    case "reference":
      return typeReference(node, scope);
    case "classLiteral":
      return typeClassLiteral(node, scope);
    case "object":
      return typeObjectLiteral(node, scope);
    case "super":
      return unknownAt(node);
    case "unparsed":
      return unknownAt(node, { kind: "unparsed", at: node });
    default:
      return typeLiteral(node, scope);
  }
}

function typeBinary(node: ast.Binary, scope: Scope, expected: Expectation | undefined): Operand {
  switch (node.operator) {
    case "&&":
    case "||":
      return typeLogical(node, scope);
    case "==":
    case "!=":
    case "===":
    case "!==":
      return typeEquality(node, scope);
    case "?:":
      return typeElvis(node, scope, expected);
    default:
      return typeOperator(node, scope);
  }
}
