/** A value is given for the unknown type behind a `*`, `out` or `in`. */

import { isCallable } from "../../symbols/model.ts";
import { approximateDown, INTERNAL_TYPES } from "../../types/approximation.ts";
import { NOTHING } from "../../types/builtins.ts";
import { contains, isClass, isNothing, lowerBound } from "../../types/construct.ts";
import type { Capture, Type } from "../../types/model.ts";
import { isMarkedNullable, makeNotNull } from "../../types/nullability.ts";
import { printTypeArgument } from "../../types/print.ts";
import { supertypesOfClass } from "../../types/supertypes.ts";
import type { Account } from "../account.ts";
import type { Step } from "../explanation.ts";
import { capitalized, code } from "../words.ts";
import { projectedOutCounterexample } from "./counterexamples.ts";
import { declarationStep, isFunctionValue } from "./demand.ts";
import { captureOf, onProjection, rootOf, writtenOf } from "./focus.ts";
import type { Diagnosis } from "./mismatch-account.ts";
import { aType, calleeOf, showsItsType, subjectOf, typeName } from "./phrases.ts";
import { stepsOf, trailOf } from "./trail.ts";

/** "some subtype of `Vehicle`" */
export function meaningOf({ projection }: Capture): string {
  if (!projection.type) return "one particular type";
  return `some ${projection.variance === "in" ? "supertype" : "subtype"} of ${typeName(projection.type)}`;
}

export function explainProjectedOut({ mismatch, difference, context }: Diagnosis, own: Capture): Omit<Account, "fixes"> {
  const { actual, wanted, demand, subject } = mismatch;
  const { holder, call, parameter, expectation } = demand;
  const capture = rootOf(own);
  const { projection } = capture;
  const container = makeNotNull(capture.container);
  const [variable, written] = [code(capture.parameter.name), code(printTypeArgument(projection))];
  const property = expectation?.kind === "assignment" ? expectation.declaration : undefined;
  const member = property ? code(property.name) : call ? calleeOf(call) : "this place";
  const safe = approximateDown(wanted, INTERNAL_TYPES);
  const trail = holder && trailOf(holder, context, onProjection(projection));
  const source = trail ? stepsOf(trail, call && isFunctionValue(call) ? 3 : 2) : [];
  const declaration: Step | undefined =
    property && isCallable(property)
      ? { text: `${member} is declared as ${aType(property.returnType)}.`, span: demand.written ?? property.written }
      : call && parameter && !isFunctionValue(call)
        ? declarationStep(call, parameter)
        : undefined;
  const isShown = source.some(
    ({ span }) =>
      span &&
      projection.written &&
      span.file === projection.written.file &&
      span.start <= projection.written.start &&
      projection.written.end <= span.end,
  );
  const isBare = captureOf(wanted) !== undefined || isClass(wanted, NOTHING);
  const at = writtenOf(projection);
  const hasNamesake = contains(actual, (part) => part.kind === "parameter" && part.parameter.name === capture.parameter.name);
  const namesake = hasNamesake
    ? ` Its ${variable} only shares a name with that of ${code(capture.container.classifier.name)}.`
    : "";
  const value = showsItsType(mismatch.span, actual) ? aType(actual) : `${subject}, ${aType(actual)},`;
  const ownName = parameter && lowerBound(parameter.type);
  const isOfCall = ownName?.kind === "parameter" && call?.signature.typeParameters.includes(ownName.parameter);
  const meeting =
    ownName?.kind === "parameter" && ownName.parameter !== capture.parameter
      ? `Here ${typeName(ownName)} is that unknown type, and what is passed has to suit it, whichever it is.`
      : `What is ${property ? "assigned" : "passed"} has to suit that ${variable}, whichever it is.`;
  const isOnContainer = holder && supertypesOfClass(holder.type, capture.container.classifier).length > 0;
  const through = `through ${aType(container)}`;
  return {
    message: property
      ? `${member} cannot be assigned ${capture.lowerBound ? `${aType(actual)} ` : ""}${through}`
      : capture.lowerBound
        ? `${member} is only sure to accept ${aType(safe)} ${through}, and ${subject} is ${aType(actual)}`
        : `${member} accepts no ${!isBare ? typeName(actual) : isMarkedNullable(wanted) ? "argument but `null`" : "argument"} ${through}`,
    label: `${aType(actual)} may not suit that type`,
    otherLabels: [
      { span: parameter?.typeWritten ?? (property && demand.written), text: `depends on ${variable}` },
      {
        span: at,
        text: projection.type ? `${variable} is ${meaningOf(capture)}, but which is unknown` : `${variable} is unknown`,
      },
    ],
    steps: [
      ...source,
      {
        text: `${written} means that the ${variable} of this ${code(capture.container.classifier.name)} is ${meaningOf(capture)}, and the compiler does not know which.`,
        span: isShown ? undefined : at,
      },
      ...(declaration ? [{ ...declaration, text: `${declaration.text} ${meeting}` }] : []),
      { text: safeText(safe, isBare, member) },
      {
        text: `${capitalized(value)} is not ${aType(safe)}${isNothing(safe) ? ": no value is" : ""}.${namesake}`,
        span: mismatch.span,
      },
    ],
    counterexample: projectedOutCounterexample(
      capture,
      isOnContainer ? subjectOf(holder) : `the ${typeName(container)}`,
      isOnContainer && !isOfCall ? member : undefined,
      difference.sub,
    ),
  };
}

function safeText(safe: Type, isBare: boolean, member: string): string {
  return isBare || !isNothing(safe)
    ? `The only type that is sure to suit is ${typeName(safe)}, so that is what ${member} takes here.`
    : `No type that can be written is sure to suit, so here ${member} takes \`Nothing\`.`;
}
