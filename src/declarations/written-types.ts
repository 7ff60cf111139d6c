/** Finding the types that are written in declarations. */
import { headerScopeOf, sourceMembersOf } from "../symbols/local-symbols.ts";
import type { CallableSymbol, DeclarationSymbol } from "../symbols/model.ts";
import type { TypeScope } from "../symbols/type-scope.ts";
import type * as ast from "../syntax/ast.ts";

export interface WrittenType<Node extends ast.TypeNode = ast.TypeNode> {
  readonly node: Node;
  readonly scope: TypeScope;
  /** `tested` stands after `is` or `as`. The parts of a type are `plain`, except in an alias. */
  readonly role: "plain" | "supertype" | "callableBound" | "aliased" | "tested";
}

/** The declarations, and all that is written inside the classes among them. */
export function withMembers(declarations: readonly DeclarationSymbol[]): DeclarationSymbol[] {
  const all: DeclarationSymbol[] = [];
  const add = (symbol: DeclarationSymbol): void => {
    all.push(symbol);
    if (symbol.kind === "class") sourceMembersOf(symbol).forEach(add);
  };
  declarations.forEach(add);
  return all;
}

/** The types in a declaration's own signature. */
export function typesWrittenIn(symbol: DeclarationSymbol): WrittenType[] {
  if (!symbol.source) return [];
  const scope = symbol.kind === "class" ? headerScopeOf(symbol, symbol.source) : symbol.source.scope;
  const inRole = (role: WrittenType["role"], nodes: readonly (ast.TypeNode | undefined)[]): WrittenType[] =>
    nodes.filter((node) => node !== undefined).map((node) => ({ node, scope, role }));
  const { node } = symbol.source;
  switch (node.kind) {
    case "class":
      return [...inRole("plain", boundsIn(node)), ...inRole("supertype", typesOf(node.supertypes))];
    case "typeAlias":
      return inRole("aliased", [node.type]);
    case "constructor":
      return inRole("plain", typesOf(node.parameters));
    case "function":
    case "property": {
      const own = node.kind === "function" ? [...typesOf(node.parameters), node.returnType] : propertyTypesIn(node);
      return [
        ...inRole("callableBound", boundsIn(node)),
        ...inRole("plain", [...typesOf(node.contextParameters), node.receiver, ...own]),
      ];
    }
    default:
      return [];
  }
}

/** The named types in a written type, itself included. */
export function namedPartsOf({ node, scope, role }: WrittenType): WrittenType<ast.NamedType>[] {
  if (node.kind === "namedType" && node.segments.length === 1 && !node.segments[0]?.typeArguments) return [{ node, scope, role }];
  const inner = partsOf(node).flatMap((part) =>
    part ? namedPartsOf({ node: part, scope, role: role === "aliased" ? role : "plain" }) : [],
  );
  return node.kind === "namedType" ? [{ node, scope, role }, ...inner] : inner;
}

/** Where the type of a property, or the return type of a function, is written. */
export function writtenResultOf({ source }: CallableSymbol): ast.TypeNode | undefined {
  const node = source?.node;
  if (node?.kind === "function") return node.returnType;
  return node?.kind === "property" || node?.kind === "parameter" ? node.type : undefined;
}

function partsOf(node: ast.TypeNode): readonly (ast.TypeNode | undefined)[] {
  switch (node.kind) {
    case "namedType":
      return node.segments.flatMap((segment) => typesOf(segment.typeArguments?.items ?? []));
    case "functionType":
      return [...node.contextTypes, node.receiver, ...typesOf(node.parameters), node.result];
    default:
      return [];
  }
}

function propertyTypesIn(node: ast.PropertyDeclaration): (ast.TypeNode | undefined)[] {
  return [node.type, node.getter?.returnType, node.setter?.parameter?.type, node.backingField?.type];
}

function boundsIn(node: { readonly typeParameters: readonly ast.TypeParameterNode[] }): ast.TypeNode[] {
  return node.typeParameters.flatMap((parameter) => parameter.bounds);
}

function typesOf(nodes: readonly { readonly type: ast.TypeNode | undefined }[]): (ast.TypeNode | undefined)[] {
  return nodes.map((node) => node.type);
}
