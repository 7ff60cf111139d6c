/** Declarations as Kotlin spells them, whatever language they were written in. */
import type { CallableSymbol, ValueParameter } from "../symbols/model.ts";
import { isNullableAny, isUnit } from "../types/construct.ts";
import type { TypeParameter } from "../types/model.ts";
import { printReceiver, printType } from "../types/print.ts";
import { NO_SUBSTITUTION, type Substitution, substitute } from "../types/substitution.ts";

/** `out T : Number` */
export function printTypeParameter(parameter: TypeParameter, substitution: Substitution = NO_SUBSTITUTION): string {
  const bounds = parameter.bounds.map((bound) => printType(substitute(bound, substitution)));
  const isUnbounded = parameter.bounds.every(isNullableAny) || bounds.join() === "Any!";
  const variance = parameter.variance === "invariant" ? "" : `${parameter.variance} `;
  return `${variance}${parameter.name}${isUnbounded ? "" : ` : ${bounds.join(" & ")}`}`;
}

/** `fun <T> List<T>.first(n: Int): T`, `val size: Int` or `constructor(n: Int)`. */
export function printSignature(
  symbol: CallableSymbol,
  substitution: Substitution = NO_SUBSTITUTION,
  showsDefaults = false,
): string {
  const printParameter = ({ name, type, isVararg, hasDefault }: ValueParameter): string =>
    `${isVararg ? "vararg " : ""}${name}: ${printType(substitute(type, substitution))}${showsDefaults && hasDefault ? " = …" : ""}`;
  const parameters = symbol.kind === "function" ? `(${symbol.parameters.map(printParameter).join(", ")})` : "";
  if (symbol.kind === "function" && symbol.isConstructor) return `constructor${parameters}`;
  const keyword = symbol.kind === "function" ? "fun" : symbol.isVar ? "var" : "val";
  const own = symbol.typeParameters.map((parameter) => printTypeParameter(parameter, substitution));
  const generics = own.length > 0 ? `<${own.join(", ")}> ` : "";
  const receiver = symbol.receiverType ? `${printReceiver(substitute(symbol.receiverType, substitution))}.` : "";
  const result = substitute(symbol.returnType, substitution);
  const isResultShown = result.kind !== "unknown" && (symbol.kind === "property" || !isUnit(result));
  return `${keyword} ${generics}${receiver}${symbol.name}${parameters}${isResultShown ? `: ${printType(result)}` : ""}`;
}
