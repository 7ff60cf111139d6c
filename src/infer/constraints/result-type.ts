/** The type that a variable is fixed to, chosen from its bounds. */
import { approximateDown, approximateUp, type Removal } from "../../types/approximation.ts";
import { NOTHING } from "../../types/builtins.ts";
import { captureArguments } from "../../types/capture.ts";
import { commonSupertype } from "../../types/common-supertype.ts";
import {
  contains,
  isClass,
  isNothing,
  isNullableNothing,
  lowerBound,
  STAR,
  unknownPartOf,
  unknownType,
  upperBound,
  withArguments,
} from "../../types/construct.ts";
import { settleLiteral } from "../../types/integer-literals.ts";
import { intersect } from "../../types/intersection.ts";
import type { Type, TypeClass } from "../../types/model.ts";
import { canBeNull, hasFlexibleNullability, makeNotNull, platformType } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { type Constraint, type Fixation, type FixationRule, isProper, type Variable, variableOf } from "./model.ts";
import { isSelfTypeBound } from "./readiness.ts";
import { PROBE } from "./reasons.ts";
import type { ConstraintSystem } from "./system.ts";

const CAPTURES: Removal = { captures: () => true };
const LITERALS: Removal = { captures: () => false, integerLiterals: true };

const hasLiteral = (type: Type): boolean => contains(type, (part) => part.kind === "integerLiteral");

/** Where anything unknown took part in the call, that may have been what decides the variable. */
export function uninferred(system: ConstraintSystem, variable: Variable): Fixation {
  const { assumption } = system;
  const type = assumption ?? unknownType({ kind: "error", at: variable.at });
  return {
    variable,
    type,
    rule: assumption ? "unknown" : "uninferred",
    constraints: system.constraintsOn(variable),
    deciding: [],
  };
}

/** `isUsable` says which bounds may be chosen from. Inside a builder, they may mention the builder's variables. */
export function chooseType(system: ConstraintSystem, variable: Variable, isUsable = isProper): Fixation {
  const constraints = system.constraintsOn(variable);
  const active = constraints.filter((constraint) => !constraint.isPassive);
  const usable = active.filter(({ type }) => isUsable(type));
  const chosen = (type: Type, rule: FixationRule, deciding: readonly Constraint[]): Fixation => ({
    variable,
    type: approximateUp(type, LITERALS),
    rule: type.kind === "unknown" ? "unknown" : rule,
    constraints,
    deciding,
  });

  const equal = bestEquality(usable);
  if (equal) return chosen(equal.type, "equal", [equal]);

  const lowers = usable.some(({ relation }) => relation !== "upper") ? active.filter(({ relation }) => relation !== "upper") : [];
  const uppers = usable.filter(({ relation }) => relation === "upper");
  const unseen = uppers.find(({ type }) => type.kind === "unknown");
  const high = meetOf(
    uppers.filter((upper) => upper !== unseen),
    active,
  );
  const self = high || lowers.length > 0 || unseen ? undefined : selfTypeOf(variable, active);
  if (self) return chosen(self, "upper", active.filter(isSelfTypeBound));
  const low = lowers.length > 0 ? joinOf(lowers, isUsable, high) : undefined;
  // An upper bound that we cannot see decides only where the lower bounds leave a choice.
  if (unseen && (!low || isClass(low, NOTHING) || lowers.every(({ type }) => hasLiteral(type) || !isUsable(type)))) {
    return chosen(unseen.type, "unknown", [unseen]);
  }

  const fits = (type: Type): boolean => system.admits(variable.type, type, PROBE) && system.admits(type, variable.type, PROBE);
  const below = low && withoutCaptures(low, approximateUp, fits);
  const above = high && (uppers.some(isSelfTypeBound) ? high : withoutCaptures(high, approximateDown, fits));
  // In `find() ?: return`, the `Nothing` does not decide for a branch that has yet to hear what is expected.
  const isPremature = (type: Type): boolean => isClass(type, NOTHING) && lowers.some((lower) => isUndecided(lower.type, system));
  const isSuitable = (type: Type): boolean => isSuitableResult(type, variable, usable) && !isPremature(type);
  if (below && (!above || isSuitable(below) || !isSuitable(above))) {
    // Where the intersection cannot be kept, the common supertype of its parts stands in, unless that is outside the bound.
    const needsBound =
      below.kind === "intersection" && above && isSubtype(below, above) && !isSubtype(commonSupertype(below.parts), above);
    const type = needsBound ? { ...below, alternative: above } : below;
    return chosen(
      type,
      "lower",
      lowers.filter(({ type: bound }) => isUsable(bound)),
    );
  }
  return above ? chosen(above, "upper", uppers) : uninferred(system, variable);
}

function isUndecided(type: Type, system: ConstraintSystem): boolean {
  const variable = variableOf(type);
  const isEvidenceFromBelow = ({ relation, type: bound }: Constraint): boolean => relation !== "upper" && isProper(bound);
  return variable !== undefined && system.isOpen(variable) && !system.constraintsOn(variable).some(isEvidenceFromBelow);
}

/** A type that we know wholly comes before one with an unknown in it. */
function bestEquality(usable: readonly Constraint[]): Constraint | undefined {
  const equalities = usable.filter(({ relation, type }) => relation === "equal" && !hasLiteral(type));
  return (
    equalities.find(({ type }) => !unknownPartOf(type)) ?? equalities.find(({ type }) => type.kind !== "unknown") ?? equalities[0]
  );
}

/** Bounds that still mention variables shape the result too: `List<T>` and `Set<Int>` join to `Collection<Int>`. */
function joinOf(lowers: readonly Constraint[], isUsable: (type: Type) => boolean, high: Type | undefined): Type {
  const types = lowers.map(({ type }) => type).toSorted((a, b) => Number(hasLiteral(a)) - Number(hasLiteral(b)));
  let joined = commonSupertype(types);
  if (!isUsable(joined)) joined = commonSupertype(types.filter(isUsable));
  const rigid = lowerBound(joined);
  if (rigid.kind !== "integerLiteral") return joined;
  const settled = settleLiteral(rigid, high);
  return hasFlexibleNullability(joined) ? platformType(settled) : settled;
}

function meetOf(uppers: readonly Constraint[], all: readonly Constraint[]): Type | undefined {
  if (uppers.length === 0) return undefined;
  let met = intersect(uppers.map(({ type }) => type));
  if (met.kind === "intersection" && new Set(met.parts.flatMap(superclassOf)).size > 1) {
    // No type extends two unrelated classes, so the expected type yields to the other bounds.
    const others = uppers.filter(({ requirement }) => requirement.reason.kind !== "expectedType");
    if (others.length > 0) met = intersect(others.map(({ type }) => type));
  }
  const open = all.filter(({ relation, type }) => relation === "upper" && !isProper(type));
  if (canBeNull(met) && open.some(({ type }) => !variableOf(type) && !canBeNull(type))) return makeNotNull(met);
  const isLinkedToPlatformType = all.some(({ type }) => variableOf(type) && hasFlexibleNullability(type));
  return isLinkedToPlatformType && met.kind !== "flexible" && !canBeNull(met) ? platformType(met) : met;
}

function superclassOf(type: Type): TypeClass[] {
  const rigid = lowerBound(type);
  return rigid.kind === "class" && !rigid.classifier.isInterface ? [rigid.classifier] : [];
}

/** With nothing but `T : Builder<T>` to go by, `T` is what the `*` of a `Builder<*>` stands for. */
function selfTypeOf(variable: Variable, constraints: readonly Constraint[]): Type | undefined {
  for (const { type } of constraints.filter(isSelfTypeBound)) {
    const bound = lowerBound(type);
    if (bound.kind !== "class") continue;
    const at = bound.args.findIndex((argument) => argument.type && variableOf(argument.type) === variable);
    const args = bound.args.map((argument) => (argument.type && isProper(argument.type) ? argument : STAR));
    const self = captureArguments(withArguments(bound, args)).args[at]?.type;
    if (self) return self;
  }
  return undefined;
}

/** A capture is kept only where the nearest ordinary type would break a constraint. */
function withoutCaptures(type: Type, approximate: typeof approximateUp, fits: (type: Type) => boolean): Type {
  const approximated = approximate(type, CAPTURES);
  if (approximated === type) return type;
  const collapses = approximate === approximateDown && isClass(approximated, NOTHING) && lowerBound(type).kind !== "captured";
  return !collapses && fits(approximated) ? approximated : type;
}

function isSuitableResult(type: Type, variable: Variable, usable: readonly Constraint[]): boolean {
  const holds = ({ relation, type: bound }: Constraint): boolean =>
    !isProper(bound) || !isProper(type) || (relation === "lower" ? isSubtype(bound, type) : isSubtype(type, bound));
  if (!usable.every(holds)) return false;
  if (!isClass(type, NOTHING)) return true;
  if (variable.parameter?.isReified) return false;
  if (isNothing(upperBound(type))) return true;
  const uppers = usable.filter(({ relation }) => relation === "upper");
  return isNullableNothing(type) && uppers.every(({ requirement }) => requirement.reason.kind === "declaredBound");
}
