/** Makes symbols of the declarations in a store, each one once and only when its name is asked for. */
import { javaClassSymbol } from "../../symbols/java/class-symbol.ts";
import { PackageTable, remember } from "../../symbols/memo.ts";
import type { CallableSymbol, ClassifierSymbol, ClassSymbol, SymbolProvider } from "../../symbols/model.ts";
import type { JavaClass } from "../../syntax/java/model.ts";
import { functionClass } from "../builtins/function-classes.ts";
import { topLevelId } from "../ids.ts";
import type { DeclarationStore, StoredClass } from "../store.ts";
import { callableSymbol } from "./callables.ts";
import { type ClassResolver, CompiledClass } from "./class.ts";
import { CompiledTypeAlias, type Home } from "./declared.ts";
import { CompiledScope } from "./types.ts";

interface TopLevelSymbols {
  readonly callables: readonly CallableSymbol[];
  readonly alias: ClassifierSymbol | undefined;
}

const NO_SYMBOLS: TopLevelSymbols = { callables: [], alias: undefined };

export class Library implements SymbolProvider, ClassResolver {
  private readonly classes = new Map<string, ClassSymbol | undefined>();
  private readonly classifiers = new PackageTable<ClassifierSymbol | undefined>();
  private readonly topLevel = new PackageTable<TopLevelSymbols>();
  private readonly packages = new Map<string, boolean>();

  /** The classes of `base` hide those of the store, so that `String` is one class whatever the class path holds. */
  constructor(
    private readonly store: DeclarationStore,
    private readonly base?: Library,
  ) {}

  findClassifier(packageName: string, name: string): ClassifierSymbol | undefined {
    if (!this.hasPackage(packageName) && packageName !== "") return undefined;
    return remember(
      this.classifiers.of(packageName),
      name,
      () =>
        this.base?.findClassifier(packageName, name) ??
        this.findClass(topLevelId(packageName, name)) ??
        this.topLevelNamed(packageName, name).alias,
    );
  }

  findCallables(packageName: string, name: string): readonly CallableSymbol[] {
    return (this.hasPackage(packageName) || packageName === "" ? this.topLevelNamed(packageName, name) : NO_SYMBOLS).callables;
  }

  /** The function classes are in no store. */
  mayHold(packageName: string, name: string): boolean {
    return this.store.mayHold(packageName, name) || (this.base?.mayHold(packageName, name) ?? name.includes("Function"));
  }

  hasPackage(packageName: string): boolean {
    return remember(this.packages, packageName, () => this.base?.hasPackage(packageName) || this.store.hasPackage(packageName));
  }

  findClass(id: string): ClassSymbol | undefined {
    return remember(this.classes, id, () => {
      const [outermost = "", ...nested] = id.split(".");
      if (nested.length === 0) return this.base?.findClass(id) ?? this.topLevelClass(id);
      return nested.reduce((outer, name) => asClass(outer?.nestedClassifier(name)), this.findClass(outermost));
    });
  }

  findStored(id: string): StoredClass | undefined {
    const kotlin = functionClass(id);
    return kotlin ? { kotlin } : this.store.findClass(id);
  }

  findDeclaration(id: string): JavaClass | undefined {
    const stored = this.findStored(id);
    return stored?.kotlin ? undefined : stored?.java;
  }

  private topLevelClass(id: string): ClassSymbol | undefined {
    const stored = this.findStored(id);
    return stored && (stored.kotlin ? new CompiledClass(stored, this) : javaClassSymbol(stored.java, this));
  }

  private topLevelNamed(packageName: string, name: string): TopLevelSymbols {
    return remember(this.topLevel.of(packageName), name, () => {
      const inBase = this.base?.topLevelNamed(packageName, name) ?? NO_SYMBOLS;
      const declarations = this.store.findTopLevel(packageName, name);
      if (declarations.length === 0) return inBase;
      const home: Home = { packageName, owner: undefined, scope: new CompiledScope(this) };
      const callables = declarations.flatMap((each) => (each.kind === "typeAlias" ? [] : callableSymbol(each, home)));
      const alias = declarations.find((each) => each.kind === "typeAlias");
      return { callables: [...inBase.callables, ...callables], alias: alias && new CompiledTypeAlias(alias, home) };
    });
  }
}

function asClass(symbol: ClassifierSymbol | undefined): ClassSymbol | undefined {
  return symbol?.kind === "class" ? symbol : undefined;
}
