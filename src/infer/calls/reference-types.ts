/** The type of a callable reference, adapted where the expected type takes fewer arguments or returns `Unit`. */

import { hasDefault } from "../../symbols/members.ts";
import type { PropertySymbol, ValueParameter } from "../../symbols/model.ts";
import { isVisible } from "../../symbols/visibility.ts";
import { builtinClass, unitType } from "../../types/builtins.ts";
import { classType, invariant, isUnit, lowerBound } from "../../types/construct.ts";
import { type FunctionShape, functionFamilyOfType, functionShapeOf, functionType, inputTypesOf } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import { isProper, variableOf } from "../constraints/model.ts";
import { PROBE } from "../constraints/reasons.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import type { Candidate } from "./candidate.ts";

interface Input {
  readonly parameter: ValueParameter;
  readonly type: Type;
}

/** `firstInput` is the receiver of an unbound reference. */
export function referenceTypeOf(
  candidate: Candidate,
  firstInput: Type | undefined,
  expected: Type | undefined,
  isArgument: boolean,
): Type {
  const { symbol } = candidate;
  const family = expected && functionFamilyOfType(expected);
  const wanted = expected && (family === "function" || family === "suspend") ? functionShapeOf(expected) : undefined;
  const leading = firstInput ? [firstInput] : [];
  if (symbol.kind === "property") return propertyType(candidate, symbol, leading, wanted);

  const whole = candidate.parameters.map((parameter) => ({ parameter, type: parameter.varargArrayType ?? parameter.type }));
  const inputs = (wanted && adaptedInputs(candidate, inputTypesOf(wanted).slice(leading.length))) ?? whole;
  candidate.mapping = inputs.map(({ parameter }) => parameter);
  candidate.defaultCount = candidate.parameters.filter((parameter) => !candidate.mapping.includes(parameter)).length;
  const mayBeUnit = isUnit(candidate.returnType) || (!isArgument && canBecomeUnit(candidate));
  const dropsResult = wanted !== undefined && isUnit(wanted.result) && !mayBeUnit;
  const isSuspend = symbol.modifiers.includes("suspend");
  candidate.usesSuspendConversion = wanted?.isSuspend === true && !isSuspend;
  const shape: FunctionShape = {
    isSuspend: isSuspend || candidate.usesSuspendConversion,
    contextTypes: [],
    receiver: undefined,
    parameters: [...leading, ...inputs.map(({ type }) => candidate.instantiate(type))],
    result: dropsResult ? unitType() : candidate.returnType,
  };
  const spreads = inputs.some(({ parameter, type }) => parameter.isVararg && type === parameter.type);
  candidate.isAdapted = candidate.defaultCount > 0 || spreads || dropsResult || candidate.usesSuspendConversion;
  return functionType(shape, !candidate.usesSuspendConversion);
}

/** Outside a call, `fun <T> make(): T` is taken for a `() -> Unit` by inferring `T`, and not by dropping its result. */
function canBecomeUnit({ returnType, system }: Candidate): boolean {
  return variableOf(returnType) !== undefined && !system.conflictOf(unitType(), returnType, PROBE);
}

/** Parameters that are left over take their defaults, and a vararg takes single elements unless an array is offered. */
function adaptedInputs({ parameters, callee, system }: Candidate, offered: readonly Type[]): Input[] | undefined {
  const inputs: Input[] = [];
  let next = 0;
  for (const type of offered) {
    const parameter = parameters[next];
    if (!parameter) return undefined;
    const array = parameter.varargArrayType;
    const takesElement =
      array !== undefined && !(inputs.at(-1)?.parameter !== parameter && mayBeArray(knownBoundOf(type, system), array));
    inputs.push({ parameter, type: takesElement ? parameter.type : (array ?? parameter.type) });
    if (!takesElement) next++;
  }
  return parameters.every((parameter, i) => i < next || parameter.isVararg || hasDefault(callee.member, i)) ? inputs : undefined;
}

function mayBeArray(offered: Type, array: Type): boolean {
  const [given, wanted] = [lowerBound(offered), lowerBound(array)];
  return (
    given.kind === "variable" || (given.kind === "class" && wanted.kind === "class" && given.classifier === wanted.classifier)
  );
}

function propertyType(
  candidate: Candidate,
  symbol: PropertySymbol,
  leading: readonly Type[],
  wanted: FunctionShape | undefined,
): Type {
  const result = candidate.returnType;
  if (wanted?.isSuspend) return functionType({ ...wanted, contextTypes: [], receiver: undefined, parameters: leading, result });
  const { packageName, owner, written, language, setterVisibility: visibility } = symbol;
  const isMutable = symbol.isVar && isVisible({ packageName, owner, written, language, visibility }, candidate.site.scope);
  const classifier = builtinClass(`kotlin/reflect/${isMutable ? "KMutableProperty" : "KProperty"}${leading.length}`);
  return classType(classifier, [...leading, result].map(invariant));
}

function knownBoundOf(type: Type, system: ConstraintSystem): Type {
  const variable = variableOf(type);
  return (
    (variable && system.constraintsOn(variable).find((bound) => bound.relation !== "upper" && isProper(bound.type))?.type) ?? type
  );
}
