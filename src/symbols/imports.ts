/** The names that a file gets from its imports, its package and the default imports, in levels of priority. */

import type * as ast from "../syntax/ast.ts";
import { interned } from "../syntax/interning.ts";
import { ALL_DEFAULT_PACKAGES, DEFAULT_PACKAGES, IMPORTED_BY_NAME, LOW_PRIORITY_JVM_PACKAGES } from "./default-imports.ts";
import type { FileScope } from "./file-scope.ts";
import { type ImportLevel, LazyLevel, type Target } from "./import-level.ts";
import { remember } from "./memo.ts";
import { expandedClassOf } from "./model.ts";
import { findQualified } from "./qualified-names.ts";
import { isPartlySeen } from "./shared-packages.ts";

type Container = Target["container"];

/** The default imports with one name, in the order of their priority. A file's `*` imports come after the first. */
export interface DefaultLevels {
  readonly byName: ImportLevel | undefined;
  readonly byStar: ImportLevel | undefined;
  readonly onJvm: ImportLevel | undefined;
  /** Those of the three that there are. */
  readonly alone: readonly ImportLevel[];
}

const isLevel = (level: ImportLevel | undefined): level is ImportLevel => level !== undefined;

export class Imports {
  private readonly explicit = new Map<string, ast.Import[]>();
  /** `import a.B as C` takes the name `B` away from every other level. These are the packages that lose each name. */
  private readonly renamed = new Map<string, string[]>();
  private readonly levelsByName = new Map<string, readonly ImportLevel[]>();
  private readonly containers = new Map<string, Container>();
  private knownStarContainers: readonly Container[] | undefined;
  private knownUnresolvedStars: readonly string[] | undefined;

  private readonly ownPackage: readonly string[];
  private readonly isInDefaultPackage: boolean;

  constructor(private readonly file: FileScope) {
    this.ownPackage = [file.packageName];
    this.isInDefaultPackage = ALL_DEFAULT_PACKAGES.includes(file.packageName);
    for (const directive of file.syntax.imports) {
      const { isStar, alias, path } = directive;
      const name = path.at(-1) ?? "";
      if (!isStar) remember(this.explicit, alias ?? name, () => []).push(directive);
      if (alias) remember(this.renamed, name, () => []).push(path.slice(0, -1).join("."));
    }
  }

  /** The levels that may have the name, from the highest priority to the lowest. */
  levelsWith(name: string): readonly ImportLevel[] {
    let levels = this.levelsByName.get(name);
    if (!levels) {
      levels = this.findLevelsWith(name);
      this.levelsByName.set(name, levels);
    }
    return levels;
  }

  get unresolvedStars(): readonly string[] {
    this.knownUnresolvedStars ??= this.starContainers()
      .filter((container) => typeof container === "string")
      .filter((packageName) => !this.file.provider.hasPackage(packageName) || isPartlySeen(packageName, this.file));
    return this.knownUnresolvedStars;
  }

  private explicitLevelWith(name: string): ImportLevel | undefined {
    const targets = this.explicit.get(name)?.map((directive) => ({
      container: this.containerAt(directive.path.slice(0, -1)),
      name: directive.path.at(-1) ?? "",
      directive,
    }));
    return targets && new LazyLevel("explicit", name, targets, this.file);
  }

  private findLevelsWith(name: string): readonly ImportLevel[] {
    const { byName, byStar, onJvm, alone } = this.defaultLevelsWith(name);
    const explicit = this.explicitLevelWith(name);
    const own = this.levelOver("package", this.ownPackage, name);
    const starred = this.levelOver("star", this.starContainers(), name);
    const isOnJvm = this.file.platform === "jvm";
    if (!explicit && !own && !starred && (isOnJvm || !onJvm)) return alone;
    return [explicit, own, byName, starred, byStar, isOnJvm ? onJvm : undefined].filter(isLevel);
  }

  /** Unless the sources add the name to a default package, or this file renames it, all files get the same answer. */
  private defaultLevelsWith(name: string): DefaultLevels {
    if (this.isInDefaultPackage || this.renamed.has(name)) return this.findDefaultLevelsWith(name);
    const { defaultLevels, sources } = this.file.program;
    let shared = defaultLevels.get(name);
    if (shared === undefined) {
      shared = ALL_DEFAULT_PACKAGES.some((each) => sources.isDeclared(each, name)) ? null : this.findDefaultLevelsWith(name);
      defaultLevels.set(name, shared);
    }
    return shared ?? this.findDefaultLevelsWith(name);
  }

  private findDefaultLevelsWith(name: string): DefaultLevels {
    const home = IMPORTED_BY_NAME.get(name);
    const byName = home ? this.levelOver("default", [home], name) : undefined;
    const byStar = this.levelOver("default", home ? DEFAULT_PACKAGES.filter((one) => one !== home) : DEFAULT_PACKAGES, name);
    const onJvm = this.levelOver("default", LOW_PRIORITY_JVM_PACKAGES, name);
    return { byName, byStar, onJvm, alone: [byName, byStar, onJvm].filter(isLevel) };
  }

  private levelOver(kind: ImportLevel["kind"], containers: readonly Container[], name: string): ImportLevel | undefined {
    let targets: Target[] | undefined;
    for (const container of containers) {
      if (typeof container === "string" && !this.holds(container, name)) continue;
      targets ??= [];
      targets.push({ container, name, directive: undefined });
    }
    return targets && new LazyLevel(kind, name, targets, this.file);
  }

  private holds(packageName: string, name: string): boolean {
    const { file } = this;
    const isThere = file.provider.mayHold(packageName, name) || (packageName === file.packageName && file.mayDeclare(name));
    return isThere && !this.renamed.get(name)?.includes(packageName);
  }

  private starContainers(): readonly Container[] {
    this.knownStarContainers ??= this.file.syntax.imports
      .filter(({ isStar }) => isStar)
      .map(({ path }) => this.containerAt(path));
    return this.knownStarContainers;
  }

  private containerAt(path: readonly string[]): Container {
    const { provider } = this.file;
    const dotted = interned(path.join("."));
    return remember(this.containers, dotted, () => {
      const classifier = provider.hasPackage(dotted) ? undefined : findQualified(provider, path);
      return (classifier && expandedClassOf(classifier)) ?? dotted;
    });
  }
}
