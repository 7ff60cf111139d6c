import { expect, test } from "vitest";
import { actualMarkers, analyseFixture } from "./support/analyse.ts";
import { allFixtures } from "./support/fixtures.ts";
import { withMarkers } from "./support/markers.ts";

for (const fixture of allFixtures()) {
  test(fixture.name, async () => {
    const reports = await analyseFixture(fixture, { calls: true });
    const skipped = reports.flatMap((report) => report.skipped).map((part) => part.stack ?? `${part.file}: ${part.reason}`);
    expect(skipped, "parts that were not checked").toEqual([]);
    for (const file of fixture.files) {
      expect(withMarkers({ text: file.text, markers: actualMarkers(file, reports) }), file.name).toBe(withMarkers(file));
    }
  });
}
