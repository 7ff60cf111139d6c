/**
 * The symbols of the sources under one choice of `actual` classes.
 *
 * Checked from JVM code, a common function that returns an `expect class` returns the JVM's `actual` one; checked from
 * native code, another. Files that agree on every such choice share a view, so a program without `expect` has just one.
 */
import type { SourceFile } from "../syntax/source.ts";
import { FileScope } from "./file-scope.ts";
import { javaFileClasses } from "./java/source-file.ts";
import { remember } from "./memo.ts";
import type { ClassifierSymbol, DeclarationSymbol } from "./model.ts";
import type { Program } from "./program.ts";
import { SourceProvider } from "./source-provider.ts";

export class View {
  private readonly scopes = new Map<SourceFile, FileScope>();
  private readonly providers = new Map<SourceFile, SourceProvider>();
  private readonly javaClasses = new Map<SourceFile, readonly ClassifierSymbol[]>();
  private readonly actuals = new Map<ClassifierSymbol, ClassifierSymbol | undefined>();

  /** `viewpoint` is the file being checked. */
  constructor(
    readonly program: Program,
    public viewpoint: SourceFile,
  ) {}

  suits(file: SourceFile): boolean {
    if (this.program.sources.compiledTogether(this.viewpoint, file)) return true;
    for (const [expected, actual] of this.actuals) if (this.findActual(expected, file) !== actual) return false;
    return true;
  }

  fileScope(file: SourceFile): FileScope {
    return remember(this.scopes, file, () => new FileScope(this.program, file, this.providerFor(file)));
  }

  providerFor(file: SourceFile): SourceProvider {
    return remember(this.providers, file, () => new SourceProvider(this, file));
  }

  declarationsIn(file: SourceFile, name: string): readonly DeclarationSymbol[] {
    if (file.language === "kotlin") return this.fileScope(file).declarationsNamed(name);
    const classes = remember(this.javaClasses, file, () => javaFileClasses(file, this.providerFor(file)));
    return classes.filter((symbol) => symbol.name === name);
  }

  /** What stands for an `expect` class here: its `actual`, itself in common code, or nothing if it cannot be told. */
  actualOf(expected: ClassifierSymbol): ClassifierSymbol | undefined {
    return remember(this.actuals, expected, () => this.findActual(expected, this.viewpoint));
  }

  private findActual(expected: ClassifierSymbol, from: SourceFile): ClassifierSymbol | undefined {
    const candidates = this.providerFor(from).sourceClassifiers(expected.packageName, expected.name);
    const actuals = candidates.filter((symbol) => symbol.modifiers.includes("actual"));
    if (actuals.length === 0) return this.mayBeActualized(expected, from) ? undefined : expected;
    if (actuals.length === 1) return actuals[0];
    // One compilation has one `actual`.
    return actuals.find(({ written }) => written && this.program.sources.isSurelyInSight(written.file, from));
  }

  /** A source set between the two may hold an `actual typealias`, which makes the class another altogether. */
  private mayBeActualized({ written }: ClassifierSymbol, from: SourceFile): boolean {
    const { sources } = this.program;
    return written !== undefined && !sources.hasKnownTargets(from) && !sources.compiledTogether(written.file, from);
  }
}
