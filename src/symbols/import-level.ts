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
    const all = this.targets.flatMap((target) => this.callablesAt(target));
    const isFirst = (one: ImportedCallable, i: number): boolean =>
      all.findIndex((other) => other.symbol === one.symbol && other.objectReceiver === one.objectReceiver) === i;
    this.knownCallables = this.targets.length > 1 ? all.filter(isFirst) : all;
    return this.knownCallables;
  }

  get classifier(): ClassifierSymbol | undefined {
    const found = this.classifiers;
    return isAmbiguous(found) ? undefined : found[0];
  }

  unknown(mayBeFunction: boolean): UnknownType | undefined {
    if (mayBeFunction && this.knownUnknown === undefined) this.knownUnknown = this.findUnknown(true) ?? null;
    if (!mayBeFunction && this.knownUnknownValue === undefined) this.knownUnknownValue = this.findUnknown(false) ?? null;
    return (mayBeFunction ? this.knownUnknown : this.knownUnknownValue) ?? undefined;
  }

  /** A class that the file may not use gives way to those of lower levels, unless it was imported by name. */
  private get classifiers(): readonly ClassifierSymbol[] {
    const mayBeUsed = (symbol: ClassifierSymbol): boolean =>
      this.kind === "explicit" ||
      symbol.packageName === INTERNAL_ANNOTATIONS ||
      isVisible(symbol, { file: this.file, classes: [] });
    this.knownClassifiers ??= this.targets
      .flatMap((target) => this.classifierAt(target) ?? [])
      .filter((symbol) => mayBeUsed(symbol) && (symbol.written !== undefined || !isHidden(symbol)));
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

function withoutReceiver(symbol: CallableSymbol): ImportedCallable {
  return { symbol, substitution: NO_SUBSTITUTION, objectReceiver: undefined };
}

/** An alias and the class that it stands for, such as the two `ArrayList`s, do not compete. */
function isAmbiguous(found: readonly ClassifierSymbol[]): boolean {
  return found.length > 1 && new Set(found.map((symbol) => expandedClassOf(symbol) ?? symbol)).size > 1;
}
