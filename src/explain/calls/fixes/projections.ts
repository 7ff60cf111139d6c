/** Fixes that change a type argument or its projection. */

import { encloses, type Span, textOf } from "../../../syntax/source.ts";
import { approximateUp, INTERNAL_TYPES } from "../../../types/approximation.ts";
import { contains, invariant, isAny, lowerBound, withArguments } from "../../../types/construct.ts";
import { functionFamilyOf } from "../../../types/functions.ts";
import type { Capture, Type, TypeArgument, TypeParameter } from "../../../types/model.ts";
import { makeNotNull } from "../../../types/nullability.ts";
import { isSubtype } from "../../../types/subtyping.ts";
import { supertypesOfClass } from "../../../types/supertypes.ts";
import { fixOf } from "../../account.ts";
import { insertBefore, replace } from "../../edits.ts";
import type { Fix } from "../../explanation.ts";
import { code } from "../../words.ts";
import type { Context } from "../context.ts";
import type { Diagnosis } from "../diagnosis.ts";
import type { Level } from "../difference.ts";
import { rootOf, writtenOf } from "../focus.ts";
import { findUse } from "../members.ts";
import { aType, quote, typeName } from "../phrases.ts";
import { castTo } from "./conversions.ts";
import { declareVariance, generalize } from "./declarations.ts";
import { type Fixes, nodesAround, spellAt } from "./places.ts";

/** Where the argument is written, if a fix may change it: not in a supertype, whose members would have to change too. */
function editable(argument: TypeArgument, context: Context): Span | undefined {
  return changeable(writtenOf(argument), context);
}

function changeable(written: Span | undefined, context: Context): Span | undefined {
  const [node] = written ? nodesAround(written, context) : [];
  if (!written || !node) return undefined;
  // A reified type argument is tested at run time, where what is inside it cannot be.
  const isTested = context.record.sites.reified.some(({ writtenTypeArguments: list }) => list && encloses(list, written));
  if (isTested) return undefined;
  return node.kind === "class" && node.supertypes.some(({ type }) => encloses(type, written)) ? undefined : written;
}

export function rewriteArgument(
  argument: TypeArgument,
  prefix: string,
  type: Type,
  title: string,
  context: Context,
): Fix | undefined {
  const written = editable(argument, context);
  const text = written && spellAt(type, written, context);
  return written && text && textOf(written) !== prefix + text ? fixOf(title, replace(written, prefix + text)) : undefined;
}

function plainBoundOf(parameter: TypeParameter): Type | undefined {
  return parameter.bounds.find((bound) => !contains(bound, (part) => part.kind === "parameter"));
}

export function projectedOutFixes({ mismatch, difference, trail, context }: Diagnosis, own: Capture): Fixes {
  const { projection, parameter, container } = rootOf(own);
  const { holder } = mismatch.demand;
  const given = approximateUp(difference.sub, INTERNAL_TYPES);
  const isVague = isAny(makeNotNull(given));
  const name = code(container.classifier.name);
  const written = editable(projection, context);
  const isTied = written !== undefined && trail?.capture && writtenOf(rootOf(trail.capture).projection) === written;
  const generic = written && generalize(written, "", parameter.name, projection.type ?? plainBoundOf(parameter), context);
  const exact = withArguments(
    own.container,
    own.container.args.map((each) => (each === own.projection ? invariant(given) : each)),
  );
  return [
    // Where the value comes out of the very object that it goes into, naming the type is all that is needed.
    isTied ? generic : undefined,
    parameter.variance === "invariant" && !isVague
      ? rewriteArgument(projection, "in ", given, `accept any ${name} that can take ${aType(given)}`, context)
      : undefined,
    projection.variance === "out" ? rewriteArgument(projection, "", projection.type, "drop the projection", context) : undefined,
    projection.variance === "out" || isVague
      ? undefined
      : rewriteArgument(projection, "", given, `say that ${code(parameter.name)} is ${typeName(given)}`, context),
    isTied ? undefined : generic,
    holder && supertypesOfClass(holder.type, own.container.classifier).length > 0
      ? castReceiver(holder.span, exact, context)
      : undefined,
  ];
}

function castReceiver(span: Span, type: Type, context: Context): Fix | undefined {
  const [, parent] = nodesAround(span, context);
  const rigid = lowerBound(makeNotNull(type));
  return castTo(
    span,
    parent?.kind === "access" && parent.isSafe && rigid.kind === "class" ? { ...rigid, nullable: true } : rigid,
    context,
  );
}

export function invarianceFixes(level: Level, cure: "in" | "out", context: Context): Fixes {
  const { sup, parameter, needed, neededArgument, givenArgument } = level;
  // A type parameter can be projected too, whatever it stands for in this call.
  const written = changeable(neededArgument.written, context);
  const relatives = cure === "out" ? "subtype" : "supertype";
  const isOnlyNull = cure === "in" && isSubtype(makeNotNull(level.given), needed);
  const isOneWay = !findUse(sup, parameter, cure === "out" ? "in" : "out");
  return [
    isOneWay ? declareVariance(parameter, cure, context) : undefined,
    written && !isOnlyNull
      ? fixOf(
          `accept ${aType({ ...sup, args: [], nullable: false })} of any ${relatives} of ${quote(written)}`,
          insertBefore(written, `${cure} `),
        )
      : undefined,
    rewriteArgument(givenArgument, "", needed, `give it ${typeName(needed)} as its type argument`, context),
    written && cure === "out" && writtenOf(neededArgument) ? generalize(written, "", parameter.name, needed, context) : undefined,
  ];
}

/** For arguments that no projection reconciles: one side gives way to the other. */
export function argumentFixes(level: Level, context: Context): Fixes {
  const { sup, parameter, given, needed, givenArgument, neededArgument, variance } = level;
  if (functionFamilyOf(sup.classifier)) return [];
  const own = given.kind === "captured" ? given.capture.projection : givenArgument;
  const written = own.variance === "invariant" ? editable(neededArgument, context) : changeable(neededArgument.written, context);
  const projected =
    own.variance === "star"
      ? "*"
      : own.variance === "invariant"
        ? undefined
        : `${own.variance} ${written ? textOf(written) : ""}`;
  const name = code(parameter.name);
  const prefix = neededArgument.variance === "invariant" ? "" : `${neededArgument.variance} `;
  return [
    rewriteArgument(own, "", needed, `give it ${typeName(needed)} as its type argument`, context),
    written && projected && variance === "invariant"
      ? fixOf(`accept an unknown ${name} too`, replace(written, projected))
      : undefined,
    written && variance === "in" ? generalize(written, prefix, parameter.name, needed, context) : undefined,
    projected || given.kind === "intersection"
      ? undefined
      : rewriteArgument(neededArgument, prefix, given, `ask for ${typeName(given)} instead`, context),
  ];
}
