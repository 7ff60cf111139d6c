/** The type model. Types are immutable and compared by structure; `attributes` and `written` never affect subtyping. */
import type { Span } from "../syntax/source.ts";

export type Variance = "invariant" | "in" | "out";

/** What the type algebra knows of a class. Classes are compared by identity. */
export interface TypeClass {
  /** `kotlin/collections/Map.Entry`: slashes in the package, dots between classes. */
  readonly id: string;
  readonly name: string;
  /** Its own; then, for an inner or local class, those of what encloses it. */
  readonly typeParameters: readonly TypeParameter[];
  readonly ownTypeParameterCount: number;
  /** Direct supertypes, each a class type or unknown, and free of cycles. Only `Any` and `Nothing` have none. */
  readonly supertypes: readonly Type[];
  readonly isInterface: boolean;
  readonly isFinal: boolean;
  readonly isAnonymous: boolean;
}

export interface TypeParameter {
  readonly kind: "typeParameter";
  readonly name: string;
  readonly variance: Variance;
  readonly isReified: boolean;
  /** Never empty (`Any?` stands for no bound), and free of cycles among bare parameters. */
  readonly bounds: readonly Type[];
  /** `@OnlyInputTypes` */
  readonly onlyInputTypes: boolean;
  /** Its declaration, where there is source. */
  readonly written: Span | undefined;
}

/** A type parameter of one call, while that call is being solved. */
export interface TypeVariable {
  readonly name: string;
  /** Absent for the variables that stand for a lambda's parameters and result. */
  readonly parameter: TypeParameter | undefined;
}

export type TypeArgument = TypeProjection | StarProjection;

export interface TypeProjection {
  readonly variance: Variance;
  readonly type: Type;
  /** Where the user wrote this argument. It travels with the type through variables, returns and capture. */
  readonly written: Span | undefined;
}

export interface StarProjection {
  readonly variance: "star";
  readonly type: undefined;
  readonly written: Span | undefined;
}

export interface TypeAttributes {
  /** On a function type: the parameter after the context ones is a receiver. */
  readonly isExtensionFunction?: boolean;
  readonly contextParameterCount?: number;
  /** On a function type: an annotation such as `@Composable` may make it a kind of its own, through a compiler plugin. */
  readonly mayBePluginFunction?: boolean;
  /** `@Exact` */
  readonly exact?: boolean;
  /** `@NoInfer` */
  readonly noInfer?: boolean;
  /** `@UnsafeVariance` */
  readonly unsafeVariance?: boolean;
  /** A Java annotation decided this type's nullability. Such an `Int` is boxed. */
  readonly enhancedNullability?: boolean;
  /** On a supertype of a Java class: it was written raw, so the members inherited from it are erased. */
  readonly isRawSupertype?: boolean;
  /** The ids of the `@DslMarker` annotations on this type. */
  readonly dslMarkers?: readonly string[];
  /** The alias that this type was written as. */
  readonly alias?: { readonly name: string; readonly declared: Span | undefined };
}

/** Function types are class types too: `Function1<A, B>`, `SuspendFunction1<A, B>`. */
export interface ClassType {
  readonly kind: "class";
  readonly classifier: TypeClass;
  /** One for each of `classifier.typeParameters`. */
  readonly args: readonly TypeArgument[];
  readonly nullable: boolean;
  readonly attributes: TypeAttributes | undefined;
}

export interface ParameterType {
  readonly kind: "parameter";
  readonly parameter: TypeParameter;
  readonly nullable: boolean;
  readonly attributes: TypeAttributes | undefined;
}

export interface VariableType {
  readonly kind: "variable";
  readonly variable: TypeVariable;
  readonly nullable: boolean;
  readonly attributes: TypeAttributes | undefined;
}

/** The one unknown type that a `*`, `out` or `in` stands for in one value. Captures are compared by identity. */
export interface Capture {
  readonly projection: TypeArgument;
  readonly parameter: TypeParameter;
  /** The type whose argument was captured. */
  readonly container: ClassType;
  /** Filled in once all arguments of `container` are captured, since bounds can be recursive. */
  readonly upperBounds: Type[];
  readonly lowerBound: Type | undefined;
  /** A capture made only to decide one subtyping question must not outlive it as a result. */
  readonly purpose: "expression" | "subtyping" | "incorporation";
}

export interface CapturedType {
  readonly kind: "captured";
  readonly capture: Capture;
  readonly nullable: boolean;
}

/** `T & Any` */
export interface DefinitelyNotNullType {
  readonly kind: "notNull";
  readonly original: ParameterType | VariableType | CapturedType;
}

export interface IntersectionType {
  readonly kind: "intersection";
  readonly parts: readonly Type[];
  /** What stands in for it where an intersection cannot be kept: the common supertype of what was intersected. */
  readonly alternative: Type | undefined;
}

/** An integer constant whose type is not decided yet. The first of `possible` is its default. */
export interface IntegerLiteralType {
  readonly kind: "integerLiteral";
  readonly value: bigint;
  readonly possible: readonly ClassType[];
  readonly nullable: boolean;
}

/** A platform type: anything from `lower` to `upper`, as in `String!`. */
export interface FlexibleType {
  readonly kind: "flexible";
  readonly lower: RigidType;
  readonly upper: RigidType;
  /** A Java raw type, whose members are erased. */
  readonly isRaw: boolean;
}

export type UnknownCause =
  /** `qualifiedName` is given where an import tells it. */
  | { readonly kind: "unresolved"; readonly name: string; readonly qualifiedName?: string; readonly at?: Span }
  | { readonly kind: "unparsed"; readonly at: Span }
  /** The code is wrong, and that is reported (or out of scope) at its own place. */
  | { readonly kind: "error"; readonly at?: Span }
  | { readonly kind: "unmodelled"; readonly what: string }
  | { readonly kind: "limit"; readonly what: string };

/** What we cannot see. It fits everything and spreads through inference. */
export interface UnknownType {
  readonly kind: "unknown";
  readonly cause: UnknownCause;
  /** For a type as declared, the type parameters in its arguments: the `T` of an unresolved `Flow<T>`. */
  readonly hiddenParameters?: readonly TypeParameter[];
}

export type RigidType =
  | ClassType
  | ParameterType
  | VariableType
  | CapturedType
  | DefinitelyNotNullType
  | IntersectionType
  | IntegerLiteralType
  | UnknownType;

export type Type = RigidType | FlexibleType;
