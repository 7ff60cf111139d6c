/** Calls and references that several declarations might answer, of which none fits. */

import type { CallSite } from "../../infer/calls/call-site.ts";
import type { Candidate } from "../../infer/calls/candidate.ts";
import { type Rejection, rankOf } from "../../infer/calls/rejection.ts";
import type { UndecidedCall } from "../../infer/findings.ts";
import { isNullLiteral, type ReferenceOperand } from "../../infer/operands.ts";
import { intType } from "../../types/builtins.ts";
import { isSameType, lowerBound } from "../../types/construct.ts";
import type { Account } from "../account.ts";
import type { Step } from "../explanation.ts";
import { capitalized, code, counted, listed } from "../words.ts";
import type { Context } from "./context.ts";
import { delegationStep, explainUnfitDelegate } from "./delegates.ts";
import { type Diagnosis, diagnose } from "./diagnosis.ts";
import { differenceOf, isOnlyNull } from "./difference.ts";
import { mismatchFixes } from "./fixes/index.ts";
import type { Fixes } from "./fixes/places.ts";
import { conflictMismatch, type Mismatch, settled } from "./mismatch.ts";
import { explainMismatch, MAX_STEPS } from "./mismatch-account.ts";
import { aType, parameterText, quote, signatureOf, subjectOf, typeName } from "./phrases.ts";
import { explainWrongReceiver } from "./receivers.ts";
import { boundsText } from "./rules.ts";
import { stepsOf, valueOfOperand } from "./trail.ts";

const MAX_CANDIDATE_STEPS = 4;
const DELEGATE_ARGUMENTS = ["the owner", "the property", "the assigned value"];

function mismatchIn({ rejections, system, site }: Candidate): Mismatch | undefined {
  const [conflict] = rejections.flatMap((each) => ("conflict" in each && each.kind !== "violatedBound" && each.conflict) || []);
  return conflict && conflictMismatch(conflict, system, site.span);
}

/** The fewer and the slighter its faults, the likelier it is that a candidate was meant. */
function distanceOf(candidate: Candidate): number {
  const mismatch = mismatchIn(candidate);
  const difference = mismatch && differenceOf(mismatch.actual, mismatch.wanted);
  const kind = difference?.fault.kind;
  const isUsual =
    mismatch &&
    isSameType(mismatch.wanted, candidate.callee.dispatch?.type.kind === "class" ? candidate.callee.dispatch.type : intType());
  const slight = mismatch?.clash
    ? 3
    : kind === "null"
      ? 0
      : kind === "number" || difference?.levels.length
        ? 1
        : kind === "tooWide"
          ? 2
          : 3;
  return -100 * rankOf(candidate.rejections) + 10 * candidate.rejections.length + slight + (isUsual ? 0 : 0.5);
}

function nearestFirst(candidates: readonly Candidate[]): Candidate[] {
  const distances = new Map(candidates.map((candidate) => [candidate, distanceOf(candidate)]));
  const sorted = candidates.toSorted((first, second) => (distances.get(first) ?? 0) - (distances.get(second) ?? 0));
  return sorted.filter((candidate, i) => sorted.findIndex(({ symbol }) => symbol === candidate.symbol) === i);
}

export function objectionTo(candidate: Candidate, rejection: Rejection | undefined): string {
  switch (rejection?.kind) {
    case "missingArgument":
      return `needs a value for ${code(rejection.parameter.name)}`;
    case "missingContext":
      return `needs ${aType(rejection.parameter.type)} as its context`;
    case "tooManyArguments":
      return `takes ${counted(candidate.parameters.length, "argument")}`;
    case "unknownName":
      return `has no parameter named ${code(rejection.argument.node?.name?.text ?? "")}`;
    case "misplacedArgument":
      return `has no place for ${subjectOf(rejection.argument.operand)}`;
    case "typeArgumentCount":
      return `has ${counted(candidate.signature.typeParameters.length, "type parameter")}`;
    case "violatedBound":
      return `has a bound that ${typeName(rejection.conflict.requirement.sup)} is outside of`;
    case "unfitReference":
      return `takes ${parameterText(rejection.parameter)}, which ${subjectOf(rejection.operand)} is not`;
    case "nullableReceiver":
      return "needs a receiver that cannot be `null`";
    case "unstableValue":
      return `needs a smart cast of ${subjectOf(rejection.operand)}, which may change`;
    case "missingModifier":
      return `is not marked ${candidate.site.form === "infix" ? "`infix`" : "`operator`"}`;
    case "invisible":
      return "is not visible here";
    default: {
      const mismatch = mismatchIn(candidate);
      if (!mismatch || mismatch.clash) return mismatch ? `does not fit: ${mismatch.clash}` : "does not fit";
      if (rejection?.kind === "mismatch" && candidate.site.node?.kind === "property") {
        const role = DELEGATE_ARGUMENTS[candidate.parameters.indexOf(rejection.parameter)];
        return `needs ${role} to be ${aType(mismatch.wanted)}, and it is ${aType(mismatch.actual)}`;
      }
      if (rejection?.kind === "unfitType") return `would make it ${aType(mismatch.actual)}`;
      return `needs ${mismatch.subject} to be ${aType(mismatch.wanted)}`;
    }
  }
}

function candidateSteps(candidates: readonly Candidate[], room: number): Step[] {
  const shown = candidates.slice(0, candidates.length > room ? room - 1 : room);
  const steps = shown.map(
    (each): Step => ({
      text: `${signatureOf(each.symbol)} ${objectionTo(each, each.rejections[0])}.`,
      span: each.symbol.written,
    }),
  );
  const rest = candidates.length - shown.length;
  return rest > 0
    ? [...steps, { text: `${capitalized(counted(rest, "other overload"))} come${rest === 1 ? "s" : ""} no nearer.` }]
    : steps;
}

export function explainNoneApplicable({ call, candidates: best, code: diagnostic }: UndecidedCall, context: Context): Account {
  const { site, resolution } = call;
  const isDelegate = diagnostic === "DELEGATE_SPECIAL_FUNCTION_NONE_APPLICABLE";
  const own = resolution.tried.filter(
    ({ fits, rejections }) => !fits && rejections.every(({ kind }) => kind !== "wrongReceiver"),
  );
  const [foreign] = own.length === 0 && site.form !== "reference" ? best : [];
  if (foreign) return isDelegate ? explainUnfitDelegate(call, foreign, context) : explainWrongReceiver(call, foreign, context);

  const candidates = nearestFirst([...best, ...own]);
  const label = `${counted(candidates.length, "candidate")}, and none fits`;
  if (isDelegate) {
    const message = `${quote(site.span)} has no ${code(site.name)} that suits this property`;
    return {
      message,
      label,
      otherLabels: [],
      steps: [delegationStep(site), ...candidateSteps(candidates, MAX_CANDIDATE_STEPS)],
      fixes: [],
    };
  }
  const mismatch = candidates[0] && mismatchIn(candidates[0]);
  if (site.form === "reference" && mismatch) return unfitMeanings(candidates, mismatch, context);
  const diagnosis = mismatch && !mismatch.clash ? diagnose(mismatch, context) : undefined;
  const given = diagnosis ? givenSteps(diagnosis) : [];
  const kind = candidates.every(({ symbol }) => symbol.kind === "function" && symbol.isConstructor) ? "constructor" : "overload";
  return {
    message: `no ${kind} of ${code(site.name)} ${lackOf(site, diagnosis)}`,
    label,
    otherLabels: diagnosis ? [{ span: diagnosis.mismatch.span, text: aType(diagnosis.mismatch.actual) }] : [],
    steps: [...given, ...candidateSteps(candidates, Math.min(MAX_CANDIDATE_STEPS, MAX_STEPS - given.length))],
    fixes: fixesTowards(candidates, context),
  };
}

function lackOf({ arguments: given }: CallSite, diagnosis: Diagnosis | undefined): string {
  if (diagnosis && isOnlyNull(diagnosis.difference)) {
    const { operand, subject } = diagnosis.mismatch;
    return isNullLiteral(operand) ? "takes `null` there" : `takes ${subject}, which may be \`null\``;
  }
  const types = given.map(({ operand }) => {
    const value = valueOfOperand(operand);
    return value ? aType(settled(value.type, undefined)) : operand.kind === "lambda" ? "this lambda" : subjectOf(operand);
  });
  return types.length > 0 ? `takes ${listed(types)}` : "fits a call without arguments";
}

/** For the nearest candidate with a single fault. An edit of one overload's parameter would only move the problem. */
function fixesTowards(candidates: readonly Candidate[], context: Context): Fixes {
  const [mismatch] = candidates
    .slice(0, MAX_CANDIDATE_STEPS)
    .flatMap((each) => (each.rejections.length === 1 && mismatchIn(each)) || []);
  return mismatch ? mismatchFixes(diagnose({ ...mismatch, demand: { ...mismatch.demand, parameter: undefined } }, context)) : [];
}

function givenSteps({ trail, mismatch: { subject, actual, span } }: Diagnosis): Step[] {
  const type = lowerBound(actual);
  const own = trail?.hops.length ? stepsOf(trail, 2) : [{ text: `${capitalized(subject)} is ${aType(actual)}.`, span }];
  if (type.kind !== "parameter") return own;
  const even = type.parameter.isReified ? ", even though it is `reified`" : "";
  const text = `${typeName(type)} ${boundsText(type.parameter)}. The overload is chosen once, here, and not again for each ${typeName(type)} of a caller${even}.`;
  return [...own.slice(0, 1), { text, span: type.parameter.written }];
}

export function explainUnfitReference(operand: ReferenceOperand, meanings: readonly Candidate[], context: Context): Account {
  const candidates = nearestFirst(meanings);
  const mismatch = candidates[0] && mismatchIn(candidates[0]);
  if (mismatch) return unfitMeanings(candidates, mismatch, context);
  return {
    message: `nothing that ${subjectOf(operand)} can refer to fits here`,
    otherLabels: [],
    steps: candidateSteps(candidates, MAX_STEPS),
    fixes: [],
  };
}

function unfitMeanings(candidates: readonly Candidate[], mismatch: Mismatch, context: Context): Account {
  const account = explainMismatch(mismatch, mismatch.span, context);
  const [only] = candidates.length === 1 ? candidates : [];
  if (only) {
    const text = `${mismatch.subject} refers to ${signatureOf(only.symbol)}, and so is ${aType(mismatch.actual)}.`;
    return {
      ...account,
      steps: account.steps.map((step) => (step.span === mismatch.span ? { text, span: only.symbol.written ?? step.span } : step)),
    };
  }
  const asked = mismatch.demand.steps.slice(0, 2);
  const message = `${mismatch.demand.clause}, and no overload that ${mismatch.subject} can refer to is one`;
  return { ...account, message, steps: [...asked, ...candidateSteps(candidates, MAX_CANDIDATE_STEPS)] };
}
