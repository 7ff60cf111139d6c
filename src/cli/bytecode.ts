/**
 * Starts a bundle from the bytecode that the build saved, since compiling it would take a good part of a short run. V8 passes
 * over bytecode from another version of itself or from under other flags, and the bundle is then compiled as usual.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

type Bundle = "cli" | "worker";

export function load<Exports>(bundle: Bundle): Exports {
  const saved = join(__dirname, `${bundle}.bytecode`);
  return run(bundle, compile(bundle, existsSync(saved) ? readFileSync(saved) : undefined));
}

export function compile(bundle: Bundle, cachedData?: Uint8Array): Script {
  const filename = pathOf(bundle);
  const source = `(function (module, require, __filename, __dirname) {${readFileSync(filename).toString()}\n})`;
  return new Script(source, { filename, cachedData });
}

export function run<Exports>(bundle: Bundle, script: Script): Exports {
  const module = { exports: {} };
  script.runInThisContext()(module, require, pathOf(bundle), __dirname);
  return module.exports as Exports;
}

function pathOf(bundle: Bundle): string {
  return join(__dirname, `${bundle}.cjs`);
}
