/** Compiled Kotlin functions, constructors and properties. A name can have a hundred overloads, so types wait until asked for. */
import type {
  CallableSymbol,
  ClassSymbol,
  ContractCondition,
  ContractEffect,
  FunctionSymbol,
  JvmSignature,
  Modality,
  PropertySymbol,
  ValueParameter,
  Visibility,
} from "../../symbols/model.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import type {
  KotlinCallable,
  KotlinCondition,
  KotlinConstructor,
  KotlinFunction,
  KotlinParameter,
  KotlinProperty,
} from "../metadata/model.ts";
import { CompiledDeclaration, type Home } from "./declared.ts";
import type { CompiledScope } from "./types.ts";

export function callableSymbol(data: KotlinCallable, home: Home): CallableSymbol {
  return data.kind === "function" ? new CompiledFunction(data, home) : new CompiledProperty(data, home);
}

abstract class CompiledCallable<Data extends KotlinCallable> extends CompiledDeclaration<Data> {
  readonly modality: Modality = this.data.modality ?? "final";
  readonly isStatic: boolean = this.data.isStatic ?? false;
  readonly isGenerated: boolean = this.data.isGenerated ?? false;
  readonly hasImplicitType = false;
  readonly typeParameters: readonly TypeParameter[] = this.scope.typeParameters;
  private knownContext: readonly ValueParameter[] | undefined;
  private knownReceiver: Type | undefined;
  private knownReturn: Type | undefined;

  get contextParameters(): readonly ValueParameter[] {
    this.knownContext ??= valueParameters(this.data.context, this.scope);
    return this.knownContext;
  }

  get receiverType(): Type | undefined {
    this.knownReceiver ??= this.data.receiver && this.scope.resolve(this.data.receiver);
    return this.knownReceiver;
  }

  get returnType(): Type {
    this.knownReturn ??= this.scope.resolve(this.data.returns);
    return this.knownReturn;
  }
}

class CompiledFunction extends CompiledCallable<KotlinFunction> implements FunctionSymbol {
  readonly kind = "function";
  readonly isConstructor: boolean = false;
  readonly jvmSignature: JvmSignature | undefined = this.data.jvm;
  private knownParameters: readonly ValueParameter[] | undefined;
  private knownContract: readonly ContractEffect[] | undefined;

  get parameters(): readonly ValueParameter[] {
    this.knownParameters ??= valueParameters(this.data.parameters, this.scope);
    return this.knownParameters;
  }

  get contract(): readonly ContractEffect[] {
    this.knownContract ??= (this.data.contract ?? []).map((effect) =>
      effect.kind === "returns" ? { ...effect, implies: conditionOf(effect.implies, this.scope) } : effect,
    );
    return this.knownContract;
  }
}

export class CompiledConstructor extends CompiledFunction {
  override readonly isConstructor = true;
  override readonly typeParameters: readonly TypeParameter[];

  constructor(
    data: KotlinConstructor,
    private readonly constructed: ClassSymbol,
    home: Home,
  ) {
    super({ ...data, kind: "function", name: constructed.name, returns: { of: constructed.id } }, home);
    this.typeParameters = constructed.typeParameters.slice(0, constructed.ownTypeParameterCount);
  }

  override get returnType(): Type {
    return this.constructed.defaultType;
  }
}

class CompiledProperty extends CompiledCallable<KotlinProperty> implements PropertySymbol {
  readonly kind = "property";
  readonly isVar: boolean = this.data.isVar ?? false;
  readonly isEnumEntry: boolean = this.data.isEnumEntry ?? false;
  readonly hasCustomGetter: boolean = this.data.hasCustomGetter ?? false;
  readonly isDelegated: boolean = this.data.isDelegated ?? false;
  readonly setterVisibility: Visibility = this.data.setterVisibility ?? this.visibility;
  readonly javaAccessors = undefined;
}

function valueParameters(parameters: readonly KotlinParameter[] | undefined, scope: CompiledScope): ValueParameter[] {
  return (parameters ?? []).map(({ name, type, varargOf, hasDefault, inlining }) => ({
    name,
    type: scope.resolve(varargOf ?? type),
    hasDefault: hasDefault ?? false,
    isVararg: varargOf !== undefined,
    varargArrayType: varargOf && scope.resolve(type),
    inlining,
    typeWritten: undefined,
    node: undefined,
  }));
}

function conditionOf(condition: KotlinCondition, scope: CompiledScope): ContractCondition {
  if ("operands" in condition) return { ...condition, operands: condition.operands.map((each) => conditionOf(each, scope)) };
  return condition.kind === "isInstance" ? { ...condition, type: scope.resolve(condition.type) } : condition;
}
