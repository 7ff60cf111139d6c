/** Why a candidate does not fit a call, and how near it came. */
import type { ValueParameter } from "../../symbols/model.ts";
import { makeNullable } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Conflict } from "../constraints/model.ts";
import { isProper } from "../constraints/model.ts";
import type { Operand, ReferenceOperand, Value } from "../operands.ts";
import type { CallArgument } from "./call-site.ts";
import type { Candidate } from "./candidate.ts";

export type Rejection =
  | { readonly kind: "wrongReceiver"; readonly receiver: Value; readonly conflict: Conflict | undefined }
  | { readonly kind: "missingArgument" | "missingContext"; readonly parameter: ValueParameter }
  | { readonly kind: "tooManyArguments" | "unknownName" | "misplacedArgument"; readonly argument: CallArgument }
  | { readonly kind: "typeArgumentCount" }
  /** A written type argument is outside its bounds. */
  | { readonly kind: "violatedBound"; readonly conflict: Conflict }
  | { readonly kind: "mismatch"; readonly operand: Operand; readonly parameter: ValueParameter; readonly conflict: Conflict }
  /** None of what a callable reference can mean fits the parameter. */
  | {
      readonly kind: "unfitReference";
      readonly operand: ReferenceOperand;
      readonly parameter: ValueParameter;
      readonly meanings: readonly Candidate[];
    }
  /** As the meaning of a callable reference, it does not have the expected type. */
  | { readonly kind: "unfitType"; readonly conflict: Conflict }
  /** It would fit if the receiver could not be null. */
  | { readonly kind: "nullableReceiver"; readonly receiver: Value }
  /** It would fit with a smart cast that the value is too unstable for. */
  | { readonly kind: "unstableValue"; readonly operand: Value; readonly parameter: ValueParameter | undefined }
  /** It lacks `operator` or `infix`. */
  | { readonly kind: "missingModifier" }
  | { readonly kind: "invisible" };

/** Of the candidates that fail, those with the highest rank are the ones that an error is about. */
const RANKS: Readonly<Record<Rejection["kind"], number>> = {
  wrongReceiver: 1,
  missingArgument: 2,
  tooManyArguments: 2,
  unknownName: 2,
  misplacedArgument: 2,
  typeArgumentCount: 3,
  violatedBound: 3,
  mismatch: 3,
  unfitReference: 3,
  unfitType: 3,
  missingContext: 3,
  nullableReceiver: 4,
  unstableValue: 5,
  missingModifier: 6,
  invisible: 7,
};

/** A candidate is as bad as its worst rejection. */
export function rankOf(rejections: readonly Rejection[]): number {
  return Math.min(...rejections.map((rejection) => RANKS[isOnlyNullability(rejection) ? "nullableReceiver" : rejection.kind]));
}

/** The argument would fit if the parameter took null. */
function isOnlyNullability(rejection: Rejection): boolean {
  if (rejection.kind !== "mismatch") return false;
  const { sub, sup } = rejection.conflict.requirement;
  return isProper(sub) && isProper(sup) && isSubtype(sub, makeNullable(sup));
}
