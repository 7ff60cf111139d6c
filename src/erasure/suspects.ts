/** Two methods can clash only if they have one name. Most have a name of their own, and need no descriptor worked out. */
import { lineageOf } from "../infer/calls/lineage.ts";
import { membersOf, staticMembersOf } from "../symbols/members.ts";
import type { CallableSymbol, ClassSymbol } from "../symbols/model.ts";
import { kotlinNamesFor, renamedAbove } from "./claims.ts";
import { callablesOf } from "./jvm/declared.ts";
import { underlyingTypeOf } from "./jvm/descriptors.ts";
import { isConstructor, partsOf, plainNameOf } from "./jvm/method.ts";

export type Suspicion = (symbol: CallableSymbol) => boolean;

/** The JVM or the compiler has methods of its own by these names. */
const TAKEN_NAMES = ["main", "getClass", "getDeclaringClass", "notify", "notifyAll", "wait", "toString", "hashCode", "equals"];
/** The compiler's suffixes start with these, so a name that has one may meet any other. */
const SUFFIX_SIGN = /[-$]/;

const ALL: Suspicion = () => true;

/** Those that share a name with another of them. */
export function suspectsAmong(callables: readonly CallableSymbol[]): Suspicion {
  const suspects = new Set<CallableSymbol>();
  const holders = new Map<string, CallableSymbol>();
  for (const symbol of callables) {
    for (const name of methodNamesOf(symbol)) {
      if (SUFFIX_SIGN.test(name)) return ALL;
      const holder = holders.get(name);
      if (holder || TAKEN_NAMES.includes(name)) suspects.add(symbol).add(holder ?? symbol);
      else holders.set(name, symbol);
    }
  }
  return (symbol) => suspects.has(symbol);
}

/** Those that share a name with another that the class declares or inherits, and does not simply override. */
export function suspectsIn(owner: ClassSymbol): Suspicion {
  const delegates = owner.source?.node.supertypes.some(({ delegate }) => delegate);
  if (delegates || underlyingTypeOf(owner) || renamedAbove(owner).length > 0) return ALL;
  const { companion, constructors } = owner;
  const hasNamesake = suspectsAmong([...callablesOf(owner), ...(companion ? callablesOf(companion) : [])]);
  const lineage = lineageOf(owner);
  const isAnothers = (name: string, own: CallableSymbol): boolean =>
    lineage.mayHave(name) &&
    [...membersOf(owner.defaultType, name), ...staticMembersOf(owner, name)].some(({ symbol }) => symbol !== own);
  return (symbol) => {
    if (isConstructor(symbol)) return constructors.length > 1;
    if (hasNamesake(symbol) || isAnothers(symbol.name, symbol)) return true;
    if (lineage.mayHave(`${symbol.name}$default`)) return true;
    return methodNamesOf(symbol).some((method) => kotlinNamesFor(method).some((name) => isAnothers(name, symbol)));
  };
}

function methodNamesOf(symbol: CallableSymbol): string[] {
  return partsOf(symbol).map((part) => plainNameOf(symbol, part));
}
