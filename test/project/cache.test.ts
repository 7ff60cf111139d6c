import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { MIN_CACHED_FILES, outlinesOf } from "../../src/project/outline-cache.ts";
import { loadGrammars } from "../../src/syntax/grammars.ts";
import { outlineOf } from "../../src/syntax/outline.ts";
import { scratchFolder } from "../support/scratch.ts";

vi.mock("../../src/syntax/outline.ts", { spy: true });
beforeAll(loadGrammars);
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const NAMES = Array.from({ length: MIN_CACHED_FILES }, (_, at) => `Kind${at}`);

function project(cache = scratchFolder()) {
  vi.stubEnv("KT_EXPLAIN_CACHE_DIR", cache);
  const root = scratchFolder(Object.fromEntries(NAMES.map((name) => [`${name}.kt`, `package shop\nclass ${name}`])));
  const files = NAMES.map((name) => ({ name: `${name}.kt`, path: join(root, `${name}.kt`) }));
  const scan = (isCached = true) => {
    outlineOf.mockClear();
    const names = outlinesOf(files, isCached ? root : undefined).flatMap((outline) => [...outline.names]);
    return { names, scanned: outlineOf.mock.calls.length };
  };
  return { cache, files, scan };
}

test.each([
  ["just written", 0],
  ["long settled", 60_000],
])("only changed content is scanned again, in files %s", (_, age) => {
  const { files, scan } = project();
  vi.useFakeTimers({ now: Date.now() + age, toFake: ["Date"] });
  expect(scan()).toEqual({ names: NAMES, scanned: NAMES.length });
  utimesSync(files[1].path, 1, 1);
  expect(scan()).toEqual({ names: NAMES, scanned: 0 });
  writeFileSync(files[1].path, "package shop\nclass Other");
  expect(scan()).toEqual({ names: NAMES.with(1, "Other"), scanned: 1 });
});

test.each([
  ["cut short", (text) => text.slice(0, text.length / 2)],
  ["altered", (text) => text.replace('"Kind3"', '"Kynd3"')],
  ["emptied", () => ""],
])("a cache that was %s changes nothing but speed", (_, damage) => {
  const { cache, scan } = project();
  scan();
  const path = join(cache, readdirSync(cache)[0]);
  writeFileSync(path, damage(readFileSync(path, "utf8")));
  expect(scan()).toEqual({ names: NAMES, scanned: NAMES.length });
  expect(scan().scanned).toBe(0);
});

test("a cache that cannot be written changes nothing but speed", () => {
  const file = join(scratchFolder({ taken: "" }), "taken");
  expect(project(file).scan().names).toEqual(NAMES);
  expect(statSync(file).size).toBe(0);
});

test("turned off, it is not written", () => {
  const { cache, scan } = project();
  expect(scan(false).names).toEqual(NAMES);
  expect(readdirSync(cache)).toEqual([]);
});
