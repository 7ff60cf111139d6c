/** What all compiled Kotlin declarations have in common, and the simplest of them: the type alias. */
import type { AnnotationUse, ClassSymbol, TypeAliasSymbol, Visibility } from "../../symbols/model.ts";
import type { Modifier } from "../../syntax/ast.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import type { KotlinAnnotation, KotlinDeclaration, KotlinTypeAlias } from "../metadata/model.ts";
import type { CompiledScope } from "./types.ts";

/** The package or class that a declaration stands in. */
export interface Home {
  readonly packageName: string;
  readonly owner: ClassSymbol | undefined;
  readonly scope: CompiledScope;
}

export abstract class CompiledDeclaration<Data extends KotlinDeclaration> {
  readonly language = "kotlin";
  readonly written = undefined;
  readonly source = undefined;
  readonly name: string;
  readonly packageName: string;
  readonly owner: ClassSymbol | undefined;
  readonly visibility: Visibility;
  readonly modifiers: readonly Modifier[];
  readonly annotations: readonly AnnotationUse[];
  protected readonly scope: CompiledScope;

  constructor(
    protected readonly data: Data,
    home: Home,
  ) {
    this.name = data.name;
    this.packageName = home.packageName;
    this.owner = home.owner;
    this.visibility = data.visibility ?? "public";
    this.modifiers = data.modifiers ?? [];
    this.annotations = data.annotations?.map(annotationUse) ?? [];
    this.scope = home.scope.enter(data.typeParameters);
  }
}

function annotationUse(annotation: KotlinAnnotation): AnnotationUse {
  return { id: annotation.id, isResolved: true, target: annotation.target, arguments: annotation.arguments ?? {} };
}

export class CompiledTypeAlias extends CompiledDeclaration<KotlinTypeAlias> implements TypeAliasSymbol {
  readonly kind = "typeAlias";
  readonly typeParameters: readonly TypeParameter[] = this.scope.typeParameters;
  private knownExpansion: Type | undefined;

  get expansion(): Type {
    this.knownExpansion ??= this.scope.resolve(this.data.expansion);
    return this.knownExpansion;
  }
}
