/** Type parameters declared in Kotlin source. */
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { nullableAnyType } from "../../types/builtins.ts";
import type { Type, TypeParameter, Variance } from "../../types/model.ts";
import { lazy, reaches } from "../memo.ts";
import { errorType, resolveType } from "../resolve-type.ts";
import type { TypeScope } from "../type-scope.ts";

export interface DeclaredTypeParameters {
  readonly parameters: readonly TypeParameter[];
  /** The outer scope with the parameters added. */
  readonly scope: TypeScope;
}

const NONE: readonly never[] = [];

export function declareTypeParameters(nodes: readonly ast.TypeParameterNode[], outer: TypeScope): DeclaredTypeParameters {
  if (nodes.length === 0) return { parameters: NONE, scope: outer };
  const parameters = nodes.map((node) => new KotlinTypeParameter(node, () => scope));
  const scope: TypeScope = outer.withTypeParameters(parameters);
  return { parameters, scope };
}

class KotlinTypeParameter implements TypeParameter {
  readonly kind = "typeParameter";
  readonly name: string;
  readonly variance: Variance;
  readonly isReified: boolean;
  readonly onlyInputTypes: boolean;
  readonly written: Span;
  private readonly writtenBounds: () => readonly Type[];
  private readonly acyclicBounds: () => readonly Type[];

  constructor(node: ast.TypeParameterNode, scope: () => TypeScope) {
    this.name = node.name.text;
    this.variance = node.variance;
    this.isReified = node.modifiers.includes("reified");
    this.onlyInputTypes = node.annotations.some(({ type }) => type.segments.at(-1)?.name.text === "OnlyInputTypes");
    this.written = node;
    const unbounded = (): Type[] => [nullableAnyType()];
    this.writtenBounds = lazy(() => node.bounds.map((bound) => resolveType(bound, scope())), unbounded);
    this.acyclicBounds = lazy(
      () =>
        node.bounds.length === 0
          ? unbounded()
          : this.writtenBounds().map((bound) => (this.isCyclic(bound) ? errorType(node) : bound)),
      unbounded,
    );
  }

  get bounds(): readonly Type[] {
    return this.acyclicBounds();
  }

  private isCyclic(bound: Type): boolean {
    return reaches<TypeParameter>(bareParameters([bound]), this, (parameter) =>
      parameter instanceof KotlinTypeParameter ? bareParameters(parameter.writtenBounds()) : [],
    );
  }
}

function bareParameters(types: readonly Type[]): TypeParameter[] {
  return types.flatMap((type) => {
    const bare = type.kind === "notNull" ? type.original : type;
    return bare.kind === "parameter" ? [bare.parameter] : [];
  });
}
