/** Declarations and their parts. */
import type { Span } from "../source.ts";
import type { Name, Unparsed } from "./common.ts";
import type { Argument, Expression } from "./expressions.ts";
import type { Block } from "./statements.ts";
import type { NamedType, TypeNode } from "./types.ts";

export type Declaration =
  ClassDeclaration | FunctionDeclaration | PropertyDeclaration | TypeAliasDeclaration | DestructuringDeclaration;

export type Member = Declaration | ConstructorDeclaration | Initializer | Unparsed;

export type Modifier =
  | "public"
  | "private"
  | "protected"
  | "internal"
  | "open"
  | "final"
  | "abstract"
  | "sealed"
  | "override"
  | "data"
  | "enum"
  | "annotation"
  | "inner"
  | "value"
  | "inline"
  | "fun"
  | "companion"
  | "lateinit"
  | "const"
  | "suspend"
  | "operator"
  | "infix"
  | "tailrec"
  | "external"
  | "expect"
  | "actual"
  | "vararg"
  | "noinline"
  | "crossinline"
  | "reified";

/** The span of a node with modifiers starts at the first of them, annotations included. */
export interface Modified extends Span {
  readonly modifiers: readonly Modifier[];
  readonly annotations: readonly Annotation[];
}

export interface Annotation extends Span {
  /** The use-site target: `get`, `file`, `field`, ... */
  readonly target: string | undefined;
  readonly type: NamedType;
  readonly arguments: readonly Argument[];
}

export interface TypeParameterNode extends Modified {
  readonly name: Name;
  readonly variance: "invariant" | "in" | "out";
  /** The bound after the colon, then those of the `where` clause. */
  readonly bounds: readonly TypeNode[];
}

export interface Parameter extends Modified {
  readonly kind: "parameter";
  readonly name: Name;
  /** Lambdas, setters, loops and anonymous functions may leave it out. */
  readonly type: TypeNode | undefined;
  readonly defaultValue: Expression | undefined;
  /** In a primary constructor. */
  readonly property: "val" | "var" | undefined;
}

/** `(a, b: Int)` in a declaration, a loop or a lambda. */
export interface Destructuring extends Span {
  readonly kind: "destructuring";
  readonly entries: readonly Parameter[];
  readonly type: TypeNode | undefined;
  /** `(val a, val b = name)` reads properties, not components. */
  readonly isByName: boolean;
}

/** Also an object, a companion (named `Companion` at its keyword by default), and the body of an object literal. */
export interface ClassDeclaration extends Modified {
  readonly kind: "class";
  readonly keyword: "class" | "interface" | "object";
  /** For an object literal, `<anonymous>` at the keyword. */
  readonly name: Name;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly primaryConstructor: ConstructorDeclaration | undefined;
  readonly supertypes: readonly SupertypeEntry[];
  readonly enumEntries: readonly EnumEntry[];
  readonly members: readonly Member[];
  /** The braces. */
  readonly body: Span | undefined;
}

export interface SupertypeEntry extends Span {
  readonly type: TypeNode;
  /** Present where a constructor is called. */
  readonly arguments: readonly Argument[] | undefined;
  readonly delegate: Expression | undefined;
}

export interface EnumEntry extends Modified {
  readonly kind: "enumEntry";
  readonly name: Name;
  readonly arguments: readonly Argument[];
  /** An anonymous object that lists no supertype. */
  readonly body: ClassDeclaration | undefined;
}

export interface ConstructorDeclaration extends Modified {
  readonly kind: "constructor";
  readonly parameters: readonly Parameter[];
  /** The parentheses. */
  readonly parameterList: Span;
  readonly delegation: ConstructorDelegation | undefined;
  readonly body: Block | undefined;
}

export interface ConstructorDelegation extends Span {
  readonly target: "this" | "super";
  readonly arguments: readonly Argument[];
}

export interface Initializer extends Span {
  readonly kind: "initializer";
  readonly body: Block;
}

/** Also the inside of an anonymous function, named `<anonymous>` at the keyword. */
export interface FunctionDeclaration extends Modified {
  readonly kind: "function";
  /** `fun` */
  readonly keyword: Span;
  readonly name: Name;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly contextParameters: readonly Parameter[];
  readonly receiver: TypeNode | undefined;
  readonly parameters: readonly Parameter[];
  /** The parentheses. */
  readonly parameterList: Span;
  readonly returnType: TypeNode | undefined;
  /** A block, or the expression after `=`. */
  readonly body: Block | Expression | undefined;
}

/** Also a local variable. */
export interface PropertyDeclaration extends Modified {
  readonly kind: "property";
  /** `val` or `var` */
  readonly keyword: Span;
  readonly isVar: boolean;
  readonly name: Name;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly contextParameters: readonly Parameter[];
  readonly receiver: TypeNode | undefined;
  readonly type: TypeNode | undefined;
  readonly initializer: Expression | undefined;
  readonly delegate: Expression | undefined;
  readonly getter: Accessor | undefined;
  readonly setter: Accessor | undefined;
  readonly backingField: BackingField | undefined;
}

export interface Accessor extends Modified {
  readonly kind: "accessor";
  readonly parameter: Parameter | undefined;
  readonly returnType: TypeNode | undefined;
  readonly body: Block | Expression | undefined;
}

/** `field: MutableList<T> = ...` */
export interface BackingField extends Span {
  readonly type: TypeNode | undefined;
  readonly initializer: Expression | undefined;
}

export interface DestructuringDeclaration extends Modified {
  readonly kind: "destructuringDeclaration";
  readonly isVar: boolean;
  readonly pattern: Destructuring;
  readonly initializer: Expression | undefined;
}

export interface TypeAliasDeclaration extends Modified {
  readonly kind: "typeAlias";
  readonly name: Name;
  readonly typeParameters: readonly TypeParameterNode[];
  readonly type: TypeNode;
}
