/** Runs the analysis over the files that a request names. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Analyser } from "../analysis/analyser.ts";
import { bundledLibrary } from "../library/bundled.ts";
import { toFileReport } from "../report/data.ts";
import { loadGrammars } from "../syntax/grammars.ts";
import { SourceFile } from "../syntax/source.ts";
import { memoryIndex } from "./memory-index.ts";
import type { RunRequest, RunResult } from "./request.ts";

export type { RunRequest, RunResult, StandardInput, Target, UnreadableInput } from "./request.ts";
export { InputError } from "./request.ts";

/** Throws `InputError` for a bad configuration, baseline or repository. */
export async function runProject(request: RunRequest): Promise<RunResult> {
  const cwd = resolve(request.cwd ?? ".");
  await loadGrammars();
  const files = request.targets.map(({ path }) => new SourceFile(path, readFileSync(resolve(cwd, path), "utf8")));
  const analyser = new Analyser(memoryIndex(files), bundledLibrary());
  const reports = files.map((file) => toFileReport(analyser.analyse(file, request.analysis ?? {})));
  return { reports, repositoryRoot: cwd, unreadable: [], baselined: 0 };
}
