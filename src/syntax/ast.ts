/** The Kotlin syntax tree. It holds no semantic data, and every node is a `Span` of the text as the user wrote it. */
import type { Span } from "./source.ts";

/** An identifier; `text` has no backticks. */
export interface Name extends Span {
  readonly text: string;
}

/** A declaration, statement or type that did not parse. */
export interface Unparsed extends Span {
  readonly kind: "unparsed";
  readonly reason: string;
  /** Bad syntax, a limit of the parser, or a defect in it. */
  readonly cause: "unparsed" | "limit" | "fault";
  /** The names that it may declare, which therefore resolve to something unknown. */
  readonly declaredNames: readonly string[];
}

// Files

export interface KotlinFile extends Span {
  /** Dotted, and empty for the root package. */
  readonly packageName: string;
  readonly annotations: readonly Annotation[];
  readonly imports: readonly Import[];
  /** Only a script has statements that are not declarations. */
  readonly statements: readonly Statement[];
  /** Every `Unparsed` node of the file, at any depth. */
  readonly unparsed: readonly Unparsed[];
  /** Every annotation of the file with the span of what it annotates, for `@Suppress`. */
  readonly annotatedSpans: readonly { readonly annotation: Annotation; readonly target: Span }[];
}

export interface Import extends Span {
  readonly path: readonly string[];
  readonly isStar: boolean;
  readonly alias: string | undefined;
}

// Types

export type TypeNode = NamedType | FunctionType | NotNullType | Unparsed;

export interface NamedType extends Span {
  readonly kind: "namedType";
  readonly segments: readonly TypeSegment[];
  readonly nullable: boolean;
  readonly annotations: readonly Annotation[];
}

export interface TypeSegment {
  readonly name: Name;
  readonly typeArguments: TypeArgumentList | undefined;
}

/** Spans the angle brackets. */
export interface TypeArgumentList extends Span {
  readonly items: readonly TypeArgumentNode[];
}

export interface TypeArgumentNode extends Span {
  /** `placeholder` is `_`. It and `star` have no type. */
  readonly projection: "invariant" | "in" | "out" | "star" | "placeholder";
  readonly type: TypeNode | undefined;
}

export interface FunctionType extends Span {
  readonly kind: "functionType";
  readonly isSuspend: boolean;
  readonly contextTypes: readonly TypeNode[];
  readonly receiver: TypeNode | undefined;
  readonly parameters: readonly { readonly name: Name | undefined; readonly type: TypeNode }[];
  readonly result: TypeNode;
  readonly nullable: boolean;
  readonly annotations: readonly Annotation[];
}

/** `T & Any` */
export interface NotNullType extends Span {
  readonly kind: "notNullType";
  readonly left: TypeNode;
  readonly right: TypeNode;
}

// Declarations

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

// Statements

export type Statement = Declaration | Expression | Assignment | ForLoop | WhileLoop;

/** The body of a branch or loop that has no braces is a block too, of one statement or none. */
export interface Block extends Span {
  readonly kind: "block";
  readonly statements: readonly Statement[];
}

export interface Assignment extends Span {
  readonly kind: "assignment";
  readonly operator: "=" | "+=" | "-=" | "*=" | "/=" | "%=";
  readonly operatorSpan: Span;
  readonly target: Expression;
  readonly value: Expression;
}

export interface ForLoop extends Span {
  readonly kind: "for";
  readonly label: string | undefined;
  readonly variable: Parameter | Destructuring;
  readonly iterable: Expression;
  readonly body: Block;
}

export interface WhileLoop extends Span {
  readonly kind: "while";
  readonly label: string | undefined;
  readonly isDoWhile: boolean;
  readonly condition: Expression;
  readonly body: Block;
}

// Expressions. Parentheses, labels and annotations leave no node: a label is kept on the lambda or loop that it names.

export type Expression =
  | IntegerLiteral
  | RealLiteral
  | BooleanLiteral
  | CharLiteral
  | NullLiteral
  | StringLiteral
  | CollectionLiteral
  | Access
  | Call
  | Index
  | This
  | Super
  | CallableReference
  | ClassLiteral
  | Unary
  | Increment
  | NotNullAssertion
  | Binary
  | TypeCheck
  | Cast
  | If
  | When
  | Try
  | Return
  | Throw
  | LoopJump
  | Lambda
  | AnonymousFunction
  | ObjectLiteral
  | Unparsed;

export interface IntegerLiteral extends Span {
  readonly kind: "integer";
  readonly value: bigint;
  readonly isLong: boolean;
  readonly isUnsigned: boolean;
}

export interface RealLiteral extends Span {
  readonly kind: "real";
  readonly isFloat: boolean;
}

export interface BooleanLiteral extends Span {
  readonly kind: "boolean";
  readonly value: boolean;
}

export interface CharLiteral extends Span {
  readonly kind: "char";
}

export interface NullLiteral extends Span {
  readonly kind: "null";
}

export interface StringLiteral extends Span {
  readonly kind: "string";
  readonly interpolations: readonly Expression[];
  /** With escapes decoded; only where nothing is interpolated. */
  readonly value: string | undefined;
}

export interface CollectionLiteral extends Span {
  readonly kind: "collection";
  readonly elements: readonly Expression[];
}

/** `name`, `receiver.name` or `receiver?.name` */
export interface Access extends Span {
  readonly kind: "access";
  readonly receiver: Expression | undefined;
  readonly isSafe: boolean;
  /** The `.` or `?.` */
  readonly dot: Span | undefined;
  readonly name: Name;
  /** Only where no call follows, as in `List<Int>::size`. */
  readonly typeArguments: TypeArgumentList | undefined;
}

/** `a.f(x)` and the infix `a f x` both have the access `a.f` as callee. */
export interface Call extends Span {
  readonly kind: "call";
  readonly callee: Expression;
  /** `(a.f)(x)` invokes a value and never calls a function named `f`. */
  readonly isCalleeParenthesized: boolean;
  readonly typeArguments: TypeArgumentList | undefined;
  /** Trailing lambdas come last. */
  readonly arguments: readonly Argument[];
  /** The parentheses. */
  readonly argumentList: Span | undefined;
  readonly isInfix: boolean;
}

export interface Argument extends Span {
  readonly name: Name | undefined;
  readonly isSpread: boolean;
  readonly isTrailing: boolean;
  readonly value: Expression;
}

export interface Index extends Span {
  readonly kind: "index";
  readonly receiver: Expression;
  readonly indices: readonly Expression[];
}

export interface This extends Span {
  readonly kind: "this";
  readonly label: string | undefined;
}

export interface Super extends Span {
  readonly kind: "super";
  readonly label: string | undefined;
  readonly type: TypeNode | undefined;
}

export interface CallableReference extends Span {
  readonly kind: "reference";
  /** A type is written here as the accesses that spell it. */
  readonly receiver: Expression | undefined;
  /** `String?::plus` */
  readonly isReceiverNullable: boolean;
  readonly name: Name;
}

export interface ClassLiteral extends Span {
  readonly kind: "classLiteral";
  readonly receiver: Expression | undefined;
  readonly isReceiverNullable: boolean;
}

export interface Unary extends Span {
  readonly kind: "unary";
  readonly operator: "+" | "-" | "!";
  readonly operatorSpan: Span;
  readonly operand: Expression;
}

export interface Increment extends Span {
  readonly kind: "increment";
  readonly operator: "++" | "--";
  readonly operatorSpan: Span;
  readonly isPrefix: boolean;
  readonly operand: Expression;
}

export interface NotNullAssertion extends Span {
  readonly kind: "notNull";
  readonly operand: Expression;
}

export type BinaryOperator =
  | "*"
  | "/"
  | "%"
  | "+"
  | "-"
  | ".."
  | "..<"
  | "?:"
  | "in"
  | "!in"
  | "<"
  | ">"
  | "<="
  | ">="
  | "=="
  | "!="
  | "==="
  | "!=="
  | "&&"
  | "||";

export interface Binary extends Span {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly operatorSpan: Span;
  readonly left: Expression;
  readonly right: Expression;
}

export interface TypeCheck extends Span {
  readonly kind: "is";
  readonly operand: Expression;
  readonly isNegated: boolean;
  readonly type: TypeNode;
}

export interface Cast extends Span {
  readonly kind: "as";
  readonly operand: Expression;
  readonly operatorSpan: Span;
  readonly isSafe: boolean;
  readonly type: TypeNode;
}

export interface If extends Span {
  readonly kind: "if";
  readonly condition: Expression;
  readonly thenBranch: Block;
  readonly elseBranch: Block | undefined;
}

export interface When extends Span {
  readonly kind: "when";
  readonly subject: Expression | PropertyDeclaration | undefined;
  readonly entries: readonly WhenEntry[];
}

export interface WhenEntry extends Span {
  /** Empty for `else`. */
  readonly conditions: readonly WhenCondition[];
  readonly guard: Expression | undefined;
  readonly body: Block;
}

export type WhenCondition = Span &
  (
    | { readonly kind: "valueCondition"; readonly value: Expression }
    | { readonly kind: "inCondition"; readonly isNegated: boolean; readonly value: Expression }
    | { readonly kind: "isCondition"; readonly isNegated: boolean; readonly type: TypeNode }
  );

export interface Try extends Span {
  readonly kind: "try";
  readonly body: Block;
  readonly catches: readonly { readonly parameter: Parameter; readonly body: Block }[];
  readonly finallyBlock: Block | undefined;
}

export interface Return extends Span {
  readonly kind: "return";
  readonly label: string | undefined;
  readonly value: Expression | undefined;
}

export interface Throw extends Span {
  readonly kind: "throw";
  readonly value: Expression;
}

export interface LoopJump extends Span {
  readonly kind: "break" | "continue";
  readonly label: string | undefined;
}

export interface Lambda extends Span {
  readonly kind: "lambda";
  readonly label: string | undefined;
  /** Absent where no `->` is written, so that `it` may be in scope. */
  readonly parameters: readonly (Parameter | Destructuring)[] | undefined;
  readonly body: Block;
}

export interface AnonymousFunction extends Span {
  readonly kind: "anonymousFunction";
  readonly label: string | undefined;
  readonly declaration: FunctionDeclaration;
}

export interface ObjectLiteral extends Span {
  readonly kind: "object";
  readonly declaration: ClassDeclaration;
}

export type Node = Statement | Member | Block | Accessor | EnumEntry | Parameter | Destructuring;
