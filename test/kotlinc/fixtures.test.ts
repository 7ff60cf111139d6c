import { beforeAll, expect, test } from "vitest";
import { allFixtures, sourcesOf } from "../support/fixtures.ts";
import { compileAll } from "../support/kotlinc/compile.ts";
import { disagreements } from "../support/kotlinc/confirm.ts";

const fixtures = allFixtures();
let verdicts = [];

beforeAll(async () => {
  verdicts = await compileAll(fixtures.map(sourcesOf));
});

for (const [index, fixture] of fixtures.entries()) {
  test(fixture.name, () => expect(disagreements(fixture.files, verdicts[index])).toEqual([]));
}
