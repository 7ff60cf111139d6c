/** The user's sources and their library: the way in to every symbol. */

import type { KotlinFile } from "../syntax/ast.ts";
import { parseKotlin } from "../syntax/kotlin.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { Type } from "../types/model.ts";
import type { FileScope } from "./file-scope.ts";
import type { DefaultLevels } from "./imports.ts";
import { remember } from "./memo.ts";
import type { CallableSymbol, SymbolProvider } from "./model.ts";
import type { SourceIndex } from "./source-index.ts";
import { View } from "./view.ts";

export class Program {
  /** By name, for all files. Null where the sources add the name to a default package, so that files may see it differently. */
  readonly defaultLevels = new Map<string, DefaultLevels | null>();
  private readonly views: View[] = [];

  constructor(
    readonly sources: SourceIndex,
    readonly library: SymbolProvider,
    readonly inferImplicitType: (symbol: CallableSymbol) => Type,
    /** A tree holds nothing of a program, so programs with files in common can share them. */
    readonly trees = new WeakMap<SourceFile, KotlinFile>(),
  ) {}

  /** Turns to a file to be checked. The files that it depends on are reached through `symbol.source.scope.file`. */
  fileScope(file: SourceFile): FileScope {
    let view = this.views.find((candidate) => candidate.suits(file));
    if (!view) {
      view = new View(this, file);
      this.views.unshift(view);
    }
    view.viewpoint = file;
    return view.fileScope(file);
  }

  syntaxOf(file: SourceFile): KotlinFile {
    return remember(this.trees, file, () => parseKotlin(file));
  }
}
