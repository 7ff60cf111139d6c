/** Java has no `operator` modifier: a method is an operator wherever its name and shape allow. */
import { hasFlag, type JavaMethod } from "../../syntax/java/model.ts";

/** The operators, by the least and the most parameters that they take. */
const ARITIES: readonly (readonly [names: RegExp, least: number, most: number])[] = [
  [/^(unaryPlus|unaryMinus|not|inc|dec|iterator|next|hasNext|component\d+)$/, 0, 0],
  [/^((plus|minus|times|div|rem)(Assign)?|rangeTo|rangeUntil|contains|compareTo)$/, 1, 1],
  [/^invoke$/, 0, Infinity],
  [/^get$/, 1, Infinity],
  [/^(set|getValue)$/, 2, Infinity],
  [/^provideDelegate$/, 2, 2],
  [/^setValue$/, 3, Infinity],
];

export function hasOperatorShape(method: JavaMethod): boolean {
  const count = method.parameters.length;
  const fits = ARITIES.some(([names, least, most]) => least <= count && count <= most && names.test(method.name));
  return fits && !hasFlag(method, "static");
}
