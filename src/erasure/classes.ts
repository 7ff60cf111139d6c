/** The declarations of a file that the checks of erasure look at. */
import { lastOfEach } from "../declarations/check.ts";
import { withMembers } from "../declarations/written-types.ts";
import type { Sites } from "../infer/sites.ts";
import type { FileScope } from "../symbols/file-scope.ts";
import { isExpected } from "../symbols/kotlin/class.ts";
import type { ClassSymbol, DeclarationSymbol } from "../symbols/model.ts";

/** Members and local declarations included. */
export function declarationsOf(file: FileScope, sites: Sites): DeclarationSymbol[] {
  return withMembers([...file.declarations, ...lastOfEach(sites.localDeclarations, (symbol) => symbol.source?.node)]);
}

/** An `expect` class has no class file of its own. */
export function compiledClassesAmong(declarations: readonly DeclarationSymbol[]): ClassSymbol[] {
  return declarations.filter((symbol) => symbol.kind === "class").filter((symbol) => !isExpected(symbol));
}
