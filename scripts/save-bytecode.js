/** Runs the built command in the usual ways, and writes the bytecode that it has by then to the file named. */
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const SAMPLE = fileURLToPath(new URL("warm-up.kt", import.meta.url));
const RUNS = [[SAMPLE], ["--standalone", "--calls", "--format=json", SAMPLE], ["--standalone", `${SAMPLE}:48`]];

const { bytecodeAfter } = createRequire(import.meta.url)("../dist/launch.cjs");
writeFileSync(process.argv[2], await bytecodeAfter(RUNS.map((args) => ["--no-cache", "--no-config", ...args])));
