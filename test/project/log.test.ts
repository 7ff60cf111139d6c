import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { localPathFinder } from "../../src/project/log/locate.ts";
import { parseLog } from "../../src/project/log/parse.ts";
import { scratchFolder } from "../support/scratch.ts";

describe("an error is found in", () => {
  test.each([
    ["kotlinc", "src/A.kt:3:5: error: No luck.", "src/A.kt"],
    ["Gradle", "e: file:///ci/my%20app/A.kt:3:5 No luck.", "/ci/my app/A.kt"],
    ["Gradle, on Windows", "e: file:///C:/ci/A.kt:3:5 No luck.\r\n", "C:/ci/A.kt"],
    ["Gradle, for a script", "e: file:///ci/build.gradle.kts:3:5: No luck.", "/ci/build.gradle.kts"],
    ["old Gradle", "e: C:\\ci\\my app\\A.kt: (3, 5): No luck.", "C:/ci/my app/A.kt"],
    ["Maven", "[ERROR] /ci/A.kt: (3, 5) No luck.", "/ci/A.kt"],
    ["Maven's summary", "[ERROR] /ci/A.kt:[3,5] No luck.", "/ci/A.kt"],
    ["Maven with the daemon", "[ERROR] e: file:///ci/A.kt:3:5 No luck.", "/ci/A.kt"],
    ["colour", "[\x1b[1;31mERROR\x1b[m] /ci/A.kt: (3, 5) No luck.", "/ci/A.kt"],
    ["GitHub's raw log", "2026-03-01T10:00:00.1234567Z ##[error]src/A.kt:3:5: error: No luck.", "src/A.kt"],
    ["gh run view --log", "build\tRun tests\t2026-03-01T10:00:00.1Z e: file:///ci/A.kt:3:5 No luck.", "/ci/A.kt"],
    ["Jenkins", "[2026-03-01T10:00:00.123Z] src/A.kt:3:5: error: No luck.", "src/A.kt"],
    ["Docker", "#12 41.37 e: /ci/A.kt: (3, 5): No luck.", "/ci/A.kt"],
    ["Gradle's debug log", "10:00:00.123 [ERROR] [org.gradle.api.Task] e: file:///ci/A.kt:3:5 No luck.", "/ci/A.kt"],
    ["a log that PowerShell saved", Buffer.from("\ufeffe: file:///ci/A.kt:3:5 No luck.\r\n", "utf16le"), "/ci/A.kt"],
  ])("%s", (_, log, path) => {
    expect(parseLog(log)).toEqual([{ path, line: 3, column: 5, code: undefined, message: "No luck." }]);
  });
});

test("warnings, stack traces and other languages are passed over", () => {
  const log = [
    "w: file:///ci/A.kt:3:5 Unused.",
    "[WARNING] /ci/A.kt: (3, 5) Unused.",
    "[ERROR] w: file:///ci/A.kt:3:5 Unused.",
    "A.kt:3:5: warning: unused, error: none",
    "\tat shop.AKt.main(A.kt:3)",
    "[ERROR] /ci/B.java:[3,5] cannot find symbol",
  ];
  expect(parseLog(log.join("\n"))).toEqual([]);
});

test("an error that the build repeats is one error, and keeps its name", () => {
  const errors = parseLog("[ERROR] /ci/A.kt: (3, 5) [NONE_APPLICABLE] No.\n[ERROR] /ci/A.kt:[3,5] [NONE_APPLICABLE] No.\n");
  expect(errors).toEqual([{ path: "/ci/A.kt", line: 3, column: 5, code: "NONE_APPLICABLE", message: "No." }]);
});

test("a list of candidates belongs to its message, and the quoted source does not", () => {
  const log = "A.kt:3:5: error: none fits:\nfun f(a: Int): Unit\nfun f(a: Long): Unit\n    f()\n    ^\nA.kt:4:1: error: next\n";
  expect(parseLog(log).map(({ message }) => message)).toEqual(["none fits: fun f(a: Int): Unit fun f(a: Long): Unit", "next"]);
});

test("a path from another machine means the file that shares the most of its end", () => {
  const cwd = scratchFolder();
  const files = ["app/src/A.kt", "lib/src/A.kt", "lib/src/My B.kt"].map((path) => join(cwd, path));
  const find = localPathFinder(cwd, () => files);
  expect(find("D:/a/shop/lib/src/A.kt")).toBe(files[1]);
  expect(find("step 3 | app/src/A.kt")).toBe(files[0]);
  expect(find("step 3 | My B.kt")).toBe(files[2]);
  expect(find("/ci/other/src/A.kt")).toBeUndefined();
  expect(find("/ci/C.kt")).toBeUndefined();
});
