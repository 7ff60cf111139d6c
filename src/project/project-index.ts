/** A project's files as the analysis sees them. A file is read only when it can supply a name. */

import { basename } from "node:path";
import { ALL_DEFAULT_PACKAGES } from "../symbols/default-imports.ts";
import { remember } from "../symbols/memo.ts";
import type { SymbolProvider } from "../symbols/model.ts";
import type { Declarers, Platform, SourceIndex } from "../symbols/source-index.ts";
import { hasWord, SourceFile } from "../syntax/source.ts";
import { type StoredFile, textOf } from "./files/stored-file.ts";
import { hasOnlyJvmTarget, whyLeftOut } from "./layout/left-out.ts";
import { chooseDeclarers, isApart, type Placed } from "./layout/nearest.ts";
import type { SourceSet } from "./layout/source-sets.ts";
import { Layout } from "./layout/source-sets.ts";
import { visibility } from "./layout/visibility.ts";
import { NameTable } from "./name-table.ts";
import type { Workspace } from "./plan/plan.ts";

const NO_DECLARERS: Declarers = { files: [], isAmbiguous: false };
/** What a project declares in these is a stub of the platform's own class. */
const PLATFORM_PACKAGE = /^(android|dalvik|javax?|sun)(\.|$)/;

interface ProjectFile extends Placed {
  readonly stored: StoredFile;
  readonly packageName: string | undefined;
}

export class ProjectIndex implements SourceIndex {
  readonly isStandalone = false;
  private readonly layout: Layout;
  private readonly names = new NameTable<ProjectFile>();
  private readonly byName = new Map<string, ProjectFile>();
  private readonly sources = new Map<string, SourceFile>();
  /** For the declarers of one name: what each source set sees of them from their own package, and from any other. */
  private readonly answers = new Map<readonly ProjectFile[], Map<SourceSet, { inside?: Declarers; outside?: Declarers }>>();

  constructor(
    root: string,
    { files, buildFiles, outlines }: Workspace,
    private readonly library: SymbolProvider,
  ) {
    this.layout = new Layout(
      root,
      files.map(({ path }) => path),
      buildFiles,
    );
    for (const [at, stored] of files.entries()) {
      const outline = outlines?.[at];
      const file = { stored, set: this.layout.sourceSetOf(stored.path), packageName: outline?.packageName };
      this.byName.set(stored.name, file);
      if (outline) this.names.add(file, outline);
    }
  }

  /** `text` is given where the caller has read the file already. */
  sourceOf(file: StoredFile, text?: string): SourceFile {
    return remember(this.sources, file.name, () => new SourceFile(file.name, text ?? textOf(file)));
  }

  /** Lets go of every text that was read. The sources given so far must not be used again. */
  forgetSources(): void {
    this.sources.clear();
    this.answers.clear();
  }

  declarersOf(packageName: string, name: string, from: SourceFile): Declarers {
    const all = this.names.declarersOf(packageName, name);
    if (all.length === 0) return NO_DECLARERS;
    const asking = this.fileOf(from);
    if (all.includes(asking)) return this.chooseAmong(all, packageName, name, from);
    const bySet = remember(this.answers, all, () => new Map());
    const known = remember(bySet, asking.set, () => ({}));
    const side = asking.packageName === packageName ? "inside" : "outside";
    known[side] ??= this.chooseAmong(all, packageName, name, from);
    return known[side];
  }

  isDeclared(packageName: string, name: string): boolean {
    return this.names.declarersOf(packageName, name).length > 0;
  }

  private chooseAmong(all: readonly ProjectFile[], packageName: string, name: string, from: SourceFile): Declarers {
    const asking = this.fileOf(from);
    // What a script declares belongs to that script alone.
    const declarers = all.filter((file) => file === asking || !file.stored.path.endsWith(".kts"));
    const { files, isAmbiguous, isGuess } = chooseDeclarers(declarers, asking, name);
    if ((isGuess || PLATFORM_PACKAGE.test(packageName)) && this.library.findClassifier(packageName, name)) return NO_DECLARERS;
    // Unrelated modules often share a package, and then nothing tells whether `Result` or `sum` is the other's or Kotlin's.
    const isForeign = files[0] !== undefined && files[0].set.module !== asking.set.module;
    const mayBeUnrelated = asking.packageName === packageName && (isGuess || isForeign);
    // Another build or another module's tests may hold a fake, or another version, of what is really compiled against.
    const isStandIn = ({ set }: ProjectFile): boolean =>
      (isGuess && set.role !== "loose") ||
      PLATFORM_PACKAGE.test(packageName) ||
      this.layout.usesReleaseOf(asking.set, set, packageName);
    const mayBeCopy = isForeign && files.slice(0, 1).some(isStandIn);
    return {
      files: files
        .filter((file, at) => !files.slice(0, at).some((nearer) => isCopyOf(nearer, file)))
        .map((file) => (file === asking ? from : this.sourceOf(file.stored))),
      isAmbiguous: isAmbiguous || mayBeCopy || (mayBeUnrelated && this.isImportedByDefault(name)),
      hidesOthers: packageName !== "" && isApart(asking.set) && files.length < declarers.length,
    };
  }

  /** Only the declarer's module, and files of others that name its package, are searched. */
  filesMentioning(name: string, declarer: SourceFile, limit: number): SourceFile[] {
    const home = this.fileOf(declarer);
    const found: SourceFile[] = [];
    for (const file of this.byName.values()) {
      if (found.length >= limit || declarer.isScript) break;
      // A loose file that declares the name itself does not see the other declaration.
      const isLoose = file.set.role === "loose" && this.names.declarersOf(file.packageName ?? "", name).includes(file);
      if (file === home || isLoose || file.stored.path.endsWith(".java")) continue;
      const text = this.sources.get(file.stored.name)?.text ?? textOf(file.stored);
      const isNear = file.set.module === home.set.module || text.includes(home.packageName ?? "");
      if (isNear && hasWord(text, name)) found.push(this.sourceOf(file.stored, text));
    }
    return found;
  }

  hasPackage(packageName: string): boolean {
    return this.names.hasPackage(packageName);
  }

  filesOf(packageName: string): SourceFile[] {
    return this.names.filesOf(packageName).map(({ stored }) => this.sourceOf(stored));
  }

  platformOf(file: SourceFile): Platform {
    return this.layout.platformOf(this.fileOf(file).set);
  }

  hasKnownTargets(file: SourceFile): boolean {
    const { isMultiplatform, targets, module } = this.fileOf(file).set;
    // With one target, common code is compiled only for that, and sees the `actual` classes of other modules.
    const mayBeForJvm = (): boolean =>
      this.platformOf(file) === "common" && hasOnlyJvmTarget(this.layout.buildFiles.textIn(module));
    return !isMultiplatform || (targets.isExact && !mayBeForJvm());
  }

  lacksGeneratedSources(file: SourceFile): boolean {
    return this.layout.lacksGeneratedSources(this.fileOf(file).set);
  }

  inSameModule(file: SourceFile, from: SourceFile): boolean {
    const [first, second] = [this.fileOf(file).set, this.fileOf(from).set];
    return first.module === second.module || first.role === "loose" || second.role === "loose";
  }

  isSurelyInSight(file: SourceFile, from: SourceFile): boolean {
    return visibility(this.fileOf(from).set, this.fileOf(file).set) === "certain";
  }

  compiledTogether(first: SourceFile, second: SourceFile): boolean {
    const [one, other] = [this.fileOf(first), this.fileOf(second)];
    if (one === other) return true;
    if (first.isScript || second.isScript || one.stored.isUnsaved || other.stored.isUnsaved) return false;
    return one.set === other.set && one.set.isCompiled;
  }

  /** Why the build may never compile the file. */
  whyLeftOut(file: SourceFile): string | undefined {
    return whyLeftOut(this.fileOf(file).set, this.layout);
  }

  /** By path, so that an edited copy of a file stands where the file does. */
  private fileOf({ path }: SourceFile): ProjectFile {
    const file = this.byName.get(path);
    if (!file) throw new Error(`${path} is not a file of the project`);
    return file;
  }

  private isImportedByDefault(name: string): boolean {
    return ALL_DEFAULT_PACKAGES.some(
      (each) =>
        this.library.mayHold(each, name) &&
        (this.library.findClassifier(each, name) || this.library.findCallables(each, name).length > 0),
    );
  }
}

/** Two modules with a file of one name in one package compile to the same class, and so are never used together. */
function isCopyOf(first: ProjectFile, second: ProjectFile): boolean {
  return first.set.module !== second.set.module && basename(first.stored.path) === basename(second.stored.path);
}
