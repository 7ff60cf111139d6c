/** The order of fixation: which variable is known well enough to be given its type next. */
import { NOTHING } from "../../types/builtins.ts";
import { contains, isClass } from "../../types/construct.ts";
import type { Type, TypeClass } from "../../types/model.ts";
import { classBoundsOf } from "../../types/supertypes.ts";
import { type Constraint, isProper, type Variable, variableOf, variablesIn } from "./model.ts";
import type { ConstraintSystem } from "./system.ts";

/** Each quality outweighs all that follow it. */
const HAS_BOUND = 1 << 10;
const IS_LINKED_SELF_TYPE = 1 << 9;
const HAS_PROPER_BOUND = 1 << 8;
const WAITS_FOR_NO_NESTED_VARIABLE = 1 << 7;
const HAS_MORE_THAN_NOTHING = 1 << 6;
const WAITS_FOR_NO_LAMBDA = 1 << 5;
const HAS_MORE_THAN_DECLARED_BOUNDS = 1 << 4;
const IS_REIFIED = 1 << 3;
const HAS_SOLID_LOWER_BOUND = 1 << 2;
const HAS_MORE_THAN_LITERALS = 1 << 1;
const HAS_EQUALITY = 1;

/**
 * Of those that are ready. Ties go to the first. `awaitingLambdas` are the variables that the result of an unanalysed lambda
 * may still bound.
 */
export function chooseVariable(
  system: ConstraintSystem,
  variables: readonly Variable[],
  awaitingLambdas: () => ReadonlySet<Variable>,
): Variable | undefined {
  const ready = variables.filter((variable) => isReady(system, variable));
  if (ready.length <= 1) return ready[0];
  const awaiting = awaitingLambdas();
  let best: Variable | undefined;
  let bestScore = -1;
  for (const variable of ready) {
    const score = scoreOf(variable, system.constraintsOn(variable)) | (awaiting.has(variable) ? 0 : WAITS_FOR_NO_LAMBDA);
    if (score <= bestScore) continue;
    best = variable;
    bestScore = score;
  }
  return best;
}

export function isReady(system: ConstraintSystem, variable: Variable): boolean {
  return scoreOf(variable, system.constraintsOn(variable)) >= HAS_BOUND;
}

/** A bound that the code at the call gave. A declared bound alone never decides a type. */
export function isEvidence(constraint: Constraint): boolean {
  const isDeclared = constraint.requirement.reason.kind === "declaredBound";
  return !isDeclared && !constraint.isOnlyNullability && !constraint.isPassive && isProper(constraint.type);
}

/** `T : Enum<T>`, whose class bounds its own parameter by itself. `T : Comparable<T>` is no such bound. */
export function isSelfTypeBound({ requirement, type, relation }: Constraint): boolean {
  if (requirement.reason.kind !== "declaredBound" || relation !== "upper") return false;
  return classBoundsOf(type).some((bound) => bound.kind === "class" && isSelfTyped(bound.classifier));
}

function isSelfTyped(classifier: TypeClass): boolean {
  const isItself = (type: Type): boolean => isClass(type, classifier.id);
  return classifier.typeParameters.some(({ bounds }) => bounds.some(isItself));
}

function scoreOf(variable: Variable, constraints: readonly Constraint[]): number {
  if (constraints.length === 0) return 0;
  if (variable.readiness?.constraints !== constraints)
    variable.readiness = { constraints, score: computeScore(variable, constraints) };
  return variable.readiness.score;
}

function computeScore(variable: Variable, constraints: readonly Constraint[]): number {
  const evidence = constraints.filter(isEvidence);
  const isReified = variable.parameter?.isReified === true;
  const isOnlySelfTyped =
    evidence.length === 0 &&
    constraints.some(
      (constraint) =>
        isSelfTypeBound(constraint) && (isProper(constraint.type) || variablesIn(constraint.type).includes(variable)),
    );
  if (evidence.length === 0 && !isOnlySelfTyped) return 0;
  const solid = evidence.filter(({ type }) => !contains(type, (part) => part.kind === "integerLiteral"));
  // What only follows from declared bounds is no reason to wait, or a literal would be settled before its context is known.
  const nestsAnother = ({ type, requirement, parents }: Constraint): boolean =>
    !(requirement.reason.kind === "declaredBound" && parents.length > 0) &&
    !variableOf(type) &&
    variablesIn(type).some((other) => other !== variable);
  const when = (holds: boolean, quality: number): number => (holds ? quality : 0);
  return (
    HAS_BOUND |
    when(isOnlySelfTyped && !isReified && constraints.some(({ type }) => variableOf(type)), IS_LINKED_SELF_TYPE) |
    when(!isOnlySelfTyped, HAS_PROPER_BOUND) |
    when(!constraints.some(nestsAnother), WAITS_FOR_NO_NESTED_VARIABLE) |
    when(
      evidence.some(({ relation, type }) => relation !== "lower" || !isClass(type, NOTHING)),
      HAS_MORE_THAN_NOTHING,
    ) |
    when(
      evidence.some((constraint) => !constraint.isFromDeclaredBound),
      HAS_MORE_THAN_DECLARED_BOUNDS,
    ) |
    when(isReified, IS_REIFIED) |
    when(
      solid.some(({ relation, type }) => relation !== "upper" && !isClass(type, NOTHING)),
      HAS_SOLID_LOWER_BOUND,
    ) |
    when(solid.length > 0, HAS_MORE_THAN_LITERALS) |
    when(
      solid.some(({ relation }) => relation === "equal"),
      HAS_EQUALITY,
    )
  );
}
