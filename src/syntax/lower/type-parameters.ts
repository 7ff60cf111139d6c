/** Type parameters, with the bounds of a `where` clause moved to them. */
import type { TypeParameterNode } from "../ast.ts";
import { unexpected } from "../fault.ts";
import type { Syntax } from "../phrase.ts";
import type { Token } from "../tokens/token.ts";
import { type Item, itemsOf, type Lowering, NONE, nameOf, spanOfTokens } from "./lowering.ts";
import { takeModifiers } from "./modifiers.ts";
import { lowerType, lowerTypeTokens, varianceOf } from "./types.ts";

/** `owner` is the token before the angle brackets. */
export function lowerTypeParameters(owner: Token, declaration: Syntax, lowering: Lowering): readonly TypeParameterNode[] {
  if (!owner.angles) return NONE;
  const constraints = new Map<string, Syntax[]>();
  for (const constraint of declaration.find("type_constraints")?.children.slice(1) ?? NONE) {
    const name = constraint.first.identifier;
    if (!constraints.get(name)?.push(constraint)) constraints.set(name, [constraint]);
  }
  return itemsOf(owner.angles).map((item) => lowerTypeParameter(item, constraints, lowering));
}

/** Takes its own out of the constraints, which are by name. */
function lowerTypeParameter(item: Item, constraints: Map<string, Syntax[]>, lowering: Lowering): TypeParameterNode {
  const [first] = item;
  const variance = varianceOf(item);
  const [written = first, colon, ...bound] = variance === "invariant" ? item : item.slice(1);
  if (colon && colon.text !== ":") throw unexpected(colon);
  const name = nameOf(written);
  const { end } = spanOfTokens(item, first);
  // Modifiers may stand on both sides of the variance.
  const outer = takeModifiers(first, end, lowering);
  const inner = takeModifiers(written, end, lowering);
  const ownConstraints = constraints.get(name.text) ?? NONE;
  constraints.delete(name.text);
  return {
    file: outer.file,
    start: outer.start,
    end: outer.end,
    modifiers: [...outer.modifiers, ...inner.modifiers],
    annotations: [...outer.annotations, ...inner.annotations],
    name,
    variance,
    bounds: [
      ...(colon ? [lowerTypeTokens(bound, colon, lowering)] : NONE),
      ...ownConstraints.map((constraint) => lowerType(constraint.child(-1), lowering)),
    ],
  };
}
