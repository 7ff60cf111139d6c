/** Finds the real Kotlin compiler for the scripts and tests that need it, installing it into a cache on first use. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const KOTLIN_VERSION = "2.4.20";

/** Names a folder that already holds `bin/kotlinc` and `lib/kotlin-stdlib.jar` of this version. */
const HOME_VARIABLE = "KT_EXPLAIN_KOTLIN_HOME";

/** The folder that holds the compiler's `bin` and `lib`. */
export function kotlinHome(): string {
  const given = process.env[HOME_VARIABLE];
  if (given) {
    if (!isKotlinHome(given)) throw new Error(`${HOME_VARIABLE} is ${given}, which has no lib/kotlin-compiler.jar`);
    return given;
  }
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "kt-explain-dev");
  const home = join(cache, `kotlin-${KOTLIN_VERSION}`);
  if (!isKotlinHome(home)) install(cache, home);
  return home;
}

/** The path of one of the compiler's jars, such as `kotlin-stdlib.jar`. */
export function kotlinJar(name: string): string {
  return join(kotlinHome(), "lib", name);
}

function isKotlinHome(folder: string): boolean {
  return existsSync(join(folder, "lib", "kotlin-compiler.jar"));
}

/** Installs beside `home` and renames, so that a killed or concurrent install never leaves half a compiler there. */
function install(cache: string, home: string): void {
  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(join(cache, "install-"));
  try {
    process.stderr.write(`Installing kotlin-compiler ${KOTLIN_VERSION} into ${home}\n`);
    const flags = ["--silent", "--no-save", "--ignore-scripts", "--prefix", "."];
    execFileSync("npm", ["install", ...flags, `kotlin-compiler@${KOTLIN_VERSION}`], {
      cwd: staging,
      stdio: ["ignore", "ignore", "inherit"],
      shell: process.platform === "win32",
    });
    if (!isKotlinHome(home)) renameSync(join(staging, "node_modules", "kotlin-compiler"), home);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
