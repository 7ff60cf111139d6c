/** Long code is ordinary. Deep code is refused by name, and costs only its own declaration. */
import { expect, test } from "vitest";
import { MAX_FILE_LENGTH, MAX_NESTING } from "../../src/syntax/limits.ts";
import { forEachNode } from "../../src/syntax/walk.ts";
import { parse } from "./parse.ts";

const nested = (opening, middle, closing, depth = 20_000) => opening.repeat(depth) + middle + closing.repeat(depth);

test.each([
  ["a map", `val a = mapOf(${'"b" to c(1),\n'.repeat(3000)})`, 6001],
  ["a chain", `val a = b${"\n.c { it }".repeat(2000)}`, 2000],
  ["a sum", `val a = b()${" + c()".repeat(3000)}`, 3001],
  ["a file", "fun a() {\n  b()\n  c()\n}\n".repeat(5000), 10_000],
  ["a `when`", `val a = when (b) {\n${"is C -> d()\n".repeat(3000)}}`, 3000],
  ["nested calls", `val a = ${nested("b(", "", ")", 200)}`, 200],
])("%s with many calls is read whole", (_, source, expected) => {
  const file = parse(source);
  let calls = 0;
  forEachNode(file.statements, ({ kind }) => {
    if (kind === "call") calls++;
  });
  expect(file.unparsed).toEqual([]);
  expect(calls).toBe(expected);
});

test.each([
  ["parentheses", `val a = ${nested("(", "1", ")")}`],
  ["calls", `val a = ${nested("b(", "", ")")}`],
  ["lambdas", `val a = ${nested("{", "", "}")}`],
  ["templates", `val a = ${nested('"${', "1", '}"')}`],
  ["type arguments", `val a: ${nested("B<", "C", ">")}`],
  ["functions", nested("fun a() {", "", "}")],
  ["classes", nested("class A {", "", "}")],
])("20,000 nested %s pass the limit", (_, source) => {
  const file = parse(`${source}\nclass After`);
  expect(file.unparsed).toMatchObject([
    { cause: "limit", reason: `the code on line 1 is nested more than ${MAX_NESTING} levels deep` },
  ]);
  expect(file.statements[1].name.text).toBe("After");
});

test("a file that is too long is not read", () => {
  expect(parse(" ".repeat(MAX_FILE_LENGTH + 1)).unparsed).toMatchObject([{ cause: "limit", start: 0 }]);
});

test("a `where` clause gives a repeated type parameter its bounds once", () => {
  const [{ typeParameters }] = parse("fun <T, T> a() where T : B, T : C {}").statements;
  expect(typeParameters.map(({ bounds }) => bounds.length)).toEqual([2, 0]);
});
