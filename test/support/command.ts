/** Runs the built command as a user does. */
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "./paths.ts";
import { cleanEnvironment, scratchFolder } from "./scratch.ts";

export interface RunOptions {
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
}

export interface Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

let isBuilt = false;

/** The path of the command, which is built from the present source on first use. */
export function builtCommand(): string {
  if (!isBuilt) execFileSync(process.execPath, [join(ROOT, "scripts", "build.js")], { stdio: "pipe" });
  isBuilt = true;
  return join(ROOT, "bin", "kt-explain.js");
}

export function ktExplain(args: readonly string[], options: RunOptions = {}): Run {
  return run(process.execPath, [builtCommand(), ...args], options);
}

/** Any program, in a clean environment with an empty cache. */
export function run(program: string, args: readonly string[], { cwd = ROOT, input = "", env }: RunOptions = {}): Run {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    input,
    env: { ...cleanEnvironment(), XDG_CACHE_HOME: scratchFolder(), ...env },
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (stdout === null) throw new Error(`${program} could not be started. Is it installed?`);
  return { status, stdout, stderr };
}
