import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { builtCommand, ktExplain } from "../support/command.ts";
import { BAD, GOOD, RISKY } from "../support/samples.ts";
import { cleanEnvironment, scratchFolder } from "../support/scratch.ts";

const check = (files, args = [], options = {}) => ktExplain(args, { cwd: scratchFolder(files), ...options });
const json = (files, args = [], options = {}) => JSON.parse(check(files, ["--format", "json", ...args], options).stdout);

test("good code prints only the summary, on standard error", () => {
  expect(check({ "A.kt": GOOD })).toEqual({ status: 0, stdout: "", stderr: "1 file: no errors; 1 call checked.\n" });
});

test("an error is explained on standard output", () => {
  const { status, stdout, stderr } = check({ "A.kt": GOOD, "B.kt": BAD });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^error\[ARGUMENT_TYPE_MISMATCH\]: .*┌─ B\.kt:3:20\n/s);
  expect(stderr).toMatch(/^2 files: 1 error; all \d+ calls checked\.\n$/);
});

test("the summary names the packages whose absence left calls unchecked", () => {
  const { status, stderr } = check({ "A.kt": "import okio.Buffer\n\nfun size() = Buffer().readByte()\n" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "1 file: no errors; 2 of 2 calls not checked, missing okio (2).\n" });
});

test("a part that does not parse is named, and the rest is checked", () => {
  const { status, stderr } = check({ "A.kt": `${BAD}\nfun broken() { val = = }\n` });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^A\.kt:5:\d+: not checked: .*\n1 file: 1 error; 1 part skipped/);
});

test("a folder with no Kotlin is a success", () => {
  expect(check({ "notes.txt": "" })).toEqual({ status: 0, stdout: "", stderr: "No Kotlin files to check.\n" });
});

test("an unreadable file gives status 2, and the others are still checked", () => {
  const { status, stdout, stderr } = check({ "A.kt": BAD }, ["A.kt", "Gone.kt"]);
  expect(status).toBe(2);
  expect(stdout).toContain("ARGUMENT_TYPE_MISMATCH");
  expect(stderr).toMatch(/^kt-explain: cannot read Gone\.kt: .*\n1 file: 1 error \(1 other file unreadable\)/);
});

test.each([
  ["a warning", [], 0, RISKY],
  ["a warning", ["--fail-on", "warning"], 1, RISKY],
  ["an error", ["--fail-on", "warning"], 1, BAD],
  ["an error", ["--fail-on", "never"], 0, BAD],
])("%s with %j gives status %i", (_, args, status, source) => {
  const run = check({ "A.kt": source }, args);
  expect(run.stdout).not.toBe("");
  expect(run.status).toBe(status);
});

test("standard input is checked under the name given", () => {
  expect(json({}, ["-"], { input: BAD }).diagnostics).toMatchObject([{ file: "stdin.kt", line: 3 }]);
  expect(json({ "A.kt": GOOD }, ["--stdin-filename", "A.kt"], { input: BAD }).diagnostics).toMatchObject([{ file: "A.kt" }]);
});

test("a question about good code is answered by a note, with no summary", () => {
  const { status, stdout, stderr } = check({ "A.kt": GOOD }, ["A.kt:1"]);
  expect(stdout).toMatch(/^note\[INFERENCE\]: /);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("--trace draws the derivation as a tree", () => {
  expect(check({ "A.kt": GOOD }, ["--trace", "A.kt:1"]).stdout).toMatch(/^ .*└─ /m);
});

test("--calls and --signatures mark the source", () => {
  expect(check({ "A.kt": GOOD }, ["--calls"]).stdout).toContain("--- <String, Int> -> List<Int>\n");
  expect(check({ "A.kt": GOOD }, ["--signatures"]).stdout).toContain("----- AKt.sizes(Ljava/util/List;)Ljava/util/List;\n");
});

describe("the JSON report", () => {
  test("of an error", () => {
    const report = json({ "src/A.kt": BAD });
    const place = { file: "src/A.kt", line: 3, column: 20, endLine: 3, endColumn: 25 };
    expect(Object.keys(report)).toEqual(["version", "diagnostics", "skipped", "summary"]);
    expect(report).toMatchObject({
      version: 1,
      diagnostics: [{ code: "ARGUMENT_TYPE_MISMATCH", severity: "error", ...place, fixes: expect.any(Array) }],
      summary: { files: 1, errors: 1 },
    });
    expect(Object.keys(report.diagnostics[0].steps[0])).toEqual(["text", "location"]);
  });

  test("with calls and signatures", () => {
    expect(json({ "A.kt": GOOD }, ["--calls", "--signatures"])).toMatchObject({
      calls: [{ file: "A.kt", line: 1, column: 40, name: "map", typeArguments: ["String", "Int"], type: "List<Int>" }],
      signatures: [{ file: "A.kt", line: 1, owner: "AKt", name: "sizes", descriptor: "(Ljava/util/List;)Ljava/util/List;" }],
      summary: { files: 1, calls: 1, callsChecked: 1 },
    });
  });
});

test.each([
  [[], {}, false],
  [["--color"], { NO_COLOR: "1" }, true],
  [["--color", "always"], {}, true],
  [[], { FORCE_COLOR: "1" }, true],
  [[], { FORCE_COLOR: "0" }, false],
  [["--no-color"], { FORCE_COLOR: "1" }, false],
  [["--color", "--format", "short"], {}, false],
])("with %j and %j, colour is %s", (args, env, hasColour) => {
  const { stdout } = check({ "A.kt": BAD }, [...args, "A.kt"], { env });
  expect(stdout).toContain("ARGUMENT_TYPE_MISMATCH");
  expect(stdout.includes("\u001b[")).toBe(hasColour);
});

test("COLUMNS sets the width of what goes to a pipe", () => {
  const rows = check({ "A.kt": BAD }, [], { env: { COLUMNS: "36" } }).stdout.split("\n");
  expect(rows.length).toBeGreaterThan(8);
  expect(rows.filter((row) => row.length > 36)).toEqual([]);
});

test("a closed pipe ends quietly, with the status of what was found", async () => {
  const cwd = scratchFolder({ "A.kt": BAD });
  const child = spawn(process.execPath, [builtCommand(), "--no-cache"], { cwd, env: cleanEnvironment() });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect(stderr).toMatch(/^1 file: 1 error.*\n$/);
  expect(status).toBe(1);
});

test.each([
  ["a chain of 500 calls", `val text = "a"${".trim()".repeat(500)}\nval size: Int = text\n`],
  ["a sum of 900 terms", `val text = "a"${' + "b"'.repeat(900)}\nval size: Int = text\n`],
])("%s is checked to its end", (_, source) => {
  expect(json({ "A.kt": source })).toMatchObject({ diagnostics: [{ line: 2, severity: "error" }], skipped: [] });
});
