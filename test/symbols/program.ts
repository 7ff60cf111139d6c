import { bundledLibrary } from "../../src/library/bundled.ts";
import { memoryIndex } from "../../src/project/memory-index.ts";
import type { FileScope } from "../../src/symbols/file-scope.ts";
import { Program } from "../../src/symbols/program.ts";
import { loadGrammars } from "../../src/syntax/grammars.ts";
import { SourceFile } from "../../src/syntax/source.ts";
import { unmodelled } from "../../src/types/construct.ts";

await loadGrammars();

/** The scope of the first of the files, which make up a whole program. */
export function scopeOf(...texts: string[]): FileScope {
  const files = texts.map((text, i) => new SourceFile(`File${i}.kt`, text));
  const program = new Program(memoryIndex(files), bundledLibrary(), () => unmodelled("an inferred type"));
  return program.fileScope(files[0] as SourceFile);
}

export function classIn(scope: FileScope, name: string) {
  const symbol = scope.typeScope.findClassifier(name);
  if (symbol?.kind !== "class") throw new Error(`${name} is not a class`);
  return symbol;
}
