/** The readers of logs, baselines and configurations, on mutated bytes. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { localPathFinder } from "../../src/project/log/locate.ts";
import { parseLog } from "../../src/project/log/parse.ts";
import { InputError } from "../../src/project/request.ts";
import { settingsOf } from "../../src/project/settings/settings.ts";
import { RUNS } from "../support/fuzz.ts";
import { scratchFolder } from "../support/scratch.ts";

const LOG = `e: file:///ci/my%20app/A.kt:3:5 [NONE_APPLICABLE] None fits:\nfun f(a: Int)
[\x1b[31mERROR\x1b[m] C:\\ci\\A.kt: (4, 6) No luck.\n2026-03-01T10:00:00Z src/A.kt:7:8: error: no\n  f()\n  ^\n`;
const BASELINE = '{"version":1,"findings":[{"file":"A.kt","code":"TYPE_MISMATCH","source":"f()"}]}';
const CONFIGURATION = '{"classpath":["a.jar","@list"],"exclude":["old/**","!a[bc]"],"severity":{"UNCHECKED_CAST":"off"}}';
const FRAGMENTS = ["null", "[", "{", '"', "\\", "%", "\\ud800", "\\u0000", "__proto__", "1e999", ".kt:1:1", "\r", "~", "/"];

function mutationsOf(sample) {
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...FRAGMENTS).map((text) => Buffer.from(text)),
  );
  const edit = fc.tuple(fc.nat(sample.length), fc.oneof(fc.nat(2), fc.nat(sample.length)), insertion);
  const apply = (bytes, [at, cut, added]) => Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => edits.reduce(apply, Buffer.from(sample)));
}

test("a damaged log gives only places that can be looked for", () => {
  const cwd = scratchFolder();
  const known = join(cwd, "A.kt");
  const property = fc.property(mutationsOf(LOG), (bytes) => {
    for (const { path, line, column } of parseLog(bytes)) {
      expect([line, column].every((number) => Number.isSafeInteger(number) && number > 0)).toBe(true);
      expect([known, undefined]).toContain(localPathFinder(cwd, () => [known])(path));
    }
  });
  fc.assert(property, RUNS);
});

test("a log's very long line does not hide the errors after it", () => {
  const noise = ["\t", " ", "[", "e: ", "\x1b[", "A.kt:1"].map((piece) => piece.repeat(500_000)).join("\n");
  expect(parseLog(`${noise}\n${LOG}`).map(({ line }) => line)).toEqual([3, 4, 7]);
});

test.each([
  ["baseline", BASELINE],
  ["config", CONFIGURATION],
])("a damaged %s is read, or refused by name", async (option, sample) => {
  const cwd = scratchFolder();
  const property = fc.asyncProperty(mutationsOf(sample), async (bytes) => {
    writeFileSync(join(cwd, "file.json"), bytes);
    const settings = await settingsOf({ targets: [], [option]: "file.json" }, cwd, () => {}).catch((error) => {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toContain("file.json");
    });
    expect(settings?.setAside([]).size ?? 0).toBe(0);
    expect(settings?.exclusions.ignores(join(cwd, "old/A.kt"), false) ?? false).toBeTypeOf("boolean");
  });
  await fc.assert(property, RUNS);
});
