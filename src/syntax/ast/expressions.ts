/** Expressions. Parentheses, labels and annotations leave no node: a label is kept on the lambda or loop that it names. */
import type { Span } from "../source.ts";
import type { Name, Unparsed } from "./common.ts";
import type { ClassDeclaration, Destructuring, FunctionDeclaration, Parameter, PropertyDeclaration } from "./declarations.ts";
import type { Block } from "./statements.ts";
import type { TypeArgumentList, TypeNode } from "./types.ts";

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
