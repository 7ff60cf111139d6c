/** The members of a class against those that it inherits. */
import { lineageOf } from "../infer/calls/lineage.ts";
import { isHidden } from "../symbols/deprecation.ts";
import type { FileScope } from "../symbols/file-scope.ts";
import { sourceMembersOf } from "../symbols/local-symbols.ts";
import { canBeOverridden, inheritedMembersOf, type Member, membersOf, unseenMembersOf } from "../symbols/members.ts";
import { type CallableSymbol, type ClassSymbol, classOf, findAnnotation, isCallable } from "../symbols/model.ts";
import { aligned, compareSignatures, compareTypes, inputTypesOfCallable } from "../symbols/overrides.ts";
import { isVisible } from "../symbols/visibility.ts";
import { ANY } from "../types/builtins.ts";
import { unknownPartOf } from "../types/construct.ts";
import { substitute } from "../types/substitution.ts";
import { areEquivalent, isSubtype } from "../types/subtyping.ts";
import { allSupertypes } from "../types/supertypes.ts";
import type { ConflictingOverloads, DeclarationFinding, NothingToOverride, TypeMismatchOnOverride } from "./findings.ts";
import { hasUnseenInput } from "./overloads.ts";
import { writtenResultOf } from "./written-types.ts";

export function checkOverrides(owner: ClassSymbol, file: FileScope): DeclarationFinding[] {
  // With a supertype that it cannot resolve either, kotlinc says nothing of overrides.
  if (owner.supertypes.some((supertype) => supertype.kind === "unknown" && supertype.cause.kind === "error")) return [];
  return sourceMembersOf(owner)
    .filter(isCallable)
    .filter((member) => !member.isStatic && member.source?.node.kind !== "constructor")
    .flatMap((member) => checkMember(member, owner, file));
}

function checkMember(member: CallableSymbol, owner: ClassSymbol, file: FileScope): DeclarationFinding[] {
  const isOverride = member.modifiers.includes("override");
  if (!isOverride && !isNameInherited(owner, member.name)) return [];
  const namesakes = inheritedMembersOf(owner, member.name);
  const span = member.written;
  if (!span || (!isOverride && namesakes.length === 0) || hasUnseenInput(member)) return [];
  const candidates = namesakes.filter((base) => canBeOverridden(base.symbol, member));
  const likenesses = candidates.map((base) => compareSignatures(member, base.symbol, base.substitution));
  const bases = candidates.filter((_, i) => likenesses[i] === "same");
  const isSeen = ({ symbol }: Member): boolean => isVisible(symbol, { file, classes: [owner] }) && !isHidden(symbol);
  if (bases.length > 0) {
    if (isOverride) return mismatchedType(member, owner, bases);
    const base = bases.some(isPlatformExtra) ? undefined : bases.find(isSeen);
    return base ? [{ code: "VIRTUAL_MEMBER_HIDDEN", span, owner, member, base }] : [];
  }
  if (likenesses.includes("unsure")) return [];
  // What the class overrides is no longer inherited.
  const isKept = ({ symbol }: Member): boolean =>
    membersOf(owner.defaultType, member.name).some((each) => each.symbol === symbol);
  const conflicts = inheritedConflict(member, candidates.filter(isSeen).filter(isKept));
  if (!isOverride || unseenMembersOf(owner)) return conflicts;
  const doubt = doubtAbout(member, owner, namesakes, file);
  const nothing: NothingToOverride = { code: "NOTHING_TO_OVERRIDE", span, owner, member, namesakes, doubt };
  return [nothing, ...conflicts.map((conflict) => ({ ...conflict, followsFrom: span }))];
}

function isNameInherited(owner: ClassSymbol, name: string): boolean {
  return owner.supertypes.some((type) => type.kind === "class" && lineageOf(type.classifier).mayHave(name));
}

/** What the JDK adds to Kotlin's own types (`stream`, `getOrDefault`) may be redeclared without `override`. */
function isPlatformExtra({ symbol, overridden }: Member): boolean {
  const isExtra = (base: CallableSymbol): boolean =>
    base.owner?.id.startsWith("kotlin/") === true &&
    (base.language === "java" || findAnnotation(base, "kotlin/internal/PlatformDependent") !== undefined);
  return isExtra(symbol) || overridden.some(isExtra);
}

function mismatchedType(member: CallableSymbol, owner: ClassSymbol, bases: readonly Member[]): TypeMismatchOnOverride[] {
  const span = writtenResultOf(member) ?? member.written;
  for (const base of bases) {
    const { symbol } = base;
    // Only the nearest declaration counts; and of Java's `f(int)` and `f(Integer)`, which both match, only one is meant.
    const isRivalled = (other: Member): boolean =>
      other.overridden.includes(symbol) || (other.symbol !== symbol && other.symbol.owner === symbol.owner);
    if (!span || bases.some(isRivalled)) continue;
    const required = substitute(symbol.returnType, aligned(member, symbol, base.substitution));
    const actual = member.returnType;
    const fits = symbol.kind === "property" && symbol.isVar ? areEquivalent(actual, required) : isSubtype(actual, required);
    if (!fits && !unknownPartOf(actual) && !unknownPartOf(required))
      return [{ code: mismatchCode(member), span, owner, member, base, required }];
  }
  return [];
}

function mismatchCode(member: CallableSymbol): TypeMismatchOnOverride["code"] {
  if (member.kind === "function") return "RETURN_TYPE_MISMATCH_ON_OVERRIDE";
  return member.isVar ? "VAR_TYPE_MISMATCH_ON_OVERRIDE" : "PROPERTY_TYPE_MISMATCH_ON_OVERRIDE";
}

/** With equal parameters and another number of type parameters, a member neither overrides nor overloads. */
function inheritedConflict(member: CallableSymbol, inherited: readonly Member[]): ConflictingOverloads[] {
  const own = inputTypesOfCallable(member);
  const other = inherited.find(({ symbol, substitution }) => {
    if (symbol.kind !== member.kind || symbol.typeParameters.length === member.typeParameters.length) return false;
    const theirs = inputTypesOfCallable(symbol);
    if (theirs.length !== own.length || !symbol.receiverType !== !member.receiverType) return false;
    return theirs.every((type, i) => compareTypes(substitute(type, substitution), own[i] ?? type) === "same");
  });
  if (!other || !member.written || isHidden(member)) return [];
  return [{ code: "CONFLICTING_OVERLOADS", span: member.written, own: { symbol: member }, other, isInherited: true }];
}

/** A project may be built against another JDK or platform than the indexed one, and with plugins that add supertypes. */
function doubtAbout(
  member: CallableSymbol,
  owner: ClassSymbol,
  namesakes: readonly Member[],
  file: FileScope,
): NothingToOverride["doubt"] {
  if (file.program.sources.isStandalone || namesakes.some(({ symbol }) => symbol.written)) return undefined;
  const arity = inputTypesOfCallable(member).length;
  if (file.platform === "jvm" && namesakes.some(({ symbol }) => inputTypesOfCallable(symbol).length === arity)) return undefined;
  const ancestors = [...allSupertypes(owner).values()].map(classOf);
  if (ancestors.some((ancestor) => !ancestor.written && ancestor.id !== ANY)) return "otherLibraryVersion";
  return ancestors.some(({ annotations }) => annotations.some((use) => !use.isResolved)) ? "compilerPlugin" : undefined;
}
