/** Explains what the JVM cannot tell apart, and what it cannot see at run time. */
import type { ErasureFinding } from "../../erasure/findings.ts";
import { type Account, explanationOf } from "../account.ts";
import type { Explanation } from "../explanation.ts";
import { code } from "../words.ts";
import { explainClash, focusOf } from "./clashes.ts";
import { explainGenericClassLiteral, explainNullableClassLiteral } from "./class-literals.ts";
import { explainImpossibleTest, explainIncompatibleValue } from "./disjoint-types.ts";
import { explainBareTest, explainErasedTest } from "./erased-tests.ts";
import { explainErasedAsReified, explainReifiedWithoutInline, explainUnreifiable } from "./reified.ts";
import { explainTypeAsValue } from "./type-as-value.ts";

export { explainDeclarationOnJvm } from "./on-jvm.ts";

/** The fixes are candidates, which the analysis has yet to try. */
export function explainErasure(finding: ErasureFinding): Explanation {
  const unconfirmed = doubtAbout(finding);
  return explanationOf(accountOf(finding), {
    code: finding.code,
    severity: unconfirmed ? "note" : finding.code === "UNCHECKED_CAST" ? "warning" : "error",
    span: "kind" in finding ? focusOf(finding) : finding.span,
    unconfirmed,
    followsFrom: "kind" in finding && finding.cause ? focusOf(finding.cause) : undefined,
  });
}

function doubtAbout(finding: ErasureFinding): string | undefined {
  const doubt = "doubt" in finding ? finding.doubt : undefined;
  if (doubt?.kind === "commonCode") return "this is common code, which may never be compiled for the JVM";
  return doubt && `${code(doubt.name)} is not resolved, and could be an alias that keeps its arguments apart`;
}

function accountOf(finding: ErasureFinding): Account {
  switch (finding.code) {
    case "CONFLICTING_JVM_DECLARATIONS":
    case "ACCIDENTAL_OVERRIDE":
    case "CONFLICTING_INHERITED_JVM_DECLARATIONS":
      return explainClash(finding);
    case "CANNOT_CHECK_FOR_ERASED":
    case "UNCHECKED_CAST":
      return explainErasedTest(finding);
    case "NO_TYPE_ARGUMENTS_ON_RHS":
      return explainBareTest(finding);
    case "IMPOSSIBLE_IS_CHECK_ERROR":
      return explainImpossibleTest(finding);
    case "INCOMPATIBLE_TYPES":
      return explainIncompatibleValue(finding);
    case "TYPE_PARAMETER_AS_REIFIED":
    case "TYPE_PARAMETER_AS_REIFIED_ARRAY_ERROR":
      return explainErasedAsReified(finding);
    case "REIFIED_TYPE_FORBIDDEN_SUBSTITUTION":
    case "TYPE_INTERSECTION_AS_REIFIED_ERROR":
      return explainUnreifiable(finding);
    case "REIFIED_TYPE_PARAMETER_NO_INLINE":
      return explainReifiedWithoutInline(finding);
    case "CLASS_LITERAL_LHS_NOT_A_CLASS":
      return explainGenericClassLiteral(finding);
    case "EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS":
      return explainNullableClassLiteral(finding);
    case "TYPE_PARAMETER_IS_NOT_AN_EXPRESSION":
    case "TYPE_PARAMETER_ON_LHS_OF_DOT":
      return explainTypeAsValue(finding);
  }
}
