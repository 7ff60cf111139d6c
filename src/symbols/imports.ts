/** The names that a file gets from its imports, its package and the default imports, in levels of priority. */
import type * as ast from "../syntax/ast.ts";
import { DEFAULT_PACKAGES, IMPORTED_BY_NAME, LOW_PRIORITY_JVM_PACKAGES } from "./default-imports.ts";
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
}

export class Imports {
  private readonly explicit = new Map<string, ast.Import[]>();
  /** `import a.B as C` takes the name `B` away from every other level. These are the packages that lose each name. */
  private readonly renamed = new Map<string, string[]>();
  private readonly levelsByName = new Map<string, readonly ImportLevel[]>();
  private readonly containers = new Map<string, Container>();
  private knownStarContainers: readonly Container[] | undefined;
  private knownUnresolvedStars: readonly string[] | undefined;

  constructor(private readonly file: FileScope) {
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
      const { packageName, platform } = this.file;
      const { byName, byStar, onJvm } = this.defaultLevelsWith(name);
      levels = [
        this.explicitLevelWith(name),
        this.levelOver("package", [packageName], name),
        byName,
        this.levelOver("star", this.starContainers(), name),
        byStar,
        platform === "jvm" ? onJvm : undefined,
      ].filter((level) => level !== undefined);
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

  /** Unless the sources add to the default packages, or this file renames from them, all files get the same answer. */
  private defaultLevelsWith(name: string): DefaultLevels {
    const find = (): DefaultLevels => {
      const home = IMPORTED_BY_NAME.get(name);
      return {
        byName: this.levelOver("default", home ? [home] : [], name),
        byStar: this.levelOver(
          "default",
          DEFAULT_PACKAGES.filter((one) => one !== home),
          name,
        ),
        onJvm: this.levelOver("default", LOW_PRIORITY_JVM_PACKAGES, name),
      };
    };
    const { defaultLevels } = this.file.program;
    return defaultLevels && !this.renamed.has(name) ? remember(defaultLevels, name, find) : find();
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
    return this.file.provider.mayHold(packageName, name) && !this.renamed.get(name)?.includes(packageName);
  }

  private starContainers(): readonly Container[] {
    this.knownStarContainers ??= this.file.syntax.imports
      .filter(({ isStar }) => isStar)
      .map(({ path }) => this.containerAt(path));
    return this.knownStarContainers;
  }

  private containerAt(path: readonly string[]): Container {
    const { provider } = this.file;
    const dotted = path.join(".");
    return remember(this.containers, dotted, () => {
      const classifier = provider.hasPackage(dotted) ? undefined : findQualified(provider, path);
      return (classifier && expandedClassOf(classifier)) ?? dotted;
    });
  }
}
