/**
 * Starts the command's bundle from the bytecode that the build saved, since compiling it would take a good part of a short
 * run. V8 passes over bytecode from another version of itself, and the bundle is then compiled as usual.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Command from "./start.ts";

const BUNDLE = join(__dirname, "cli.cjs");
const BYTECODE = join(__dirname, "cli.bytecode");

export function launch(): void {
  commandOf(compile(existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined)).start();
}

/** The bytecode of all that the given runs reach. It holds only under the flags of V8 that a process starts with. */
export async function bytecodeAfter(runs: readonly (readonly string[])[]): Promise<Uint8Array> {
  const script = compile(undefined);
  const { main } = commandOf(script);
  for (const args of runs) await main(args);
  return script.createCachedData();
}

function compile(cachedData: Uint8Array | undefined): Script {
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(BUNDLE).toString()}\n})`;
  return new Script(source, { filename: BUNDLE, cachedData });
}

function commandOf(script: Script): typeof Command {
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, BUNDLE, __dirname);
  return bundle.exports as typeof Command;
}
