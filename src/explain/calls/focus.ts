/** The part of a value's type that is to blame, and so is to be followed to its source. */

import { type Span, textOf } from "../../syntax/source.ts";
import { contains, lowerBound } from "../../types/construct.ts";
import type { Capture, Type, TypeArgument } from "../../types/model.ts";
import { isMarkedNullable } from "../../types/nullability.ts";
import { printType } from "../../types/print.ts";

/** Whether a type has that part in it. */
export type Focus = (type: Type) => boolean;

/** The `?` of the type itself. */
export const ON_NULL: Focus = (type) => isMarkedNullable(type);

/** The class or type parameter at the head of `part`, at any depth, with its `?` if it has one. */
export function onPart(part: Type): Focus {
  const head = headOf(part);
  return (type) => contains(type, (each) => headOf(each) === head && (isMarkedNullable(each) || !isMarkedNullable(part)));
}

/** A `*`, `out` or `in`, whether it stands as written or has been captured. */
export function onProjection({ variance, written }: TypeArgument): Focus {
  const isIt = (argument: TypeArgument): boolean => argument.variance !== "invariant" && isFrom(argument);
  const isFrom = (argument: TypeArgument): boolean => (written ? argument.written === written : argument.variance === variance);
  return (type) =>
    contains(
      type,
      (part) =>
        (part.kind === "class" && part.args.some(isIt)) || (part.kind === "captured" && isIt(rootOf(part.capture).projection)),
    );
}

/** Reading a `Link<R>` through a `Revision<*>` and calling that captures twice. This is the first capture. */
export function rootOf(capture: Capture): Capture {
  const inner = capture.projection.type && captureOf(capture.projection.type);
  return inner ? rootOf(inner) : capture;
}

export function captureOf(type: Type): Capture | undefined {
  const rigid = lowerBound(type);
  const bare = rigid.kind === "notNull" ? rigid.original : rigid;
  return bare.kind === "captured" ? bare.capture : undefined;
}

function headOf(type: Type): unknown {
  const rigid = lowerBound(type);
  if (rigid.kind === "integerLiteral") return rigid.possible[0]?.classifier;
  return rigid.kind === "class" ? rigid.classifier : rigid.kind === "parameter" ? rigid.parameter : rigid;
}

/** Where the user wrote this very argument. A type parameter that it was substituted for does not count. */
export function writtenOf({ written, variance, type }: TypeArgument): Span | undefined {
  if (!written || !("projection" in written) || written.projection !== variance) return undefined;
  const rigid = type && lowerBound(type);
  const bare = textOf(written).replace(/^(?:in|out)\s+|\?$/g, "");
  const isSubstituted = rigid && /^[A-Z][A-Z\d]*$/.test(bare) && !printType(rigid).startsWith(bare);
  return isSubstituted ? undefined : written;
}
