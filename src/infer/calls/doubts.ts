/** Whether something that we cannot see might make a failing call right. Such a finding is only a note. */
import type { CallableSymbol } from "../../symbols/model.ts";
import { lowerBound, starProjected, upperBound } from "../../types/construct.ts";
import type { UnknownType } from "../../types/model.ts";
import { makeNullable } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Doubt } from "../findings.ts";
import { LocalVariable } from "../local-variable.ts";
import type { Operand } from "../operands.ts";
import type { CallRecord } from "../record.ts";
import { receiverValueOf } from "./call-site.ts";
import type { Candidate } from "./candidate.ts";
import { callOf } from "./postponed.ts";
import type { Rejection } from "./rejection.ts";

export function doubtAboutCall({ site, resolution }: CallRecord): Doubt | undefined {
  const { unknownReceiver, unseenMembers, tried } = resolution;
  const { file } = site.scope;
  if (unknownReceiver) return { kind: "unknownReceiver", unknown: unknownReceiver };
  if (unseenMembers) return { kind: "unseenMembers", unknown: unseenMembers };
  const [name] = site.form === "delegation" ? [] : file.unresolvedStarImports;
  if (name !== undefined) return { kind: "starImport", name };
  if (file.platform !== "jvm" && tried.some(({ symbol }) => !symbol.written && !symbol.isGenerated))
    return { kind: "otherPlatform" };
  const ofJdk = file.program.sources.isStandalone ? [] : tried.filter(({ symbol }) => isOfJdk(symbol));
  if (ofJdk.length > 0 && !ofJdk.some(({ rejections }) => rejections.every(fitsByClass))) return { kind: "newerJdk" };
  const receiver = receiverValueOf(site);
  return doubtAboutOperands([...(receiver ? [receiver] : []), ...site.arguments.map(({ operand }) => operand)]);
}

/**
 * A value is in doubt if it comes from a name that an unknown receiver may have too.
 * `isCalleeAtStake` is for a finding about the call as a whole, which any other function of that name would lift.
 */
export function doubtAboutOperands(operands: readonly Operand[], call?: Candidate, isCalleeAtStake = false): Doubt | undefined {
  const search = new ShadowSearch();
  const unknown = (isCalleeAtStake ? call?.shadowedBy : undefined) ?? search.inCall(call) ?? search.inAll(operands);
  return unknown && { kind: "unknownReceiver", unknown };
}

class ShadowSearch {
  private readonly seen = new Set<Operand | Candidate>();

  inAll(operands: readonly (Operand | undefined)[]): UnknownType | undefined {
    for (const operand of operands) {
      const found = operand && this.inOperand(operand);
      if (found) return found;
    }
    return undefined;
  }

  /** A top-level function is taken for what it seems, or nothing in a lambda of an unknown function could be checked. */
  inCall(call: Candidate | undefined): UnknownType | undefined {
    if (!call || !this.isNew(call)) return undefined;
    const { shadowedBy, symbol, site, variables, invoked } = call;
    if (shadowedBy && (symbol.kind === "property" || call.callee.dispatch)) return shadowedBy;
    const operands = variables.length > 0 ? site.arguments.map(({ operand }) => operand) : [];
    return this.inCall(invoked) ?? this.inAll([receiverValueOf(site), ...operands]);
  }

  private inOperand(operand: Operand): UnknownType | undefined {
    if (!this.isNew(operand) || operand.kind === "reference") return undefined;
    if (operand.kind === "lambda") return this.inAll(operand.typed?.results.map((result) => result.operand) ?? []);
    const { origin } = operand;
    if (origin?.kind === "call") return this.inCall(origin.call.candidate);
    if (origin?.kind === "branches") return this.inAll(origin.branches);
    if (origin?.kind !== "variable" || !(origin.symbol instanceof LocalVariable)) return undefined;
    const { typeWritten, initializer, lambda } = origin.symbol.details;
    return typeWritten ? undefined : (this.inAll([initializer]) ?? this.inCall(lambda && callOf(lambda)));
  }

  private isNew(item: Operand | Candidate): boolean {
    return this.seen.size < this.seen.add(item).size;
  }
}

function isOfJdk({ written, language, packageName }: CallableSymbol): boolean {
  return !written && language === "java" && /^javax?\./.test(packageName);
}

/** A later JDK adds overloads, and none that differs from an old one only in nullability or type arguments. */
function fitsByClass(rejection: Rejection): boolean {
  if (rejection.kind !== "mismatch") return rejection.kind !== "missingArgument" && rejection.kind !== "tooManyArguments";
  const { sub, sup } = rejection.conflict.requirement;
  const wanted = upperBound(sup);
  return wanted.kind !== "class" || isSubtype(lowerBound(sub), makeNullable(starProjected(wanted.classifier)));
}
