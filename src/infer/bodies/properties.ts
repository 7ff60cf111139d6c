/** The initializers, delegates and accessors of properties. */
import type { PropertySymbol } from "../../symbols/model.ts";
import { resolveType } from "../../symbols/resolve-type.ts";
import type * as ast from "../../syntax/ast.ts";
import { unitType } from "../../types/builtins.ts";
import type { Type } from "../../types/model.ts";
import { typeDelegate } from "../expressions/delegates.ts";
import { typeExpression } from "../expressions/expression.ts";
import { equalsSignBefore } from "../expressions/locals.ts";
import { LocalVariable } from "../local-variable.ts";
import { unknownAt, type Value } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { inferResult, typeBody } from "./functions.ts";
import { insideCallable } from "./scopes.ts";

/** What runs when the property is created. `scope` is that of initializers. */
export function typeInitializer(symbol: PropertySymbol, node: ast.PropertyDeclaration, scope: Scope): void {
  const { initializer, delegate, backingField, type: written } = node;
  if (symbol.hasImplicitType) {
    scope.body.inference.check(symbol, scope.body);
    return;
  }
  const expect = (value: ast.Expression, type: Type, typeNode: ast.TypeNode | undefined): void => {
    const reportAt = equalsSignBefore(value, typeNode ?? node.name);
    typeExpression(value, inside(symbol, scope), { kind: "initializer", type, written: typeNode, reportAt, declaration: symbol });
  };
  if (initializer) expect(initializer, symbol.returnType, written);
  if (delegate) delegated(symbol, node, delegate, symbol.returnType, scope);
  if (!backingField?.initializer) return;
  if (backingField.type) expect(backingField.initializer, resolveType(backingField.type, scope.types), backingField.type);
  else scope.body.inference.check(symbol, scope.body);
}

/** The value that gives its type to a property, or to an explicit backing field, that has none written. */
export function inferPropertyValue(
  symbol: PropertySymbol,
  node: ast.PropertyDeclaration,
  members: Scope,
  initializers: Scope,
): Value {
  const { delegate, getter } = node;
  const initializer = node.initializer ?? node.backingField?.initializer;
  const hint = node.type && ({ kind: "hint", type: symbol.returnType } as const);
  if (initializer) return typeExpression(initializer, inside(symbol, initializers), hint);
  if (delegate) return delegated(symbol, node, delegate, undefined, initializers);
  return getter?.body && getter.body.kind !== "block"
    ? inferResult(getter.body, symbol, insideCallable(symbol, members))
    : unknownAt(node);
}

export function typeAccessors(symbol: PropertySymbol, node: ast.PropertyDeclaration, outer: Scope): void {
  const { getter, setter, name, type: written } = node;
  if (!getter?.body && !setter?.body) return;
  const type = symbol.returnType;
  const field = new LocalVariable("field", name, type, { role: "backingField", isVar: node.isVar, typeWritten: written });
  const scope = insideCallable(symbol, outer).withLocal(field);
  const { body } = scope;
  const givesType = symbol.hasImplicitType && !node.initializer && !node.delegate;
  const [read, write] = [givesType ? undefined : getter?.body, setter?.body];
  if (read) body.apart(body.flow, () => typeBody(read, symbol, scope, { kind: "return", type, written, declaration: symbol }));
  const parameter = setter?.parameter;
  if (!write || !parameter) return;
  const value = new LocalVariable(parameter.name.text, parameter.name, type, {
    role: "parameter",
    node: parameter,
    typeWritten: written,
  });
  body.apart(body.flow, () => typeBody(write, symbol, scope.withLocal(value), { kind: "return", type: unitType() }));
}

function inside({ source, typeParameters }: PropertySymbol, scope: Scope): Scope {
  return source ? scope.withTypes(source.scope, typeParameters) : scope;
}

function delegated(
  symbol: PropertySymbol,
  node: ast.PropertyDeclaration,
  delegate: ast.Expression,
  declared: Type | undefined,
  scope: Scope,
): Value {
  const creator = symbol.owner?.defaultType;
  const receiverCount = Number(creator !== undefined) + Number(symbol.receiverType !== undefined);
  return typeDelegate(
    { node, delegate, declared, owner: symbol.receiverType ?? creator, creator, receiverCount },
    inside(symbol, scope),
  );
}
