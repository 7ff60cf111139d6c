/** Calls that fail on their receiver: it may be null, it is not smart cast, or it is not what the extension extends. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import type { Conflict } from "../../infer/constraints/model.ts";
import type { Value } from "../../infer/operands.ts";
import type { CallRecord } from "../../infer/record.ts";
import { textOf } from "../../syntax/source.ts";
import { anyType } from "../../types/builtins.ts";
import { lowerBound } from "../../types/construct.ts";
import type { TypeParameter } from "../../types/model.ts";
import { canBeNull, makeNotNull } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { type Account, fixOf } from "../account.ts";
import { insertAfter, insertBefore, replace } from "../edits.ts";
import type { Step } from "../explanation.ts";
import { capitalized, code, counted, listed } from "../words.ts";
import type { Context } from "./context.ts";
import { differenceOf } from "./difference.ts";
import { computeInDouble } from "./fixes/arithmetic.ts";
import { castTo } from "./fixes/conversions.ts";
import { bindParameter } from "./fixes/declarations.ts";
import { assertNotNull, copyToLocal, defaultOf, fallBack, returnEarly } from "./fixes/nulls.ts";
import { type Fixes, nodesAround } from "./fixes/places.ts";
import { ON_NULL } from "./focus.ts";
import { conflictMismatch, type Mismatch, settled } from "./mismatch.ts";
import { explainMismatch } from "./mismatch-account.ts";
import { aType, calleeOf, quote, signatureStep, subjectOf, typeName } from "./phrases.ts";
import { boundsText, nullableParameterStep } from "./rules.ts";
import { refusalOf } from "./smart-casts.ts";
import { stepsOf, trailOf, writtenTypeOf } from "./trail.ts";

export function explainNullableReceiver(candidate: Candidate, receiver: Value, context: Context): Account {
  const { site, symbol, callee } = candidate;
  const isCallee = site.form === "invoke" && site.node?.kind === "call" && receiver.span === site.span;
  const subject = isCallee ? quote(site.nameSpan) : subjectOf(receiver);
  const trail = trailOf(receiver, context, ON_NULL);
  const type = lowerBound(receiver.type);
  const isInvoked = site.form === "invoke" && symbol.name === "invoke";
  const [name, present] = [
    code(symbol.name),
    callee.extension ? typeName(symbol.receiverType ?? type) : code(symbol.owner?.name ?? makeNotNull(type)),
  ];
  const verb = symbol.kind === "property" ? "read" : "called";
  const property = receiver.origin ? undefined : candidate.invoked?.symbol;
  const declared = property && (writtenTypeOf(property) ?? property.written);
  const source = trail.hops.at(-1)?.span ?? declared;
  const rule = isInvoked
    ? "`null` cannot be called, and no check here rules it out."
    : `${name} is ${callee.extension ? "an extension" : "a member"} of ${present}, so it needs a receiver that is not \`null\`, and no check here ensures that.`;
  return {
    message: `${subject} may be \`null\`, so ${isInvoked ? "it cannot be called" : `${name} cannot be ${verb} on it`}`,
    label: `the receiver is ${aType(type)}`,
    otherLabels: [{ span: source, text: "`null` comes in here" }],
    steps: [
      ...operatorSteps(candidate, subject),
      ...(trail.hops.length > 0
        ? stepsOf(trail)
        : [{ text: `${capitalized(subject)} is ${aType(type)}.`, span: declared ?? receiver.span }]),
      ...(type.kind === "parameter" && !type.nullable ? [nullableParameterStep(type.parameter)] : []),
      { text: rule, span: site.nameSpan },
    ],
    fixes: nullableReceiverFixes(candidate, receiver, context),
  };
}

function operatorSteps({ site, symbol }: Candidate, subject: string): Step[] {
  if (site.form !== "operator" || !site.node) return [];
  const operator = "operator" in site.node ? code(site.node.operator) : site.node.kind === "index" ? "`[…]`" : "this";
  return [{ text: `${capitalized(operator)} stands for a call of ${code(symbol.name)} on ${subject}.`, span: site.nameSpan }];
}

function nullableReceiverFixes({ site }: Candidate, receiver: Value, context: Context): Fixes {
  const { span } = receiver;
  const { node } = site;
  const type = lowerBound(receiver.type);
  const bound = type.kind === "parameter" && !type.nullable ? bindParameter(type.parameter, anyType(), context) : undefined;
  if (receiver.origin?.kind === "receiver" && receiver.origin.isImplicit) {
    return [
      bound,
      node?.kind === "call" || node?.kind === "access"
        ? fixOf("skip it where `this` is `null`", insertBefore(site.nameSpan, "this?."))
        : undefined,
    ];
  }
  const fallback = defaultOf(type);
  if (node?.kind === "assignment" || node?.kind === "increment") {
    if (!fallback) return [];
    const operation = node.kind === "increment" ? `${node.operator[0]} 1` : `${node.operator[0]}`;
    const isStatement = nodesAround(node, context)[1]?.kind === "block";
    const isSimple = node.kind === "increment" ? !node.isPrefix && isStatement : node.value.kind !== "binary";
    const text = `${node.kind === "increment" ? " " : ""}= (${textOf(span)} ?: ${fallback}) ${operation}`;
    return isSimple ? [fixOf(`start from ${code(fallback)} where it is \`null\``, replace(node.operatorSpan, text))] : [];
  }
  const access = node?.kind === "call" ? node.callee : node;
  const dot = access?.kind === "access" && access.receiver && site.form !== "invoke" ? access.dot : undefined;
  const isInvoked = site.form === "invoke" && node?.kind === "call" && !node.isCalleeParenthesized;
  const safe = dot ? insertBefore(dot, "?") : isInvoked ? insertAfter(node.callee, "?.invoke") : undefined;
  const result = lowerBound(settled(context.record.calls.find((call) => call.site === site)?.type ?? type, undefined));
  const [, parent] = nodesAround(site.span, context);
  const orElse = safe && defaultOf(result) && parent?.kind !== "block" ? fallBack(site.span, result, context) : undefined;
  const skipping = safe && fixOf("skip the call where it is `null`, with `?.`", safe);
  return [
    bound,
    skipping,
    safe && orElse
      ? { title: `use \`?.\`, and ${code(defaultOf(result) ?? "")} where it is \`null\``, edits: [safe, ...orElse.edits] }
      : undefined,
    safe ? undefined : (fallBack(span, type, context) ?? returnEarly(span, context)),
    assertNotNull(span, context),
  ];
}

export function explainUnstableReceiver(candidate: Candidate, receiver: Value, context: Context): Account {
  const refusal = refusalOf(receiver);
  const needed = receiver.refusedCast?.type;
  if (!refusal || !needed) return explainNullableReceiver(candidate, receiver, context);
  const isOnlyNull = canBeNull(receiver.type) && isSubtype(makeNotNull(receiver.type), needed);
  return {
    message: refusal.message,
    label: `still ${aType(receiver.type)}`,
    otherLabels: refusal.labels,
    steps: [
      {
        text: `${candidate.site.form === "invoke" ? "The call" : calleeOf(candidate)} needs ${subjectOf(receiver)} to be ${aType(needed)}.`,
        span: candidate.site.nameSpan,
      },
      ...refusal.steps,
    ],
    fixes: [
      copyToLocal(receiver, context),
      ...(isOnlyNull ? nullableReceiverFixes(candidate, receiver, context) : [castTo(receiver.span, needed, context)]),
    ],
  };
}

export function explainWrongReceiver(call: CallRecord, first: Candidate, context: Context): Account {
  const { site, resolution } = call;
  const misfits = resolution.tried.flatMap((candidate) => {
    const rejection = candidate.rejections.find((each) => each.kind === "wrongReceiver");
    return rejection ? [{ candidate, ...rejection, nearness: nearnessOf(rejection.conflict) }] : [];
  });
  const [nearest] = misfits.toSorted(
    (one, other) => other.nearness - one.nearness || Number(other.candidate === first) - Number(one.candidate === first),
  );
  const name = code(site.name);
  const isInvoked = site.form === "invoke" || (first.symbol.name === "invoke" && site.name !== "invoke");
  if (nearest?.conflict && (nearest.nearness > 1 || (!isInvoked && (nearest.nearness > 0 || misfits.length === 1)))) {
    const mismatch = conflictMismatch(nearest.conflict, nearest.candidate.system, site.nameSpan);
    const account = explainMismatch(mismatch, site.nameSpan, context);
    const peers = misfits.filter(({ nearness }) => nearness === nearest.nearness).map(({ candidate }) => candidate);
    const why = mismatch.demand.bounded
      ? boundReason(mismatch, mismatch.demand.bounded)
      : `it extends ${extendedBy(peers, "or")}`;
    return { ...account, message: `${name} cannot be called on ${aType(mismatch.actual)}: ${why}` };
  }
  const receiver = nearest?.receiver ?? (site.receiver?.kind === "value" ? site.receiver : undefined);

  const type = receiver && lowerBound(receiver.type);
  const what = type ? aType(type) : "this receiver";
  return {
    message:
      isInvoked && receiver
        ? `${subjectOf(receiver)} cannot be called, because ${what} has no \`invoke\``
        : `${name} is not declared for ${what}`,
    label: isInvoked ? "not a function" : `not for ${what}`,
    otherLabels: [],
    steps: [
      ...(isInvoked
        ? [
            {
              text: `${quote(site.span)} stands for a call of \`invoke\`, which only function types with known parameters, such as \`(A) -> B\`, declare.`,
              span: site.span,
            },
          ]
        : []),
      ...(receiver ? stepsOf(trailOf(receiver, context), 2) : []),
      ...(type?.kind === "parameter"
        ? [
            {
              text: `${typeName(type)} ${boundsText(type.parameter)}, and has no members but those of its bound.`,
              span: type.parameter.written,
            },
          ]
        : []),
      ...(misfits.length === 1 && !isInvoked ? [signatureStep(first.symbol)] : []),
      isInvoked
        ? { text: `${capitalized(what)} has no \`operator fun invoke\`, as a member or as an extension.` }
        : {
            text: `${capitalized(what)} has no member ${code(first.symbol.name)}, and the extensions of that name are for ${
              extendedBy(
                misfits.map(({ candidate }) => candidate),
                "and",
              ) || "other types"
            }.`,
          },
    ],
    fixes: [computeInDouble(site, context)],
  };
}

/** An extension of the receiver's own class, that fails on a bound or else on a type argument, is the one that was meant. */
function nearnessOf(conflict: Conflict | undefined): number {
  if (!conflict) return 0;
  if (conflict.parents.length > 0) return 3;
  const { levels, fault } = differenceOf(conflict.requirement.sub, settled(conflict.requirement.sup, undefined));
  return levels.length > 0 ? 2 : fault.kind === "tooWide" ? 1 : 0;
}

function extendedBy(candidates: readonly Candidate[], conjunction: "and" | "or"): string {
  const names = [
    ...new Set(candidates.flatMap(({ signature: { receiverType } }) => (receiverType ? typeName(receiverType) : []))),
  ];
  return listed(names.length > 4 ? [...names.slice(0, 3), counted(names.length - 3, "other type")] : names, conjunction);
}

function boundReason({ actual, wanted }: Mismatch, { name }: TypeParameter): string {
  const { sub, sup } = differenceOf(actual, wanted);
  return `it needs ${code(name)} to be ${aType(sup)}, which ${typeName(sub)} is not`;
}
