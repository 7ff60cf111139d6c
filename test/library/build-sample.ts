/** Writes sample.jar again, after a change to its sources. */
import { writeFileSync } from "node:fs";
import { compileSample } from "./compile.ts";
import { SAMPLE_JAR } from "./sample.ts";

writeFileSync(SAMPLE_JAR, compileSample());
