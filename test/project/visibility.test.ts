import { describe, expect, test } from "vitest";
import { GRADLE, projectOf } from "./support.ts";

const at = (module, set, name = "Clock.kt") => `${module}/src/${set}/kotlin/${name}`;
const CLOCK = "class Clock {}";

/** A Gradle project in which each of `declarers` declares `Clock`, and the others nothing. */
function declaring(declarers, others, more = {}) {
  const files = [...declarers.map((path) => [path, CLOCK]), ...others.map((path) => [path, ""])];
  return projectOf({ ...GRADLE, ...Object.fromEntries(files), ...more });
}

describe("modules", () => {
  const user = at("app", "main", "User.kt");

  test("the nearest declarer comes first", async () => {
    const order = [at("z", "test", "Own.kt"), at("z", "test"), at("z", "main"), at("a", "main", "Other.kt")];
    const { sees } = await declaring(order, []);
    expect(sees(order[0], "Clock")).toEqual(order);
  });

  test("a name that one other module declares is seen, from Java too", async () => {
    const { sees } = await declaring(["lib/src/main/java/Clock.java"], [user]);
    expect(sees(user, "Clock")).toEqual(["lib/src/main/java/Clock.java"]);
  });

  test("a name that only several other modules declare is unknown", async () => {
    const { sees } = await declaring([at("a", "main"), at("b", "main")], [user]);
    expect(sees(user, "Clock")).toBe("unknown");
  });

  test("main code sees no tests, no resources and no scripts", async () => {
    const { sees } = await declaring([at("app", "test"), "app/src/main/resources/Clock.kt", at("app", "main", "a.kts")], [user]);
    expect(sees(user, "Clock")).toEqual([]);
  });

  test("a name of the standard library that another module declares in the same package is unknown", async () => {
    const importer = at("app", "main", "Importer.kt");
    const library = "package shop\nclass Result\nfun List<Int>.sum() = 0L";
    const { sees } = await declaring([], [], { [at("lib", "main")]: library, [user]: "package shop", [importer]: "" });
    expect([sees(user, "Result", "shop"), sees(user, "sum", "shop")]).toEqual(["unknown", "unknown"]);
    expect(sees(importer, "Result", "shop")).toEqual([at("lib", "main")]);
  });

  test.each([
    ["another build", at("lib", "main"), { "app/settings.gradle": "" }],
    ["a module whose release is asked for", at("lib", "main"), { "app/build.gradle": 'api "org.example:lib:1.8"' }],
    ["another module's tests", at("lib", "test"), {}],
  ])("what %s declares may be a fake or another version, and is unknown", async (_, declarer, more) => {
    const { sees } = await declaring([declarer], [at("app", "test", "User.kt")], more);
    expect(sees(at("app", "test", "User.kt"), "Clock")).toBe("unknown");
  });

  test("a module that asks only for a release in the package's group does not see the sources", async () => {
    const release = 'api "org.shop:everything:1.8"';
    const seen = async (build) =>
      (await declaring([], [user], { [at("lib", "main")]: `package org.shop.time\n${CLOCK}`, "app/build.gradle": build })).sees(
        user,
        "Clock",
        "org.shop.time",
      );
    expect(await seen(release)).toBe("unknown");
    expect(await seen(`${release}\napi project(":lib")`)).toEqual([at("lib", "main")]);
  });

  test("another module's stub of a platform class is unknown", async () => {
    const { sees } = await declaring([], [user], { [at("stubs", "main")]: "package android.os\nclass Clock" });
    expect(sees(user, "Clock", "android.os")).toBe("unknown");
  });

  test("another module's copy of a file adds no overloads", async () => {
    const { sees } = await declaring([at("app", "main"), at("published", "main")], [user]);
    expect(sees(user, "Clock")).toEqual([at("app", "main")]);
  });

  test.each(["generated/ksp/main", "generated-src/main/kotlin"])("sources in build/%s are seen", async (folder) => {
    const { sees } = await declaring([`app/build/${folder}/Clock.kt`], [user, "app/build.gradle"]);
    expect(sees(user, "Clock")).toEqual([`app/build/${folder}/Clock.kt`]);
  });

  test("so are those under src/generated, beside overloads written by hand", async () => {
    const [generated, common] = ["lib/src/generated/commonMain/Made.kt", at("lib", "commonMain")];
    const { sees } = await declaring([generated, common], []);
    expect(sees(common, "Clock")).toEqual([common, generated]);
  });

  test("internal reaches a module's tests, and conflicts stay within a source set", async () => {
    const paths = [user, at("app", "main"), at("app", "test"), at("lib", "main")];
    const { index, source } = await declaring([], paths);
    expect(paths.map((path) => index.inSameModule(source(user), source(path)))).toEqual([true, true, true, false]);
    expect(paths.map((path) => index.compiledTogether(source(user), source(path)))).toEqual([true, true, false, false]);
  });
});

test("an Android flavour sees its own class, and main cannot tell which", async () => {
  const [main, demo] = [at("app", "main", "User.kt"), at("app", "demo", "User.kt")];
  const { sees } = await declaring([at("app", "demo"), at("app", "prod")], [main, demo]);
  expect(sees(demo, "Clock")[0]).toBe(at("app", "demo"));
  expect(sees(main, "Clock")).toBe("unknown");
});

describe("multiplatform", () => {
  const declarers = ["commonMain", "jvmMain", "nativeMain"].map((set) => at("lib", set));

  test.each([
    ["commonMain", ["commonMain"], "common"],
    ["commonTest", ["commonMain"], "common"],
    ["concurrentMain", ["commonMain"], "common"],
    ["jvmTest", ["commonMain", "jvmMain"], "jvm"],
    ["iosArm64Main", ["commonMain", "nativeMain"], "other"],
    ["jsMain", ["commonMain"], "other"],
    ["nonJvmMain", ["commonMain"], "other"],
  ])("%s sees %j, and is for %s", async (set, seen, platform) => {
    const user = at("lib", set, "User.kt");
    const { sees, index, source } = await declaring(declarers, [user]);
    expect(sees(user, "Clock")).toEqual(seen.map((each) => at("lib", each)));
    expect(index.platformOf(source(user))).toBe(platform);
  });

  test("a JVM module sees the JVM side of a library", async () => {
    const { sees } = await declaring(declarers, [at("app", "main", "User.kt")]);
    expect(sees(at("app", "main", "User.kt"), "Clock")).toEqual(declarers.slice(0, 2));
  });

  test("<module>/<platform>/src is a source set", async () => {
    const flat = ["core/common/src/Clock.kt", "core/jvm/src/Clock.kt", "core/js/src/Clock.kt"];
    const { sees } = await declaring(flat, ["core/jvm/test/User.kt", "core/build.gradle"]);
    expect(sees("core/jvm/test/User.kt", "Clock")).toEqual(flat.slice(0, 2));
  });

  test("src/main is not for the JVM under the JavaScript plugin", async () => {
    const { index, source } = await declaring([at("site", "main")], [], { "site/build.gradle.kts": 'plugins { kotlin("js") }' });
    expect(index.platformOf(source(at("site", "main")))).not.toBe("jvm");
  });
});

describe("loose files", () => {
  test("see one another, hide one another and never conflict", async () => {
    const { sees, index, source } = await projectOf({ "A.kt": "class Box\nclass Lid", "B.kt": "class Box", "C.kt": "" });
    expect(sees("C.kt", "Lid")).toEqual(["A.kt"]);
    expect(sees("B.kt", "Box")).toEqual(["B.kt"]);
    expect(sees("C.kt", "Box")).toBe("unknown");
    expect(index.compiledTogether(source("A.kt"), source("B.kt"))).toBe(false);
  });

  test("do not replace a class of the library for their neighbours", async () => {
    const { sees } = await projectOf({ "A.kt": "class Result", "B.kt": "", "C.kt": "package java.util\nclass UUID" });
    expect(sees("A.kt", "Result")).toEqual(["A.kt"]);
    expect(sees("B.kt", "Result")).toBe("unknown");
    expect(sees("B.kt", "UUID", "java.util")).toEqual([]);
  });
});
