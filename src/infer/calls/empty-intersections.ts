/** A variable that is bounded only from above, by types that share no value. Such a candidate yields to any other. */
import { NOTHING } from "../../types/builtins.ts";
import { lowerBound } from "../../types/construct.ts";
import type { ClassType } from "../../types/model.ts";
import { classBoundsOf, isSubclass, unknownSupertypeOf } from "../../types/supertypes.ts";
import { isProper, variableOf } from "../constraints/model.ts";
import type { Candidate } from "./candidate.ts";

export function hasEmptyIntersection({ system, site }: Candidate): boolean {
  if (site.scope.body.builder) return false;
  for (const variable of system.openVariables) {
    const constraints = system.constraintsOn(variable);
    if (constraints.length < 2 || constraints.some(({ relation, type }) => relation !== "upper" && isProper(type))) continue;
    const classes = constraints
      .filter(({ relation, type }) => relation === "upper" && !variableOf(type))
      .flatMap(({ type }) => (lowerBound(type).kind === "integerLiteral" ? [] : classBoundsOf(type)))
      .filter((bound) => bound.kind === "class");
    if (classes.some((first) => classes.some((second) => exclude(first, second)))) return true;
  }
  return false;
}

/** Two unrelated classes, or a final class and an interface that it lacks. */
function exclude({ classifier: first }: ClassType, { classifier: second }: ClassType): boolean {
  if (first.isInterface || (second.isInterface && !first.isFinal) || first.id === NOTHING || second.id === NOTHING) return false;
  return !unknownSupertypeOf(first) && !unknownSupertypeOf(second) && !isSubclass(first, second) && !isSubclass(second, first);
}
