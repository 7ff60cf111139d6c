/** Lists the source files and build files under a folder, leaving out what git ignores and what builds write. */
import { type Dirent, existsSync, readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { UnreadableInput } from "../request.ts";
import { IgnoreRules } from "./ignore-rules.ts";
import { comparePaths, isSourcePath, isWithin, realPathOf, reasonOf, statOf, upwardsFrom } from "./paths.ts";

export const SETTINGS_FILES = ["settings.gradle.kts", "settings.gradle"];
export const BUILD_FILES = ["build.gradle.kts", "build.gradle", "pom.xml", "module.yaml"];

/** Where each build tool writes, and the folders in there that hold generated sources. */
const GENERATED_IN_OUTPUT = new Map([
  ["build", ["generated", "generated-src", "generated-sources"]],
  ["target", ["generated-sources", "generated-test-sources"]],
  ["out", []],
  ["bin", []],
]);

/** All paths are absolute. */
export interface Listing {
  /** Each source file once, however many links lead to it, under its path without links. */
  readonly sources: Map<string, string>;
  readonly buildFiles: string[];
  readonly unreadable: UnreadableInput[];
  /** False if the walk stopped at its limit. */
  isComplete: boolean;
}

export function isBuildFile(name: string): boolean {
  return BUILD_FILES.includes(name) || SETTINGS_FILES.includes(name);
}

/** Opens at most `folderLimit` folders. */
export function walk(top: string, folderLimit = Number.POSITIVE_INFINITY): Listing {
  return new Walker(realPathOf(top), folderLimit).walk(top);
}

/** The `.gitignore` files above a folder count too, unless they ignore the very folder that was asked for. */
function inheritedRules(top: string): IgnoreRules {
  const folders = upwardsFrom(top);
  const repository = folders.findIndex((folder) => existsSync(join(folder, ".git")));
  const above = folders.slice(1, repository + 1).reverse();
  const rules = above.reduce((outer, folder) => outer.withGitignoreOf(folder), IgnoreRules.NONE);
  return rules.ignores(top, true) ? IgnoreRules.NONE : rules;
}

interface Place {
  readonly path: string;
  readonly realPath: string;
  readonly rules: IgnoreRules;
}

class Walker {
  private readonly listing: Listing = { sources: new Map(), buildFiles: [], unreadable: [], isComplete: true };
  private readonly visited = new Set<string>();
  /** Followed last, so that a file is known by its own path where it has one. */
  private readonly links: Place[] = [];

  constructor(
    private readonly realTop: string,
    private readonly folderLimit: number,
  ) {}

  walk(top: string): Listing {
    this.enter({ path: top, realPath: this.realTop, rules: inheritedRules(top) });
    for (const link of this.links) this.follow(link);
    return this.listing;
  }

  private enter(folder: Place): void {
    if (this.visited.has(folder.realPath)) return;
    if (this.visited.size >= this.folderLimit) this.listing.isComplete = false;
    if (!this.listing.isComplete) return;
    this.visited.add(folder.realPath);
    const entries = this.entriesOf(folder.path);
    const rules = entries.some(({ name }) => name === ".gitignore") ? folder.rules.withGitignoreOf(folder.path) : folder.rules;
    const isModule = entries.some(({ name }) => name === "src" || isBuildFile(name));
    for (const entry of entries) {
      const { name } = entry;
      if (name.startsWith(".") || name === "node_modules") continue;
      const place = { path: child(folder.path, name), realPath: child(folder.realPath, name), rules };
      if (isBuildFile(name)) this.listing.buildFiles.push(place.path);
      if (entry.isSymbolicLink()) this.noteLink(place, name);
      else if (entry.isFile()) this.add(place);
      else if (!entry.isDirectory()) continue;
      else if (isModule && isBuildOutput(place.path, name)) this.enterGenerated(place, name);
      else if (!rules.ignores(place.path, true)) this.enter(place);
    }
  }

  private enterGenerated(output: Place, name: string): void {
    for (const generated of GENERATED_IN_OUTPUT.get(name) ?? []) {
      const path = child(output.path, generated);
      if (existsSync(path)) this.enter({ path, realPath: child(output.realPath, generated), rules: IgnoreRules.NONE });
    }
  }

  /** Bazel's links lead to its output, and to a copy of the whole workspace. */
  private noteLink(link: Place, name: string): void {
    if (!name.startsWith("bazel-")) this.links.push(link);
  }

  private follow({ path, rules }: Place): void {
    const target = { path, realPath: realPathOf(path), rules };
    if (!statOf(path)?.isDirectory()) this.add(target);
    else if (!isWithin(target.realPath, this.realTop) && !rules.ignores(path, true)) this.enter(target);
  }

  private add({ path, realPath, rules }: Place): void {
    const { sources } = this.listing;
    if (isSourcePath(path) && !sources.has(realPath) && !rules.ignores(path, false)) sources.set(realPath, path);
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((first, second) => comparePaths(first.name, second.name));
    } catch (error) {
      this.listing.unreadable.push({ path: folder, reason: reasonOf(error) });
      return [];
    }
  }
}

/** A module may itself be called `build`, and so may a package. */
function isBuildOutput(path: string, name: string): boolean {
  if (!GENERATED_IN_OUTPUT.has(name) || dirname(path).endsWith(`${sep}src`)) return false;
  return !BUILD_FILES.some((file) => existsSync(child(path, file)));
}

function child(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}
