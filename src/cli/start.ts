/** The entry point of the command: all that concerns the process itself. */
import { tuneEngine } from "./engine-flags.ts";
import { main } from "./main.ts";

export { main };

export function start(): void {
  // A reader that has had enough, such as `head`, is no fault, and the exit status still tells what was found.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    process.stderr.write(`kt-explain: cannot write the report: ${error.message}\n`, () => process.exit(2));
  });
  process.stderr.on("error", () => {});

  tuneEngine();
  void main(process.argv.slice(2)).then((status) => {
    process.exitCode = status;
  });
}
