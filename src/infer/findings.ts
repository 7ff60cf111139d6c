/** What inference finds wrong. `kind` gives the shape of the data, and `code` is kotlinc's name for the error. */
import type { CallableSymbol } from "../symbols/model.ts";
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import type { Type, UnknownType } from "../types/model.ts";
import type { Candidate } from "./calls/candidate.ts";
import type { PostponedLambda } from "./calls/postponed.ts";
import type { Rejection } from "./calls/rejection.ts";
import type { Conflict, Fixation, Variable } from "./constraints/model.ts";
import type { ConstraintSystem } from "./constraints/system.ts";
import type { Expectation, Operand, Value } from "./operands.ts";
import type { CallRecord } from "./record.ts";

/** Something that we cannot see, and that might make the code right. */
export type Doubt =
  | { readonly kind: "unknownReceiver" | "unseenMembers" | "unseenImport"; readonly unknown: UnknownType }
  | { readonly kind: "starImport"; readonly name: string }
  | { readonly kind: "otherPlatform" | "anotherJdk" | "ungenerated" | "looseNamesake" | "fork" };

interface Found {
  readonly code: string;
  readonly span: Span;
  readonly doubt?: Doubt | undefined;
}

/** A value does not have the type that its place asks for. */
export interface UnexpectedType extends Found {
  readonly kind: "unexpectedType";
  readonly operand: Operand;
  readonly actual: Type;
  readonly expectation: Expectation;
  /** For a call with type arguments to infer: why none of their choices gives the expected type. */
  readonly conflict: Conflict | undefined;
  readonly system: ConstraintSystem | undefined;
}

/** The best candidate for a call does not fit it. */
export interface RejectedCall extends Found {
  readonly kind: "rejectedCall";
  readonly call: CallRecord;
  readonly candidate: Candidate;
  readonly rejection: Rejection;
}

/** Several candidates fit equally badly, or equally well. */
export interface UndecidedCall extends Found {
  readonly kind: "noneApplicable" | "ambiguousCall";
  readonly call: CallRecord;
  readonly candidates: readonly Candidate[];
}

/** The callee was chosen, and then a lambda's result, a reference or a fixation contradicted the rest. */
export interface LateConflict extends Found {
  readonly kind: "lateConflict";
  readonly conflict: Conflict;
  readonly system: ConstraintSystem;
}

export interface UninferredVariable extends Found {
  readonly kind: "uninferredVariable";
  readonly variable: Variable;
  /** Absent where the variable is that of an `if` or the like. */
  readonly call: CallRecord | undefined;
  readonly system: ConstraintSystem;
}

export interface UninferredParameter extends Found {
  readonly kind: "uninferredParameter";
  readonly lambda: PostponedLambda;
  readonly parameter: ast.Parameter | ast.Destructuring | "it" | "receiver";
}

/** A member is called, inside a builder, on a value whose type nothing has told yet. */
export interface OpenReceiver extends Found {
  readonly kind: "openReceiver";
  readonly receiver: Value;
  readonly variable: Variable;
}

/** `@OnlyInputTypes`: a variable has a solution, but only one that was made by joining the types in the call. */
export interface ForbiddenSolution extends Found {
  readonly kind: "notAnInputType";
  readonly call: CallRecord;
  readonly fixation: Fixation;
  /** The input types. */
  readonly types: readonly Type[];
}

export interface RecursiveType extends Found {
  readonly kind: "recursiveType";
  /** The declarations that wait on one another. The first is the one used at `span`. */
  readonly cycle: readonly CallableSymbol[];
}

export interface ProjectedTypeArgument extends Found {
  readonly kind: "projectedTypeArgument";
  readonly call: CallRecord;
  readonly node: ast.TypeArgumentNode;
}

/** A function that the language calls by convention (`getValue`, `componentN`, `inc`) returns the wrong type. */
export interface ConventionResult extends Found {
  readonly kind: "conventionResult";
  readonly result: Value;
  readonly expected: Type;
  readonly written: Span | undefined;
}

export type InferenceFinding =
  | UnexpectedType
  | RejectedCall
  | UndecidedCall
  | LateConflict
  | UninferredVariable
  | UninferredParameter
  | OpenReceiver
  | ForbiddenSolution
  | RecursiveType
  | ProjectedTypeArgument
  | ConventionResult;
