/** The entry point of the command: all that concerns the process itself. */
import { setFlagsFromString } from "node:v8";
import { main } from "./main.ts";

export { main };

/** How much WebAssembly runs before V8 optimises it. A process waits at its exit for the optimiser, so a short run must not call it. */
const WASM_TIERING_BUDGET = 1_000_000_000;

export function start(): void {
  // A reader that has had enough, such as `head`, is no fault, and the exit status still tells what was found.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    process.stderr.write(`kt-explain: cannot write the report: ${error.message}\n`, () => process.exit(2));
  });
  process.stderr.on("error", () => {});

  // Last, since Node's own modules load more slowly once a flag has changed.
  setFlagsFromString(`--wasm-tiering-budget=${WASM_TIERING_BUDGET}`);

  void main(process.argv.slice(2)).then((status) => {
    process.exitCode = status;
  });
}
