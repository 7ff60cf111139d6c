/** Starts the real compiler. */
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { kotlinHome, kotlinJar } from "../../../scripts/kotlin-compiler.ts";

export const COMPILER_CLASS = "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler";
/** A run is too short to gain from the optimising compiler or a parallel collector, which would double its work. */
export const JVM_FLAGS = ["-Xmx3g", "-Xss16m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"];

export interface Launch {
  readonly cwd?: string;
  readonly variables?: Readonly<Record<string, string>>;
}

/** Its diagnostics are in `stderr`, as a user of `kotlinc` sees them. */
export function runKotlinc(args: readonly string[], { cwd, variables }: Launch = {}): SpawnSyncReturns<string> {
  const compiler = [...JVM_FLAGS, "-cp", kotlinJar("kotlin-compiler.jar"), COMPILER_CLASS, "-kotlin-home", kotlinHome()];
  const run = spawnSync("java", [...compiler, ...args], { cwd, env: { ...process.env, ...variables }, encoding: "utf8" });
  if (run.error) throw run.error;
  return run;
}

/** For what must compile. */
export function kotlinc(args: readonly string[], launch: Launch = {}): void {
  const { status, stderr } = runKotlinc(["-no-reflect", "-nowarn", ...args], launch);
  if (status !== 0) throw new Error(`kotlinc failed:\n${stderr}`);
}
