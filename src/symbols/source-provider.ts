/** Top-level declarations as one file sees them: the nearest sources, then the library. */

import type { SourceFile } from "../syntax/source.ts";
import { unknownType } from "../types/construct.ts";
import type { UnknownType } from "../types/model.ts";
import { isHidden } from "./deprecation.ts";
import { isCounterpart } from "./expect-actual.ts";
import { PackageTable, remember } from "./memo.ts";
import {
  type CallableSymbol,
  type ClassifierSymbol,
  type DeclarationSymbol,
  isCallable,
  isClassifier,
  qualifiedName,
  type SymbolProvider,
} from "./model.ts";
import { compareSignatures } from "./overrides.ts";
import type { View } from "./view.ts";

const LANGUAGE_PACKAGE = /^kotlin(\.|$)/;

/** The JDK's DOM shares these packages with the browser's, which is another library altogether. */
const DOM_PACKAGE = /^org\.w3c(\.|$)/;

export class SourceProvider implements SymbolProvider {
  private readonly classifiers = new PackageTable<ClassifierSymbol | undefined>();
  private readonly callables = new PackageTable<readonly CallableSymbol[]>();

  constructor(
    readonly view: View,
    private readonly file: SourceFile,
  ) {}

  findClassifier(packageName: string, name: string): ClassifierSymbol | undefined {
    return remember(this.classifiers.of(packageName), name, () => {
      const { library } = this.view.program;
      // The types of literals and of every library signature are the library's own classes, whatever the sources declare.
      const builtIn = LANGUAGE_PACKAGE.test(packageName) ? library.findClassifier(packageName, name) : undefined;
      const nearest = builtIn ?? this.nearestClassifier(packageName, name);
      return nearest ?? (this.isBrowsers(packageName) ? undefined : library.findClassifier(packageName, name));
    });
  }

  findCallables(packageName: string, name: string): readonly CallableSymbol[] {
    return remember(this.callables.of(packageName), name, () => {
      const fromLibrary = this.view.program.library.findCallables(packageName, name);
      const written = this.sourceDeclarations(packageName, name).filter(isCallable);
      if (written.length === 0) return fromLibrary;
      const kept: CallableSymbol[] = [];
      for (const symbol of [...written.filter((candidate) => !isActualized(candidate, written)), ...fromLibrary]) {
        if (!kept.some((nearer) => this.hides(nearer, symbol))) kept.push(symbol);
      }
      return kept;
    });
  }

  /** What the asking file itself declares is left to it, since an edit may have added to that. */
  mayHold(packageName: string, name: string): boolean {
    const { sources, library } = this.view.program;
    if (library.hasPackage(packageName) && library.mayHold(packageName, name)) {
      if (library.findCallables(packageName, name).length > 0 || library.findClassifier(packageName, name)) return true;
    }
    const { files, isAmbiguous } = sources.declarersOf(packageName, name, this.file);
    return isAmbiguous || files.length > 0;
  }

  hasPackage(packageName: string): boolean {
    const { sources, library } = this.view.program;
    return sources.hasPackage(packageName) || (library.hasPackage(packageName) && !this.isBrowsers(packageName));
  }

  /** Why the name may mean something that we cannot see: several modules declare it, or its declaration did not parse. */
  findUnknown(packageName: string, name: string, mayBeFunction = true): UnknownType | undefined {
    const { files, isAmbiguous } = this.view.program.sources.declarersOf(packageName, name, this.file);
    const isOneOfSeveral = isAmbiguous && (mayBeFunction || !files.every((file) => this.hasOnlyFunctions(file, name)));
    if (isOneOfSeveral || (files.length > 0 && this.lacksActual(this.sourceClassifiers(packageName, name)))) {
      return unknownType({ kind: "unresolved", name, qualifiedName: qualifiedName(packageName, name) });
    }
    for (const file of this.declarers(packageName, name)) {
      const at = file.language === "kotlin" ? this.view.fileScope(file).unparsedDeclarationOf(name) : undefined;
      if (at) return unknownType({ kind: "unparsed", at });
    }
    return undefined;
  }

  /** Every declaration of the name in the nearest files, this file's first. Nothing is hidden or merged. */
  sourceDeclarations(packageName: string, name: string): DeclarationSymbol[] {
    const found: DeclarationSymbol[] = [];
    for (const file of this.declarers(packageName, name)) {
      for (const symbol of this.view.declarationsIn(file, name)) if (symbol.packageName === packageName) found.push(symbol);
    }
    return found;
  }

  sourceClassifiers(packageName: string, name: string): ClassifierSymbol[] {
    return this.sourceDeclarations(packageName, name).filter(isClassifier);
  }

  private isBrowsers(packageName: string): boolean {
    return DOM_PACKAGE.test(packageName) && this.view.program.sources.platformOf(this.file) !== "jvm";
  }

  private declarers(packageName: string, name: string): readonly SourceFile[] {
    const { files, isAmbiguous } = this.view.program.sources.declarersOf(packageName, name, this.file);
    const others = isAmbiguous ? [] : files.filter((file) => file !== this.file);
    const isOwnPackage = this.file.language === "kotlin" && this.view.program.syntaxOf(this.file).packageName === packageName;
    return isOwnPackage || files.includes(this.file) ? [this.file, ...others] : others;
  }

  private hasOnlyFunctions(file: SourceFile, name: string): boolean {
    const declared = this.view.declarationsIn(file, name);
    return declared.length > 0 && declared.every(({ kind }) => kind === "function");
  }

  private nearestClassifier(packageName: string, name: string): ClassifierSymbol | undefined {
    const all = this.sourceClassifiers(packageName, name);
    if (this.lacksActual(all)) return undefined;
    const nearest = all.find((symbol) => !this.isPrivateElsewhere(symbol)) ?? all[0];
    return nearest?.modifiers.includes("expect") ? this.view.actualOf(nearest) : nearest;
  }

  private lacksActual(namesakes: readonly ClassifierSymbol[]): boolean {
    return namesakes.some((symbol) => symbol.modifiers.includes("expect") && !this.view.actualOf(symbol));
  }

  private isPrivateElsewhere(symbol: DeclarationSymbol): boolean {
    return symbol.visibility === "private" && symbol.written?.file !== this.file;
  }

  /** Equal signatures that are compiled together conflict. Otherwise the nearer one hides the other. */
  private hides(nearer: CallableSymbol, other: CallableSymbol): boolean {
    const [first, second] = [nearer.written?.file, other.written?.file];
    if (!first || first === second || this.isPrivateElsewhere(nearer)) return false;
    if (nearer.modifiers.includes("actual") && other.modifiers.includes("actual")) return isCounterpart(nearer, other);
    if (second && this.view.program.sources.compiledTogether(first, second)) return false;
    return compareSignatures(nearer, other) === "same" && !isHidden(nearer);
  }
}

function isActualized(symbol: CallableSymbol, all: readonly CallableSymbol[]): boolean {
  return (
    symbol.modifiers.includes("expect") && all.some((other) => other.modifiers.includes("actual") && isCounterpart(other, symbol))
  );
}
