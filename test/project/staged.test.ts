import { chmodSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtCommand, run } from "../support/command.ts";
import { git, scratchFolder, scratchRepository, writeFiles } from "../support/scratch.ts";
import { BAD_DEPOT, check, GARAGE, GOOD_DEPOT } from "./support.ts";

const finding = (file) => `${file}:2:17 error MEMBER_PROJECTED_OUT`;
const staged = (cwd, ...paths) => check(cwd, ["--staged", ...paths]);

function committed(files) {
  const cwd = scratchRepository({ "src/Garage.kt": GARAGE, ...files });
  git(cwd, "commit", "--quiet", "--message", "first");
  return cwd;
}

function stage(cwd, files) {
  writeFiles(cwd, files);
  git(cwd, "add", "--all");
}

test("a first commit is judged by the index, context included, and nothing is touched", () => {
  const cwd = scratchRepository({ "src/Garage.kt": GARAGE, "src/Depot.kt": BAD_DEPOT });
  writeFiles(cwd, { "src/Depot.kt": GOOD_DEPOT });
  rmSync(join(cwd, "src/Garage.kt"));
  const index = readFileSync(join(cwd, ".git/index"));
  expect(staged(cwd)).toMatchObject({ status: 1, findings: [finding("src/Depot.kt")] });
  expect(readFileSync(join(cwd, ".git/index"))).toEqual(index);
  expect(readFileSync(join(cwd, "src/Depot.kt"), "utf8")).toBe(GOOD_DEPOT);
});

test("a fault that is not staged does not count", () => {
  const cwd = committed({});
  stage(cwd, { "src/Depot.kt": GOOD_DEPOT });
  writeFiles(cwd, { "src/Depot.kt": BAD_DEPOT, "src/Untracked.kt": BAD_DEPOT });
  expect(staged(cwd)).toMatchObject({ status: 0, findings: [], report: { summary: { files: 1 } } });
});

test("nothing staged, a deletion and test data are a success", () => {
  const cwd = committed({ "src/Depot.kt": BAD_DEPOT, "src/Old.kt": "" });
  expect(staged(cwd)).toMatchObject({ status: 0, findings: [] });
  git(cwd, "rm", "--quiet", "src/Old.kt");
  stage(cwd, { "src/test/resources/Broken.kt": 'val count: Int = ""' });
  expect(staged(cwd)).toMatchObject({ status: 0, report: { summary: { files: 0 } } });
});

test("a file renamed to an odd name is checked, from any folder", () => {
  const cwd = committed({ "src/Depot.kt": BAD_DEPOT, "docs/README": "" });
  git(cwd, "mv", "src/Depot.kt", "src/-dépôt 'a' [1].kt");
  expect(staged(join(cwd, "docs")).findings).toEqual([finding("../src/-dépôt 'a' [1].kt")]);
  expect(staged(cwd, "docs").findings).toEqual([]);
});

test("a path that is neither in the index nor in the work tree is refused", () => {
  const cwd = scratchRepository({ "src/Garage.kt": GARAGE, "src/Depot.kt": BAD_DEPOT });
  rmSync(join(cwd, "src"), { recursive: true });
  expect(staged(cwd, "src").findings).toEqual([finding("src/Depot.kt")]);
  expect(staged(cwd, "scr")).toMatchObject({ status: 2, stderr: "kt-explain: cannot read scr: no such file or folder\n" });
});

test("a linked worktree has its own index", () => {
  const cwd = committed({});
  const linked = join(scratchFolder(), "linked");
  git(cwd, "worktree", "add", "--quiet", linked);
  stage(linked, { "src/Depot.kt": BAD_DEPOT });
  expect([staged(linked).findings, staged(cwd).findings]).toEqual([[finding("src/Depot.kt")], []]);
});

test("as a git hook it refuses a bad `commit --all`, and lets a good one pass", () => {
  const cwd = committed({ "src/Depot.kt": "" });
  writeFiles(cwd, { ".git/hooks/pre-commit": `#!/bin/sh\nexec "${process.execPath}" "${builtCommand()}" --staged\n` });
  chmodSync(join(cwd, ".git/hooks/pre-commit"), 0o755);
  const commit = (source) => {
    writeFiles(cwd, { "src/Depot.kt": source });
    return run("git", ["-c", "core.hooksPath=.git/hooks", "commit", "--all", "--message", "second"], { cwd });
  };
  expect(commit(BAD_DEPOT)).toMatchObject({ status: 1, stderr: expect.stringContaining("MEMBER_PROJECTED_OUT") });
  expect(commit(GOOD_DEPOT).status).toBe(0);
});

test("outside a repository it says so", () => {
  expect(staged(scratchFolder())).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot read git's index") });
});
