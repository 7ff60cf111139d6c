/** A fresh variable for each type parameter of a candidate, with its declared bounds and any written argument. */
import { remember } from "../../symbols/memo.ts";
import type { CallableSymbol } from "../../symbols/model.ts";
import { resolveType } from "../../symbols/resolve-type.ts";
import { findPart, isNullableAny, unknownType } from "../../types/construct.ts";
import type { Type, TypeParameter, TypeVariable } from "../../types/model.ts";
import { hasFlexibleNullability, isMarkedNullable, platformType } from "../../types/nullability.ts";
import { NO_SUBSTITUTION, substitute } from "../../types/substitution.ts";
import { Variable } from "../constraints/model.ts";
import { forEachOccurrence } from "../constraints/occurrences.ts";
import { PROBE } from "../constraints/reasons.ts";
import type { Candidate, Signature } from "./candidate.ts";

export function introduceVariables(candidate: Candidate): void {
  const { site, system, callee, signature } = candidate;
  const { typeParameters } = signature;
  const written = site.typeArguments?.items;
  if (written && written.length !== typeParameters.length) candidate.rejections.push({ kind: "typeArgumentCount" });
  if (typeParameters.length === 0) return;

  const variables = typeParameters.map((parameter) => new Variable(parameter.name, "typeParameter", site.nameSpan, parameter));
  const substitution = new Map<TypeParameter | TypeVariable, Type>();
  for (const { parameter, type } of variables) if (parameter) substitution.set(parameter, type);
  // The arguments that an alias gives its class are in terms of the alias's own parameters.
  const ofAlias = callee.alias ? new Map(substitution) : NO_SUBSTITUTION;
  callee.member.substitution.forEach((type, parameter) => {
    if (!substitution.has(parameter)) substitution.set(parameter, substitute(type, ofAlias));
  });
  candidate.variables = variables;
  candidate.substitution = substitution;
  for (const variable of variables) system.register(variable);
  if (!candidate.symbol.hasImplicitType) {
    forEachOccurrence(candidate.returnType, "out", (variable, at) => {
      if (at !== "out" && variables.includes(variable)) variable.isUsedInvariantly = true;
    });
  }

  for (const variable of variables) if (variable.parameter) requireBounds(candidate, variable.parameter, variable);
  if (callee.alias) requireBoundsOfExpansion(candidate);
  if (written?.length === variables.length) requireWrittenArguments(candidate);
  if (written?.length !== variables.length || written.some(({ projection }) => projection === "placeholder"))
    suspectHiddenVariables(candidate);
}

const hidesParameters = new WeakMap<Signature, boolean>();

function mayHideParameters(signature: Signature, { hasImplicitType }: CallableSymbol): boolean {
  return [
    signature.receiverType,
    hasImplicitType ? undefined : signature.returnType,
    ...[...(signature.parameters ?? []), ...signature.contextParameters].map(({ type }) => type),
    ...signature.typeParameters.flatMap(({ bounds }) => bounds),
  ].some((type) => type && findPart(type, (part) => part.kind === "unknown" && part.hiddenParameters !== undefined));
}

/** Through an unresolved `Flow<T>`, an argument or the expected type may decide `T` in a way that we cannot follow. */
function suspectHiddenVariables({ signature, mapping, symbol, site, variables, system }: Candidate): void {
  if (!remember(hidesParameters, signature, () => mayHideParameters(signature, symbol))) return;
  const hasFunctions = site.arguments.some(({ operand }) => operand.kind === "lambda" || operand.kind === "reference");
  const types = [
    signature.receiverType,
    hasFunctions && !symbol.hasImplicitType ? signature.returnType : undefined,
    ...[...mapping, ...signature.contextParameters].map((parameter) => parameter?.type),
    ...signature.typeParameters.flatMap(({ bounds }) => bounds),
  ];
  const suspect = (part: Type): boolean => {
    if (part.kind !== "unknown" || !part.hiddenParameters) return false;
    for (const { parameter, type } of variables) {
      if (parameter && part.hiddenParameters.includes(parameter)) system.requireEqual(type, unknownType(part.cause), PROBE);
    }
    system.assumption ??= part;
    return false;
  };
  for (const type of types) if (type) findPart(type, suspect);
}

function requireBounds(candidate: Candidate, parameter: TypeParameter, variable: Variable): void {
  for (const bound of parameter.bounds) {
    if (isNullableAny(bound.kind === "flexible" ? bound.upper : bound)) continue;
    candidate.system.requireSubtype(variable.type, candidate.instantiate(bound), {
      kind: "declaredBound",
      variable,
      call: candidate,
    });
  }
}

/** `typealias Numbers<N> = Stats<N>` passes the bounds of `Stats` on to `N`. */
function requireBoundsOfExpansion(candidate: Candidate): void {
  for (const parameter of candidate.symbol.typeParameters) {
    const variable = candidate.variables.find(({ type }) => type === candidate.substitution.get(parameter));
    if (variable && variable.parameter !== parameter) requireBounds(candidate, parameter, variable);
  }
}

function requireWrittenArguments(candidate: Candidate): void {
  const { site, system, symbol } = candidate;
  candidate.variables.forEach((variable, i) => {
    const node = site.typeArguments?.items[i];
    if (!node || node.projection === "placeholder") return;
    const written = node.type ? resolveType(node.type, site.scope.types) : unknownType({ kind: "error", at: node });
    // Java's `T` takes the argument as a platform type, unless its bound says otherwise.
    const isPlatform =
      symbol.language === "java" && !isMarkedNullable(written) && variable.parameter?.bounds.some(hasFlexibleNullability);
    const type = isPlatform ? platformType(written) : written;
    const conflict = system.requireEqual(variable.type, type, { kind: "typeArgument", variable, node });
    if (conflict) candidate.rejections.push({ kind: "violatedBound", conflict });
  });
}
