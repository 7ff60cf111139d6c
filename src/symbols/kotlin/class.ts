/** A class, an interface or an object declared in Kotlin source. */

import type * as ast from "../../syntax/ast.ts";
import { interned } from "../../syntax/interning.ts";
import { anyType, builtinClass, builtinType } from "../../types/builtins.ts";
import { classType, invariant, parameterType, unmodelled } from "../../types/construct.ts";
import type { ClassType, Type, TypeClass, TypeParameter } from "../../types/model.ts";
import { LOCAL_PACKAGE } from "../../types/supertypes.ts";
import { lazy, reaches } from "../memo.ts";
import {
  type CallableSymbol,
  type ClassifierSymbol,
  type ClassSymbol,
  type DeclarationSymbol,
  type FunctionSymbol,
  isCallable,
  isClassifier,
  type KotlinSource,
  type Modality,
} from "../model.ts";
import { gainsSupertype, mayBeOpened } from "../plugins.ts";
import { errorType, resolveType } from "../resolve-type.ts";
import type { TypeScope } from "../type-scope.ts";
import { groupByName, KotlinDeclaration, type Site, writtenModality } from "./declared.ts";
import { KotlinFunction } from "./function.ts";
import { dataMembers, defaultConstructor, enumMembers } from "./implicit-members.ts";
import { KotlinProperty } from "./property.ts";
import { KotlinTypeAlias } from "./type-alias.ts";
import { declareTypeParameters } from "./type-parameters.ts";

export interface LocalClassOptions {
  /** The type parameters of the functions and classes around it, which its type carries along. */
  readonly outerTypeParameters: readonly TypeParameter[];
  /** For the body of an enum entry, its enum class. */
  readonly supertype?: Type | undefined;
}

/** The symbol that a node declares, if it declares one. */
export function declare(node: ast.Node, site: Site): DeclarationSymbol | undefined {
  switch (node.kind) {
    case "class":
      return new KotlinClass(node, site);
    case "typeAlias":
      return new KotlinTypeAlias(node, site);
    case "function":
    case "constructor":
      return new KotlinFunction(node, site);
    case "property":
    case "enumEntry":
      return new KotlinProperty(node, site);
    case "parameter":
      return node.property && new KotlinProperty(node, site);
    default:
      return undefined;
  }
}

export class KotlinClass extends KotlinDeclaration<ast.ClassDeclaration> implements ClassSymbol {
  readonly kind = "class";
  readonly id: string;
  readonly classKind: ClassSymbol["classKind"];
  readonly modality: Modality;
  readonly isLocal: boolean;
  readonly isInterface: boolean;
  readonly isFinal: boolean;
  readonly isAnonymous: boolean;
  readonly hasUnseenMembers: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly ownTypeParameterCount: number;
  readonly defaultType: ClassType;
  readonly source: KotlinSource<ast.ClassDeclaration>;
  /** Where its supertypes and bounds are resolved: its type parameters are visible, its nested classes not yet. */
  readonly headerScope: TypeScope;
  /** What a nested class that is not `inner` sees. */
  private readonly staticScope: TypeScope;
  private readonly writtenSupertypes: () => readonly Type[];
  private readonly acyclicSupertypes: () => readonly Type[];
  private readonly hasNested: boolean;
  private knownSupertypes: readonly Type[] | undefined;
  private knownMembers: readonly DeclarationSymbol[] | undefined;
  private knownNested: ReadonlyMap<string, readonly ClassifierSymbol[]> | undefined;
  private knownCallables: ReadonlyMap<string, readonly CallableSymbol[]> | undefined;
  private knownCompanions: readonly ClassSymbol[] | undefined;
  private knownConstructors: readonly FunctionSymbol[] | undefined;

  constructor(node: ast.ClassDeclaration, site: Site, local?: LocalClassOptions) {
    super(node, site, node.name.text, node.name);
    this.id = interned(classId(node, site));
    this.classKind = node.modifiers.find((modifier) => modifier === "enum" || modifier === "annotation") ?? node.keyword;
    this.isInterface = node.keyword === "interface";
    this.modality = this.isInterface && !node.modifiers.includes("sealed") ? "abstract" : (writtenModality(node) ?? "final");
    this.isFinal = this.modality === "final" && !mayBeOpened(node);
    this.isLocal = site.isLocal;
    this.isAnonymous = local !== undefined && node.keyword === "object";
    // The `actual` class, where we have not found it, may declare more.
    this.hasUnseenMembers = node.modifiers.includes("expect") || node.members.some((member) => member.kind === "unparsed");

    this.hasNested = node.members.some(({ kind }) => kind === "class" || kind === "typeAlias");
    const outer = local ? site.scope.withClassifier(this) : site.scope;
    const own = declareTypeParameters(node.typeParameters, outer);
    const captured =
      local?.outerTypeParameters ?? (node.modifiers.includes("inner") ? site.owner?.typeParameters : undefined) ?? [];
    this.typeParameters = [...own.parameters, ...captured];
    this.ownTypeParameterCount = own.parameters.length;
    this.defaultType = classType(
      this,
      this.typeParameters.map((parameter) => invariant(parameterType(parameter))),
    );
    this.headerScope = own.scope;
    this.staticScope = outer.insideClass(this);
    this.source = { node, scope: this.staticScope.withTypeParameters(own.parameters) };

    this.writtenSupertypes = lazy(
      () => this.resolveSupertypes(local?.supertype),
      () => [],
    );
    this.acyclicSupertypes = lazy(() => {
      this.knownSupertypes = this.writtenSupertypes().map((supertype) =>
        this.isOwnAncestorThrough(supertype) ? errorType(node.name) : supertype,
      );
      return this.knownSupertypes;
    }, this.writtenSupertypes);
  }

  get supertypes(): readonly Type[] {
    if (this.knownSupertypes) return this.knownSupertypes;
    const written = this.writtenSupertypes();
    // None are known while they are being resolved, and that answer must not be kept.
    return written.length === 0 ? written : this.acyclicSupertypes();
  }

  get writtenMembers(): readonly DeclarationSymbol[] {
    if (this.knownMembers) return this.knownMembers;
    const { primaryConstructor: primary, enumEntries, members } = this.node;
    const nodes = [...(primary ? [primary, ...primary.parameters] : []), ...enumEntries, ...members];
    const declared = nodes.map((node) => {
      const isStatic = (node.kind === "class" || node.kind === "typeAlias") && !node.modifiers.includes("inner");
      return declare(node, { scope: isStatic ? this.staticScope : this.source.scope, owner: this, isLocal: this.isLocal });
    });
    this.knownMembers = declared.filter((member) => member !== undefined);
    return this.knownMembers;
  }

  get companion(): ClassSymbol | undefined {
    if (!this.hasNested) return undefined;
    this.knownCompanions ??= this.writtenMembers.filter(
      (member): member is ClassSymbol => member.kind === "class" && member.modifiers.includes("companion"),
    );
    return this.knownCompanions[0];
  }

  get constructors(): readonly FunctionSymbol[] {
    if (this.knownConstructors) return this.knownConstructors;
    const written = this.writtenMembers.filter(isConstructor);
    const hasDefault = written.length === 0 && !this.isInterface && !isExpected(this);
    this.knownConstructors = hasDefault ? [defaultConstructor(this)] : written;
    return this.knownConstructors;
  }

  get declaredMemberNames(): readonly string[] {
    return [...this.callables.keys()];
  }

  declaredMembers(name: string): readonly CallableSymbol[] {
    return this.callables.get(name) ?? [];
  }

  nestedClassifier(name: string): ClassifierSymbol | undefined {
    if (!this.hasNested) return undefined;
    this.knownNested ??= groupByName(this.writtenMembers.filter(isClassifier));
    return this.knownNested.get(name)?.[0];
  }

  mayDeclare(name: string): boolean {
    return this.callables.has(name) || this.nestedClassifier(name) !== undefined;
  }

  private get callables(): ReadonlyMap<string, readonly CallableSymbol[]> {
    if (this.knownCallables) return this.knownCallables;
    const primary = this.node.primaryConstructor && this.constructors[0];
    this.knownCallables = groupByName([
      ...this.writtenMembers.filter(isCallable).filter((member) => !isConstructor(member)),
      ...(this.classKind === "enum" ? enumMembers(this) : []),
      ...(primary && this.modifiers.includes("data") ? dataMembers(this, primary) : []),
    ]);
    return this.knownCallables;
  }

  private resolveSupertypes(given: Type | undefined): Type[] {
    const supertypes = this.node.supertypes.map(({ type: node }): Type => {
      const type = resolveType(node, this.headerScope);
      if (type.kind === "class") return type.nullable ? { ...type, nullable: false } : type;
      return type.kind === "unknown" ? type : errorType(node);
    });
    if (given) supertypes.push(given);
    if (gainsSupertype(this.node)) supertypes.push(unmodelled("a supertype that a compiler plugin adds"));
    if (this.classKind === "enum") supertypes.push(classType(builtinClass("kotlin/Enum"), [invariant(this.defaultType)]));
    if (this.classKind === "annotation") supertypes.push(builtinType("kotlin/Annotation"));
    // Whatever an unknown supertype is, the members of `Any` come with it.
    return supertypes.some((type) => type.kind === "class") ? supertypes : [...supertypes, anyType()];
  }

  private isOwnAncestorThrough(supertype: Type): boolean {
    const classesOf = (types: readonly Type[]): TypeClass[] =>
      types.flatMap((type) => (type.kind === "class" ? [type.classifier] : []));
    return reaches<TypeClass>(classesOf([supertype]), this, (ancestor) =>
      classesOf(ancestor instanceof KotlinClass ? ancestor.writtenSupertypes() : ancestor.supertypes),
    );
  }
}

function classId(node: ast.ClassDeclaration, { scope, owner, isLocal }: Site): string {
  if (owner) return `${owner.id}.${node.name.text}`;
  const folder = isLocal ? LOCAL_PACKAGE : scope.file.packageName.replaceAll(".", "/");
  return folder ? `${folder}/${node.name.text}` : node.name.text;
}

function isConstructor(symbol: DeclarationSymbol): symbol is FunctionSymbol {
  return symbol.kind === "function" && symbol.isConstructor;
}

export function isExpected(symbol: ClassSymbol | undefined): boolean {
  return symbol !== undefined && (symbol.modifiers.includes("expect") || isExpected(symbol.owner));
}
