/** The signatures that a class has from its supertypes. Only the names that could meet another are looked up. */
import { hasUnseenInput } from "../declarations/overloads.ts";
import { propertiesCompilingTo } from "../symbols/java/accessor-names.ts";
import { memberNamesOf, staticMembersOf } from "../symbols/members.ts";
import { memoized, remember } from "../symbols/memo.ts";
import { type ClassSymbol, classOf } from "../symbols/model.ts";
import { JAVA_CONSTRUCTOR } from "../syntax/java/model.ts";
import { allSupertypes } from "../types/supertypes.ts";
import type { Claim } from "./findings.ts";
import { callablesOf } from "./jvm/declared.ts";
import {
  distinct,
  isInheritedBy,
  overriddenMethodsOf,
  type PlacedMember,
  placedMembersOf,
  specialBridgeOf,
} from "./jvm/inheritance.ts";
import {
  annotationOn,
  declaredMethodOf,
  JVM_NAME,
  type JvmMethod,
  methodOf,
  type Part,
  partsOf,
  plainNameOf,
} from "./jvm/method.ts";
import { builtinsCompilingTo, isMappedClass, specialBaseOf } from "./jvm/special-members.ts";

export interface InheritedClaim extends Claim {
  readonly member: PlacedMember;
  /** The class gets a method of its own for it. The compiler lets one such method take the place of one inherited. */
  readonly isGenerated: boolean;
}

const renamedMembers = new WeakMap<ClassSymbol, readonly string[]>();

export function inheritedClaimsOf(
  owner: ClassSymbol,
  declared: readonly JvmMethod[],
  suspects: readonly string[],
): InheritedClaim[] {
  const ancestors = [...allSupertypes(owner).values()].map(classOf).slice(1);
  const methodNames = new Set([...declared.map(({ name }) => name), ...suspects, ...namesFromLaterSupertypes(owner)]);
  const names = new Set([
    ...declared.map(({ symbol }) => symbol.name),
    ...[...methodNames].flatMap(kotlinNamesFor),
    ...renamedAbove(owner),
  ]);
  names.delete(JAVA_CONSTRUCTOR);
  const isInherited = (name: string): boolean => ancestors.some((ancestor) => ancestor.declaredMembers(name).length > 0);
  return [...names]
    .filter(isInherited)
    .flatMap((name) => [
      ...placedMembersOf(owner, name).flatMap((member) => claimsOf(member, owner)),
      ...staticClaimsOf(owner, name),
    ]);
}

/** Two inherited methods can first meet only where one of them is not from the first supertype. */
function namesFromLaterSupertypes(owner: ClassSymbol): string[] {
  const later = owner.supertypes.slice(1).flatMap((type) => (type.kind === "class" ? [...memberNamesOf(classOf(type))] : []));
  return later.flatMap((name) =>
    placedMembersOf(owner, name).flatMap(({ symbol }) => [name, ...partsOf(symbol).map((part) => plainNameOf(symbol, part))]),
  );
}

/** The names that a member may have in Kotlin, if it compiles to a method of this name. */
export const kotlinNamesFor: (method: string) => readonly string[] = memoized((method: string) => {
  const plain = method.replace(/(-[\w-]{7})?(\$\w+)?$/, "");
  return [...new Set([method, plain, ...propertiesCompilingTo(plain), ...builtinsCompilingTo(plain)])];
});

/** The inherited names that have a `@JvmName`. */
export function renamedAbove(owner: ClassSymbol): string[] {
  return [...allSupertypes(owner).values()].slice(1).map(classOf).flatMap(renamedMembersOf);
}

function renamedMembersOf(ancestor: ClassSymbol): readonly string[] {
  if (ancestor.language === "java" || isMappedClass(ancestor)) return [];
  return remember(renamedMembers, ancestor, () =>
    callablesOf(ancestor)
      .filter((symbol) => partsOf(symbol).some((part) => annotationOn(symbol, part, JVM_NAME)))
      .map(({ name }) => name),
  );
}

function claimsOf(member: PlacedMember, owner: ClassSymbol): InheritedClaim[] {
  const { symbol, provenance, overridden } = member;
  const isImplementedHere = provenance === "declared" || provenance === "delegated";
  // With an unknown type in play, what overrides what is a guess.
  if (isImplementedHere && [symbol, ...overridden].some(hasUnseenInput)) return [];
  const isGenerated = provenance !== "inherited" || (!owner.isInterface && specialBaseOf(member) !== undefined);
  return partsOf(symbol).flatMap((part) => {
    const above = overriddenMethodsOf(member, part, isImplementedHere ? "bridge" : "inherited");
    const added = isGenerated ? generatedFormsOf(member, part) : [];
    return distinct([...above, ...added]).map((method) => ({ member, isGenerated, servedBy: symbol, ...method }));
  });
}

/** With the type arguments of this class put in. A special bridge under the member's own name gives way to what is declared. */
function generatedFormsOf(member: PlacedMember, part: Part): JvmMethod[] {
  if (member.provenance === "interfaceBody") return [methodOf(member, part, "inherited")];
  const base = specialBaseOf(member);
  const erased = base && declaredMethodOf(base, part, "inherited");
  return erased && erased.name !== base.name ? [specialBridgeOf(erased, methodOf(member, part, "inherited"))] : [];
}

function staticClaimsOf(owner: ClassSymbol, name: string): InheritedClaim[] {
  return staticMembersOf(owner, name)
    .filter(
      ({ symbol }) => symbol.kind === "function" && symbol.owner !== owner && !symbol.isGenerated && isInheritedBy(owner, symbol),
    )
    .map((member) => ({
      ...declaredMethodOf(member.symbol, "function", "inherited"),
      member: { ...member, provenance: "inherited" },
      isGenerated: false,
    }));
}
