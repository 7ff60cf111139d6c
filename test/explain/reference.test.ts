import { expect, test } from "vitest";
import { referenceMarkdown } from "../../scripts/reference/markdown.ts";
import { pageOf, pagesMatching } from "../../src/explain/reference/lookup.ts";
import { PAGES } from "../../src/explain/reference/pages.ts";
import { readDoc } from "../support/docs.ts";

const found = (query) => pagesMatching(query).map(({ code }) => code);

test("docs/diagnostics.md is what `npm run generate:reference` writes", () => {
  expect(readDoc("diagnostics.md")).toBe(referenceMarkdown());
});

test("each code, and each of its wordings, finds its page alone", () => {
  for (const { code, wordings } of PAGES) {
    for (const query of [code, code.toLowerCase().replaceAll("_", "-"), ...wordings]) expect(found(query), query).toEqual([code]);
  }
});

test("a page says so when kotlinc gives its example a name that has another page", () => {
  const redirected = PAGES.filter(({ reportedAs }) => pageOf(reportedAs));
  expect(redirected).not.toEqual([]);
  for (const { description, reportedAs } of redirected) expect(description).toContain(reportedAs);
});

/** Mostly as Kotlin 1 worded them. test/kotlinc/reference.test.ts tries today's wording of every page. */
test.each([
  ["Out-projected type", "MEMBER_PROJECTED_OUT"],
  ["Type mismatch: inferred type is Van but Nothing was expected", "MEMBER_PROJECTED_OUT"],
  ["e: Cart.kt: (4, 9): Type mismatch: inferred type is Int? but Int was expected", "TYPE_MISMATCH"],
  ["Type mismatch.\nRequired: Long\nFound: Int", "TYPE_MISMATCH"],
  ["Not enough information to infer type variable T", "CANNOT_INFER_PARAMETER_TYPE"],
  ["Type inference failed: Not enough information to infer parameter E in fun <E> make(): E", "CANNOT_INFER_PARAMETER_TYPE"],
  ["Platform declaration clash", "CONFLICTING_JVM_DECLARATIONS"],
  ["Inherited platform declarations clash", "CONFLICTING_INHERITED_JVM_DECLARATIONS"],
  ["Type parameter T is declared as 'out' but occurs in 'in' position in type T", "TYPE_VARIANCE_CONFLICT_ERROR"],
  ["Cannot use 'T' as reified type parameter", "TYPE_PARAMETER_AS_REIFIED"],
  ["The integer literal does not conform to the expected type Double", "INITIALIZER_TYPE_MISMATCH"],
  ["Unchecked cast: Any to List<String>", "UNCHECKED_CAST"],
  ["2 type arguments expected for class Pair<out A, out B>", "WRONG_NUMBER_OF_TYPE_ARGUMENTS"],
  ["2 type arguments expected. Use 'Map<*, *>' if you don't want to pass type arguments", "NO_TYPE_ARGUMENTS_ON_RHS"],
  ["None of the following functions can be called with the arguments supplied:\npublic fun pad(width: Int)", "NONE_APPLICABLE"],
  ["e: Cart.kt:4:9 [UPPER_BOUND_VIOLATED] Type mismatch: inferred type is T but Any was expected", "UPPER_BOUND_VIOLATED"],
  ['Exception in thread "main" kotlin.KotlinNothingValueException', "INFERRED_NOTHING"],
  [
    "None of the following candidates is applicable:\n\nfun Int.pad():\n  It is inapplicable because of a receiver type mismatch.",
    "NONE_APPLICABLE",
  ],
  ["smart cast impossible", "SMARTCAST_IMPOSSIBLE"],
  ["star projection", "MEMBER_PROJECTED_OUT"],
])("%j finds %s", (query, code) => {
  expect(found(query)).toEqual([code]);
});

test("a phrase that several messages share finds them all", () => {
  expect(found("nullable receiver")).toEqual(["UNSAFE_CALL", "UNSAFE_OPERATOR_CALL", "UNSAFE_INFIX_CALL"]);
});

test.each(["", "???", "Unresolved reference 'S'.", "Variable expected.", "MEMBER_PROJECTD_OUT"])("%j finds nothing", (query) => {
  expect(found(query)).toEqual([]);
});
