/** Headers, scripts, places and outlines. */
import { expect, test } from "vitest";
import { outlineOf } from "../../src/syntax/outline.ts";
import { SourceFile, textOf } from "../../src/syntax/source.ts";
import { forEachNode } from "../../src/syntax/walk.ts";
import { parse, parseBody } from "./parse.ts";
import { showAll } from "./print.ts";

test("the header", () => {
  const file = parse('#!/bin/a\n@file:[B C("d")]\npackage e.`in`; import f.G as H\nimport i.*\nclass J');
  expect(file.annotations.map(textOf)).toEqual(["B", 'C("d")']);
  expect(file.packageName).toBe("e.in");
  expect(file.imports).toMatchObject([
    { path: ["f", "G"], alias: "H", isStar: false },
    { path: ["i"], alias: undefined, isStar: true },
  ]);
  expect(showAll(file.statements)).toBe("class J");
});

test("a script has statements at its top level", () => {
  expect(showAll(parse("a { b = 1 }\nval c = 2\nfor (d in e) f", "A.kts").statements)).toBe(
    "a(λ{ ‹b = 1› }); val c = 2; for (d in e) { f }",
  );
});

test("nodes span what the user wrote, and are walked in that order", () => {
  const texts = [];
  forEachNode(parseBody('@A val b = /* 😀 */ (c).d<E>(f = "$g")[0]'), (node) => texts.push(textOf(node)));
  expect(texts).toEqual([
    '@A val b = /* 😀 */ (c).d<E>(f = "$g")[0]',
    '(c).d<E>(f = "$g")[0]',
    '(c).d<E>(f = "$g")',
    "(c).d",
    "c",
    '"$g"',
    "g",
    "0",
  ]);
});

test("annotations are listed with what they annotate, within bodies too", () => {
  const { annotatedSpans } = parse("@A fun b(c: @D E) { @F g(h) }");
  expect(annotatedSpans.map(({ annotation, target }) => [textOf(annotation), textOf(target)]).sort()).toEqual([
    ["@A", "@A fun b(c: @D E) { @F g(h) }"],
    ["@D", "@D E"],
    ["@F", "@F g(h)"],
  ]);
});

test.each([
  ["A.kt", "package a.b\nclass C { fun d() {} }\nfun <T> List<T>?.e() {}\nval f = G::class\ntypealias H = C", "a.b", "C e f H"],
  ["A.kt", 'fun @receiver:A("b") C.d() {}\nval (() -> E).`f g` get() = 1\nfun interface H', "", "d f g H"],
  ["A.kt", '// class A\nval b = "class C"\nfun d(\nobject E', "", "b d E"],
  ["A.kt", "val a = B::\nclass C", "", "a C"],
  ["A.java", 'package a.b; /* class C */ @D("{") public class E { class F {} } record G(int h) {}', "a.b", "E G"],
])("the outline of %s: %j", (path, text, packageName, names) => {
  const outline = outlineOf(new SourceFile(path, text));
  expect([outline.packageName, outline.names.join(" ")]).toEqual([packageName, names]);
});
