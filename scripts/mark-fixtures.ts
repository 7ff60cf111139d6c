/** Rewrites the markers of the named fixtures to say what kt-explain finds. Whether that is right is for kotlinc to confirm. */
import { writeFileSync } from "node:fs";
import { actualMarkers, analyseFixture } from "../test/support/analyse.ts";
import { readFixture } from "../test/support/fixtures.ts";
import { withMarkers } from "../test/support/markers.ts";

const paths = process.argv.slice(2);
if (paths.length === 0) {
  console.error("Usage: npm run mark -- test/fixtures/AREA/NAME.kt...");
  process.exit(2);
}

for (const fixture of paths.filter((path) => !path.endsWith(".txt")).map(readFixture)) {
  const reports = await analyseFixture(fixture, { calls: true });
  for (const file of fixture.files) writeFileSync(file.path, withMarkers({ ...file, markers: actualMarkers(file, reports) }));
}
