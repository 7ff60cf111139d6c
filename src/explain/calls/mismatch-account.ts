/** The explanation of a mismatch: what is wanted and why, where the value has its type from, and the rule between them. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import type { Preference } from "../../infer/calls/specificity.ts";
import { isNullLiteral } from "../../infer/operands.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import { NOTHING } from "../../types/builtins.ts";
import { isClass, isUnit, lowerBound } from "../../types/construct.ts";
import { functionShapeOf } from "../../types/functions.ts";
import { makeNotNull, withNullability } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Account } from "../account.ts";
import type { Step } from "../explanation.ts";
import { capitalized, code, counted } from "../words.ts";
import type { Context } from "./context.ts";
import { varianceCounterexample } from "./counterexamples.ts";
import { type Diagnosis, diagnose } from "./diagnosis.ts";
import { type Difference, differenceOf, isOnlyNull } from "./difference.ts";
import { mismatchFixes } from "./fixes/index.ts";
import { rootOf, writtenOf } from "./focus.ts";
import { type Mismatch, rivalOf } from "./mismatch.ts";
import { aRequiredType, aType, calleeOf, showsItsType, signatureOf, typeName } from "./phrases.ts";
import { explainProjectedOut } from "./projected-out.ts";
import { ruleSteps } from "./rules.ts";
import { refusalOf } from "./smart-casts.ts";
import { stepsOf, type Trail } from "./trail.ts";

export const MAX_STEPS = 6;
/** In characters. Beyond it, the headline names only the parts that differ. */
const MAX_TYPES_IN_HEADLINE = 70;
const STATEMENTS: ReadonlySet<unknown> = new Set(["property", "assignment", "for", "while", "function", "class"]);
const UNSPREAD: Step = {
  text: "A `vararg` takes its elements one by one. An array is taken apart only after a `*`, and a collection never.",
};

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
  const { mismatch, difference } = diagnosis;
  const { demand, outer } = mismatch;
  const asked = outer && outer.demand.written === demand.written ? outer.wanted : mismatch.wanted;
  return {
    message: mismatch.clash ?? headlineOf(diagnosis),
    label: labelOf(diagnosis),
    otherLabels: [
      { span: demand.written, text: demand.bounded ? "the bound" : `asks for ${aRequiredType(asked)}` },
      sourceLabel(diagnosis),
    ],
    steps: stepsFor(diagnosis),
    counterexample: varianceCounterexample(difference),
  };
}

/** The demand and the rule are always told. The two trails share the room that is left. */
function stepsFor({ mismatch, difference, trail, holderTrail }: Diagnosis): Step[] {
  const { demand } = mismatch;
  const rules = isUnspread(mismatch) ? [UNSPREAD] : ruleSteps(demand.bounded ? withoutWay(difference) : difference).slice(-3);
  const rival = trail ? rivalSteps(trail, mismatch) : [];
  const asked = demand.steps.slice(0, MAX_STEPS - 1 - rules.length);
  const room = MAX_STEPS - asked.length - rules.length - rival.length;
  const held = holderTrail ? stepsOf(holderTrail, Math.min(room - 1, 2)) : [];
  const given = trail?.hops.length && room > 0 ? stepsOf(trail, Math.min(room - held.length, 3)) : ownTypeSteps(mismatch);
  return withoutRepeats([...asked, ...held, ...rival, ...given, ...rules]).slice(-MAX_STEPS);
}

function labelOf({ mismatch: { operand, actual, clash }, difference }: Diagnosis): string | undefined {
  if (clash) return undefined;
  if (!isOnlyNull(difference)) return aType(actual);
  return isNullLiteral(operand) ? "not allowed here" : "may be `null`";
}

/** Marks where the offending part of the value's type was written, unless that is in the value itself. */
function sourceLabel({ mismatch: { actual, span, demand }, difference, trail }: Diagnosis): Account["otherLabels"][number] {
  const { fault, isFlipped, sub, sup } = difference;
  const end = trail?.typeArgument ?? trail?.hops.at(-1)?.span;
  const label = (place: Span | undefined, text: string): Account["otherLabels"][number] => ({
    span: place && !encloses(span, place) && place !== demand.written ? place : undefined,
    text,
  });
  const projection = fault.kind === "projected" ? rootOf(fault.capture).projection : trail?.capture?.projection;
  if (projection) return label(writtenOf(projection) ?? end, "leaves the type unknown");
  if (!isOnlyNull(difference)) return label(end, `${typeName(isFlipped ? sup : sub)} comes from here`);
  const bare = lowerBound(actual);
  return label(bare.kind === "parameter" && !bare.nullable ? bare.parameter.written : end, "`null` comes in here");
}

function ownTypeSteps({ operand, subject, actual, span, clash }: Mismatch): Step[] {
  if (!operand) return isUnit(actual) && !clash ? [{ text: "The lambda ends without a value, so it returns `Unit`.", span }] : [];
  if (isUnit(actual) && "kind" in span && STATEMENTS.has(span.kind)) {
    return [
      {
        text: `A lambda returns its last expression. ${capitalized(subject)} is a statement and has no value, so this one returns \`Unit\`.`,
        span,
      },
    ];
  }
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

  const seen = levels[0] && makeNotNull(levels[0].seen);
  const plain = !showsItsType(mismatch.span, actual)
    ? `${demand.clause}, but ${subject} is ${aType(actual)}`
    : seen
      ? `${demand.clause}, but ${aType(actual)} is ${aType(seen)}`
      : `${demand.clause}, and ${aType(actual)} is not one`;
  const [declared, passed] = [actual, wanted].map((type) => functionShapeOf(type)?.parameters.length);
  if (
    fault.kind === "functionShape" &&
    operand?.kind === "lambda" &&
    demand.call &&
    declared &&
    passed !== undefined &&
    declared > passed
  )
    return `${calleeOf(demand.call)} gives ${subject} ${counted(passed, "argument")}, but it declares ${counted(declared, "parameter")}`;
  if (fault.kind === "invariant") {
    const { sup, parameter } = fault.level;
    return `${aType(actual)} is not ${aType(wanted)}, because ${code(sup.classifier.name)} is invariant in ${code(parameter.name)}`;
  }
  if (fault.kind === "projected") return `${plain}, whose ${code(fault.capture.parameter.name)} is unknown`;
  if (fault.kind === "namesake") {
    const name = typeName(withNullability(difference.sub, false));
    return levels.length > 0
      ? `${demand.clause}, but the ${name} in the type of ${subject} is another ${name}`
      : `${demand.clause}, but ${subject} has another type that is also named ${name}`;
  }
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
    ...smartCastStep(winner),
  ];
}

function smartCastStep({ callee: { extension } }: Candidate): Step[] {
  const at = extension?.smartCast?.facts.at(-1)?.at;
  return extension && at && isClass(extension.type, NOTHING)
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
  return first?.variance === "out" && difference.fault.kind !== "projected"
    ? differenceOf(first.given, first.needed)
    : difference;
}
