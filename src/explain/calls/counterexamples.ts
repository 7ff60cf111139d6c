/** What would go wrong at run time if a rule of variance did not hold, told with the types at hand. */

import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { intType, stringType } from "../../types/builtins.ts";
import { invariant, isAny, lowerBound, unknownType, withArguments } from "../../types/construct.ts";
import { functionFamilyOf } from "../../types/functions.ts";
import type { Capture, Type } from "../../types/model.ts";
import { makeNotNull } from "../../types/nullability.ts";
import { printType } from "../../types/print.ts";
import { substitute } from "../../types/substitution.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { outsider } from "../account.ts";
import { code } from "../words.ts";
import type { Difference, Level } from "./difference.ts";
import { findUse } from "./members.ts";
import { aType, plain } from "./phrases.ts";

/** The value really has the argument `given`, and would be used as if it had `needed`. */
export function varianceCounterexample({ levels, fault }: Difference): string | undefined {
  const level = fault.kind === "invariant" ? fault.level : levels.at(-1);
  if (!level) return undefined;
  const { given, needed, variance } = level;
  if (fault.kind === "projected" && levels.length > 1 && lowerBound(needed).kind === "parameter") return undefined;
  if (fault.kind === "projected") return projectionMisread(level, fault.capture);
  if (variance !== "out" && isSubtype(given, needed)) return wrongInput(level);
  return (variance === "invariant" || level.neededArgument.variance === "out") && isSubtype(needed, given)
    ? wrongOutput(level)
    : undefined;
}

function wrongInput({ seen, sup, parameter, given, needed }: Level): string | undefined {
  const stranger = strangerTo(given, needed);
  if (functionFamilyOf(sup.classifier)) return `it could be called with ${stranger}, though it handles only ${aType(given)}.`;
  const use = findUse(sup, parameter, "in");
  if (!use || !(use.isDirect || use.member.written)) return undefined;
  const member = code(use.member.name);
  const act = !use.isDirect
    ? `hand ${stranger} to its ${member}`
    : use.member.kind === "property"
      ? `set ${member} to ${stranger}`
      : `call ${member} with ${stranger}`;
  return `code that sees it as ${aType(makeNotNull(sup))} could ${act}, while it is really ${aType(makeNotNull(seen))}.`;
}

function wrongOutput({ sup, parameter, given, needed }: Level): string | undefined {
  const use = findUse(sup, parameter, "out");
  if (!use || !(use.isDirect || use.member.written)) return undefined;
  return `code that sees it as ${aType(makeNotNull(sup))} would count on ${code(use.member.name)} for ${aType(needed)}, and could get ${strangerTo(needed, given)}.`;
}

function strangerTo(narrow: Type, wide: Type): string {
  const sample = isAny(lowerBound(makeNotNull(wide))) && !isSubtype(makeNotNull(wide), narrow) ? plainSample(narrow) : undefined;
  if (sample) return aType(sample);
  return narrow.kind !== "unknown" && isSubtype(narrow, wide) ? outsider(plain(wide), plain(narrow)) : aType(wide);
}

function plainSample(unlike: Type): Type | undefined {
  return [stringType(), intType()].find((type) => !isSubtype(type, unlike) && !isSubtype(unlike, type));
}

interface Sample {
  /** "given `class Other : Vehicle()`, ", where the type had to be made up. */
  readonly premise: string;
  readonly type: Type;
  /** The projected type, with the sample for its argument. */
  readonly container: Type;
}

/** A type that the projection may stand for, and that `unlike` is not. */
function sampleFor(
  { projection, parameter, container, upperBounds, lowerBound: lower }: Capture,
  unlike: Type,
): Sample | undefined {
  const withSample = (type: Type, premise = ""): Sample => {
    const args = container.args.map((each, i) => (container.classifier.typeParameters[i] === parameter ? invariant(type) : each));
    return { premise, type, container: withArguments({ ...container, nullable: false }, args) };
  };
  if (lower) return isSubtype(unlike, lower) && isSubtype(lower, unlike) ? undefined : withSample(lower);
  const other = unknownType({ kind: "unresolved", name: printType(unlike) === "Other" ? "Another" : "Other" });
  const declared = projection.type ?? substitute(parameter.bounds[0] ?? other, new Map([[parameter, other]]));
  const bound = lowerBound(makeNotNull(approximateUp(declared, INTERNAL_TYPES)));
  const plain = isAny(bound) && upperBounds.length === 1 ? (plainSample(unlike) ?? intType()) : undefined;
  if (plain) return withSample(plain);
  const known = [stringType(), intType()].find(
    (type) => upperBounds.every((each) => isSubtype(type, each)) && !isSubtype(unlike, type),
  );
  if (known) return withSample(known);
  if (bound.kind !== "class" || bound.classifier.isFinal) return undefined;
  return withSample(
    other,
    `given ${code(`class ${printType(other)} : ${printType(bound)}${bound.classifier.isInterface ? "" : "()"}`)}, `,
  );
}

export function projectedOutCounterexample(
  capture: Capture,
  holder: string,
  member: string | undefined,
  given: Type,
): string | undefined {
  const sample = sampleFor(capture, given);
  if (!sample) return undefined;
  return `${sample.premise}${holder} could be ${aType(sample.container)}, ${member ? `whose ${member}` : "which"} would get ${strangerTo(sample.type, given)} where it relies on ${aType(sample.type)}.`;
}

function projectionMisread({ needed, sup }: Level, capture: Capture): string | undefined {
  const sample = capture.lowerBound ? undefined : sampleFor(capture, needed);
  // A `List<Int>` is a `List<Any>` with no harm done.
  if (sample && isSubtype(sample.container, sup)) return undefined;
  return sample && `${sample.premise}it could be ${aType(sample.container)}, and would be used as ${aType(makeNotNull(sup))}.`;
}
