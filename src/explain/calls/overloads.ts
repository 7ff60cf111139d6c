/** Calls that several declarations might answer, of which none fits or none is best. */

import type { CallSite } from "../../infer/calls/call-site.ts";
import type { Candidate } from "../../infer/calls/candidate.ts";
import { type Rejection, rankOf } from "../../infer/calls/rejection.ts";
import { type Variable, variableOf } from "../../infer/constraints/model.ts";
import { CONVENTIONS } from "../../infer/expressions/operator-names.ts";
import type { UndecidedCall } from "../../infer/findings.ts";
import type { Operand } from "../../infer/operands.ts";
import { isNullLiteral, type ReferenceOperand } from "../../infer/operands.ts";
import type { CallRecord } from "../../infer/record.ts";
import type { ValueParameter } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { intType } from "../../types/builtins.ts";
import { isSameType, lowerBound } from "../../types/construct.ts";
import { functionShapeOf } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { type Account, fixOf } from "../account.ts";
import { insertBefore, replace } from "../edits.ts";
import type { Step } from "../explanation.ts";
import { capitalized, code, counted, listed } from "../words.ts";
import type { Context } from "./context.ts";
import { differenceOf } from "./difference.ts";
import { mismatchFixes } from "./fixes/index.ts";
import { type Fixes, followedBy, spellAt } from "./fixes/places.ts";
import { conflictMismatch, type Mismatch, settled } from "./mismatch.ts";
import { diagnose, explainMismatch, MAX_STEPS } from "./mismatch-account.ts";
import { aType, calleeOf, parameterText, quote, signatureOf, subjectOf, typeName } from "./phrases.ts";
import { explainWrongReceiver } from "./receivers.ts";
import { boundsText } from "./rules.ts";
import { stepsOf } from "./trail.ts";
import { writeArguments } from "./uninferred.ts";

const MAX_CANDIDATES_SHOWN = 3;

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
  const slight = kind === "null" ? 0 : kind === "number" || difference?.levels.length ? 1 : kind === "tooWide" ? 2 : 3;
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
  const others = resolution.tried.filter(
    ({ rejections }) => rejections.length > 0 && rejections.every(({ kind }) => kind !== "wrongReceiver"),
  );
  const [foreign] = others.length === 0 && site.form !== "reference" ? best : [];
  const isDelegate = diagnostic === "DELEGATE_SPECIAL_FUNCTION_NONE_APPLICABLE";
  if (foreign) return isDelegate ? explainUnfitDelegate(call, foreign, context) : explainWrongReceiver(call, foreign, context);
  const candidates = nearestFirst([...best, ...others]);
  const [nearest] = candidates;
  const mismatch = nearest && mismatchIn(nearest);
  if (site.form === "reference" && mismatch) return unfitMeanings(candidates, mismatch, context);
  const diagnosis = mismatch && diagnose(mismatch, context);
  const name = code(site.name);
  const lead = isDelegate ? [delegationStep(site)] : [];
  const given = isDelegate || !diagnosis || mismatch.clash ? [] : givenSteps(diagnosis);
  const types = site.arguments.map(({ operand }) => (operand.kind === "value" ? typeName(operand.type) : subjectOf(operand)));
  const isNull = diagnosis?.difference.fault.kind === "null" && diagnosis.difference.levels.length === 0;
  const overload = nearest?.symbol.kind === "function" && nearest.symbol.isConstructor ? "constructor" : "overload";
  const taken =
    isNull && mismatch
      ? `${isNullLiteral(mismatch.operand) ? "`null`" : `${mismatch.subject}, which may be \`null\``}`
      : mismatch && nearest?.rejections[0]?.kind === "mismatch" && types.length === 1
        ? aType(mismatch.actual)
        : types.length > 0
          ? `these arguments: ${types.join(", ")}`
          : undefined;
  const fixes = candidates.slice(0, 2).flatMap((each) => {
    const own = each.rejections.length === 1 && !isDelegate ? mismatchIn(each) : undefined;
    return own
      ? mismatchFixes(diagnose({ ...own, demand: { ...own.demand, parameter: undefined } }, context))
          .filter(Boolean)
          .slice(0, 3)
      : [];
  });
  return {
    message: isDelegate
      ? `${quote(site.span)} has no ${name} that suits this property`
      : taken
        ? `no ${overload} of ${name} takes ${taken}`
        : `no ${overload} of ${name} fits a call without arguments`,
    label: `${counted(candidates.length, "candidate")}, and none fits`,
    otherLabels: mismatch && !isDelegate && !mismatch.clash ? [{ span: mismatch.span, text: aType(mismatch.actual) }] : [],
    steps: [
      ...lead,
      ...given,
      ...candidateSteps(candidates, Math.min(MAX_CANDIDATES_SHOWN + 1, MAX_STEPS - lead.length - given.length)),
    ],
    fixes: fixes.toSorted((first, second) => Number(first?.title.includes(";")) - Number(second?.title.includes(";"))),
  };
}

function givenSteps({ trail, mismatch: { subject, actual, span } }: ReturnType<typeof diagnose>): Step[] {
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
  if (candidates.length === 1) return account;
  const asked = mismatch.demand.steps.slice(0, 2);
  const message = `${mismatch.demand.clause}, and no overload that ${mismatch.subject} can refer to is one`;
  return { ...account, message, steps: [...asked, ...candidateSteps(candidates, MAX_CANDIDATES_SHOWN + 1)] };
}

export function explainAmbiguity({ call: { site }, candidates }: UndecidedCall, context: Context): Account {
  const name = code(site.name);
  const shown = candidates.slice(0, MAX_CANDIDATES_SHOWN + 1);
  const typesOf = (candidate: Candidate): Type[] =>
    candidate.mapping.flatMap((each) => (each ? settled(candidate.instantiate(each.type), undefined) : []));
  const steps = shown.map((each): Step => {
    const isChanged = each.mapping.some(
      (parameter) => parameter && code(parameter.type) !== code(each.instantiate(parameter.type)),
    );
    const here =
      isChanged && each.callee.dispatch
        ? `: on ${aType(each.callee.dispatch.type)} it takes ${listed(typesOf(each).map(aType))}`
        : "";
    const home = shown.some((other) => other !== each && signatureOf(other.symbol) === signatureOf(each.symbol))
      ? ` of ${code(each.symbol.owner?.name ?? (each.symbol.packageName || "the root package"))}`
      : "";
    return { text: `${signatureOf(each.symbol)}${home} fits${here}.`, span: each.symbol.written };
  });
  const [first = [], second = []] = shown.map(typesOf);
  const areAlike = first.length === second.length && first.every((type, i) => isSameType(type, second[i] ?? type));
  const rule =
    site.form === "reference"
      ? "No expected type tells which of them the reference means."
      : areAlike
        ? "They take the same types here, so neither is more specific, and the return type plays no part in the choice."
        : "One overload wins only if each of its parameter types is a subtype of the other's, and that holds for neither.";
  return {
    message: `${counted(candidates.length, "declaration")} of ${name} fit ${site.form === "reference" ? "this reference" : "this call"} equally well`,
    label: "ambiguous",
    otherLabels: shown.map(({ symbol }) => ({ span: symbol.written, text: "fits" })),
    steps: [...openArgumentSteps(site), ...steps, { text: rule, span: site.nameSpan }],
    fixes: shown.slice(0, MAX_CANDIDATES_SHOWN).flatMap((each) => choose(each, candidates, context).filter(Boolean).slice(0, 1)),
  };
}

/** Singles a candidate out, by the name of a parameter or by the type of an argument. */
function choose(candidate: Candidate, all: readonly Candidate[], context: Context): Fixes {
  const { site, mapping, symbol } = candidate;
  const rivals = all.filter((each) => each !== candidate);
  const title = (way: string): string => `choose ${signatureOf(symbol)} by ${way}`;
  return site.arguments.flatMap(({ node, operand }, i): Fixes => {
    const parameter = mapping[i];
    if (!node || !parameter) return [];
    const canName =
      !node.name && !node.isTrailing && !parameter.isVararg && symbol.language === "kotlin" && site.form === "function";
    const isOwnName = rivals.every(({ parameters }) => parameters.every(({ name }) => name !== parameter.name));
    const type = settled(candidate.instantiate(parameter.type), undefined);
    const isOwnType = rivals.every((rival) => !isSubtype(type, typeAt(rival, rival.mapping[i]) ?? type));
    const open = openResultOf(operand);
    return [
      open && writeArguments(open.candidate, new Map([[open.variable, type]]), context),
      canName && isOwnName ? fixOf(title("naming the argument"), insertBefore(node, `${parameter.name} = `)) : undefined,
      isOwnType && operand.kind === "value" && operand.type.kind !== "integerLiteral" && !functionShapeOf(type)
        ? upcast(operand.span, type, title("the argument's type"), context)
        : undefined,
    ];
  });
}

function typeAt(candidate: Candidate, parameter: ValueParameter | undefined): Type | undefined {
  return parameter && settled(candidate.instantiate(parameter.type), undefined);
}

function upcast(span: Span, type: Type, title: string, context: Context): Fixes[number] {
  const text = spellAt(type, span, context);
  return text ? fixOf(title, ...followedBy(span, `as ${text}${type.kind === "flexible" ? "?" : ""}`, context)) : undefined;
}

/** A call that returns one of its own type parameters, and has nothing else to infer it from. */
function openResultOf(operand: Operand): { candidate: Candidate; variable: Variable } | undefined {
  const candidate = operand.kind === "pending" ? operand.candidate : undefined;
  const variable = candidate && variableOf(candidate.returnType);
  return variable && { candidate, variable };
}

function openArgumentSteps({ arguments: given }: CallSite): Step[] {
  const [open] = given.flatMap(({ operand }) => openResultOf(operand) ?? []);
  if (!open) return [];
  const { candidate, variable } = open;
  const text = `${calleeOf(candidate)} returns its own ${code(variable.name)}, which is inferred from where the result goes, so it adapts to each overload.`;
  return [{ text, span: candidate.site.span }];
}

function delegationStep({ name, span }: CallSite): Step {
  const when = name === CONVENTIONS.setValue ? "Assigning to a delegated `var`" : "Reading a delegated property";
  return { text: `${when} calls ${code(name)} on the delegate, with the property's owner and the property itself.`, span };
}

function explainUnfitDelegate(call: CallRecord, candidate: Candidate, context: Context): Account {
  const { site } = call;
  const account = explainWrongReceiver(call, candidate, context);
  const keyword = site.name === CONVENTIONS.setValue && site.node?.kind === "property" ? site.node.keyword : undefined;
  return {
    ...account,
    message: `${quote(site.span)} has no ${code(site.name)}, so it cannot be the delegate of ${keyword ? "a `var`" : "this property"}`,
    steps: [delegationStep(site), ...account.steps.slice(-2)],
    fixes: [keyword && !isUsed(site.node, context) ? fixOf("make it a `val`", replace(keyword, "val")) : undefined],
  };
}

/** Any use in the file may be an assignment, which a fix's check would not object to. */
function isUsed(property: ast.Node | undefined, { record }: Context): boolean {
  const name = property?.kind === "property" ? property.name.text : "";
  return record.calls.some(({ site }) => site.name === name);
}
