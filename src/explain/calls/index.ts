/** Explains what inference found wrong. */

import type { InferenceFinding, RejectedCall } from "../../infer/findings.ts";
import { type Account, explanationOf } from "../account.ts";
import type { Explanation } from "../explanation.ts";
import { explainAmbiguity } from "./ambiguity.ts";
import { explainExtraArgument, explainMissingArguments, explainMissingContext, explainUnknownName } from "./arguments.ts";
import { causeOf } from "./consequences.ts";
import type { Context } from "./context.ts";
import { parameterDemand } from "./demand.ts";
import { doubtText } from "./doubts.ts";
import { conflictMismatch, mismatchOf, settled, unexpectedMismatch } from "./mismatch.ts";
import { explainMismatch } from "./mismatch-account.ts";
import { explainNoneApplicable, explainUnfitReference } from "./overloads.ts";
import { explainNullableReceiver, explainUnstableReceiver, explainWrongReceiver } from "./receivers.ts";
import { explainConventionResult, explainForbiddenSolution, explainRecursiveType } from "./solutions.ts";
import { explainProjectedArgument, explainTypeArgumentCount, explainViolatedBound } from "./type-arguments.ts";
import { explainOpenReceiver, explainUninferredParameter, explainUninferredVariable } from "./uninferred.ts";

export type { Context };

export function explainInference(finding: InferenceFinding, context: Context): Explanation {
  const { code, span, doubt } = finding;
  return explanationOf(accountOf(finding, context), {
    code,
    span,
    severity: doubt ? "note" : "error",
    unconfirmed: doubt && doubtText(doubt),
    followsFrom: causeOf(finding, context),
  });
}

function accountOf(finding: InferenceFinding, context: Context): Account {
  switch (finding.kind) {
    case "unexpectedType":
      return explainMismatch(unexpectedMismatch(finding, context), finding.span, context);
    case "lateConflict":
      return explainMismatch(conflictMismatch(finding.conflict, finding.system, finding.span), finding.span, context);
    case "rejectedCall":
      return explainRejection(finding, context);
    case "noneApplicable":
      return explainNoneApplicable(finding, context);
    case "ambiguousCall":
      return explainAmbiguity(finding, context);
    case "uninferredVariable":
      return explainUninferredVariable(finding, context);
    case "uninferredParameter":
      return explainUninferredParameter(finding);
    case "openReceiver":
      return explainOpenReceiver(finding);
    case "notAnInputType":
      return explainForbiddenSolution(finding, context);
    case "recursiveType":
      return explainRecursiveType(finding, context);
    case "projectedTypeArgument":
      return explainProjectedArgument(finding);
    case "conventionResult":
      return explainConventionResult(finding, context);
  }
}

function explainRejection(finding: RejectedCall, context: Context): Account {
  const { call, candidate, rejection, span } = finding;
  switch (rejection.kind) {
    case "mismatch":
    case "unfitType":
      return explainMismatch(conflictMismatch(rejection.conflict, candidate.system, span), span, context);
    case "wrongReceiver":
      return explainWrongReceiver(call, candidate, context);
    case "nullableReceiver":
      return explainNullableReceiver(candidate, rejection.receiver, context);
    case "unstableValue": {
      const { operand, parameter } = rejection;
      if (!parameter) return explainUnstableReceiver(candidate, operand, context);
      const wanted = settled(candidate.instantiate(parameter.type), candidate.system);
      return explainMismatch(
        mismatchOf(operand, span, operand.type, wanted, parameterDemand(candidate, parameter, wanted)),
        span,
        context,
      );
    }
    case "missingArgument":
      return explainMissingArguments(candidate, context);
    case "missingContext":
      return explainMissingContext(candidate, rejection.parameter, context);
    case "tooManyArguments":
      return explainExtraArgument(candidate, rejection.argument);
    case "unknownName":
      return explainUnknownName(candidate, rejection.argument);
    case "typeArgumentCount":
      return explainTypeArgumentCount(candidate);
    case "violatedBound":
      return explainViolatedBound(candidate, rejection.conflict, context);
    case "unfitReference":
      return explainUnfitReference(rejection.operand, rejection.meanings, context);
    case "misplacedArgument":
    case "missingModifier":
    case "invisible":
      return explainNoneApplicable({ ...finding, kind: "noneApplicable", candidates: [candidate] }, context);
  }
}
