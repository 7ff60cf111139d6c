/** From a resolution to the operand that the call is. */

import { attributesOf, unknownPartOf, unknownType, unmodelled } from "../../types/construct.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import { classBoundsOf } from "../../types/supertypes.ts";
import { isProper, mentions } from "../constraints/model.ts";

import { abandon, complete, completeAs } from "../expressions/complete.ts";
import { concludeCall, concludeUnknownCall } from "../flow/calls.ts";
import { type Operand, type Origin, type PendingCall, type Value, valueAt } from "../operands.ts";
import { CallRecord } from "../record.ts";
import { type CallSite, receiverValueOf } from "./call-site.ts";
import type { Candidate } from "./candidate.ts";
import { doubtAboutCall, unseenMeaningOf } from "./doubts.ts";
import { findingsOfFailure } from "./failures.ts";
import { finishCall } from "./finish.ts";
import { type Resolution, resolve } from "./resolution.ts";

export function performCall(site: CallSite, resolution: Resolution = resolve(site)): Value | PendingCall {
  if (resolution.kind === "unknown") return skipCall(site, resolution, resolution.unknown);
  if (resolution.kind !== "resolved") return failCall(site, resolution);
  const { winner } = resolution;
  const rival = unseenRivalOf(winner, resolution);
  if (rival) return skipCall(site, resolution, rival);
  const record = new CallRecord(site, resolution, winner);
  checkWrittenArguments(record);
  checkRecursion(winner);
  return openCall(record, winner);
}

/** For a call that the language makes, whose failure kotlinc reports under a name that is not ours to find. */
export function performQuietly(site: CallSite, hint?: Type): Value {
  const resolution = resolve(site);
  if (resolution.kind !== "resolved" && resolution.kind !== "unknown")
    return skipCall(site, resolution, unknownType({ kind: "error", at: site.nameSpan }));
  const call = performCall(site, resolution);
  return hint ? completeAs(call, { kind: "hint", type: hint }, site.scope) : complete(call);
}

export function skipCall(
  site: CallSite,
  resolution: Resolution,
  unknown: UnknownType,
  record = new CallRecord(site, resolution, undefined),
): Value {
  for (const { operand } of site.arguments) abandon(operand, unknown);
  return concludeUnknownCall(record, recordUnknown(record, unknown), unknown);
}

function recordUnknown(call: CallRecord, unknown: UnknownType): Value {
  call.unknown = unknown;
  const { record, builder } = call.site.scope.body;
  record.calls.push(call);
  // It may have been the call that tells the builder its type.
  if (builder) builder.system.assumption ??= unknown;
  return valueAt(call.site.span, unknown, { kind: "call", call });
}

function openCall(record: CallRecord, candidate: Candidate): Value | PendingCall {
  const { site, variables, atoms, returnType: type } = candidate;
  const { span, scope } = site;
  const origin: Origin = { kind: "call", call: record };
  const system = scope.body.builder?.system ?? candidate.system;
  system.absorb(candidate.system);
  if (variables.length === 0 && atoms.length === 0 && isProper(type)) {
    finishCall(record, candidate, system);
    return concludeCall(candidate, valueAt(span, record.type ?? type, origin), system);
  }
  // A variable may stand only in a part of the result that we cannot see, and learn its type from there.
  if (variables.length > 0) system.assumption ??= unknownPartOf(type);
  const conclude = (result: Value): Value => concludeCall(candidate, result, system);
  return { kind: "pending", span, scope, candidate, system, type, variables, atoms, origin, conclude };
}

/** An extension proves little where the receiver that it would take, or the members that would hide it, are unknown. */
function unseenRivalOf(winner: Candidate, resolution: Resolution): UnknownType | undefined {
  const origin = winner.callee.extension?.origin;
  if (winner.shadowedBy && origin?.kind === "receiver" && origin.isImplicit) return winner.shadowedBy;
  return takesReceiverOnTrust(winner, resolution) ? resolution.unseenMembers : undefined;
}

/** An extension is given a receiver with unseen members, and may be for some other class altogether. */
function takesReceiverOnTrust({ callee, system, signature }: Candidate, { unseenMembers }: Resolution): boolean {
  if (!callee.extension || !unseenMembers || !signature.receiverType) return false;
  return system.assumption === unseenMembers || classBoundsOf(signature.receiverType).some(({ kind }) => kind === "unknown");
}

function failCall(site: CallSite, resolution: Resolution): Value {
  const best = "best" in resolution ? resolution.best : [];
  const only = resolution.kind === "rejected" && best.length === 1 ? best[0] : undefined;
  const record = new CallRecord(site, resolution, only);
  const isForeign = best.every(
    (each) => each.rejections.some(({ kind }) => kind === "wrongReceiver") || takesReceiverOnTrust(each, resolution),
  );
  const unseen =
    (isForeign && unseenMeaningOf(site, resolution)) ||
    pluginFunctionIn(site) ||
    newerAnnotationAmong(best, site) ||
    undecidedInBuilder(site, resolution) ||
    rivalOutOfSight(site, resolution);
  if (unseen) return skipCall(site, resolution, unseen);

  const doubt = doubtAboutCall(record);
  if (only) checkWrittenArguments(record);
  for (const finding of findingsOfFailure(record, doubt)) site.scope.body.report(finding);
  const error = doubt && "unknown" in doubt ? doubt.unknown : unknownType({ kind: "error", at: site.nameSpan });
  if (doubt) return skipCall(site, resolution, error, record);
  if (!only || isForeign || site.scope.body.builder) {
    // An ambiguous call tells its arguments nothing, which is often why it is ambiguous.
    const isAlone = (operand: Operand): boolean =>
      resolution.kind === "ambiguous" && operand.kind === "pending" && operand.atoms.length === 0;
    for (const { operand } of site.arguments) {
      if (isAlone(operand)) complete(operand);
      else abandon(operand, error);
    }
    return recordUnknown(record, error);
  }

  record.unknown = error;
  only.system.assumption ??= error;
  only.lookalikes = undefined;
  site.arguments.forEach(({ operand }, i) => {
    if (!only.mapping[i] || (operand.kind === "pending" && !only.atoms.includes(operand))) abandon(operand, error);
  });
  const result = complete(openCall(record, only));
  return isProper(only.returnType) || (!unknownPartOf(result.type) && only.rejections.every(isHarmless))
    ? result
    : { ...result, type: error };
}

/** The rest of the call is as it would be without this fault. */
function isHarmless({ kind }: Candidate["rejections"][number]): boolean {
  return kind === "nullableReceiver" || kind === "unstableValue" || kind === "invisible" || kind === "missingModifier";
}

/** kotlinc lets a branch bound the result of a builder's lambda at once, and so may know by now what we learn later. */
function undecidedInBuilder(site: CallSite, { kind }: Resolution): UnknownType | undefined {
  const { builder } = site.scope.body;
  if (kind !== "ambiguous" || !builder) return undefined;
  const values = [receiverValueOf(site), ...site.arguments.map(({ operand }) => operand)];
  const isOpen = values.some(
    (value) => value?.kind === "value" && builder.results.some((result) => mentions(value.type, result)),
  );
  return isOpen ? unmodelled("a choice of overload that rests on the result of the lambda around it") : undefined;
}

/** `jsMain` may or may not be built on a `desktopMain`, so a function of the one is no sure rival to one of the other. */
function rivalOutOfSight({ scope: { file } }: CallSite, resolution: Resolution): UnknownType | undefined {
  const isInDoubt = ({ symbol: { written } }: Candidate): boolean =>
    written !== undefined && !file.program.sources.isSurelyInSight(written.file, file.file);
  return resolution.kind === "ambiguous" && resolution.best.some(isInDoubt)
    ? unmodelled("a choice between overloads of several source sets")
    : undefined;
}

/** A compiler plugin may tell apart function types that are the same to us. */
function pluginFunctionIn({ arguments: given }: CallSite): UnknownType | undefined {
  const isMarked = given.some(({ operand }) => operand.kind === "value" && attributesOf(operand.type)?.mayBePluginFunction);
  return isMarked ? unmodelled("a function type that a compiler plugin defines") : undefined;
}

/** The index has the old release of JetBrains' annotations that the compiler ships, and projects use later ones. */
function newerAnnotationAmong(candidates: readonly Candidate[], { scope }: CallSite): UnknownType | undefined {
  const isBundled = candidates.some(
    ({ symbol }) => !symbol.written && /^org\.(jetbrains|intellij\.lang)\.annotations$/.test(symbol.packageName),
  );
  return isBundled && !scope.file.program.sources.isStandalone ? unmodelled("a later release of an annotation") : undefined;
}

function checkWrittenArguments(call: CallRecord): void {
  const { scope, typeArguments } = call.site;
  for (const node of typeArguments?.items ?? []) {
    if (node.type) scope.body.record.sites.writtenTypes.push({ node: node.type, scope: scope.types, mayBeBare: false });
    if (node.projection === "invariant" || node.projection === "placeholder") continue;
    scope.body.report({ kind: "projectedTypeArgument", code: "PROJECTION_ON_NON_CLASS_TYPE_ARGUMENT", span: node, call, node });
  }
}

function checkRecursion(candidate: Candidate): void {
  const { site, symbol } = candidate;
  const { body } = site.scope;
  const cycle = body.inference.cycleThrough(symbol);
  if (!cycle || candidate.system.assumption) return;
  const unknown = candidate.shadowedBy;
  const doubt = unknown && ({ kind: "unknownReceiver", unknown } as const);
  body.report({ kind: "recursiveType", code: "TYPECHECKER_HAS_RUN_INTO_RECURSIVE_PROBLEM", span: site.span, cycle, doubt });
}
