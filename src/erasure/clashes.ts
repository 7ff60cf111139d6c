/** Declarations that Kotlin tells apart and the JVM does not. */

import { hasUnseenInput, haveOneSignature } from "../declarations/overloads.ts";
import { checkInheritedArguments } from "../declarations/supertypes.ts";
import { isHidden } from "../symbols/deprecation.ts";
import type { FileScope } from "../symbols/file-scope.ts";
import { remember } from "../symbols/memo.ts";
import { type CallableSymbol, type ClassSymbol, classOf, isCallable } from "../symbols/model.ts";
import { compareAsKotlin, compareSignatures } from "../symbols/overrides.ts";
import { encloses, type Span, textOf } from "../syntax/source.ts";
import { allSupertypes, isSubclass } from "../types/supertypes.ts";
import { certaintyOfClash } from "./certainty.ts";
import { type InheritedClaim, inheritedClaimsOf } from "./claims.ts";
import type { Claim, ClashFinding, FieldClash, MethodClash, ObjectMethodClash } from "./findings.ts";
import { declaredMethodsOf, topLevelMethodsOf } from "./jvm/declared.ts";
import { underlyingTypeOf } from "./jvm/descriptors.ts";
import { fieldsOfClass, type JvmField, topLevelFieldsOf } from "./jvm/fields.ts";
import { hasBodyInKotlinInterface } from "./jvm/inheritance.ts";
import { accessorNodeOf, asMember, type JvmMethod, signatureOf } from "./jvm/method.ts";
import { suspectsAmong, suspectsIn } from "./suspects.ts";

const FINAL_IN_OBJECT: ReadonlySet<string> = new Set([
  "getClass()Ljava/lang/Class;",
  "notify()V",
  "notifyAll()V",
  "wait()V",
  "wait(J)V",
  "wait(JI)V",
]);

const FINAL_IN_ENUM = "getDeclaringClass()Ljava/lang/Class;";

const knownClashes = new WeakMap<ClassSymbol, readonly ClashFinding[]>();

export function checkClashes(file: FileScope, classes: readonly ClassSymbol[]): ClashFinding[] {
  if (file.platform === "other") return [];
  const callables = file.declarations.filter(isCallable);
  const all = [
    ...clashesAmong(topLevelMethodsOf(file, suspectsAmong(callables)), [], undefined),
    ...fieldClashesAmong(topLevelFieldsOf(callables), undefined),
    ...classes.flatMap(clashesIn),
  ];
  // One pair of declarations may meet in several methods: both accessors, or each with its default arguments.
  const findings = all.filter((finding, i) => all.findIndex(({ span }) => span.start === finding.span.start) === i);
  return file.platform === "common" ? findings.map((finding) => ({ ...finding, doubt: { kind: "commonCode" } })) : findings;
}

function clashesIn(owner: ClassSymbol): readonly ClashFinding[] {
  return remember(knownClashes, owner, () => {
    const declared = declaredMethodsOf(owner, suspectsIn(owner));
    // The members of a value class are static, a member that did not parse may override anything, and a supertype that is
    // inherited in two ways is the error itself.
    const ignoresSupertypes =
      underlyingTypeOf(owner) !== undefined || owner.hasUnseenMembers || checkInheritedArguments(owner).length > 0;
    const suspects = clashesAbove(owner).map(({ own }) => own.name);
    const inherited = ignoresSupertypes ? [] : inheritedClaimsOf(owner, declared, suspects);
    return [...clashesAmong(declared, inherited, owner), ...fieldClashesAmong(fieldsOfClass(owner), owner)];
  });
}

/** A class inherits the clashes of its supertypes. Those of other files are left to be reported there. */
function clashesAbove(owner: ClassSymbol): MethodClash[] {
  return owner.supertypes
    .flatMap((type) =>
      type.kind === "class" && classOf(type).written?.file === owner.written?.file ? clashesIn(classOf(type)) : [],
    )
    .filter((finding) => finding.kind === "method");
}

function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) remember(groups, keyOf(item), () => []).push(item);
  return groups;
}

function clashesAmong(
  declared: readonly JvmMethod[],
  inherited: readonly InheritedClaim[],
  owner: ClassSymbol | undefined,
): ClashFinding[] {
  const [own, above] = [groupedBy(declared, signatureOf), groupedBy(inherited, signatureOf)];
  return [...new Set([...own.keys(), ...above.keys()])].flatMap((signature): ClashFinding[] => {
    const [methods, claims] = [own.get(signature) ?? [], above.get(signature) ?? []];
    if (FINAL_IN_OBJECT.has(signature)) return methods.flatMap((method) => objectMethodClashOf(method, owner, "Object"));
    if (owner?.classKind === "enum" && signature === FINAL_IN_ENUM)
      return methods.flatMap((method) => objectMethodClashOf(method, owner, "Enum"));
    if (methods.length + claims.length < 2) return [];
    if (!owner) return conflictsAmong(methods, owner);
    if (methods.length === 0) return inheritedConflictAmong(claims, owner);
    const accidents = methods.flatMap((method) => accidentalOverrideBy(method, claims, methods, owner));
    return [...accidents, ...conflictsAmong(methods, owner)];
  });
}

/** Where kotlinc reports: at the declaration or its accessor, and at the class for what nobody wrote. */
export function placeOfMethod(method: JvmMethod, owner: ClassSymbol | undefined): Span | undefined {
  const { symbol, origin, part } = method;
  const isWrittenHere = symbol.written && (!owner?.source || encloses(owner.source.node, symbol.written));
  if (owner && (symbol.isGenerated || origin === "generated" || origin === "delegated" || !isWrittenHere)) return owner.written;
  const accessor = accessorNodeOf(symbol, part);
  if (!accessor) return symbol.written;
  const afterAnnotations = { ...accessor, start: accessor.annotations.at(-1)?.end ?? accessor.start };
  const start = afterAnnotations.start + Math.max(textOf(afterAnnotations).search(/\b[gs]et\b/), 0);
  return { file: accessor.file, start, end: start + "get".length };
}

function clash(
  code: MethodClash["code"],
  own: Claim,
  other: Claim,
  owner: ClassSymbol | undefined,
  span: Span | undefined,
): MethodClash[] {
  const certainty = certaintyOfClash(own, other);
  if (!span || certainty.kind === "unknown") return [];
  const doubt = certainty.kind === "likely" ? ({ kind: "unknownType", name: certainty.name } as const) : undefined;
  return [{ code, kind: "method", span, owner, own, other, doubt }];
}

function objectMethodClashOf(
  own: JvmMethod,
  owner: ClassSymbol | undefined,
  declarer: ObjectMethodClash["declarer"],
): ObjectMethodClash[] {
  const span = placeOfMethod(own, owner);
  // A class that extends `java.lang.Object` by that name sees these methods, and is told that they are final.
  const isCertain = certaintyOfClash(own, own).kind === "certain" && !own.symbol.modifiers.includes("override");
  return span && isCertain && own.origin !== "delegated"
    ? [{ code: "ACCIDENTAL_OVERRIDE", kind: "objectMethod", declarer, span, owner, own }]
    : [];
}

function conflictsAmong(methods: readonly JvmMethod[], owner: ClassSymbol | undefined): MethodClash[] {
  const rank = (method: JvmMethod): number => placeOfMethod(method, owner)?.start ?? 0;
  const ordered = methods.toSorted((first, second) => rank(first) - rank(second));
  const findings = ordered.flatMap((own) =>
    ordered
      .filter((other) => other.symbol !== own.symbol && !areOneInKotlin(own, other))
      .flatMap((other) => clash("CONFLICTING_JVM_DECLARATIONS", own, other, owner, placeOfMethod(own, owner)))
      .slice(0, 1),
  );
  const last = findings.at(-1);
  // Both bodies of an interface are copied into its `DefaultImpls`, where they meet again.
  const meetsAgain =
    last &&
    [last.own, last.other].every(
      ({ symbol }) => hasBodyInKotlinInterface(symbol) && symbol.owner === owner && symbol.visibility !== "private",
    );
  const again = meetsAgain && owner?.written ? [{ ...last, span: owner.written }] : [];
  return foldedInto(last, [...findings, ...again]);
}

/** Such a pair is rejected long before the JVM comes into it. */
function areOneInKotlin({ symbol: first, origin }: JvmMethod, { symbol: second, origin: otherOrigin }: JvmMethod): boolean {
  if (first.name !== second.name || first.kind !== second.kind || first.owner !== second.owner) return false;
  if (
    first.isStatic !== second.isStatic ||
    origin === "delegated" ||
    otherOrigin === "delegated" ||
    isHidden(first) ||
    isHidden(second)
  )
    return false;
  return first.kind === "function"
    ? haveOneSignature(first, second) && !hasUnseenInput(first)
    : compareSignatures(first, second) === "same";
}

function accidentalOverrideBy(
  method: JvmMethod,
  claims: readonly InheritedClaim[],
  all: readonly JvmMethod[],
  owner: ClassSymbol,
): MethodClash[] {
  const { symbol } = method;
  const overridden = method.origin === "delegated" ? [symbol] : asMember(symbol).overridden;
  const isOverride = method.origin === "delegated" || symbol.modifiers.includes("override");
  // An `override` that overrides nothing is another error.
  if (isOverride && overridden.length === 0 && !owner.supertypes.some(({ kind }) => kind === "unknown")) return [];
  const isIntended = ({ member, symbol: base }: InheritedClaim): boolean => {
    if (all.some((one) => member.symbol === one.symbol || member.overridden.includes(one.symbol))) return true;
    const mayBeOverriddenUnseen = base.language === "java" || hasUnseenInput(base) || hasUnseenInput(symbol);
    if (isOverride && base.name === symbol.name && member.provenance === "inherited" && mayBeOverriddenUnseen) return true;
    return overridden.some((one) => haveMetOutsideKotlinSource(one, base, owner));
  };
  return claims
    .filter((claim) => !isIntended(claim))
    .flatMap((other) => clash("ACCIDENTAL_OVERRIDE", method, other, owner, placeOfMethod(method, owner)))
    .slice(0, 1);
}

/** A Java or library class that has both has made one method of them. */
function haveMetOutsideKotlinSource(first: CallableSymbol, second: CallableSymbol, owner: ClassSymbol): boolean {
  return [...allSupertypes(owner).values()].map(classOf).some((ancestor) => !ancestor.source && hasBoth(ancestor, first, second));
}

function hasBoth(heir: ClassSymbol, ...members: readonly CallableSymbol[]): boolean {
  return members.every(({ owner }) => owner !== undefined && isSubclass(heir, owner));
}

function inheritedConflictAmong(claims: readonly InheritedClaim[], owner: ClassSymbol): MethodClash[] {
  const pairs = claims.flatMap((own, i) => claims.slice(0, i).map((other) => [own, other] as const));
  return pairs
    .filter(([own, other]) => own.isGenerated === other.isGenerated && areTwoMembers(own, other))
    .filter(([own, other]) => !haveMetOutsideKotlinSource(own.symbol, other.symbol, owner))
    .flatMap(([own, other]) => {
      const signature = signatureOf(own);
      const cause = clashesAbove(owner).find((above) => signatureOf(above.own) === signature && !above.cause);
      const meetAbove = owner.supertypes.some(
        (type) => type.kind === "class" && hasBoth(classOf(type), own.symbol, other.symbol),
      );
      if (meetAbove && !cause && own.origin !== "bridge") return [];
      const found = clash("CONFLICTING_INHERITED_JVM_DECLARATIONS", own, other, owner, owner.written);
      return found.map((finding) => ({ ...finding, cause }));
    })
    .slice(0, 1);
}

function areTwoMembers({ member: first }: InheritedClaim, { member: second }: InheritedClaim): boolean {
  if (first.symbol.isStatic || second.symbol.isStatic || first.symbol === second.symbol) return false;
  if (first.symbol.name !== second.symbol.name || first.provenance === "declared") return true;
  return compareAsKotlin(first.symbol, second.symbol, second.substitution, first.substitution) === "different";
}

function fieldClashesAmong(fields: readonly JvmField[], owner: ClassSymbol | undefined): FieldClash[] {
  if (new Set(fields.map(({ name }) => name)).size === fields.length) return [];
  return [...groupedBy(fields, ({ name, descriptor }) => `${name} ${descriptor}`).values()].flatMap((group) => {
    const ordered = group.toSorted((first, second) => (first.symbol.written?.start ?? 0) - (second.symbol.written?.start ?? 0));
    const findings = ordered.flatMap((own): FieldClash[] => {
      // Two properties of one name in one place are a plain redeclaration.
      const other = ordered.find(({ symbol }) => symbol.name !== own.symbol.name || symbol.owner !== own.symbol.owner);
      const span = own.symbol.written;
      return other && span ? [{ code: "CONFLICTING_JVM_DECLARATIONS", kind: "field", span, owner, own, other }] : [];
    });
    return foldedInto(findings.at(-1), findings);
  });
}

function foldedInto<Finding extends ClashFinding>(cause: Finding | undefined, findings: readonly Finding[]): Finding[] {
  return findings.map((finding) => (finding === cause ? finding : { ...finding, cause }));
}
