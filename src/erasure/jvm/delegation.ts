/** The members that `class A : I by b` writes for the user. */
import { type Member, memberNamesOf, membersOf } from "../../symbols/members.ts";
import { remember } from "../../symbols/memo.ts";
import { type ClassSymbol, classOf } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { ANY } from "../../types/builtins.ts";

export interface DelegatedMember {
  /** The interface's member, which counts among those that it overrides. */
  readonly member: Member;
  readonly entry: ast.SupertypeEntry;
}

const known = new WeakMap<ClassSymbol, readonly DelegatedMember[]>();

export function delegatedMembersOf(owner: ClassSymbol): readonly DelegatedMember[] {
  return remember(known, owner, () => {
    const all = (owner.source?.node.supertypes ?? []).flatMap((entry, i) => {
      const type = owner.supertypes[i];
      if (!entry.delegate || type?.kind !== "class") return [];
      return [...memberNamesOf(classOf(type))]
        .flatMap((name) => membersOf(type, name))
        .filter(isForwarded)
        .flatMap((member) => asImplementedIn(owner, member).map((one) => ({ member: one, entry })));
    });
    return all.filter(({ member }, i) => all.findIndex((other) => other.member.overridden.includes(member.symbol)) === i);
  });
}

/** The default methods of a Java interface keep their own bodies. */
function isForwarded({ symbol }: Member): boolean {
  const isPlatformDefault =
    symbol.language === "java" || symbol.annotations.some(({ id }) => id === "kotlin/internal/PlatformDependent");
  return symbol.owner?.id !== ANY && symbol.visibility !== "private" && (symbol.modality === "abstract" || !isPlatformDefault);
}

/** Nothing, where the class overrides the member itself. */
function asImplementedIn(owner: ClassSymbol, member: Member): Member[] {
  const merged = membersOf(owner.defaultType, member.symbol.name).find(
    ({ symbol, overridden }) => symbol === member.symbol || overridden.includes(member.symbol),
  );
  return merged && merged.symbol.owner !== owner ? [{ ...member, overridden: [merged.symbol, ...merged.overridden] }] : [];
}
