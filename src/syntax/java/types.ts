/** Lowering Java's types and annotations from the syntax tree. */
import type { Node } from "web-tree-sitter";
import type { SourceFile, Span } from "../source.ts";
import type {
  JavaAnnotation,
  JavaConstant,
  JavaNamedType,
  JavaPrimitive,
  JavaType,
  JavaTypeArgument,
  JavaTypeParameter,
} from "./model.ts";

/** Deeper types are not read. */
const MAX_TYPE_DEPTH = 100;
/** No class has this name, so such a type resolves to nothing. */
const UNREADABLE = "?";

export function spanOf(node: Node, file: SourceFile): Span {
  return { file, start: node.startIndex, end: node.endIndex };
}

export function childOfType(node: Node, ...types: string[]): Node | undefined {
  return node.namedChildren.find((child) => types.includes(child.type));
}

export function partsOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => !child.type.endsWith("comment") && !isAnnotation(child)) ?? [];
}

export function dottedName(node: Node): string {
  return node
    .descendantsOfType("identifier")
    .map((part) => part.text)
    .join(".");
}

function isAnnotation(node: Node): boolean {
  return node.type === "annotation" || node.type === "marker_annotation";
}

/** The annotations among a node's children. */
export function annotationsIn(node: Node | undefined): JavaAnnotation[] {
  return node?.namedChildren.filter(isAnnotation).map(lowerAnnotation) ?? [];
}

function lowerAnnotation(node: Node): JavaAnnotation {
  const constants = partsOf(node.childForFieldName("arguments")).flatMap((argument): [string, JavaConstant][] => {
    const isPair = argument.type === "element_value_pair";
    const value = constantOf(isPair ? argument.childForFieldName("value") : argument);
    return value === undefined ? [] : [[(isPair && argument.childForFieldName("key")?.text) || "value", value]];
  });
  return { name: dottedName(node.childForFieldName("name") ?? node), arguments: Object.fromEntries(constants) };
}

function constantOf(node: Node | null): JavaConstant | undefined {
  switch (node?.type) {
    case "string_literal":
      return node.text.slice(1, -1);
    case "true":
    case "false":
      return node.type === "true";
    case "decimal_integer_literal":
      return Number(node.text.replace(/[_L]/gi, ""));
    case "identifier":
      return node.text;
    case "field_access":
      return node.childForFieldName("field")?.text;
    default:
      return undefined;
  }
}

export function annotatedWith<Part extends JavaTypeArgument>(part: Part, annotations: readonly JavaAnnotation[]): Part {
  return annotations.length > 0 ? { ...part, annotations: [...annotations, ...(part.annotations ?? [])] } : part;
}

export function lowerType(node: Node | null | undefined, file: SourceFile, depth = 0): JavaType {
  if (!node || depth > MAX_TYPE_DEPTH) return { kind: "named", name: UNREADABLE };
  const span = spanOf(node, file);
  switch (node.type) {
    case "void_type":
    case "boolean_type":
    case "integral_type":
    case "floating_point_type":
      return { kind: "primitive", name: node.text as JavaPrimitive, span };
    case "array_type": {
      const element = lowerType(node.childForFieldName("element"), file, depth + 1);
      return { ...withDimensions(element, node.childForFieldName("dimensions")), span };
    }
    case "annotated_type":
      return annotateElements(lowerType(partsOf(node)[0], file, depth + 1), annotationsIn(node));
    default:
      return { ...lowerNamedType(node, file, depth), span };
  }
}

/** In `@A String @B []`, `@A` is on the elements. */
function annotateElements(type: JavaType, annotations: readonly JavaAnnotation[]): JavaType {
  return type.kind === "array"
    ? { ...type, element: annotateElements(type.element, annotations) }
    : annotatedWith(type, annotations);
}

function lowerNamedType(node: Node, file: SourceFile, depth: number): JavaNamedType {
  if (node.type === "type_identifier") return { kind: "named", name: node.text };
  const [first, second] = partsOf(node);
  if (!first || !second || depth > MAX_TYPE_DEPTH) return { kind: "named", name: UNREADABLE };
  const base = lowerNamedType(first, file, depth + 1);
  if (node.type !== "generic_type") return annotatedWith({ ...base, name: `${base.name}.${second.text}` }, annotationsIn(node));
  return {
    ...base,
    args: [...partsOf(second).map((argument) => lowerArgument(argument, file, depth + 1)), ...(base.args ?? [])],
  };
}

function lowerArgument(node: Node, file: SourceFile, depth: number): JavaTypeArgument {
  if (node.type !== "wildcard") return lowerType(node, file, depth);
  const bound = partsOf(node).find((part) => part.type !== "super");
  return {
    kind: "wildcard",
    bound: bound && lowerType(bound, file, depth),
    isSuper: childOfType(node, "super") !== undefined,
    annotations: annotationsIn(node),
    span: spanOf(node, file),
  };
}

/** The first pair of brackets is the outermost array, and each pair has its annotations before it. */
export function withDimensions(element: JavaType, dimensions: Node | null | undefined): JavaType {
  let type = element;
  for (const token of dimensions?.children.toReversed().slice(0, 2 * MAX_TYPE_DEPTH) ?? []) {
    if (token.type === "[") type = { kind: "array", element: type, span: element.span };
    else if (isAnnotation(token)) type = annotatedWith(type, [lowerAnnotation(token)]);
  }
  return type;
}

export function typeParametersOf(declaration: Node, file: SourceFile): JavaTypeParameter[] {
  return partsOf(childOfType(declaration, "type_parameters")).map((parameter) => ({
    name: childOfType(parameter, "type_identifier")?.text ?? UNREADABLE,
    bounds: partsOf(childOfType(parameter, "type_bound")).map((bound) => lowerType(bound, file)),
    annotations: annotationsIn(parameter),
    span: spanOf(parameter, file),
  }));
}
