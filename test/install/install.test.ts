import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { run } from "../support/command.ts";
import { codeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { git, scratchFolder, scratchRepository } from "../support/scratch.ts";

const NPM = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };

/** A repository of the project as it stands, with nothing installed or built. */
function cleanCheckout() {
  const folder = scratchRepository();
  const files = git(ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file !== "" && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  git(folder, "add", "--all");
  git(folder, "commit", "--quiet", "--message", "Release");
  return folder;
}

function succeed(program, args, cwd) {
  const { status, stdout, stderr } = run(program, args, { cwd, env: NPM });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** With nothing on the path, so neither Java nor git. */
function expectToExplain(command) {
  const cwd = scratchFolder({ "A.kt": BAD, "Shelf.java": "class Shelf {}", "B.kt": "val shelf = Shelf()\n" });
  const { status, stdout, stderr } = run(process.execPath, [command], { cwd, env: { PATH: "" } });
  expect(stdout, stderr).toMatch(/^error\[ARGUMENT_TYPE_MISMATCH\]/);
  expect(stderr).toBe("2 files: 1 error; all 2 calls checked.\n");
  expect(status).toBe(1);
}

test("a tarball installs the command and the typed library, with no dependency", () => {
  const checkout = cleanCheckout();
  const user = scratchFolder({ "package.json": '{ "type": "module" }', "example.ts": codeBlocks("json.md", "js")[0] });
  succeed("npm", ["install", join(checkout, succeed("npm", ["pack"], checkout).trim())], user);
  rmSync(checkout, { recursive: true });
  expect(readdirSync(join(user, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["kt-explain"]);
  expectToExplain(join(user, "node_modules", ".bin", "kt-explain"));
  succeed(
    process.execPath,
    [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "example.ts"],
    user,
  );
  expect(succeed(process.execPath, ["example.js"], user)).toBe(codeBlocks("json.md", "text")[0]);
});

test("a git URL installs the command globally", () => {
  const prefix = scratchFolder();
  succeed("npm", ["install", "--global", "--install-links", "--prefix", prefix, `git+${pathToFileURL(cleanCheckout())}`], prefix);
  expectToExplain(join(prefix, "bin", "kt-explain"));
});

test("with pre-commit, a bad commit is refused with the explanation, and a good one passes", () => {
  const checkout = cleanCheckout();
  const config = codeBlocks("hook.md", "yaml")[0]
    .replace(/repo: .*/, `repo: ${checkout}`)
    .replace(/rev: .*/, `rev: "${git(checkout, "rev-parse", "HEAD").trim()}"`);
  const cwd = scratchRepository({ ".pre-commit-config.yaml": config, "src/A.kt": BAD });
  const options = { cwd, env: { ...NPM, PRE_COMMIT_HOME: scratchFolder() } };
  const commit = () => run("git", ["commit", "--message", "Add A"], options);
  expect(run("pre-commit", ["install"], options).status).toBe(0);

  // The repair is not staged, so it does not count.
  git(cwd, "commit", "--quiet", "--no-verify", "--message", "Add the hook", ".pre-commit-config.yaml");
  writeFileSync(join(cwd, "src/A.kt"), GOOD);
  const refused = commit();
  expect(refused.stderr).toMatch(/error\[ARGUMENT_TYPE_MISMATCH\].*src\/A\.kt:3:20/s);
  expect(refused.status).toBe(1);

  git(cwd, "add", "--all");
  expect(commit()).toMatchObject({ status: 0, stderr: expect.stringMatching(/kt-explain\.+Passed/) });
});
