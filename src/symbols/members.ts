/** Member lookup: what a class declares and inherits under one name, with overridden members removed. */

import { unknownType, unmodelled } from "../types/construct.ts";
import type { ClassType, Type, TypeParameter, TypeVariable, UnknownType } from "../types/model.ts";
import { NO_SUBSTITUTION, type Substitution, substitute, substitutionOfArguments } from "../types/substitution.ts";
import { isSubtype } from "../types/subtyping.ts";
import { withKotlinSignature } from "./java/kotlin-signature.ts";
import { erasedMember } from "./java/raw-members.ts";
import { memoizedByName, remember } from "./memo.ts";
import { type CallableSymbol, type ClassifierSymbol, type ClassSymbol, classOf } from "./model.ts";
import { aligned, compareAsKotlin, compareSignatures } from "./overrides.ts";

export interface Member {
  readonly symbol: CallableSymbol;
  /** From the type parameters of the symbol's owner to the receiver's arguments. */
  readonly substitution: Substitution;
  /** All that it overrides, at any distance, and the inherited members that it was chosen over. */
  readonly overridden: readonly CallableSymbol[];
  /** On an intersection: what the same member returns through the other parts. The result is all of these too. */
  readonly otherResults?: readonly Type[];
}

const instanceMembers = memoizedByName(collectMembers);
const staticMembers = memoizedByName(collectStatics);
const unseenMembers = new WeakMap<ClassSymbol, UnknownType | undefined>();
const NONE: readonly never[] = [];

/** Capture the type first if it may have projections. */
export function membersOf(type: ClassType, name: string): readonly Member[] {
  const members = instanceMembers(classOf(type), name);
  if (members.length === 0 || type.args.length === 0) return members;
  const toArguments = argumentsOf(type);
  return members.map(({ symbol, substitution, overridden }) => ({
    symbol,
    substitution: symbol.owner === type.classifier ? toArguments : composed(substitution, toArguments),
    overridden,
  }));
}

/** Enum entries, `values` and the like, and the static members of Java classes, which subclasses inherit. */
export function staticMembersOf(symbol: ClassSymbol, name: string): readonly Member[] {
  return staticMembers(symbol, name);
}

/** The members of the direct supertypes that the symbol overrides, in terms of its owner's type parameters. */
export function overriddenBy(symbol: CallableSymbol): readonly Member[] {
  if (!symbol.owner || symbol.isStatic || isJavaField(symbol) || (symbol.kind === "function" && symbol.isConstructor))
    return NONE;
  const candidates = inheritedMembersOf(symbol.owner, symbol.name).filter((base) => canBeOverridden(base.symbol, symbol));
  return replacedBy(symbol, candidates).filter((base, i, all) => all.findIndex((other) => other.symbol === base.symbol) === i);
}

/** What each direct supertype offers under the name, before anything is overridden or merged. */
export function inheritedMembersOf(symbol: ClassSymbol, name: string): Member[] {
  const inherited: Member[] = [];
  for (const supertype of symbol.supertypes) {
    if (supertype.kind !== "class") continue;
    for (const member of membersOf(supertype, name))
      inherited.push(supertype.attributes?.isRawSupertype ? erasedMember(member) : member);
  }
  return inherited;
}

export function hasDefault(member: Member, index: number): boolean {
  const declaresDefault = (symbol: CallableSymbol): boolean =>
    symbol.kind === "function" && symbol.parameters[index]?.hasDefault === true;
  return declaresDefault(member.symbol) || member.overridden.some(declaresDefault);
}

/** Why the class may have members that we cannot list. */
export function unseenMembersOf(symbol: ClassSymbol): UnknownType | undefined {
  return remember(unseenMembers, symbol, () => {
    if (symbol.hasUnseenMembers) {
      const at = symbol.source?.node.members.find((member) => member.kind === "unparsed");
      return at ? unknownType({ kind: "unparsed", at }) : unmodelled(`the members of ${symbol.name}`);
    }
    for (const supertype of symbol.supertypes) {
      const unseen = supertype.kind === "class" ? unseenMembersOf(classOf(supertype)) : supertype;
      if (unseen?.kind === "unknown") return unseen;
    }
    return undefined;
  });
}

/** Not cached, and safe on cycles, because supertypes themselves are resolved with it. */
export function nestedClassifierOf(symbol: ClassSymbol, name: string, throughInterfaces = true): ClassifierSymbol | undefined {
  const classes = [symbol];
  for (const current of classes) {
    const nested = current.nestedClassifier(name);
    if (nested && (current === symbol || isInheritedBy(nested, symbol))) return nested;
    for (const supertype of current.supertypes) {
      const above = supertype.kind === "class" ? classOf(supertype) : undefined;
      if (above && (throughInterfaces || !above.isInterface) && !classes.includes(above)) classes.push(above);
    }
  }
  return undefined;
}

/** Unlike Java, Kotlin does not bring the classes that are nested in an interface into the scope of its heirs. */
export function classifierInScopeOf(symbol: ClassSymbol, name: string): ClassifierSymbol | undefined {
  return nestedClassifierOf(symbol, name, false);
}

/** The names of all that the class declares or inherits. */
export function memberNamesOf(symbol: ClassSymbol): Set<string> {
  const names = new Set<string>();
  const classes = new Set([symbol]);
  for (const current of classes) {
    for (const name of current.declaredMemberNames) names.add(name);
    for (const supertype of classSupertypesOf(current)) classes.add(classOf(supertype));
  }
  return names;
}

export function canBeOverridden(base: CallableSymbol, by: CallableSymbol): boolean {
  return !isJavaField(base) && isInheritedBy(base, by);
}

function isInheritedBy(member: CallableSymbol | ClassifierSymbol, heir: { readonly packageName: string }): boolean {
  return member.visibility !== "private" && (member.visibility !== "package" || member.packageName === heir.packageName);
}

export function isJavaField(symbol: CallableSymbol): boolean {
  return (
    symbol.kind === "property" && symbol.language === "java" && !symbol.javaAccessors && !symbol.modifiers.includes("override")
  );
}

function classSupertypesOf(symbol: ClassSymbol): ClassType[] {
  return symbol.supertypes.filter((supertype) => supertype.kind === "class");
}

/** A `*` is left only in a supertype that is wrongly written with one. */
function argumentsOf(type: ClassType): Substitution {
  const substitution = substitutionOfArguments(type);
  if (substitution.size === type.args.length) return substitution;
  const star = unmodelled("a member of a projected supertype");
  return new Map(type.classifier.typeParameters.map((parameter) => [parameter, substitution.get(parameter) ?? star]));
}

function composed(first: Substitution, second: Substitution): Substitution {
  if (first.size === 0) return first;
  const result = new Map<TypeParameter | TypeVariable, Type>();
  for (const [parameter, type] of first) result.set(parameter, substitute(type, second));
  return result;
}

function collectMembers(owner: ClassSymbol, name: string): readonly Member[] {
  const inherited = inheritedMembersOf(owner, name);
  const all = owner.declaredMembers(name);
  if (all.length === 0) return inherited.length > 0 ? merged(inherited, owner) : NONE;
  const declared = all.filter((symbol) => !symbol.isStatic);
  const substitution = substitutionOfArguments(owner.defaultType);
  if (inherited.length === 0) return declared.map((symbol) => ({ symbol, substitution, overridden: NONE }));
  const replaced = new Set<Member>();
  const own = declared.map((symbol): Member => {
    // A Java field hides only fields.
    const bases = replacedBy(symbol, isJavaField(symbol) ? inherited.filter((base) => isJavaField(base.symbol)) : inherited);
    for (const base of bases) replaced.add(base);
    const overridden = withAncestors(bases.filter((base) => canBeOverridden(base.symbol, symbol)));
    return { symbol, substitution, overridden };
  });
  const members = [
    ...own,
    ...merged(
      inherited.filter((base) => !replaced.has(base)),
      owner,
    ),
  ];
  return members.length > 0 ? members : NONE;
}

/** Where unknown types leave it open, the `override` modifier is believed. */
function replacedBy(symbol: CallableSymbol, inherited: readonly Member[]): Member[] {
  const likenesses = inherited.map((base) => compareSignatures(symbol, base.symbol, base.substitution));
  const mayOverride = symbol.language === "java" || symbol.modifiers.includes("override");
  const accepted = mayOverride && !likenesses.includes("same") ? "unsure" : "same";
  return inherited.filter((_, i) => likenesses[i] === accepted);
}

function withAncestors(members: readonly Member[]): readonly CallableSymbol[] {
  return members.length === 0 ? NONE : [...new Set(members.flatMap((member) => [member.symbol, ...member.overridden]))];
}

/** Members with one signature that arrive from several supertypes are one member. */
function merged(inherited: readonly Member[], heir: ClassSymbol): readonly Member[] {
  if (inherited.length < 2 || heir.supertypes.length < 2) return inherited;
  const live = inherited.filter((member) => !inherited.some((other) => other.overridden.includes(member.symbol)));
  const groups: Member[][] = [];
  for (const member of live) {
    const group = groups.find((others) => others.some((other) => areOneMember(member, other, heir)));
    if (group) group.push(member);
    else groups.push([member]);
  }
  return groups.map((group) => {
    const best = group.reduce((chosen, member) => (isMoreSpecific(member, chosen) ? member : chosen));
    const overridden = group.length === 1 ? best.overridden : withAncestors(group).filter((symbol) => symbol !== best.symbol);
    return withKotlinSignature({ ...best, overridden }, inherited);
  });
}

/** The heir's language decides: to Kotlin, `f(@Nullable String)` and `f(@NotNull String)` are two members. */
function areOneMember(first: Member, second: Member, heir: ClassSymbol): boolean {
  if (first.symbol === second.symbol) return true;
  const isApart = ({ symbol }: Member): boolean => symbol.visibility === "private" || isJavaField(symbol);
  if (first.symbol.owner === second.symbol.owner || isApart(first) || isApart(second)) return false;
  const compare = heir.language === "java" ? compareSignatures : compareAsKotlin;
  return compare(first.symbol, second.symbol, second.substitution, first.substitution) === "same";
}

/** A `var` beats a `val`, then the narrower type wins, then the member that has a body. */
function isMoreSpecific(member: Member, rival: Member): boolean {
  const [symbol, other] = [member.symbol, rival.symbol];
  if (symbol.kind === "property" && other.kind === "property" && symbol.isVar !== other.isVar) return symbol.isVar;
  if (symbol === other && member.substitution.size === 0) return false;
  const type = substitute(symbol.returnType, member.substitution);
  const rivalType = substitute(other.returnType, aligned(symbol, other, rival.substitution));
  if (!isSubtype(type, rivalType)) return false;
  if (!isSubtype(rivalType, type)) return true;
  if ((type.kind === "flexible") !== (rivalType.kind === "flexible")) return rivalType.kind === "flexible";
  return other.modality === "abstract" && symbol.modality !== "abstract";
}

function collectStatics(owner: ClassSymbol, name: string): readonly Member[] {
  const members: Member[] = owner
    .declaredMembers(name)
    .filter((symbol) => symbol.isStatic)
    .map((symbol) => ({ symbol, substitution: NO_SUBSTITUTION, overridden: NONE }));
  for (const supertype of classSupertypesOf(owner)) {
    for (const member of staticMembersOf(classOf(supertype), name)) {
      const { symbol } = member;
      // The static methods of an interface are not inherited; its constants are.
      const isInherited = symbol.language === "java" && !(symbol.kind === "function" && symbol.owner?.isInterface);
      if (isInherited && members.every((nearer) => compareSignatures(nearer.symbol, symbol) !== "same" && nearer !== member))
        members.push(member);
    }
  }
  return members;
}
