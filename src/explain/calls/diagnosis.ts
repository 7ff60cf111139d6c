import type { Context } from "./context.ts";
import { type Difference, differenceOf, type Fault } from "./difference.ts";
import { captureOf, type Focus, ON_NULL, onPart, onProjection, rootOf } from "./focus.ts";
import type { Mismatch } from "./mismatch.ts";
import { type Trail, trailOf } from "./trail.ts";

/** All that is known of a mismatch, for its words and its fixes. */
export interface Diagnosis {
  readonly mismatch: Mismatch;
  readonly difference: Difference;
  /** To the source of the value's type, and to that of the wanted type, where a value decides it. */
  readonly trail: Trail | undefined;
  readonly holderTrail: Trail | undefined;
  readonly context: Context;
}

export function diagnose(mismatch: Mismatch, context: Context): Diagnosis {
  const { value, actual, wanted, demand } = mismatch;
  const difference = differenceOf(actual, wanted);
  const trail = value && trailOf(value, context, focusOf(difference, "given"));
  const origin = demand.holder?.origin;
  // The `this` of a class or of an extension is plain to see, and that of a lambda is not.
  const holder = origin?.kind === "receiver" && !origin.lambda ? undefined : demand.holder;
  const holderTrail = holder && trailOf(holder, context, focusOf(difference, "wanted"));
  // A variable does not keep a capture: what takes the unknown type takes `Nothing` from there on.
  const own = difference.fault.kind === "projectedOut" ? rootOf(difference.fault.capture) : undefined;
  const first = holderTrail?.capture;
  const isPassedOn =
    own?.projection.written && own.projection.written === first?.projection.written && own.parameter !== first.parameter;
  const capture = difference.fault.kind === "nothing" || isPassedOn ? first : undefined;
  const fault: Fault = capture ? { kind: "projectedOut", capture } : difference.fault;
  return { mismatch, difference: { ...difference, fault }, trail, holderTrail, context };
}

function focusOf({ fault, levels, sub, sup, isFlipped }: Difference, side: "given" | "wanted"): Focus {
  if (fault.kind === "null" && levels.length === 0 && side === "given") return ON_NULL;
  const part = (side === "given") !== isFlipped ? sub : sup;
  const capture = captureOf(part);
  return capture ? onProjection(rootOf(capture).projection) : onPart(part);
}
