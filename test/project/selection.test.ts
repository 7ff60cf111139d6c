import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder, scratchRepository } from "../support/scratch.ts";
import { checkedIn, GRADLE, planOf } from "./support.ts";

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const indexedIn = (cwd, path) => planOf(cwd, [path]).workspaces[0].files.map(({ name }) => name);

describe("the root", () => {
  const file = "top/inner/app/src/main/kotlin/A.kt";

  test.each([
    ["the nearest settings file", ["top/settings.gradle", "top/inner/settings.gradle.kts", "top/pom.xml"], "top/inner"],
    ["the outermost pom.xml", ["top/pom.xml", "top/inner/app/pom.xml", "top/inner/.git/HEAD"], "top"],
    ["the git root", ["top/.git/HEAD", "top/inner/app/build.gradle"], "top"],
    ["a lone build file", ["top/inner/build.gradle"], "top/inner"],
    ["the owner of src", [], "top/inner/app"],
  ])("is %s", (_, markers, root) => {
    const cwd = scratchFolder(empty(file, ...markers));
    expect(planOf(cwd, [file]).workspaces.map((each) => each.root)).toEqual([join(cwd, root)]);
  });

  test("is a loose file's own folder", () => {
    expect(indexedIn(scratchFolder(empty("a/A.kt", "a/B.java", "b/C.kt")), "a/A.kt")).toEqual(["a/A.kt", "a/B.java"]);
  });

  test("is not looked for with --standalone, and no path sees another", () => {
    const cwd = scratchFolder({ ...GRADLE, ...empty("A.kt", "B.kt", "c/C.kt", "c/D.java") });
    const { workspaces } = planOf(cwd, ["A.kt", "c"], true);
    expect(workspaces.map(({ files }) => files.map(({ name }) => name))).toEqual([["A.kt"], ["c/C.kt", "c/D.java"]]);
  });
});

describe("a folder", () => {
  test("honours .gitignore files above and below it", () => {
    const cwd = scratchRepository({
      ".gitignore": "*.gen.kt\nscratch/\n",
      "app/.gitignore": "\ufeff/Local.kt\r\n!Kept.gen.kt\r\n",
      "app/settings.gradle": "",
      ...empty("app/A.kt", "app/Local.kt", "app/sub/Local.kt", "app/B.gen.kt", "app/Kept.gen.kt", "app/scratch/C.kt"),
    });
    expect(checkedIn(cwd, "app")).toEqual(["app/A.kt", "app/Kept.gen.kt", "app/sub/Local.kt"]);
  });

  test("skips build output, and indexes generated sources without checking them", () => {
    const generated = ["app/build/generated/ksp/G.kt", "lib/target/generated-sources/H.java"];
    const written = ["app/src/main/kotlin/build/A.kt", "lib/src/main/kotlin/B.kt"];
    const cwd = scratchFolder({
      ".gitignore": "build/generated\n/app/build\ntarget\n",
      ...empty("settings.gradle", ...generated, ...written, "app/build/tmp/Stub.kt", "app/out/C.kt", ".gradle/D.kt"),
    });
    expect(checkedIn(cwd)).toEqual(written);
    expect(indexedIn(cwd, ".")).toEqual([...generated, ...written].sort());
  });

  test("skips resources and test data, unless they are what is asked for", () => {
    const cwd = scratchFolder(
      empty("settings.gradle", "src/test/resources/Broken.kt", "testData/Bad.kt", "src/test/kotlin/T.kt"),
    );
    expect(checkedIn(cwd)).toEqual(["src/test/kotlin/T.kt"]);
    expect(checkedIn(cwd, "src/test/resources", "testData/Bad.kt")).toEqual(["src/test/resources/Broken.kt", "testData/Bad.kt"]);
  });

  test("is checked when named, though ignored or hidden", () => {
    const cwd = scratchRepository({ ".gitignore": "scratch\n", ...empty("A.kt", "scratch/B.kt", ".hidden/C.kts") });
    expect(checkedIn(cwd, "scratch", ".hidden")).toEqual([".hidden/C.kts", "scratch/B.kt"]);
  });

  test("gives each file once, through links and their loops", () => {
    const cwd = scratchFolder(empty("app/settings.gradle", "app/src/A.kt", "shared/B.kt"));
    symlinkSync("..", join(cwd, "app/src/up"));
    symlinkSync("A.kt", join(cwd, "app/src/Alias.kt"));
    symlinkSync("../../shared", join(cwd, "app/src/shared"));
    symlinkSync("../app", join(cwd, "shared/back"));
    expect(checkedIn(cwd, "app", "app/src/A.kt")).toEqual(["app/src/A.kt", "app/src/shared/B.kt"]);
    expect(checkedIn(cwd, "shared/back/src/A.kt")).toEqual(["shared/back/src/A.kt"]);
  });
});

test("a path that cannot be checked is named, and the others go on", () => {
  const cwd = scratchFolder(empty("A.kt", "B.java"));
  symlinkSync("Loop.kt", join(cwd, "Loop.kt"));
  const { tasks, unreadable } = planOf(cwd, ["Gone.kt", "B.java", "Loop.kt", "A.kt"]);
  expect(tasks.map(({ file }) => file.name)).toEqual(["A.kt"]);
  expect(unreadable).toEqual([
    { path: "Gone.kt", reason: "no such file or folder" },
    { path: "B.java", reason: "it is not a Kotlin file (.kt or .kts)" },
    { path: "Loop.kt", reason: "its symbolic links form a loop" },
  ]);
});
