/** Whether a value that does not fit may have another type than the one that we gave it. */
import type { UnknownType } from "../../types/model.ts";
import type { Doubt } from "../findings.ts";
import { LocalVariable } from "../local-variable.ts";
import type { Operand } from "../operands.ts";
import { type CallSite, receiverValueOf } from "./call-site.ts";
import type { Candidate } from "./candidate.ts";
import { callOf } from "./postponed.ts";

/**
 * A value is in doubt if it comes from a name that something unseen may have too, or from a guess of the solver.
 * `isCalleeAtStake` is for a finding about the call as a whole, which any other function of that name would lift.
 */
export function doubtAboutOperands(operands: readonly Operand[], call?: Candidate, isCalleeAtStake = false): Doubt | undefined {
  const search = new DoubtSearch();
  return (isCalleeAtStake ? shadowOf(call?.shadowedBy) : undefined) ?? search.inCall(call) ?? search.inAll(operands);
}

class DoubtSearch {
  private readonly seen = new Set<Operand | Candidate>();

  inAll(operands: readonly (Operand | undefined)[]): Doubt | undefined {
    for (const operand of operands) {
      const found = operand && this.inOperand(operand);
      if (found) return found;
    }
    return undefined;
  }

  /** A top-level function is taken for what it seems, or nothing in a lambda of an unknown function could be checked. */
  inCall(call: Candidate | undefined): Doubt | undefined {
    if (!call || !this.isNew(call)) return undefined;
    const { shadowedBy, symbol, site, variables, invoked } = call;
    // With no arguments to vouch for it, `readLine()` is as likely to be the receiver's.
    const isBare = !site.receiver && site.arguments.length === 0 && variables.length === 0;
    if (shadowedBy && (symbol.kind === "property" || call.callee.dispatch || (isBare && !symbol.owner)))
      return shadowOf(shadowedBy);
    if (variables.length > 0 && call.system.hasForked) return { kind: "fork" };
    const operands = variables.length > 0 ? site.arguments.map(({ operand }) => operand) : [];
    return hiddenQualifierOf(site) ?? this.inCall(invoked) ?? this.inAll([receiverValueOf(site), ...operands]);
  }

  private inOperand(operand: Operand): Doubt | undefined {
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

function shadowOf(unknown: UnknownType | undefined): Doubt | undefined {
  return unknown && { kind: "unknownReceiver", unknown };
}

/** Under `import io.ktor.utils.io.charsets.*`, `Charsets` is no longer the standard library's. */
function hiddenQualifierOf({ receiver, scope }: CallSite): Doubt | undefined {
  const [name] = scope.file.unresolvedStarImports;
  if (name === undefined || receiver?.kind !== "classifier") return undefined;
  const { language, written, name: className } = receiver.symbol;
  return language === "kotlin" && !written && scope.types.mayBeShadowed(className) ? { kind: "starImport", name } : undefined;
}
