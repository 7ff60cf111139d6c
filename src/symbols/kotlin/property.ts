/** A property, a constructor's `val` or `var`, or an enum entry, declared in Kotlin source. */
import type * as ast from "../../syntax/ast.ts";
import type { Type } from "../../types/model.ts";
import type { PropertySymbol, Visibility } from "../model.ts";
import { errorType, resolveType } from "../resolve-type.ts";
import { declareParameter, KotlinCallable } from "./callable.ts";
import { type Site, writtenVisibility } from "./declared.ts";

type PropertyNode = ast.PropertyDeclaration | ast.Parameter | ast.EnumEntry;

export class KotlinProperty extends KotlinCallable<PropertyNode> implements PropertySymbol {
  readonly kind = "property";
  readonly javaAccessors = undefined;
  readonly isVar: boolean;
  readonly isEnumEntry: boolean;
  readonly hasCustomGetter: boolean;
  readonly isDelegated: boolean;
  readonly hasImplicitType: boolean;

  constructor(node: PropertyNode, site: Site) {
    super(node, site, node.name.text, node.name);
    const full = node.kind === "property" ? node : undefined;
    this.isVar = node.kind === "parameter" ? node.property === "var" : full?.isVar === true;
    this.isEnumEntry = node.kind === "enumEntry";
    this.hasCustomGetter = full?.getter?.body !== undefined;
    this.isDelegated = full?.delegate !== undefined;
    this.hasImplicitType = full !== undefined && !writtenTypeOf(full) && hasValueToInferFrom(full);
  }

  get setterVisibility(): Visibility {
    const setter = this.node.kind === "property" ? this.node.setter : undefined;
    return (setter && writtenVisibility(setter)) ?? this.visibility;
  }

  protected asSymbol(): PropertySymbol {
    return this;
  }

  protected declaredType(): Type {
    const { node, scope } = this.source;
    if (node.kind === "enumEntry") return this.owner?.defaultType ?? errorType(node);
    if (node.kind === "parameter") {
      const parameter = declareParameter(node, scope);
      return parameter.varargArrayType ?? parameter.type;
    }
    const written = writtenTypeOf(node);
    return written ? resolveType(written, scope) : errorType(node);
  }

  protected hasBody(): boolean {
    return this.hasCustomGetter || this.isDelegated;
  }
}

function writtenTypeOf(node: ast.PropertyDeclaration): ast.TypeNode | undefined {
  return node.type ?? node.getter?.returnType;
}

function hasValueToInferFrom({ initializer, delegate, getter, backingField }: ast.PropertyDeclaration): boolean {
  return Boolean(initializer ?? delegate ?? backingField?.initializer ?? (getter?.body && getter.body.kind !== "block"));
}
