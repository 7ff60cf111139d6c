/** A Java method or constructor as a function, with its types enhanced by what it overrides. */

import type { Modifier } from "../../syntax/ast.ts";
import { hasFlag, JAVA_CONSTRUCTOR, type JavaMethod, type JavaParameter, type JavaType } from "../../syntax/java/model.ts";
import { builtinType } from "../../types/builtins.ts";
import { lowerBound, parameterType } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { isMarkedNullable, makeNullable } from "../../types/nullability.ts";
import { type Substitution, substitute } from "../../types/substitution.ts";
import { lazy } from "../memo.ts";
import type { CallableSymbol, FunctionSymbol, ValueParameter } from "../model.ts";
import { TAKES_OBJECT_IN_JAVA } from "./builtin-members.ts";
import type { JavaOwner } from "./declared.ts";
import { JavaFunction } from "./function-symbol.ts";
import { erasureKey, type Inherited, inheritedMembers, javaInputsOf } from "./hierarchy.ts";
import { javaIdOf, primitiveOfArray } from "./mapped-types.ts";
import { hasOperatorShape } from "./operators.ts";
import { predefinedSignatureOf } from "./predefined.ts";
import type { JavaScope } from "./scope.ts";
import { kotlinTypeOf } from "./types.ts";

const CONTINUATION = "kotlin/coroutines/Continuation";
const INHERITED_MODIFIERS: readonly Modifier[] = ["operator", "infix", "suspend"];

export function valueParameter(name: string, type: Type, isVararg = false): ValueParameter {
  return {
    name,
    type: isVararg ? elementTypeOf(type) : type,
    hasDefault: false,
    isVararg,
    varargArrayType: isVararg ? type : undefined,
    inlining: undefined,
    typeWritten: undefined,
    node: undefined,
  };
}

function elementTypeOf(array: Type): Type {
  const rigid = lowerBound(array);
  if (rigid.kind !== "class") return array;
  const primitive = primitiveOfArray(rigid.classifier.id);
  return primitive ? builtinType(primitive.kotlinId) : (rigid.args[0]?.type ?? array);
}

/** One method on its way to a symbol. `name` is Kotlin's for it. */
export class MethodView {
  private readonly scope: JavaScope;

  constructor(
    readonly method: JavaMethod,
    private readonly owner: JavaOwner,
    private readonly name: string = method.name,
  ) {
    this.scope = owner.body.within(method);
  }

  /** The erased parameters as Java declares them. */
  readonly javaKeys: () => string[] = lazy(() =>
    this.method.parameters.map(({ type }) => erasureKey(kotlinTypeOf(type, this.scope))),
  );

  /** For `contains(Object)` and its kin, the built-in member that lends it its parameter types. */
  readonly builtin: () => Inherited<FunctionSymbol> | undefined = lazy(() => {
    if (!TAKES_OBJECT_IN_JAVA.has(this.name)) return undefined;
    const fits = (type: Type, substitution: Substitution, i: number): boolean =>
      [erasureKey(type), erasureKey(type, substitution)].includes(this.javaKeys()[i] ?? "");
    const isLender = (symbol: FunctionSymbol, substitution: Substitution): boolean =>
      javaIdOf(symbol.owner?.id ?? "") !== undefined &&
      symbol.parameters.length === this.method.parameters.length &&
      symbol.parameters.every(({ type }, i) => (i === 0 ? erasureKey(type) === this.javaKeys()[0] : fits(type, substitution, i)));
    // `ArrayList<E>` is lent an `E` by `MutableList<E>`, though it is also an `AbstractList<E!>`.
    const lenders = this.inheritedFunctions(isLender);
    return lenders.find(({ substitution }) => [...substitution.values()].every(({ kind }) => kind !== "flexible")) ?? lenders[0];
  });

  /** The erased parameters as Kotlin sees them. */
  readonly signatureKey: () => string = lazy(() => {
    const builtin = this.builtin();
    return builtin ? signatureKeyOf(builtin.symbol, builtin.substitution) : this.javaKeys().join();
  });

  private readonly overridden = lazy(() =>
    this.inheritedFunctions(
      (symbol, substitution) =>
        signatureKeyOf(symbol, substitution) === this.signatureKey() || signatureKeyOf(symbol) === this.javaKeys().join(),
    ).map((inherited) => this.inOwnTypeParameters(inherited)),
  );

  readonly symbol: () => FunctionSymbol = lazy(() => {
    const { method, owner, scope } = this;
    return new JavaFunction(method, owner, this.name, scope.ownTypeParameters, {
      inputs: lazy(() => this.inputs()),
      modifiers: lazy(() => this.modifiers()),
      returnType: lazy(() => this.returnType()),
    });
  });

  private inheritedFunctions(
    matches: (symbol: FunctionSymbol, substitution: Substitution) => boolean,
  ): Inherited<FunctionSymbol>[] {
    if (this.method.name === JAVA_CONSTRUCTOR || hasFlag(this.method, "static")) return [];
    const isMatch = (symbol: CallableSymbol, substitution: Substitution): symbol is FunctionSymbol =>
      symbol.kind === "function" && matches(symbol, substitution);
    return inheritedMembers(this.owner.symbol, this.name, isMatch);
  }

  private inOwnTypeParameters({ symbol, substitution }: Inherited<FunctionSymbol>): Inherited<FunctionSymbol> {
    const extended = new Map(substitution);
    symbol.typeParameters.forEach((parameter, i) => {
      const own = this.scope.ownTypeParameters[i];
      if (own) extended.set(parameter, parameterType(own));
    });
    return { symbol, substitution: extended };
  }

  private modifiers(): Modifier[] {
    const overridden = this.overridden();
    const inherited = INHERITED_MODIFIERS.filter((modifier) =>
      overridden.some(({ symbol }) => symbol.modifiers.includes(modifier)),
    );
    const modifiers = new Set(inherited);
    if (overridden.length > 0) modifiers.add("override");
    if (hasOperatorShape(this.method)) modifiers.add("operator");
    return [...modifiers];
  }

  /** An override of a Kotlin function has its shape: its contexts, its receiver, and no continuation. */
  private inputs(): Pick<FunctionSymbol, "contextParameters" | "receiverType" | "parameters"> {
    const shape = this.overridden()[0]?.symbol;
    const all = this.method.parameters
      .slice(0, shape && javaInputsOf(shape).length)
      .map((parameter, i) => this.parameter(parameter, i));
    const contextParameters = all.splice(0, shape?.contextParameters.length ?? 0);
    const receiverType = shape?.receiverType && all.shift()?.type;
    return { contextParameters, receiverType, parameters: all };
  }

  private parameter({ name, type, annotations }: JavaParameter, index: number): ValueParameter {
    const isVararg = hasFlag(this.method, "varargs") && index === this.method.parameters.length - 1;
    const typeIn = ({ symbol, substitution }: Inherited<FunctionSymbol>): Type[] =>
      javaInputsOf(symbol)
        .slice(index, index + 1)
        .map((input) => substitute(input, substitution));
    const builtin = this.builtin();
    const overridden = this.overridden().flatMap(typeIn);
    const predefined = predefinedSignatureOf(this.owner.javaId, this.method)?.parameters[index]?.values();
    const own = kotlinTypeOf(type, this.scope, { annotations, overridden: builtin ? [] : overridden, isVararg, predefined });
    const [lent] = builtin ? typeIn(builtin) : [];
    // `contains(@Nullable Object)` takes an `E?`, unless what it overrides rules null out.
    const converted = lent?.kind === "flexible" && isMarkedNullable(own) ? makeNullable(lent) : (lent ?? own);
    return { ...valueParameter(name ?? `p${index}`, converted, isVararg), typeWritten: type.span };
  }

  private returnType(): Type {
    const overridden = this.overridden();
    const isSuspend = overridden.some(({ symbol }) => symbol.modifiers.includes("suspend"));
    return kotlinTypeOf((isSuspend ? resumedWith(this.method) : undefined) ?? this.method.returnType, this.scope, {
      annotations: isSuspend ? undefined : this.method.annotations,
      overridden: overridden.map(({ symbol, substitution }) => substitute(symbol.returnType, substitution)),
      isResult: true,
      predefined: predefinedSignatureOf(this.owner.javaId, this.method)?.result.values(),
    });
  }
}

function signatureKeyOf(symbol: FunctionSymbol, substitution?: Substitution): string {
  const keys = javaInputsOf(symbol).map((type) => erasureKey(type, substitution));
  return (symbol.modifiers.includes("suspend") ? [...keys, CONTINUATION] : keys).join();
}

/** The `T` of a last parameter `Continuation<? super T>`. */
function resumedWith(method: JavaMethod): JavaType | undefined {
  const continuation = method.parameters.at(-1)?.type;
  const argument = continuation && "args" in continuation ? continuation.args?.[0] : undefined;
  return argument?.kind === "wildcard" ? argument.bound : argument;
}
