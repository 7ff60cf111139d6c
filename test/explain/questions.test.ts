import { expect, test } from "vitest";
import { prettyReport } from "../../src/report/terminal/pretty.ts";
import { createTheme } from "../../src/report/terminal/theme.ts";
import { analyseFiles } from "../support/analyse.ts";
import { allFixtures, sourcesOf } from "../support/fixtures.ts";

async function ask(source: string, line: number, column?: number) {
  const [report] = await analyseFiles({ "Main.kt": source }, () => ({ questions: [{ line, column }] }));
  return report?.diagnostics ?? [];
}

const MIXED = `fun <V> same(a: V, b: V) = a == b
fun main(names: List<String>) {
    val size: Int = "one"
    println(same(names.map { it.length }, "two"))
    same<Int>(
        1,
        "two",
    )
}
`;

test("a line with a finding is answered with that finding, and with no other", async () => {
  expect((await ask(MIXED, 3)).map(({ code, line }) => [code, line])).toEqual([["INITIALIZER_TYPE_MISMATCH", 3]]);
});

test("the line of a call's name is answered with the error in its arguments", async () => {
  expect((await ask(MIXED, 5)).map(({ code, line }) => [code, line])).toEqual([["ARGUMENT_TYPE_MISMATCH", 7]]);
});

test("the most surprising thing on a line leads, and a column picks another", async () => {
  expect((await ask(MIXED, 4))[0]?.message).toBe("`V` is inferred as `Any` in this call to `same`");
  expect((await ask(MIXED, 4, 25)).map(({ message }) => message)).toEqual([
    "`T` is inferred as `String` and `R` as `Int` in this call to `map`",
  ]);
});

test("a line in code that did not parse says so", async () => {
  const [note] = await ask("fun main() {\n    val = = 3\n}\n", 2);
  expect(note).toMatchObject({ code: "NOT_CHECKED", severity: "note", line: 2 });
  expect(note?.message).toContain("could not be parsed");
});

test.each(allFixtures().filter(({ name }) => /^(questions|nothing)\//.test(name)))(
  "every line of $name has an answer",
  async (fixture) => {
    const sources = sourcesOf(fixture);
    const linesOf = (path: string) =>
      (sources[path] ?? "")
        .trimEnd()
        .split("\n")
        .map((_, i) => i + 1);
    const reports = await analyseFiles(sources, (path) => ({ questions: linesOf(path).map((line) => ({ line })), trace: true }));
    for (const { file, diagnostics } of reports) {
      expect(new Set(diagnostics.map(({ line }) => line))).toEqual(new Set(linesOf(file)));
      for (const { message, steps } of diagnostics) {
        expect([message, ...steps.map(({ text }) => text)].join("\n")).not.toMatch(/undefined|\?\?\?|Captured\(/);
      }
    }
  },
);

const TRACED = `fun show(value: Int) {}
fun show(value: List<Number>) {}
fun show(value: Any) {}
fun <N : Number> larger(first: N, second: N): N = first

fun main(input: Any) {
    show(listOf(larger(1, 2.5)))
    larger(1, "two")
    if (input is String) listOf(input).map { it.length }
    val size: Int = "one"
}
`;

test("a trace has the candidates, the constraints with their origins, the fixations and the conflicts", async () => {
  const questions = [7, 8, 9, 10].map((line) => ({ line }));
  const reports = await analyseFiles({ "Main.kt": TRACED }, () => ({ questions, trace: true }));
  await expect(prettyReport(reports, createTheme(120, false))).toMatchFileSnapshot("trace.txt");
});

test("the constructor of an unknown superclass is named as it is written", async () => {
  const notes = await ask("import lib.Rule\nclass Own(name: String) :\n    Rule(name)\n", 3);
  expect(notes.map(({ code }) => code)).toEqual(["NOT_CHECKED"]);
  expect(JSON.stringify(notes)).not.toContain("``");
});
