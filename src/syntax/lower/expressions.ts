/** Expressions: binary operators here, and their operands by kind. */
import type { BinaryOperator, Expression } from "../ast.ts";
import { unexpected } from "../fault.ts";
import type { Syntax } from "../phrase.ts";
import type { Span } from "../source.ts";
import type { Token } from "../tokens/token.ts";
import { isChainLink, lowerChain, lowerInfixCall, lowerReference } from "./calls.ts";
import { lowerClass } from "./classes.ts";
import { lowerIf, lowerTry, lowerWhen } from "./control.ts";
import { lowerFunction } from "./functions.ts";
import { lowerLiteral } from "./literals.ts";
import { contentsOf, itemsOf, type Lowering, nameOf, parseOne, spanOf } from "./lowering.ts";
import { takeModifiers } from "./modifiers.ts";
import { lowerLambda } from "./statements.ts";
import { lowerType, takeTypeArguments } from "./types.ts";

const BINARY_NODES = new Set([
  "binary_expression",
  "range_expression",
  "in_expression",
  "infix_expression",
  "is_expression",
  "as_expression",
]);

export function lowerExpressionTokens(tokens: readonly Token[], within: Span, lowering: Lowering): Expression {
  return lowerExpression(parseOne(tokens, "statement", within), lowering);
}

/** The condition in parentheses, or the `${...}` of a string. */
export function lowerEnclosed(group: Token, lowering: Lowering): Expression {
  return lowerExpressionTokens(contentsOf(group, "list"), group, lowering);
}

export function lowerElements(squareBrackets: Token, lowering: Lowering): Expression[] {
  return itemsOf(squareBrackets).map((item) => lowerExpressionTokens(item, squareBrackets, lowering));
}

export function lowerOptionalExpression(node: Syntax | undefined, lowering: Lowering): Expression | undefined {
  return node && lowerExpression(node, lowering);
}

/** Operators associate to the left, so a long sum is deep on that side. That side is walked without recursion. */
export function lowerExpression(node: Syntax, lowering: Lowering): Expression {
  lowering.enter(node);
  if (node.first.prefix && node.first.text !== "fun") takeModifiers(node.first, node.end, lowering);
  const operations: Syntax[] = [];
  let leftmost = node;
  for (; BINARY_NODES.has(leftmost.type); leftmost = leftmost.child(0)) operations.push(leftmost);
  let result = isChainLink(leftmost) ? lowerChain(leftmost, lowering) : lowerPrimary(leftmost, lowering);
  for (let operation = operations.pop(); operation; operation = operations.pop())
    result = lowerOperation(operation, result, lowering);
  return lowering.leave(result);
}

function lowerOperation(node: Syntax, left: Expression, lowering: Lowering): Expression {
  const { file, start, end } = node;
  const operator = node.child(1).first;
  const right = node.child(2);
  switch (node.type) {
    case "infix_expression":
      return lowerInfixCall(node, left, lowering);
    case "is_expression":
      return {
        kind: "is",
        file,
        start,
        end,
        operand: left,
        isNegated: operator.text === "!is",
        type: lowerType(right, lowering),
      };
    case "as_expression": {
      const type = lowerType(right, lowering);
      return {
        kind: "as",
        file,
        start,
        end,
        operand: left,
        operatorSpan: spanOf(operator),
        isSafe: operator.text === "as?",
        type,
      };
    }
    default:
      return {
        kind: "binary",
        file,
        start,
        end,
        operator: operator.text as BinaryOperator,
        operatorSpan: spanOf(operator),
        left,
        right: lowerExpression(right, lowering),
      };
  }
}

export function lowerPrimary(node: Syntax, lowering: Lowering): Expression {
  const { file, start, end, first } = node;
  const label = first.label?.identifier;
  switch (node.type) {
    case "identifier": {
      const typeArguments = takeTypeArguments(first, lowering);
      return {
        kind: "access",
        file,
        start,
        end,
        receiver: undefined,
        isSafe: false,
        dot: undefined,
        name: nameOf(first),
        typeArguments,
      };
    }
    case "number_literal":
      return lowerLiteral(first, lowering);
    case "parenthesized_expression": {
      const inner = lowerExpression(node.child(0), lowering);
      return label && inner.kind === "lambda" ? { ...inner, label: inner.label ?? label } : inner;
    }
    case "lambda_literal":
      return lowerLambda(first, lowering);
    case "this_expression":
      return { kind: "this", file, start, end, label };
    case "super_expression":
      return { kind: "super", file, start, end, label, type: takeTypeArguments(first, lowering)?.items[0]?.type };
    case "callable_reference":
      if (node.children.length > 2) throw unexpected(node.child(1));
      return lowerReference(node, start, undefined);
    case "if_expression":
      return lowerIf(node, lowering);
    case "when_expression":
      return lowerWhen(node, lowering);
    case "try_expression":
      return lowerTry(node, lowering);
    case "return_expression":
      return { kind: "return", file, start, end, label, value: lowerOptionalExpression(node.children[1], lowering) };
    case "throw_expression":
      return { kind: "throw", file, start, end, value: lowerExpression(node.child(1), lowering) };
    case "anonymous_function":
      return { kind: "anonymousFunction", file, start, end, label, declaration: lowerFunction(node, lowering) };
    case "object_literal":
      return { kind: "object", file, start, end, declaration: lowerClass(node, lowering) };
    default:
      throw unexpected(node);
  }
}
