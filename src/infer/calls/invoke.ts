/** `f(x)` where `f` is a value: a variable, a property or an object, with an `invoke`. */
import { isHidden } from "../../symbols/deprecation.ts";
import { expandedClassOf } from "../../symbols/model.ts";
import { functionShapeOf } from "../../types/functions.ts";
import type { UnknownType } from "../../types/model.ts";
import { peekProperty } from "../expressions/variables.ts";
import { typeForMembers } from "../flow/smart-casts.ts";
import type { Value } from "../operands.ts";
import { tryCallee } from "./applicability.ts";
import { functionSupertypeOf } from "./arguments.ts";
import { asReceiver } from "./builders.ts";
import { type CallSite, receiverValueOf } from "./call-site.ts";
import type { Callee, Candidate } from "./candidate.ts";
import type { Level } from "./level.ts";
import { objectValue, singletonOf } from "./objects.ts";
import { ReceiverView, viewOf } from "./receivers.ts";
import { type Resolution, resolve, resolveAmong } from "./resolution.ts";

export interface Invocations {
  readonly candidates: Candidate[];
  /** A value of the name has an unknown type, and so may well be a function. */
  unknown: UnknownType | undefined;
  /** A value of the name may inherit an `invoke` that we cannot see. */
  unseen: UnknownType | undefined;
}

export function invokeCandidates(site: CallSite, level: Level): Invocations {
  const { name, nameSpan, span, scope, node } = site;
  const found: Invocations = { candidates: [], unknown: undefined, unseen: undefined };
  const add = (resolution: Resolution | undefined, invoked: Candidate | undefined): void => {
    if (resolution?.kind !== "resolved") found.unseen ??= resolution?.unseenMembers;
    const best =
      resolution?.kind === "resolved" ? [resolution.winner] : resolution && "best" in resolution ? resolution.best : [];
    for (const candidate of best) {
      const isForeign = candidate.rejections.some(({ kind }) => kind === "wrongReceiver") && !candidate.callee.signature;
      if ((isForeign && (!invoked || candidate.rejections.length > 1)) || isBehindMember(site, candidate)) continue;
      candidate.invoked = invoked ?? candidate;
      if (invoked) candidate.rejections.push(...invoked.rejections);
      candidate.system.assumption ??= invoked?.system.assumption;
      found.candidates.push(candidate);
    }
    if (resolution?.kind === "unknown" && resolution.tried.some(({ fits }) => fits)) found.unknown ??= resolution.unknown;
  };
  const read = (callee: Callee, receiver: CallSite["receiver"], use: (value: Value) => Resolution | undefined): void => {
    const { symbol } = callee.member;
    if (symbol.kind !== "property" || isHidden(symbol) || site.scope.body.inference.cycleThrough(symbol)) return;
    const access = tryCallee({ form: "variable", name, nameSpan, span, scope, receiver, arguments: [], node }, callee, true);
    if (access.rejections.some(({ kind }) => kind === "wrongReceiver" || kind === "invisible")) return;
    const value = asReceiver(peekProperty(access), site.scope);
    const { unknown, unseen } = new ReceiverView(value.type);
    const before = found.candidates.length;
    if (!unknown) add(use(value), access);
    if (access.fits && !found.candidates.slice(before).some(({ fits }) => fits))
      found.unknown ??= unknown ?? (symbol.visibility === "local" ? unseen : undefined);
  };

  for (const callee of level.callees) read(callee, site.receiver, (value) => resolveInvoke(site, value));
  const explicit = receiverValueOf(site);
  if (explicit) {
    for (const callee of level.bystanders ?? []) read(callee, undefined, (value) => resolveAsExtension(site, value, [explicit]));
  }
  const named = level.classifier && expandedClassOf(level.classifier);
  const singleton = named && singletonOf(named);
  if (singleton) add(resolveInvoke(site, objectValue(singleton, site.nameSpan, site.scope)), undefined);
  return found;
}

/** A function type's receiver and context can be given as the first arguments, or left to what is in scope. */
export function resolveInvoke(site: CallSite, value: Value): Resolution {
  const plain = resolve({ ...site, form: "invoke", name: "invoke", receiver: value });
  if (plain.kind === "resolved" || plain.kind === "unknown") return plain;
  const { scope, nameSpan } = site;
  const implicit = resolveAsExtension(
    site,
    value,
    scope.receivers.map((receiver) => scope.readReceiver(receiver, nameSpan, true)),
    true,
  );
  const isAboutCount = plain.tried.some(({ rejections }) => rejections.some(({ kind }) => kind === "missingArgument"));
  const isNearer =
    isAboutCount && implicit?.tried.some(({ rejections }) => rejections.every(({ kind }) => kind !== "wrongReceiver"));
  return implicit && (implicit.kind === "resolved" || isNearer) ? implicit : plain;
}

/** `a.f(x)` for an `f: A.(X) -> R`, with the first of `receivers` that fits as `a`. */
export function resolveAsExtension(
  site: CallSite,
  value: Value,
  receivers: readonly Value[],
  isImplicit = false,
): Resolution | undefined {
  const type = functionSupertypeOf(value.refusedCast?.type ?? typeForMembers(value));
  const shape = type && functionShapeOf(type);
  if (!type || !shape || !(shape.receiver || (isImplicit && shape.contextTypes.length > 0))) return undefined;
  const [member] = new ReceiverView(type).members("invoke");
  if (member?.symbol.kind !== "function") return undefined;
  const { parameters, returnType } = member.symbol;
  const contextCount = shape.contextTypes.length;
  const signature = {
    typeParameters: [],
    contextParameters: parameters.slice(0, contextCount),
    receiverType: shape.receiver && parameters[contextCount]?.type,
    parameters: parameters.slice(contextCount + (shape.receiver ? 1 : 0)),
    returnType,
  };
  const invocation: CallSite = { ...site, form: "invoke", name: "invoke", receiver: value };
  let nearest: Resolution | undefined;
  for (const extension of shape.receiver ? receivers : [undefined]) {
    const resolution = resolveAmong(invocation, [{ member, dispatch: value, extension, signature }]);
    if (resolution.kind === "resolved") return resolution;
    const takesReceiver = resolution.tried.some(({ rejections }) => rejections.every(({ kind }) => kind !== "wrongReceiver"));
    if (!nearest || takesReceiver) nearest = resolution;
  }
  return nearest;
}

/** `f()` for an `f: A.() -> B` is only as near as the `A` that it takes, so a member of that or a nearer receiver comes first. */
function isBehindMember(site: CallSite, { callee: { extension, signature } }: Candidate): boolean {
  if (!signature || site.receiver || extension?.origin?.kind !== "receiver") return false;
  for (const receiver of site.scope.receivers) {
    const dispatch = site.scope.readReceiver(receiver, site.nameSpan, true);
    const members = viewOf(dispatch, true)
      .members(site.name)
      .filter(({ symbol }) => symbol.kind === "function" && !symbol.receiverType);
    if (members.some((member) => tryCallee(site, { member, dispatch }).fits)) return true;
    if (dispatch.slot === extension.slot) break;
  }
  return false;
}
