/** Symbols as one line of Kotlin each, for tests to compare. */
import { Library } from "../../src/library/symbols/library.ts";
import type { CallableSymbol, ClassSymbol, SymbolProvider, ValueParameter } from "../../src/symbols/model.ts";
import { isNullableAny } from "../../src/types/construct.ts";
import type { TypeParameter } from "../../src/types/model.ts";
import { printReceiver, printType } from "../../src/types/print.ts";

function typeParameters(parameters: readonly TypeParameter[]): string {
  const one = ({ name, variance, isReified, bounds }: TypeParameter): string => {
    const written = bounds.filter((bound) => !isNullableAny(bound)).map((bound) => printType(bound));
    const prefix = (isReified ? "reified " : "") + (variance === "invariant" ? "" : `${variance} `);
    return prefix + name + (written.length > 0 ? ` : ${written.join(" & ")}` : "");
  };
  return parameters.length > 0 ? `<${parameters.map(one).join(", ")}>` : "";
}

function parameters(list: readonly ValueParameter[]): string {
  const one = ({ name, type, isVararg, hasDefault, inlining }: ValueParameter): string =>
    `${inlining ? `${inlining} ` : ""}${isVararg ? "vararg " : ""}${name}: ${printType(type)}${hasDefault ? " = ..." : ""}`;
  return `(${list.map(one).join(", ")})`;
}

export function signature(symbol: CallableSymbol): string {
  const keyword = symbol.kind === "function" ? "fun" : symbol.isVar ? "var" : "val";
  const receiver = symbol.receiverType ? `${printReceiver(symbol.receiverType)}.` : "";
  const inputs = symbol.kind === "function" ? parameters(symbol.parameters) : "";
  return [
    symbol.contextParameters.length > 0 ? `context${parameters(symbol.contextParameters)}` : "",
    ...symbol.modifiers,
    keyword,
    typeParameters(symbol.typeParameters),
    `${receiver}${symbol.name}${inputs}: ${printType(symbol.returnType)}`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function header(symbol: ClassSymbol): string {
  const supertypes = symbol.supertypes.map((type) => printType(type)).join(", ");
  return `${symbol.name}${typeParameters(symbol.typeParameters)}${supertypes && ` : ${supertypes}`}`;
}

/** By an id such as `kotlin/collections/Map.Entry`. Throws where there is no such class. */
export function classNamed(library: SymbolProvider, id: string): ClassSymbol {
  const slash = id.lastIndexOf("/");
  const [outermost = "", ...nested] = id.slice(slash + 1).split(".");
  let found = library.findClassifier(id.slice(0, Math.max(slash, 0)).replaceAll("/", "."), outermost);
  for (const name of nested) found = found?.kind === "class" ? found.nestedClassifier(name) : undefined;
  // A class of a package that the JDK does not export has no name in source, and is reached only as a supertype is.
  if (library instanceof Library) found ??= library.findClass(id);
  if (found?.kind !== "class") throw new Error(`no class ${id}`);
  return found;
}

export function membersNamed(library: SymbolProvider, id: string, name: string): string[] {
  return classNamed(library, id).declaredMembers(name).map(signature);
}
