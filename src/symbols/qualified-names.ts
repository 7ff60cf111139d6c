/** Finding a class by a dotted name, in which nothing marks where the package ends. */
import { type ClassifierSymbol, expandedClassOf, type SymbolProvider } from "./model.ts";

/** Follows nested classes. Inherited ones cannot be named this way. */
export function findNested(outer: ClassifierSymbol | undefined, path: readonly string[]): ClassifierSymbol | undefined {
  return path.reduce((found, name) => found && expandedClassOf(found)?.nestedClassifier(name), outer);
}

/** The longest package wins. */
export function findQualified(provider: SymbolProvider, path: readonly string[]): ClassifierSymbol | undefined {
  for (let length = path.length - 1; length >= 0; length--) {
    const [name = "", ...nested] = path.slice(length);
    const found = findNested(provider.findClassifier(path.slice(0, length).join("."), name), nested);
    if (found) return found;
  }
  return undefined;
}
