import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { actualMarkers, allFixtures, analyseFixture, programsIn, readFixture, sourcesOf } from "../support/fixtures.ts";
import { compileAll } from "../support/kotlinc/compile.ts";
import { disagreements } from "../support/kotlinc/confirm.ts";
import { ROOT } from "../support/paths.ts";

const fixtures = allFixtures();
const examples = process.env.FIXTURE ? [] : programsIn(join(ROOT, "examples")).map(readFixture);
const verdicts = new Map();

beforeAll(async () => {
  const programs = [...fixtures, ...examples];
  for (const [index, verdict] of (await compileAll(programs.map(sourcesOf))).entries()) verdicts.set(programs[index], verdict);
});

describe("kotlinc bears out", () => {
  for (const fixture of fixtures) {
    test(`the markers of ${fixture.name}`, () => {
      expect(disagreements(fixture.files, verdicts.get(fixture))).toEqual([]);
    });
  }

  for (const example of examples) {
    test(`what is reported of examples/${example.name}`, async () => {
      const reports = await analyseFixture(example);
      const files = example.files.map((file) => ({ ...file, markers: actualMarkers(file, reports) }));
      expect(disagreements(files, verdicts.get(example))).toEqual([]);
    });
  }
});
