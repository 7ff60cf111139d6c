/** Where variables stand in a type. */
import { lowerBound } from "../../types/construct.ts";
import type { Type, Variance } from "../../types/model.ts";
import { effectiveVariance } from "../../types/subtyping.ts";
import { type Variable, variableOf } from "./model.ts";

/** Visits each occurrence with the variance of its position, given that the type itself stands at `position`. */
export function forEachOccurrence(type: Type, position: Variance, visit: (variable: Variable, at: Variance) => void): void {
  const variable = variableOf(type);
  const rigid = lowerBound(type);
  if (variable) {
    visit(variable, position);
  } else if (rigid.kind === "intersection") {
    for (const part of rigid.parts) forEachOccurrence(part, position, visit);
  } else if (rigid.kind === "class") {
    rigid.args.forEach((argument, i) => {
      if (argument.variance === "star") return;
      const inner = effectiveVariance(rigid.classifier.typeParameters[i]?.variance ?? "invariant", argument.variance);
      if (inner) forEachOccurrence(argument.type, compose(position, inner), visit);
    });
  }
}

function compose(outer: Variance, inner: Variance): Variance {
  if (outer === "invariant" || inner === "invariant") return "invariant";
  return outer === inner ? "out" : "in";
}
