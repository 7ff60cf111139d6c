/** Chains of calls, accesses, indices and unary operators. */
import type { Argument, Call, CallableReference, ClassLiteral, Expression } from "../ast.ts";
import { unexpected, unsupported } from "../fault.ts";
import type { Syntax } from "../phrase.ts";
import { REFERENCE_OPERATORS } from "../repair/operands.ts";
import type { Token } from "../tokens/token.ts";
import { lowerElements, lowerExpression, lowerExpressionTokens, lowerPrimary } from "./expressions.ts";
import { type Item, type Lowering, mapItems, NONE, nameOf, spanOf, spanOfTokens } from "./lowering.ts";
import { takeModifiers } from "./modifiers.ts";
import { takeTypeArguments } from "./types.ts";

const CHAIN_LINKS = new Set(["call_expression", "navigation_expression", "unary_expression"]);
const PREFIX_OPERATORS = new Set(["!", "+", "-", "++", "--"]);

export function isChainLink(node: Syntax): boolean {
  return CHAIN_LINKS.has(node.type);
}

/** The grammar reads `!a.b()` as `(!a).b()`. So the chain is taken apart, and its prefix operators are applied last. */
export function lowerChain(chain: Syntax, lowering: Lowering): Expression {
  const prefixes: Syntax[] = [];
  const suffixes: Syntax[] = [];
  let head = chain;
  while (isChainLink(head)) {
    const isPrefix = PREFIX_OPERATORS.has(head.child(0).type);
    if (isPrefix) prefixes.push(head.child(0));
    else suffixes.push(head);
    head = head.child(isPrefix ? 1 : 0);
  }
  let result = prefixes.length > 0 ? lowerExpression(head, lowering) : lowerPrimary(head, lowering);
  let isParenthesized = head.type === "parenthesized_expression";
  for (let suffix = suffixes.pop(); suffix; suffix = suffixes.pop()) {
    const call = selectsExpression(suffix) && suffixes.at(-1)?.type === "call_expression" ? suffixes.pop() : undefined;
    if (call) result = lowerCallOfSelected(call, suffix, head.start, result, lowering);
    else if (suffix.type === "call_expression") result = lowerCall(suffix, head.start, result, isParenthesized, lowering);
    else result = lowerSuffix(suffix, head.start, result, lowering);
    isParenthesized = false;
  }
  return prefixes.length === 0
    ? result
    : prefixes.reduceRight((operand, operator) => lowerPrefix(operator, operand, chain.end), result);
}

function selectsExpression(suffix: Syntax): boolean {
  return suffix.type === "navigation_expression" && suffix.last.text === "(" && suffix.child(1).first.text === ".";
}

/** `a.(f)(x)` is `(f)(a, x)`. */
function lowerCallOfSelected(node: Syntax, { last }: Syntax, start: number, receiver: Expression, lowering: Lowering): Call {
  const [callee, ...others] = lowerElements(last, lowering);
  if (!callee || others.length > 0) throw unexpected(last);
  const call = lowerCall(node, start, callee, true, lowering);
  return { ...call, arguments: [bareArgument(receiver, false), ...call.arguments] };
}

function lowerPrefix({ type: operator, first }: Syntax, operand: Expression, end: number): Expression {
  const { file } = first;
  // The token `!!` is two operators, and the inner one is its second half.
  const start = first.text === "!!" && operand.start !== first.start + 1 ? first.start + 1 : first.start;
  const operatorSpan = { file, start, end: start + operator.length };
  if (operator === "++" || operator === "--")
    return { kind: "increment", file, start, end, operator, operatorSpan, isPrefix: true, operand };
  if (operator === "+" || operator === "-" || operator === "!")
    return { kind: "unary", file, start, end, operator, operatorSpan, operand };
  throw unexpected(first);
}

function lowerSuffix(node: Syntax, start: number, receiver: Expression, lowering: Lowering): Expression {
  const { file, end, last } = node;
  if (last.text === "[") {
    if (last.inner.length === 0) throw unexpected(last);
    return { kind: "index", file, start, end, receiver, indices: lowerElements(last, lowering) };
  }
  const operator = node.child(1).first;
  const { text } = operator;
  if (text === "!!") return { kind: "notNull", file, start, end, operand: receiver };
  if (text === "++" || text === "--") {
    return {
      kind: "increment",
      file,
      start,
      end,
      operator: text,
      operatorSpan: spanOf(operator),
      isPrefix: false,
      operand: receiver,
    };
  }
  if (REFERENCE_OPERATORS.has(text)) return lowerReference(node, start, receiver);
  if (last.text === "(") return lowering.giveUp({ file, start, end }, unsupported(last, `\`receiver${text}(expression)\``), NONE);
  const typeArguments = takeTypeArguments(last, lowering);
  return {
    kind: "access",
    file,
    start,
    end,
    receiver,
    isSafe: text === "?.",
    dot: spanOf(operator),
    name: nameOf(last),
    typeArguments,
  };
}

export function lowerReference(node: Syntax, start: number, receiver: Expression | undefined): CallableReference | ClassLiteral {
  const { file, end, last } = node;
  const isReceiverNullable = node.child(-2).first.text === "?::";
  if (last.text === "class") return { kind: "classLiteral", file, start, end, receiver, isReceiverNullable };
  return { kind: "reference", file, start, end, receiver, isReceiverNullable, name: nameOf(last) };
}

function lowerCall(node: Syntax, start: number, called: Expression, isCalleeParenthesized: boolean, lowering: Lowering): Call {
  const { file, end } = node;
  const list = node.find("value_arguments");
  const lambda = node.find("annotated_lambda");
  const written = list ? lowerArguments(list.first, lowering) : NONE;
  const all = lambda ? [...written, bareArgument(lowerExpression(lambda.child(0), lowering), true)] : written;
  // The grammar reads `f(x) { }` as a call of what `f(x)` returns.
  if (!list && called.kind === "call" && !isCalleeParenthesized)
    return { ...called, end, arguments: [...called.arguments, ...all] };

  const isNamed = called.kind === "access" && !isCalleeParenthesized;
  const typeArguments = isNamed ? called.typeArguments : takeTypeArguments(node.child(0).last, lowering);
  const callee = isNamed && typeArguments ? { ...called, end: called.name.end, typeArguments: undefined } : called;
  const argumentList = list && spanOf(list.first);
  return {
    kind: "call",
    file,
    start,
    end,
    callee,
    isCalleeParenthesized,
    typeArguments,
    arguments: all,
    argumentList,
    isInfix: false,
  };
}

function bareArgument(value: Expression, isTrailing: boolean): Argument {
  return { file: value.file, start: value.start, end: value.end, name: undefined, isSpread: false, isTrailing, value };
}

export function lowerInfixCall(node: Syntax, receiver: Expression, lowering: Lowering): Call {
  const { file, start, end } = node;
  const name = nameOf(node.child(1).first);
  const right = node.child(2);
  const value = lowerExpression(right, lowering);
  return {
    kind: "call",
    file,
    start,
    end,
    callee: {
      kind: "access",
      file,
      start,
      end: name.end,
      receiver,
      isSafe: false,
      dot: undefined,
      name,
      typeArguments: undefined,
    },
    isCalleeParenthesized: false,
    typeArguments: undefined,
    arguments: [{ file, start: right.start, end, name: undefined, isSpread: false, isTrailing: false, value }],
    argumentList: undefined,
    isInfix: true,
  };
}

export function lowerArguments(parentheses: Token, lowering: Lowering): readonly Argument[] {
  return mapItems(parentheses, (item) => lowerArgument(item, lowering));
}

function lowerArgument(item: Item, lowering: Lowering): Argument {
  const first = item[0];
  const { file, start } = first;
  const { end } = spanOfTokens(item, first);
  const name = item[1]?.text === "=" ? nameOf(first) : undefined;
  if (name && first.prefix) takeModifiers(first, end, lowering);
  const afterName = name ? 2 : 0;
  const isSpread = item[afterName]?.text === "*";
  const valueAt = isSpread ? afterName + 1 : afterName;
  const value = lowerExpressionTokens(valueAt === 0 ? item : item.slice(valueAt), first, lowering);
  return { file, start, end, name, isSpread, isTrailing: false, value };
}
