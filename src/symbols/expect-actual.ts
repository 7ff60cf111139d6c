/** Pairing an `actual` declaration with its `expect`. */
import type { FileScope } from "./file-scope.ts";
import { type CallableSymbol, type ClassSymbol, type DeclarationSymbol, type FunctionSymbol, isCallable } from "./model.ts";
import { compareSignatures } from "./overrides.ts";

export function isCounterpart(actual: CallableSymbol, expected: CallableSymbol): boolean {
  return compareSignatures(actual, expected) !== "different";
}

/** The `expect` functions that an `actual` one may implement. They hold its default arguments. */
export function expectedFunctionsOf(actual: FunctionSymbol, file: FileScope): FunctionSymbol[] {
  const names = (symbol: FunctionSymbol): string => symbol.source?.node.parameters.map(({ name }) => name.text).join() ?? "";
  return expectedNamesakes(actual, file)
    .filter(isCallable)
    .filter((symbol) => symbol.kind === "function")
    .filter((symbol) => names(symbol) === names(actual));
}

function expectedNamesakes(actual: DeclarationSymbol, file: FileScope): readonly DeclarationSymbol[] {
  if (!actual.owner) {
    return file.provider
      .sourceDeclarations(actual.packageName, actual.name)
      .filter(({ modifiers }) => modifiers.includes("expect"));
  }
  const owners = expectedNamesakes(actual.owner, file).filter((symbol): symbol is ClassSymbol => symbol.kind === "class");
  return owners.flatMap((owner): readonly DeclarationSymbol[] => {
    if (isCallable(actual))
      return actual.kind === "function" && actual.isConstructor ? owner.constructors : owner.declaredMembers(actual.name);
    const nested = owner.nestedClassifier(actual.name);
    return nested ? [nested] : [];
  });
}
