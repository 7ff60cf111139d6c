/** What typing an expression gives: a value, or something whose type still waits for its context. */
import type { CallableSymbol, ClassifierSymbol, DeclarationSymbol } from "../symbols/model.ts";
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import type { Type, TypeArgument, UnknownCause } from "../types/model.ts";
import type { Candidate } from "./calls/candidate.ts";
import type { Atom, PostponedLambda } from "./calls/postponed.ts";
import type { Variable } from "./constraints/model.ts";
import type { ConstraintSystem } from "./constraints/system.ts";
import type { Fact, Flow, Outcomes, Slot } from "./flow/flow.ts";
import type { CallRecord } from "./record.ts";
import type { Scope } from "./scope.ts";

export type Operand = Value | PendingCall | LambdaOperand | ReferenceOperand;

/** What smart casts can learn about. */
export interface Subject {
  readonly slot?: Slot | undefined;
  readonly outcomes?: Outcomes | undefined;
}

export interface Value extends Subject {
  readonly kind: "value";
  readonly span: Span;
  /** With smart casts applied. */
  readonly type: Type;
  readonly origin?: Origin | undefined;
  readonly smartCast?: { readonly from: Type; readonly facts: readonly Fact[] } | undefined;
  /** Why a check of this value proves nothing about the next read of it. */
  readonly instability?: Instability | undefined;
  /** The smart cast that the instability prevents. */
  readonly refusedCast?: { readonly type: Type; readonly facts: readonly Fact[] } | undefined;
}

/** Where a value has its type from, so that a cause can be followed to its source. */
export type Origin =
  /** A local variable or parameter. Its symbol is a `LocalVariable`. */
  | { readonly kind: "variable"; readonly symbol: CallableSymbol }
  /** A call, an operator or a property. */
  | { readonly kind: "call"; readonly call: CallRecord }
  /** An `if`, `when`, `try`, `?:` or `!!`. */
  | { readonly kind: "branches"; readonly branches: readonly Operand[] }
  /** `this`, written or implied. `written` is the receiver's type in source. */
  | {
      readonly kind: "receiver";
      readonly isImplicit: boolean;
      readonly written: Span | undefined;
      readonly lambda?: PostponedLambda | undefined;
    }
  | { readonly kind: "cast"; readonly node: ast.Cast };

export interface Instability {
  readonly kind: "mutableProperty" | "customGetter" | "openProperty" | "delegated" | "otherModule" | "capturedWrite";
  readonly symbol: CallableSymbol;
  /** For `capturedWrite`, the assignment. */
  readonly at?: Span | undefined;
}

/** A call whose callee is chosen and whose type arguments are not. The call around it may still have a say. */
export interface PendingCall {
  readonly kind: "pending";
  readonly span: Span;
  readonly scope: Scope;
  /** Absent for `if`, `when`, `try`, `?:` and `!!`, which are solved as if they were calls of a generic function. */
  readonly candidate: Candidate | undefined;
  system: ConstraintSystem;
  /** In terms of `variables`. */
  readonly type: Type;
  /** After `?.`, its type before null is added. That is what an expected type is held against. */
  readonly selectorType?: Type;
  readonly variables: readonly Variable[];
  /** The arguments that are still open themselves. */
  readonly atoms: readonly Atom[];
  readonly origin: Origin | undefined;

  /** Applies what the call does to the flow. It runs once, after the first round of completion. */
  readonly conclude: (result: Value) => Value;
  /** What `conclude` gave, for a call that is still open after it. */
  concluded?: Value;
}

/** A lambda or an anonymous function. Its body is typed once, when the types of its parameters are known. */
export interface LambdaOperand {
  readonly kind: "lambda";
  readonly span: Span;
  readonly node: ast.Lambda | ast.AnonymousFunction;
  readonly scope: Scope;
  /** What is known where it is written; for an argument, once all the arguments are evaluated. */
  flow: Flow;
  /** The name of the function that it is given to, which `return@` and `this@` can use. */
  calleeName?: string;
  /** What its body gave, once it is typed. */
  typed?: TypedLambda;
}

export interface TypedLambda {
  /** The results that are still to be held against the result type. */
  readonly results: readonly LambdaResult[];
  readonly exit: Flow;
}

/** No operand: it returns without a value. */
export interface LambdaResult {
  readonly operand: Operand | undefined;
  readonly span: Span;
  readonly isBareReturn?: boolean;
}

export interface ReferenceOperand {
  readonly kind: "reference";
  readonly span: Span;
  readonly node: ast.CallableReference;
  readonly scope: Scope;
  /** The left side: a value, a class, or both for an object. Neither for `::f`. */
  readonly bound: Value | undefined;
  readonly unbound:
    | { readonly qualifier: Qualifier | undefined; readonly type: Type; readonly written?: ast.TypeNode }
    | undefined;
}

/** A package or a class, named in front of a dot. */
export type Qualifier =
  | { readonly kind: "package"; readonly span: Span; readonly name: string }
  | {
      readonly kind: "classifier";
      readonly span: Span;
      readonly symbol: ClassifierSymbol;
      readonly typeArguments: readonly TypeArgument[] | undefined;
    };

/** A type that the place of an expression asks for. */
export interface Expectation {
  readonly type: Type;
  /** `hint` steers inference and is never an error: the target of a cast, or `Unit` at the end of a lambda. */
  readonly kind:
    | "initializer"
    | "assignment"
    | "return"
    | "lambdaResult"
    | "condition"
    | "throw"
    | "delegation"
    | "loopVariable"
    | "hint";
  /** Where a mismatch is reported, if not at the expression: the `=` of an initializer or assignment. */
  readonly reportAt?: Span | undefined;
  /** Where the type is written. */
  readonly written?: Span | undefined;
  /** The variable or function that has this type. */
  readonly declaration?: DeclarationSymbol | undefined;
  /** For a local variable, which has no symbol yet while its initializer is checked. */
  readonly name?: ast.Name | undefined;
  /** For an assignment, the target as read. */
  readonly target?: Value | undefined;
  /** For an assignment: it is a `+=`, a `++` or their like. */
  readonly isUpdate?: boolean;
  /** For a lambda's result, the call that the lambda was given to. */
  readonly call?: Candidate | undefined;
}

export function valueAt(span: Span, type: Type, origin?: Origin): Value {
  // With every field present, all values have one shape, which keeps copying them fast.
  return {
    kind: "value",
    span,
    type,
    origin,
    slot: undefined,
    outcomes: undefined,
    instability: undefined,
    smartCast: undefined,
    refusedCast: undefined,
  };
}

export function unknownAt(span: Span, cause: UnknownCause = { kind: "error", at: span }): Value {
  return valueAt(span, { kind: "unknown", cause });
}

export function subjectOf(operand: Operand): Subject {
  return operand.kind === "value" ? operand : (operand.kind === "pending" && operand.concluded) || {};
}

export function isNullLiteral(operand: Operand | undefined): boolean {
  return operand?.kind === "value" && "kind" in operand.span && operand.span.kind === "null";
}
