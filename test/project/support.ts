/** Looks at what a run would check, and at what each file sees, without analysing anything. */
import { bundledLibrary } from "../../src/library/bundled.ts";
import { IgnoreRules } from "../../src/project/files/ignore-rules.ts";
import { outlinesOf } from "../../src/project/outline-cache.ts";
import { Selection } from "../../src/project/plan/selection.ts";
import { ProjectIndex } from "../../src/project/project-index.ts";
import { loadGrammars } from "../../src/syntax/grammars.ts";
import { ktExplain, type RunOptions } from "../support/command.ts";
import { type Files, scratchFolder } from "../support/scratch.ts";

export const GRADLE = { "settings.gradle": "" };

export const GARAGE = "open class Vehicle\nclass Van : Vehicle()\nclass Garage<T> { fun park(vehicle: T) {} }\n";
/** With `GARAGE` in sight, kotlinc reports MEMBER_PROJECTED_OUT at 2:17. */
export const BAD_DEPOT = "fun deliver(garage: Garage<out Vehicle>) {\n    garage.park(Van())\n}\n";
export const GOOD_DEPOT = BAD_DEPOT.replace("out ", "");

export function planOf(cwd: string, paths: readonly string[] = [], isStandalone = false) {
  const selection = new Selection(cwd, IgnoreRules.NONE, isStandalone);
  selection.addTargets(
    paths.map((path) => ({ path })),
    undefined,
  );
  return { ...selection.toPlan(), unreadable: selection.unreadable };
}

export function checkedIn(cwd: string, ...paths: string[]): string[] {
  return planOf(cwd, paths).tasks.map(({ file }) => file.name);
}

export async function projectOf(files: Files) {
  await loadGrammars();
  const [workspace] = planOf(scratchFolder(files)).workspaces;
  const outlines = outlinesOf(workspace.files, undefined);
  const index = new ProjectIndex(workspace.root, { ...workspace, outlines }, bundledLibrary());
  const source = (name: string) => index.sourceOf(workspace.files.find((file) => file.name === name));
  const sees = (from: string, name: string, packageName = "") => {
    const { files, isAmbiguous } = index.declarersOf(packageName, name, source(from));
    return isAmbiguous ? "unknown" : files.map(({ path }) => path);
  };
  return { index, source, sees };
}

/** Runs the command, and gives each finding as `file:line:column severity CODE`. */
export function check(cwd: string, args: readonly string[] = [], options: RunOptions = {}) {
  const run = ktExplain(["--format", "json", ...args], { cwd, ...options });
  const report = run.stdout ? JSON.parse(run.stdout) : undefined;
  const findings = report?.diagnostics.map((each) => `${each.file}:${each.line}:${each.column} ${each.severity} ${each.code}`);
  return { ...run, report, findings };
}
