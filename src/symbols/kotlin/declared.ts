/** What every symbol from Kotlin source has: a name, a place, modifiers and annotations. */
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { resolveAnnotation } from "../annotations.ts";
import type { AnnotationUse, ClassSymbol, Modality, Visibility } from "../model.ts";
import type { TypeScope } from "../type-scope.ts";

/** Where a declaration stands. */
export interface Site {
  /** The scope around it. */
  readonly scope: TypeScope;
  readonly owner: ClassSymbol | undefined;
  /** In a body, or in a class that is. */
  readonly isLocal: boolean;
}

const NONE: readonly never[] = [];
const VISIBILITIES = ["public", "protected", "internal", "private"] as const;
const MODALITIES = ["final", "open", "abstract", "sealed"] as const;
const REPORTED_APART: ReadonlySet<ast.Modifier> = new Set([...VISIBILITIES, ...MODALITIES]);

export function writtenVisibility(node: ast.Modified): Visibility | undefined {
  return node.modifiers.length === 0 ? undefined : VISIBILITIES.find((visibility) => node.modifiers.includes(visibility));
}

export function writtenModality(node: ast.Modified): Modality | undefined {
  return node.modifiers.length === 0 ? undefined : MODALITIES.find((modality) => node.modifiers.includes(modality));
}

export function groupByName<Named extends { readonly name: string }>(symbols: readonly Named[]): Map<string, Named[]> {
  const groups = new Map<string, Named[]>();
  for (const symbol of symbols) {
    const group = groups.get(symbol.name);
    if (group) group.push(symbol);
    else groups.set(symbol.name, [symbol]);
  }
  return groups;
}

export abstract class KotlinDeclaration<Node extends ast.Modified> {
  readonly language = "kotlin";
  readonly packageName: string;
  readonly owner: ClassSymbol | undefined;
  protected readonly writtenModifiers: readonly ast.Modifier[];
  private readonly writtenVisibility: Visibility | undefined;
  private knownAnnotations: readonly AnnotationUse[] | undefined;

  constructor(
    protected readonly node: Node,
    protected readonly site: Site,
    readonly name: string,
    readonly written: Span,
  ) {
    this.packageName = site.scope.file.packageName;
    this.owner = site.owner;
    this.writtenVisibility = writtenVisibility(node);
    this.writtenModifiers =
      node.modifiers.length === 0 ? NONE : node.modifiers.filter((modifier) => !REPORTED_APART.has(modifier));
  }

  get modifiers(): readonly ast.Modifier[] {
    return this.writtenModifiers;
  }

  get visibility(): Visibility {
    return this.site.isLocal && !this.owner ? "local" : (this.writtenVisibility ?? this.defaultVisibility());
  }

  get annotations(): readonly AnnotationUse[] {
    if (this.node.annotations.length === 0) return NONE;
    this.knownAnnotations ??= this.node.annotations.map((annotation) => resolveAnnotation(annotation, this.site.scope));
    return this.knownAnnotations;
  }

  protected defaultVisibility(): Visibility {
    return "public";
  }
}
