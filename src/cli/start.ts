/** The entry point of the command: all that concerns the process itself. */
import { setFlagsFromString } from "node:v8";
import { main } from "./main.ts";

// The process would wait half a second at exit for the optimiser to finish with the grammar.
setFlagsFromString("--liftoff-only");

// A reader that has had enough, such as `head`, is no fault, and the exit status still tells what was found.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  process.stderr.write(`kt-explain: cannot write the report: ${error.message}\n`, () => process.exit(2));
});
process.stderr.on("error", () => {});

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
