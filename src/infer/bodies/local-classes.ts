/** Classes in a body: local classes, object literals and the bodies of enum entries. They see what is known around them. */
import { declareLocalClass, sourceMembersOf } from "../../symbols/local-symbols.ts";
import type { ClassSymbol, DeclarationSymbol } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Type } from "../../types/model.ts";
import { type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { type Guard, typeCreation, typeMember } from "./classes.ts";
import { asClosure } from "./functions.ts";
import { ClassScopes } from "./scopes.ts";

/** A fault in a local class is one of the declaration around it. */
const UNGUARDED: Guard = (_part, action) => action();

export function typeLocalClass(node: ast.ClassDeclaration, outer: Scope): Scope {
  const symbol = declare(node, outer, undefined);
  const scope = outer.withLocal(symbol);
  asClosure(node, scope, (inner) => typeWhole(ClassScopes.of(symbol, inner)));
  return scope;
}

/** The object is created on the spot, and only its members may run later. */
export function typeObjectLiteral(node: ast.ObjectLiteral, scope: Scope): Value {
  const symbol = declare(node.declaration, scope, undefined);
  const later = ClassScopes.of(symbol, scope.inClosure(node));
  const now = ClassScopes.of(symbol, scope);
  place(later, now.initializers);
  typeCreation(now, UNGUARDED);
  const { body } = scope;
  for (const member of sourceMembersOf(symbol)) {
    const written = member.source?.node;
    if (written && !(written.kind === "property" && !written.getter && !written.setter))
      asClosure(written, scope, () => typeOne(member, later));
  }
  return valueAt(node, body.current(symbol.defaultType));
}

export function typeEntryBody(node: ast.ClassDeclaration, enumClass: ClassSymbol, scope: Scope): void {
  typeWhole(ClassScopes.of(declare(node, scope, enumClass.defaultType), scope));
}

function declare(node: ast.ClassDeclaration, scope: Scope, supertype: Type | undefined): ClassSymbol {
  const symbol = declareLocalClass(node, scope.types, { outerTypeParameters: scope.typeParameters, supertype });
  scope.body.record.sites.localDeclarations.push(symbol);
  return symbol;
}

/** Any member may be the first to need the implicit type of any other, so all are placed before one is typed. */
function place(scopes: ClassScopes, initializers: Scope): void {
  const { body } = initializers;
  for (const member of sourceMembersOf(scopes.symbol)) {
    if (member.kind === "class") {
      const nested = ClassScopes.of(member, scopes.around(member));
      place(nested, nested.initializers);
    } else if (member.kind !== "typeAlias") {
      body.inference.placeLocal(member, { scope: scopes.members, initializers, flow: body.flow });
    }
  }
}

function typeWhole(scopes: ClassScopes): void {
  place(scopes, scopes.initializers);
  typeCreation(scopes, UNGUARDED);
  for (const member of sourceMembersOf(scopes.symbol)) typeOne(member, scopes);
}

function typeOne(member: DeclarationSymbol, scopes: ClassScopes): void {
  const { body } = scopes.members;
  body.apart(body.flow, () =>
    member.kind === "class" ? typeWhole(ClassScopes.of(member, scopes.around(member))) : typeMember(member, scopes),
  );
}
