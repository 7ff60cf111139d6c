/** Calls whose arguments do not match the parameters in number or by name, or that lack a context. */

import { closest, distance } from "fastest-levenshtein";
import type { CallArgument } from "../../infer/calls/call-site.ts";
import type { Candidate } from "../../infer/calls/candidate.ts";
import { LocalVariable } from "../../infer/local-variable.ts";
import { entriesOf } from "../../infer/scope.ts";
import type { ValueParameter } from "../../symbols/model.ts";
import { encloses } from "../../syntax/source.ts";
import type { Type } from "../../types/model.ts";
import { canBeNull } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { type Account, fixOf } from "../account.ts";
import { insertAfter, insertBefore, removeItem, replace } from "../edits.ts";
import type { Edit, Step } from "../explanation.ts";
import { capitalized, code, counted, listed, ordinal } from "../words.ts";
import type { Context } from "./context.ts";
import { isFunctionValue } from "./demand.ts";
import { type Fixes, nodesAround, spellAt } from "./fixes/places.ts";
import { settled } from "./mismatch.ts";
import { aType, calleeOf, parameterName, parameterText, signatureStep, subjectOf, typeName } from "./phrases.ts";

function calleeStep(candidate: Candidate): Step {
  const { dispatch } = candidate.callee;
  if (!dispatch || !isFunctionValue(candidate)) return signatureStep(candidate.symbol);
  return { text: `${calleeOf(candidate)} is a function of type ${typeName(dispatch.type)}.`, span: dispatch.span };
}

function typeOf(candidate: Candidate, parameter: ValueParameter): Type {
  return settled(candidate.instantiate(parameter.type), candidate.system);
}

export function explainMissingArguments(candidate: Candidate, context: Context): Account {
  const { site, rejections } = candidate;
  const missing = rejections.flatMap((each) => (each.kind === "missingArgument" ? [each.parameter] : []));

  const names = listed(missing.map((each) => parameterName(candidate, each)));
  const lambda = nodesAround(site.span, context)
    .slice(1, 3)
    .find((node) => node.kind === "lambda");
  const isForwarding = lambda && site.arguments.length === 0;
  const given = site.arguments.length === 0 ? "passes no arguments" : `passes ${counted(site.arguments.length, "argument")}`;
  const trailing = site.arguments.some(({ node }) => node?.isTrailing)
    ? " A lambda after the parentheses always goes to the last parameter."
    : "";
  return {
    message: `${calleeOf(candidate)} needs a value for ${names}`,
    label: `nothing is passed for ${names}`,
    otherLabels: missing.slice(0, 3).map(({ node }) => ({ span: node, text: "has no default" })),
    steps: [
      calleeStep(candidate),
      { text: `The call ${given}, which leaves ${names} without a value, and there is no default.${trailing}`, span: site.span },
      ...(isForwarding
        ? [
            {
              text: `The braces make a lambda that calls ${calleeOf(candidate)}. They do not pass the lambda's own arguments on to it.`,
              span: lambda,
            },
          ]
        : []),
    ],
    fixes: supplyFixes(candidate, missing, context),
  };
}

/** A variable in scope is passed where its name or its type singles it out. */
function supplyFixes(candidate: Candidate, missing: readonly ValueParameter[], context: Context): Fixes {
  const { site, parameters, symbol } = candidate;
  const { node, scope } = site;
  if (node?.kind !== "call" || !node.argumentList) return [];
  const list = node.argumentList;
  const last = node.arguments.findLast(({ isTrailing }) => !isTrailing);
  const locals = entriesOf(scope.locals).flatMap(({ symbol: each }) => (each instanceof LocalVariable ? [each] : []));
  const add = (values: readonly (string | undefined)[]): Edit | undefined => {
    if (values.includes(undefined)) return undefined;
    const isInOrder =
      !node.arguments.some(({ name }) => name) &&
      missing.every((each, i) => parameters.indexOf(each) === node.arguments.filter((it) => !it.isTrailing).length + i);
    if (!isInOrder && (symbol.language === "java" || isFunctionValue(candidate))) return undefined;
    const text = values.map((value, i) => (isInOrder ? value : `${missing[i]?.name} = ${value}`)).join(", ");
    return last ? insertAfter(last, `, ${text}`) : insertAfter({ ...list, end: list.start + 1 }, text);
  };
  const passed = new Set(
    site.arguments.map(({ operand }) => operand.kind === "value" && operand.origin?.kind === "variable" && operand.origin.symbol),
  );
  const values = missing.map((parameter) => {
    const fitting = locals.filter(
      (each) =>
        !passed.has(each) && each.returnType.kind !== "unknown" && isSubtype(each.returnType, typeOf(candidate, parameter)),
    );
    return (fitting.find(({ name }) => name === parameter.name) ?? (fitting.length === 1 ? fitting[0] : undefined))?.name;
  });
  const [only] = missing.length === 1 ? missing : [];
  const it = locals.find(({ name }) => name === "it");
  const cast =
    only && it && !values[0] && isSubtype(typeOf(candidate, only), it.returnType)
      ? spellAt(typeOf(candidate, only), node, context)
      : undefined;
  return [
    fixOf(`pass ${listed(values.map((value) => code(value ?? "")))}`, add(values)),
    only && canBeNull(only.type) && only.type.kind === "class" ? fixOf("pass `null`", add(["null"])) : undefined,
    cast ? fixOf(`pass the lambda's argument on; the cast throws if it is not ${code(cast)}`, add([`it as ${cast}`])) : undefined,
  ];
}

export function explainExtraArgument(candidate: Candidate, argument: CallArgument): Account {
  const { site, parameters } = candidate;
  const name = calleeOf(candidate);
  const { node, operand } = argument;
  const listedArguments = site.node?.kind === "call" ? site.node.arguments.filter(({ isTrailing }) => !isTrailing) : [];
  const isSmall =
    node && !node.isTrailing && operand.kind === "value" && node.value.kind !== "call" && node.end - node.start < 40;
  const rule = node?.isTrailing
    ? `Braces after a call are one more argument to it, for its last parameter, and ${parameters.length > 0 ? "that has a value already" : "there is none"}.`
    : `${capitalized(subjectOf(operand))} is the ${ordinal(site.arguments.indexOf(argument))} argument, and no parameter is left for it.`;
  return {
    message: `${name} takes ${parameters.some(({ hasDefault }) => hasDefault) ? "at most " : ""}${counted(parameters.length, "argument")}, but is given ${counted(site.arguments.length, "argument").split(" ")[0]}`,
    label: "no parameter takes this",
    otherLabels: [
      { span: candidate.symbol.source && candidate.symbol.written, text: `has ${counted(parameters.length, "parameter")}` },
    ],
    steps: [calleeStep(candidate), { text: rule, span: operand.span }],
    fixes: [isSmall ? fixOf("leave the argument out", removeItem(listedArguments, node)) : undefined],
  };
}

export function explainUnknownName(candidate: Candidate, { node }: CallArgument): Account {
  const written = node?.name;
  const free = candidate.parameters.filter((each) => !candidate.mapping.includes(each)).map(({ name }) => name);
  const near = written && free.length > 0 ? closest(written.text, free) : undefined;
  const isLikely =
    written &&
    near &&
    candidate.symbol.language === "kotlin" &&
    !isFunctionValue(candidate) &&
    (free.length === 1 || distance(written.text, near) <= near.length / 2);
  const name = code(written?.text ?? "");
  return {
    message: `${calleeOf(candidate)} has no parameter named ${name}`,
    label: isLikely ? `is ${code(near)} meant?` : "no such parameter",
    otherLabels: [],
    steps: [
      calleeStep(candidate),
      { text: `A named argument must use one of those names, and ${name} is none of them.`, span: written },
    ],
    fixes: [isLikely ? fixOf(`name it ${code(near)}`, replace(written, near)) : undefined],
  };
}

export function explainMissingContext(candidate: Candidate, parameter: ValueParameter, context: Context): Account {
  const { site } = candidate;
  const wanted = typeOf(candidate, parameter);
  const name = calleeOf(candidate);
  const instance = context.file.declarations.find(
    (each) => each.kind === "class" && each.classKind === "object" && isSubtype(each.defaultType, wanted),
  );
  const variable = entriesOf(site.scope.locals).find(
    ({ symbol }) => symbol instanceof LocalVariable && isSubtype(symbol.returnType, wanted),
  )?.symbol;
  const supplier = variable ?? instance;
  const owner = nodesAround(site.span, context).find((node) => node.kind === "function");
  const type = spellAt(wanted, site.span, context);
  const canAsk =
    owner &&
    type &&
    owner.name.text !== "main" &&
    owner.contextParameters.length === 0 &&
    !owner.modifiers.includes("override") &&
    encloses(owner.body ?? owner, site.span);
  return {
    message: `${name} needs ${aType(wanted)} as its context, and none is in scope`,
    label: `no ${typeName(wanted)} in scope`,
    otherLabels: [{ span: parameter.typeWritten, text: "the context parameter" }],
    steps: [
      {
        text: `${name} declares the context parameter ${parameterText(parameter)}${code(parameter.type) === code(wanted) ? "" : `, which here is ${aType(wanted)}`}.`,
        span: parameter.typeWritten,
      },
      {
        text: "A context argument comes only from around the call: from a receiver, a context parameter or a `context(…)` block.",
        span: site.nameSpan,
      },
      supplier
        ? {
            text: `${code(supplier.name)} would fit, but being declared is not enough: Kotlin does not search for an instance.`,
            span: supplier.written,
          }
        : { text: `None of those here is ${aType(wanted)}.` },
    ],
    fixes: [
      supplier &&
        fixOf(
          `bring ${code(supplier.name)} into the context`,
          insertBefore(site.span, `context(${supplier.name}) { `),
          insertAfter(site.span, " }"),
        ),
      canAsk
        ? fixOf(`ask the callers of ${code(owner.name.text)} for it`, insertBefore(owner, `context(${parameter.name}: ${type}) `))
        : undefined,
    ],
  };
}
