/** A type alias declared in Kotlin source. */
import type * as ast from "../../syntax/ast.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import { lazy } from "../memo.ts";
import type { KotlinSource, TypeAliasSymbol } from "../model.ts";
import { errorType, resolveType } from "../resolve-type.ts";
import { KotlinDeclaration, type Site } from "./declared.ts";
import { declareTypeParameters } from "./type-parameters.ts";

export class KotlinTypeAlias extends KotlinDeclaration<ast.TypeAliasDeclaration> implements TypeAliasSymbol {
  readonly kind = "typeAlias";
  readonly typeParameters: readonly TypeParameter[];
  readonly source: KotlinSource<ast.TypeAliasDeclaration>;
  private readonly expand: () => Type;

  constructor(node: ast.TypeAliasDeclaration, site: Site) {
    super(node, site, node.name.text, node.name);
    const { parameters, scope } = declareTypeParameters(node.typeParameters, site.scope);
    this.typeParameters = parameters;
    this.source = { node, scope };
    let isCyclic = false;
    this.expand = lazy(
      () => {
        const type = resolveType(node.type, scope);
        return isCyclic ? errorType(node.type) : type;
      },
      () => {
        isCyclic = true;
        return errorType(node.type);
      },
    );
  }

  get expansion(): Type {
    return this.expand();
  }
}
