/** Large ordinary code is checked, and hostile code ends with a reason. How long either takes is the benchmark's to say. */
import { expect, test } from "vitest";
import { analyseFiles } from "./support/analyse.ts";

const times = (count: number, part: (i: number) => string, separator = "") =>
  Array.from({ length: count }, (_, i) => part(i)).join(separator);

async function analyse(text: string) {
  const [report] = await analyseFiles({ "Big.kt": text }, () => ({ calls: true }));
  if (!report) throw new Error("no report");
  return report;
}

const ORDINARY = {
  "a mapOf of 3,000 entries": `val all: Map<String, Long> = mapOf(${times(3000, (i) => `"k${i}" to ${i}`, ",\n")})`,
  "a mapOf of 300 lambdas": `val all: Map<Int, (Int) -> Int> = mapOf(${times(300, (i) => `${i} to { it + ${i} }`, ",\n")})`,
  "a listOf of 1,000 different objects": `interface Kind\n${times(1000, (i) => `object K${i} : Kind\n`)}val all = listOf(${times(1000, (i) => `K${i}`, ", ")})`,
  "a chain of 300 calls": `val last = listOf(1)${times(300, () => "\n.map { it + 1 }")}`,
  "a when of 1,000 generic branches": `fun pick(n: Int): List<Long> = when (n) {\n${times(1000, (i) => `${i} -> listOf(${i})\n`)}else -> emptyList() }`,
  "a when of 500 type checks": `sealed interface Kind\n${times(500, (i) => `class K${i}(val n${i}: Int) : Kind\n`)}fun size(kind: Kind) = when (kind) {\n${times(500, (i) => `is K${i} -> kind.n${i}.inc()\n`)}}`,
  "a builder of 1,000 statements": `val all = buildList {\n${times(1000, (i) => `add(listOf("${i}"))\n`)}}`,
  "a function of 3,000 statements": `fun long(text: String?) {\nvar total = 0\n${times(3000, (i) => `val v${i} = text?.length ?: ${i}\nif (v${i} > 0) total = v${i}.inc()\n`)}}`,
};

test.each(Object.entries(ORDINARY))("%s is checked whole", async (_, text) => {
  const { diagnostics, skipped, calls } = await analyse(text);
  expect([...diagnostics, ...skipped]).toEqual([]);
  expect(calls.length).toBeGreaterThan(0);
  expect(calls.filter(({ type }) => !type)).toEqual([]);
});

const HOSTILE = {
  "20,000 nested parentheses": `val deep = ${"(".repeat(20_000)}1${")".repeat(20_000)}`,
  "200 nested generic calls": `val deep = ${"listOf(".repeat(200)}1${")".repeat(200)}`,
  "100 nested lambdas": `val deep = ${"run { ".repeat(100)}1${" }".repeat(100)}`,
  "a type that doubles 40 times": `fun double() {\nval p0 = 1\n${times(40, (i) => `val p${i + 1} = p${i} to p${i}\n`)}}`,
};

test.each(Object.entries(HOSTILE))("%s are not checked, for a stated limit", async (_, text) => {
  const { diagnostics, skipped } = await analyse(`${text}\nval wrong: Int = "rest of the file"`);
  expect(skipped.map(({ cause }) => cause)).toEqual(["limit"]);
  expect(diagnostics.map(({ code }) => code)).toEqual(["INITIALIZER_TYPE_MISMATCH"]);
});

const TANGLED = {
  "cyclic inheritance": "open class A : B()\nopen class B : A()\nfun use(a: A): B = a",
  "cyclic aliases": "typealias A = List<B>\ntypealias B = List<A>\nfun use(a: A): B = a.first()",
  "expansive generics": "interface N<in Z>\ninterface C<X> : N<N<C<C<X>>>>\nfun use(c: C<Int>): N<C<Int>> = c",
  "bounds that refer to each other":
    "class Bar<K>\nfun <K : Bar<N>, N : Bar<K>> bar(k: K, n: N) {}\nfun use(x: Nothing) = bar(x, x)",
  "40 nested builders": `val deep = ${"buildList { add(".repeat(40)}1${") }".repeat(40)}`,
  "1,000 implicit types that wait on one another": `${times(1000, (i) => `fun f${i}() = f${i + 1}()\n`)}fun f1000() = 1`,
};

test.each(Object.entries(TANGLED))("%s end with no fault and no error", async (_, text) => {
  const { diagnostics, skipped } = await analyse(text);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(skipped.filter(({ cause }) => cause === "fault")).toEqual([]);
});
