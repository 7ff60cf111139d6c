/** Which overload a call goes to, over which others, and by which rule. */

import type { Callee, Candidate } from "../../infer/calls/candidate.ts";
import { outrankedBy } from "../../infer/calls/outranked.ts";
import { isLowPriority, mostSpecific, type Preference } from "../../infer/calls/specificity.ts";
import type { Operand, Value } from "../../infer/operands.ts";
import { type CallableSymbol, classOf } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import { lowerBound } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { printReceiver, printType } from "../../types/print.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { classBoundsOf, isSubclass } from "../../types/supertypes.ts";
import type { Context } from "../calls/context.ts";
import { onPart } from "../calls/focus.ts";
import { objectionTo } from "../calls/overloads.ts";
import { aType, subjectOf, typeName } from "../calls/phrases.ts";
import { stepsOf, trailOf, valueOfOperand } from "../calls/trail.ts";
import type { Step } from "../explanation.ts";
import { withoutPlatformTypes } from "../spelling.ts";
import { capitalized, code, counted, listed } from "../words.ts";
import { aboutCall, type CheckedCall, isChecked, type Line, type Observation, type Telling } from "./observation.ts";

const MAX_RIVALS = 3;

interface Rivals {
  /** They fit as well, at the same level. */
  readonly beaten: readonly Candidate[];
  readonly farther: readonly Candidate[];
  readonly unfit: readonly Candidate[];
  /** Extensions for a subclass of the receiver's type, which the value may well be of at run time. */
  readonly forSubclass: readonly Callee[];
}

export function observeOverloads(line: Line): Observation[] {
  return line.calls.filter(isChecked).flatMap((call) => {
    const rivals = rivalsOf(call);
    if (!rivals) return [];
    const { beaten, farther, unfit, forSubclass } = rivals;
    const symbols = [...beaten, ...unfit.filter(isNear)].map(({ symbol }) => symbol);
    const isInSource = ({ written }: CallableSymbol): boolean => written !== undefined;
    const isOwn =
      forSubclass.length > 0 ||
      [...symbols, ...farther.map(({ symbol }) => symbol)].some(isInSource) ||
      (beaten.length > 0 && isInSource(call.candidate.symbol));
    const isRemarkable = isOwn || isSubtle(call, rivals);
    if (!isRemarkable && (call.site.form === "operator" || call.site.form === "variable" || beaten.length + farther.length === 0))
      return [];
    return [aboutCall(call, isRemarkable ? "overload" : "libraryOverload", () => tellOverload(call, rivals, line))];
  });
}

/** Among a library's overloads, the choice is worth telling where it turns on a lambda or on `null`. */
function isSubtle({ resolution, candidate }: CheckedCall, { beaten, unfit }: Rivals): boolean {
  return (
    (resolution.kind === "resolved" && resolution.preference === "lambdaResult") ||
    (beaten.length > 0 && candidate.samConversions !== undefined) ||
    unfit.some(({ callee, rejections }) => !callee.extension && rejections.every(({ kind }) => kind === "nullableReceiver"))
  );
}

/** Why the call goes where it does, for a note about its result. */
export function choiceSteps(call: CheckedCall): Step[] {
  const rivals = rivalsOf(call);
  return rivals && call.candidate.symbol.written
    ? [fittingStep(call), ...winningSteps(call, rivals)].slice(0, rivals.beaten.length + rivals.farther.length > 0 ? 3 : 0)
    : [];
}

/** `List<T>.first(n: Int)`: all that tells one overload from another. */
export function overloadName(symbol: CallableSymbol): string {
  const print = (type: Type): string => printType(withoutPlatformTypes(type));
  const receiver = symbol.receiverType ? `${printReceiver(withoutPlatformTypes(symbol.receiverType))}.` : "";
  if (symbol.kind === "property") return code(receiver + symbol.name);
  const parameters = symbol.parameters.map(({ name, type, isVararg, hasDefault }) => {
    const isNamed = symbol.language === "kotlin" || symbol.written !== undefined;
    return `${isVararg ? "vararg " : ""}${isNamed ? `${name}: ` : ""}${print(type)}${hasDefault ? " = …" : ""}`;
  });
  return code(`${receiver}${symbol.name}(${parameters.join(", ")})`);
}

function rivalsOf({ resolution, candidate }: CheckedCall): Rivals | undefined {
  if (resolution.kind !== "resolved" || candidate.system.assumption) return undefined;
  const isRival = ({ symbol }: Candidate): boolean =>
    symbol !== candidate.symbol && !candidate.callee.member.overridden.includes(symbol) && !symbol.modifiers.includes("expect");
  const tried = resolution.tried.filter(isRival);
  const { farther, foreign } = outrankedBy(candidate, resolution.tried);
  const receiver = candidate.callee.extension;
  const forSubclass = foreign.filter(({ member: { symbol } }) => symbol.written && receiver && isForSubclass(symbol, receiver));
  const unfit = tried.filter(({ fits }) => !fits).toSorted((a, b) => Number(isNear(b)) - Number(isNear(a)));
  const fitting = tried.filter(({ fits }) => fits);
  // The rule that decided is the one that set the winner apart from the runner-up.
  const beaten = [...new Set([...mostSpecific(fitting.filter((each) => !isLowPriority(each))).best, ...fitting])];
  return { beaten, farther: farther.filter(isRival), unfit, forSubclass };
}

/** It takes as many arguments as are given, and fails on their types. */
function isNear({ rejections, symbol }: Candidate): boolean {
  return rejections.every(
    ({ kind }) =>
      kind === "mismatch" ||
      kind === "unfitReference" ||
      kind === "nullableReceiver" ||
      (kind === "wrongReceiver" && symbol.written),
  );
}

function isForSubclass({ receiverType }: CallableSymbol, receiver: Value): boolean {
  const wanted = receiverType && lowerBound(receiverType);
  return (
    wanted?.kind === "class" &&
    classBoundsOf(receiver.type).every((bound) => bound.kind === "class" && isSubclass(wanted.classifier, bound.classifier))
  );
}

function tellOverload(call: CheckedCall, rivals: Rivals, context: Context): Telling {
  const { candidate: winner, site, type } = call;
  const { beaten, farther, unfit, forSubclass } = rivals;
  const others = [...beaten, ...farther, ...forSubclass.map(({ member }) => member), ...unfit].map(({ symbol }) => symbol);
  const [first] = others;
  const isAlike = first !== undefined && (overloadName(first) === overloadName(winner.symbol) || first === farther[0]?.symbol);
  const nameOf = (symbol: CallableSymbol): string => (isAlike ? placedName(symbol) : overloadName(symbol));
  const room = Math.max(MAX_RIVALS - Math.min(beaten.length, 1) - farther.length - forSubclass.length, 0);
  const shownUnfit = unfit.filter((each) => isNear(each) || beaten.length + farther.length === 0).slice(0, room);
  const staticValue = narrowableValue(call, rivals);
  const contrast =
    beaten.length > 1 ? `, one of ${counted(beaten.length + 1, "overload")} that fit` : first ? `, not ${nameOf(first)}` : "";
  return {
    message: `${site.form === "variable" ? "this is" : "this call goes to"} ${nameOf(winner.symbol)}${contrast}`,
    label: `gives ${aType(type)}`.replace("gives `Unit`", ""),
    otherLabels: [
      { span: winner.symbol.written, text: "chosen" },
      ...others.slice(0, MAX_RIVALS).map((symbol) => ({
        span: symbol.written,
        text:
          unfit.some((each) => each.symbol === symbol) || forSubclass.some(({ member }) => member.symbol === symbol)
            ? "does not fit"
            : "fits too",
      })),
    ],
    steps: [
      fittingStep(call),

      ...winningSteps(call, rivals),
      ...forSubclass.slice(0, 1).map(({ member: { symbol } }) => ({
        text: `${overloadName(symbol)} does not fit: the receiver is not known to be ${aType(symbol.receiverType ?? type)}.`,
        span: symbol.written,
      })),
      ...shownUnfit.map((each) => ({
        text: `${overloadName(each.symbol)} does not fit: it ${misfitOf(each)}.`,
        span: each.symbol.written,
      })),
      ...(staticValue ? staticTypeSteps(staticValue, context) : []),
    ],
  };
}

/** For overloads that look alike, and differ in where they are declared. */
function placedName(symbol: CallableSymbol): string {
  const { owner, packageName, visibility, receiverType } = symbol;
  if (visibility === "local") return `the local ${overloadName(symbol)}`;
  const isMember = owner && !symbol.isStatic && !(symbol.kind === "function" && symbol.isConstructor);
  const kind = receiverType ? "the extension " : isMember ? "the member " : owner ? "" : "the top-level ";
  const home = owner ? ` of ${code(owner.name)}` : packageName ? ` from ${code(packageName)}` : "";
  return `${kind}${overloadName(symbol)}${home}`;
}

/** What `a[i] += b` stores is written nowhere. */
function isComputed({ span }: Operand): boolean {
  return "kind" in span && (span.kind === "assignment" || span.kind === "increment");
}

function fittingStep({ candidate, site, system }: CheckedCall): Step {
  const { extension } = candidate.callee;
  const given = [...(extension ? [extension] : []), ...site.arguments.map(({ operand }) => operand)].flatMap((operand) => {
    const value = valueOfOperand(operand);
    return value
      ? [`${isComputed(operand) ? "the new value" : subjectOf(operand)} is ${aType(system?.resolve(value.type) ?? value.type)}`]
      : [];
  });
  const lead = given.length > 0 && given.length <= MAX_RIVALS ? `${capitalized(listed(given))}, so ` : "";
  const [converted] = candidate.samConversions?.keys() ?? [];
  const wanted = converted && candidate.mapping[site.arguments.indexOf(converted)]?.type;
  const how = converted && wanted ? `, once ${subjectOf(converted.operand)} is converted to ${aType(wanted)}` : "";
  return {
    text: `${lead ? `${lead}${overloadName(candidate.symbol)} fits` : `The call fits ${overloadName(candidate.symbol)}`}${how}.`,
    span: candidate.symbol.written,
  };
}

function winningSteps(call: CheckedCall, { beaten, farther }: Rivals): Step[] {
  const { candidate: winner, resolution } = call;
  const [rival, ...rest] = beaten;
  const more = rest.length > 0 ? `, as ${rest.length === 1 ? "does" : "do"} ${counted(rest.length, "other")}` : "";
  const isByLambda = resolution.kind === "resolved" && resolution.preference === "lambdaResult";
  const preference = isByLambda ? "lambdaResult" : mostSpecific([winner, ...beaten.slice(0, 1)]).preference;
  return [
    ...(rival
      ? [
          { text: `${overloadName(rival.symbol)} fits too${more}.`, span: rival.symbol.written },
          { text: ruleOf(preference, call, rival), span: narrowerClassOf(winner, rival) ?? winner.symbol.written },
        ]
      : []),
    ...farther.slice(0, 2).map((other) => ({
      text: `${capitalized(placedName(other.symbol))} would fit too, but is never considered: ${precedenceOf(winner, other)}.`,
      span: other.symbol.written,
    })),
  ];
}

function ruleOf(preference: Preference, call: CheckedCall, rival: Candidate): string {
  if (rival.hasEmptyIntersection) {
    return "But for that, a type parameter would have to be of two types that no value has together. Such a fit is only a last resort.";
  }
  if (isLowPriority(rival)) return "But that one is marked as a last resort, for calls that nothing else fits.";
  switch (preference) {
    case "notGeneric":
      return "Neither has more specific parameter types, and then one without type parameters wins.";
    case "noVararg":
      return "Their parameter types are equally specific here, and then one without a `vararg` wins.";
    case "fewerDefaults":
      return "Their parameter types are equally specific here, and then the one that leaves fewer parameters to their defaults wins.";
    case "noConversion":
      return "One that takes the arguments as they are wins over one that has to convert or adapt them.";
    case "notAbstract":
      return "Neither is more specific, and then the one with a body wins.";
    case "lambdaResult":
      return `They differ in what the lambda must return, so the lambda is typed first. ${lambdaResultOf(call)}`;
    default:
      return specificityOf(call.candidate, rival);
  }
}

function lambdaResultOf({ site, system }: CheckedCall): string {
  const results = site.arguments.flatMap(({ operand }) => (operand.kind === "lambda" ? (operand.typed?.results ?? []) : []));
  const value = valueOfOperand(results.at(-1)?.operand);
  const type = value && (system?.resolve(value.type) ?? value.type);
  const literal = type?.kind === "integerLiteral" ? ", as a whole number is unless something asks for another type" : "";
  return type ? `It returns ${aType(type)}${literal}, and that picks this one.` : "Its result picks this one.";
}

/** The first receiver or parameter on whose type the two disagree. */
function differenceBetween(winner: Candidate, rival: Candidate): (Type | undefined)[] {
  const pairs = [
    [winner.signature.receiverType, rival.signature.receiverType],
    ...winner.mapping.map((parameter, i) => [parameter?.type, rival.mapping[i]?.type]),
  ];
  return pairs.find(([own, other]) => own && other && printType(own) !== printType(other)) ?? [];
}

function narrowerClassOf(winner: Candidate, rival: Candidate): Span | undefined {
  const [own, other] = differenceBetween(winner, rival).map((type) => type && lowerBound(type));
  return own?.kind === "class" && other?.kind === "class" && own.classifier !== other.classifier
    ? classOf(own).written
    : undefined;
}

function specificityOf(winner: Candidate, rival: Candidate): string {
  const lead = "Of those that fit, the most specific wins";
  const [own, other] = differenceBetween(winner, rival);
  const [mine, theirs] = [winner, rival].map(({ samConversions }) => [...(samConversions?.values() ?? [])][0]);
  if (mine && theirs && typeName(mine) !== typeName(theirs)) {
    return `${lead}. They are compared as function types, and ${typeName(mine)} is narrower than ${typeName(theirs)}.`;
  }
  if (!own || !other) return `${lead}: the one whose type parameters have the narrower bounds.`;
  const [narrow, wide] = [code(withoutPlatformTypes(own)), code(withoutPlatformTypes(other))];
  if (lowerBound(other).kind === "parameter")
    return `${lead}: ${narrow} is narrower than a bare ${wide}, which takes that and much else.`;
  const isLiteral = winner.site.arguments.some(
    ({ operand }) => operand.kind === "value" && operand.type.kind === "integerLiteral",
  );
  if (isLiteral && !isSubtype(own, other) && !narrow.includes("<"))
    return `For a whole number that fits both, ${narrow} is preferred to ${wide}.`;
  return `${lead}: ${aType(own)} can be passed as ${aType(other)}, but not the other way round.`;
}

function precedenceOf({ callee, symbol, invoked }: Candidate, other: Candidate): string {
  if (symbol.visibility === "local" || invoked?.symbol.visibility === "local")
    return "a local declaration comes before all outside it";
  if (!callee.extension && callee.dispatch && other.callee.extension) return "a member that fits always wins over an extension";
  if (callee.extension && !other.callee.extension && callee.extension.span === other.callee.dispatch?.span)
    return "this library extension is marked to come before members";
  if (callee.dispatch && !other.callee.dispatch) return "what belongs to a `this` in scope comes before the top level";
  if (callee.dispatch || callee.extension?.origin?.kind === "receiver") return "the innermost `this` is searched first";
  return "names imported one by one come first, then the file's own package, then `*` imports, then the default imports";
}

function misfitOf(candidate: Candidate): string {
  const [rejection] = candidate.rejections;
  if (rejection?.kind === "wrongReceiver") return `is not for ${aType(rejection.receiver.type)}`;
  if (rejection?.kind !== "mismatch" || !isComputed(rejection.operand)) return objectionTo(candidate, rejection);
  return `needs the new value to be ${aType(rejection.parameter.type)}`;
}

/** A value whose declared type kept a narrower overload out. */
function narrowableValue({ candidate }: CheckedCall, { unfit, forSubclass }: Rivals): Value | undefined {
  if (forSubclass.length > 0) return candidate.callee.extension;
  for (const rejection of unfit.filter(isNear).flatMap(({ rejections }) => rejections)) {
    const operand =
      rejection.kind === "mismatch" ? rejection.operand : rejection.kind === "wrongReceiver" ? rejection.receiver : undefined;
    const conflict = "conflict" in rejection ? rejection.conflict : undefined;
    const value = valueOfOperand(operand);
    if (!value || !conflict) continue;
    const [given, wanted] = [conflict.sub, conflict.sup].map(lowerBound);
    const isWider = given && wanted && (given.kind === "parameter" || (given.kind === "class" && isSubtype(wanted, given)));
    const differsInArguments = given?.kind === "class" && wanted?.kind === "class" && given.classifier === wanted.classifier;
    if (isWider || differsInArguments) return value;
  }
  return undefined;
}

function staticTypeSteps(value: Value, context: Context): Step[] {
  const rigid = lowerBound(value.type);
  const focus = onPart((rigid.kind === "class" && rigid.args[0]?.type) || value.type);
  return [
    ...stepsOf(trailOf(value, context, focus), 2).slice(-2),
    { text: "The choice is made when the code is compiled, from the declared types. What a value is at run time plays no part." },
  ];
}
