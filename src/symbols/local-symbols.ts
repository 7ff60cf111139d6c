/** Symbols for what is declared inside bodies, which the typing of those bodies asks for as it meets them. */
import type * as ast from "../syntax/ast.ts";
import { KotlinClass, type LocalClassOptions } from "./kotlin/class.ts";
import { KotlinFunction } from "./kotlin/function.ts";
import { KotlinTypeAlias } from "./kotlin/type-alias.ts";
import type { ClassSymbol, DeclarationSymbol, FunctionSymbol, KotlinSource, TypeAliasSymbol } from "./model.ts";
import type { TypeScope } from "./type-scope.ts";

/** A local class, an object literal or the body of an enum entry. It sees itself, so `scope` need not hold it. */
export function declareLocalClass(node: ast.ClassDeclaration, scope: TypeScope, options: LocalClassOptions): ClassSymbol {
  return new KotlinClass(node, { scope, owner: undefined, isLocal: true }, options);
}

export function declareLocalFunction(node: ast.FunctionDeclaration, scope: TypeScope): FunctionSymbol {
  return new KotlinFunction(node, { scope, owner: undefined, isLocal: true });
}

export function declareLocalTypeAlias(node: ast.TypeAliasDeclaration, scope: TypeScope): TypeAliasSymbol {
  return new KotlinTypeAlias(node, { scope, owner: undefined, isLocal: true });
}

/** What is written in a Kotlin class, in order: constructors, their properties, enum entries, members and nested classes. */
export function sourceMembersOf(symbol: ClassSymbol): readonly DeclarationSymbol[] {
  return symbol instanceof KotlinClass ? symbol.writtenMembers : [];
}

/** Where the supertypes and bounds of a class are resolved: its nested classes are not yet visible. */
export function headerScopeOf(symbol: ClassSymbol, source: KotlinSource<ast.ClassDeclaration>): TypeScope {
  return symbol instanceof KotlinClass ? symbol.headerScope : source.scope;
}
