import { expect, test } from "vitest";
import { analyse } from "../../src/index.ts";
import { ktExplain } from "../support/command.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { scratchFolder } from "../support/scratch.ts";

test("gives the data of the JSON report", async () => {
  const sources = { "A.kt": GOOD, "B.kt": BAD };
  const { stdout } = ktExplain(["--format=json", "--calls"], { cwd: scratchFolder(sources) });
  expect(await analyse(sources, { calls: true })).toEqual(JSON.parse(stdout));
});

test("sees Java, and reports on Kotlin alone", async () => {
  const sources = {
    "Shelf.java": "public class Shelf { public static int size() { return 0; } }",
    "A.kt": "val a = Shelf.size()",
  };
  expect(await analyse(sources, { calls: true })).toMatchObject({ calls: [{ type: "Int" }], summary: { files: 1 } });
});

test("reads text as it was saved", async () => {
  expect(await analyse({ "A.kt": `\ufeff${BAD.replaceAll("\n", "\r\n")}` })).toEqual(await analyse({ "A.kt": BAD }));
});

test("explains one place", async () => {
  const sources = { "A.kt": GOOD, "B.kt": BAD };
  const { diagnostics } = await analyse(sources, { at: { file: "A.kt", line: 1 } });
  expect(diagnostics).toMatchObject([{ file: "A.kt", severity: "note" }]);
  await expect(analyse(sources, { at: { file: "C.kt", line: 1 } })).rejects.toThrow("C.kt is not one of the Kotlin sources");
  await expect(analyse(sources, { at: { file: "A.kt", line: 9 } })).rejects.toThrow("A.kt has no line 9");
});
