/** The GitHub action: turns its inputs, which arrive as JSON, into arguments that no shell reads. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../bin/kt-explain.js", import.meta.url));
const FLAGS = ["fail-on", "exclude", "classpath", "config", "baseline", "log"];

const inputs = JSON.parse(process.env.INPUTS ?? "{}");

function linesOf(input) {
  return (inputs[input] ?? "")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
}

const args = [
  ...FLAGS.flatMap((flag) => linesOf(flag).map((value) => `--${flag}=${value}`)),
  ...linesOf("sarif").map((file) => `--format=sarif=${file}`),
  "--",
  ...linesOf("paths"),
];
process.exitCode = spawnSync(process.execPath, [COMMAND, ...args], { stdio: ["ignore", "inherit", "inherit"] }).status ?? 2;
