/** The command with what the real tools make: kotlinc's logs and class folders, and published jars. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generateProject } from "../../bench/generate.ts";
import { kotlinHome, kotlinJar } from "../../scripts/kotlin-compiler.ts";
import { BAD_DEPOT, check, GARAGE } from "../project/support.ts";
import { run } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";

/** Where Debian's libguava-java and libassertj-core-java put their jars. */
const DEBIAN_JARS = "/usr/share/java";

const kotlinc = (cwd, ...args) => run(join(kotlinHome(), "bin", "kotlinc"), args, { cwd });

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
  expect(kotlinc(cwd, ".", "-d", "classes")).toMatchObject({ status: 0, stderr: "" });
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

test.for(Object.keys(USES))("%s finds what kotlinc finds", (name, { skip }) => {
  const jar = name.startsWith("kotlin") ? kotlinJar(name) : join(DEBIAN_JARS, name);
  skip(!existsSync(jar), `${jar} is not installed`);
  const cwd = scratchFolder({ "Use.kt": USES[name] });
  const lines = (text) => [...new Set(text.match(/(?<=^Use\.kt:)\d+(?=:\d+:? error)/gm))];
  expect(lines(kotlinc(cwd, "Use.kt", "-cp", jar, "-d", "classes").stderr)).toEqual(["3"]);
  expect(lines(check(cwd, ["--classpath", jar]).findings.join("\n"))).toEqual(["3"]);
  expect(check(cwd).findings).toEqual([]);
});
