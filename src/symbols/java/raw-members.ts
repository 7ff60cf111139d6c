/** The members of a raw type, from which all generics are erased: a raw `Box` has `get(): Any!` and `all(): (raw) List`. */
import { isSameType } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { NO_SUBSTITUTION, substitute } from "../../types/substitution.ts";
import type { Member } from "../members.ts";
import { remember } from "../memo.ts";
import type { CallableSymbol, ValueParameter } from "../model.ts";
import { inputTypesOfCallable } from "../overrides.ts";
import { eraseType } from "./raw-types.ts";
import { variantOf } from "./variant.ts";

/** A member erases differently through subclasses that bind its class's parameters differently. */
const erasures = new WeakMap<CallableSymbol, CallableSymbol[]>();

/** `member` is one of the raw type's lower bound. Its own type parameters are erased too, and so are gone. */
export function erasedMember({ symbol, substitution, overridden }: Member): Member {
  const erased = withTypes(symbol, (type) => eraseType(substitute(type, substitution)));
  if (symbol.typeParameters.length === 0 && haveSameTypes(symbol, erased)) {
    return { symbol, substitution: NO_SUBSTITUTION, overridden };
  }
  const known = remember(erasures, symbol, () => []);
  const earlier = known.find((other) => haveSameTypes(other, erased));
  if (!earlier) known.push(erased);
  return { symbol: earlier ?? erased, substitution: NO_SUBSTITUTION, overridden: [symbol, ...overridden] };
}

function withTypes(symbol: CallableSymbol, change: (type: Type) => Type): CallableSymbol {
  const inParameter = (parameter: ValueParameter): ValueParameter => ({
    ...parameter,
    type: change(parameter.type),
    varargArrayType: parameter.varargArrayType && change(parameter.varargArrayType),
  });
  const changed = {
    typeParameters: [],
    contextParameters: symbol.contextParameters.map(inParameter),
    receiverType: symbol.receiverType && change(symbol.receiverType),
    returnType: change(symbol.returnType),
    ...(symbol.kind === "function" && { parameters: symbol.parameters.map(inParameter) }),
  };
  return variantOf(symbol, changed);
}

function haveSameTypes(first: CallableSymbol, second: CallableSymbol): boolean {
  const others = [second.returnType, ...inputTypesOfCallable(second)];
  return [first.returnType, ...inputTypesOfCallable(first)].every((type, i) => isSameType(type, others[i] ?? type));
}
