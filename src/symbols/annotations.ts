/** Annotations written in Kotlin source, with their constant arguments. */
import type * as ast from "../syntax/ast.ts";
import { type AnnotationUse, classOf, type ValueParameter } from "./model.ts";
import { resolveClass } from "./resolve-type.ts";
import type { TypeScope } from "./type-scope.ts";

type Constant = string | number | boolean;

export function resolveAnnotation(node: ast.Annotation, scope: TypeScope): AnnotationUse {
  const symbol = resolveClass(node.type, scope);
  const parameters = node.arguments.length > 0 ? (symbol?.constructors[0]?.parameters ?? []) : [];
  const constants: Record<string, Constant> = {};
  node.arguments.forEach((argument, i) => {
    const parameter = argument.name ? parameters.find(({ name }) => name === argument.name?.text) : parameters[i];
    const name = argument.name?.text ?? parameter?.name;
    const value = constantOf(argument.value, parameter);
    if (name !== undefined && value !== undefined) constants[name] = value;
  });
  return {
    id: symbol?.id ?? node.type.segments.map((segment) => segment.name.text).join("."),
    isResolved: symbol !== undefined,
    target: node.target,
    arguments: constants,
  };
}

function constantOf(value: ast.Expression, parameter: ValueParameter | undefined): Constant | undefined {
  switch (value.kind) {
    case "string":
    case "boolean":
      return value.value;
    case "integer":
      return Number(value.value);
    case "access": {
      // Any other name is a `const val`, whose value we do not compute.
      const type = parameter?.type;
      return type?.kind === "class" && classOf(type).classKind === "enum" ? value.name.text : undefined;
    }
    default:
      return undefined;
  }
}
