/** The repairs of a JVM clash. */
import type { Claim, MethodClash } from "../../erasure/findings.ts";
import {
  accessorNodeOf,
  annotationOn,
  asMember,
  isConstructor,
  JVM_NAME,
  partsOf,
  plainNameOf,
} from "../../erasure/jvm/method.ts";
import type { CallableSymbol } from "../../symbols/model.ts";
import { spanning, textOf } from "../../syntax/source.ts";
import { lowerBound } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { isMarkedNullable, withNullability } from "../../types/nullability.ts";
import { printType } from "../../types/print.ts";
import { areEquivalent } from "../../types/subtyping.ts";
import { allSupertypes } from "../../types/supertypes.ts";
import { fixOf, memberName, nameOf } from "../account.ts";
import {
  addModifier,
  canBeOverriddenAsItIs,
  isUsedOnlyWithin,
  mentionsIn,
  statementsAround,
  wordFor,
} from "../declarations/declaration-edits.ts";
import { indentationAt, insertAfter, insertBefore, remove, replace } from "../edits.ts";
import type { Edit, Fix } from "../explanation.ts";
import { capitalized, code } from "../words.ts";

export function clashFixes(finding: MethodClash): (Fix | undefined)[] {
  const { own, other, owner } = finding;
  const renaming = jvmNameFix(own, other) ?? jvmNameFix(other, own);
  const [property] = [own, other].filter(({ part, symbol }) => part !== "function" && symbol.owner === owner);
  return [
    ...(finding.code === "CONFLICTING_JVM_DECLARATIONS"
      ? []
      : [sameNullability(own, other), sameNullability(other, own), asProperty(own, other)]),
    property && own.symbol.kind !== other.symbol.kind ? privateProperty(property.symbol) : undefined,
    renaming,
    renaming ? undefined : renamed(own, other),
  ];
}

export function clashHelp({ own, other }: MethodClash): string[] {
  if (isConstructor(own.symbol)) {
    return ["A constructor cannot have a `@JvmName`. Replace one of the two with a factory function, which can."];
  }
  if ([own, other].some(canTakeJvmName)) return [];
  const bases = [own, other].flatMap(({ symbol }) => [symbol, ...asMember(symbol).overridden]);
  const areForeign = bases
    .filter(({ owner }) => owner !== own.symbol.owner || own.origin !== "declared")
    .every(({ source }) => !source);
  const way =
    areForeign && own.symbol.modifiers.includes("override")
      ? "No Kotlin class can have both: keep them in two objects, and convert one to the other."
      : "One of the two needs another name.";
  return [`\`@JvmName\` is not allowed on a member that is open or overrides. ${way}`];
}

function canTakeJvmName({ symbol, part }: Claim): boolean {
  const isOverridable = symbol.modality !== "final" || symbol.modifiers.includes("override");
  return symbol.source !== undefined && !isConstructor(symbol) && !isOverridable && !annotationOn(symbol, part, JVM_NAME);
}

export function jvmNameFix(claim: Claim, rival: Claim | undefined): Fix | undefined {
  const { symbol, part } = claim;
  const node = symbol.source?.node;
  if (!node || !canTakeJvmName(claim)) return undefined;
  const word = distinguishingWord(claim, rival);
  // Two properties that meet in one accessor mostly meet in the other too.
  const parts = rival?.symbol.kind === "property" ? partsOf(symbol).filter((one) => partsOf(rival.symbol).includes(one)) : [];
  const annotations = (parts.length > 0 ? parts : [part]).map((one) => {
    const name = JSON.stringify(plainNameOf(symbol, one) + word).replaceAll("$", "\\$");
    return `@${one === "function" ? "" : `${one.slice(0, 3)}:`}JvmName(${name})`;
  });
  const indentation = indentationAt(node);
  const startsLine = node.file.positionAt(node.start).column === indentation.length + 1;
  const text = annotations.map((annotation) => annotation + (startsLine ? `\n${indentation}` : " ")).join("");
  const which = part !== "function" ? `the ${part}` : rival?.symbol.name === symbol.name ? "one" : code(symbol.name);
  return fixOf(`give ${which} its own JVM name; Kotlin callers do not change`, insertBefore(node, text));
}

/** `Refunds` for `List<Refund>` beside `List<Invoice>`. */
function distinguishingWord({ inputs, part, symbol }: Claim, rival: Claim | undefined): string {
  for (const [i, { type }] of inputs.entries()) {
    const theirs = rival?.inputs[i]?.type;
    const word = type && theirs && printType(type) !== printType(theirs) ? wordAgainst(type, theirs) : "";
    if (word) return word;
  }
  return part === "function" ? `In${symbol.owner?.isAnonymous === false ? symbol.owner.name : "Kotlin"}` : "Property";
}

function wordAgainst(type: Type, rival: Type): string {
  const [own, other] = [lowerBound(type), lowerBound(rival)];
  if (own.kind === "unknown") return own.cause.kind === "unresolved" ? own.cause.name.replaceAll(".", "") : "";
  if (own.kind !== "class" || other.kind !== "class" || own.classifier !== other.classifier) return wordFor(own);
  const index = own.args.findIndex(({ type }, i) => type && printType(type) !== printType(other.args[i]?.type ?? type));
  const [argument, theirs] = [own.args[index]?.type, other.args[index]?.type];
  if (!argument || !theirs) return own.nullable === other.nullable ? wordFor(own) : own.nullable ? "Nullable" : "NotNull";
  const isCollection = [...allSupertypes(own.classifier).keys()].some(({ id }) => id === "kotlin/collections/Iterable");
  const word = wordAgainst(argument, theirs);
  return isCollection && /[^sxyh]$/.test(word) && !/Null/.test(word) ? `${word}s` : word;
}

function privateProperty(symbol: CallableSymbol): Fix | undefined {
  if (symbol.kind !== "property" || !symbol.owner || symbol.modality !== "final" || symbol.isDelegated) return undefined;
  const hasAccessors = partsOf(symbol).some((part) => accessorNodeOf(symbol, part));
  const isPlain = symbol.source?.node.modifiers.length === 0 && !hasAccessors && isUsedOnlyWithin(symbol.owner, symbol);
  return isPlain
    ? fixOf(`make ${code(symbol.name)} private; it then has no accessors`, addModifier(symbol, "private"))
    : undefined;
}

function renamed(own: Claim, other: Claim): Fix | undefined {
  const { symbol } = own;
  const isFree = !isConstructor(symbol) && !symbol.modifiers.includes("override") && !symbol.modifiers.includes("operator");
  const isUnused = mentionsIn(statementsAround(symbol), symbol.name).length === 0;
  if (!isFree || !isUnused || own.origin !== "declared" || !symbol.written || textOf(symbol.written) !== symbol.name)
    return undefined;
  return fixOf("give one a name of its own", insertAfter(symbol.written, capitalized(distinguishingWord(own, other))));
}

/** Where only a `?` keeps one from overriding the other, `changed` takes the parameters of `model`. */
function sameNullability(changed: Claim, model: Claim): Fix | undefined {
  const [symbol, base] = [changed.symbol, model.symbol];
  if (symbol.kind !== "function" || symbol.name !== base.name || !symbol.source || symbol.modifiers.includes("override"))
    return undefined;
  const areBothInherited = changed.origin === "inherited" && model.origin === "inherited";
  const becomesOverride = changed.origin === "declared" && symbol.visibility === "public" && canBeOverriddenAsItIs(base);
  if (!becomesOverride && !(areBothInherited && [symbol, base].some(({ modality }) => modality === "abstract"))) return undefined;
  const edits = changed.inputs.flatMap(({ type, written }, i): (Edit | undefined)[] => {
    const wanted = model.inputs[i]?.type;
    if (!type || !wanted || areEquivalent(type, wanted)) return [];
    if (!written || !areEquivalent(withNullability(type, false), withNullability(wanted, false))) return [undefined];
    if (isMarkedNullable(wanted))
      return [type.kind === "class" && !textOf(written).includes("->") ? insertAfter(written, "?") : undefined];
    return [textOf(written).endsWith("?") ? remove({ ...written, start: written.end - 1 }) : undefined];
  });
  if (edits.length === 0) return undefined;
  return becomesOverride
    ? fixOf(`take the parameters of ${memberName(base)}, and override it`, addModifier(symbol, "override"), ...edits)
    : fixOf(`give ${memberName(symbol)} the parameters of ${memberName(base)}, so that they are one member`, ...edits);
}

/** `fun getMessage()` becomes `val message`, here and in the interfaces that ask for it. */
function asProperty({ symbol, origin }: Claim, { symbol: property, part }: Claim): Fix | undefined {
  if (origin !== "declared" || part !== "getter" || property.kind !== "property" || property.isVar) return undefined;
  const bases = asMember(symbol).overridden;
  const functions = [symbol, ...bases];
  const isCalled = functions.some((one) => mentionsIn(statementsAround(one), one.name).length > 0);
  if (isCalled || !canBeOverriddenAsItIs(property) || symbol.visibility !== "public") return undefined;
  const edits = functions.flatMap(({ source, modifiers }): (Edit | undefined)[] => {
    const node = source?.node;
    if (node?.kind !== "function" || node.parameters.length > 0 || node.receiver) return [undefined];
    const keyword = node === symbol.source?.node && !modifiers.includes("override") ? "override val" : "val";
    const getter = node.body ? " get()" : "";
    const head = replace(
      spanning(node.keyword, node.parameterList),
      `${keyword} ${property.name}${node.returnType ? "" : getter}`,
    );
    return node.returnType && getter ? [head, insertAfter(node.returnType, getter)] : [head];
  });
  const [base] = bases;
  const title = base
    ? `declare ${code(property.name)} as a property in ${nameOf(base.owner)} too; one override then serves both`
    : `override the property ${code(property.name)}`;
  return fixOf(title, ...edits);
}
