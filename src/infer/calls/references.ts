/** What a callable reference means, given the type that is expected of it. */
import { nullableAnyType } from "../../types/builtins.ts";
import { unknownType } from "../../types/construct.ts";
import { functionShapeOf, functionType } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import { variableOf } from "../constraints/model.ts";
import { PROBE, type Reason } from "../constraints/reasons.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import { type ReferenceOperand, valueAt } from "../operands.ts";
import { CallRecord } from "../record.ts";
import { tryCallee } from "./applicability.ts";
import type { Host, Misfit } from "./arguments.ts";
import type { CallSite } from "./call-site.ts";
import type { Candidate } from "./candidate.ts";
import { doubtAboutCall } from "./doubts.ts";
import { functionBoundOf } from "./function-bounds.ts";

import type { PostponedReference } from "./postponed.ts";
import { referenceTypeOf } from "./reference-types.ts";
import { type Resolution, resolve, type Trial } from "./resolution.ts";

/** A reference with one meaning that fits takes part in the choice of the callee. One with several, or unseen ones, waits. */
export function placeReference(host: Host, operand: ReferenceOperand, expected: Type, reason: Reason): Misfit | undefined {
  const open = { isDone: false, atoms: [], variables: [] };
  const reference: PostponedReference = { kind: "postponedReference", operand, expected, reason, ...open };
  const resolution = reason.kind === "branch" ? undefined : resolveReference(reference, host.system, false);
  const isUnfit = resolution !== undefined && isOnlyUnfit(resolution);
  if (isUnfit && resolution.kind === "rejected") {
    reference.unseenMeaning = resolution.unseenMembers ?? resolution.unknownReceiver;
    if (!reference.unseenMeaning) return { meanings: resolution.best };
  }
  host.atoms.push(reference);
  if (resolution && resolution.kind !== "ambiguous" && !isUnfit) adopt(reference, resolution, host.system);
  return undefined;
}

export function analyseReference(reference: PostponedReference, system: ConstraintSystem): void {
  const first = resolveReference(reference, system, false);
  const resolution = first.kind === "ambiguous" ? resolveReference(reference, system, true) : first;
  const { operand } = reference;
  adopt(reference, resolution, system);
  if (resolution.kind !== "ambiguous" && !(resolution.kind === "rejected" && isOnlyUnfit(resolution))) return;
  const [nearest] = resolution.best;
  if (!nearest || resolution.best.some((meaning) => meaning.system.assumption)) return;
  const call = new CallRecord(nearest.site, resolution, undefined);
  const found = { span: operand.node.name, call, candidates: resolution.best, doubt: doubtAboutCall(call) };
  const code = resolution.best.length > 1 ? "NONE_APPLICABLE" : "INAPPLICABLE_CANDIDATE";
  operand.scope.body.report(
    resolution.kind === "ambiguous"
      ? { kind: "ambiguousCall", code: "OVERLOAD_RESOLUTION_AMBIGUITY", ...found }
      : { kind: "noneApplicable", code, ...found },
  );
}

/** The name exists, and only its type is wrong. */
function isOnlyUnfit({ kind, tried }: Resolution): boolean {
  return kind === "rejected" && tried.some(({ rejections }) => rejections.every((each) => each.kind === "unfitType"));
}

function adopt(reference: PostponedReference, resolution: Resolution, system: ConstraintSystem): void {
  const { operand, expected } = reference;
  reference.isDone = true;
  if (resolution.kind !== "resolved") {
    const unknown = resolution.kind === "unknown" ? resolution.unknown : unknownType({ kind: "error", at: operand.span });
    system.requireSubtype(unknown, expected, PROBE);
    return;
  }
  const { winner: candidate } = resolution;
  system.absorb(candidate.system);
  const written = operand.unbound?.written;
  const receiver = candidate.callee.extension ?? candidate.callee.dispatch;
  if (written && receiver?.type === operand.unbound?.type) {
    operand.scope.body.record.sites.writtenTypes.push({ node: written, scope: operand.scope.types, mayBeBare: false });
  }
  reference.atoms.push({
    kind: "pending",
    span: operand.span,
    scope: operand.scope,
    candidate,
    system,
    type: candidate.referenceType ?? nullableAnyType(),
    variables: candidate.variables,
    atoms: [],
    origin: { kind: "call", call: new CallRecord(candidate.site, resolution, candidate) },

    conclude: (result) => result,
  });
}

/** `A::f` is a static member of `A`; else one of any `A`, which the function takes first; else one of `A`'s companion. */
function resolveReference(reference: PostponedReference, system: ConstraintSystem, isLastChance: boolean): Resolution {
  const { node, scope, span, bound, unbound } = reference.operand;
  const through = (receiver: CallSite["receiver"], firstInput?: Type): Resolution => {
    const site: CallSite = {
      form: "reference",
      name: node.name.text,
      nameSpan: node.name,
      span,
      scope,
      receiver,
      arguments: [],
      node,
    };
    return resolve(site, trialFor(reference, system, firstInput, isLastChance));
  };
  if (!unbound || bound) return through(unbound?.qualifier ?? bound);
  const named = unbound.qualifier && through(unbound.qualifier);
  const isStatic = ({ callee }: Candidate): boolean => !callee.dispatch && !callee.extension;
  if (named && meaningsOf(named).some(isStatic)) return named;
  const general = through(valueAt(node.receiver ?? node, unbound.type), unbound.type);
  if (!named || meaningsOf(general).length > 0) return general;
  return meaningsOf(named).length > 0 || (named.tried.length > 0 && general.tried.length === 0) ? named : general;
}

function meaningsOf(resolution: Resolution): readonly Candidate[] {
  return resolution.kind === "resolved" ? [resolution.winner] : resolution.kind === "ambiguous" ? resolution.best : [];
}

function trialFor(
  { expected: declared, reason }: PostponedReference,
  system: ConstraintSystem,
  firstInput: Type | undefined,
  isLastChance: boolean,
): Trial {
  const expected = system.resolve(declared);
  const guide = functionBoundOf(system, expected);
  // Among other functions of one type, an overloaded reference means the one that takes what they take.
  const shape = isLastChance && guide && variableOf(expected) ? functionShapeOf(guide) : undefined;
  const likeOthers = shape && functionType({ ...shape, result: nullableAnyType() });
  return (site, callee, isThorough): Candidate => {
    const candidate = tryCallee(site, callee, isThorough, system);
    if (!candidate.fits) return candidate;
    candidate.referenceType = referenceTypeOf(candidate, firstInput, guide, reason.kind !== "expectedType");
    const conflict =
      (likeOthers && candidate.system.conflictOf(candidate.referenceType, likeOthers, reason)) ??
      candidate.system.trySubtype(candidate.referenceType, expected, reason);
    if (conflict) candidate.rejections.push({ kind: "unfitType", conflict });
    return candidate;
  };
}
