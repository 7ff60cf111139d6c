/** A program in which some files have been replaced by edited copies. */
import type { Declarers, SourceIndex } from "../symbols/source-index.ts";
import type { SourceFile } from "../syntax/source.ts";

export function withEditedFiles(index: SourceIndex, edited: ReadonlyMap<SourceFile, SourceFile>): SourceIndex {
  const originals = new Map([...edited].map(([original, copy]) => [copy, original]));
  const original = (file: SourceFile): SourceFile => originals.get(file) ?? file;
  return {
    isStandalone: index.isStandalone,
    declarersOf: (packageName, name, from): Declarers => {
      const { files, isAmbiguous } = index.declarersOf(packageName, name, original(from));
      return { files: files.map((file) => edited.get(file) ?? file), isAmbiguous };
    },
    isDeclared: (packageName, name) => index.isDeclared(packageName, name),
    filesMentioning: (name, declarer, limit) =>
      index.filesMentioning(name, original(declarer), limit).map((file) => edited.get(file) ?? file),
    hasPackage: (packageName) => index.hasPackage(packageName),
    filesOf: (packageName): readonly SourceFile[] => index.filesOf(packageName),
    platformOf: (file) => index.platformOf(original(file)),
    hasKnownTargets: (file) => index.hasKnownTargets(original(file)),
    lacksGeneratedSources: (file) => index.lacksGeneratedSources(original(file)),
    inSameModule: (file, from) => index.inSameModule(original(file), original(from)),
    isSurelyInSight: (file, from) => index.isSurelyInSight(original(file), original(from)),
    compiledTogether: (first, second) => index.compiledTogether(original(first), original(second)),
  };
}
