/** Lowering Java's fields, methods and constructors from the syntax tree. */
import type { Node } from "web-tree-sitter";
import type { SourceFile } from "../source.ts";
import {
  hasFlag,
  JAVA_CONSTRUCTOR,
  type JavaDeclaration,
  type JavaField,
  JavaFlag,
  type JavaMethod,
  type JavaParameter,
  type JavaType,
} from "./model.ts";
import {
  annotatedWith,
  annotationsIn,
  childOfType,
  lowerType,
  partsOf,
  spanOf,
  typeParametersOf,
  withDimensions,
} from "./types.ts";

export const VOID: JavaType = { kind: "primitive", name: "void" };
export const PUBLIC_CONSTANT = JavaFlag.public | JavaFlag.static | JavaFlag.final;

export function modifiersOf(node: Node): string[] {
  return childOfType(node, "modifiers")?.children.map((modifier) => modifier.type) ?? [];
}

/** `named` is the node that has the name, which for a field is its declarator. */
export function lowerDeclaration(node: Node, file: SourceFile, impliedFlags: number, named: Node = node): JavaDeclaration {
  const name = named.childForFieldName("name") ?? named;
  const modifiers = modifiersOf(node);
  const written = Object.entries(JavaFlag).filter(([keyword]) => modifiers.includes(keyword));
  return {
    name: name.text,
    flags: written.reduce((flags, [, flag]) => flags | flag, impliedFlags),
    annotations: [...annotationsIn(childOfType(node, "modifiers")), ...annotationsIn(node)],
    span: spanOf(name, file),
  };
}

export function lowerFields(node: Node, file: SourceFile, isInInterface: boolean): JavaField[] {
  const type = lowerType(node.childForFieldName("type"), file);
  const canBeConstant = type.kind === "primitive" || (type.kind === "named" && /^(java\.lang\.)?String$/.test(type.name));
  return node.childrenForFieldName("declarator").map((declarator) => {
    const declaration = lowerDeclaration(node, file, isInInterface ? PUBLIC_CONSTANT : 0, declarator);
    return {
      ...declaration,
      type: withDimensions(type, declarator.childForFieldName("dimensions")),
      isConstant: canBeConstant && hasFlag(declaration, "final") && looksConstant(declarator.childForFieldName("value")),
    };
  });
}

const NEVER_CONSTANT = ["null_literal", "method_invocation", "object_creation_expression", "array_access", "array_initializer"];

/** Names are not resolved here: one in an initialiser is taken for a constant's. */
function looksConstant(initializer: Node | null): boolean {
  return initializer !== null && initializer.descendantsOfType(NEVER_CONSTANT).length === 0;
}

export function lowerMethod(node: Node, file: SourceFile, isInInterface: boolean): JavaMethod {
  const isPublic = isInInterface && !modifiersOf(node).includes("private");
  const isAbstract = isInInterface && !node.childForFieldName("body");
  const implied = (isPublic ? JavaFlag.public : 0) | (isAbstract ? JavaFlag.abstract : 0) | varargsFlagOf(node);
  const method = {
    ...lowerDeclaration(node, file, implied),
    typeParameters: typeParametersOf(node, file),
    parameters: parametersOf(node, file),
  };
  if (node.type.endsWith("constructor_declaration")) return { ...method, name: JAVA_CONSTRUCTOR, returnType: VOID };
  const returnType = withDimensions(lowerType(node.childForFieldName("type"), file), node.childForFieldName("dimensions"));
  return { ...method, returnType, hasDefault: node.childForFieldName("value") !== null };
}

function parameterNodes(declaration: Node): Node[] {
  return partsOf(declaration.childForFieldName("parameters")).filter(
    ({ type }) => type !== "receiver_parameter" && type !== "ERROR",
  );
}

export function varargsFlagOf(declaration: Node): number {
  return parameterNodes(declaration).at(-1)?.type === "spread_parameter" ? JavaFlag.varargs : 0;
}

/** Of a method, a constructor or a record. */
export function parametersOf(declaration: Node, file: SourceFile): (JavaParameter & { readonly name: string })[] {
  return parameterNodes(declaration).map((node) => {
    const declarator = childOfType(node, "variable_declarator") ?? node;
    const written = lowerType(
      partsOf(node).find(({ type }) => type !== "modifiers"),
      file,
    );
    const type: JavaType =
      node.type === "spread_parameter"
        ? annotatedWith({ kind: "array", element: written, span: written.span }, annotationsIn(node))
        : withDimensions(written, node.childForFieldName("dimensions"));
    const name = declarator.childForFieldName("name") ?? declarator;
    return { name: name.text, type, annotations: annotationsIn(childOfType(node, "modifiers")), span: spanOf(name, file) };
  });
}
