/** Where a type fails to be a subtype of another: the way down through their arguments, and what is wrong at the bottom. */

import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { contains, isNothing, lowerBound, unknownPartOf, upperBound } from "../../types/construct.ts";
import { functionShapeOf } from "../../types/functions.ts";
import { isNumberClass } from "../../types/integer-literals.ts";
import type { Capture, ClassType, Type, TypeArgument, TypeParameter, Variance } from "../../types/model.ts";
import { canBeNull, makeNotNull } from "../../types/nullability.ts";
import { printClassName } from "../../types/print.ts";
import { areEquivalent, effectiveVariance, isSubtype } from "../../types/subtyping.ts";
import { isSubclass, supertypesOfClass } from "../../types/supertypes.ts";
import { captureOf } from "./focus.ts";

const MAX_LEVELS = 8;

/** Two types of one class that differ in the argument for `parameter`. */
export interface Level {
  /** The type that should be the subtype, and the same as an instance of the other's class. */
  readonly sub: Type;
  readonly seen: ClassType;
  readonly sup: ClassType;
  readonly parameter: TypeParameter;
  readonly given: Type;
  readonly needed: Type;
  /** The two arguments as they were written. */
  readonly givenArgument: TypeArgument;
  readonly neededArgument: TypeArgument;
  readonly variance: Variance;
}

export type Fault =
  /** What is wanted is the unknown type behind a projection. */
  | { readonly kind: "projectedOut"; readonly capture: Capture }
  /** What is given has a projection where a known argument is wanted. */
  | { readonly kind: "projected"; readonly level: Level; readonly capture: Capture }
  /** It would fit if the argument were projected that way. */
  | { readonly kind: "invariant"; readonly level: Level; readonly cure: "in" | "out" }
  | { readonly kind: "null" | "typeParameter" | "number" | "functionShape" | "namesake" | "nothing" | "tooWide" | "unrelated" };

export interface Difference {
  /** From the outside in. None where the types differ at the top. */
  readonly levels: readonly Level[];
  /** The innermost parts, of which the first should be a subtype of the second. */
  readonly sub: Type;
  readonly sup: Type;
  /** An odd number of `in` positions lie on the way, so that `sub` is a part of the wanted type. */
  readonly isFlipped: boolean;
  readonly fault: Fault;
}

export function differenceOf(actual: Type, wanted: Type): Difference {
  const levels: Level[] = [];
  let [sub, sup, isFlipped] = [actual, wanted, false];
  const found = (fault: Fault): Difference => ({ levels, sub, sup, isFlipped, fault });
  const wantedCaptureOf = (type: Type): Capture | undefined => {
    const capture = captureOf(type);
    return capture && contains(wanted, (part) => captureOf(part) === capture) ? capture : undefined;
  };
  while (levels.length < MAX_LEVELS) {
    if (canBeNull(sub) && !isNothing(sup) && isSubtype(makeNotNull(sub), sup)) return found({ kind: "null" });
    const unknown = wantedCaptureOf(sup);
    if (unknown) return found({ kind: "projectedOut", capture: unknown });
    const level = levelOf(sub, sup);
    if (!level) break;
    levels.push(level);
    const { given, needed, variance } = level;
    const isIn = variance === "in";
    [sub, sup, isFlipped] = isIn ? [needed, given, !isFlipped] : [given, needed, isFlipped];
    const capture = variance === "invariant" ? wantedCaptureOf(needed) : undefined;
    if (capture) return found({ kind: "projectedOut", capture });
    const own = captureOf(given);
    if (own && !wantedCaptureOf(sup) && (variance !== "out" || own.projection.variance !== "out"))
      return found({ kind: "projected", level, capture: own });
    if (variance === "invariant" && isSubtype(given, needed)) return found({ kind: "invariant", level, cure: "out" });
    if (variance === "invariant" && isSubtype(needed, given)) return found({ kind: "invariant", level, cure: "in" });
  }
  return found({ kind: plainFaultOf(sub, sup) });
}

function levelOf(sub: Type, wanted: Type): Level | undefined {
  const sup = upperBound(wanted);
  if (sup.kind !== "class") return undefined;
  const [seen] = supertypesOfClass(sub, sup.classifier);
  for (const [i, parameter] of sup.classifier.typeParameters.entries()) {
    const [givenArgument, neededArgument] = [seen?.args[i], sup.args[i]];
    if (!seen || !givenArgument?.type || !neededArgument?.type) continue;
    const [given, needed] = [givenArgument.type, neededArgument.type];
    const variance = effectiveVariance(parameter.variance, neededArgument.variance);
    const fits = variance === "invariant" ? areEquivalent : variance === "out" ? isSubtype : isSupertype;
    if (variance && !fits(given, needed))
      return { sub, seen, sup, parameter, given, needed, givenArgument, neededArgument, variance };
  }
  return undefined;
}

function isSupertype(first: Type, second: Type): boolean {
  return isSubtype(second, first);
}

function plainFaultOf(actual: Type, wanted: Type): Exclude<Fault["kind"], "projectedOut" | "projected" | "invariant"> {
  const [sub, sup] = [lowerBound(makeNotNull(approximateUp(actual, INTERNAL_TYPES))), lowerBound(makeNotNull(wanted))];
  if (isNothing(sup)) return "nothing";
  if (nameOf(sub) !== undefined && nameOf(sub) === nameOf(sup)) return "namesake";
  if (sup.kind === "parameter" || sup.kind === "notNull") return "typeParameter";
  if (isNumeric(sub) && isNumeric(sup)) return "number";
  if (functionShapeOf(sub)) return functionShapeOf(sup) ? "functionShape" : "unrelated";
  if (sub.kind !== "class") return "unrelated";
  const isOpenSubclass = sup.kind === "class" && unknownPartOf(sup) && isSubclass(sup.classifier, sub.classifier);
  return isOpenSubclass || isSubtype(sup, sub) ? "tooWide" : "unrelated";
}

export function isNumeric(type: Type): boolean {
  return type.kind === "integerLiteral" || isNumberClass(type);
}

function nameOf(type: Type): string | undefined {
  if (type.kind === "notNull") return nameOf(type.original);
  return type.kind === "class" ? printClassName(type.classifier) : type.kind === "parameter" ? type.parameter.name : undefined;
}

/** The value would fit if it could not be null. */
export function isOnlyNull({ fault, levels }: Difference): boolean {
  return fault.kind === "null" && levels.length === 0;
}
