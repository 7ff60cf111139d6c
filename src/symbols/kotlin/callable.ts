/** What functions, constructors and properties from Kotlin source share. */
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import { overriddenBy } from "../members.ts";
import type { CallableSymbol, KotlinSource, Modality, ValueParameter, Visibility } from "../model.ts";
import { errorType, resolveType, varargArrayType } from "../resolve-type.ts";
import type { TypeScope } from "../type-scope.ts";
import { KotlinDeclaration, type Site, writtenModality } from "./declared.ts";
import { declareTypeParameters } from "./type-parameters.ts";

type CallableNode =
  ast.FunctionDeclaration | ast.ConstructorDeclaration | ast.PropertyDeclaration | ast.Parameter | ast.EnumEntry;

const WIDEST_FIRST: readonly Visibility[] = ["public", "protected", "internal", "package"];

export function declareParameter(
  node: ast.Parameter,
  scope: TypeScope,
  hasDefault = node.defaultValue !== undefined,
): ValueParameter {
  const type = node.type ? resolveType(node.type, scope) : errorType(node);
  const isVararg = node.modifiers.includes("vararg");
  return {
    name: node.name.text,
    type,
    hasDefault,
    isVararg,
    varargArrayType: isVararg ? varargArrayType(type) : undefined,
    inlining: node.modifiers.find((modifier) => modifier === "noinline" || modifier === "crossinline"),
    typeWritten: node.type,
    node,
  };
}

export abstract class KotlinCallable<Node extends CallableNode> extends KotlinDeclaration<Node> {
  readonly isGenerated = false;
  readonly isStatic: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly source: KotlinSource<Node>;
  abstract readonly hasImplicitType: boolean;
  private readonly writtenReceiver: ast.TypeNode | undefined;
  private knownReceiver: Type | undefined;
  private knownReturnType: Type | undefined;
  private knownContext: readonly ValueParameter[] | undefined;
  private knownBases: readonly CallableSymbol[] | undefined;

  constructor(node: Node, site: Site, name: string, written: Span) {
    super(node, site, name, written);
    const { parameters, scope } = declareTypeParameters("typeParameters" in node ? node.typeParameters : [], site.scope);
    const { owner } = site;
    this.typeParameters =
      node.kind === "constructor" && owner ? owner.typeParameters.slice(0, owner.ownTypeParameterCount) : parameters;
    this.isStatic = node.kind === "enumEntry";
    this.writtenReceiver = "receiver" in node ? node.receiver : undefined;
    this.source = { node, scope };
  }

  get contextParameters(): readonly ValueParameter[] {
    const node: CallableNode = this.node;
    this.knownContext ??=
      "contextParameters" in node ? node.contextParameters.map((one) => declareParameter(one, this.source.scope)) : [];
    return this.knownContext;
  }

  get receiverType(): Type | undefined {
    if (this.writtenReceiver) this.knownReceiver ??= resolveType(this.writtenReceiver, this.source.scope);
    return this.knownReceiver;
  }

  get returnType(): Type {
    if (this.hasImplicitType) return this.source.scope.file.program.inferImplicitType(this.asSymbol());
    this.knownReturnType ??= this.declaredType();
    return this.knownReturnType;
  }

  get modality(): Modality {
    const { owner, node } = this;
    if (!owner || node.kind === "constructor") return "final";
    const written = writtenModality(node);
    if (written) return written;
    if (owner.isInterface) {
      if (node.modifiers.includes("private")) return "final";
      return this.hasBody() ? "open" : "abstract";
    }
    // The bodies of its entries extend an enum class.
    const hasSubclasses = owner.modality !== "final" || owner.classKind === "enum";
    return hasSubclasses && node.modifiers.includes("override") ? "open" : "final";
  }

  /** What it directly overrides. */
  protected get bases(): readonly CallableSymbol[] {
    this.knownBases ??= this.node.modifiers.includes("override") ? overriddenBy(this.asSymbol()).map(({ symbol }) => symbol) : [];
    return this.knownBases;
  }

  protected override defaultVisibility(): Visibility {
    const { bases } = this;
    return (
      (bases.length > 0 && WIDEST_FIRST.find((visibility) => bases.some((base) => base.visibility === visibility))) || "public"
    );
  }

  protected abstract asSymbol(): CallableSymbol;
  protected abstract declaredType(): Type;
  protected abstract hasBody(): boolean;
}
