/** The explanation of a mismatch: what is wanted and why, where the value has its type from, and the rule between them. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import type { Preference } from "../../infer/calls/specificity.ts";
import { isNullLiteral } from "../../infer/operands.ts";
import type { Span } from "../../syntax/source.ts";
import { encloses } from "../../syntax/source.ts";
import { isUnit, lowerBound } from "../../types/construct.ts";
import { makeNotNull, withNullability } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Account } from "../account.ts";
import type { Step } from "../explanation.ts";
import { capitalized, code } from "../words.ts";
import type { Context } from "./context.ts";
import { varianceCounterexample } from "./counterexamples.ts";
import type { Fault } from "./difference.ts";
import { type Difference, differenceOf } from "./difference.ts";
import { mismatchFixes } from "./fixes/index.ts";
import { captureOf, type Focus, ON_NULL, onPart, onProjection, rootOf, writtenOf } from "./focus.ts";
import { type Mismatch, rivalOf } from "./mismatch.ts";
import { aType, showsItsType, signatureOf, typeName } from "./phrases.ts";
import { explainProjectedOut } from "./projected-out.ts";
import { ruleSteps } from "./rules.ts";
import { refusalOf } from "./smart-casts.ts";
import { stepsOf, type Trail, trailOf } from "./trail.ts";

export const MAX_STEPS = 6;
/** In characters. Beyond it, the headline names only the parts that differ. */
const MAX_TYPES_IN_HEADLINE = 70;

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
  const holder = demand.holder?.origin?.kind === "receiver" ? undefined : demand.holder;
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

/** `at` is where kotlinc reports it, which may be the `=` before the value or an expression around it. */
export function explainMismatch(mismatch: Mismatch, at: Span, context: Context): Account {
  const account = accountOf(mismatch, context);
  const { span } = mismatch;
  if (!account.label || (encloses(span, at) && (mismatch.operand?.kind !== "lambda" || encloses(at, span)))) return account;
  return { ...account, label: undefined, otherLabels: [...account.otherLabels, { span, text: account.label }] };
}

function accountOf(mismatch: Mismatch, context: Context): Account {
  const diagnosis = diagnose(mismatch, context);
  const { difference } = diagnosis;
  const { value, wanted, demand } = mismatch;
  const fixes = mismatchFixes(diagnosis);
  const refusal = value?.refusedCast && isSubtype(value.refusedCast.type, wanted) ? refusalOf(value) : undefined;
  if (refusal) {
    const steps = [...demand.steps.slice(0, 3), ...refusal.steps];
    return { message: refusal.message, label: `still ${aType(mismatch.actual)}`, otherLabels: refusal.labels, steps, fixes };
  }
  if (difference.fault.kind === "projectedOut") return { ...explainProjectedOut(diagnosis, difference.fault.capture), fixes };
  return { ...plainAccount(diagnosis), fixes };
}

function plainAccount(diagnosis: Diagnosis): Omit<Account, "fixes"> {
  const { mismatch, difference, trail, holderTrail } = diagnosis;
  const { demand, actual, wanted, span } = mismatch;
  const rules = isUnspread(mismatch)
    ? [{ text: "A `vararg` takes its elements one by one. An array is taken apart only after a `*`, and a collection never." }]
    : ruleSteps(demand.bounded ? withoutWay(difference) : difference).slice(-3);
  const rival = trail ? rivalSteps(trail, mismatch) : [];
  const asked = demand.steps.slice(0, MAX_STEPS - 1 - rules.length);
  const room = MAX_STEPS - asked.length - rules.length - rival.length;
  const held = holderTrail ? stepsOf(holderTrail, Math.min(room - 1, difference.fault.kind === "nothing" ? 3 : 2)) : [];
  const given = trail?.hops.length && room > 0 ? stepsOf(trail, Math.min(room - held.length, 3)) : ownTypeSteps(mismatch);
  const { fault } = difference;
  const projection = fault.kind === "projected" ? rootOf(fault.capture).projection : trail?.capture?.projection;
  const bare = lowerBound(actual);
  const unbounded = fault.kind === "null" && bare.kind === "parameter" && !bare.nullable ? bare.parameter.written : undefined;
  const source = unbounded ?? (projection && writtenOf(projection)) ?? trail?.typeArgument ?? trail?.hops.at(-1)?.span;
  const part = typeName(difference.isFlipped ? difference.sup : difference.sub);
  const isNull = difference.fault.kind === "null" && difference.levels.length === 0;
  const isSourceApart = source && given.length > 0 && !encloses(span, source) && source !== demand.written;
  return {
    message: headlineOf(diagnosis),
    label: mismatch.clash
      ? undefined
      : isNull && !isNullLiteral(mismatch.operand)
        ? "may be `null`"
        : isNull
          ? "not allowed here"
          : aType(actual),
    otherLabels: [
      {
        span: demand.written,
        text: demand.bounded
          ? "the bound"
          : `asks for ${aType((mismatch.outer?.demand.written === demand.written && mismatch.outer?.wanted) || wanted)}`,
      },
      {
        span: isSourceApart ? source : undefined,
        text: isNull ? "`null` comes in here" : projection ? "leaves the type unknown" : `${part} comes from here`,
      },
    ],
    steps: withoutRepeats([...asked, ...held, ...rival, ...given, ...rules]).slice(-MAX_STEPS),
    counterexample: varianceCounterexample(difference),
  };
}

function ownTypeSteps({ operand, subject, actual, span, clash }: Mismatch): Step[] {
  if (!operand) return isUnit(actual) && !clash ? [{ text: "The lambda ends without a value, so it returns `Unit`.", span }] : [];
  return isNullLiteral(operand) || showsItsType(span, actual)
    ? []
    : [{ text: `${capitalized(subject)} is ${aType(actual)}.`, span }];
}

export function withoutRepeats(steps: readonly Step[]): Step[] {
  return steps.filter((step, i) => steps.findIndex(({ text }) => text === step.text) === i);
}

function headlineOf({ mismatch, difference }: Diagnosis): string {
  const { demand, subject, actual, wanted, operand } = mismatch;
  const { fault, levels } = difference;
  if (mismatch.clash) return mismatch.clash;
  const seen = levels[0] && makeNotNull(levels[0].seen);
  const plain = !showsItsType(mismatch.span, actual)
    ? `${demand.clause}, but ${subject} is ${aType(actual)}`
    : seen
      ? `${demand.clause}, but ${aType(actual)} is ${aType(seen)}`
      : `${demand.clause}, and ${aType(actual)} is not one`;
  if (fault.kind === "invariant") {
    const { sup, parameter } = fault.level;
    return `${aType(actual)} is not ${aType(wanted)}, because ${code(sup.classifier.name)} is invariant in ${code(parameter.name)}`;
  }
  if (fault.kind === "projected") return `${plain}, whose ${code(fault.capture.parameter.name)} is unknown`;
  if (fault.kind === "namesake")
    return `${demand.clause}, but ${subject} has another type that is also named ${typeName(withNullability(difference.sub, false))}`;
  if (levels.length > 0 && typeName(actual).length + typeName(wanted).length > MAX_TYPES_IN_HEADLINE) {
    const [own, needed] = difference.isFlipped ? [difference.sup, difference.sub] : [difference.sub, difference.sup];
    return `the type of ${subject} has ${typeName(own)} where ${typeName(needed)} is needed`;
  }
  if (levels.length > 0) return plain;
  if (fault.kind === "null")
    return `${demand.clause}, ${isNullLiteral(operand) ? "which cannot be `null`" : `but ${subject} may be \`null\``}`;
  if (fault.kind === "typeParameter") return `${demand.clause}, and ${aType(actual)} is not known to be one`;
  if (fault.kind === "tooWide" || lowerBound(actual).kind === "parameter")
    return `${demand.clause}, but ${subject} is only known to be ${aType(actual)}`;
  return isUnit(actual) && operand ? `${demand.clause}, but ${subject} gives \`Unit\`` : plain;
}

const PREFERENCES: Readonly<Partial<Record<Preference, string>>> = {
  parameterTypes: "its parameter types are more specific",
  notGeneric: "it is not generic",
  noVararg: "it has no `vararg`",
  fewerDefaults: "it leaves fewer parameters to their defaults",
  noConversion: "it needs no conversion",
};

/** The value is of the wrong type because another overload won than the one that would have given the right type. */
function rivalSteps({ calls: [call] }: Trail, { wanted }: Mismatch): Step[] {
  if (call?.resolution.kind !== "resolved" || call.site.form !== "function") return [];
  const { winner, preference } = call.resolution;
  const rival = rivalOf(call, wanted);
  const reason = PREFERENCES[preference];
  if (!rival || !reason) return [];
  return [
    {
      text: `${signatureOf(rival.symbol)} fits the call too, but ${signatureOf(winner.symbol)} wins: ${reason}. The expected type has no say in that choice.`,
      span: winner.symbol.written ?? call.site.nameSpan,
    },
    ...(winner.callee.extension?.smartCast ? smartCastStep(winner) : []),
  ];
}

function smartCastStep({ callee: { extension } }: Candidate): Step[] {
  const at = extension?.smartCast?.facts.at(-1)?.at;
  return extension && at
    ? [{ text: `Both fit because the receiver has been smart cast to ${typeName(extension.type)}.`, span: at }]
    : [];
}

function isUnspread({ demand, actual, wanted }: Mismatch): boolean {
  const rigid = lowerBound(actual);
  const element = rigid.kind === "class" && rigid.args.length === 1 ? rigid.args[0]?.type : undefined;
  return demand.parameter?.isVararg === true && element !== undefined && isSubtype(element, wanted);
}

/** Where a bound is broken, the way through `Iterable<out T>` to the element is of no interest. */
function withoutWay(difference: Difference): Difference {
  const [first] = difference.levels;
  return first?.variance === "out" ? differenceOf(first.given, first.needed) : difference;
}
