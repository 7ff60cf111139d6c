/** Small programs for the tests of the command. kotlinc confirms them as test/fixtures/harness/sample-*.kt. */
import { join } from "node:path";
import { FIXTURES, readFixture } from "./fixtures.ts";

function sample(name: string): string {
  return readFixture(join(FIXTURES, "harness", `sample-${name}.kt`)).files[0]?.text ?? "";
}

export const GOOD = sample("good");
/** Has an `ARGUMENT_TYPE_MISMATCH` at 3:20. */
export const BAD = sample("bad");
/** Has an `UNCHECKED_CAST` on line 1. */
export const RISKY = sample("risky");
