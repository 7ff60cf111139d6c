/** Blocks, and the statements in them. A declaration gives the scope for all that follows it. */
import { declareLocalTypeAlias } from "../../symbols/local-symbols.ts";
import type * as ast from "../../syntax/ast.ts";
import { typeLocalFunction } from "../bodies/functions.ts";
import { typeLocalClass } from "../bodies/local-classes.ts";
import type { Expectation, Operand } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { typeAssignment } from "./assignments.ts";
import { typeExpression, typeOperand } from "./expression.ts";
import { declareDestructuring, declareUnparsed, declareVariable } from "./locals.ts";
import { typeFor, typeWhile } from "./loops.ts";

const NOT_EXPRESSIONS: ReadonlySet<ast.Statement["kind"]> = new Set([
  "property",
  "destructuringDeclaration",
  "function",
  "class",
  "typeAlias",
  "assignment",
  "for",
  "while",
]);

export function typeBlock(block: ast.Block, outer: Scope): Scope {
  let scope = outer.inBlock();
  for (const statement of block.statements) scope = typeStatement(statement, scope);
  return scope;
}

/** The last statement as an operand, if it is an expression. */
export function typeBlockResult({ statements }: ast.Block, outer: Scope, expected: Expectation | undefined): Operand | undefined {
  let scope = outer.inBlock();
  for (const statement of statements) {
    if (statement === statements.at(-1) && isExpression(statement)) return typeOperand(statement, scope, expected);
    scope = typeStatement(statement, scope);
  }
  return undefined;
}

function isExpression(node: ast.Statement): node is ast.Expression {
  return !NOT_EXPRESSIONS.has(node.kind);
}

export function typeStatement(node: ast.Statement, scope: Scope): Scope {
  switch (node.kind) {
    case "property":
      return declareVariable(node, scope);
    case "destructuringDeclaration":
      return declareDestructuring(node, scope);
    case "function":
      return typeLocalFunction(node, scope);
    case "class":
      return typeLocalClass(node, scope);
    case "typeAlias":
      return scope.withLocal(declareLocalTypeAlias(node, scope.types));
    case "unparsed":
      return declareUnparsed(node, scope);
    case "assignment":
      typeAssignment(node, scope);
      return scope;
    case "for":
      typeFor(node, scope);
      return scope;
    case "while":
      typeWhile(node, scope);
      return scope;
    default:
      typeExpression(node, scope);
      return scope;
  }
}
