/** Literals, and the arithmetic on integer literals that is a literal still. */
import type * as ast from "../../syntax/ast.ts";
import { booleanType, builtinType, intType, nullType, stringType } from "../../types/builtins.ts";
import { isClass, unmodelled } from "../../types/construct.ts";
import { integerLiteralType } from "../../types/integer-literals.ts";
import type { Type } from "../../types/model.ts";
import { type Operand, type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { abandon } from "./complete.ts";
import { typeExpression, typeOperand } from "./expression.ts";
import { INTEGER_OPERATIONS } from "./operator-names.ts";

type Literal = Extract<ast.Expression, { kind: "integer" | "real" | "boolean" | "char" | "null" | "string" | "collection" }>;

export function typeLiteral(node: Literal, scope: Scope): Value {
  switch (node.kind) {
    case "integer":
      return valueAt(node, integerType(node, node.value));
    case "real":
      return valueAt(node, builtinType(node.isFloat ? "kotlin/Float" : "kotlin/Double"));
    case "boolean":
      return valueAt(node, booleanType());
    case "char":
      return valueAt(node, builtinType("kotlin/Char"));
    case "null":
      return valueAt(node, nullType());
    case "string":
      for (const part of node.interpolations) typeExpression(part, scope);
      return valueAt(node, stringType());
    case "collection": {
      const unknown = unmodelled("a collection literal");
      for (const element of node.elements) abandon(typeOperand(element, scope), unknown);
      return valueAt(node, unknown);
    }
  }
}

export function integerType({ isLong, isUnsigned }: ast.IntegerLiteral, value: bigint): Type {
  return isLong ? builtinType(isUnsigned ? "kotlin/ULong" : "kotlin/Long") : integerLiteralType(value, isUnsigned);
}

/** `60 * 1000` may still become a `Long`, though not a `Byte` or a `Short`. */
export function asConstant(node: ast.Expression, result: Operand): Operand {
  if (result.kind !== "value" || !isClass(result.type, "kotlin/Int") || !isIntegerConstant(node)) return result;
  return {
    ...result,
    type: { kind: "integerLiteral", value: 0n, possible: [intType(), builtinType("kotlin/Long")], nullable: false },
  };
}

function isIntegerConstant(node: ast.Expression): boolean {
  switch (node.kind) {
    case "integer":
      return true;
    case "unary":
      return isIntegerConstant(node.operand);
    case "binary":
      return isIntegerConstant(node.right) && isIntegerConstant(node.left);
    case "call": {
      const { callee } = node;
      if (callee.kind !== "access" || !callee.receiver || !INTEGER_OPERATIONS.has(callee.name.text)) return false;
      return node.arguments.every(({ value }) => isIntegerConstant(value)) && isIntegerConstant(callee.receiver);
    }
    default:
      return false;
  }
}
