import { expect, test } from "vitest";
import { prettyReport } from "../src/report/terminal/pretty.ts";
import { createTheme } from "../src/report/terminal/theme.ts";
import { analyseFixture, askFixture } from "./support/analyse.ts";
import { allFixtures } from "./support/fixtures.ts";

const SHOWN = ["error", "warning", "note", "explain"];

for (const fixture of allFixtures()) {
  if (!fixture.files.some(({ markers }) => markers.some(({ kind }) => SHOWN.includes(kind)))) continue;
  test(fixture.name, async () => {
    const reports = [...(await analyseFixture(fixture)), ...(await askFixture(fixture))];
    await expect(prettyReport(reports, createTheme(120, false))).toMatchFileSnapshot(fixture.path.replace(/(\.kts?)?$/, ".txt"));
  });
}
