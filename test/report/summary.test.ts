import { expect, test } from "vitest";
import { summarise, summaryLine } from "../../src/report/summary.ts";
import { depot, sourceOf } from "./reports.ts";

const { at, report } = sourceOf("val a = b()");
const lacking = (callCount, checkedCallCount, packages) =>
  report([], { callCount, checkedCallCount, missingPackages: new Map(Object.entries(packages)) });

test.each([
  ["No Kotlin files to check.", []],
  ["1 file: no errors.", [report([])]],
  ["1 file: 1 error; all 5 calls checked.", [depot()]],
  ["1 file: no errors, 1 warning, 1 note.", [report(["warning", "note"].map((severity) => ({ span: at("b"), severity })))]],
  ["1 file: no errors; 1 part skipped.", [report([], { skipped: [{ span: at("b"), cause: "unparsed", reason: "why" }] })]],
  ["1 file: no errors; 1 of 3 calls not checked.", [lacking(3, 2, {})]],
  [
    "2 files: no errors; 1,210 of 12,000 calls not checked, missing okio (1,100), android.os (70), dagger (30), 1 more.",
    [lacking(2000, 1800, { okio: 100, "android.os": 70, dagger: 30 }), lacking(10_000, 8990, { okio: 1000, junit: 10 })],
  ],
])("%s", (line, files) => {
  expect(summaryLine(summarise(files))).toBe(line);
});

test("what was set aside is not passed off as clean", () => {
  expect(summaryLine(summarise([report([])]), ["3 in the baseline"])).toBe("1 file: no errors (3 in the baseline).");
});
