/** The properties of a Java class: its fields, and the accessors that override a Kotlin property. */
import { hasFlag, type JavaDeclaration, type JavaField } from "../../syntax/java/model.ts";
import type { Type } from "../../types/model.ts";
import { substitute } from "../../types/substitution.ts";
import { lazy } from "../memo.ts";
import type { PropertySymbol } from "../model.ts";
import { type JavaOwner, memberBasics, visibilityOf } from "./declared.ts";
import type { Inherited } from "./hierarchy.ts";
import type { MethodView } from "./methods.ts";
import { kotlinTypeOf } from "./types.ts";

export function javaProperty(
  declaration: JavaDeclaration,
  owner: JavaOwner,
  computeType: () => Type,
  traits: Partial<Omit<PropertySymbol, "returnType">> = {},
): PropertySymbol {
  const returnType = lazy(computeType);
  return {
    ...memberBasics(declaration, owner),
    kind: "property",
    isVar: false,
    isEnumEntry: false,
    hasCustomGetter: false,
    isDelegated: false,
    setterVisibility: visibilityOf(declaration),
    javaAccessors: undefined,
    source: undefined,
    ...traits,
    get returnType(): Type {
      return returnType();
    },
  };
}

export function fieldProperty(field: JavaField, owner: JavaOwner): PropertySymbol {
  if (field.isEnumEntry)
    return javaProperty(field, owner, () => owner.symbol.defaultType, { isEnumEntry: true, modality: "final" });
  const isConstant = field.isConstant === true && hasFlag(field, "static");
  const enhancement = { annotations: field.annotations, implied: isConstant ? "plain" : undefined } as const;
  return javaProperty(field, owner, () => kotlinTypeOf(field.type, owner.body, enhancement), {
    isVar: !hasFlag(field, "final"),
    modality: "final",
    modifiers: isConstant ? ["const"] : [],
  });
}

export function overridingProperty(
  name: string,
  accessors: { readonly getter: MethodView; readonly setter: MethodView | undefined },
  overridden: readonly Inherited<PropertySymbol>[],
  owner: JavaOwner,
): PropertySymbol {
  const { method } = accessors.getter;
  const computeType = (): Type =>
    kotlinTypeOf(method.returnType, owner.body.within(method), {
      annotations: method.annotations,
      overridden: overridden.map(({ symbol, substitution }) => substitute(symbol.returnType, substitution)),
      isResult: true,
    });
  return javaProperty(method, owner, computeType, {
    name,
    modifiers: ["override"],
    isVar: accessors.setter !== undefined,
    hasCustomGetter: true,
    javaAccessors: { getter: accessors.getter.symbol(), setter: accessors.setter?.symbol() },
  });
}
