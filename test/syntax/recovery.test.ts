/** Half-typed and unsupported code: what is given up, and what survives. */
import { expect, test } from "vitest";
import { textOf } from "../../src/syntax/source.ts";
import { parse } from "./parse.ts";
import { showAll } from "./print.ts";

test.each([
  ["fun a(): B { c()\nval d = = 1\ne(d) }\nval f = 1", "fun a(): B { c(); unparsed«val d = = 1\ne(d)» }; val f = 1"],
  ["fun a() { b { c + } }", "fun a() { unparsed«b { c + }» }"],
  ["fun a() { fun b() { c + }\nd() }", "fun a() { fun b() { unparsed«c +» }; d() }"],
  ["val a =\nval b = 1", "unparsed«val a =»; val b = 1"],
  ["val a = b.\nfun c() {}", "unparsed«val a = b.»; fun c() {}"],
  ["class A {\n  fun b(c) {}\n  fun d() {}\n}", "class A { unparsed«fun b(c) {}»; fun d() {} }"],
  ["fun a() {\n  b(\n}\nfun c() {}", "fun a() { unparsed«b(» }; fun c() {}"],
  ["fun a() {\n  b()\nfun c() {}", "unparsed«fun a() {\n  b()»; fun c() {}"],
  ["class A {\n  fun b() {}\nclass C", "class A { fun b() {}; unparsed«» }; class C"],
  ['val a = "b\nval c = 1', 'unparsed«val a = "b»; val c = 1'],
  ["val a = 1\n/* b", "val a = 1; unparsed«/* b»"],
  ["val a = 1\n@B", "val a = 1; unparsed«@B»"],
  ["a()\nval b = 1", "unparsed«a()»; val b = 1"],
  ["val a@b = 1", "unparsed«val a@b = 1»"],
  ["fun a() { @B(1); c }", "fun a() { unparsed«@B(1); c» }"],
  ["class\n@A(1) B", "unparsed«class\n@A(1) B»"],
  ["class A @B(1) {}", "unparsed«class A @B(1) {}»"],
  ["fun a() @B(1) {}", "unparsed«fun a() @B(1) {}»"],
  ["fun A::b() {}", "unparsed«fun A::b() {}»"],
  ["val a: B::C", "unparsed«val a: B::C»"],
  // The grammar accepts these, and loses their last word.
  ['val a = b("c" "d")', 'unparsed«val a = b("c" "d")»'],
  ["val a = b(c\nd to 5)", "unparsed«val a = b(c\nd to 5)»"],
  ["fun a() { val\nb.c { d } }", "fun a() { unparsed«val\nb.c { d }» }"],
  // Kotlin that has no place in the tree.
  ["val a = b?.(c)(d)", "val a = unparsed«b?.(c)»(d)"],
  ["context(A) fun b() {}", "unparsed«context(A) fun b() {}»"],
])("%j", (source, tree) => {
  expect(showAll(parse(source).statements)).toBe(tree);
});

test.each([
  ["val a = 1\nval b = c(d, , e)", "the syntax at `(` on line 2 is not understood"],
  ["val a =\n  b + * c", "the syntax at `*` on line 2 is not understood"],
  ["fun a(b) {}", "the code on line 1 is unfinished"],
  ["\n@file:A(\npackage b", "the `(` on line 2 is never closed"],
  ['val a = """\nb', "the string on line 1 is never closed"],
  ["val a = b?.(c)()", "the form `receiver?.(expression)` on line 1 is not supported"],
])("the reason for %j", (source, reason) => {
  expect(parse(source).unparsed).toMatchObject([{ cause: "unparsed", reason }]);
});

test("an unparsed part tells the names that it may declare", () => {
  const { unparsed } = parse("fun <T> List<T>.a(b:) {}\nfun c() { val d = +; class E }");
  expect(unparsed.map(({ declaredNames }) => declaredNames)).toEqual([["a"], ["d", "E"]]);
});

test("the file lists each unparsed part once and in order, whichever body was read first", () => {
  const file = parse("fun a() { 1 + }\nval = 2\nfun b() { 3 + }");
  expect(file.statements[2].body.statements).toBe(file.statements[2].body.statements);
  expect(file.unparsed.map(textOf)).toEqual(["1 +", "val = 2", "3 +"]);
});

test("nothing is listed from within a part that was given up", () => {
  const file = parse("val a = b(object { @C fun d() { 1 + } }, +)");
  expect(file.unparsed).toEqual(file.statements);
  expect(file.annotatedSpans).toEqual([]);
});

test("a half-typed import does not lose those below it", () => {
  const { imports } = parse("import a.\nimport b.C\nimport\nimport d.*");
  expect(imports.map(({ path }) => path.join("."))).toEqual(["b.C", "d"]);
});
