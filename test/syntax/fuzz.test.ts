/** The parser on the fixtures: whole, truncated and mutated. `FUZZ_RUNS` makes a longer run. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { outlineOf } from "../../src/syntax/outline.ts";
import { encloses, SourceFile, textOf } from "../../src/syntax/source.ts";
import { tokenize } from "../../src/syntax/tokens/lexer.ts";
import { FIXTURES, programsIn, readFixture } from "../support/fixtures.ts";
import { RUNS } from "../support/fuzz.ts";
import { parse, partsOf } from "./parse.ts";

const SAMPLES = programsIn(`${FIXTURES}/syntax`).flatMap((path) => readFixture(path).files);
const TEXTS = SAMPLES.map(({ text }) => text.replaceAll("\r\n", "\n"));
const FRAGMENTS = [
  ..."(){}[]<>\"'`@$\\\n ;,.:?=*1x😀",
  '"""',
  "${",
  "/*",
  "->",
  "::",
  " by ",
  " fun ",
  " val ",
  " else ",
  " object ",
];

const place = fc.noBias(fc.nat(100_000));
const sample = fc.noBias(fc.constantFrom(...TEXTS));
const edit = fc.tuple(place, fc.nat(6), fc.noBias(fc.constantFrom("", ...FRAGMENTS)));
const mutant = fc
  .tuple(sample, fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([text, edits]) => edits.reduce(withEdit, text));

function withEdit(text, [number, removed, added]) {
  const at = number % text.length;
  return text.slice(0, at) + added + text.slice(at + removed);
}

function shapeOf(tokens) {
  return tokens.map((token) => [token.kind, token.start, token.end, token.startsLine, token.isUnclosed, shapeOf(token.inner)]);
}

function* literalsIn(tokens) {
  for (const token of tokens) {
    if (["number", "char", "string"].includes(token.kind)) yield token;
    yield* literalsIn(token.inner);
  }
}

/** What holds for any text. Gives the file. */
function parseSoundly(text) {
  const file = parse(text);
  expect(file.unparsed.filter(({ cause }) => cause !== "unparsed")).toEqual([]);

  const spans = [...partsOf(file)].filter((part) => "start" in part);
  expect(spans.filter((span) => span.start > span.end || !encloses(file, span)).map(textOf)).toEqual([]);
  expect(new Set(spans.filter(({ kind }) => kind === "unparsed"))).toEqual(new Set(file.unparsed));

  // No literal is lost: it is a node, or lies in a part that was given up.
  const starts = new Set(
    spans.filter(({ kind }) => ["integer", "real", "char", "string"].includes(kind)).map(({ start }) => start),
  );
  const lost = [...literalsIn(tokenize(file))].filter(
    (token) => !starts.has(token.start) && !file.unparsed.some((part) => encloses(part, token)),
  );
  expect(lost.map(textOf)).toEqual([]);
  return file;
}

test.each(SAMPLES.map(({ name }, index) => [name, TEXTS[index]]))("%s parses whole, and its outline has its names", (_, text) => {
  const file = parseSoundly(text);
  expect(file.unparsed).toEqual([]);
  const declared = file.statements.flatMap(({ name }) => name?.text ?? []);
  expect(outlineOf(file.file).names).toEqual(expect.arrayContaining(declared));
});

test("a truncated file keeps the declarations before the cut", () => {
  const property = fc.property(sample, place, (text, number) => {
    const cut = number % text.length;
    const kept = parse(text)
      .statements.filter(({ end }) => end < cut)
      .slice(0, -1);
    const read = parseSoundly(text.slice(0, cut)).statements.slice(0, kept.length);
    expect(read.map((statement) => [statement.kind, textOf(statement)])).toEqual(
      kept.map((statement) => [statement.kind, textOf(statement)]),
    );
  });
  fc.assert(property, RUNS);
});

test("a mutated file is read or given up, part by part", () => {
  fc.assert(
    fc.property(mutant, (text) => void parseSoundly(text)),
    RUNS,
  );
});

test("braces that are skimmed hold the same tokens as those that are read at once", () => {
  const property = fc.property(fc.oneof(sample, mutant), (text) => {
    const whole = { file: new SourceFile("A.kt", text), start: 0, end: text.length };
    const [atOnce, ...skimmed] = ["none", "bodies", "all"].map((deferral) => shapeOf(tokenize(whole, deferral)));
    expect(skimmed).toEqual([atOnce, atOnce]);
  });
  fc.assert(property, RUNS);
});
