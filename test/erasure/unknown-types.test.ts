import { expect, test } from "vitest";
import { analyseFiles } from "../support/analyse.ts";

/** kotlinc never gets as far as clashes without the imports, so no fixture can hold these. */
test.each([
  ["List<Invoice>", "List<Refund>", ["error", "error"]],
  ["Flow<Invoice>", "Flow<Refund>", ["note", "note"]],
  ["Invoice", "Invoice?", []],
])("overloads on the unresolved %s and %s", async (first, second, severities) => {
  const source = `import shop.*\n\nfun post(entry: ${first}) {}\n\nfun post(entry: ${second}) {}\n`;
  const [{ diagnostics }] = await analyseFiles({ "Ledger.kt": source });

  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(
    severities.map((severity) => `${severity} CONFLICTING_JVM_DECLARATIONS`),
  );
});
