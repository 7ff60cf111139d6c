/**
 * What npm runs after `npm install` here, before `npm pack`, and on an install from git: builds `dist` and its typings.
 * It prints only to standard error, since pre-commit takes all that `npm pack` prints for the name of a file.
 */
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** A global install passes these on, and with them the build tools would be installed globally too, or not at all. */
const INHERITED_SETTINGS = /^npm_config_(global|prefix|location|install_links)$/i;

function run(command) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED_SETTINGS.test(name)));
  execSync(command, { cwd: ROOT, env, stdio: ["ignore", process.stderr, process.stderr] });
}

if (!existsSync(new URL("../node_modules/esbuild", import.meta.url))) {
  run("npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund");
}
run("node scripts/build.js");
run("node node_modules/typescript/bin/tsc --project tsconfig.types.json");
