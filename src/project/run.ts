/** Runs the analysis over the files that a request names. */
import { resolve } from "node:path";
import { loadGrammars } from "../syntax/grammars.ts";
import { checkAll } from "./check/threads.ts";
import { realPathOf } from "./files/paths.ts";
import { repositoryOf } from "./layout/root.ts";
import { unlocatedReports } from "./log/explain.ts";
import { parseLog } from "./log/parse.ts";
import { outlinesOf } from "./outline-cache.ts";
import type { Workspace } from "./plan/plan.ts";
import { Selection } from "./plan/selection.ts";
import type { RunRequest, RunResult } from "./request.ts";
import { applySettings, type Settings, settingsOf } from "./settings/settings.ts";

export type { RunRequest, RunResult, StandardInput, Target, UnreadableInput } from "./request.ts";
export { InputError } from "./request.ts";

/** Throws `InputError` for a bad configuration, baseline or repository. */
export async function runProject(request: RunRequest): Promise<RunResult> {
  const cwd = realPathOf(resolve(request.cwd ?? "."));
  const warn = request.onWarning ?? ((): void => {});
  const settings = await settingsOf(request, cwd, warn);
  const selection = select(request, settings, cwd);
  const { workspaces, tasks } = selection.toPlan();

  await loadGrammars();
  const scanned = workspaces.map((workspace) => withOutlines(workspace, request));
  const plan = { workspaces: scanned, tasks, classPath: settings.classPath, analysis: request.analysis ?? {} };
  const results = tasks.length > 0 ? await checkAll(plan, request) : [];
  for (const warning of [...new Set(results.flatMap(({ warnings }) => warnings))].sort()) warn(warning);

  const reports = [...results.flatMap(({ report }) => report ?? []), ...unlocatedReports(selection.unlocated)];
  const askedAbout = new Set(tasks.filter(({ isWhole }) => !isWhole).map(({ file }) => file.name));
  return {
    ...applySettings(settings, reports, askedAbout),
    repositoryRoot: repositoryOf(cwd) ?? cwd,
    unreadable: [...selection.unreadable, ...results.flatMap(({ unreadable }) => unreadable ?? [])],
  };
}

function select({ targets, stdin, standalone, staged, log, onWarning }: RunRequest, settings: Settings, cwd: string): Selection {
  const selection = new Selection(cwd, settings.exclusions, standalone ?? false);
  if (staged) selection.addStaged(targets);
  else if (log === undefined) selection.addTargets(targets, stdin);
  else {
    const errors = parseLog(log);
    if (errors.length === 0) onWarning?.("the log holds no error from the Kotlin compiler");
    selection.addLogged(errors, targets);
  }
  return selection;
}

/** The index and the work tree have a cache each, so that a hook and a run by hand do not undo each other's. */
function withOutlines(workspace: Workspace, { cache, staged }: RunRequest): Workspace {
  const { root, files } = workspace;
  if (root === undefined) return workspace;
  return { ...workspace, outlines: outlinesOf(files, cache === false ? undefined : `${staged ? "index" : "tree"} ${root}`) };
}
