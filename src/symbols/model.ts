/**
 * Declarations: one model, whether a symbol came from Kotlin, Java or a class file.
 * Symbols are compared by identity. Whatever mentions a type is computed on first use.
 */
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import type { ClassType, Type, TypeClass, TypeParameter } from "../types/model.ts";
import type { TypeScope } from "./type-scope.ts";

/** `package` is Java's default visibility. */
export type Visibility = "public" | "protected" | "internal" | "private" | "package" | "local";
export type Modality = "final" | "open" | "abstract" | "sealed";

export interface AnnotationUse {
  /** A class id such as `kotlin/jvm/JvmName`; the name as written where it does not resolve. */
  readonly id: string;
  readonly isResolved: boolean;
  /** The use-site target: `get`, `field`, ... */
  readonly target: string | undefined;
  /** Constant arguments by parameter name. An enum entry is given as its simple name. */
  readonly arguments: Readonly<Record<string, string | number | boolean>>;
}

/** Where a symbol stands in Kotlin source. */
export interface KotlinSource<Node> {
  readonly node: Node;
  /** The scope inside the declaration: its own type parameters, and a class's nested classes, are visible. */
  readonly scope: TypeScope;
}

interface Declared {
  readonly name: string;
  /** Dotted, and empty for the root package. */
  readonly packageName: string;
  /** The class that it is a member of, or nested in. */
  readonly owner: ClassSymbol | undefined;
  readonly language: "kotlin" | "java";
  readonly visibility: Visibility;
  /** The modifiers that are not visibility or modality. A Java method is `operator` wherever its shape allows. */
  readonly modifiers: readonly ast.Modifier[];
  readonly annotations: readonly AnnotationUse[];
  /** Its name in Kotlin or Java source; absent for a library symbol. */
  readonly written: Span | undefined;
}

export interface ClassSymbol extends Declared, TypeClass {
  readonly kind: "class";
  readonly classKind: "class" | "interface" | "object" | "enum" | "annotation";
  readonly modality: Modality;
  /** Declared in a body, or inside a class that is. */
  readonly isLocal: boolean;
  /** `Box<T>`, the type of `this`. */
  readonly defaultType: ClassType;
  readonly companion: ClassSymbol | undefined;
  readonly constructors: readonly FunctionSymbol[];
  /** The direct subclasses of a compiled sealed Kotlin class, where all of them can be found. */
  readonly sealedSubclasses?: readonly ClassSymbol[];
  /** Its own callables of that name: static ones, enum entries and generated ones (`copy`, `values`) included. */
  declaredMembers(name: string): readonly CallableSymbol[];
  readonly declaredMemberNames: readonly string[];
  nestedClassifier(name: string): ClassifierSymbol | undefined;
  /** A quick test: false only where it has neither a callable nor a nested classifier of that name. */
  mayDeclare(name: string): boolean;
  /** Some of its members did not parse, or exist on a platform that we do not see. */
  readonly hasUnseenMembers: boolean;
  readonly source: KotlinSource<ast.ClassDeclaration> | undefined;
}

export interface TypeAliasSymbol extends Declared {
  readonly kind: "typeAlias";
  readonly typeParameters: readonly TypeParameter[];
  /** With all aliases expanded; unknown for a cyclic alias. */
  readonly expansion: Type;
  readonly source: KotlinSource<ast.TypeAliasDeclaration> | undefined;
}

export type ClassifierSymbol = ClassSymbol | TypeAliasSymbol;

export interface ValueParameter {
  readonly name: string;
  /** For a vararg, the type of one element. */
  readonly type: Type;
  /** As declared here. An override also inherits the defaults of what it overrides. */
  readonly hasDefault: boolean;
  readonly isVararg: boolean;
  /** For a vararg, the array that the body sees: `IntArray`, `Array<out T>`. */
  readonly varargArrayType: Type | undefined;
  readonly inlining: "noinline" | "crossinline" | undefined;
  /** Where its type is written, in Kotlin or Java source. */
  readonly typeWritten: Span | undefined;
  readonly node: ast.Parameter | undefined;
}

interface Callable extends Declared {
  readonly modality: Modality;
  /** Reached through the class's name: Java statics, enum entries, `values`, `valueOf` and `entries`. */
  readonly isStatic: boolean;
  /** The compiler makes it: `copy`, `componentN`, `values`, a default constructor. */
  readonly isGenerated: boolean;
  /** For a constructor: the own type parameters of its class, then (in Java) its own. */
  readonly typeParameters: readonly TypeParameter[];
  readonly contextParameters: readonly ValueParameter[];
  readonly receiverType: Type | undefined;
  /** Reading it infers the body where `hasImplicitType`. A constructor returns its class's default type. */
  readonly returnType: Type;
  readonly hasImplicitType: boolean;
}

/** A function or a constructor. A constructor is named as its class, which is its `owner`. */
export interface FunctionSymbol extends Callable {
  readonly kind: "function";
  readonly isConstructor: boolean;
  readonly parameters: readonly ValueParameter[];
  readonly contract: readonly ContractEffect[];
  /** The JVM name and descriptor, where a class file tells them. */
  readonly jvmSignature: JvmSignature | undefined;
  readonly source: KotlinSource<ast.FunctionDeclaration | ast.ConstructorDeclaration> | undefined;
}

/** A property, a Java field or an enum entry. */
export interface PropertySymbol extends Callable {
  readonly kind: "property";
  readonly isVar: boolean;
  readonly isEnumEntry: boolean;
  readonly hasCustomGetter: boolean;
  readonly isDelegated: boolean;
  readonly setterVisibility: Visibility;
  /** For the property that Kotlin makes of a Java getter, and its setter. */
  readonly javaAccessors: JavaAccessors | undefined;
  readonly source: KotlinSource<ast.PropertyDeclaration | ast.Parameter | ast.EnumEntry> | undefined;
}

export interface JavaAccessors {
  readonly getter: FunctionSymbol;
  readonly setter: FunctionSymbol | undefined;
  /** It has a setter's name, but its parameter is not of the getter's type, so the property is a `val`. */
  readonly mismatchedSetter?: FunctionSymbol | undefined;
}

export type CallableSymbol = FunctionSymbol | PropertySymbol;
export type DeclarationSymbol = ClassifierSymbol | CallableSymbol;

export interface JvmSignature {
  readonly name: string;
  readonly descriptor: string;
}

/** A value parameter by its index, or the receiver. */
export type ContractSubject = number | "receiver";

export type ContractCondition =
  | { readonly kind: "isTrue"; readonly subject: ContractSubject; readonly isNegated: boolean }
  | { readonly kind: "isNull"; readonly subject: ContractSubject; readonly isNegated: boolean }
  | { readonly kind: "isInstance"; readonly subject: ContractSubject; readonly isNegated: boolean; readonly type: Type }
  | { readonly kind: "and" | "or"; readonly operands: readonly ContractCondition[] };

export type ContractEffect =
  /** `returns(value) implies condition`; `any` is a bare `returns()`. */
  | {
      readonly kind: "returns";
      readonly value: "any" | "true" | "false" | "null" | "notNull";
      readonly implies: ContractCondition;
    }
  | {
      readonly kind: "callsInPlace";
      readonly subject: ContractSubject;
      readonly times: "exactlyOnce" | "atLeastOnce" | "atMostOnce" | "unknown";
    }
  /** An effect that we do not model: the call may prove more than we can tell. */
  | { readonly kind: "unmodelled" };

/** Top-level declarations by package and name. The same question always gets the same symbols. */
export interface SymbolProvider {
  findClassifier(packageName: string, name: string): ClassifierSymbol | undefined;
  findCallables(packageName: string, name: string): readonly CallableSymbol[];
  /** A quick test that most names fail in most packages. */
  mayHold(packageName: string, name: string): boolean;
  /** True also for a package that only holds other packages. */
  hasPackage(packageName: string): boolean;
}

/** Every `TypeClass` is made by this layer or the library, as a `ClassSymbol`. */
export function classOf(type: ClassType): ClassSymbol {
  return type.classifier as ClassSymbol;
}

export function findAnnotation(symbol: DeclarationSymbol, id: string): AnnotationUse | undefined {
  const { annotations } = symbol;
  return annotations.length === 0 ? undefined : annotations.find((annotation) => annotation.id === id);
}

export function isCallable(symbol: DeclarationSymbol): symbol is CallableSymbol {
  return symbol.kind === "function" || symbol.kind === "property";
}

export function isClassifier(symbol: DeclarationSymbol): symbol is ClassifierSymbol {
  return !isCallable(symbol);
}

/** The class itself, or the one that an alias stands for. */
export function expandedClassOf(symbol: ClassifierSymbol): ClassSymbol | undefined {
  if (symbol.kind === "class") return symbol;
  return symbol.expansion.kind === "class" ? classOf(symbol.expansion) : undefined;
}

export function qualifiedName(packageName: string, name: string): string {
  return packageName ? `${packageName}.${name}` : name;
}
