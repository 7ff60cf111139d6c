/** Where values get their types: smart casts, branches, and declarations that leave the type to inference. */

import type { Fact } from "../../infer/flow/flow.ts";
import { LocalVariable } from "../../infer/local-variable.ts";
import { type Value, valueAt } from "../../infer/operands.ts";
import { type CallableSymbol, isCallable } from "../../symbols/model.ts";
import { encloses } from "../../syntax/source.ts";
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { isAny, isNullableAny, isNullableNothing, lowerBound, unknownPartOf } from "../../types/construct.ts";
import { hasFlexibleNullability, isMarkedNullable, makeNotNull } from "../../types/nullability.ts";
import { ON_NULL } from "../calls/focus.ts";
import { aType, quote, subjectOf } from "../calls/phrases.ts";
import { refusalOf } from "../calls/smart-casts.ts";
import { stepsOf, trailOf, valueOfOperand } from "../calls/trail.ts";
import type { Step } from "../explanation.ts";
import { aCode, capitalized, code } from "../words.ts";
import { distinctByName, isWidening, joinSteps, typeList } from "./joins.ts";
import type { Line, Observation, Telling } from "./observation.ts";

const MAX_FACTS = 3;
const MAX_BRANCHES = 3;

/** A declaration whose type is not written, with the expression that it has the type from. */
export interface Inferred {
  readonly symbol: CallableSymbol;
  readonly value: Value | undefined;
}

export function inferredOn(line: Line): Inferred[] {
  const isHere = ({ written }: CallableSymbol): boolean => written !== undefined && line.has(written);
  const locals = line.record.variables.filter((symbol) => isHere(symbol) && !symbol.details.typeWritten && symbol.name !== "_");
  const members = line.declarations.filter(isCallable).filter((symbol) => isHere(symbol) && symbol.hasImplicitType);
  return [
    ...locals.map((symbol) => ({ symbol, value: symbol.details.initializer })),
    ...members.map((symbol) => ({ symbol, value: line.inference.implicitValueOf(symbol) })),
  ].filter(({ symbol }) => !unknownPartOf(symbol.returnType));
}

/** The values that the calls and declarations of the line take. */
export function valuesOn(line: Line): Value[] {
  const { calls, acceptances, smartCasts } = line.record;
  const values = [
    ...calls.flatMap(({ site, candidate }) => [
      site.receiver?.kind === "value" ? site.receiver : (candidate?.callee.extension ?? candidate?.callee.dispatch),
      ...site.arguments.map(({ operand }) => (line.has(operand.span) ? valueOfOperand(operand) : undefined)),
    ]),
    ...acceptances.map(({ value }) => value),
    ...inferredOn(line).map(({ value }) => value),
    ...smartCasts,
  ];
  const here = values.filter((value) => value !== undefined).filter(({ span }) => line.has(span));
  return [...new Map(here.map((value) => [value.span, value])).values()];
}

export function observeValues(line: Line): Observation[] {
  const values = valuesOn(line).filter(({ type }) => !unknownPartOf(type));
  const about = (value: Value, surprise: Observation["surprise"], tell: Observation["tell"]): Observation => ({
    surprise,
    span: value.span,
    subject: value.span,
    explains: value.type,
    tell,
  });
  const joined = [
    ...values,
    ...line.record.branches.filter(({ span }) => line.has(span)).map(({ span, type, call }) => valueAt(span, type, call.origin)),
  ]
    .filter((value, i, all) => all.findIndex(({ span }) => span === value.span) === i)
    .map((value) => ({ ...value, type: approximateUp(value.type, INTERNAL_TYPES) }));
  return [
    ...values
      .filter((value) => value.smartCast ?? value.refusedCast)
      .map((value) => about(value, "smartCast", () => tellSmartCast(value, line))),
    ...joined.flatMap((value) => {
      const branches = branchesOf(value);
      const types = branches.map(({ type }) => type);
      if (branches.length < 2 || types.some(unknownPartOf)) return [];
      return [
        about(
          value,
          isWidening(types, value.type) ? "widening" : distinctByName(types).length > 1 ? "inferredType" : "plainValue",
          () => tellBranches(value, branches),
        ),
      ];
    }),
    ...inferredOn(line).flatMap((inferred): Observation[] => {
      const { symbol, value } = inferred;
      if (!symbol.written) return [];
      const isChanged = value && code(value.smartCast?.from ?? value.type) !== code(symbol.returnType);
      const surprise = isChanged && symbol.visibility !== "local" ? "widening" : isGiven(symbol) ? "plainValue" : "inferredType";
      return [{ surprise, span: symbol.written, subject: symbol.written, tell: () => tellInferred(inferred, line) }];
    }),
    ...values
      .filter(({ origin }) => origin?.kind === "variable" || (origin?.kind === "receiver" && !origin.isImplicit))
      .map((value) => about(value, isOdd(value) ? "inferredType" : "plainValue", () => tellValue(value, line))),
  ];
}

/** Its type is one that nobody can have written. */
function isOdd({ type, smartCast }: Value): boolean {
  return !smartCast && lowerBound(type).kind === "intersection";
}

function tellValue(value: Value, line: Line): Telling {
  return { message: `${subjectOf(value)} is ${aType(value.type)} here`, steps: historyOf(value, line, 4) };
}

/** The way back to the source of a type. Where that is a meeting of branches, why they meet in this type. */
function historyOf(value: Value, line: Line, room: number): Step[] {
  const trail = trailOf(value, line, isMarkedNullable(value.type) && !isNullableAny(value.type) ? ON_NULL : undefined);
  const last = trail.values.at(-1);
  const types = last ? branchesOf(last).map(({ type }) => type) : [];
  return [...stepsOf(trail, room), ...(last && isWidening(types, last.type) ? joinSteps(types, last.type) : [])];
}

/** The note about the call says what its lambda's parameters are, and that about a pattern what its components are. */
function isGiven(symbol: CallableSymbol): boolean {
  return symbol instanceof LocalVariable && (symbol.details.lambda !== undefined || symbol.details.role === "component");
}

function tellSmartCast(value: Value, line: Line): Telling {
  const { smartCast, type } = value;
  const subject = subjectOf(value);
  const facts = [...new Map(smartCast?.facts.map((fact) => [fact.at.start, fact])).values()].slice(-MAX_FACTS);
  const declared = { ...value, type: smartCast?.from ?? type, smartCast: undefined };
  const steps = [...stepsOf(trailOf(declared, line)).slice(0, 1), ...facts.map((fact) => factStep(fact, subject))];
  const otherLabels = facts
    .filter(({ at }) => !encloses(at, value.span))
    .map(({ at, type: shown }) => ({ span: at, text: `shows ${knowledgeOf(shown)}` }));
  const refusal = refusalOf(value);
  if (refusal) {
    const help = ["To use it as the narrower type, copy it to a local `val` and check that."];
    return { message: refusal.message, otherLabels: refusal.labels, steps: refusal.steps, help };
  }
  const isDoubtful = facts.some(({ doubt }) => doubt) && hasFlexibleNullability(type);
  const both = lowerBound(type).kind === "intersection" ? " `&` says that it is of all those types at once." : "";
  const verdict = isDoubtful
    ? "That rests on a function that cannot be seen, so it is accepted both as null and as not null."
    : `It cannot have changed since, so here it is used as ${aType(type)} with no cast.${both}`;
  return {
    message: `${subject} is smart cast from ${code(declared.type)} to ${code(isDoubtful ? makeNotNull(type) : type)}`,
    label: `${aType(type)} here`,
    otherLabels,
    steps: [...steps, { text: verdict }],
  };
}

function knowledgeOf(type: Fact["type"]): string {
  return `that it is ${isAny(type) ? "not `null`" : isNullableNothing(type) ? "`null`" : aType(type)}`;
}

function factStep({ at, type }: Fact, subject: string): Step {
  const kind = "kind" in at ? at.kind : undefined;
  const known = knowledgeOf(type).replace("that it", () => subject);
  if (kind === undefined) return { text: `After ${quote(at)}, ${known}.`, span: at };
  if (kind === "call") return { text: `The contract of ${quote(at)} promises that, by this point, ${known}.`, span: at };
  if (kind === "as" || kind === "notNull") return { text: `${quote(at)} would have thrown otherwise, so ${known}.`, span: at };
  return { text: `This point is reached only where ${quote(at)} has shown that ${known}.`, span: at };
}

function branchesOf({ origin }: Value): Value[] {
  return origin?.kind === "branches" ? origin.branches.flatMap((branch) => valueOfOperand(branch) ?? []) : [];
}

function tellBranches(whole: Value, branches: readonly Value[]): Telling {
  const isElvis = "kind" in whole.span && whole.span.kind === "binary";
  const types = branches.map(({ type }, i) => (isElvis && i === 0 ? makeNotNull(type) : type));
  const distinct = distinctByName(types);
  const shown = branches
    .filter((_, i) => isElvis || distinct.some((type) => type === types[i] && types.indexOf(type) === i))
    .slice(0, MAX_BRANCHES);
  const subject = isElvis ? quote(whole.span) : subjectOf(whole);
  const branchStep = (branch: Value, i: number): Step => {
    const gives = `${subjectOf(branch)}, ${aType(branch.type)}`;
    const left = `The left side is ${gives}. \`?:\` uses it only where it is not \`null\`.`;
    return {
      text: isElvis ? (i === 0 ? left : `Otherwise it takes ${gives}.`) : `${i === 0 ? "One branch" : "Another"} gives ${gives}.`,
      span: branch.span,
    };
  };
  const verdict =
    distinct.length > 1
      ? `The whole has to cover ${distinct.length === 2 ? "both" : "them all"}: the closest common supertype of ${typeList(types)} is ${code(whole.type)}.`
      : `${isElvis ? "Both sides" : "All branches"} agree, so the whole is ${aType(whole.type)}.`;
  return {
    message: `${subject} is ${aType(whole.type)}`,
    otherLabels: shown.map(({ span, type }) => ({ span, text: aType(type) })),
    steps: [...shown.map(branchStep), { text: verdict }, ...joinSteps(types, whole.type)],
  };
}

function tellInferred({ symbol, value }: Inferred, line: Line): Telling {
  const { name, returnType: type, written } = symbol;
  const isFunction = symbol.kind === "function";
  const lead = {
    text: `${code(name)} has no written ${isFunction ? "return type" : "type"}, so it takes that of ${value && subjectOf(value)}.`,
    span: value?.span,
  };
  const isPlain = value && !(symbol instanceof LocalVariable && symbol.details.role !== "variable");
  const read = written && valueAt(written, type, { kind: "variable", symbol });
  const trail = isPlain ? historyOf({ ...value, type: value.smartCast?.from ?? value.type }, line, 3) : [];
  const steps = isPlain ? [lead, ...(trail.length > 0 ? trail : [literalStep(value)])] : read ? historyOf(read, line, 4) : [];
  return {
    message: isFunction ? `${code(name)} is inferred to return ${code(type)}` : `${code(name)} is inferred as ${code(type)}`,
    steps: [...steps, value && changeStep(symbol, value)],
  };
}

function literalStep(value: Value): Step {
  const kind = "kind" in value.span ? value.span.kind : undefined;
  if (kind === "integer") return { text: "A whole number is an `Int`, unless it has a suffix or is too large for one." };
  if (kind === "object") return { text: "An `object` expression has a class of its own, with no name." };
  if (kind === "lambda") return { text: `The braces make a function and do not run it, so the value is ${aCode(value.type)}.` };
  return { text: `${capitalized(subjectOf(value))} is ${aType(value.type)}.` };
}

function changeStep(symbol: CallableSymbol, value: Value): Step | undefined {
  const [name, type] = [code(symbol.name), code(symbol.returnType)];
  if (code(value.smartCast?.from ?? value.type) !== type && symbol.visibility !== "local") {
    const isObject = value.type.kind === "class" && value.type.classifier.isAnonymous;
    const keeper = isObject
      ? "The type of an anonymous object is kept only by a local or private declaration"
      : `${code(value.type)} cannot be written, and is kept only by a local declaration`;
    return { text: `${keeper}. ${name} is seen from outside, so it gets ${type}.` };
  }
  const isVar = symbol.kind === "property" && symbol.isVar;
  return isVar
    ? { text: `That settles it for good: whatever is assigned to ${name} later has to be ${aCode(symbol.returnType)}.` }
    : undefined;
}
