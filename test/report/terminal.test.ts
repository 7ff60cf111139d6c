import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { shortReport } from "../../src/report/short.ts";
import { prettyReport } from "../../src/report/terminal/pretty.ts";
import { createTheme } from "../../src/report/terminal/theme.ts";
import { depot, sourceOf } from "./reports.ts";

const shown = (report, columns = 100, hasColour = false) =>
  `\n${prettyReport([report], createTheme(columns, hasColour)).trimEnd()}\n`;

describe("an explanation", () => {
  test("with every part", () =>
    expect(shown(depot())).toMatchInlineSnapshot(`
    "
    error[MEMBER_PROJECTED_OUT]: \`park\` accepts no argument through a \`Garage<out Vehicle>\`
       ┌─ Depot.kt:11:17
       │
     5 │     fun park(vehicle: V) = bays.add(vehicle)
       │                       - \`park\` takes a \`V\`
       ·
    10 │ fun deliver(garage: Garage<out Vehicle>) {
       │                            ----------- \`V\` is some subtype of \`Vehicle\`, but which is unknown
    11 │     garage.park(Van())
       │                 ^^^^^ a \`Van\` may not be one of those

      1. \`garage\` is a \`Garage<out Vehicle>\`: a garage for one particular kind of \`Vehicle\`.
      2. The only type that suits them all is \`Nothing\`, so here \`park\` is \`fun park(vehicle: Nothing)\`.
      3. \`Van\` is not \`Nothing\` (line 2).

      If this compiled: given \`class Other : Vehicle()\`, a caller could pass a \`Garage<Other>\`, and it
      would end up holding a \`Van\`.

      fix: accept any garage that can take a \`Van\`
      10 - fun deliver(garage: Garage<out Vehicle>) {
      10 + fun deliver(garage: Garage<in Van>) {

      help: \`out\` is for what is only read from.
    "
  `));

  test("in a narrow terminal", () =>
    expect(shown(depot(), 44)).toMatchInlineSnapshot(`
    "
    error[MEMBER_PROJECTED_OUT]: \`park\` accepts
      no argument through a
      \`Garage<out Vehicle>\`
       ┌─ Depot.kt:11:17
       │
     5 │     fun park(vehicle: V) = bays.add(ve…
       │                       -
       │                      \`park\` takes a \`V\`
       ·
    10 │ fun deliver(garage: Garage<out Vehicle…
       │                            -----------
       │ \`V\` is some subtype of \`Vehicle\`, but
       │ which is unknown
    11 │     garage.park(Van())
       │                 ^^^^^
       │         a \`Van\` may not be one of those

      1. \`garage\` is a \`Garage<out Vehicle>\`: a
         garage for one particular kind of
         \`Vehicle\`.
      2. The only type that suits them all is
         \`Nothing\`, so here \`park\` is
         \`fun park(vehicle: Nothing)\`.
      3. \`Van\` is not \`Nothing\` (line 2).

      If this compiled: given
      \`class Other : Vehicle()\`, a caller could
      pass a \`Garage<Other>\`, and it would end
      up holding a \`Van\`.

      fix: accept any garage that can take a
           \`Van\`
      10 - …liver(garage: Garage<out Vehicle>) {
      10 + …liver(garage: Garage<in Van>) {

      help: \`out\` is for what is only read from.
    "
  `));

  test("reads the same in colour", () => {
    const coloured = shown(depot(), 100, true);
    expect(coloured).toContain("\u001b[31m");
    expect(stripVTControlCharacters(coloured)).toBe(shown(depot()));
  });

  test("with several labels on a line, one inside another", () => {
    const { at, report } = sourceOf("    println(hasChanged(storedZip, typedZip))");
    const otherLabels = [
      { span: at("storedZip"), text: "an `Int`" },
      { span: at("typedZip"), text: "a `String`" },
    ];
    expect(
      shown(report([{ span: at("hasChanged(storedZip, typedZip)"), label: "the call", otherLabels }])),
    ).toMatchInlineSnapshot(`
      "
      error[CODE]: wrong
        ┌─ A.kt:1:13
        │
      1 │     println(hasChanged(storedZip, typedZip))
        │                        ---------  -------- a \`String\`
        │                        an \`Int\`
        │             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ the call
      "
    `);
  });

  test("with a label and a fix in another file", () => {
    const box = sourceOf("package lib\n\nclass Box<T>(val item: T)\n", "lib/Box.kt");
    const { at, report } = sourceOf("val any: Box<Any> = words\n");
    const fixes = [{ title: "make it covariant", edits: [{ span: box.at("T"), text: "out T" }] }];
    const otherLabels = [{ span: box.at("T"), text: "invariant" }];
    expect(shown(report([{ span: at("words"), otherLabels, fixes }]))).toMatchInlineSnapshot(`
      "
      error[CODE]: wrong
        ┌─ A.kt:1:21
        │
      1 │ val any: Box<Any> = words
        │                     ^^^^^
        │
        ├─ lib/Box.kt:3:11
        │
      3 │ class Box<T>(val item: T)
        │           - invariant

        fix: make it covariant
        in lib/Box.kt
        3 - class Box<T>(val item: T)
        3 + class Box<out T>(val item: T)
      "
    `);
  });

  test("with a fix that only adds a line", () => {
    const { at, report } = sourceOf("class Ledger {\n    fun total() = 0\n}\n");
    const fixes = [{ title: "rename it", edits: [{ span: at("fun"), text: '@JvmName("sum")\n    fun' }] }];
    expect(shown(report([{ span: at("total"), fixes }]))).toMatchInlineSnapshot(`
      "
      error[CODE]: wrong
        ┌─ A.kt:2:9
        │
      2 │     fun total() = 0
        │         ^^^^^

        fix: rename it
        2 +     @JvmName("sum")
      "
    `);
  });

  test("takes in what follows from it, which the short format keeps apart", () => {
    const { at, report } = sourceOf("val a = emptyList()\nval b = a.first()\n");
    const both = report([{ span: at("emptyList") }, { span: at("first"), message: "also wrong", followsFrom: at("emptyList") }]);
    expect(shown(both)).toMatchInlineSnapshot(`
      "
      error[CODE]: wrong
        ┌─ A.kt:1:9
        │
      1 │ val a = emptyList()
        │         ^^^^^^^^^

        also: line 2 follows from this: also wrong [CODE]
      "
    `);
    expect(shortReport([both])).toBe("A.kt:1:9: error: wrong [CODE]\nA.kt:2:11: error: also wrong [CODE]\n");
  });

  test("shows its trace in place of its steps", () => {
    const { at, report } = sourceOf("val a = listOf(1)\n");
    const leaf = (text, span?) => ({ text, span, children: [] });
    const constraints = { text: "constraints", children: [leaf("Int <: T", at("1")), leaf("T <: Any?")] };
    const trace = [{ text: "listOf(element: T)", children: [constraints, leaf("T := Int")] }];
    expect(shown(report([{ span: at("listOf"), severity: "note", steps: [{ text: "a step" }], trace }]))).toMatchInlineSnapshot(`
      "
      note[CODE]: wrong
        ┌─ A.kt:1:9
        │
      1 │ val a = listOf(1)
        │         ^^^^^^

        listOf(element: T)
        ├─ constraints
        │  ├─ Int <: T (1:16)
        │  └─ T <: Any?
        └─ T := Int
      "
    `);
  });
});

describe("a line of source", () => {
  test.each([
    ["tabs", "\t\tcall(\ta,\tculprit)"],
    ["wide characters", 'call("型推論", culprit)'],
    ["an emoji", 'call("🚚", culprit)'],
    ["a joined emoji", 'call("👩‍🔧 ❤️ 👍🏽 🇳🇴", culprit)'],
    ["combining accents", 'call("cafe\u0301", culprit)'],
    ["control characters", 'call("\u001b\u202e", culprit)'],
    ["thousands of characters", `call(${"a, ".repeat(2000)}culprit${", b".repeat(2000)})`],
  ])("with %s has its carets under the span", (_, line) => {
    const { at, report } = sourceOf(line);
    const [source, carets] = shown(report([{ span: at("culprit") }]))
      .split("\n")
      .slice(4);
    expect(carets.trimStart()).toMatch(/^│ +\^{7}$/);
    expect(carets.indexOf("^")).toBe(stringWidth(source.slice(0, source.indexOf("culprit"))));
  });

  test("that is too long is shown once for each place marked", () => {
    const { at, report } = sourceOf(`val total = sum(first, ${"other, ".repeat(30)}last)`);
    const otherLabels = [{ span: at("first"), text: "an `Int`" }];
    expect(shown(report([{ span: at("last"), label: "a `Long`", otherLabels }]), 60)).toMatchInlineSnapshot(`
      "
      error[CODE]: wrong
        ┌─ A.kt:1:234
        │
      1 │ val total = sum(first, other, other, other, other, othe…
        │                 ----- an \`Int\`
      1 │ … other, other, other, other, other, other, other, last)
        │                                                    ^^^^
        │                                                 a \`Long\`
      "
    `);
  });

  test("cannot steer the terminal, nor can its file's name", () => {
    const { at, report } = sourceOf('val a = "\u001b[2J\u202e"', "\u001b[1mA.kt");
    const text = shown(report([{ span: at("a ="), message: "`\u001b[2J`" }]));
    expect(text).toContain('val a = "␛[2J<U+202E>"');
    expect(text).not.toContain("\u001b");
  });

  test("never passes the terminal's edge, however it is marked", () => {
    const text = fc.string({
      unit: fc.constantFrom("a", "word", " ", "\t", "型", "`", "\n", "\u0007"),
      maxLength: 90,
      size: "max",
    });
    const place = fc.tuple(fc.nat(), fc.nat(), text);
    const property = fc.property(
      text,
      fc.integer({ min: 30, max: 120 }),
      place,
      fc.array(place),
      (source, columns, main, others) => {
        const { at, report } = sourceOf(source);
        const labelOf = ([from, length, words]) => {
          const start = from % (source.length + 1);
          return { span: { ...at(""), start, end: start + (length % (source.length - start + 1)) }, text: words };
        };
        const { span, text } = labelOf(main);
        const fixes = [{ title: text, edits: [{ span, text }] }];
        const explanation = { span, message: text, label: text, otherLabels: others.map(labelOf), steps: [{ text }], fixes };
        for (const row of shown(report([explanation]), columns).split("\n"))
          expect(stringWidth(row), row).toBeLessThanOrEqual(columns);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("a listing", () => {
  const { at, report } = sourceOf("fun sizes(names: List<String>) =\n    names.map { it.trim() }.toBag()\n");

  test("of calls", () => {
    const calls = [
      { span: at("map"), name: "map", typeArguments: ["String", "String"], type: "List<String>" },
      { span: at("trim"), name: "trim", typeArguments: [], type: "String" },
      { span: at("toBag"), name: "toBag", typeArguments: [], type: undefined },
    ];
    expect(shown(report([], { calls }))).toMatchInlineSnapshot(`
      "
        ┌─ A.kt
        │
      1 │ fun sizes(names: List<String>) =
      2 │     names.map { it.trim() }.toBag()
        │           ---      ----     ----- not checked
        │           │        String
        │           <String, String> -> List<String>
      "
    `);
  });

  test("of signatures", () => {
    const signatures = [{ span: at("sizes"), owner: "AKt", name: "sizes", descriptor: "(Ljava/util/List;)LBag;" }];
    expect(shown(report([], { signatures }))).toMatchInlineSnapshot(`
      "
        ┌─ A.kt
        │
      1 │ fun sizes(names: List<String>) =
        │     ----- AKt.sizes(Ljava/util/List;)LBag;
      "
    `);
  });
});
