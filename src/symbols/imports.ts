/** The names that a file gets from its imports, its package and the default imports, in levels of priority. */

import type * as ast from "../syntax/ast.ts";
import { unknownType } from "../types/construct.ts";
import type { UnknownType } from "../types/model.ts";
import { NO_SUBSTITUTION, type Substitution } from "../types/substitution.ts";
import { DEFAULT_PACKAGES, IMPORTED_BY_NAME, LOW_PRIORITY_JVM_PACKAGES } from "./default-imports.ts";
import { isHidden } from "./deprecation.ts";
import type { FileScope } from "./file-scope.ts";
import { membersOf, nestedClassifierOf, staticMembersOf } from "./members.ts";
import { remember } from "./memo.ts";
import type { SymbolProvider } from "./model.ts";
import { type CallableSymbol, type ClassifierSymbol, type ClassSymbol, expandedClassOf, qualifiedName } from "./model.ts";
import type { Program } from "./program.ts";
import { findQualified } from "./qualified-names.ts";
import { isPartlySeen } from "./shared-packages.ts";
import { isVisible } from "./visibility.ts";

/** Libraries use these by suppressing the error that they are invisible. */
const INTERNAL_ANNOTATIONS = "kotlin.internal";

export interface ImportedCallable {
  readonly symbol: CallableSymbol;
  /** For a member that an object inherits from a generic class. */
  readonly substitution: Substitution;
  readonly objectReceiver: ClassSymbol | undefined;
}

export interface ImportLevel {
  readonly kind: "explicit" | "package" | "star" | "default";
  callables(name: string): readonly ImportedCallable[];
  classifier(name: string): ClassifierSymbol | undefined;
  /** Set where the name may mean something at this level that we cannot see. No function hides a type or a variable. */
  unknown(name: string, mayBeFunction: boolean): UnknownType | undefined;
}

/** One name in a package (given by its name) or in a class. */
interface Target {
  readonly container: string | ClassSymbol;
  readonly name: string;
  /** The import that names it alone. */
  readonly directive?: ast.Import;
}

const NONE: readonly never[] = [];
const defaultHolders = new WeakMap<SymbolProvider, Map<string, readonly string[]>>();

/** Every file asks, and unless the sources add to those packages, the library's answer is the whole of it. */
function defaultPackagesWith(name: string, { sources, library }: Program): readonly string[] {
  if (sources.hasPackage("kotlin")) return DEFAULT_PACKAGES;
  const holders = remember(defaultHolders, library, () => new Map());
  return remember(holders, name, () =>
    DEFAULT_PACKAGES.filter((one) => library.findCallables(one, name).length > 0 || library.findClassifier(one, name)),
  );
}

export class Imports {
  private knownLevels: readonly Level[] | undefined;
  private knownStarContainers: readonly (string | ClassSymbol)[] | undefined;
  private readonly levelsByName = new Map<string, readonly ImportLevel[]>();
  private knownUnresolvedStars: readonly string[] | undefined;
  private readonly containers = new Map<string, string | ClassSymbol>();

  constructor(private readonly file: FileScope) {}

  /** The levels that may have the name, from the highest priority to the lowest. */
  levelsWith(name: string): readonly ImportLevel[] {
    let levels = this.levelsByName.get(name);
    if (!levels) {
      this.knownLevels ??= this.createLevels();
      levels = this.knownLevels.filter((level) => level.mayHave(name));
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

  private createLevels(): Level[] {
    const { file } = this;
    const { provider, packageName, platform } = file;
    const explicit = new Map<string, ast.Import[]>();
    for (const directive of file.syntax.imports) {
      if (!directive.isStar) remember(explicit, directive.alias ?? directive.path.at(-1) ?? "", () => []).push(directive);
    }
    // `import a.B as C` takes the name `B` away from every other level.
    const renamed = new Set(file.syntax.imports.filter(({ alias }) => alias).map(({ path }) => path.join(".")));
    const holds = (container: string | ClassSymbol, name: string): boolean =>
      typeof container !== "string" || (provider.mayHold(container, name) && !renamed.has(qualifiedName(container, name)));
    const wholeOf = (kind: ImportLevel["kind"], containers: (name: string) => readonly (string | ClassSymbol)[]): Level =>
      new Level(kind, file, (name) => {
        let targets: Target[] | undefined;
        for (const container of containers(name))
          if (holds(container, name)) targets = [...(targets ?? NONE), { container, name }];
        return targets ?? NONE;
      });
    const targetOf = (directive: ast.Import): Target => ({
      container: this.containerAt(directive.path.slice(0, -1)),
      name: directive.path.at(-1) ?? "",
      directive,
    });
    const own = [packageName];
    const defaults = (name: string, isByName: boolean): readonly string[] => {
      const packages = defaultPackagesWith(name, file.program);
      return packages.length === 0 ? packages : packages.filter((one) => (one === IMPORTED_BY_NAME.get(name)) === isByName);
    };
    return [
      new Level("explicit", file, (name) => explicit.get(name)?.map(targetOf) ?? NONE),
      wholeOf("package", () => own),
      wholeOf("default", (name) => defaults(name, true)),
      wholeOf("star", () => this.starContainers()),
      wholeOf("default", (name) => defaults(name, false)),
      wholeOf("default", () => (platform === "jvm" ? LOW_PRIORITY_JVM_PACKAGES : NONE)),
    ];
  }

  private starContainers(): readonly (string | ClassSymbol)[] {
    this.knownStarContainers ??= this.file.syntax.imports
      .filter(({ isStar }) => isStar)
      .map(({ path }) => this.containerAt(path));
    return this.knownStarContainers;
  }

  private containerAt(path: readonly string[]): string | ClassSymbol {
    const { provider } = this.file;
    const dotted = path.join(".");
    return remember(this.containers, dotted, () => {
      const classifier = provider.hasPackage(dotted) ? undefined : findQualified(provider, path);
      return (classifier && expandedClassOf(classifier)) ?? dotted;
    });
  }
}

class Level implements ImportLevel {
  private readonly knownCallables = new Map<string, readonly ImportedCallable[]>();
  private readonly knownClassifiers = new Map<string, readonly ClassifierSymbol[]>();
  private readonly knownUnknowns = new Map<string, UnknownType | undefined>();
  private readonly knownUnknownValues = new Map<string, UnknownType | undefined>();

  constructor(
    readonly kind: ImportLevel["kind"],
    private readonly file: FileScope,
    private readonly targetsOf: (name: string) => readonly Target[],
  ) {}

  mayHave(name: string): boolean {
    return this.targetsOf(name).length > 0;
  }

  callables(name: string): readonly ImportedCallable[] {
    return remember(this.knownCallables, name, () =>
      this.targetsOf(name)
        .flatMap((target) => this.callablesAt(target))
        .filter(
          (one, i, all) =>
            all.findIndex((other) => other.symbol === one.symbol && other.objectReceiver === one.objectReceiver) === i,
        ),
    );
  }

  classifier(name: string): ClassifierSymbol | undefined {
    const found = this.classifiers(name);
    return isAmbiguous(found) ? undefined : found[0];
  }

  unknown(name: string, mayBeFunction: boolean): UnknownType | undefined {
    return remember(mayBeFunction ? this.knownUnknowns : this.knownUnknownValues, name, () => {
      if (isAmbiguous(this.classifiers(name))) return unknownType({ kind: "unresolved", name });
      return this.targetsOf(name)
        .map((target) => this.unknownAt(target, name, mayBeFunction))
        .find((unknown) => unknown !== undefined);
    });
  }

  /** A class that the file may not use gives way to those of lower levels, unless it was imported by name. */
  private classifiers(name: string): readonly ClassifierSymbol[] {
    return remember(this.knownClassifiers, name, () =>
      this.targetsOf(name)
        .flatMap((target) => this.classifierAt(target) ?? [])
        .filter(
          (symbol) =>
            this.kind === "explicit" ||
            symbol.packageName === INTERNAL_ANNOTATIONS ||
            isVisible(symbol, { file: this.file, classes: [] }),
        )
        .filter((symbol) => symbol.written !== undefined || !isHidden(symbol)),
    );
  }

  private classifierAt({ container, name }: Target): ClassifierSymbol | undefined {
    if (typeof container === "string") return this.file.provider.findClassifier(container, name);
    return container.language === "java" ? nestedClassifierOf(container, name) : container.nestedClassifier(name);
  }

  private callablesAt({ container, name, directive }: Target): ImportedCallable[] {
    const plain = (symbol: CallableSymbol): ImportedCallable => ({
      symbol,
      substitution: NO_SUBSTITUTION,
      objectReceiver: undefined,
    });
    if (typeof container === "string") return this.file.provider.findCallables(container, name).map(plain);
    if (container.classKind !== "object" || !directive)
      return staticMembersOf(container, name).map(({ symbol }) => plain(symbol));
    return membersOf(container.defaultType, name).map(({ symbol, substitution }) => ({
      symbol,
      substitution,
      objectReceiver: container,
    }));
  }

  private unknownAt(target: Target, name: string, mayBeFunction: boolean): UnknownType | undefined {
    const { container, directive } = target;
    const unknown =
      typeof container === "string" ? this.file.provider.findUnknown(container, target.name, mayBeFunction) : undefined;
    if (unknown || !directive) return unknown;
    const isFound = this.classifierAt(target) || this.callablesAt(target).length > 0;
    if (isFound && !(typeof container === "string" && isPartlySeen(container, this.file))) return undefined;
    return unknownType({ kind: "unresolved", name, qualifiedName: directive.path.join("."), at: directive });
  }
}

/** An alias and the class that it stands for, such as the two `ArrayList`s, do not compete. */
function isAmbiguous(found: readonly ClassifierSymbol[]): boolean {
  return found.length > 1 && new Set(found.map((symbol) => expandedClassOf(symbol) ?? symbol)).size > 1;
}
