/** One Kotlin file: what it declares, and what its package and imports bring into scope. */

import type * as ast from "../syntax/ast.ts";
import { interned } from "../syntax/interning.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { ImportLevel } from "./import-level.ts";
import { Imports } from "./imports.ts";
import { declare } from "./kotlin/class.ts";
import { groupByName } from "./kotlin/declared.ts";
import type { DeclarationSymbol } from "./model.ts";
import type { Program } from "./program.ts";
import type { Platform } from "./source-index.ts";
import type { SourceProvider } from "./source-provider.ts";
import { TypeScope } from "./type-scope.ts";

export class FileScope {
  readonly syntax: ast.KotlinFile;
  readonly packageName: string;
  readonly platform: Platform;
  readonly typeScope: TypeScope;
  /** Its top-level declarations, in order. */
  readonly declarations: readonly DeclarationSymbol[];
  private readonly byName: ReadonlyMap<string, readonly DeclarationSymbol[]>;
  private readonly unparsed: readonly ast.Unparsed[];
  private readonly imports: Imports;

  constructor(
    readonly program: Program,
    readonly file: SourceFile,
    readonly provider: SourceProvider,
  ) {
    this.syntax = program.syntaxOf(file);
    this.packageName = interned(this.syntax.packageName);
    this.platform = program.sources.platformOf(file);
    this.typeScope = new TypeScope(this);
    this.imports = new Imports(this);
    const site = { scope: this.typeScope, owner: undefined, isLocal: false };
    this.declarations = this.syntax.statements.flatMap((statement) => declare(statement, site) ?? []);
    this.byName = groupByName(this.declarations);
    this.unparsed = this.syntax.statements.filter((statement) => statement.kind === "unparsed");
  }

  /** Those that may have the name, from the highest priority to the lowest. */
  importLevelsWith(name: string): readonly ImportLevel[] {
    return this.imports.levelsWith(name);
  }

  /** The packages and classes, imported with `*`, whose contents we cannot list. */
  get unresolvedStarImports(): readonly string[] {
    return this.imports.unresolvedStars;
  }

  declarationsNamed(name: string): readonly DeclarationSymbol[] {
    return this.byName.get(name) ?? [];
  }

  mayDeclare(name: string): boolean {
    return this.byName.has(name) || (this.unparsed.length > 0 && this.unparsedDeclarationOf(name) !== undefined);
  }

  unparsedDeclarationOf(name: string): ast.Unparsed | undefined {
    return this.unparsed.find((part) => part.declaredNames.includes(name));
  }
}
