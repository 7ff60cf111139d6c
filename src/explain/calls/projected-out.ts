/** A value is given for the unknown type behind a `*`, `out` or `in`. */

import { type CallableSymbol, isCallable } from "../../symbols/model.ts";
import { encloses } from "../../syntax/source.ts";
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
import { type Demand, declarationStep, isFunctionValue } from "./demand.ts";
import type { Diagnosis } from "./diagnosis.ts";
import { captureOf, onProjection, rootOf, writtenOf } from "./focus.ts";
import type { Mismatch } from "./mismatch.ts";
import { aType, calleeOf, showsItsType, subjectOf, typeName } from "./phrases.ts";
import { stepsOf, trailOf } from "./trail.ts";

/** "some subtype of `Vehicle`" */
export function meaningOf({ projection }: Capture): string {
  if (!projection.type) return "one particular type";
  return `some ${projection.variance === "in" ? "supertype" : "subtype"} of ${typeName(projection.type)}`;
}

export function explainProjectedOut({ mismatch, difference, context }: Diagnosis, own: Capture): Omit<Account, "fixes"> {
  const { actual, demand } = mismatch;
  const { holder, call, parameter } = demand;
  const capture = rootOf(own);
  const { projection, container } = capture;
  const variable = code(capture.parameter.name);
  const at = writtenOf(projection);
  const trail = holder && trailOf(holder, context, onProjection(projection));
  const declaration = memberStep(demand, capture);
  const source = trail ? stepsOf(trail, declaration ? 2 : 3) : [];
  const meaning = `${code(printTypeArgument(projection))} means that the ${variable} of this ${code(container.classifier.name)} is ${meaningOf(capture)}`;
  const isOnContainer = holder && supertypesOfClass(holder.type, container.classifier).length > 0;
  return {
    message: headlineOf(mismatch, capture),
    label: `${aType(actual)} may not suit that type`,
    otherLabels: [
      { span: parameter?.typeWritten ?? (propertyOf(demand) && demand.written), text: `depends on ${variable}` },
      { span: at, text: `${variable} is ${projection.type ? `${meaningOf(capture)}, but which is unknown` : "unknown"}` },
    ],
    steps: [
      ...source,
      {
        text: `${meaning}, and the compiler does not know which.`,
        span: at && source.some(({ span }) => span && encloses(span, at)) ? undefined : at,
      },
      ...(declaration ? [declaration] : []),
      ...conclusionSteps(mismatch, capture),
    ],
    counterexample: projectedOutCounterexample(
      capture,
      isOnContainer ? subjectOf(holder) : `the ${typeName(makeNotNull(container))}`,
      isOnContainer && call?.callee.dispatch === holder ? memberOf(demand) : undefined,
      difference.sub,
    ),
  };
}

function propertyOf({ expectation }: Demand): CallableSymbol | undefined {
  const declaration = expectation?.kind === "assignment" ? expectation.declaration : undefined;
  return declaration && isCallable(declaration) ? declaration : undefined;
}

function memberOf(demand: Demand): string {
  const property = propertyOf(demand);
  return property ? code(property.name) : demand.call ? calleeOf(demand.call) : "this place";
}

/** The unknown type itself is wanted, and not some type made of it. */
function isBare(wanted: Type): boolean {
  return captureOf(wanted) !== undefined || isClass(wanted, NOTHING);
}

function headlineOf({ actual, wanted, demand, subject }: Mismatch, capture: Capture): string {
  const [member, through] = [memberOf(demand), `through ${aType(makeNotNull(capture.container))}`];
  if (propertyOf(demand)) return `${member} cannot be assigned ${capture.lowerBound ? `${aType(actual)} ` : ""}${through}`;
  if (capture.lowerBound) {
    return `${member} is only sure to accept ${aType(approximateDown(wanted, INTERNAL_TYPES))} ${through}, and ${subject} is ${aType(actual)}`;
  }
  if (!isBare(wanted)) return `${member} accepts no ${typeName(actual)} ${through}`;
  return `${member} accepts no argument ${isMarkedNullable(wanted) ? "but `null` " : ""}${through}`;
}

/** The declaration that takes the unknown type. A function value has none. */
function memberStep(demand: Demand, capture: Capture): Step | undefined {
  const { call, parameter, written } = demand;
  const need = `has to suit that ${code(capture.parameter.name)}, whichever it is.`;
  const property = propertyOf(demand);
  if (property) {
    return {
      text: `${code(property.name)} is declared as ${aType(property.returnType)}. What is assigned ${need}`,
      span: written ?? property.written,
    };
  }
  if (!call || !parameter || isFunctionValue(call)) return undefined;
  const step = declarationStep(call, parameter);
  const declared = lowerBound(parameter.type);
  const isRenamed = declared.kind === "parameter" && declared.parameter.name !== capture.parameter.name;
  return {
    ...step,
    text: `${step.text} ${isRenamed ? `Here ${typeName(declared)} is that unknown type, and what is passed has to suit it.` : `What is passed ${need}`}`,
  };
}

function conclusionSteps({ actual, wanted, demand, subject, span }: Mismatch, { parameter, container }: Capture): Step[] {
  const safe = approximateDown(wanted, INTERNAL_TYPES);
  const member = memberOf(demand);
  const value = showsItsType(span, actual) ? aType(actual) : `${subject}, ${aType(actual)},`;
  const hasNamesake = contains(
    actual,
    (part) => part.kind === "parameter" && part.parameter !== parameter && part.parameter.name === parameter.name,
  );
  const namesake = hasNamesake
    ? ` Its ${code(parameter.name)} only shares a name with that of ${code(container.classifier.name)}.`
    : "";
  return [
    {
      text:
        isBare(wanted) || !isNothing(safe)
          ? `The only type that is sure to suit is ${typeName(safe)}, so that is what ${member} takes here.`
          : `No type that can be written is sure to suit, so here ${member} takes \`Nothing\`.`,
    },
    { text: `${capitalized(value)} is not ${aType(safe)}${isNothing(safe) ? ": no value is" : ""}.${namesake}`, span },
  ];
}
