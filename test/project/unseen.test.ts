import { beforeAll, describe, expect, test } from "vitest";
import { Analyser } from "../../src/analysis/analyser.ts";
import { bundledLibrary } from "../../src/library/bundled.ts";
import { memoryIndex } from "../../src/project/memory-index.ts";
import { toFileReport } from "../../src/report/data.ts";
import { summarise, summaryLine } from "../../src/report/summary.ts";
import { loadGrammars } from "../../src/syntax/grammars.ts";
import { SourceFile } from "../../src/syntax/source.ts";
import { analyseFiles } from "../support/analyse.ts";
import { allFixtures } from "../support/fixtures.ts";
import { inSubclass, withUnresolvedImports } from "../support/unseen.ts";

beforeAll(loadGrammars);

/** Each finding with the text of its line, which moving the code does not change. */
async function findingsIn(text: string) {
  const [{ diagnostics }] = await analyseFiles({ "Case.kt": text });
  const lines = text.split("\n");
  return diagnostics.map(({ code, severity, line }) => ({ severity, code, text: lines[line - 1].trim() }));
}

const errorsIn = async (text: string) => (await findingsIn(text)).filter(({ severity }) => severity === "error");

describe("silence is not bought by giving up", () => {
  const failing = allFixtures().filter(
    ({ name, files }) => name.endsWith(".kt") && files[0].markers.some(({ kind }) => kind === "error"),
  );

  test.each(failing.map(({ name, files }) => [name, files[0].text]))("%s", async (_, text) => {
    expect(await errorsIn(withUnresolvedImports(text)), "beside unresolved imports").toEqual(await errorsIn(text));

    const found = (await findingsIn(inSubclass(text, "unknown"))).map((finding) => finding.text);
    const expected = (await errorsIn(inSubclass(text, "known"))).map((finding) => finding.text);
    expect(found, "in a subclass of an unknown class").toEqual(expect.arrayContaining(expected));
  });

  test("under an unknown superclass, only a call that one of its members may take becomes a note", async () => {
    const text = `
      class Till { fun add(price: Int) {} }
      fun charge(price: Int) {}
      fun sell(till: Till) {
        charge("ten")
        till.add("ten")
        val total: Int = "ten"
      }`;
    expect((await findingsIn(inSubclass(text, "unknown"))).map(({ severity }) => severity)).toEqual(["note", "error", "error"]);
  });
});

describe("a package that the project shares with a library", () => {
  const overload = "package androidx.widgets\nfun Slider(steps: IntRange) {}";
  const severities = async (user: string) =>
    (await analyseFiles({ "Slider.kt": overload, "User.kt": user }))[1].diagnostics.map(({ severity }) => severity);

  test("may hold more overloads", async () => {
    expect(await severities("package shop\nimport androidx.widgets.Slider\nval slider = Slider(0.5f)")).toEqual([]);
    expect(await severities("package shop\nimport androidx.widgets.*\nval slider = Slider(0.5f)")).toEqual(["note"]);
  });

  test("is whole to the library's own code", async () => {
    expect(await severities("package androidx.demo\nimport androidx.widgets.Slider\nval slider = Slider(0.5f)")).toEqual([
      "error",
    ]);
  });
});

test("the summary names the packages that cost most, the only unresolved * import among them", async () => {
  const reports = await analyseFiles({
    "A.kt": "import org.example.ui.Screen\nfun show(screen: Screen) = screen.open().close().toString()",
    "B.kt": "import org.example.checks.*\nfun check() = assertSame(listOf(true), 2)",
  });
  expect(summaryLine(summarise(reports))).toBe(
    "2 files: no errors; 4 of 5 calls not checked, missing org.example.ui (3), org.example.checks (1).",
  );
});

test("a fault inside one declaration leaves only that one not checked", () => {
  const file = new SourceFile("Shop.kt", 'fun first(): Int = "one"\nfun second() { trap() }\nfun third(): Int = "three"\n');
  const library = Object.create(bundledLibrary());
  library.mayHold = () => true;
  library.findCallables = (packageName, name) => {
    if (name === "trap") throw new Error("sprung");
    return bundledLibrary().findCallables(packageName, name);
  };
  const { diagnostics, skipped } = toFileReport(new Analyser(memoryIndex([file]), library).analyse(file, {}));
  expect(diagnostics.map(({ line }) => line)).toEqual([1, 3]);
  expect(skipped).toMatchObject([{ line: 2, cause: "fault", stack: expect.stringContaining("sprung") }]);
});
