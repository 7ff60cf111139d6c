import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { generateProject } from "../../bench/generate.ts";
import { ktExplain } from "../support/command.ts";
import { scratchFolder, writeFiles } from "../support/scratch.ts";
import { BAD_DEPOT, check, GARAGE, GOOD_DEPOT, GRADLE } from "./support.ts";

const DEPOT = "app/src/main/kotlin/Depot.kt";
const FINDING = `${DEPOT}:2:17 error MEMBER_PROJECTED_OUT`;

const project = (more = {}) => scratchFolder({ ...GRADLE, "lib/src/main/kotlin/Garage.kt": GARAGE, [DEPOT]: BAD_DEPOT, ...more });

test("one file is checked against its project, and alone with --standalone", () => {
  const cwd = project();
  expect(check(cwd, [DEPOT])).toMatchObject({ status: 1, findings: [FINDING], report: { summary: { files: 1 } } });
  expect(check(cwd, ["--standalone", DEPOT])).toMatchObject({ status: 0, findings: [] });
});

test("a Java class of the project is seen", () => {
  const java = { "lib/src/main/java/Garage.java": "public class Garage<T> { public void park(T vehicle) {} }" };
  const cwd = project({ "lib/src/main/kotlin/Garage.kt": "open class Vehicle\nclass Van : Vehicle()", ...java });
  expect(check(cwd).findings).toEqual([FINDING]);
});

test("a module that the settings pass over, while naming the others, fails no run", () => {
  const others = ["lib", "cart", "till", "shelf", "stock"];
  const buildFiles = Object.fromEntries([...others, "app"].map((module) => [`${module}/build.gradle`, ""]));
  const including = (modules) => ({ ...buildFiles, "settings.gradle": `include "${modules.join('", "')}"\n// include "app"` });
  expect(check(project(including(others)), [DEPOT])).toMatchObject({ status: 0, findings: [FINDING.replace("error", "note")] });
  expect(check(project(including(["lib"]))).findings).toEqual([FINDING]);
});

test.each(["kotlin.srcDir(generateHelpers())", "protobuf { protoc { } }"])(
  "a call of another shape is unconfirmed until %s has run",
  (build) => {
    const files = {
      [DEPOT]: "fun drop(vans: MutableList<String>) = vans.clear(2)",
      "app/build.gradle": build,
    };
    const severities = (more) =>
      check(project({ ...files, ...more }), [DEPOT]).report.diagnostics.map(({ severity }) => severity);
    expect(severities({})).toEqual(["note"]);
    expect(severities({ "app/build/generated/Helpers.kt": "fun help() {}" })).toEqual(["error"]);
  },
);

test("the browser's DOM is not taken for the JDK's", () => {
  const code = "import org.w3c.dom.Element\nfun target(element: Element): org.w3c.dom.events.EventTarget = element";
  const files = { "web/src/jsMain/kotlin/Page.kt": code, "web/src/jvmMain/kotlin/Xml.kt": code };
  expect(check(project(files), ["web"]).findings).toEqual(["web/src/jvmMain/kotlin/Xml.kt:2:64 error RETURN_TYPE_MISMATCH"]);
});

test("an `expect` class whose `actual` cannot be told is unknown", () => {
  const files = {
    "ui/src/commonMain/kotlin/Canvas.kt": "expect interface Canvas",
    "ui/src/androidMain/kotlin/Canvas.kt": "actual interface Canvas",
    "ui/src/skikoMain/kotlin/Canvas.kt": "actual interface Canvas { fun flush() }\nfun blank(): Canvas = TODO()",
    "ui/src/desktopMain/kotlin/Window.kt": "class Window : Canvas { override fun flush() {} }\nval first: Canvas = blank()",
  };
  expect(check(project(files), ["ui"]).findings).toEqual([]);
});

test("of several `actual` classes, the one that is surely in sight counts", () => {
  const files = {
    "io/src/commonMain/kotlin/Bytes.kt": "expect class Bytes",
    "io/src/jvmMain/kotlin/Bytes.kt": "actual class Bytes : java.io.Serializable\nfun snapshot(): Bytes = Bytes()",
    "io/src/nonAppleMain/kotlin/Bytes.kt": "actual class Bytes",
    "io/src/jvmTest/kotlin/Use.kt": "val a: Bytes = snapshot()\nval b: java.io.Serializable = a\nval c: String = a",
  };
  expect(check(project(files), ["io"]).findings).toEqual(["io/src/jvmTest/kotlin/Use.kt:3:15 error INITIALIZER_TYPE_MISMATCH"]);
});

test("an `expect` class is unknown in a source set that may be built on any of its `actual`s", () => {
  const files = {
    "gl/src/commonMain/kotlin/Pointer.kt": "expect class Pointer",
    "gl/src/jvmMain/kotlin/Pointer.kt": "actual typealias Pointer = Long",
    "gl/src/webMain/kotlin/Pointer.kt": "actual typealias Pointer = Int",
    "gl/src/awtMain/kotlin/Window.kt": "val none: Pointer = 0",
    "gl/src/commonMain/kotlin/Use.kt": "val zero: Pointer = 0",
  };
  expect(check(project(files), ["gl"]).findings).toEqual([
    "gl/src/commonMain/kotlin/Use.kt:1:19 error INITIALIZER_TYPE_MISMATCH",
  ]);
});

test.each([
  ["jsMain", "kotlin {\n  jvm()\n  // js()\n}", "note"],
  ["jsMain", "kotlin {\n  jvm()\n  js()\n}", "error"],
  ["jsMain", 'plugins { id("shop.library") }', "error"],
  ["androidUnitTest", 'plugins { id("com.android.kotlin.multiplatform.library") }', "note"],
  ["androidUnitTest", 'plugins { id("com.android.library") }', "error"],
])("a finding in %s, under %j, has the severity %s", (set, build, severity) => {
  const path = `app/src/${set}/kotlin/Count.kt`;
  const files = { "app/build.gradle.kts": build, "app/src/commonMain/kotlin/A.kt": "class A", [path]: "val count: Int = 1.0" };
  expect(check(project(files), [path]).findings).toEqual([`${path}:1:16 ${severity} INITIALIZER_TYPE_MISMATCH`]);
});

test("overloads of two source sets that may never meet are not ambiguous", () => {
  const files = {
    "gl/src/desktopMain/kotlin/Open.kt": "fun open(threads: Int = 1) {}",
    "gl/src/jsMain/kotlin/Open.kt": 'fun open(canvas: String = "") {}\nval opened = open()',
  };
  expect(check(project(files), ["gl"]).findings).toEqual([]);
});

test("what is not JavaScript's `undefined` is not null", () => {
  const code = "fun sizeOf(name: String?) = if (name != undefined) name.length else 0";
  expect(check(project({ "web/src/jsMain/kotlin/Size.kt": code }), ["web"]).findings).toEqual([]);
});

test("what JavaScript's library and plugins may add is no error", () => {
  const code = [
    "fun Long.toJsNumber(): Any = toDouble().toJsNumber()",
    "@kotlinx.js.JsPlainObject external interface Size { val width: Int }",
    "fun Size(square: Boolean): Size = Size(width = 1)",
    "fun joined(first: Array<out Any>, second: Array<String>) = first + second",
  ];
  expect(check(project({ "web/src/jsMain/kotlin/Size.kt": code.join("\n") }), ["web"]).findings).toEqual([]);
});

test("a loose file may call an overload in another file of its package", () => {
  const factory = "package shop\nfun Price(text: String): Any = Price(text.toInt(), 0)";
  const cwd = scratchFolder({ "Price.kt": "package shop\nclass Price(euros: Int, cents: Int)", "Factory.kt": factory });
  expect(check(cwd).findings).toEqual([]);
});

test("a folder beside the usual source folders fails no run", () => {
  const stale = "app/src/main/old/Depot.kt";
  const { status, findings } = check(project({ [DEPOT]: GOOD_DEPOT, [stale]: "val count: Int = 1.0" }), [stale]);
  expect([status, findings]).toEqual([0, [`${stale}:1:16 note INITIALIZER_TYPE_MISMATCH`]]);
});

test("what a later JDK or later annotations may have added is no error in a project", () => {
  const code = [
    '@org.jetbrains.annotations.Contract(mutates = "this") fun pause(time: java.time.Duration) = Thread.sleep(time)',
    "fun every(pause: (java.time.Duration) -> Unit) {}",
    "fun main() = every(Thread::sleep)",
  ];
  const { status, report } = check(project({ [DEPOT]: code.join("\n") }), [DEPOT]);
  expect([status, report.diagnostics.map(({ line, severity }) => `${line} ${severity}`)]).toEqual([0, ["1 note", "3 note"]]);
});

test("what another JDK may accept is no error in a project", () => {
  const code = [
    "fun send() = java.net.http.HttpClient.newHttpClient().use { client -> client.version() }",
    "fun open(jar: java.nio.file.Path) = java.nio.file.FileSystems.newFileSystem(jar, null)",
  ];
  const { status, report } = check(project({ [DEPOT]: code.join("\n") }), [DEPOT]);
  expect([status, report.diagnostics.map(({ line, severity }) => `${line} ${severity}`)]).toEqual([0, ["1 note", "2 note"]]);
});

test("a class that a module declares again under its full name is the same class", () => {
  const files = {
    "lib/src/main/kotlin/Garage.kt": "package shop\nclass Price\nfun charge(price: Price) {}",
    [DEPOT]: "package shop\nclass Price\nfun pay() = charge(Price())",
  };
  expect(check(project(files)).findings).toEqual([]);
});

test("common code whose only target is the JVM may use what an `actual` class adds", () => {
  const files = {
    "bits/src/commonMain/kotlin/Bits.kt": "expect class Bits()",
    "bits/src/jvmMain/kotlin/Bits.kt": "actual typealias Bits = java.util.BitSet",
    "mask/build.gradle": "kotlin {\n    jvm()\n}",
    "mask/src/commonMain/kotlin/Mask.kt": "val mask = Bits(8)",
  };
  expect(check(project(files), ["mask"]).findings).toEqual([]);
});

test("a declaration under `context(Type)` on a line of its own is not checked", () => {
  const code = "class Cell {\n  var value = 0\n  context(Permit)\n  fun setValue(next: Int) {}\n}";
  expect(check(project({ [DEPOT]: code }), [DEPOT]).findings).toEqual([]);
});

test("an excluded file is not checked, and is still seen", () => {
  const cwd = project();
  expect(check(cwd, ["--exclude", "lib/"])).toMatchObject({ findings: [FINDING], report: { summary: { files: 1 } } });
  expect(check(cwd, ["--exclude", "app/", DEPOT])).toMatchObject({ status: 0, report: { summary: { files: 0 } } });
});

test("standard input stands in for a file of the project", () => {
  const cwd = project({ [DEPOT]: GOOD_DEPOT });
  expect(check(cwd, ["--stdin-filename", DEPOT], { input: BAD_DEPOT }).findings).toEqual([FINDING]);
  expect(check(join(cwd, "app/src/main/kotlin"), ["-"], { input: GOOD_DEPOT }).findings).toEqual([]);
});

test("a question is answered beside a check, and one past the end is refused", () => {
  const cwd = project();
  expect(check(cwd, [".", `${DEPOT}:2`]).findings).toEqual([FINDING]);
  expect(check(cwd, [`${DEPOT}:4`])).toMatchObject({ status: 2, stderr: expect.stringContaining("the file ends at line 3") });
});

test("the configuration's severities and baseline apply", () => {
  const cwd = project({ "kt-explain.json": '{ "severity": { "MEMBER_PROJECTED_OUT": "warning" } }' });
  expect(check(cwd)).toMatchObject({ status: 0, findings: [FINDING.replace("error", "warning")] });
  expect(check(cwd, ["--write-baseline", "known.json"])).toMatchObject({ status: 0, findings: [] });
  writeFiles(cwd, { [DEPOT]: `\n\n${BAD_DEPOT}`, "kt-explain.json": '{ "baseline": "known.json" }' });
  expect(check(cwd)).toMatchObject({ status: 0, findings: [], stderr: expect.stringContaining("1 in the baseline") });
});

test("a misspelt key stops the run, and a misspelt diagnostic gets a warning, each with the nearest name", () => {
  const cwd = project({ "kt-explain.json": '{ "exclud": [] }' });
  expect(check(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('the nearest known one is "exclude"') });
  writeFiles(cwd, { "kt-explain.json": '{ "severity": { "UNCHECKED_CASTS": "off" } }' });
  expect(check(cwd)).toMatchObject({ status: 1, stderr: expect.stringMatching(/warning: .*_CASTS.*"UNCHECKED_CAST"/) });
});

test("a file behind symbolic links and their loops is reported once", () => {
  const cwd = project();
  symlinkSync(cwd, join(cwd, "app/src/main/kotlin/loop"));
  symlinkSync("app", join(cwd, "linked"));
  expect(check(cwd)).toMatchObject({ status: 1, findings: [FINDING], report: { summary: { files: 2 } } });
});

test("a jar that is missing or damaged is named, and the run goes on", () => {
  const { findings, stderr } = check(project({ "broken.jar": "no zip" }), [
    "--classpath",
    "gone.jar",
    "--classpath",
    "broken.jar",
  ]);
  expect(findings).toEqual([FINDING]);
  expect(stderr).toMatch(/warning: .*broken\.jar.*\n.*warning: .*gone\.jar/);
});

describe("a file gives the same findings when saved with", () => {
  const source = `// café\n${BAD_DEPOT}${GARAGE}`;

  test.each([
    ["a byte-order mark and CRLF", `\ufeff${source.replaceAll("\n", "\r\n")}`],
    ["CR and no final newline", source.trimEnd().replaceAll("\n", "\r")],
    ["UTF-16", Buffer.from(`\ufeff${source}`, "utf16le")],
    ["a legacy code page", Buffer.from(source, "latin1")],
    ["tabs", source.replace("    garage", "\t\t\t\tgarage")],
    ["a shebang", source.replace("// café", "#!/usr/bin/env kotlin")],
  ])("%s", (_, content) => {
    const { findings } = check(scratchFolder({ "mon dépôt/Dépôt 1.kt": content }));
    expect(findings).toEqual(["mon dépôt/Dépôt 1.kt:3:17 error MEMBER_PROJECTED_OUT"]);
  });
});

test("a binary file is named, and the others are still checked", () => {
  const { status, findings, stderr } = check(project({ "Blob.kt": Uint8Array.from({ length: 99 }, (_, at) => at) }));
  expect([status, findings]).toEqual([2, [FINDING]]);
  expect(stderr).toContain("cannot read Blob.kt: it is a binary file");
});

describe("a generated project", () => {
  test("is accepted, with every call checked", () => {
    const cwd = scratchFolder();
    generateProject(cwd, 500);
    const { findings, report } = check(cwd);
    expect(findings).toEqual([]);
    expect(report.summary.callsChecked).toBe(report.summary.calls);
  });

  test("gives the same output on any number of threads, with the cache or without", () => {
    const cwd = project();
    generateProject(cwd, 6000);
    const env = { KT_EXPLAIN_CACHE_DIR: scratchFolder() };
    const run = (...args) => ktExplain(["--format", "json", "--calls", "--classpath", "gone.jar", ...args], { cwd, env });
    const plain = run("--jobs", "1", "--no-cache");
    expect([plain.status, readdirSync(env.KT_EXPLAIN_CACHE_DIR)]).toEqual([1, []]);
    expect(run("--jobs", "3")).toEqual(plain);
    expect(readdirSync(env.KT_EXPLAIN_CACHE_DIR)).toHaveLength(1);
    expect(run("--jobs", "2")).toEqual(plain);
  });
});

describe("--log", () => {
  const explain = (cwd, ...lines) => check(cwd, ["--log", "-"], { input: lines.join("\n") });

  test("explains an error from another machine, and only that", () => {
    const cwd = project({ [DEPOT]: `${BAD_DEPOT}val other: Int = ""\n` });
    const { status, findings } = explain(cwd, "> Task :app:compileKotlin", `e: file:///C:/ci/shop/${DEPOT}:2:17 No.`);
    expect([status, findings]).toEqual([1, [FINDING]]);
  });

  test("repeats what it cannot explain, and says what it lacked", () => {
    const cwd = project({ [DEPOT]: "import io.ktor.http.Url\nval port: String = Url(1)\n" });
    const { report, findings } = explain(
      cwd,
      `e: /ci/${DEPOT}: (2, 20): Wrong.`,
      `e: /ci/${DEPOT}: (90, 1): Old.`,
      "e: /ci/Z.kt:1:1 Far.",
    );
    expect(findings).toEqual(["/ci/Z.kt:1:1", `${DEPOT}:2:20`, `${DEPOT}:90:1`].map((place) => `${place} error COMPILER_ERROR`));
    expect(report.diagnostics.map(({ message }) => message)).toEqual(["Far.", "Wrong.", "Old."]);
    expect(JSON.stringify(report.diagnostics[1].steps)).toContain("Url");
  });

  test("explains an unresolved member by the type of its receiver", () => {
    const cwd = project({ [DEPOT]: 'val name: Any = "depot"\nval size = name.length\n' });
    const { report, findings } = explain(cwd, `e: /ci/${DEPOT}:2:17 Unresolved reference 'length'.`);
    expect(findings).toEqual([`${DEPOT}:2:17 error UNRESOLVED_REFERENCE`]);
    expect(report.diagnostics[0].message).toBe("`name` is an `Any`, which has no `length`");
  });

  test("counts a finding that would be unconfirmed", () => {
    const source =
      'import android.app.Activity\nfun show(count: Int) {}\nclass Main : Activity() {\n    fun run() = show("1")\n}\n';
    const cwd = project({ [DEPOT]: source });
    expect(check(cwd).findings).toEqual([]);
    expect(check(cwd, [DEPOT])).toMatchObject({ status: 0, findings: [`${DEPOT}:4:22 note ARGUMENT_TYPE_MISMATCH`] });
    expect(explain(cwd, `${DEPOT}:4:22: error: no`).findings).toEqual([`${DEPOT}:4:22 error ARGUMENT_TYPE_MISMATCH`]);
  });

  test("of a good build succeeds", () => {
    expect(explain(project(), "BUILD SUCCESSFUL")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^.*holds no error.*\n$/),
    });
  });
});

describe("an error that older compilers only warn of", () => {
  const CHECK = "app/src/main/kotlin/Check.kt";
  const severityUnder = (buildFiles) =>
    check(scratchFolder({ ...GRADLE, ...buildFiles, [CHECK]: "fun isCount(name: String) = name is Int\n" })).findings;

  test.each([
    ["gradle/libs.versions.toml", '[versions]\nkotlin = "2.2.20"', "warning"],
    ["app/build.gradle", "plugins { id 'org.jetbrains.kotlin.jvm' version '1.9.24' }", "warning"],
    [
      "app/build.gradle.kts",
      'plugins { kotlin("jvm") version "2.4.0" }\nlanguageVersion.set(KotlinVersion.KOTLIN_2_1)',
      "warning",
    ],
    ["app/pom.xml", "<kotlin.version>2.0.0</kotlin.version>", "warning"],
    ["gradle/libs.versions.toml", '[versions]\nkotlin = "2.4.20"\nmockito-kotlin = "2.2.0"', "error"],
    ["versions.properties", "version.kotlin=1.9.22", "warning"],
    ["app/build.gradle", 'plugins { id "shop.kotlin-library" }', "warning"],
    ["gradle.properties", "", "error"],
  ])("under %s with %j is a %s", (path, text, severity) => {
    expect(severityUnder({ [path]: text })).toEqual([`${CHECK}:1:29 ${severity} IMPOSSIBLE_IS_CHECK_ERROR`]);
  });
});
