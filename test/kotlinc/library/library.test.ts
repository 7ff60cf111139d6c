/** Every member that we see in a library, held against what the compiler sees there. */
import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { kotlinJar } from "../../../scripts/kotlin-compiler.ts";
import { bundledLibrary } from "../../../src/library/bundled.ts";
import { openClassPath } from "../../../src/library/classpath.ts";
import { loadGrammars } from "../../../src/syntax/grammars.ts";
import { compileSample } from "../../library/compile.ts";
import { questionsAboutIndex } from "../../library/index-keys.ts";
import { exampleClassIds, JAVA_FILES, JAVA_FOLDER, javaProvider } from "../../library/java-sources.ts";
import { listing } from "../../library/listing.ts";
import { questionsAbout, SAMPLE_JAR } from "../../library/sample.ts";
import { scratchFolder } from "../../support/scratch.ts";
import { differences } from "./differences.ts";

/** Where the two views are known to differ. */
const KNOWN = {
  "we make properties of a few more getters": /^ours .*: synthetic .* (isEmpty|delegate|iso3\w+|icc_Profiles|2DigitYearStart):/,
  "we keep an abstract method that a built-in member implements": /^ours .*: abstract fun (size|values|keySet|name|ordinal)\(\)/,
  "we keep a field that a private one hides": /^ours .* (serialVersionUID|accessibleContext|accessibleParent):/,
  "we keep a method that kotlinc hides": /^ours java\/nio\/CharBuffer: operator fun get\(Int\)/,
  "kotlinc leaves this module out": /^ours javax\/smartcardio\//,
  "kotlinc lists one more of these": /^kotlinc (kotlin emptyArray|kotlinx.coroutines IO):/,
  "a type is a platform type for one side only": / (spliterator\(\)|val (name|parameters|typeParameters|annotations)):/,
  "so is a collection's argument": /(LinkedHashSet|BeanContext\w*Support): fun \w+All\(/,
  "an annotation takes any array of strings": /(BeanProperty|MagicConstant): fun <init>/,
  "atomics are not serializable": /^kotlinc kotlin\/concurrent\/atomics\/\w+: extends Serializable/,
  "@NullUnmarked frees a method's type parameters too": /: fun<T : Any!?> legacy\(/,
  "a raw supertype erases a method's type parameters": /RawShelf: fun(<R : Any!>)? map\(/,
  "atomicfu is not on the class path": /^\w+ kotlinx\/coroutines\/.*: val (_decision|workerCtl|acquirers):/,
};

/** These need JUnit, Hamcrest or the rest of ASM. */
const LACKS_DEPENDENCIES = /JUnit|junit|Hamcrest|Matcher$|SoftAssertionsStatement|MultipleFailuresError|^org\/objectweb/;

const unexpected = (lines) => lines.filter((line) => !Object.values(KNOWN).some((pattern) => pattern.test(line)));

function compareJars(jars, atLeast) {
  const questions = jars.flatMap(questionsAbout).filter((question) => !LACKS_DEPENDENCIES.test(question));
  expect(questions.length).toBeGreaterThan(atLeast);
  expect(unexpected(differences(openClassPath(jars, expect.unreachable), questions, { classPath: jars }))).toEqual([]);
}

test("the bundled index", () => {
  expect(unexpected(differences(bundledLibrary(), questionsAboutIndex()))).toEqual([]);
});

test("the sample, coroutines, kotlin-reflect and kotlin-test", () => {
  const jars = ["kotlinx-coroutines-core-jvm.jar", "kotlin-reflect.jar", "kotlin-test.jar"].map(kotlinJar);
  compareJars([SAMPLE_JAR, ...jars], 500);
});

test("Debian's Guava and AssertJ", ({ skip }) => {
  const jars = ["/usr/share/java/guava.jar", "/usr/share/java/assertj-core.jar"];
  skip(!jars.every((jar) => existsSync(jar)), "libguava-java and libassertj-core-java are not installed");
  compareJars(jars, 1500);
});

test("Java sources", async () => {
  await loadGrammars();
  expect(unexpected(differences(javaProvider(JAVA_FILES), exampleClassIds(), { javaSources: [JAVA_FOLDER] }))).toEqual([]);
});

test("sample.jar declares what its sources do", () => {
  const fresh = `${scratchFolder({ "sample.jar": compileSample() })}/sample.jar`;
  const contentsOf = (jar) => {
    const library = openClassPath([jar], expect.unreachable);
    return questionsAbout(jar).map((question) => [question, listing(library, question)]);
  };
  expect(contentsOf(SAMPLE_JAR)).toEqual(contentsOf(fresh));
});
