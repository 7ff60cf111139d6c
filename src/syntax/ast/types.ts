/** Types as they are written. */
import type { Span } from "../source.ts";
import type { Name, Unparsed } from "./common.ts";
import type { Annotation } from "./declarations.ts";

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
