/** Overloads whose signatures differ, though each accepts whatever the other does: `f(x: T)` and `f(x: T?)`. */
import { Variable } from "../infer/constraints/model.ts";
import { PROBE } from "../infer/constraints/reasons.ts";
import { ConstraintSystem } from "../infer/constraints/system.ts";
import type { FunctionSymbol } from "../symbols/model.ts";
import { aligned, compareTypes, inputTypesOfCallable } from "../symbols/overrides.ts";
import { captureFromExpression } from "../types/capture.ts";
import { contains } from "../types/construct.ts";
import type { Type, TypeParameter } from "../types/model.ts";
import { NO_SUBSTITUTION, substitute } from "../types/substitution.ts";
import { unseenSupertypeOf } from "../types/supertypes.ts";

/** The two have as many type parameters and parameters as each other. */
export function acceptTheSameCalls(first: FunctionSymbol, second: FunctionSymbol): boolean {
  if (first.typeParameters.length === 0 && first.contextParameters.length < 2) return false;
  // An unknown supertype would make anything fit.
  if ([first, second].some(restsOnUnseenSupertype)) return false;
  return haveOneContext(first, second) && canForward(first, second) && canForward(second, first);
}

function restsOnUnseenSupertype(symbol: FunctionSymbol): boolean {
  const types = [...inputTypesOfCallable(symbol), ...symbol.typeParameters.flatMap(({ bounds }) => bounds)];
  return types.some((type) => contains(type, (part) => unseenSupertypeOf(part) !== undefined));
}

/** In any order. */
function haveOneContext(first: FunctionSymbol, second: FunctionSymbol): boolean {
  const own = first.contextParameters.map(({ type }) => type);
  const theirs = second.contextParameters.map(({ type }) => substitute(type, aligned(first, second, NO_SUBSTITUTION)));
  const covers = (all: readonly Type[], some: readonly Type[]): boolean =>
    some.every((type) => all.some((other) => compareTypes(type, other) === "same"));
  return own.length === theirs.length && covers(own, theirs) && covers(theirs, own);
}

/** Whether `caller` could pass its receiver and parameters on to `callee`. */
function canForward(caller: FunctionSymbol, callee: FunctionSymbol): boolean {
  const place = callee.written;
  if (!place) return false;
  const system = new ConstraintSystem();
  const variables = new Map<TypeParameter, Type>();
  for (const parameter of callee.typeParameters) {
    const variable = new Variable(parameter.name, "typeParameter", place, parameter);
    system.register(variable);
    variables.set(parameter, variable.type);
  }
  const fits = (given: Type | undefined, wanted: Type): boolean =>
    given !== undefined && system.requireSubtype(given, substitute(wanted, variables), PROBE) === undefined;
  const given = explicitInputsOf(caller).map(captureFromExpression);
  return (
    [...variables].every(([{ bounds }, variable]) => bounds.every((bound) => fits(variable, bound))) &&
    explicitInputsOf(callee).every((wanted, i) => fits(given[i], wanted))
  );
}

function explicitInputsOf({ receiverType, parameters }: FunctionSymbol): Type[] {
  return [...(receiverType ? [receiverType] : []), ...parameters.map(({ type }) => type)];
}
