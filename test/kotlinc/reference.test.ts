/** The reference and the examples: kotlinc reports what they say it does, and kt-explain finds the same. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { pagesMatching } from "../../src/explain/reference/lookup.ts";
import { PAGES } from "../../src/explain/reference/pages.ts";
import { actualMarkers, analyseFixture } from "../support/analyse.ts";
import { compileAll } from "../support/kotlinc/compile.ts";
import { disagreements } from "../support/kotlinc/confirm.ts";
import { ROOT } from "../support/paths.ts";

const EXAMPLES = join(ROOT, "examples");

/** What kotlinc reports beside a page's own diagnostic, for the same cause. */
const COMPANIONS = {
  CANNOT_INFER_RECEIVER_PARAMETER_TYPE: "CANNOT_INFER_PARAMETER_TYPE",
  SUPERTYPE_APPEARS_TWICE: "INCONSISTENT_TYPE_PARAMETER_VALUES",
  TYPE_PARAMETER_ON_LHS_OF_DOT: "UNRESOLVED_REFERENCE",
};

/** Pages of whose example kt-explain reports only the companion, on the same line. */
const FOUND_AS = { CANNOT_INFER_RECEIVER_PARAMETER_TYPE: "CANNOT_INFER_PARAMETER_TYPE" };

/** Pages whose example gets the very message of another page. */
const WORDED_AS = {
  CANNOT_INFER_IT_PARAMETER_TYPE: "CANNOT_INFER_PARAMETER_TYPE",
  UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION: "UPPER_BOUND_VIOLATED",
};

const read = (name) => readFileSync(join(EXAMPLES, name), "utf8");
const examples = readdirSync(EXAMPLES).filter((name) => name.endsWith(".kt"));
const verdicts = new Map();
const diagnosticsOf = (program) => verdicts.get(program).diagnostics;
const codesIn = (program) => new Set(diagnosticsOf(program).map(({ code }) => code));

/** The codes that kt-explain reports, once kotlinc has borne them out. */
async function confirmedCodesIn(text) {
  const file = { name: "Example.kt", text, markers: [] };
  const reports = await analyseFixture({ files: [file] });
  expect(disagreements([{ ...file, markers: actualMarkers(file, reports) }], verdicts.get(text))).toEqual([]);
  return reports.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));
}

beforeAll(async () => {
  const programs = [...PAGES.flatMap(({ failing, repaired }) => [failing, repaired]), ...examples.map(read)];
  const compiled = await compileAll(programs.map((text) => ({ "Example.kt": text })));
  for (const [index, program] of programs.entries()) verdicts.set(program, compiled[index]);
});

for (const { code, failing, repaired, isOurOwn, reportedAs = code } of PAGES) {
  describe(code, () => {
    test("the example gets what the page says, and its repair gets nothing", () => {
      expect(codesIn(failing)).toEqual(new Set(isOurOwn ? [] : [reportedAs, COMPANIONS[code] ?? reportedAs]));
      expect(diagnosticsOf(repaired)).toEqual([]);
    });

    test("kt-explain finds the same in both", async () => {
      // What kotlinc has turned into a mere warning is not ours to report.
      const isAccepted = code === "INFERENCE" || reportedAs.endsWith("_WARNING");
      expect(await confirmedCodesIn(failing)).toEqual(isAccepted ? [] : expect.arrayContaining([FOUND_AS[code] ?? reportedAs]));
      expect(await confirmedCodesIn(repaired)).toEqual([]);
    });

    if (isOurOwn) return;
    test("the compiler's message finds the page", () => {
      const { message } = diagnosticsOf(failing).find((each) => each.code === reportedAs);
      expect(
        pagesMatching(`e: file:///src/Example.kt:1:1 ${message}`).map((page) => page.code),
        message,
      ).toEqual([WORDED_AS[code] ?? code]);
    });
  });
}

test.each(examples)("examples/%s gets what its row says, from kt-explain too", async (name) => {
  await confirmedCodesIn(read(name));
  const row = read("README.md")
    .split("\n")
    .find((line) => line.startsWith(`| \`${name}\``));
  expect(codesIn(read(name))).toEqual(
    new Set(
      row
        .split("|")
        .at(-2)
        .match(/[A-Z]+(_[A-Z]+)+/g),
    ),
  );
});
