/** The type that a variable is fixed to, chosen from its bounds. */
import { approximateDown, approximateUp, type Removal } from "../../types/approximation.ts";
import { NOTHING } from "../../types/builtins.ts";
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
} from "../../types/construct.ts";
import { settleLiteral } from "../../types/integer-literals.ts";
import { intersect } from "../../types/intersection.ts";
import type { Type } from "../../types/model.ts";
import { canBeNull, hasFlexibleNullability, makeNotNull, platformType } from "../../types/nullability.ts";
import { substitute, substituteProjections } from "../../types/substitution.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { unboundedParameter } from "./incorporation.ts";
import {
  type Constraint,
  type Fixation,
  type FixationRule,
  isProper,
  mentions,
  type Variable,
  variableOf,
  variablesIn,
} from "./model.ts";
import { isSelfTypeBound } from "./readiness.ts";
import { PROBE } from "./reasons.ts";
import type { ConstraintSystem } from "./system.ts";

const CAPTURES: Removal = { captures: () => true };
const LITERALS: Removal = { captures: () => false, integerLiterals: true };

const hasLiteral = (type: Type): boolean => contains(type, (part) => part.kind === "integerLiteral");

export function uninferred(system: ConstraintSystem, variable: Variable): Fixation {
  const type = unknownType({ kind: "error", at: variable.at });
  return { variable, type, rule: "uninferred", constraints: system.constraintsOn(variable), deciding: [] };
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
  const high =
    meetOf(
      uppers.filter((upper) => upper !== unseen),
      active,
    ) ?? selfTypeOf(variable, active);
  const low = lowers.length > 0 ? joinOf(lowers, isUsable, high) : undefined;
  // An upper bound that we cannot see decides only where the lower bounds leave a choice.
  if (unseen && (!low || isClass(low, NOTHING) || lowers.every(({ type }) => hasLiteral(type) || !isUsable(type)))) {
    return chosen(unseen.type, "unknown", [unseen]);
  }

  const fits = (type: Type): boolean => system.admits(variable.type, type, PROBE) && system.admits(type, variable.type, PROBE);
  const below = low && withoutCaptures(low, approximateUp, fits);
  const above = high && withoutCaptures(high, approximateDown, fits);
  const isSuitable = (type: Type): boolean => isSuitableResult(type, variable, usable);
  if (below && (!above || isSuitable(below) || !isSuitable(above))) {
    const type = below.kind === "intersection" && above && isSubtype(below, above) ? { ...below, alternative: above } : below;
    return chosen(
      type,
      "lower",
      lowers.filter(({ type: bound }) => isUsable(bound)),
    );
  }
  return above ? chosen(above, "upper", uppers) : uninferred(system, variable);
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
  if (met.kind === "intersection" && met.parts.filter(isOfClass).length > 1) {
    // No type extends two unrelated classes, so the expected type yields to the other bounds.
    const others = uppers.filter(({ requirement }) => requirement.reason.kind !== "expectedType");
    if (others.length > 0) met = intersect(others.map(({ type }) => type));
  }
  const open = all.filter(({ relation, type }) => relation === "upper" && !isProper(type));
  if (canBeNull(met) && open.some(({ type }) => !variableOf(type) && !canBeNull(type))) return makeNotNull(met);
  const isLinkedToPlatformType = all.some(({ type }) => variableOf(type) && hasFlexibleNullability(type));
  return isLinkedToPlatformType && met.kind !== "flexible" && !canBeNull(met) ? platformType(met) : met;
}

function isOfClass(type: Type): boolean {
  const rigid = lowerBound(type);
  return rigid.kind === "class" && !rigid.classifier.isInterface;
}

/** With nothing but `T : Builder<T>` to go by, `T` is `Builder<*>`. */
function selfTypeOf(variable: Variable, constraints: readonly Constraint[]): Type | undefined {
  const bounds = constraints.filter(isSelfTypeBound).map(({ type }) => {
    const variables = variablesIn(type);
    const parameters = variables.map(({ name }) => unboundedParameter(name));
    const asParameters = parameters.map(
      (parameter): Type => ({ kind: "parameter", parameter, nullable: false, attributes: undefined }),
    );
    const general = substitute(lowerBound(type), new Map(variables.map((each, i) => [each, asParameters[i] ?? each.type])));
    return substituteProjections(
      general,
      parameters,
      parameters.map(() => STAR),
    );
  });
  const usable = bounds.filter((bound) => !mentions(bound, variable));
  return usable.length > 0 ? intersect(usable) : undefined;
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
