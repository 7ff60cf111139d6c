/** What erasure and the JVM rule out, under kotlinc's names. */
import type { ClassLiteralSite, ReifiedSite, TypeParameterAsValueSite, TypeTestSite, WhenValueSite } from "../infer/sites.ts";
import type { CallableSymbol, ClassSymbol, DeclarationSymbol } from "../symbols/model.ts";
import type { TypeScope } from "../symbols/type-scope.ts";
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import type { ClassType, Type, TypeParameter } from "../types/model.ts";
import type { JvmField } from "./jvm/fields.ts";
import type { JvmMethod } from "./jvm/method.ts";

interface Found {
  /** Starts on the line where kotlinc reports. */
  readonly span: Span;
}

/** A method that wants a signature in some class. */
export interface Claim extends JvmMethod {
  /** For a bridge, the override that it calls; for an inherited method, the member that stands for it in the class. */
  readonly servedBy?: CallableSymbol | undefined;
}

interface Clash extends Found {
  /** The finding that tells the same story, and into which this one is folded. */
  readonly cause?: ClashFinding | undefined;
  /** Absent at the top level of a file. */
  readonly owner: ClassSymbol | undefined;
  /** What we cannot see that might keep the two apart. */
  readonly doubt?: { readonly kind: "commonCode" } | { readonly kind: "unknownType"; readonly name: string } | undefined;
}

export interface MethodClash extends Clash {
  readonly code: "CONFLICTING_JVM_DECLARATIONS" | "ACCIDENTAL_OVERRIDE" | "CONFLICTING_INHERITED_JVM_DECLARATIONS";
  readonly kind: "method";
  readonly own: Claim;
  readonly other: Claim;
}

export interface FieldClash extends Clash {
  readonly code: "CONFLICTING_JVM_DECLARATIONS";
  readonly kind: "field";
  readonly own: JvmField;
  readonly other: JvmField;
}

/** A final method of `Object` or `Enum`, such as `wait`, which Kotlin hides. */
export interface ObjectMethodClash extends Clash {
  readonly code: "ACCIDENTAL_OVERRIDE";
  readonly kind: "objectMethod";
  readonly declarer: "Object" | "Enum";
  readonly own: Claim;
}

export type ClashFinding = MethodClash | FieldClash | ObjectMethodClash;

/** The part of a tested type that the JVM cannot see. */
export type ErasedPart =
  | { readonly kind: "typeParameter"; readonly parameter: TypeParameter }
  /** A local class, whose type carries a type parameter of what is around it. */
  | { readonly kind: "captured"; readonly parameter: TypeParameter; readonly target: ClassType }
  | {
      readonly kind: "argument";
      readonly target: ClassType;
      readonly index: number;
      /** What the operand's type says of that argument. */
      readonly known: Type | undefined;
      /** Where `known` is only a bound of the argument. */
      readonly projection: "in" | "out" | undefined;
    };

export interface ErasedTest extends Found {
  readonly code: "CANNOT_CHECK_FOR_ERASED" | "UNCHECKED_CAST";
  readonly site: TypeTestSite;
  readonly erased: ErasedPart;
  /** The declaration that has the erased type parameter. */
  readonly declarer?: DeclarationSymbol | undefined;
}

export interface BareTypeTest extends Found {
  readonly code: "NO_TYPE_ARGUMENTS_ON_RHS";
  readonly site: TypeTestSite;
  readonly target: ClassType;
}

/** Two classes that no object is an instance of at once. */
export interface Disjoint {
  readonly left: ClassSymbol;
  readonly right: ClassSymbol;
}

export interface ImpossibleTest extends Found, Disjoint {
  readonly code: "IMPOSSIBLE_IS_CHECK_ERROR";
  readonly site: TypeTestSite;
}

export interface IncompatibleWhenValue extends Found, Disjoint {
  readonly code: "INCOMPATIBLE_TYPES";
  readonly site: WhenValueSite;
}

export interface ReifiedUse {
  readonly site: ReifiedSite;
  /** Which type argument. */
  readonly index: number;
}

export interface TypeParameterAsReified extends Found {
  readonly code: "TYPE_PARAMETER_AS_REIFIED" | "TYPE_PARAMETER_AS_REIFIED_ARRAY_ERROR";
  readonly parameter: TypeParameter;
  readonly declarer?: DeclarationSymbol | undefined;
  readonly use: ReifiedUse | ClassLiteralSite;
}

export interface UnreifiableArgument extends Found {
  readonly code: "REIFIED_TYPE_FORBIDDEN_SUBSTITUTION" | "TYPE_INTERSECTION_AS_REIFIED_ERROR";
  readonly use: ReifiedUse;
  /** The argument, or the elements of the array that it is. */
  readonly type: Type;
  /** That of the file, in which a fix spells a type. */
  readonly scope: TypeScope;
}

export interface ReifiedWithoutInline extends Found {
  readonly code: "REIFIED_TYPE_PARAMETER_NO_INLINE";
  readonly declarer: DeclarationSymbol;
  readonly node: ast.TypeParameterNode;
}

export interface BadClassLiteral extends Found {
  readonly code: "CLASS_LITERAL_LHS_NOT_A_CLASS" | "EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS";
  readonly site: ClassLiteralSite;
  readonly declarer?: DeclarationSymbol | undefined;
}

export interface TypeParameterAsValue extends Found {
  readonly code: "TYPE_PARAMETER_IS_NOT_AN_EXPRESSION" | "TYPE_PARAMETER_ON_LHS_OF_DOT";
  readonly site: TypeParameterAsValueSite;
  readonly parameter: TypeParameter;
  readonly declarer?: DeclarationSymbol | undefined;
  /** The call `T()`, or the `when (T)`, that it stands in. */
  readonly context: ast.Call | ast.When | undefined;
}

export type ErasureFinding =
  | ClashFinding
  | ErasedTest
  | BareTypeTest
  | ImpossibleTest
  | IncompatibleWhenValue
  | TypeParameterAsReified
  | UnreifiableArgument
  | ReifiedWithoutInline
  | BadClassLiteral
  | TypeParameterAsValue;
