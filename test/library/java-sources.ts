/** Java source files as a provider of symbols, on top of the bundled library. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bundledLibrary } from "../../src/library/bundled.ts";
import { javaFileClasses } from "../../src/symbols/java/source-file.ts";
import type { ClassSymbol, SymbolProvider } from "../../src/symbols/model.ts";
import type { JavaClass } from "../../src/syntax/java/model.ts";
import { parseJava } from "../../src/syntax/java/parse.ts";
import { SourceFile } from "../../src/syntax/source.ts";

export const JAVA_FOLDER = join(import.meta.dirname, "java");

export const JAVA_FILES = readdirSync(JAVA_FOLDER, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".java"))
  .sort()
  .map((path) => new SourceFile(join(JAVA_FOLDER, path), readFileSync(join(JAVA_FOLDER, path), "utf8")));

export function javaProvider(files: readonly SourceFile[]): SymbolProvider {
  const library = bundledLibrary();
  const provider: SymbolProvider = {
    findClassifier: (packageName, name) =>
      classes.find((each) => each.packageName === packageName && each.name === name) ?? library.findClassifier(packageName, name),
    findCallables: (packageName, name) => library.findCallables(packageName, name),
    mayHold: () => true,
    hasPackage: (packageName) => library.hasPackage(packageName),
  };
  const classes: ClassSymbol[] = files.flatMap((file) => javaFileClasses(file, provider));
  return provider;
}

/** The ids of the example classes, nested ones included, without the annotations that they use. */
export function exampleClassIds(): string[] {
  const idsIn = ({ id, nested = [] }: JavaClass): string[] => [id, ...nested.flatMap(idsIn)];
  return JAVA_FILES.flatMap((file) => parseJava(file).classes.flatMap(idsIn)).filter((id) => /^(shop|marked)\/[A-Z]/.test(id));
}
