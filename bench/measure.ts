/** Times the built command and the real compiler, each as a new process. */
import { type SpawnSyncOptions, type SpawnSyncReturns, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { kotlinHome } from "../scripts/kotlin-compiler.ts";

const COMMAND = fileURLToPath(new URL("../bin/kt-explain.js", import.meta.url));
const PEAK_MEMORY = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The median of the runs, after one that fills the cache in `scratch`. */
export function measureCommand(path: string, runs: number, scratch: string): Measurement {
  const env = { ...process.env, KT_EXPLAIN_CACHE_DIR: join(scratch, "cache") };
  const once = (): Measurement => {
    const args = ["--require", PEAK_MEMORY, COMMAND, "--format", "pretty", path];
    const { seconds, result } = timed(process.execPath, args, { env, stdio: ["ignore", "ignore", "pipe", "pipe"] });
    if (result.status !== 0 && result.status !== 1) throw new Error(`kt-explain failed on ${path}: ${result.stderr}`);
    return { seconds, megabytes: Number(String(result.output[3])) / 1024 };
  };
  once();
  const sorted = Array.from({ length: runs }, once).sort((first, second) => first.seconds - second.seconds);
  return sorted[Math.floor(runs / 2)] ?? once();
}

/** One run, with errors or without: code that lacks its dependencies is still analysed in full. */
export function measureCompiler(path: string, scratch: string): number {
  const isWindows = process.platform === "win32";
  const compiler = join(kotlinHome(), "bin", isWindows ? "kotlinc.bat" : "kotlinc");
  const options: SpawnSyncOptions = { env: { JAVA_OPTS: "-Xmx4g", ...process.env }, shell: isWindows };
  const { seconds, result } = timed(compiler, [path, "-nowarn", "-d", join(scratch, "classes")], options);
  if (result.status !== 0 && !/\.kt:\d+:\d+: error: /.test(String(result.stderr))) {
    throw new Error(`kotlinc did not run (--no-kotlinc leaves it out): ${result.error ?? result.stderr}`);
  }
  return seconds;
}

function timed(
  program: string,
  args: readonly string[],
  options: SpawnSyncOptions,
): { seconds: number; result: SpawnSyncReturns<string | Buffer> } {
  const start = performance.now();
  const result = spawnSync(program, args, { maxBuffer: Number.POSITIVE_INFINITY, ...options });
  return { seconds: (performance.now() - start) / 1000, result };
}
