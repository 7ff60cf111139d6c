/** A class may inherit a member's body from Java, and the same member with firmer types from a Kotlin interface. */
import { contains } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { substitute } from "../../types/substitution.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Member } from "../members.ts";
import { inputTypesOfCallable } from "../overrides.ts";
import { variantOf } from "./variant.ts";

/** `LinkedHashSet<E>` has `iterator` from `HashSet<E!>` and from `MutableSet<E>`, and it gives a `MutableIterator<E>`. */
export function withKotlinSignature(member: Member, inherited: readonly Member[]): Member {
  const { symbol, overridden } = member;
  if (symbol.language !== "java" || overridden.length === 0 || !hasPlatformTypes(member)) return member;
  const firm = inherited.find(
    (other) =>
      other.symbol.owner?.language === "kotlin" &&
      overridden.includes(other.symbol) &&
      !hasPlatformTypes(other) &&
      isSubtype(resultOf(other), resultOf(member)),
  );
  if (!firm) return member;
  const merged = variantOf(firm.symbol, { modality: symbol.modality });
  return { symbol: merged, substitution: firm.substitution, overridden: [symbol, ...overridden] };
}

function resultOf({ symbol, substitution }: Member): Type {
  return substitute(symbol.returnType, substitution);
}

function hasPlatformTypes({ symbol, substitution }: Member): boolean {
  const types = [symbol.returnType, ...inputTypesOfCallable(symbol)];
  return types.some((type) => contains(substitute(type, substitution), ({ kind }) => kind === "flexible"));
}
