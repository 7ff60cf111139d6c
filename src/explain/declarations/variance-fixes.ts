/** The ways out of a variance conflict, from the one that gives up least. */
import type { Nesting, VarianceConflict } from "../../declarations/findings.ts";
import { positionInside, positionOf } from "../../declarations/variance.ts";
import type { CallableSymbol } from "../../symbols/model.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import { isUnit } from "../../types/construct.ts";
import type { Variance } from "../../types/model.ts";
import { printType } from "../../types/print.ts";
import { fixOf } from "../account.ts";
import { findWord, insertBefore, removeWord, replace } from "../edits.ts";
import type { Fix } from "../explanation.ts";
import { spellType } from "../spelling.ts";
import { code } from "../words.ts";
import { addModifier, findModifier, isEverAssigned, isUsedOnlyWithin } from "./declaration-edits.ts";
import type { Illustration } from "./variance-example.ts";

const READ_ONLY_COUNTERPART = /^kotlin\/collections\/Mutable(List|Set|Map|Collection|Iterable|Iterator)$/;

export function varianceFixes(conflict: VarianceConflict, illustration: Illustration | undefined): (Fix | undefined)[] {
  const { exposure } = conflict;
  const member = "member" in exposure ? exposure.member : undefined;
  const ofMember = member && isOnItsOwn(member) ? [readOnlyProperty(conflict, member), privateProperty(conflict, member)] : [];
  return [
    loosenedContainer(conflict),
    ...ofMember,
    invariantParameter(conflict, illustration),
    widenedResult(conflict),
    unsafeVariance(conflict),
  ];
}

/** It overrides nothing, and nothing overrides it. */
function isOnItsOwn(member: CallableSymbol): boolean {
  return member.modality === "final" && !member.modifiers.includes("override");
}

/** Where one invariant type is in the way, its read-only counterpart or a projection lets the position through. */
function loosenedContainer({ path, exposure, parameter, written }: VarianceConflict): Fix | undefined {
  const [blocker, another] = path.filter(({ variance }) => variance === "invariant");
  const argument = blocker?.container.args[blocker.index]?.written;
  if (!blocker || another || !written || !argument || !encloses(written, argument) || blocker.container.attributes?.alias)
    return undefined;
  const positionWith = (variance: Variance): Variance =>
    path.reduce((position, step) => positionInside(position, step === blocker ? variance : step.variance), positionOf(exposure));
  const variance = (["out", "in"] as const).find((one) => positionWith(one) === parameter.variance);
  // The supertype itself takes no projection, and another interface would have other members to implement.
  if (!variance || (exposure.kind === "supertype" && blocker === path[0])) return undefined;
  const use = variance === "out" ? "read from" : "written to";
  const projected = fixOf(
    `let the ${code(blocker.container.classifier.name)} only be ${use}`,
    insertBefore(argument, `${variance} `),
  );
  return (variance === "out" ? readOnlyCollection(blocker, path, written) : undefined) ?? projected;
}

function readOnlyCollection(blocker: Nesting, path: readonly Nesting[], written: Span): Fix | undefined {
  const { id, name } = blocker.container.classifier;
  const readOnly = READ_ONLY_COUNTERPART.exec(id)?.[1];
  const outer = path[path.indexOf(blocker) - 1];
  const word = findWord(outer?.container.args[outer.index]?.written ?? written, name);
  return readOnly && word ? fixOf(`use the read-only ${code(readOnly)}`, replace(word, readOnly)) : undefined;
}

function readOnlyProperty({ exposure }: VarianceConflict, member: CallableSymbol): Fix | undefined {
  const node = member.source?.node;
  const needsVar = member.modifiers.includes("lateinit") || (node?.kind === "property" && node.setter !== undefined);
  const keyword = exposure.kind === "variable" && !needsVar && !isEverAssigned(member) ? findModifier(member, "var") : undefined;
  return keyword && fixOf(`make ${code(member.name)} a \`val\`, which has no setter`, replace(keyword, "val"));
}

function privateProperty({ owner }: VarianceConflict, member: CallableSymbol): Fix | undefined {
  if (member.kind !== "property" || member.source?.node.annotations.length || !isUsedOnlyWithin(owner, member)) return undefined;
  if (member.source?.node.kind === "property" && member.source.node.setter?.modifiers.length) return undefined;
  const visibility = findModifier(member, member.visibility);
  const edit = visibility ? replace(visibility, "private") : addModifier(member, "private");
  return fixOf(`make ${code(member.name)} private; variance binds only what callers can see`, edit);
}

function invariantParameter({ parameter, owner }: VarianceConflict, illustration: Illustration | undefined): Fix | undefined {
  const { name, variance, written } = parameter;
  const argument =
    illustration && !illustration.premise ? printType(variance === "out" ? illustration.wide : illustration.narrow) : name;
  const projected = code(`${owner.name}<${variance} ${argument}>`);
  const rest =
    owner.typeParameters.length === 1 && owner.ownTypeParameterCount === 1
      ? `; code that only ${variance === "out" ? "reads" : "writes"} can still ask for ${projected}`
      : "";
  return fixOf(`make ${code(name)} invariant${rest}`, written && removeWord(written, variance));
}

function widenedResult({ exposure, parameter, path, span, written }: VarianceConflict): Fix | undefined {
  const [bound, second] = parameter.bounds;
  if (
    exposure.kind !== "result" ||
    exposure.member.source?.node.kind === "parameter" ||
    !isOnItsOwn(exposure.member) ||
    path.length > 0 ||
    !written ||
    !bound ||
    second
  )
    return undefined;
  const spelled = exposure.member.source && spellType(bound, exposure.member.source.scope);
  return spelled ? fixOf(`promise callers no more than ${code(spelled)}`, replace(span, spelled)) : undefined;
}

/** A function that returns nothing most likely stores its argument, which is just what is unsafe. */
function unsafeVariance({ exposure, parameter, span, path }: VarianceConflict): Fix | undefined {
  if (exposure.kind !== "parameter" || parameter.variance !== "out" || isUnit(exposure.member.returnType)) return undefined;
  if (path.some(({ container, index }) => container.attributes?.alias || container.args[index]?.variance !== "invariant"))
    return undefined;
  const risk = `a \`ClassCastException\` follows if ${code(exposure.member.name)} stores it`;
  return fixOf(`vouch that ${code(exposure.parameter.name)} is only read; ${risk}`, insertBefore(span, "@UnsafeVariance "));
}
