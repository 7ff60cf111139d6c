/** A function or a constructor declared in Kotlin source. */
import type * as ast from "../../syntax/ast.ts";
import { unitType } from "../../types/builtins.ts";
import type { Type } from "../../types/model.ts";
import { expectedFunctionsOf } from "../expect-actual.ts";
import type { ClassSymbol, ContractEffect, FunctionSymbol, ValueParameter, Visibility } from "../model.ts";
import { resolveType } from "../resolve-type.ts";
import { declareParameter, KotlinCallable } from "./callable.ts";
import { readContract } from "./contracts.ts";
import type { Site } from "./declared.ts";

type FunctionNode = ast.FunctionDeclaration | ast.ConstructorDeclaration;

const INHERITED_MODIFIERS: readonly ast.Modifier[] = ["operator", "infix"];

export function constructorVisibility(owner: ClassSymbol): Visibility {
  if (owner.classKind === "enum" || owner.classKind === "object") return "private";
  return owner.modality === "sealed" ? "protected" : "public";
}

export class KotlinFunction extends KotlinCallable<FunctionNode> implements FunctionSymbol {
  readonly kind = "function";
  readonly jvmSignature = undefined;
  readonly isConstructor: boolean;
  readonly hasImplicitType: boolean;
  private knownParameters: readonly ValueParameter[] | undefined;
  private knownContract: readonly ContractEffect[] | undefined;
  private knownModifiers: readonly ast.Modifier[] | undefined;

  constructor(node: FunctionNode, site: Site) {
    const name = node.kind === "function" ? node.name.text : (site.owner?.name ?? "");
    super(node, site, name, node.kind === "function" ? node.name : node.parameterList);
    this.isConstructor = node.kind === "constructor";
    this.hasImplicitType = node.kind === "function" && !node.returnType && node.body !== undefined && node.body.kind !== "block";
  }

  get parameters(): readonly ValueParameter[] {
    this.knownParameters ??= this.node.parameters.map((node, i) =>
      declareParameter(node, this.source.scope, this.hasDefaultAt(i)),
    );
    return this.knownParameters;
  }

  get contract(): readonly ContractEffect[] {
    this.knownContract ??= this.node.kind === "function" ? readContract(this.node, this.source.scope) : [];
    return this.knownContract;
  }

  override get modifiers(): readonly ast.Modifier[] {
    if (this.knownModifiers) return this.knownModifiers;
    const written = this.writtenModifiers;
    // Matching overrides asks for the modifiers in turn, and needs only the written ones.
    this.knownModifiers = written;
    if (this.bases.length === 0) return written;
    const inherited = INHERITED_MODIFIERS.filter((modifier) => this.bases.some((base) => base.modifiers.includes(modifier)));
    this.knownModifiers = [...new Set([...written, ...inherited])];
    return this.knownModifiers;
  }

  protected override defaultVisibility(): Visibility {
    return this.isConstructor && this.owner ? constructorVisibility(this.owner) : super.defaultVisibility();
  }

  protected asSymbol(): FunctionSymbol {
    return this;
  }

  protected declaredType(): Type {
    const { node, owner } = this;
    if (node.kind === "constructor") return owner?.defaultType ?? unitType();
    return node.returnType ? resolveType(node.returnType, this.source.scope) : unitType();
  }

  protected hasBody(): boolean {
    return this.node.body !== undefined;
  }

  /** The defaults of an `actual` function are written on its `expect`. Where that is out of sight, any may be there. */
  private hasDefaultAt(index: number): boolean {
    if (this.node.parameters[index]?.defaultValue) return true;
    if (!this.node.modifiers.includes("actual")) return false;
    const expected = expectedFunctionsOf(this, this.source.scope.file);
    return expected.length === 0 || expected.some((symbol) => symbol.source?.node.parameters[index]?.defaultValue);
  }
}
