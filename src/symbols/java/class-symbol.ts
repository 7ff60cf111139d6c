/** A Java class, from source or from a class file, as a symbol. */

import type { Modifier } from "../../syntax/ast.ts";
import { interned } from "../../syntax/interning.ts";
import { hasFlag, type JavaClass } from "../../syntax/java/model.ts";
import type { Span } from "../../syntax/source.ts";
import { anyType } from "../../types/builtins.ts";
import { classType, invariant, parameterType, unknownType, unmodelled } from "../../types/construct.ts";
import type { ClassType, Type, TypeParameter } from "../../types/model.ts";
import { generatedFunction, generatedParameter } from "../generated.ts";
import { lazy, memoized } from "../memo.ts";
import type { AnnotationUse, CallableSymbol, ClassSymbol, FunctionSymbol, Modality, Visibility } from "../model.ts";
import { modalityOf, visibilityOf } from "./declared.ts";
import { MemberTable } from "./member-table.ts";
import { nullMarkingOf } from "./qualifiers.ts";
import type { JavaResolver } from "./resolver.ts";
import { JavaScope } from "./scope.ts";
import { supertypesOf } from "./supertypes.ts";

export type { JavaResolver } from "./resolver.ts";

/** Nothing is resolved until it is asked for. `owner` is the outer class of a member class. */
export function javaClassSymbol(declaration: JavaClass, resolver: JavaResolver, owner?: ClassSymbol): ClassSymbol {
  return new JavaClassSymbol(declaration, resolver, owner);
}

/**
 * The members of a JDK class as those of the built-in class that it is mapped to, whose type parameters they then use:
 * `stream` of `java.util.Collection` for Kotlin's `Collection`.
 */
export function javaMembersFor(builtin: ClassSymbol, declaration: JavaClass, resolver: JavaResolver): MemberTable {
  const names = (declaration.typeParameters ?? []).map(({ name }) => name);
  const body = new JavaScope(
    resolver,
    builtin,
    {},
    {
      findTypeParameter: (name: string): TypeParameter | undefined => builtin.typeParameters[names.indexOf(name)],
      isNullMarked: (): boolean => false,
    },
  );
  return new MemberTable(declaration, { symbol: builtin, javaId: declaration.id, body });
}

export function isRecordComponent(symbol: FunctionSymbol): boolean {
  const components = symbol.owner instanceof JavaClassSymbol ? symbol.owner.declaration.recordComponents : undefined;
  return components?.includes(symbol.name) ?? false;
}

class JavaClassSymbol implements ClassSymbol {
  readonly kind = "class";
  readonly language = "java";
  readonly isLocal = false;
  readonly isAnonymous = false;
  readonly companion = undefined;
  readonly source = undefined;
  readonly id: string;
  readonly name: string;
  readonly packageName: string;
  readonly written: Span | undefined;
  readonly classKind: ClassSymbol["classKind"];
  readonly visibility: Visibility;
  readonly modality: Modality;
  readonly modifiers: readonly Modifier[];
  readonly isInterface: boolean;
  readonly isFinal: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly ownTypeParameterCount: number;
  readonly defaultType: ClassType;
  /** For its annotations, bounds and supertypes, which do not see its member classes. */
  private readonly header: JavaScope;
  private readonly members: MemberTable;

  constructor(
    readonly declaration: JavaClass,
    private readonly resolver: JavaResolver,
    readonly owner: ClassSymbol | undefined,
  ) {
    const { id, kind } = declaration;
    const isInner = owner !== undefined && !hasFlag(declaration, "static");
    this.id = interned(id);
    this.name = declaration.name;
    this.packageName = id.split("/").slice(0, -1).join(".");
    this.written = declaration.span;
    this.classKind = kind === "record" ? "class" : kind;
    this.visibility = visibilityOf(declaration);
    this.modality = classModalityOf(declaration);
    this.modifiers = kind === "enum" || kind === "annotation" ? [kind] : isInner ? ["inner"] : [];
    this.isInterface = kind === "interface";
    this.isFinal = this.modality === "final";
    const outer = owner instanceof JavaClassSymbol ? owner.header : this.packageScope();
    this.header = new JavaScope(resolver, owner, declaration, outer);
    this.ownTypeParameterCount = this.header.ownTypeParameters.length;
    this.typeParameters = [...this.header.ownTypeParameters, ...(isInner ? owner.typeParameters : [])];
    this.defaultType = classType(
      this,
      this.typeParameters.map((parameter) => invariant(parameterType(parameter))),
    );
    this.members = new MemberTable(declaration, {
      symbol: this,
      javaId: id,
      body: new JavaScope(resolver, this, {}, this.header),
    });
  }

  private packageScope(): Pick<JavaScope, "findTypeParameter" | "isNullMarked"> {
    const infoId = `${this.id.slice(0, this.id.lastIndexOf("/") + 1)}package-info`;
    return {
      findTypeParameter: (): undefined => undefined,
      isNullMarked: (): boolean => nullMarkingOf(this.resolver.findClass(infoId)?.annotations ?? []) ?? false,
    };
  }

  private readonly knownAnnotations = lazy(
    () => this.header.resolveAnnotations(this.declaration.annotations),
    () => [],
  );

  private readonly knownSupertypes = lazy(
    (): Type[] => supertypesOf(this, this.declaration, this.header),
    (): Type[] => [anyType(), unknownType({ kind: "error", at: this.written })],
  );

  get annotations(): readonly AnnotationUse[] {
    return this.knownAnnotations();
  }

  get supertypes(): readonly Type[] {
    return this.knownSupertypes();
  }

  get constructors(): readonly FunctionSymbol[] {
    return this.hasUnseenMembers ? [...this.members.constructors(), this.unseenConstructor()] : this.members.constructors();
  }

  /** Stands for those that the source does not show, and so takes any arguments. */
  private readonly unseenConstructor = lazy(() => {
    const unknown = unmodelled(`the constructors of ${this.name}`);
    return generatedFunction(this, {
      name: this.name,
      language: "java",
      isConstructor: true,
      typeParameters: this.typeParameters.slice(0, this.ownTypeParameterCount),
      parameters: [generatedParameter("arguments", unknown, { isVararg: true, varargArrayType: unknown })],
      returnType: this.defaultType,
    });
  });

  get declaredMemberNames(): readonly string[] {
    return this.members.names();
  }

  /** Lombok writes members that the source does not show. */
  get hasUnseenMembers(): boolean {
    return this.declaration.isIncomplete === true || this.usesLombok();
  }

  private readonly usesLombok = lazy(() => {
    if (!this.resolver.names) return false;
    const { declaration } = this;
    const annotations = [declaration, ...declaration.fields, ...declaration.methods].flatMap(
      ({ annotations = [] }) => annotations,
    );
    return this.header.resolveAnnotations(annotations).some(({ id }) => id.startsWith("lombok/"));
  });

  declaredMembers(name: string): readonly CallableSymbol[] {
    return this.members.mayHave(name) ? this.members.named(name) : [];
  }

  mayDeclare(name: string): boolean {
    const { nested, nestedNames } = this.declaration;
    return (
      this.members.mayHave(name) || nestedNames?.includes(name) === true || nested?.some((each) => each.name === name) === true
    );
  }

  readonly nestedClassifier: (name: string) => ClassSymbol | undefined = memoized((name) => {
    const { nested, nestedNames } = this.declaration;
    const found = nestedNames?.includes(name) ? this.resolver.findDeclaration?.(`${this.id}.${name}`) : undefined;
    const declaration = found ?? nested?.find((member) => member.name === name);
    return declaration && new JavaClassSymbol(declaration, this.resolver, this);
  });
}

function classModalityOf(declaration: JavaClass): Modality {
  if (declaration.kind === "enum" || declaration.kind === "annotation") return "final";
  return declaration.isSealed ? "sealed" : modalityOf(declaration);
}
