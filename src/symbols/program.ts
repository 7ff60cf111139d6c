/** The user's sources and their library: the way in to every symbol. */

import type { KotlinFile } from "../syntax/ast.ts";
import { parseKotlin } from "../syntax/kotlin.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { Type } from "../types/model.ts";
import { DEFAULT_PACKAGES, LOW_PRIORITY_JVM_PACKAGES } from "./default-imports.ts";
import type { FileScope } from "./file-scope.ts";
import type { DefaultLevels } from "./imports.ts";
import { remember } from "./memo.ts";
import type { CallableSymbol, SymbolProvider } from "./model.ts";
import type { SourceIndex } from "./source-index.ts";
import { View } from "./view.ts";

export class Program {
  /** By name, for all files. Absent where the sources add to the default packages, so that files may see them differently. */
  readonly defaultLevels: Map<string, DefaultLevels> | undefined;
  private readonly views: View[] = [];

  constructor(
    readonly sources: SourceIndex,
    readonly library: SymbolProvider,
    readonly inferImplicitType: (symbol: CallableSymbol) => Type,
    /** A tree holds nothing of a program, so programs with files in common can share them. */
    readonly trees = new WeakMap<SourceFile, KotlinFile>(),
  ) {
    const addsToDefaults = [...DEFAULT_PACKAGES, ...LOW_PRIORITY_JVM_PACKAGES].some((name) => sources.hasPackage(name));
    this.defaultLevels = addsToDefaults ? undefined : new Map();
  }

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
