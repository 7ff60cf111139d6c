/** What one name means at one level of a file's imports. */
import type * as ast from "../syntax/ast.ts";
import { unknownType } from "../types/construct.ts";
import type { UnknownType } from "../types/model.ts";
import { NO_SUBSTITUTION, type Substitution } from "../types/substitution.ts";
import { isHidden } from "./deprecation.ts";
import type { FileScope } from "./file-scope.ts";
import { membersOf, nestedClassifierOf, staticMembersOf } from "./members.ts";
import { type CallableSymbol, type ClassifierSymbol, type ClassSymbol, expandedClassOf } from "./model.ts";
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
  readonly callables: readonly ImportedCallable[];
  readonly classifier: ClassifierSymbol | undefined;
  /** Set where the name may mean something at this level that we cannot see. No function hides a type or a variable. */
  unknown(mayBeFunction: boolean): UnknownType | undefined;
}

/** One name in a package (given by its name) or in a class. */
export interface Target {
  readonly container: string | ClassSymbol;
  readonly name: string;
  /** The import that names it alone. */
  readonly directive: ast.Import | undefined;
}

/** Nothing is looked up until it is asked for, since that may parse other files. */
export class LazyLevel implements ImportLevel {
  private knownCallables: readonly ImportedCallable[] | undefined;
  private knownClassifiers: readonly ClassifierSymbol[] | undefined;
  private knownClassifier: ClassifierSymbol | null | undefined;
  private knownUnknown: UnknownType | null | undefined;
  private knownUnknownValue: UnknownType | null | undefined;

  /** `name` is the one in the file, which an `as` makes differ from a target's. */
  constructor(
    readonly kind: ImportLevel["kind"],
    private readonly name: string,
    private readonly targets: readonly Target[],
    private readonly file: FileScope,
  ) {}

  get callables(): readonly ImportedCallable[] {
    if (this.knownCallables) return this.knownCallables;
    const all: ImportedCallable[] = [];
    for (const target of this.targets) {
      const mayRepeat = all.length > 0 && this.kind !== "default";
      for (const found of this.callablesAt(target))
        if (!mayRepeat || !all.some((other) => isSameCallable(other, found))) all.push(found);
    }
    this.knownCallables = all;
    return all;
  }

  get classifier(): ClassifierSymbol | undefined {
    if (this.knownClassifier === undefined)
      this.knownClassifier = (isAmbiguous(this.classifiers) ? null : this.classifiers[0]) ?? null;
    return this.knownClassifier ?? undefined;
  }

  unknown(mayBeFunction: boolean): UnknownType | undefined {
    if (mayBeFunction && this.knownUnknown === undefined) this.knownUnknown = this.findUnknown(true) ?? null;
    if (!mayBeFunction && this.knownUnknownValue === undefined) this.knownUnknownValue = this.findUnknown(false) ?? null;
    return (mayBeFunction ? this.knownUnknown : this.knownUnknownValue) ?? undefined;
  }

  /** A class that the file may not use gives way to those of lower levels, unless it was imported by name. */
  private get classifiers(): readonly ClassifierSymbol[] {
    if (this.knownClassifiers) return this.knownClassifiers;
    const mayBeUsed = (symbol: ClassifierSymbol): boolean =>
      this.kind === "explicit" ||
      symbol.packageName === INTERNAL_ANNOTATIONS ||
      isVisible(symbol, { file: this.file, classes: [] });
    this.knownClassifiers = this.targets
      .map((target) => this.classifierAt(target))
      .filter(
        (symbol): symbol is ClassifierSymbol =>
          !!symbol && mayBeUsed(symbol) && (symbol.written !== undefined || !isHidden(symbol)),
      );
    return this.knownClassifiers;
  }

  private classifierAt({ container, name }: Target): ClassifierSymbol | undefined {
    if (typeof container === "string") return this.file.provider.findClassifier(container, name);
    return container.language === "java" ? nestedClassifierOf(container, name) : container.nestedClassifier(name);
  }

  private callablesAt({ container, name, directive }: Target): ImportedCallable[] {
    if (typeof container === "string") return this.file.provider.findCallables(container, name).map(withoutReceiver);
    if (container.classKind !== "object" || !directive)
      return staticMembersOf(container, name).map(({ symbol }) => withoutReceiver(symbol));
    return membersOf(container.defaultType, name).map(({ symbol, substitution }) => ({
      symbol,
      substitution,
      objectReceiver: container,
    }));
  }

  private findUnknown(mayBeFunction: boolean): UnknownType | undefined {
    if (isAmbiguous(this.classifiers)) return unknownType({ kind: "unresolved", name: this.name });
    return this.targets.map((target) => this.unknownAt(target, mayBeFunction)).find(Boolean);
  }

  private unknownAt(target: Target, mayBeFunction: boolean): UnknownType | undefined {
    const { container, directive } = target;
    const unknown =
      typeof container === "string" ? this.file.provider.findUnknown(container, target.name, mayBeFunction) : undefined;
    if (unknown || !directive) return unknown;
    const isFound = this.classifierAt(target) || this.callablesAt(target).length > 0;
    if (isFound && !(typeof container === "string" && isPartlySeen(container, this.file))) return undefined;
    return unknownType({ kind: "unresolved", name: this.name, qualifiedName: directive.path.join("."), at: directive });
  }
}

function isSameCallable(first: ImportedCallable, second: ImportedCallable): boolean {
  return first.symbol === second.symbol && first.objectReceiver === second.objectReceiver;
}

function withoutReceiver(symbol: CallableSymbol): ImportedCallable {
  return { symbol, substitution: NO_SUBSTITUTION, objectReceiver: undefined };
}

/** An alias and the class that it stands for, such as the two `ArrayList`s, do not compete. */
function isAmbiguous(found: readonly ClassifierSymbol[]): boolean {
  return found.length > 1 && new Set(found.map((symbol) => expandedClassOf(symbol) ?? symbol)).size > 1;
}
