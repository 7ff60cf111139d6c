/** Java has no `operator` modifier: a method is an operator wherever its name and shape allow. */
import { hasFlag, type JavaMethod, writtenNameOf } from "../../syntax/java/model.ts";

interface Shape {
  readonly names: RegExp;
  readonly least: number;
  /** Only an operator that has no most may be variadic. */
  readonly most?: number;
  readonly returns?: RegExp;
}

const BOOLEAN = /^(boolean|(java.lang.)?Boolean)$/;

const SHAPES: readonly Shape[] = [
  { names: /^(unaryPlus|unaryMinus|not|inc|dec|iterator|next|component\d+)$/, least: 0, most: 0 },
  { names: /^hasNext$/, least: 0, most: 0, returns: BOOLEAN },
  { names: /^(plus|minus|times|div|rem|rangeTo|rangeUntil)$/, least: 1, most: 1 },
  { names: /^(plus|minus|times|div|rem)Assign$/, least: 1, most: 1, returns: /^(void|(kotlin.)?Unit)$/ },
  { names: /^contains$/, least: 1, most: 1, returns: BOOLEAN },
  { names: /^compareTo$/, least: 1, most: 1, returns: /^(int|(java.lang.)?Integer)$/ },
  { names: /^invoke$/, least: 0 },
  { names: /^get$/, least: 1 },
  { names: /^set$/, least: 2 },
  { names: /^(getValue|provideDelegate)$/, least: 2, most: 2 },
  { names: /^setValue$/, least: 3, most: 3 },
];

export function hasOperatorShape(method: JavaMethod): boolean {
  const shape = SHAPES.find(({ names }) => names.test(method.name));
  if (!shape || (hasFlag(method, "static") && method.name !== "invoke")) return false;
  const count = method.parameters.length;
  const fitsMost = shape.most === undefined || (count <= shape.most && !hasFlag(method, "varargs"));
  return count >= shape.least && fitsMost && (shape.returns?.test(writtenNameOf(method.returnType)) ?? true);
}
