import { describe, expect, test } from "vitest";
import { analyseFiles } from "../support/analyse.ts";

const MISMATCH = "fun use(count: Int) = show(count)\n";
const RETYPE = "let `show` take an `Int` as `text`";

async function fixTitles(sources: Record<string, string>) {
  const [report] = await analyseFiles({ "Use.kt": MISMATCH, ...sources }, (path) => (path === "Use.kt" ? {} : undefined));
  return report?.diagnostics.flatMap(({ fixes }) => fixes.map(({ title }) => title));
}

describe("a fix that edits a declaration", () => {
  const declaration = { "Show.kt": "fun show(text: String) = println(text)\n" };

  test("is offered where nothing else uses the declaration", async () => {
    expect(await fixTitles(declaration)).toContain(RETYPE);
  });

  test("is dropped where it would break a caller in another file", async () => {
    const titles = await fixTitles({ ...declaration, "Other.kt": 'fun other() = show("a")\n' });
    expect(titles).toEqual(["convert it with `toString()`"]);
  });

  test("is kept where another file only mentions the name", async () => {
    expect(await fixTitles({ ...declaration, "Other.kt": "class Stage { fun show() = 1 }\n" })).toContain(RETYPE);
  });

  test("is dropped where too many files would have to be checked", async () => {
    const many = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`F${i}.kt`, `class C${i} { fun show() = 1 }\n`]));
    expect(await fixTitles({ ...declaration, ...many })).not.toContain(RETYPE);
  });

  test("is dropped where it would leave a member unresolved", async () => {
    expect(await fixTitles({ "Show.kt": "fun show(text: String) = text.length\n" })).not.toContain(RETYPE);
  });
});

test("a fix does not name a type parameter where that is out of scope", async () => {
  const source = "class Cell<V>(var value: V)\nclass Row(val cell: Cell<*>) {\n  fun <W> set(next: W) { cell.value = next }\n}\n";
  const [report] = await analyseFiles({ "Row.kt": source });
  const lines = report?.diagnostics.flatMap(({ fixes }) => fixes.flatMap(({ edits }) => edits.map(({ line }) => line)));
  expect(new Set(lines)).toEqual(new Set([3]));
});

test("arithmetic on any `Number` is done in `Double`", async () => {
  const [{ diagnostics }] = await analyseFiles({ "Sum.kt": "fun <T : Number> sum(a: T, b: T): Double = a + b" });
  expect(diagnostics.map(({ code }) => code)).toEqual(["NONE_APPLICABLE"]);
  expect(diagnostics[0].fixes.map(({ edits }) => edits.map(({ text }) => text))).toEqual([[".toDouble()", ".toDouble()"]]);
});
