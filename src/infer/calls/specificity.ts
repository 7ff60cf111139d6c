/** Which of several fitting overloads is meant: the one that could pass its own arguments on to all the others. */

import { isJavaField } from "../../symbols/members.ts";
import { classOf, findAnnotation } from "../../symbols/model.ts";
import { samFunctionType } from "../../symbols/sam.ts";
import { captureFromExpression } from "../../types/capture.ts";
import { attributesOf, lowerBound, parameterType } from "../../types/construct.ts";
import { functionShapeOf, functionType } from "../../types/functions.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import { isMarkedNullable } from "../../types/nullability.ts";
import { NO_SUBSTITUTION, type Substitution, substitute } from "../../types/substitution.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { isProper, Variable } from "../constraints/model.ts";
import { PROBE } from "../constraints/reasons.ts";
import { ConstraintSystem } from "../constraints/system.ts";
import { LocalVariable } from "../local-variable.ts";
import type { Candidate } from "./candidate.ts";
import type { Atom } from "./postponed.ts";

/** The rule that set the winner apart. */
export type Preference =
  | "onlyFit"
  | "parameterTypes"
  | "notGeneric"
  | "noVararg"
  | "fewerDefaults"
  | "noConversion"
  | "notAbstract"
  | "sameDeclaration"
  | "lambdaResult";

export interface Verdict {
  /** More than one is an ambiguity. */
  readonly best: readonly Candidate[];
  readonly preference: Preference;
}

/** Where a number fits both, the first is preferred to each of the others. */
const PREFERRED_NUMBERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["kotlin/Int", ["kotlin/Long", "kotlin/Short", "kotlin/Byte"]],
  ["kotlin/Short", ["kotlin/Byte"]],
  ["kotlin/UInt", ["kotlin/ULong", "kotlin/UShort", "kotlin/UByte"]],
  ["kotlin/UShort", ["kotlin/UByte"]],
  ["kotlin/Double", ["kotlin/Float"]],
]);
const PRIMITIVE = /^kotlin\/(Boolean|Char|Byte|Short|Int|Long|Float|Double)$/;

type Test = readonly [Preference, (candidate: Candidate) => boolean];

/** `converted`: an interface that a function is converted to counts as that function's type. `declared`: it counts as itself. */
type Comparison = "converted" | "notGeneric" | "declared";

/** These count before the parameter types do. */
const DISQUALIFIERS: readonly Test[] = [
  ["noConversion", (candidate) => !convertsToJavaInterface(candidate)],
  ["noConversion", ({ atoms }) => !atoms.some(isAdaptedReference)],
];

const TIE_BREAKERS: readonly Test[] = [
  ["noConversion", (candidate) => !candidate.samConversions],
  ["noConversion", (candidate) => !candidate.usesSuspendConversion],
  ["notAbstract", (candidate) => candidate.symbol.modality !== "abstract"],
  ["sameDeclaration", (candidate) => !candidate.symbol.modifiers.includes("expect")],
  ["sameDeclaration", ({ symbol }) => !(symbol.kind === "function" && symbol.isGenerated && !symbol.isConstructor)],
  ["sameDeclaration", ({ symbol }) => symbol.kind === "property" && symbol.isEnumEntry],
  ["sameDeclaration", ({ symbol }) => isJavaField(symbol)],
];

export function mostSpecific(all: readonly Candidate[]): Verdict {
  const candidates = all.filter((candidate, i) => !all.some((other, j) => j !== i && replaces(other, candidate, j < i)));
  if (candidates.length <= 1) return { best: candidates, preference: all.length > 1 ? "sameDeclaration" : "onlyFit" };
  const isReference = candidates[0]?.site.form === "reference";
  const verdict =
    byInvokedProperty(candidates) ??
    byPreference(candidates, DISQUALIFIERS) ??
    bySignature(candidates, "converted") ??
    (isReference ? undefined : bySignature(candidates, "notGeneric")) ??
    byPreference(candidates, TIE_BREAKERS) ??
    (candidates.some(({ samConversions }) => samConversions) ? bySignature(candidates, "declared") : undefined);
  if (verdict) return verdict;
  return { best: candidates, preference: "parameterTypes" };
}

export function isLowPriority({ symbol, site, hasEmptyIntersection }: Candidate): boolean {
  // A local variable cannot be referred to, so `::size` passes over it to a property.
  if (site.form === "reference" && symbol instanceof LocalVariable) return true;
  return hasEmptyIntersection || findAnnotation(symbol, "kotlin/internal/LowPriorityInOverloadResolution") !== undefined;
}

function replaces(other: Candidate, candidate: Candidate, isEarlier: boolean): boolean {
  if (other.callee.member.overridden.includes(candidate.symbol)) return true;
  return isEarlier && other.symbol === candidate.symbol && other.invoked?.symbol === candidate.invoked?.symbol;
}

/** In `name { }`, the choice among properties called `name` comes before that among their `invoke`s. */
function byInvokedProperty(candidates: readonly Candidate[]): Verdict | undefined {
  const properties = candidates.flatMap(({ invoked }) => (invoked?.site.form === "variable" ? invoked : []));
  if (properties.length < candidates.length) return undefined;
  const { best } = mostSpecific(properties);
  return byPreference(candidates, [
    ["parameterTypes", ({ invoked }): boolean => best.some(({ symbol }) => symbol === invoked?.symbol)],
  ]);
}

function byPreference(candidates: readonly Candidate[], tests: readonly Test[]): Verdict | undefined {
  for (const [preference, isPreferred] of tests) {
    const preferred = candidates.filter(isPreferred);
    if (preferred.length > 0 && preferred.length < candidates.length) return { best: mostSpecific(preferred).best, preference };
  }
  return undefined;
}

/** A Kotlin function could not take a lambda for a Java interface before Kotlin 1.4, and calls from then keep their meaning. */
function convertsToJavaInterface({ samConversions, symbol, callee, mapping }: Candidate): boolean {
  if (!samConversions || [symbol, ...callee.member.overridden].some(({ language }) => language === "java")) return false;
  return mapping.some((parameter) => {
    const type = parameter && lowerBound(parameter.type);
    return type?.kind === "class" && classOf(type).language === "java" && samFunctionType(type) !== undefined;
  });
}

function isAdaptedReference(atom: Atom): boolean {
  return (
    atom.kind === "postponedReference" && atom.atoms.some((meaning) => meaning.kind === "pending" && meaning.candidate?.isAdapted)
  );
}

function bySignature(candidates: readonly Candidate[], comparison: Comparison): Verdict | undefined {
  const beatsAll = (from: readonly Candidate[], test: (a: Candidate, b: Candidate) => boolean): Candidate[] =>
    from.filter((candidate) => from.every((other) => other === candidate || test(candidate, other)));
  const byTypes = beatsAll(candidates, (a, b) => isAsSpecific(a, b, comparison));
  if (byTypes.length === 1) return { best: byTypes, preference: comparison === "notGeneric" ? "notGeneric" : "parameterTypes" };
  const best = beatsAll(byTypes, hasAsPlainAShape);
  if (best.length !== 1) return undefined;
  return { best, preference: byTypes.some(hasVararg) && !best.some(hasVararg) ? "noVararg" : "fewerDefaults" };
}

const hasVararg = (candidate: Candidate): boolean => candidate.parameters.some((parameter) => parameter.isVararg);

function hasAsPlainAShape(candidate: Candidate, other: Candidate): boolean {
  if (hasVararg(candidate) !== hasVararg(other)) return hasVararg(other);
  return candidate.defaultCount <= other.defaultCount;
}

function isAsSpecific(specific: Candidate, general: Candidate, comparison: Comparison): boolean {
  const prefersNonGeneric = comparison === "notGeneric";
  const generalParameters = general.signature.typeParameters;
  if (prefersNonGeneric && generalParameters.length > 0) return specific.signature.typeParameters.length === 0;
  if (prefersNonGeneric && specific.signature.typeParameters.length > 0) return false;

  const system = new ConstraintSystem();
  const variables = new Map<TypeParameter, Type>();
  for (const parameter of generalParameters) {
    const variable = new Variable(parameter.name, "typeParameter", general.site.nameSpan, parameter);
    system.register(variable);
    variables.set(parameter, variable.type);
  }
  const declared = (type: Type): Type => substitute(substitute(type, general.callee.member.substitution), variables);
  for (const [parameter, variable] of variables) {
    for (const bound of parameter.bounds) system.requireSubtype(variable, declared(bound), PROBE);
  }
  const hasReceivers = specific.signature.receiverType !== undefined && general.signature.receiverType !== undefined;
  const theirs = comparedTypes(general, hasReceivers, comparison);
  const rebound = withBoundsOnReceiver(specific);
  return comparedTypes(specific, hasReceivers, comparison).every((type, i) => {
    const other = theirs[i];
    if (!type || !other) return true;
    const own = substitute(type, rebound);
    const wanted = substitute(other, variables);
    if (isBoxedAgainstPrimitive(own, wanted)) return false;
    if (isProper(wanted)) return isSubtype(own, wanted) || isPreferredNumber(own, wanted);
    return system.requireSubtype(captureFromExpression(own), wanted, PROBE) === undefined;
  });
}

/** On a `Box<Fruit>`, the `U` of `fun <U : T> put(item: U)` is below `Fruit`. */
function withBoundsOnReceiver({ signature, callee: { member } }: Candidate): Substitution {
  if (member.substitution.size === 0 || signature.typeParameters.length === 0) return NO_SUBSTITUTION;
  const copies = new Map<TypeParameter, Type>();
  for (const parameter of signature.typeParameters) {
    const { kind, name, variance, isReified, onlyInputTypes, written } = parameter;
    const copy: TypeParameter = {
      ...{ kind, name, variance, isReified, onlyInputTypes, written },
      get bounds(): readonly Type[] {
        return parameter.bounds.map((bound) => substitute(substitute(bound, copies), member.substitution));
      },
    };
    copies.set(parameter, parameterType(copy));
  }
  return copies;
}

/** The receiver, and the parameter of each argument. A lambda meets the function type that it is converted from. */
function comparedTypes(candidate: Candidate, withReceiver: boolean, comparison: Comparison): (Type | undefined)[] {
  const { site, mapping, signature, callee, samConversions, variables } = candidate;
  const back = new Map<Variable, Type>();
  for (const variable of variables) {
    if (variable.parameter)
      back.set(variable, { kind: "parameter", parameter: variable.parameter, nullable: false, attributes: undefined });
  }
  const inOwner = (type: Type | undefined): Type | undefined => type && substitute(type, callee.member.substitution);
  const types =
    site.form === "reference"
      ? mapping.map((parameter) => inOwner(parameter?.type))
      : site.arguments.map((argument, i) => {
          const converted = comparison === "declared" ? undefined : samConversions?.get(argument);
          const takesArray = argument.node?.isSpread || argument.node?.name;
          const type = converted
            ? substitute(converted, back)
            : inOwner((takesArray && mapping[i]?.varargArrayType) || mapping[i]?.type);
          return converted && type ? asPlainFunction(type) : type;
        });
  return withReceiver ? [inOwner(signature.receiverType), ...types] : types;
}

function asPlainFunction(type: Type): Type {
  const shape = functionShapeOf(type);
  return shape ? functionType(shape) : type;
}

function classIdOf(type: Type): string {
  const rigid = lowerBound(type);
  return rigid.kind === "class" ? rigid.classifier.id : "";
}

function isPreferredNumber(specific: Type, general: Type): boolean {
  return PREFERRED_NUMBERS.get(classIdOf(specific))?.includes(classIdOf(general)) === true;
}

/** Java's `int` is more specific than its `Integer`, though `Int!` passes for `Int`. */
function isBoxedAgainstPrimitive(specific: Type, general: Type): boolean {
  const isBoxed = (type: Type): boolean => type.kind === "flexible" || attributesOf(type)?.enhancedNullability === true;
  return isBoxed(specific) && !isBoxed(general) && !isMarkedNullable(general) && PRIMITIVE.test(classIdOf(general));
}
