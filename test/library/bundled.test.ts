import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bundledLibrary } from "../../src/library/bundled.ts";
import { memorySource } from "../../src/library/bytes.ts";
import { classKey, hashOf, INDEX_FILE, packageKey } from "../../src/library/index/format.ts";
import { IndexStore } from "../../src/library/index/reader.ts";
import { writeIndex } from "../../src/library/index/writer.ts";
import { assetPath } from "../../src/syntax/assets.ts";
import { unknownPartOf } from "../../src/types/construct.ts";
import { classNamed, header, membersNamed, signature } from "./describe.ts";
import { questionsAboutIndex } from "./index-keys.ts";

const library = bundledLibrary();

const boundsOf = ({ typeParameters }) => typeParameters.flatMap(({ bounds }) => bounds);

function typesOfCallable(symbol) {
  const parameters = [...symbol.contextParameters, ...(symbol.parameters ?? [])];
  return [...boundsOf(symbol), symbol.receiverType, ...parameters.map(({ type }) => type), symbol.returnType];
}

function typesOfClass(symbol) {
  const members = symbol.declaredMemberNames.flatMap((name) => symbol.declaredMembers(name));
  return [...boundsOf(symbol), ...symbol.supertypes, ...[...symbol.constructors, ...members].flatMap(typesOfCallable)];
}

test("every symbol decodes, and every type that it mentions is known", () => {
  const questions = questionsAboutIndex();
  expect(questions.length).toBeGreaterThan(5000);
  const typesIn = (question) => {
    const [packageName, name] = question.split(" ");
    if (name === undefined) return typesOfClass(library.findClass(question));
    return [
      ...library.findCallables(packageName, name).flatMap(typesOfCallable),
      library.findClassifier(packageName, name)?.expansion,
    ];
  };
  expect(questions.filter((question) => typesIn(question).some((type) => type && unknownPartOf(type)))).toEqual([]);
});

test("a function has its variance, bounds, defaults and modifiers", () => {
  const overloads = (packageName, name) => library.findCallables(packageName, name).map(signature);
  expect(overloads("kotlin.collections", "filterIsInstanceTo")).toContain(
    "inline fun <reified R, C : MutableCollection<in R>> Iterable<*>.filterIsInstanceTo(destination: C): C",
  );
  expect(overloads("kotlin.text", "toRegex")).toContain("inline fun String.toRegex(): Regex");
  expect(membersNamed(library, "kotlin/text/Regex", "split")).toEqual([
    "fun split(input: CharSequence, limit: Int = ...): List<String>",
  ]);
});

test("a function has its contract", () => {
  expect(library.findCallables("kotlin", "let")[0].contract).toContainEqual({
    kind: "callsInPlace",
    subject: 0,
    times: "exactlyOnce",
  });
});

test("the JDK's types are seen as Kotlin's", () => {
  expect(header(classNamed(library, "kotlin/collections/List"))).toBe("List<out E> : Collection<E>");
  expect(membersNamed(library, "java/util/Collections", "frequency")).toEqual([
    "fun frequency(p0: (Mutable)Collection<*>!, p1: Any!): Int",
  ]);
});

test("what the JDK does not export is absent", () => {
  expect(library.hasPackage("java.util")).toBe(true);
  expect(library.hasPackage("jdk.internal.misc")).toBe(false);
  expect(library.findClassifier("jdk.internal.event", "Event")).toBeUndefined();
  expect(library.findClassifier("java.util", "RegularEnumSet")).toBeUndefined();
});

test("an index gives back what was written, plain or deflated", () => {
  const records = new Map([
    [classKey("a/Größe"), { java: { id: "a/Größe" } }],
    [packageKey("a"), true],
  ]);
  const store = new IndexStore(memorySource(writeIndex(records, (key) => key === packageKey("a"))));
  expect(store.findClass("a/Größe")).toEqual({ java: { id: "a/Größe" } });
  expect([store.hasPackage("a"), store.hasPackage("b")]).toEqual([true, false]);
});

test("keys with one hash are told apart", () => {
  const seen = new Map();
  let name = 0;
  const hash = () => hashOf(classKey(`C${name}`));
  while (!seen.has(hash())) seen.set(hash(), name++);
  const ids = [`C${seen.get(hash())}`, `C${name}`];
  const store = new IndexStore(memorySource(writeIndex(new Map(ids.map((id) => [classKey(id), id])), () => false)));
  expect(ids.map((id) => store.findClass(id))).toEqual(ids);
});

test.each([0, 8, 1000, -1])("an index that is cut at byte %i is refused", (end) => {
  const bytes = readFileSync(assetPath(INDEX_FILE)).subarray(0, end);
  expect(() => new IndexStore(memorySource(bytes))).toThrow("install kt-explain again");
});
