/** Whether a call that is an argument can be solved alone, or must leave its result open for the call around it. */
import { NOTHING } from "../../types/builtins.ts";
import { isClass, lowerBound } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { type Constraint, isProper, mentions, type Variable } from "../constraints/model.ts";
import { forEachOccurrence } from "../constraints/occurrences.ts";
import type { PendingCall } from "../operands.ts";
import { postponedIn } from "./postponed.ts";

export type CompletionMode = "full" | "partial";

/** It can be solved alone if nothing from outside could change its type for the better. */
export function modeOfArgument(call: PendingCall): CompletionMode {
  const { system } = call;
  const needsEquality = new Map<Variable, boolean>();
  const types: Type[] = [system.resolve(call.type)];
  for (const type of types) {
    forEachOccurrence(type, "out", (variable, variance) => {
      if (!system.isOpen(variable)) return;
      const known = needsEquality.get(variable);
      if (known === undefined)
        for (const { type: bound } of system.constraintsOn(variable)) if (!isProper(bound)) types.push(bound);
      needsEquality.set(variable, known === true || variance !== "out");
    });
  }
  for (const [variable, isExact] of needsEquality) {
    const deciding = system
      .constraintsOn(variable)
      .filter(({ relation, type }) => (relation === "equal" || (relation === "lower" && !isExact)) && isProper(type));
    if (!isDecided(variable, deciding, call) || hasWaitingReference(variable, call)) return "partial";
  }
  return "full";
}

/** A literal may yet become a `Long`, and `Nothing` may yet be widened by a lambda. */
function isDecided(variable: Variable, deciding: readonly Constraint[], call: PendingCall): boolean {
  const isLiteral = ({ type }: Constraint): boolean => lowerBound(type).kind === "integerLiteral";
  if (deciding.some((bound) => !isLiteral(bound) && !isClass(bound.type, NOTHING))) return true;
  if (deciding.length === 0 || deciding.some(isLiteral)) return false;
  return (
    deciding.some(({ relation }) => relation === "equal") ||
    !postponedIn(call.atoms).some(({ expected }) => mentions(expected, variable))
  );
}

/** An overloaded reference in a branch is told apart by what is expected of the whole. */
function hasWaitingReference(variable: Variable, { atoms }: PendingCall): boolean {
  return postponedIn(atoms).some(
    ({ kind, reason, expected }) => kind === "postponedReference" && reason.kind === "branch" && mentions(expected, variable),
  );
}
