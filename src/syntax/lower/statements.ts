/** Statements, and the braces that hold them: blocks, branches and lambdas. */
import type { Assignment, Block, Declaration, Lambda, Statement } from "../ast.ts";
import { unexpected } from "../fault.ts";
import { FRAMES, parsePhrase, type Syntax } from "../phrase.ts";
import { lambdaArrowIn } from "../repair/arrows.ts";
import { IMPLIED_BRACES } from "../repair/branches.ts";
import { maskDeclaredPattern } from "../repair/patterns.ts";
import { splitStatements } from "../repair/statements.ts";
import type { Span } from "../source.ts";
import type { Token } from "../tokens/token.ts";
import { lowerClass } from "./classes.ts";
import { lowerFor, lowerWhile } from "./control.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerFunction } from "./functions.ts";
import { contentsOf, itemsIn, type Lowering, NONE, nameOf, spanOf } from "./lowering.ts";
import { takeModifiers } from "./modifiers.ts";
import { lowerBinding } from "./parameters.ts";
import { lowerProperty } from "./properties.ts";
import { lowerTypeParameters } from "./type-parameters.ts";
import { lowerType } from "./types.ts";

/** The statement, and then the accessors if it is a property. */
export type ParsedStatement = readonly [Syntax, ...Syntax[]];

export function parseStatement(tokens: readonly Token[], within: Span): ParsedStatement {
  maskDeclaredPattern(tokens);
  return parsePhrase(tokens, FRAMES.statement, within);
}

export function lowerDeclaration(parsed: ParsedStatement, lowering: Lowering): Declaration | undefined {
  const node = parsed[0];
  if (node.type === "property_declaration") return lowerProperty(node, parsed.slice(1), lowering);
  if (parsed.length > 1) throw unexpected(parsed[1] ?? node);
  switch (node.type) {
    case "function_declaration":
      return lowerFunction(node, lowering);
    case "class_declaration":
    case "object_declaration":
      return lowerClass(node, lowering);
    case "type_alias": {
      const name = node.child(1).first;
      return {
        kind: "typeAlias",
        ...takeModifiers(node.first, node.end, lowering),
        name: nameOf(name),
        typeParameters: lowerTypeParameters(name, node, lowering),
        type: lowerType(node.child(-1), lowering),
      };
    }
    default:
      return undefined;
  }
}

export function lowerStatement(parsed: ParsedStatement, lowering: Lowering): Statement {
  const node = parsed[0];
  const lower = IMPERATIVES.get(node.type);
  if (!lower) return lowerDeclaration(parsed, lowering) ?? lowerExpression(node, lowering);
  lowering.enter(node);
  if (node.first.prefix) takeModifiers(node.first, node.end, lowering);
  return lowering.leave(lower(node, lowering));
}

const IMPERATIVES = new Map<string, (node: Syntax, lowering: Lowering) => Statement>([
  ["assignment", lowerAssignment],
  ["for_statement", lowerFor],
  ["while_statement", lowerWhile],
  ["do_while_statement", lowerWhile],
]);

function lowerAssignment(node: Syntax, lowering: Lowering): Assignment {
  const { file, start, end } = node;
  const operator = node.child(1).first;
  return {
    kind: "assignment",
    file,
    start,
    end,
    operator: operator.text as Assignment["operator"],
    operatorSpan: spanOf(operator),
    target: lowerExpression(node.child(0), lowering),
    value: lowerExpression(node.child(2), lowering),
  };
}

export function lowerBlock(braces: Token, lowering: Lowering): Block {
  return blockOf(contentsOf(braces, "statements"), braces, lowering);
}

function blockOf(tokens: readonly Token[], { file, start, end }: Span, lowering: Lowering): Block {
  const span = { file, start, end };
  const statements = splitStatements(tokens, "statements").map((statement) =>
    lowerStatement(parseStatement(statement, span), lowering),
  );
  return { kind: "block", file, start, end, statements };
}

/** Braces in a branch are a block, unless they start with parameters. */
export function lowerBranch(node: Syntax, lowering: Lowering): Block {
  const { file, start, end, first } = node;
  if (first.text === IMPLIED_BRACES) {
    const statements = first.inner.length === 0 ? NONE : [lowerStatement(parseStatement(first.inner, first), lowering)];
    return { kind: "block", file, start, end, statements };
  }
  if (node.type !== "block" && node.type !== "lambda_literal") {
    return { kind: "block", file, start, end, statements: [lowerStatement([node], lowering)] };
  }
  if (first.prefix) takeModifiers(first, end, lowering);
  const lambda = lowerLambda(first, lowering);
  return lambda.parameters ? { kind: "block", file, start, end, statements: [lambda] } : lambda.body;
}

/** The span of its body is that of the braces too. */
export function lowerLambda(braces: Token, lowering: Lowering): Lambda {
  const { file, start, end } = braces;
  const tokens = contentsOf(braces, "statements");
  const arrow = lambdaArrowIn(tokens);
  const parameters = arrow < 0 ? undefined : itemsIn(tokens.slice(0, arrow), braces).map((item) => lowerBinding(item, lowering));
  const body = blockOf(arrow < 0 ? tokens : tokens.slice(arrow + 1), braces, lowering);
  return { kind: "lambda", file, start, end, label: braces.label?.identifier, parameters, body };
}
