/** What typing the bodies of a file records for the checks that follow it. */
import type { CallableSymbol, DeclarationSymbol } from "../symbols/model.ts";
import type { TypeScope } from "../symbols/type-scope.ts";
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import type { Type } from "../types/model.ts";

/** An `is`, an `as`, or an `is` condition of `when`. */
export interface TypeTestSite {
  readonly node: ast.TypeCheck | ast.Cast | (ast.WhenCondition & { readonly kind: "isCondition" });
  readonly operand: Span;
  /** With smart casts applied. */
  readonly operandType: Type;
  /** Without them. */
  readonly declaredOperandType: Type;
  /** Where the class is written bare (`is List`), with the arguments that follow from the operand. */
  readonly targetType: Type;
  /** `uninferable`: written bare, and its arguments do not follow from the operand. They are `*` in `targetType`. */
  readonly bareness: "written" | "inferred" | "uninferable";
}

/** A value condition of `when`, compared with the subject. */
export interface WhenValueSite {
  readonly value: ast.Expression;
  readonly valueType: Type;
  readonly subject: Span;
  readonly subjectType: Type;
}

export interface ClassLiteralSite {
  readonly node: ast.ClassLiteral;
  /** Whether the left side names a type or is a value. */
  readonly operandKind: "type" | "value";
  /** Arguments that are not written are `*`. */
  readonly operandType: Type;
}

/** A type parameter's name where a value is needed. */
export interface TypeParameterAsValueSite {
  readonly name: ast.Name;
  readonly type: Type;
  /** The member in `T.member`. */
  readonly selector: ast.Name | undefined;
}

/** A call, property access or reference that resolved to a callable with a reified type parameter. */
export interface ReifiedSite {
  readonly name: Span;
  readonly callee: CallableSymbol;
  /** One for each type parameter of `callee`. */
  readonly typeArguments: readonly Type[];
  readonly writtenTypeArguments: ast.TypeArgumentList | undefined;
}

/** A type written in a body, outside the signature of a local function or class. */
export interface WrittenTypeSite {
  readonly node: ast.TypeNode;
  readonly scope: TypeScope;
  /** After `is` and `as`, a generic class may stand without arguments. */
  readonly mayBeBare: boolean;
}

export class Sites {
  readonly typeTests: TypeTestSite[] = [];
  readonly whenValues: WhenValueSite[] = [];
  readonly classLiterals: ClassLiteralSite[] = [];
  readonly typeParametersAsValues: TypeParameterAsValueSite[] = [];
  readonly reified: ReifiedSite[] = [];
  readonly writtenTypes: WrittenTypeSite[] = [];
  /** Local functions, local classes, object literals and the bodies of enum entries; not their members. */
  readonly localDeclarations: DeclarationSymbol[] = [];
}
