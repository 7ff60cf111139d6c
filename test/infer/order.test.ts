/** The derivation of an implicit type is let go once its file is checked, and made again if another file needs it. */
import { expect, test } from "vitest";
import { analyseFiles } from "../support/analyse.ts";

const DECLARES = "fun sizes() = listOf(1, 2.0)\nval first = sizes().first()\n";
const USES = "val whole: Int = first\nval all: List<Int> = sizes()\n";

test("a file is explained alike before and after the file that it draws on", async () => {
  const [before] = await analyseFiles({ "Uses.kt": USES, "Declares.kt": DECLARES });
  const [, after] = await analyseFiles({ "Declares.kt": DECLARES, "Uses.kt": USES });
  expect(before.diagnostics.map(({ code }) => code)).toEqual(["INITIALIZER_TYPE_MISMATCH", "INITIALIZER_TYPE_MISMATCH"]);
  expect(JSON.stringify(before.diagnostics)).toContain("Declares.kt");
  expect(after).toEqual(before);
});
