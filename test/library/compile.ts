/** Runs the real compilers, for what needs Java. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { zipSync } from "fflate";
import { kotlinJar } from "../../scripts/kotlin-compiler.ts";
import { kotlinc } from "../support/kotlinc/launch.ts";
import { JAVA_FILES } from "./java-sources.ts";

/** The same files always give the same bytes. */
export function jarOf(folder: string): Uint8Array {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  const entries = paths.sort().map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path))]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0) });
}

export function compileSample(): Uint8Array {
  const output = mkdtempSync(join(tmpdir(), "kt-explain-sample-"));
  try {
    const sources = JAVA_FILES.map(({ path }) => path);
    execFileSync("javac", ["-g:none", "-cp", kotlinJar("annotations-13.0.jar"), "-d", output, ...sources], {
      encoding: "utf8",
      stdio: "pipe",
    });
    kotlinc([join(import.meta.dirname, "kotlin"), "-module-name", "depot", "-d", output]);
    return jarOf(output);
  } finally {
    rmSync(output, { recursive: true, force: true });
  }
}
