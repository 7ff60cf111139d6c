/** Explains what is wrong with a declaration or a written type. */
import type { DeclarationFinding } from "../../declarations/findings.ts";
import { type Account, explanationOf } from "../account.ts";
import type { Explanation } from "../explanation.ts";
import { explainAliasBound, explainViolatedBound } from "./bounds.ts";
import { explainHiddenMember, explainPlainDataParameter } from "./hidden-members.ts";
import { explainNothingToOverride } from "./nothing-to-override.ts";
import { explainConflictingOverloads } from "./overloads.ts";
import { explainOverrideType } from "./override-types.ts";
import { explainInconsistentArguments, explainRepeatedSupertype } from "./supertypes.ts";
import { explainArgumentCount, explainConflictingProjection } from "./type-arguments.ts";
import { explainVarianceConflict } from "./variance.ts";

const DOUBTS = {
  otherLibraryVersion: "another version of the JDK, or another platform, may have this member",
  compilerPlugin: "a compiler plugin may add a supertype that has this member",
} as const;

/** The fixes are candidates, which the analysis has yet to try. */
export function explainDeclaration(finding: DeclarationFinding): Explanation {
  const { code, span, followsFrom, doubt } = finding;
  const unconfirmed = doubt && DOUBTS[doubt];
  return explanationOf(accountOf(finding), { code, severity: doubt ? "note" : "error", span, unconfirmed, followsFrom });
}

function accountOf(finding: DeclarationFinding): Account {
  switch (finding.code) {
    case "TYPE_VARIANCE_CONFLICT_ERROR":
    case "TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE":
      return explainVarianceConflict(finding);
    case "CONFLICTING_PROJECTION":
      return explainConflictingProjection(finding);
    case "UPPER_BOUND_VIOLATED":
    case "UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION":
      return explainViolatedBound(finding);
    case "WRONG_NUMBER_OF_TYPE_ARGUMENTS":
      return explainArgumentCount(finding);
    case "SUPERTYPE_APPEARS_TWICE":
      return explainRepeatedSupertype(finding);
    case "INCONSISTENT_TYPE_PARAMETER_VALUES":
      return explainInconsistentArguments(finding);
    case "CONFLICTING_OVERLOADS":
      return explainConflictingOverloads(finding);
    case "NOTHING_TO_OVERRIDE":
      return explainNothingToOverride(finding);
    case "RETURN_TYPE_MISMATCH_ON_OVERRIDE":
    case "PROPERTY_TYPE_MISMATCH_ON_OVERRIDE":
    case "VAR_TYPE_MISMATCH_ON_OVERRIDE":
      return explainOverrideType(finding);
    case "VIRTUAL_MEMBER_HIDDEN":
      return explainHiddenMember(finding);
    case "BOUND_ON_TYPE_ALIAS_PARAMETER_NOT_ALLOWED":
      return explainAliasBound(finding);
    case "DATA_CLASS_NOT_PROPERTY_PARAMETER":
      return explainPlainDataParameter(finding);
  }
}
