/** What `bin` starts, and what the build asks for the bytecode to save. */
import { setFlagsFromString } from "node:v8";
import { compile, load, run } from "./bytecode.ts";
import { tuneEngine } from "./engine-flags.ts";
import type * as Command from "./start.ts";

export function launch(): void {
  load<typeof Command>("cli").start();
}

/** All that the given runs reach, under the flags that a process starts with. */
export async function commandBytecode(runs: readonly (readonly string[])[]): Promise<Uint8Array> {
  const script = compile("cli");
  const { main } = run<typeof Command>("cli", script);
  for (const args of runs) await main(args);
  return script.createCachedData();
}

/** Every function, since a large run reaches most of them, under the flags that the command has set by then. */
export function workerBytecode(): Uint8Array {
  setFlagsFromString("--no-lazy");
  const script = compile("worker");
  setFlagsFromString("--lazy");
  tuneEngine();
  return script.createCachedData();
}
