/** The inherited member that an `override` was most likely meant for, and the first thing that sets the two apart. */
import type { NothingToOverride } from "../../declarations/findings.ts";
import { canBeOverridden, type Member } from "../../symbols/members.ts";
import type { CallableSymbol, ValueParameter } from "../../symbols/model.ts";
import { aligned, compareTypes, inputTypesOfCallable } from "../../symbols/overrides.ts";
import { lowerBound } from "../../types/construct.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import { substitute } from "../../types/substitution.ts";

export interface ParameterDifference {
  readonly kind: "parameter";
  readonly own: ValueParameter;
  readonly inherited: ValueParameter;
  /** The inherited parameter's type, as the subclass sees it. */
  readonly required: Type;
}

export type Difference =
  | {
      readonly kind:
        | "notInherited"
        | "memberKind"
        | "typeParameterCount"
        | "receiver"
        | "parameterCount"
        | "vararg"
        | "bounds"
        | "context";
    }
  | ParameterDifference;

export interface NearMiss {
  readonly base: Member;
  readonly difference: Difference;
}

export function nearMissOf({ member, namesakes }: NothingToOverride): NearMiss | undefined {
  const [base] = namesakes.toSorted((one, other) => distance(member, one) - distance(member, other));
  return base && { base, difference: differenceBetween(member, base) };
}

/** Another kind of member is furthest, then another number of parameters, then each parameter of another type. */
function distance(member: CallableSymbol, base: Member): number {
  const [own, inherited] = [inputTypesOfCallable(member), inputTypesOfCallable(base.symbol)];
  if (member.kind !== base.symbol.kind) return Number.MAX_SAFE_INTEGER;
  return Math.abs(own.length - inherited.length) * (own.length + 1) + parameterDifferences(member, base).length;
}

export function parameterDifferences(member: CallableSymbol, { symbol, substitution }: Member): ParameterDifference[] {
  if (member.kind !== "function" || symbol.kind !== "function") return [];
  return member.parameters.flatMap((own, i): ParameterDifference[] => {
    const inherited = symbol.parameters[i];
    if (!inherited) return [];
    const required = substitute(inherited.type, aligned(member, symbol, substitution));
    return compareTypes(own.type, required) === "different" ? [{ kind: "parameter", own, inherited, required }] : [];
  });
}

function differenceBetween(member: CallableSymbol, base: Member): Difference {
  const { symbol, substitution } = base;
  if (member.kind !== symbol.kind) return { kind: "memberKind" };
  if (!canBeOverridden(symbol, member)) return { kind: "notInherited" };
  if (member.typeParameters.length !== symbol.typeParameters.length) return { kind: "typeParameterCount" };
  const receiver = symbol.receiverType && substitute(symbol.receiverType, aligned(member, symbol, substitution));
  const hasOtherReceiver =
    receiver && member.receiverType
      ? compareTypes(member.receiverType, receiver) === "different"
      : receiver !== member.receiverType;
  if (hasOtherReceiver) return { kind: "receiver" };
  if (member.kind === "function" && symbol.kind === "function") {
    if (member.parameters.length !== symbol.parameters.length) return { kind: "parameterCount" };
    if (member.parameters.some(({ isVararg }, i) => isVararg !== symbol.parameters[i]?.isVararg)) return { kind: "vararg" };
  }
  const hasContext = member.contextParameters.length + symbol.contextParameters.length > 0;
  return parameterDifferences(member, base)[0] ?? { kind: hasContext ? "context" : "bounds" };
}

/** The type that `member` has in place of the first type parameter of `base`. */
export function chosenTypeArgument(member: CallableSymbol, base: CallableSymbol): Type | undefined {
  const [parameter] = base.typeParameters;
  const own = [...inputTypesOfCallable(member), member.returnType];
  return (
    parameter && [...inputTypesOfCallable(base), base.returnType].flatMap((type, i) => standInFor(parameter, type, own[i]))[0]
  );
}

/** What `own` has where `inherited` has the parameter. */
function standInFor(parameter: TypeParameter, inherited: Type, own: Type | undefined): Type[] {
  const pattern = lowerBound(inherited);
  if (!own) return [];
  if (pattern.kind === "parameter") return pattern.parameter === parameter ? [own] : [];
  if (pattern.kind !== "class" || own.kind !== "class" || pattern.args.length !== own.args.length) return [];
  return pattern.args.flatMap(({ type }, i) => (type ? standInFor(parameter, type, own.args[i]?.type) : []));
}
