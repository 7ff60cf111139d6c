/** How far a rejected candidate is from fitting: an overload that we cannot see is likely only where it is far. */
import { lowerBound, starProjected, upperBound } from "../../types/construct.ts";
import { makeNullable } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Candidate } from "./candidate.ts";
import type { Rejection } from "./rejection.ts";

const OF_ANOTHER_SHAPE: ReadonlySet<Rejection["kind"]> = new Set([
  "missingArgument",
  "tooManyArguments",
  "unknownName",
  "unfitType",
]);

export function hasOtherParameters({ rejections }: Candidate): boolean {
  return rejections.some(({ kind }) => OF_ANOTHER_SHAPE.has(kind) || kind === "wrongReceiver");
}

export function isForAnotherReceiver({ rejections }: Candidate): boolean {
  return rejections.some(({ kind }) => kind === "wrongReceiver");
}

/** It fails only on nullability or type arguments, in which overloads seldom differ. */
export function fitsByClass(rejection: Rejection): boolean {
  if (rejection.kind !== "mismatch" && rejection.kind !== "wrongReceiver") return !OF_ANOTHER_SHAPE.has(rejection.kind);
  if (!rejection.conflict) return false;
  const { sub, sup } = rejection.conflict.requirement;
  const wanted = upperBound(sup);
  return wanted.kind !== "class" || isSubtype(lowerBound(sub), makeNullable(starProjected(wanted.classifier)));
}
