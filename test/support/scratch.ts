/** Folders and git repositories that last for one test. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** What the surroundings of a test run may have set, and a test must not depend on. */
const AMBIENT = /^(GITHUB_|GIT_|KT_EXPLAIN_DEBUG$|FORCE_COLOR$|NO_COLOR$|COLUMNS$|TERM$|npm_(lifecycle|package)_)/;

export function scratchFolder(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "kt-explain-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A new repository in which the files are staged. */
export function scratchRepository(files: Files = {}): string {
  const folder = scratchFolder(files);
  git(folder, "init", "--quiet");
  git(folder, "config", "user.name", "test");
  git(folder, "config", "user.email", "test@example.invalid");
  git(folder, "config", "commit.gpgsign", "false");
  git(folder, "add", "--all");
  return folder;
}

export function git(cwd: string, ...args: string[]): string {
  return execFileSync("git", args, { cwd, env: cleanEnvironment(), encoding: "utf8", stdio: "pipe" });
}

export function cleanEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !AMBIENT.test(name)));
}
