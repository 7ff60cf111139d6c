/** Writes to the two files named: the bytecode of the command once it has run in the usual ways, and that of its threads. */
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const SAMPLE = fileURLToPath(new URL("warm-up.kt", import.meta.url));
const RUNS = [[SAMPLE], ["--standalone", "--calls", "--format=json", SAMPLE], ["--standalone", `${SAMPLE}:48`]];

const { commandBytecode, workerBytecode } = createRequire(import.meta.url)("../dist/launch.cjs");
writeFileSync(process.argv[2], await commandBytecode(RUNS.map((args) => ["--no-cache", "--no-config", ...args])));
writeFileSync(process.argv[3], workerBytecode());
