/** The declarations of a whole class path. As on the JVM, the first entry that has a class wins. */
import { resolve } from "node:path";
import { remember } from "../../symbols/memo.ts";
import { groupBy } from "../group-by.ts";
import { packageOf, withParentPackages } from "../ids.ts";
import type { KotlinTopLevel } from "../metadata/model.ts";
import type { PackagePart } from "../metadata/module-file.ts";
import type { DeclarationStore, StoredClass } from "../store.ts";
import { ClassPathEntry, type Warn } from "./entry.ts";

interface LocatedPart extends PackagePart {
  readonly entry: ClassPathEntry;
}

export class ClassPathStore implements DeclarationStore {
  private readonly entries: readonly ClassPathEntry[];
  private partsByPackage: ReadonlyMap<string, readonly LocatedPart[]> | undefined;
  private kotlinPackages: ReadonlySet<string> | undefined;
  private readonly entriesByPackage = new Map<string, readonly ClassPathEntry[]>();
  private readonly declarationsByPackage = new Map<string, ReadonlyMap<string, readonly KotlinTopLevel[]>>();

  /** The top-level declarations of a Kotlin module are left out if `skipsModule` says so of its name. */
  constructor(
    paths: readonly string[],
    warn: Warn,
    private readonly skipsModule: (name: string) => boolean = (): boolean => false,
  ) {
    const seen = new Set<string>();
    const open = (path: string): ClassPathEntry[] => {
      if (seen.has(resolve(path))) return [];
      seen.add(resolve(path));
      const entry = ClassPathEntry.open(path, warn);
      return entry ? [entry, ...entry.addedPaths().flatMap(open)] : [];
    };
    this.entries = paths.flatMap(open);
  }

  findClass(id: string): StoredClass | undefined {
    for (const entry of this.entriesWith(packageOf(id))) {
      const found = entry.findClass(id);
      if (found) return found;
    }
    return undefined;
  }

  findTopLevel(packageName: string, name: string): readonly KotlinTopLevel[] {
    return this.topLevelOf(packageName).get(name) ?? [];
  }

  mayHold(packageName: string): boolean {
    return this.hasPackage(packageName);
  }

  hasPackage(packageName: string): boolean {
    this.kotlinPackages ??= new Set(this.packagesWithTopLevel().flatMap(withParentPackages));
    return this.kotlinPackages.has(packageName) || this.entriesWith(packageName).length > 0;
  }

  packagesWithTopLevel(): string[] {
    return [...this.parts().keys()];
  }

  /** By name. Nothing tells which part holds a name, so the whole package is read at once. */
  topLevelOf(packageName: string): ReadonlyMap<string, readonly KotlinTopLevel[]> {
    return remember(this.declarationsByPackage, packageName, () => {
      const declarations = (this.parts().get(packageName) ?? []).flatMap((part) => part.entry.declarationsOf(part));
      return groupBy(declarations, ({ name }) => name);
    });
  }

  private entriesWith(packageName: string): readonly ClassPathEntry[] {
    return remember(this.entriesByPackage, packageName, () => this.entries.filter(({ root }) => root.hasPackage(packageName)));
  }

  private parts(): ReadonlyMap<string, readonly LocatedPart[]> {
    this.partsByPackage ??= groupBy(this.distinctParts(), ({ packageName }) => packageName);
    return this.partsByPackage;
  }

  /** Two copies of a library must not double its functions. */
  private distinctParts(): Iterable<LocatedPart> {
    const parts = new Map<string, LocatedPart>();
    for (const entry of this.entries) {
      const modules = entry.modules().filter(({ name }) => !this.skipsModule(name));
      for (const part of modules.flatMap((module) => module.parts)) remember(parts, part.binaryName, () => ({ ...part, entry }));
    }
    return parts.values();
  }
}
