/** The symbol of a Java method or constructor. */
import type { Modifier } from "../../syntax/ast.ts";
import { hasFlag, JAVA_CONSTRUCTOR, type JavaMethod } from "../../syntax/java/model.ts";
import type { Span } from "../../syntax/source.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import type { AnnotationUse, ClassSymbol, FunctionSymbol, JvmSignature, Modality, ValueParameter, Visibility } from "../model.ts";
import { type JavaOwner, modalityOf, visibilityOf } from "./declared.ts";

/** These depend on what the method overrides, and so wait until they are asked for. */
interface DeferredParts {
  inputs(): Pick<FunctionSymbol, "contextParameters" | "receiverType" | "parameters">;
  modifiers(): readonly Modifier[];
  returnType(): Type;
}

export class JavaFunction implements FunctionSymbol {
  readonly kind = "function";
  readonly language = "java";
  readonly hasImplicitType = false;
  readonly contract = [];
  readonly source = undefined;
  readonly name: string;
  readonly packageName: string;
  readonly owner: ClassSymbol;
  readonly visibility: Visibility;
  readonly modality: Modality;
  readonly annotations: readonly AnnotationUse[];
  readonly written: Span | undefined;
  readonly isStatic: boolean;
  readonly isGenerated: boolean;
  readonly isConstructor: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly jvmSignature: JvmSignature | undefined;
  readonly #deferred: DeferredParts;

  constructor(
    method: JavaMethod,
    { symbol: owner, body }: JavaOwner,
    name: string,
    own: readonly TypeParameter[],
    deferred: DeferredParts,
  ) {
    this.isConstructor = method.name === JAVA_CONSTRUCTOR;
    this.name = this.isConstructor ? owner.name : name;
    this.packageName = owner.packageName;
    this.owner = owner;
    this.visibility = visibilityOf(method);
    this.modality = modalityOf(method);
    this.annotations = body.resolveAnnotations(method.annotations);
    this.written = method.span;
    this.isStatic = hasFlag(method, "static");
    this.isGenerated = method.isImplicit ?? false;
    this.typeParameters = this.isConstructor ? [...owner.typeParameters.slice(0, owner.ownTypeParameterCount), ...own] : own;
    this.jvmSignature = method.descriptor === undefined ? undefined : { name: method.name, descriptor: method.descriptor };
    this.#deferred = deferred;
  }

  get modifiers(): readonly Modifier[] {
    return this.#deferred.modifiers();
  }

  get contextParameters(): readonly ValueParameter[] {
    return this.#deferred.inputs().contextParameters;
  }

  get receiverType(): Type | undefined {
    return this.#deferred.inputs().receiverType;
  }

  get parameters(): readonly ValueParameter[] {
    return this.#deferred.inputs().parameters;
  }

  get returnType(): Type {
    return this.isConstructor ? this.owner.defaultType : this.#deferred.returnType();
  }
}
