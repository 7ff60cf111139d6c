/** From the command line and standard input to what the run is asked to do. */
import { existsSync, readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { reasonOf } from "../project/files/paths.ts";
import { InputError, type RunRequest, type Target } from "../project/request.ts";
import type { Options } from "./options.ts";

const STANDARD_INPUT = "-";
const DEFAULT_STDIN_FILENAME = "stdin.kt";

/** The last colon is allowed so that a place can be pasted from a compiler's message. */
const PLACE = /^(?<path>.+?):(?<line>\d+)(?::(?<column>\d+))?:?$/s;

export async function requestOf(options: Options): Promise<RunRequest> {
  const { paths, log, stdinFilename, calls = false, signatures = false, trace = false } = options;
  const readsSource = stdinFilename !== undefined || paths.includes(STANDARD_INPUT);
  if (readsSource && (options.staged || log !== undefined)) {
    throw new InputError(`source from standard input cannot be used with ${options.staged ? "--staged" : "--log"}`);
  }
  return {
    targets: paths.filter((path) => path !== STANDARD_INPUT).map(parseTarget),
    stdin: readsSource ? { name: stdinFilename ?? DEFAULT_STDIN_FILENAME, content: await contentOf(STANDARD_INPUT) } : undefined,
    log: log === undefined ? undefined : await contentOf(log),
    standalone: options.standalone,
    staged: options.staged,
    classPath: options.classpath,
    exclude: options.exclude,
    config: options.config,
    baseline: options.baseline,
    writeBaseline: options.writeBaseline,
    cache: options.cache,
    jobs: options.jobs,
    analysis: { calls, signatures, trace },
  };
}

/** `File.kt`, `File.kt:12` or `File.kt:12:9`. A file whose name looks like a place is that file. */
export function parseTarget(argument: string): Target {
  if (argument === "") throw new InputError("a path is empty");
  const { path, line, column } = PLACE.exec(argument)?.groups ?? {};
  if (path === undefined || existsSync(argument)) return { path: argument };
  const target = { path, line: Number(line), column: column === undefined ? undefined : Number(column) };
  if (target.line === 0 || target.column === 0) throw new InputError(`${argument}: lines and columns count from 1`);
  return target;
}

async function contentOf(path: string): Promise<Uint8Array> {
  try {
    return path === STANDARD_INPUT ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${path === STANDARD_INPUT ? "standard input" : path}: ${reasonOf(error)}`);
  }
}
