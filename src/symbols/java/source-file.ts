/** The classes of a Java source file, whose names resolve by Java's rules (JLS 6.4, 7.5). */
import type { JavaFile, JavaImport } from "../../syntax/java/model.ts";
import { parseJava } from "../../syntax/java/parse.ts";
import type { SourceFile } from "../../syntax/source.ts";
import { memoized } from "../memo.ts";
import type { ClassifierSymbol, ClassSymbol, SymbolProvider } from "../model.ts";
import { javaClassSymbol } from "./class-symbol.ts";
import { ancestorsOf } from "./hierarchy.ts";
import { javaIdOf } from "./mapped-types.ts";
import type { JavaNames, JavaResolver } from "./resolver.ts";

/** Its top-level classes. Every call makes new symbols. */
export function javaFileClasses(file: SourceFile, provider: SymbolProvider): readonly ClassSymbol[] {
  return new FileNames(parseJava(file), provider).classes;
}

/** Java cannot see a type alias. */
function asClass(symbol: ClassifierSymbol | undefined): ClassSymbol | undefined {
  return symbol?.kind === "class" ? symbol : undefined;
}

function firstFound<Item>(items: Iterable<Item>, find: (item: Item) => ClassSymbol | undefined): ClassSymbol | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

class FileNames implements JavaNames {
  readonly classes: readonly ClassSymbol[];
  private readonly onDemand: readonly string[];

  constructor(
    private readonly file: JavaFile,
    private readonly provider: SymbolProvider,
  ) {
    const resolver: JavaResolver = { findClass: (id: string): ClassSymbol | undefined => this.findById(id), names: this };
    this.classes = file.classes.map((declaration) => javaClassSymbol(declaration, resolver));
    this.onDemand = [...file.imports.filter(({ isOnDemand }) => isOnDemand).map(({ name }) => name), "java.lang"];
  }

  findClass(name: string, inside: ClassSymbol | undefined): ClassSymbol | undefined {
    const [first = "", ...rest] = name.split(".");
    const head = this.findInClasses(first, inside) ?? this.findInFile(first);
    return head ? this.descend(head, rest) : this.findQualified(name);
  }

  qualify(name: string): ReturnType<JavaNames["qualify"]> {
    const [first = "", ...rest] = name.split(".");
    const [imported] = this.importsOf(first);
    if (imported) return { certain: [imported.name, ...rest].join("."), possible: [] };
    const startsWithPackage = rest.length > 0 && /^[a-z]/.test(first);
    return { certain: startsWithPackage ? name : undefined, possible: this.onDemand.map((prefix) => `${prefix}.${name}`) };
  }

  private importsOf(name: string): JavaImport[] {
    return this.file.imports.filter((entry) => !entry.isOnDemand && entry.name.endsWith(`.${name}`));
  }

  private findInClasses(name: string, inside: ClassSymbol | undefined): ClassSymbol | undefined {
    return inside && (this.memberClass(inside, name) ?? this.findInClasses(name, inside.owner));
  }

  private readonly findInFile = memoized((name: string): ClassSymbol | undefined => {
    const imports = this.importsOf(name);
    const imported = firstFound(imports, (entry) => this.findQualified(entry.name));
    // A static import may be of a method or field, which hides no class.
    if (imported || imports.some(({ isStatic }) => !isStatic)) return imported;
    const importable = (prefix: string): ClassSymbol | undefined => {
      const found = this.findQualified(`${prefix}.${name}`);
      return found?.visibility === "package" && found.packageName !== this.file.packageName ? undefined : found;
    };
    return this.topLevel(this.file.packageName, name) ?? firstFound(this.onDemand, importable);
  });

  private topLevel(packageName: string, name: string): ClassSymbol | undefined {
    const own = packageName === this.file.packageName ? this.classes.find((symbol) => symbol.name === name) : undefined;
    return own ?? asClass(this.provider.findClassifier(packageName, name));
  }

  private findQualified(name: string): ClassSymbol | undefined {
    const segments = name.split(".");
    return firstFound(segments.entries(), ([i, segment]) => {
      const head = i > 0 || segments.length > 1 ? this.topLevel(segments.slice(0, i).join("."), segment) : undefined;
      return head && this.descend(head, segments.slice(i + 1));
    });
  }

  private findById(id: string): ClassSymbol | undefined {
    const packages = id.split("/");
    const [name = "", ...nested] = packages.pop()?.split(".") ?? [];
    const outermost = this.topLevel(packages.join("."), name);
    return nested.reduce((outer, member) => asClass(outer?.nestedClassifier(member)), outermost);
  }

  private descend(head: ClassSymbol, names: readonly string[]): ClassSymbol | undefined {
    return names.reduce<ClassSymbol | undefined>((outer, name) => outer && this.memberClass(outer, name), head);
  }

  /** Declared or inherited. A subclass of `Map` inherits Java's `Entry`, though its supertype is Kotlin's `MutableMap`. */
  private memberClass(outer: ClassSymbol, name: string): ClassSymbol | undefined {
    return (
      asClass(outer.nestedClassifier(name)) ??
      firstFound(ancestorsOf(outer), (ancestor) => {
        const javaId = javaIdOf(ancestor.id);
        const member = asClass((javaId ? this.findById(javaId) : (ancestor as ClassSymbol))?.nestedClassifier(name));
        return member?.visibility === "private" ? undefined : member;
      })
    );
  }
}
