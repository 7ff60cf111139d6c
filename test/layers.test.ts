import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/paths.ts";

/** Each may import only from itself and those before it. */
const LAYERS = [
  "syntax",
  "types",
  "symbols",
  "library",
  "infer",
  "declarations",
  "erasure",
  "explain",
  "analysis",
  "report",
  "project",
  "cli",
  "index.ts",
];

const SOURCE = join(ROOT, "src");
const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll(sep, "/"));
const imports = files.flatMap((file) =>
  [
    ...readFileSync(join(SOURCE, file), "utf8").matchAll(/(?:^(?:import|export|\})[^"\n]* from |^import |\bimport\()"([^"]+)"/gm),
  ].map(([, target]) => ({ file, target: target.startsWith(".") ? posix.join(posix.dirname(file), target) : target })),
);

const layerOf = (path) => path.split("/")[0];
const rankOf = (path) => LAYERS.indexOf(layerOf(path));

test("every source file belongs to a layer", () => {
  expect(files.filter((file) => rankOf(file) < 0)).toEqual([]);
});

test("a layer imports only from those before it", () => {
  expect(imports.some(({ file, target }) => rankOf(file) > rankOf(target) && rankOf(target) >= 0)).toBe(true);
  expect(imports.filter(({ file, target }) => rankOf(target) > rankOf(file))).toEqual([]);
});

test("the source imports nothing else of the repository but data", () => {
  expect(imports.filter(({ target }) => target.startsWith("../") && !target.endsWith(".json"))).toEqual([]);
});

test("only the syntax layer knows tree-sitter", () => {
  const layers = imports.filter(({ target }) => target.includes("tree-sitter")).map(({ file }) => layerOf(file));
  expect([...new Set(layers)]).toEqual(["syntax"]);
});

test("the type checker touches neither files nor processes", () => {
  const outer = ["syntax", "library", "project", "cli"];
  const outside = imports.filter(({ target }) => /^node:(fs|child_process|worker_threads)/.test(target));
  expect(outside.filter(({ file }) => !outer.includes(layerOf(file)))).toEqual([]);
});
