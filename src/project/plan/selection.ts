/** Decides which files a request reports on, and which others each of them may see. */
import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { remember } from "../../symbols/memo.ts";
import { readGitIndex } from "../files/git.ts";
import type { IgnoreRules } from "../files/ignore-rules.ts";
import { comparePaths, isKotlinPath, isWithin, realPathOf, reasonOf, relativePath, statOf } from "../files/paths.ts";
import { localPathFinder } from "../log/locate.ts";
import type { LoggedError } from "../log/parse.ts";
import type { StandardInput, Target, UnreadableInput } from "../request.ts";
import { Inventories } from "./inventories.ts";
import type { Inventory } from "./inventory.ts";
import type { Plan, Task, Wanted, Workspace } from "./plan.ts";

const NOTHING: Wanted = { isWhole: false, isNamed: false, questions: [], logged: [] };

export class Selection {
  readonly unreadable: UnreadableInput[] = [];
  /** Logged errors in files that are not on this machine. */
  readonly unlocated: LoggedError[] = [];
  private readonly inventories: Inventories;
  /** By real path. */
  private readonly chosen = new Map<string, { readonly inventory: Inventory; readonly wanted: Wanted }>();

  constructor(
    private readonly cwd: string,
    private readonly exclusions: IgnoreRules,
    isStandalone: boolean,
  ) {
    this.inventories = new Inventories(cwd, isStandalone);
  }

  addTargets(targets: readonly Target[], stdin: StandardInput | undefined): void {
    const isStdin = ({ path }: Target): boolean => !!stdin && resolve(this.cwd, path) === resolve(this.cwd, stdin.name);
    const onDisk = targets.filter((target) => !isStdin(target));
    for (const target of onDisk.length > 0 || stdin ? onDisk : [{ path: "." }]) this.addTarget(target);
    if (!stdin) return;
    const path = resolve(this.cwd, stdin.name);
    const inventory = this.inventories.ofFile(path);
    const realPath = inventory.addNamed(path, { content: stdin.content, isUnsaved: !existsSync(path) });
    const asked = targets.filter(isStdin);
    for (const target of asked.length > 0 ? asked : [{ path }]) this.chooseNamed(inventory, realPath, target);
  }

  addStaged(targets: readonly Target[]): void {
    const index = readGitIndex(this.cwd);
    this.noteMissing(targets.filter((target) => !index.entries.some(({ path }) => this.isUnder([target], path))));
    for (const { path } of index.entries) {
      if (!index.changed.has(path) || !isKotlinPath(path) || !this.isUnder(targets, path)) continue;
      const inventory = this.inventories.ofStaged(path, index);
      if (inventory.isWrittenByHandIn(dirname(path))) this.choose(inventory, path, { isWhole: true });
    }
  }

  addLogged(errors: readonly LoggedError[], targets: readonly Target[]): void {
    this.noteMissing(targets);
    const folders = targets.map(({ path }) => resolve(this.cwd, path)).filter((path) => statOf(path)?.isDirectory());
    const findLocal = localPathFinder(this.cwd, () =>
      [this.cwd, ...folders].flatMap((folder) =>
        this.inventories
          .ofFolder(folder)
          .toWorkspace()
          .files.map(({ path }) => path),
      ),
    );
    for (const error of errors) {
      const path = findLocal(error.path);
      if (path === undefined) this.unlocated.push(error);
      else if (this.isUnder(targets, path)) {
        const inventory = this.inventories.ofFile(path);
        this.choose(inventory, inventory.addNamed(path), { logged: [error] });
      }
    }
  }

  toPlan(): Pick<Plan, "workspaces" | "tasks"> {
    const workspaces: Workspace[] = [];
    const numbers = new Map<Inventory, number>();
    const tasks = [...this.chosen].flatMap(([realPath, { inventory, wanted }]): Task[] => {
      const file = inventory.fileAt(realPath);
      if (!file || (wanted.questions.length === 0 && this.exclusions.ignores(file.path, false))) return [];
      return [{ ...wanted, file, workspace: remember(numbers, inventory, () => workspaces.push(inventory.toWorkspace()) - 1) }];
    });
    tasks.sort((first, second) => first.workspace - second.workspace || comparePaths(first.file.path, second.file.path));
    return { workspaces, tasks };
  }

  private addTarget(target: Target): void {
    const path = resolve(this.cwd, target.path);
    const reason = objectionTo(path, target);
    if (reason) this.unreadable.push({ path: target.path, reason });
    else if (statOf(path)?.isDirectory()) this.addFolder(path);
    else {
      const inventory = this.chosen.get(realPathOf(path))?.inventory ?? this.inventories.ofFile(path);
      this.chooseNamed(inventory, inventory.addNamed(path), target);
    }
  }

  private addFolder(folder: string): void {
    const inventory = this.inventories.ofFolder(folder);
    for (const realPath of inventory.kotlinFilesIn(folder)) this.choose(inventory, realPath, { isWhole: true });
    for (const { path, reason } of this.inventories.unreadable) {
      const name = relativePath(this.cwd, path) || ".";
      const isNews = !this.unreadable.some((known) => known.path === name);
      if (isNews && isWithin(folder, path) && !this.exclusions.ignores(path, true)) this.unreadable.push({ path: name, reason });
    }
  }

  private chooseNamed(inventory: Inventory, realPath: string, { line, column }: Target): void {
    this.choose(inventory, realPath, line === undefined ? { isNamed: true, isWhole: true } : { questions: [{ line, column }] });
  }

  /** A file that is chosen twice is checked once, for all that was wanted of it. */
  private choose(inventory: Inventory, realPath: string, more: Partial<Wanted>): void {
    const { wanted = NOTHING } = this.chosen.get(realPath) ?? {};
    const questions = [...wanted.questions, ...(more.questions ?? [])];
    const logged = [...wanted.logged, ...(more.logged ?? [])];
    this.chosen.set(realPath, { inventory, wanted: { ...wanted, ...more, questions, logged } });
  }

  /** A misspelt path would narrow the run to nothing, and pass. */
  private noteMissing(targets: readonly Target[]): void {
    for (const { path } of targets) {
      if (!existsSync(resolve(this.cwd, path))) this.unreadable.push({ path, reason: "no such file or folder" });
    }
  }

  private isUnder(targets: readonly Target[], path: string): boolean {
    return targets.length === 0 || targets.some((target) => isWithin(resolve(this.cwd, target.path), path));
  }
}

function objectionTo(path: string, { line }: Target): string | undefined {
  try {
    if (statSync(path).isDirectory()) return line === undefined ? undefined : "it is a folder, and has no lines";
    return isKotlinPath(path) ? undefined : "it is not a Kotlin file (.kt or .kts)";
  } catch (error) {
    return reasonOf(error);
  }
}
