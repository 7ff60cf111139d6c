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
import { type CallableSymbol, type ClassifierSymbol, type ClassSymbol, expandedClassOf, qualifiedName } from "./model.ts";
import { findQualified } from "./qualified-names.ts";
import { isPartlySeen } from "./shared-packages.ts";
import { isVisible } from "./visibility.ts";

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

export /** One name in a package (given by its name) or in a class. */
interface Target {
  readonly container: string | ClassSymbol;
  readonly name: string;
  /** The import that names it alone. */
  readonly directive?: ast.Import;
}

export class Imports {
  private knownLevels: readonly ImportLevel[] | undefined;
  private knownUnresolvedStars: readonly string[] | undefined;
  private readonly containers = new Map<string, string | ClassSymbol>();

  constructor(private readonly file: FileScope) {}

  get levels(): readonly ImportLevel[] {
    this.knownLevels ??= this.createLevels();
    return this.knownLevels;
  }

  get unresolvedStars(): readonly string[] {
    this.knownUnresolvedStars ??= this.starContainers()
      .filter((container) => typeof container === "string")
      .filter((packageName) => !this.file.provider.hasPackage(packageName) || isPartlySeen(packageName, this.file));
    return this.knownUnresolvedStars;
  }

  private createLevels(): ImportLevel[] {
    const { file } = this;
    const explicit = file.syntax.imports.filter((directive) => !directive.isStar);
    // `import a.B as C` takes the name `B` away from every other level.
    const renamed = new Set(explicit.filter((directive) => directive.alias).map((directive) => directive.path.join(".")));
    const wholeOf = (kind: ImportLevel["kind"], containers: (name: string) => readonly (string | ClassSymbol)[]): Level =>
      new Level(kind, file, (name) =>
        containers(name)
          .filter((container) => typeof container !== "string" || !renamed.has(qualifiedName(container, name)))
          .map((container) => ({ container, name })),
      );
    return [
      new Level("explicit", file, (name) =>
        explicit
          .filter((directive) => (directive.alias ?? directive.path.at(-1)) === name)
          .map((directive) => ({
            container: this.containerAt(directive.path.slice(0, -1)),
            name: directive.path.at(-1) ?? name,
            directive,
          })),
      ),
      wholeOf("package", () => [file.packageName]),
      wholeOf("default", (name) => DEFAULT_PACKAGES.filter((one) => one === IMPORTED_BY_NAME.get(name))),
      wholeOf("star", () => this.starContainers()),
      wholeOf("default", (name) => DEFAULT_PACKAGES.filter((one) => one !== IMPORTED_BY_NAME.get(name))),
      wholeOf("default", () => (file.platform === "jvm" ? LOW_PRIORITY_JVM_PACKAGES : [])),
    ];
  }

  private starContainers(): (string | ClassSymbol)[] {
    return this.file.syntax.imports.filter((directive) => directive.isStar).map((directive) => this.containerAt(directive.path));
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
        .filter((symbol) => this.kind === "explicit" || isVisible(symbol, { file: this.file, classes: [] }))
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
