import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { PAGES } from "../../src/explain/reference/pages.ts";
import { actualMarkers, analyseFixture } from "../support/analyse.ts";
import { programsIn, readFixture, sourcesOf } from "../support/fixtures.ts";
import { compileAll } from "../support/kotlinc/compile.ts";
import { disagreements } from "../support/kotlinc/confirm.ts";
import { ROOT } from "../support/paths.ts";

const program = (name, text, codes) => ({ name, codes, files: [{ name: "Example.kt", text, markers: [] }] });

const programs = [
  ...programsIn(join(ROOT, "examples")).map(readFixture),
  ...PAGES.flatMap(({ code, failing, repaired, reportedAs = code }) => [
    program(`the example of ${code}`, failing, code === "INFERENCE" ? [] : expect.arrayContaining([reportedAs])),
    program(`the repair of ${code}`, repaired, []),
  ]),
];
let verdicts = [];

beforeAll(async () => {
  verdicts = await compileAll(programs.map(sourcesOf));
});

for (const [index, program] of programs.entries()) {
  test(`kotlinc agrees on ${program.name}`, async () => {
    const reports = await analyseFixture(program);
    const files = program.files.map((file) => ({ ...file, markers: actualMarkers(file, reports) }));
    expect(disagreements(files, verdicts[index])).toEqual([]);
    if (program.codes) expect(reports.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code))).toEqual(program.codes);
  });
}
