/** A call as resolution sees it, whatever its syntax. */
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import type { Type } from "../../types/model.ts";
import type { Operand, Qualifier, Value } from "../operands.ts";
import type { Scope } from "../scope.ts";

export interface CallArgument {
  readonly operand: Operand;
  /** As written; absent for the operand of an operator. */
  readonly node?: ast.Argument | undefined;
  /** The value in `a[i] = value`, which goes to the last parameter of `set`. */
  readonly isAssignedValue?: boolean;
}

/** `super`, which stands for `this` as each of some supertypes. */
export interface SuperReceiver {
  readonly kind: "super";
  readonly span: Span;
  readonly self: Value;
  readonly supertypes: readonly Type[];
}

/**
 * `operator` is any call that the language makes by convention, and `invoke` the one that it makes on a value.
 * `delegation` is a constructor called by another, by a class header or by an enum entry.
 */
export type CallForm = "function" | "infix" | "operator" | "invoke" | "delegation" | "variable" | "reference";

export interface CallSite {
  readonly form: CallForm;
  readonly name: string;
  /** The name, or the operator that stands for it. */
  readonly nameSpan: Span;
  readonly span: Span;
  readonly scope: Scope;
  readonly receiver: Value | Qualifier | SuperReceiver | undefined;
  readonly arguments: readonly CallArgument[];
  readonly typeArguments?: ast.TypeArgumentList | undefined;
  /** A variable on the left of an assignment. */
  readonly isAssigned?: boolean;
  /** The syntax that it came from. */
  readonly node?: ast.Node | undefined;
}

export function receiverValueOf({ receiver }: CallSite): Value | undefined {
  return receiver?.kind === "value" ? receiver : undefined;
}
