/** Types and type arguments. */
import type { FunctionType, TypeArgumentList, TypeArgumentNode, TypeNode, TypeSegment } from "../ast.ts";
import { unexpected } from "../fault.ts";
import { Syntax } from "../phrase.ts";
import type { Span } from "../source.ts";
import type { Prefix, Token } from "../tokens/token.ts";
import { type Item, itemsOf, type Lowering, NONE, nameOf, parseOne, spanOfTokens } from "./lowering.ts";
import { lowerAnnotations, takePrefix } from "./modifiers.ts";

const TYPE_NODES = new Set(["user_type", "nullable_type", "function_type", "non_nullable_type", "parenthesized_type"]);

export function isType(node: Syntax): boolean {
  return TYPE_NODES.has(node.type);
}

/** The grammar is shown a dot for `::` and for indices too. */
export function requireDot(node: Syntax): void {
  if (node.type !== "." || !node.first.text.endsWith(".")) throw unexpected(node);
}

export function lowerTypeTokens(tokens: readonly Token[], within: Span, lowering: Lowering): TypeNode {
  return lowerType(parseOne(tokens, "type", within), lowering);
}

export function lowerOptionalType(node: Syntax | undefined, lowering: Lowering): TypeNode | undefined {
  return node && lowerType(node, lowering);
}

export function lowerType(node: Syntax, lowering: Lowering): TypeNode {
  lowering.enter(node);
  const prefix = takePrefix(node.first);
  const type = lowerBareType(withGreedyResult(node), lowering);
  return lowering.leave(prefix ? withPrefix(type, prefix, lowering) : type);
}

/** The grammar reads `() -> Int?` as `(() -> Int)?`, and likewise `() -> T & Any`. */
function withGreedyResult(node: Syntax): Syntax {
  if (node.type !== "nullable_type" && node.type !== "non_nullable_type") return node;
  const inner = withGreedyResult(node.child(0));
  if (inner.type !== "function_type") return node;
  const result = inner.child(-1);
  const extended = new Syntax(node.type, node.children.with(0, result), result.first, node.last);
  return new Syntax(inner.type, inner.children.with(-1, extended), node.first, node.last);
}

function lowerBareType(node: Syntax, lowering: Lowering): TypeNode {
  const { file, start, end } = node;
  switch (node.type) {
    case "user_type": {
      const { children } = node;
      if (children.length > 1) for (const child of children) if (child.type === ".") requireDot(child);
      const names = children.length > 1 ? children.filter(({ type }) => type !== ".") : children;
      const segments = names.map(({ first }) => lowerSegment(first, lowering));
      return { kind: "namedType", file, start, end, segments, nullable: false, annotations: NONE };
    }
    case "parenthesized_type":
      return lowerType(node.child(0), lowering);
    case "nullable_type": {
      const type = lowerType(node.child(0), lowering);
      // In a receiver, the question mark is half of the token `?.`.
      const span = { start, end: node.last.start + 1 };
      if (type.kind === "notNullType")
        return { ...type.left, ...span, ...(type.left.kind === "namedType" && { nullable: true }) };
      return type.kind === "unparsed" ? type : { ...type, ...span, nullable: true };
    }
    case "non_nullable_type":
      return {
        kind: "notNullType",
        file,
        start,
        end,
        left: lowerType(node.child(0), lowering),
        right: lowerType(node.child(-1), lowering),
      };
    case "function_type":
      return lowerFunctionType(node, lowering);
    default:
      throw unexpected(node);
  }
}

function lowerFunctionType(node: Syntax, lowering: Lowering): FunctionType {
  const { file, start, end } = node;
  const receiver = isType(node.child(0)) ? lowerType(node.child(0), lowering) : undefined;
  const parameters = node
    .child(-3)
    .children.map((parameter) =>
      parameter.type === "parameter"
        ? { name: nameOf(parameter.first), type: lowerType(parameter.child(-1), lowering) }
        : { name: undefined, type: lowerType(parameter, lowering) },
    );
  const result = lowerType(node.child(-1), lowering);
  return {
    kind: "functionType",
    file,
    start,
    end,
    isSuspend: false,
    contextTypes: NONE,
    receiver,
    parameters,
    result,
    nullable: false,
    annotations: NONE,
  };
}

function withPrefix(type: TypeNode, { start, modifiers, annotations: written, context }: Prefix, lowering: Lowering): TypeNode {
  if (type.kind === "unparsed" || type.kind === "notNullType") return type;
  const annotations = [...lowerAnnotations(written, { ...type, start }, lowering), ...type.annotations];
  if (type.kind === "namedType") return { ...type, start, annotations };
  const contextTypes = context ? itemsOf(context).map((item) => lowerContextType(item, lowering)) : type.contextTypes;
  return { ...type, start, annotations, contextTypes, isSuspend: type.isSuspend || modifiers.includes("suspend") };
}

function lowerContextType(item: Item, lowering: Lowering): TypeNode {
  return lowerTypeTokens(item[1]?.text === ":" ? item.slice(2) : item, item[0], lowering);
}

export function lowerSegment(name: Token, lowering: Lowering): TypeSegment {
  return { name: nameOf(name), typeArguments: takeTypeArguments(name, lowering) };
}

export function takeTypeArguments(owner: Token, lowering: Lowering): TypeArgumentList | undefined {
  const { angles } = owner;
  if (!angles) return undefined;
  const items = itemsOf(angles).map((item) => lowerTypeArgument(item, lowering));
  if (items.length === 0) throw unexpected(angles);
  return { file: angles.file, start: angles.start, end: angles.end, items };
}

function lowerTypeArgument(item: Item, lowering: Lowering): TypeArgumentNode {
  const [first] = item;
  const { file, start, end } = spanOfTokens(item, first);
  if (item.length === 1 && (first.text === "*" || first.text === "_")) {
    return { file, start, end, projection: first.text === "*" ? "star" : "placeholder", type: undefined };
  }
  const projection = varianceOf(item);
  return {
    file,
    start,
    end,
    projection,
    type: lowerTypeTokens(projection === "invariant" ? item : item.slice(1), first, lowering),
  };
}

/** `out` is also a fine name for a type or a package. */
export function varianceOf([first, second]: Item): "in" | "out" | "invariant" {
  if (first.text === "in") return "in";
  return first.text === "out" && (second?.kind === "name" || second?.text === "(") ? "out" : "invariant";
}
