import type { CallableSymbol } from "../model.ts";

/** The symbol with some parts changed. It may be an instance with lazy getters, which copying would lose. */
export function variantOf(symbol: CallableSymbol, changed: Partial<CallableSymbol>): CallableSymbol {
  return new Proxy(symbol, { get: (_, key): unknown => Reflect.get(Object.hasOwn(changed, key) ? changed : symbol, key) });
}
