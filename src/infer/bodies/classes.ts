/** The code in a class: first all that runs when an instance is created, in order, and then each member by itself. */
import { headerScopeOf, sourceMembersOf } from "../../symbols/local-symbols.ts";
import type { ClassSymbol, DeclarationSymbol, FunctionSymbol } from "../../symbols/model.ts";
import { resolveType } from "../../symbols/resolve-type.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { unitType } from "../../types/builtins.ts";
import { unknownType } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import type { CallSite } from "../calls/call-site.ts";
import { constructorsOfType } from "../calls/constructors.ts";
import { performCall, skipCall } from "../calls/perform.ts";
import { resolveAmong } from "../calls/resolution.ts";
import { typeArgumentList } from "../expressions/calls.ts";
import { complete } from "../expressions/complete.ts";
import { typeExpression } from "../expressions/expression.ts";
import { typeBlock } from "../expressions/statements.ts";
import type { Scope } from "../scope.ts";
import { typeAnnotations } from "./annotations.ts";
import { typeBody, typeFunction, withParameters } from "./functions.ts";
import { typeEntryBody } from "./local-classes.ts";
import { typeAccessors, typeInitializer } from "./properties.ts";
import type { ClassScopes } from "./scopes.ts";

/** Runs the typing of one part, and may contain a fault in it. */
export type Guard = (part: Span, action: () => void) => void;

export function typeCreation(scopes: ClassScopes, guard: Guard): void {
  const { symbol } = scopes;
  const node = symbol.source?.node;
  if (!node) return;
  const members = new Map(sourceMembersOf(symbol).map((member) => [member.source?.node as ast.Node, member]));
  guard(node.name, () => typeHeader(scopes, node));
  const { initializers } = scopes;
  for (const part of [...node.enumEntries, ...node.members]) {
    const member = members.get(part);
    if (part.kind === "initializer") guard(part, () => typeBlock(part.body, initializers));
    else if (part.kind === "enumEntry") guard(part, () => typeEnumEntry(part, scopes));
    else if (part.kind === "property" && member?.kind === "property")
      guard(part, () => typeInitializer(member, part, initializers));
  }
}

/** All of a member but what `typeCreation` types. Nested classes are the caller's. */
export function typeMember(member: DeclarationSymbol, scopes: ClassScopes): void {
  const node = member.source?.node;
  if (member.kind === "property" && node?.kind === "property") typeAccessors(member, node, scopes.members);
  if (member.kind !== "function") return;
  if (node?.kind === "function") typeFunction(member, node, scopes.members);
  else if (node?.kind === "constructor" && node !== scopes.symbol.source?.node.primaryConstructor)
    typeConstructor(member, node, scopes);
}

function typeHeader({ symbol, header }: ClassScopes, node: ast.ClassDeclaration): void {
  typeAnnotations(node, header);
  const primary = node.primaryConstructor && symbol.constructors[0];
  const scope = primary ? withParameters(primary, header.inBlock(), true) : header;
  for (const entry of node.supertypes) {
    if (!entry.arguments && !entry.delegate) continue;
    const type = resolveType(entry.type, symbol.source ? headerScopeOf(symbol, symbol.source) : scope.types);
    if (entry.arguments) callConstructor(type, entry.arguments, entry.type, entry, scope);
    if (entry.delegate) typeExpression(entry.delegate, scope, { kind: "delegation", type, written: entry.type });
  }
}

function typeEnumEntry(entry: ast.EnumEntry, { symbol, header }: ClassScopes): void {
  header.body.apart(header.body.flow, () => {
    callConstructor(symbol.defaultType, entry.arguments, entry.name, entry, header);
    if (entry.body) typeEntryBody(entry.body, symbol, header);
  });
}

function typeConstructor(symbol: FunctionSymbol, node: ast.ConstructorDeclaration, scopes: ClassScopes): void {
  const { delegation, body } = node;
  const header = withParameters(symbol, scopes.header.inBlock(), true);
  if (delegation) {
    const keyword = { file: delegation.file, start: delegation.start, end: delegation.start + delegation.target.length };
    const type = delegation.target === "this" ? scopes.symbol.defaultType : superclassOf(scopes.symbol);
    callConstructor(type ?? unknownType({ kind: "error", at: keyword }), delegation.arguments, keyword, delegation, header);
  }
  if (body) typeBody(body, symbol, scopes.withInstance(header), { kind: "return", type: unitType() });
}

/** A supertype that we cannot see may be the superclass, and `Any` is then listed beside it. */
function superclassOf({ supertypes }: ClassSymbol): Type | undefined {
  const unknown = supertypes.find((type) => type.kind === "unknown");
  const known = supertypes.find((type) => type.kind === "class" && !type.classifier.isInterface);
  return unknown && known?.kind === "class" && known.classifier.supertypes.length === 0 ? unknown : (known ?? unknown);
}

function callConstructor(type: Type, given: readonly ast.Argument[], nameSpan: Span, span: Span, scope: Scope): void {
  const name = type.kind === "class" ? type.classifier.name : "";
  const site: CallSite = {
    form: "delegation",
    name,
    nameSpan,
    span,
    scope,
    receiver: undefined,
    arguments: typeArgumentList(given, scope, name),
  };
  const resolution = resolveAmong(site, type.kind === "class" ? constructorsOfType(type) : []);
  if (type.kind === "unknown") skipCall(site, resolution, type);
  else complete(performCall(site, resolution));
}
