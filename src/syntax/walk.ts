/** Walking the syntax tree, in the order of the source. Types and annotations are not nodes, and are not visited. */
import type { Argument, Node } from "./ast.ts";
import { encloses, type Span } from "./source.ts";

export function childrenOf(node: Node): Node[] {
  return partsOf(node).filter((part) => part !== undefined);
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const part of partsOf(node)) if (part) visit(part);
}

/** Visits the roots and all below them, parents first. It uses no recursion, so a chain of any length is safe. */
export function forEachNode(roots: readonly Node[], visit: (node: Node) => void): void {
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const parts = partsOf(node);
    for (let index = parts.length - 1; index >= 0; index--) {
      const part = parts[index];
      if (part) pending.push(part);
    }
  }
}

function valuesOf(list: readonly Argument[] | undefined): Node[] {
  return list?.map((argument) => argument.value) ?? [];
}

function partsOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case "class":
      return [
        node.primaryConstructor,
        ...node.supertypes.flatMap((entry) => [...valuesOf(entry.arguments), entry.delegate]),
        ...node.enumEntries,
        ...node.members,
      ];
    case "enumEntry":
      return [...valuesOf(node.arguments), node.body];
    case "constructor":
      return [...node.parameters, ...valuesOf(node.delegation?.arguments), node.body];
    case "function":
      return [...node.contextParameters, ...node.parameters, node.body];
    case "property": {
      const { getter, setter } = node;
      const accessors = getter && setter && setter.start < getter.start ? [setter, getter] : [getter, setter];
      return [...node.contextParameters, node.initializer, node.delegate, node.backingField?.initializer, ...accessors];
    }
    case "accessor":
      return [node.parameter, node.body];
    case "parameter":
      return [node.defaultValue];
    case "destructuring":
      return node.entries;
    case "destructuringDeclaration":
      return [node.pattern, node.initializer];
    case "initializer":
      return [node.body];
    case "block":
      return node.statements;
    case "assignment":
      return [node.target, node.value];
    case "for":
      return [node.variable, node.iterable, node.body];
    case "while":
      return node.isDoWhile ? [node.body, node.condition] : [node.condition, node.body];
    case "string":
      return node.interpolations;
    case "collection":
      return node.elements;
    case "access":
    case "reference":
    case "classLiteral":
      return [node.receiver];
    case "call":
      return [node.callee, ...valuesOf(node.arguments)];
    case "index":
      return [node.receiver, ...node.indices];
    case "unary":
    case "increment":
    case "notNull":
    case "is":
    case "as":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "if":
      return [node.condition, node.thenBranch, node.elseBranch];
    case "when":
      return [
        node.subject,
        ...node.entries.flatMap((entry) => [
          ...entry.conditions.map((condition) => (condition.kind === "isCondition" ? undefined : condition.value)),
          entry.guard,
          entry.body,
        ]),
      ];
    case "try":
      return [node.body, ...node.catches.flatMap((clause) => [clause.parameter, clause.body]), node.finallyBlock];
    case "return":
    case "throw":
      return [node.value];
    case "lambda":
      return [...(node.parameters ?? []), node.body];
    case "anonymousFunction":
    case "object":
      return [node.declaration];
    case "typeAlias":
    case "integer":
    case "real":
    case "boolean":
    case "char":
    case "null":
    case "this":
    case "super":
    case "break":
    case "continue":
    case "unparsed":
      return [];
  }
}

/** The nodes that enclose the span, from the innermost outwards. */
export function pathTo(span: Span, roots: readonly Node[]): Node[] {
  const path: Node[] = [];
  for (let level = roots; ; ) {
    const node = level.find((each) => encloses(each, span));
    if (!node) return path.reverse();
    path.push(node);
    level = childrenOf(node);
  }
}
