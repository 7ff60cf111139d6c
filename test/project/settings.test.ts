import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import schema from "../../kt-explain.schema.json" with { type: "json" };
import { emptyReport } from "../../src/project/check/reports.ts";
import { applySettings, settingsOf } from "../../src/project/settings/settings.ts";
import { ROOT } from "../support/paths.ts";
import { scratchFolder, scratchRepository, writeFiles } from "../support/scratch.ts";

const configured = (value) => scratchFolder({ "kt-explain.json": typeof value === "string" ? value : JSON.stringify(value) });
const settingsIn = (cwd, request = {}, warn = () => {}) => settingsOf({ targets: [], ...request }, cwd, warn);

/** A report with a finding on each line of `source` that says `bad`. */
function reportOn(file, source, more = {}) {
  const lines = Object.fromEntries(source.split("\n").map((text, at) => [at + 1, text]));
  const bad = Object.keys(lines).filter((line) => lines[line].includes("bad"));
  const diagnostics = bad.map((line) => ({ file, line: Number(line), code: "TYPE_MISMATCH", severity: "error", ...more }));
  return { ...emptyReport(file), diagnostics, sources: [{ file, lines }] };
}

async function shown(cwd, request, ...reports) {
  const result = applySettings(await settingsIn(cwd, request), reports, new Set());
  return result.reports.flatMap(({ diagnostics }) => diagnostics.map(({ line, severity }) => `${line} ${severity}`));
}

describe("the configuration", () => {
  test.each([
    [{ classPath: [] }, 'unknown key "classPath"; the nearest known one is "classpath"'],
    [{ exclude: [], severities: {} }, 'unknown key "severities"; the nearest known one is "severity"'],
    [{ exclude: "legacy" }, '"exclude" must be an array'],
    [{ classpath: ["a.jar", 1] }, '"classpath.1" must be a string'],
    [{ severity: { UNCHECKED_CAST: "warn" } }, '"severity.UNCHECKED_CAST" must be one of "error", "warning", "note", "off"'],
    [{ severity: { "unchecked-cast": "off" } }, '"severity.unchecked-cast" is not a diagnostic\'s name, such as UNCHECKED_CAST'],
    [[], "the file must be an object"],
  ])("%j is refused", async (value, complaint) => {
    await expect(settingsIn(configured(value))).rejects.toThrow(`kt-explain.json: ${complaint}`);
  });

  test("that is not JSON, or not there, is named", async () => {
    await expect(settingsIn(configured("{ exclude: [] }"))).rejects.toThrow("kt-explain.json is not valid JSON");
    await expect(settingsIn(scratchFolder(), { config: "x.json" })).rejects.toThrow("cannot read x.json: no such file or folder");
  });

  test("is found above the working folder, and its paths are relative to itself", async () => {
    const top = scratchRepository({
      "kt-explain.json": '\ufeff{"classpath": ["lib/a.jar"], "exclude": ["./app/old"]}',
      "app/A.kt": "",
    });
    const { classPath, exclusions } = await settingsIn(join(top, "app"), { classPath: ["b.jar"], exclude: ["*Test.kt"] });
    expect(classPath).toEqual([join(top, "app/b.jar"), join(top, "lib/a.jar")]);
    const paths = ["app/old/deep/A.kt", "app/new/ATest.kt", "app/new/A.kt"];
    expect(paths.map((path) => exclusions.ignores(join(top, path), false))).toEqual([true, true, false]);
    expect((await settingsIn(top, { config: false })).classPath).toEqual([]);
  });

  test("changes severities, but never makes an unconfirmed finding fail a run", async () => {
    const cwd = configured({ severity: { TYPE_MISMATCH: "warning", UNCHECKED_CAST: "off" } });
    const unconfirmed = reportOn("B.kt", "\nbad", { severity: "note", unconfirmed: "an overload" });
    const off = reportOn("C.kt", "bad", { code: "UNCHECKED_CAST" });
    expect(await shown(cwd, {}, reportOn("A.kt", "bad"), unconfirmed, off)).toEqual(["1 warning", "2 note"]);
  });

  test("in the manual fits the schema", () => {
    const [, example] = /```json\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/configuration.md"), "utf8"));
    expect(new Ajv({ strictTypes: false }).validate(schema, JSON.parse(example))).toBe(true);
  });
});

test("a class path takes separators, wildcards and lists", async () => {
  const cwd = scratchFolder({
    "lib/b.jar": "",
    "lib/a.jar": "",
    "lib/notes.txt": "",
    "build/list.txt": `\ufeff# written by the build\r\nclasses${delimiter}"my lib.jar"\r\n\r\n../lib/a.jar\r\n`,
  });
  const warnings = [];
  const request = { classPath: [`x.jar${delimiter}${delimiter}lib/*`, "@build/list.txt", "@gone.txt"] };
  const { classPath } = await settingsIn(cwd, request, (message) => warnings.push(message));
  expect(classPath).toEqual(
    ["x.jar", "lib/a.jar", "lib/b.jar", "build/classes", "build/my lib.jar"].map((path) => join(cwd, path)),
  );
  expect(warnings).toEqual(["cannot read the class path list gone.txt: no such file or folder"]);
});

describe("a baseline", () => {
  test("survives moved and reindented lines, and counts like findings", async () => {
    const cwd = scratchFolder();
    expect(await shown(cwd, { writeBaseline: "known.json" }, reportOn("A.kt", "bad(1)\nbad(2)"))).toEqual([]);
    expect(readdirSync(cwd)).toEqual(["known.json"]);
    const later = reportOn("A.kt", "\n\tbad(2)\n  bad(1)\nbad(1)\nbad(3)");
    expect(await shown(cwd, { baseline: "known.json" }, later, reportOn("B.kt", "bad(1)"))).toEqual([
      "4 error",
      "5 error",
      "1 error",
    ]);
  });

  test("means the same files from any working folder", async () => {
    const cwd = configured({ baseline: "known.json" });
    await shown(cwd, { writeBaseline: "known.json" }, reportOn("app/A.kt", "bad"));
    const { version, findings } = JSON.parse(readFileSync(join(cwd, "known.json"), "utf8"));
    expect([version, findings]).toEqual([1, [{ file: "app/A.kt", code: "TYPE_MISMATCH", source: "bad" }]]);
    expect(await shown(join(cwd, "app"), {}, reportOn("A.kt", "bad"))).toEqual([]);
  });

  test.each([
    ['{"version": 2}', "known.json is a baseline of version 2, which needs a newer kt-explain"],
    ['{"version": 1, "findings": {}}', 'known.json: "findings" must be an array'],
    ['{\n<<<<<<< HEAD\n"findings": []', "known.json is not valid JSON: it holds an unresolved merge conflict"],
  ])("%j is refused", async (content, complaint) => {
    await expect(settingsIn(scratchFolder({ "known.json": content }), { baseline: "known.json" })).rejects.toThrow(complaint);
  });

  test("replaces a baseline, and no other file", async () => {
    const cwd = scratchFolder({ "A.kt": "class A" });
    await expect(settingsIn(cwd, { writeBaseline: "A.kt" })).rejects.toThrow("A.kt is not a baseline");
    writeFiles(cwd, { "known.json": '{ "findings": [\n<<<<<<< HEAD\n' });
    await shown(cwd, { writeBaseline: "known.json" });
    expect(JSON.parse(readFileSync(join(cwd, "known.json"), "utf8"))).toEqual({ version: 1, findings: [] });
  });
});
