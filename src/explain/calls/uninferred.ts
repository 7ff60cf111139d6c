/** Types that inference has nothing to go by for. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import { callOf, parameterOf } from "../../infer/calls/postponed.ts";
import type { Variable } from "../../infer/constraints/model.ts";
import type { OpenReceiver, UninferredParameter, UninferredVariable } from "../../infer/findings.ts";
import type { Operand } from "../../infer/operands.ts";
import type { CallRecord } from "../../infer/record.ts";
import type * as ast from "../../syntax/ast.ts";
import { encloses, textOf } from "../../syntax/source.ts";
import { anyType, unitType } from "../../types/builtins.ts";
import { contains, isNullableAny, lowerBound, unknownPartOf, upperBound } from "../../types/construct.ts";
import { functionShapeOf } from "../../types/functions.ts";
import { settleLiteral } from "../../types/integer-literals.ts";
import type { Type, TypeArgument, TypeParameter } from "../../types/model.ts";
import { type Account, fixOf } from "../account.ts";
import { insertAfter, replace } from "../edits.ts";
import type { Fix, Step } from "../explanation.ts";
import { aCode, code, listed } from "../words.ts";
import { isRejectedBound } from "./consequences.ts";
import type { Context } from "./context.ts";
import { declarationStep } from "./demand.ts";
import { type Fixes, nodesAround, spellAt } from "./fixes/places.ts";
import { aType, calleeOf, parameterText, quote, signatureStep, subjectOf, typeName } from "./phrases.ts";
import { valueOfOperand } from "./trail.ts";

const mentionsParameter = (type: Type, parameter: TypeParameter | undefined): boolean =>
  contains(type, (part) => part.kind === "parameter" && part.parameter === parameter);

export function explainUninferredVariable(finding: UninferredVariable, context: Context): Account {
  const { variable, call, span } = finding;
  const candidate = call?.candidate;
  const name = code(variable.name);
  if (!call || !candidate) {
    return {
      message: "nothing says what type this expression has",
      otherLabels: [],
      steps: [{ text: "None of its branches has a type of its own.", span }, { text: "No type is expected of it either." }],
      fixes: [],
    };
  }
  const rejected = context.record.findings.find((other) => isRejectedBound(finding, other));
  if (rejected) {
    const text = `${name} would have to come from ${quote(rejected.span)}, which does not fit, and so tells nothing.`;
    const steps = [signatureStep(candidate.symbol), { text, span: rejected.span }];
    return {
      message: `${name} cannot be inferred, because ${quote(rejected.span)} does not fit it`,
      otherLabels: [],
      steps,
      fixes: [],
    };
  }
  const { parameter } = variable;
  const bounds = parameter?.bounds.filter((bound) => !isNullableAny(upperBound(bound))) ?? [];
  const open = candidate.variables.filter((each) => call.system?.fixations.get(each)?.rule === "uninferred");
  const fixes = uninferredFixes(call, candidate, open, context);
  return {
    message: `nothing in this ${call.site.form === "reference" ? "reference" : "call"} to ${calleeOf(candidate)} says what ${name} is`,
    label: `${listed(open.map((each) => code(each.name))) || name} cannot be inferred`,
    otherLabels: [{ span: parameter?.written, text: "has to be inferred or written" }],
    steps: [
      signatureStep(candidate.symbol),
      inputStep(candidate, variable),
      ...(call.site.form === "reference" ? [] : [resultStep(call, candidate, variable, context)]),
      {
        text:
          bounds.length > 0
            ? `The bound ${listed(bounds.map(typeName))} limits ${name}, but is not taken as a default.`
            : `Kotlin does not guess${candidate.symbol.language === "java" ? ", where Java would take `Object`" : ""}, so ${name} has to be given.`,
      },
    ],
    help: fixes.some(Boolean)
      ? undefined
      : [
          `Write the type argument, as in ${code(`${call.site.name}<${candidate.variables.map((each) => (open.includes(each) ? "…" : "_")).join(", ")}>`)}, or declare the type that the result should have.`,
        ],
    fixes,
  };
}

function inputStep(candidate: Candidate, { parameter, name }: Variable): Step {
  const using = candidate.parameters.filter(({ type }) => mentionsParameter(type, parameter));
  const given = using.flatMap((each) => candidate.argumentsFor(each));
  const [omitted] = using.filter((each) => candidate.argumentsFor(each).length === 0);
  const variable = code(name);
  const [argument] = given;
  if (candidate.site.form === "reference")
    return {
      text: `A reference passes no arguments, so only the type that is expected of it could tell ${variable}.`,
      span: candidate.site.span,
    };
  const { receiverType } = candidate.signature;
  if (!argument && receiverType && mentionsParameter(receiverType, parameter))
    return { text: `${variable} would have to come from the receiver, whose own type leaves it open.` };
  if (argument) {
    const why =
      argument.operand.kind === "lambda"
        ? "but neither its parameter list nor any call in its body says what it is"
        : "whose own type leaves it open";
    return { text: `${variable} would have to come from ${subjectOf(argument.operand)}, ${why}.`, span: argument.operand.span };
  }
  if (omitted) {
    const why = omitted.isVararg
      ? "and nothing is passed for it"
      : "which is left out, and a default value takes no part in inference";
    return { text: `${variable} appears in ${parameterText(omitted)}, ${why}.`, span: omitted.typeWritten };
  }
  const starred = candidate.parameters.find(({ type }) =>
    contains(type, (part) => part.kind === "class" && part.args.some(({ variance }) => variance === "star")),
  );
  const aside = starred ? ` ${parameterText(starred)} has a \`*\`, which says nothing of ${variable}.` : "";
  return { text: `No parameter's type mentions ${variable}, so no argument can tell it.${aside}`, span: starred?.typeWritten };
}

function resultStep(
  { site }: CallRecord,
  { symbol, signature }: Candidate,
  { parameter, name }: Variable,
  context: Context,
): Step {
  if (!symbol.hasImplicitType && !mentionsParameter(signature.returnType, parameter))
    return { text: `The return type does not mention ${code(name)} either.` };
  const [node, parent] = nodesAround(site.span, context);
  const lead = `The result, ${aType(signature.returnType)}, could tell it, but`;
  const written = parent?.kind === "property" ? parent.type : parent?.kind === "function" ? parent.returnType : undefined;
  if (written) return { text: `${lead} the declared ${quote(written)} leaves it open, or does not suit it.`, span: written };
  if (parent?.kind === "property")
    return { text: `${lead} ${code(parent.name.text)} declares no type to hold it against.`, span: parent.name };
  if (parent?.kind === "function")
    return { text: `${lead} ${code(parent.name.text)} declares no return type to hold it against.`, span: parent.name };
  const isReceiver =
    (parent?.kind === "access" && parent.receiver === node) || (parent?.kind === "call" && parent.callee === node);
  if (isReceiver)
    return {
      text: `${lead} it is the receiver of the next call. A receiver is inferred by itself, before anything that follows it.`,
      span: site.span,
    };
  const outer = context.record.calls.find((each) => each.site.arguments.some(({ operand }) => operand.span === site.span));
  if (outer?.resolution.kind === "ambiguous")
    return {
      text: `${lead} it fits more than one ${code(outer.site.name)}, so no one type is expected of it.`,
      span: outer.site.nameSpan,
    };
  if (outer)
    return { text: `${lead} ${code(outer.site.name)}, which it is passed to, does not pin it down.`, span: outer.site.nameSpan };
  return { text: `${lead} nothing here expects a particular type of it.`, span: site.span };
}

function uninferredFixes(call: CallRecord, candidate: Candidate, open: readonly Variable[], context: Context): Fixes {
  const [only] = open;
  const guesses = open.map((variable) => guessesFor(variable, call, candidate, context));
  const choices = [0, 1].map((i) => new Map(open.map((variable, at) => [variable, guesses[at]?.[i]])));
  return [
    only?.parameter && tieToStar(candidate, only.parameter),
    ...call.site.arguments.map(({ operand }) => completeArgument(operand, context)),
    ...choices.map((choice) => writeArguments(candidate, choice, context)),
  ];
}

/** In `fold(listOf()) { … }`, it is the argument that lacks a type. */
function completeArgument(operand: Operand, context: Context): Fix | undefined {
  const inner = operand.kind === "pending" ? operand.candidate : undefined;
  const [variable, ...others] = inner?.variables ?? [];
  if (!inner?.record || !variable || others.length > 0) return undefined;
  return writeArguments(inner, new Map([[variable, elementsAround(inner.record, context)[0]]]), context);
}

/** `Class<*>` beside a free `S` is nearly always meant as `Class<S>`. */
function tieToStar({ parameters, symbol }: Candidate, parameter: TypeParameter): Fix | undefined {
  if (symbol.modifiers.includes("operator")) return undefined;
  const stars = parameters.flatMap(({ type, node }) => (node ? starsOf(type) : []));
  const written = stars.length === 1 ? stars[0]?.written : undefined;
  return written && fixOf(`let the argument tell ${code(parameter.name)}`, replace(written, parameter.name));
}

export function writeArguments(
  { site, variables }: Candidate,
  choice: ReadonlyMap<Variable, Type | undefined>,
  context: Context,
): Fix | undefined {
  if (site.node?.kind !== "call" || site.form !== "function" || site.node.isInfix || choice.size === 0) return undefined;
  const texts = variables.map((variable, i) => {
    const [type, written] = [choice.get(variable), site.typeArguments?.items[i]];
    return choice.has(variable) ? type && spellAt(type, site.span, context) : written ? textOf(written) : "_";
  });
  if (texts.includes(undefined)) return undefined;
  const list = `<${texts.join(", ")}>`;
  const names = listed(
    [...choice.keys()].map((variable) => `${code(variable.name)} is ${code(texts[variables.indexOf(variable)] ?? "")}`),
  );
  return fixOf(`say that ${names}`, site.typeArguments ? replace(site.typeArguments, list) : insertAfter(site.nameSpan, list));
}

/** What the code around the call suggests, and then the bound. */
function guessesFor({ parameter }: Variable, call: CallRecord, candidate: Candidate, context: Context): Type[] {
  if (!parameter) return [];
  const { signature, site, parameters, symbol } = candidate;
  const isUnused =
    !symbol.hasImplicitType &&
    ![signature.returnType, ...parameters.map(({ type }) => type)].some((type) => mentionsParameter(type, parameter));
  const bound = parameter.bounds.map(lowerBound).find((each) => !contains(each, (part) => part.kind === "parameter"));
  const isFree = parameter.bounds.every((each) => isNullableAny(upperBound(each)));
  const fallback = isFree ? (isUnused ? unitType() : anyType()) : bound;
  const isResult = lowerBound(signature.returnType).kind === "parameter";
  const [, parent] = nodesAround(site.span, context);
  const wanted = context.record.calls.flatMap(({ resolution, site: outer }) => {
    const index = outer.arguments.findIndex(({ operand }) => operand.span === site.span);
    const isOpen = isResult && index >= 0 && resolution.kind === "ambiguous";
    return isOpen ? resolution.best.flatMap(({ mapping }) => mapping[index]?.type ?? []) : [];
  });
  const position = candidate.variables.findIndex((each) => each.parameter === parameter);
  const used = laterArguments(parent, call, context).flatMap((types) =>
    types.length === candidate.variables.length ? (types[position] ?? []) : [],
  );
  const token = candidate.parameters.some(({ type }) => starsOf(type).length > 0)
    ? site.arguments.flatMap(({ operand }) => soleArgumentOf(operand) ?? [])
    : [];
  const hints = [...wanted, ...used, ...token].filter((type) => !unknownPartOf(type));
  return hints.length > 0 ? hints : [...elementsAround(call, context), ...(fallback ? [fallback] : [])];
}

/** In `users.sortedWith(compareBy { … }.reversed())` and `users.fold(listOf()) { … }`, what is left open is likely a `User`. */
function elementsAround({ site }: CallRecord, { record }: Context): Type[] {
  const outer = record.calls.find((each) =>
    each.site.arguments.some(({ operand }) => operand.kind !== "lambda" && encloses(operand.span, site.span)),
  );
  const element = outer?.site.receiver?.kind === "value" ? soleArgumentOf(outer.site.receiver) : undefined;
  return element ? [element] : [];
}

/** The types of what is passed to the result afterwards: `names.add("a")`, or `twice()("a")`. */
function laterArguments(parent: ast.Node | undefined, { site }: CallRecord, { record }: Context): Type[][] {
  const later = record.calls.filter(({ site: { receiver, arguments: given } }) => {
    if (receiver?.kind !== "value" || given.length === 0) return false;
    const { origin } = receiver;
    return encloses(site.span, receiver.span)
      ? encloses(receiver.span, site.span)
      : parent?.kind === "property" && origin?.kind === "variable" && origin.symbol.written === parent.name;
  });
  const typesOf = ({ site: { arguments: given } }: CallRecord): Type[] =>
    given.flatMap(({ operand }) =>
      operand.kind !== "value" ? [] : operand.type.kind === "integerLiteral" ? settleLiteral(operand.type) : operand.type,
    );
  return later.slice(0, 1).map(typesOf);
}

export function explainUninferredParameter({ lambda, parameter, span }: UninferredParameter): Account {
  const name = parameter === "receiver" ? "the lambda's receiver" : parameter === "it" ? "`it`" : quote(parameter);
  const [call, declared] = [callOf(lambda), parameterOf(lambda)];
  const offered = functionShapeOf(lambda.expected)?.parameters.length;
  const written = lambda.operand.node.kind === "lambda" ? (lambda.operand.node.parameters?.length ?? 0) : 0;
  const rule = {
    text: "A lambda's parameter gets its type from the function type that is expected of the lambda, never from how the body uses it.",
  };
  const why =
    offered === undefined
      ? "No function type is expected here, so there is nothing to take it from."
      : written > offered
        ? `That type has ${offered === 0 ? "no parameters" : `only ${offered}`}, so none is left for ${name}.`
        : "That type depends on a type parameter which nothing else in the call decides.";
  return {
    message: `nothing says what type ${name} has`,
    label: "has no type",
    otherLabels: [],
    steps: [rule, ...(call && declared ? [declarationStep(call, declared)] : []), { text: why, span }],
    help:
      typeof parameter === "string" || written > (offered ?? written)
        ? undefined
        : [`Write its type, as in ${code(`${textOf(parameter)}: String`)}.`],
    fixes: [],
  };
}

export function explainOpenReceiver({ receiver, variable }: OpenReceiver): Account {
  const [name, builder] = [code(variable.name), quote(variable.at)];
  return {
    message: `${subjectOf(receiver)} is ${aCode(variable.name)}, which ${builder} has not inferred yet`,
    label: "its members are not known yet",
    otherLabels: [{ span: variable.at, text: `${name} is inferred from the lambda` }],
    steps: [
      {
        text: `Nothing outside the lambda says what ${name} is, so ${builder} infers it from the calls inside, in their order.`,
        span: variable.at,
      },
      { text: `No call before this point says anything of ${name}.` },
      {
        text: `A member can be looked up only in a known type, so none can be used on ${subjectOf(receiver)} here.`,
        span: receiver.span,
      },
    ],
    help: [`Write the type argument of ${builder}.`],
    fixes: [],
  };
}

function starsOf(type: Type): TypeArgument[] {
  const rigid = lowerBound(type);
  return rigid.kind === "class" ? rigid.args.filter(({ variance }) => variance === "star") : [];
}

/** The `Mailer` of a `Class<Mailer>` or a `List<Mailer>`. */
function soleArgumentOf(operand: Operand): Type | undefined {
  const type = valueOfOperand(operand)?.type;
  const rigid = type && lowerBound(type);
  return rigid?.kind === "class" && rigid.args.length === 1 ? rigid.args[0]?.type : undefined;
}
