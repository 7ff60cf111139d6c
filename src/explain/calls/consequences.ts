/** One cause, one report: which findings only repeat, or follow from, another. */
import { mentions } from "../../infer/constraints/model.ts";
import type { InferenceFinding, UninferredVariable } from "../../infer/findings.ts";
import type { CallRecord } from "../../infer/record.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import type { Context } from "./context.ts";

/** Of the findings about one call, the likeliest to be the cause of the others comes first. */
const PRECEDENCE: readonly string[] = [
  "PROJECTION_ON_NON_CLASS_TYPE_ARGUMENT",
  "WRONG_NUMBER_OF_TYPE_ARGUMENTS",
  "NAMED_PARAMETER_NOT_FOUND",
  "UPPER_BOUND_VIOLATED",
  "TOO_MANY_ARGUMENTS",
  "NO_VALUE_FOR_PARAMETER",
];

function callOf(finding: InferenceFinding): CallRecord | undefined {
  return "call" in finding ? finding.call : undefined;
}

export function causeOf(finding: InferenceFinding, { record: { findings } }: Context): Span | undefined {
  const cause = findings.find((other) => other !== finding && other.doubt === finding.doubt && follows(finding, other, findings));
  return cause?.span;
}

function follows(finding: InferenceFinding, other: InferenceFinding, all: readonly InferenceFinding[]): boolean {
  const isEarlier = (): boolean => all.indexOf(other) < all.indexOf(finding);
  const call = callOf(finding);
  if (call && call === callOf(other)) {
    if (finding.code === other.code)
      return finding.code !== "ARGUMENT_TYPE_MISMATCH" && finding.code !== "NULL_FOR_NONNULL_TYPE" && isEarlier();
    const [own, others] = [PRECEDENCE.indexOf(finding.code), PRECEDENCE.indexOf(other.code)];
    return others >= 0 && (own < 0 || others < own);
  }
  if (finding.kind === "uninferredVariable" && other.kind === "lateConflict") return isRejectedBound(finding, other);
  if (finding.kind === "ambiguousCall" && other.kind === "uninferredVariable") {
    return finding.call.site.arguments.some(({ operand }) => operand.span === other.call?.site.span);
  }
  if (other.kind === "openReceiver") return finding.kind === "uninferredVariable" && finding.variable === other.variable;
  if (other.kind === "uninferredVariable") {
    if (finding.kind === "uninferredParameter") return other.call !== undefined && encloses(other.call.site.span, finding.span);
    return finding.kind === "uninferredVariable" && finding.system === other.system && isEarlier();
  }
  if (finding.kind === "uninferredParameter")
    return other.kind === "uninferredParameter"
      ? other.lambda === finding.lambda && isEarlier()
      : other.span === finding.lambda.operand.span;
  const [subject, others] = [unstableSubjectOf(finding), unstableSubjectOf(other)];
  return subject !== undefined && subject === others && isEarlier();
}

/** The check that failed to smart cast, or the variable that may be null: using it again is the same mistake. */
function unstableSubjectOf(finding: InferenceFinding): unknown {
  if (finding.kind !== "rejectedCall") return undefined;
  const { rejection } = finding;
  if (rejection.kind === "unstableValue") return rejection.operand.refusedCast?.facts.at(-1)?.at;
  const origin = rejection.kind === "nullableReceiver" ? rejection.receiver.origin : undefined;
  return origin?.kind === "variable" ? origin.symbol : undefined;
}

/** The variable is left open only because the one thing that would have decided it is wrong. */
export function isRejectedBound({ variable }: UninferredVariable, other: InferenceFinding): boolean {
  return other.kind === "lateConflict" && mentions(other.conflict.requirement.sup, variable);
}
