/** A local variable or a parameter. To resolution it is a property like any other. */
import type { PropertySymbol } from "../symbols/model.ts";
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import type { Type } from "../types/model.ts";
import type { PostponedLambda } from "./calls/postponed.ts";
import { Place, type Slot } from "./flow/flow.ts";
import type { Value } from "./operands.ts";

const NONE: readonly never[] = [];

export interface LocalDetails {
  readonly role: "variable" | "parameter" | "lambdaParameter" | "loopVariable" | "component" | "backingField";
  readonly node?: ast.PropertyDeclaration | ast.Parameter | undefined;
  /** Where its type is written, if it is. */
  readonly typeWritten?: Span | undefined;
  /** What it was given: its initializer, its delegate's value, the element of a loop, or a component. */
  readonly initializer?: Value | undefined;
  /** For a lambda's parameter whose type is not written, the lambda's place in its call. */
  readonly lambda?: PostponedLambda | undefined;
  readonly isVar?: boolean | undefined;
  readonly isDelegated?: boolean;
  /** The value that it starts with, where that is one that is known already. */
  readonly slot?: Slot | undefined;
}

export class LocalVariable implements PropertySymbol {
  readonly kind = "property";
  readonly language = "kotlin";
  readonly visibility = "local";
  readonly setterVisibility = "local";
  readonly modality = "final";
  readonly packageName = "";
  readonly owner = undefined;
  readonly source = undefined;
  readonly receiverType = undefined;
  readonly javaAccessors = undefined;
  readonly modifiers = NONE;
  readonly annotations = NONE;
  readonly typeParameters = NONE;
  readonly contextParameters = NONE;
  readonly isStatic = false;
  readonly isGenerated = false;
  readonly isEnumEntry = false;
  readonly hasImplicitType = false;
  readonly hasCustomGetter = false;
  readonly isVar: boolean;
  readonly isDelegated: boolean;
  readonly place: Place;
  /** The assignments to it from closures that have been created so far, and so may run at any moment. */
  readonly capturedWrites: { readonly closure: Span; readonly at: Span }[] = [];

  constructor(
    readonly name: string,
    readonly written: Span,
    readonly returnType: Type,
    readonly details: LocalDetails,
  ) {
    this.isVar = details.isVar === true;
    this.isDelegated = details.isDelegated === true;
    this.place = new Place(returnType, details.slot);
  }
}
