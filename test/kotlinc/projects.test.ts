/** The command with what the real tools make: kotlinc's logs and class folders, and published jars. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { generateProject } from "../../bench/generate.ts";
import { kotlinJar } from "../../scripts/kotlin-compiler.ts";
import { BAD_DEPOT, check, GARAGE } from "../project/support.ts";
import { runKotlinc } from "../support/kotlinc/launch.ts";
import { scratchFolder } from "../support/scratch.ts";

/** Where Debian's libguava-java and libassertj-core-java put their jars. */
const DEBIAN_JARS = "/usr/share/java";

const kotlinc = (cwd, ...args) => runKotlinc(args, { cwd });

test.each([
  [[], "COMPILER_ERROR"],
  [["-Xrender-internal-diagnostic-names"], "UNRESOLVED_REFERENCE"],
])("kotlinc's log with %j is explained", (flags, code) => {
  const cwd = scratchFolder({ "src/Garage.kt": GARAGE, "src/Depot.kt": `${BAD_DEPOT}val lost = missing()\n` });
  const { stderr } = kotlinc(cwd, "src", "-d", "classes", ...flags);
  const { findings, report } = check(cwd, ["--log", "-"], { input: stderr });
  expect(findings).toEqual(["src/Depot.kt:2:17 error MEMBER_PROJECTED_OUT", `src/Depot.kt:4:12 error ${code}`]);
  expect(report.diagnostics[1].message).toMatch(/^unresolved reference 'missing'/i);
});

test("a class folder from kotlinc supplies declarations", () => {
  const cwd = scratchFolder({ "Garage.kt": GARAGE, "Depot.kt": BAD_DEPOT, "list.txt": "classes\n" });
  expect(kotlinc(cwd, "Garage.kt", "-d", "classes").status).toBe(0);
  const { findings } = check(cwd, ["--standalone", "--classpath", "@list.txt", "Depot.kt"]);
  expect(findings).toEqual(["Depot.kt:2:17 error MEMBER_PROJECTED_OUT"]);
});

test("the benchmark's project compiles", () => {
  const cwd = scratchFolder();
  generateProject(cwd, 300);
  expect(kotlinc(cwd, cwd, "-d", "classes")).toMatchObject({ status: 0, stderr: "" });
});

/** In each, the last line is wrong, and only the jar can tell. */
const USES = {
  "kotlinx-coroutines-core-jvm.jar": `import kotlinx.coroutines.flow.*
val sizes: Flow<Int> = flowOf("a").map { it.length }
val names: Flow<String> = sizes.filter { it > 0 }`,
  "kotlin-reflect.jar": `import kotlin.reflect.full.createInstance
val made: String = String::class.createInstance()
val wrong: Int = String::class.createInstance()`,
  "kotlin-test.jar": `import kotlin.test.assertNotNull
fun length(name: String?): Int = assertNotNull(name).length
fun wrong(name: String?): Int = assertNotNull(name)`,
  "guava.jar": `import com.google.common.collect.ImmutableList
val names: ImmutableList<String> = ImmutableList.builder<String>().add("a").build()
val wrong: ImmutableList<Int> = names.reverse()`,
  "assertj-core.jar": `import org.assertj.core.api.Assertions.assertThat
fun right() { assertThat("a").isNotEmpty().startsWith("a") }
fun wrong() { assertThat("a").isNotEmpty().startsWith(1) }`,
};

test.for([
  ["Kotlin's own jars", kotlinJar, /^kotlin/],
  ["Debian's jars", (name) => join(DEBIAN_JARS, name), /^(?!kotlin)/],
])("with %s, kt-explain finds what kotlinc finds", ([, pathOf, pattern], { skip }) => {
  const names = Object.keys(USES).filter((name) => pattern.test(name));
  const jars = names.map(pathOf);
  skip(!jars.every(existsSync), `${jars.join(" and ")} are not installed`);
  const files = names.map((name, at) => [`Use${at}.kt`, `package use${at}\n${USES[name]}`]);
  const [cwd, classPath] = [scratchFolder(Object.fromEntries(files)), jars.join(delimiter)];
  const lines = (text) => [...new Set(text.match(/^Use\d\.kt:\d+(?=:\d+:? error)/gm))].sort();
  const lastLines = files.map(([file]) => `${file}:4`);
  expect(lines(kotlinc(cwd, ...files.map(([file]) => file), "-cp", classPath, "-d", "classes").stderr)).toEqual(lastLines);
  expect(lines(check(cwd, ["--classpath", classPath]).findings.join("\n"))).toEqual(lastLines);
  expect(check(cwd).findings).toEqual([]);
});
