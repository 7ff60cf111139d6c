/** What can be wrong with a declaration or a written type, under kotlinc's names. */
import type { Member } from "../symbols/members.ts";
import type { CallableSymbol, ClassifierSymbol, ClassSymbol, TypeAliasSymbol, ValueParameter } from "../symbols/model.ts";
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import type { ClassType, Type, TypeArgument, TypeParameter, Variance } from "../types/model.ts";
import type { WrittenType } from "./written-types.ts";

interface Found {
  /** Starts on the line where kotlinc reports. */
  readonly span: Span;
  /** The finding that this one is a consequence of. */
  readonly followsFrom?: Span | undefined;
  /** What we cannot see that might make the code right. */
  readonly doubt?: "otherLibraryVersion" | "compilerPlugin" | undefined;
}

/** The part of a class's interface in which a type stands. */
export type Exposure =
  | { readonly kind: "supertype" }
  | { readonly kind: "bound"; readonly bounded: TypeParameter; readonly member: CallableSymbol | undefined }
  | { readonly kind: "parameter"; readonly member: CallableSymbol; readonly parameter: ValueParameter }
  | { readonly kind: "receiver" | "result" | "variable"; readonly member: CallableSymbol };

/** One step from a type into one of its arguments. */
export interface Nesting {
  readonly container: ClassType;
  readonly index: number;
  /** The variance of that argument, declared or projected. */
  readonly variance: Variance;
  /** The position inside the argument. */
  readonly position: Variance;
}

export interface VarianceConflict extends Found {
  readonly code: "TYPE_VARIANCE_CONFLICT_ERROR" | "TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE";
  readonly parameter: TypeParameter;
  /** The class whose member, supertype or bound this is. The parameter may belong to a class around it. */
  readonly owner: ClassSymbol;
  readonly exposure: Exposure;
  readonly type: Type;
  /** Absent where the type is inferred. */
  readonly written: Span | undefined;
  /** From `type` down to the parameter. */
  readonly path: readonly Nesting[];
  readonly position: Variance;
}

export interface ConflictingProjection extends Found {
  readonly code: "CONFLICTING_PROJECTION";
  readonly type: ClassType;
  readonly parameter: TypeParameter;
  readonly argument: ast.TypeArgumentNode;
}

export interface UpperBoundViolated extends Found, WrittenType<ast.NamedType> {
  readonly code: "UPPER_BOUND_VIOLATED" | "UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION";
  readonly alias: TypeAliasSymbol | undefined;
  /** The type that has the argument: the written one, or a part of the alias's expansion. */
  readonly container: ClassType;
  readonly parameter: TypeParameter;
  readonly argument: Type;
  readonly declaredBound: Type;
  /** With the container's arguments put in. */
  readonly bound: Type;
}

export interface WrongNumberOfTypeArguments extends Found, WrittenType<ast.NamedType> {
  readonly code: "WRONG_NUMBER_OF_TYPE_ARGUMENTS";
  readonly segment: ast.TypeSegment;
  readonly classifier: ClassifierSymbol;
  readonly parameters: readonly TypeParameter[];
  readonly given: readonly TypeArgument[];
  /** The inner class that the segment qualifies. */
  readonly inner: ClassifierSymbol | undefined;
}

export interface ListedSupertype {
  readonly entry: ast.SupertypeEntry;
  readonly type: ClassType;
}

export interface SupertypeAppearsTwice extends Found {
  readonly code: "SUPERTYPE_APPEARS_TWICE";
  readonly owner: ClassSymbol;
  readonly first: ListedSupertype;
  readonly second: ListedSupertype;
}

/** One way in which a class inherits from an ancestor. */
export interface Inheritance {
  readonly through: ListedSupertype;
  readonly ancestor: ClassType;
  readonly argument: Type;
}

export interface InconsistentTypeParameterValues extends Found {
  readonly code: "INCONSISTENT_TYPE_PARAMETER_VALUES";
  readonly owner: ClassSymbol;
  readonly parameter: TypeParameter;
  readonly first: Inheritance;
  readonly second: Inheritance;
}

/** A callable under the name that calls it: a constructor may be reached through an alias. */
export interface Overload {
  readonly symbol: CallableSymbol;
  readonly alias?: TypeAliasSymbol | undefined;
}

export interface ConflictingOverloads extends Found {
  readonly code: "CONFLICTING_OVERLOADS";
  readonly own: Overload;
  readonly other: Overload;
  /** The other is inherited, and differs only in its type parameters. */
  readonly isInherited: boolean;
}

export interface NothingToOverride extends Found {
  readonly code: "NOTHING_TO_OVERRIDE";
  readonly owner: ClassSymbol;
  readonly member: CallableSymbol;
  /** What the supertypes have under its name. */
  readonly namesakes: readonly Member[];
}

export interface TypeMismatchOnOverride extends Found {
  readonly code: "RETURN_TYPE_MISMATCH_ON_OVERRIDE" | "PROPERTY_TYPE_MISMATCH_ON_OVERRIDE" | "VAR_TYPE_MISMATCH_ON_OVERRIDE";
  readonly owner: ClassSymbol;
  readonly member: CallableSymbol;
  readonly base: Member;
  /** The type of `base` as `member` sees it. */
  readonly required: Type;
}

export interface VirtualMemberHidden extends Found {
  readonly code: "VIRTUAL_MEMBER_HIDDEN";
  readonly owner: ClassSymbol;
  readonly member: CallableSymbol;
  readonly base: Member;
}

export interface BoundOnTypeAliasParameter extends Found {
  readonly code: "BOUND_ON_TYPE_ALIAS_PARAMETER_NOT_ALLOWED";
  readonly alias: TypeAliasSymbol;
  readonly parameter: ast.TypeParameterNode;
}

export interface DataClassNotPropertyParameter extends Found {
  readonly code: "DATA_CLASS_NOT_PROPERTY_PARAMETER";
  readonly owner: ClassSymbol;
  readonly parameter: ast.Parameter;
}

export type DeclarationFinding =
  | VarianceConflict
  | ConflictingProjection
  | UpperBoundViolated
  | WrongNumberOfTypeArguments
  | SupertypeAppearsTwice
  | InconsistentTypeParameterValues
  | ConflictingOverloads
  | NothingToOverride
  | TypeMismatchOnOverride
  | VirtualMemberHidden
  | BoundOnTypeAliasParameter
  | DataClassNotPropertyParameter;
