/** A whole program given as a list of files: one JVM module, with nothing around it. */
import type { Declarers, SourceIndex } from "../symbols/source-index.ts";
import { outlineOf } from "../syntax/outline.ts";
import { hasWord, type SourceFile } from "../syntax/source.ts";
import { NameTable } from "./name-table.ts";

export function memoryIndex(files: readonly SourceFile[]): SourceIndex {
  const names = new NameTable<SourceFile>();
  for (const file of files) names.add(file, outlineOf(file));
  // What a script declares belongs to that script alone.
  const sees = (from: SourceFile, file: SourceFile): boolean => file === from || !file.isScript;
  return {
    isStandalone: true,
    declarersOf: (packageName, name, from): Declarers => ({
      files: names.declarersOf(packageName, name).filter((file) => sees(from, file)),
      isAmbiguous: false,
    }),
    isDeclared: (packageName, name): boolean => names.declarersOf(packageName, name).length > 0,
    filesMentioning: (name, declarer, limit): SourceFile[] =>
      files.filter((file) => file !== declarer && file.language === "kotlin" && hasWord(file.text, name)).slice(0, limit),
    hasPackage: (packageName): boolean => names.hasPackage(packageName),
    filesOf: (packageName): SourceFile[] => names.filesOf(packageName),
    platformOf: (): "jvm" => "jvm",
    hasKnownTargets: (): boolean => true,
    lacksGeneratedSources: (): boolean => false,
    inSameModule: (): boolean => true,
    isSurelyInSight: (file, from): boolean => sees(from, file),
    compiledTogether: (first, second): boolean => sees(first, second) && sees(second, first),
  };
}
