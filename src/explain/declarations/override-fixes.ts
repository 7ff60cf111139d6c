/** Edits that turn a near miss into an override. */
import type { NothingToOverride } from "../../declarations/findings.ts";
import { listedSupertypesOf } from "../../declarations/supertypes.ts";
import { namedPartsOf, typesWrittenIn, withMembers } from "../../declarations/written-types.ts";
import type { Member } from "../../symbols/members.ts";
import type { CallableSymbol, ClassSymbol } from "../../symbols/model.ts";
import { aligned } from "../../symbols/overrides.ts";
import { resolveClassifier } from "../../symbols/resolve-type.ts";
import { encloses, type Span, textOf } from "../../syntax/source.ts";
import { lowerBound } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { substitute } from "../../types/substitution.ts";
import { areEquivalent, isSubtype } from "../../types/subtyping.ts";
import { fixOf, memberName, nameOf } from "../account.ts";
import { insertAfter, remove, replace } from "../edits.ts";
import type { Edit, Fix } from "../explanation.ts";
import { spellType } from "../spelling.ts";
import { code, listed } from "../words.ts";
import { canBeOverriddenAsItIs, mentionsIn } from "./declaration-edits.ts";
import { chosenTypeArgument, type ParameterDifference, parameterDifferences } from "./near-miss.ts";

/** The part of an inherited type that the subclass would like to choose. */
interface Choice {
  readonly general: Type;
  readonly chosen: Type;
  readonly written: Span | undefined;
}

export function inheritedParameters(member: CallableSymbol, base: Member): Fix | undefined {
  const { source } = member;
  if (!source || !canBeOverriddenAsItIs(base.symbol)) return undefined;
  const edits = parameterDifferences(member, base).map(({ own, required }) => {
    const spelled = spellType(required, source.scope);
    const keepsMembers = isSubtype(required, own.type) || areOneClass(required, own.type);
    const suitsBody = keepsMembers || mentionsIn([source.node], own.name).length === 0;
    return spelled && own.typeWritten && suitsBody ? replace(own.typeWritten, spelled) : undefined;
  });
  return fixOf(`take what ${memberName(base.symbol)} takes`, ...edits);
}

/** Adds the last parameters of the original, where the first ones agree. */
export function completedParameters(member: CallableSymbol, base: Member): Fix | undefined {
  const { symbol, substitution } = base;
  if (member.kind !== "function" || symbol.kind !== "function" || !member.source || !canBeOverriddenAsItIs(symbol))
    return undefined;
  const { node, scope } = member.source;
  const missing = symbol.parameters.slice(member.parameters.length);
  const types = missing.map(({ type }) => spellType(substitute(type, aligned(member, symbol, substitution)), scope));
  if (missing.length === 0 || types.includes(undefined) || parameterDifferences(member, base).length > 0) return undefined;
  const added = missing.map(({ name, isVararg }, i) => `${isVararg ? "vararg " : ""}${name}: ${types[i]}`).join(", ");
  const last = node.parameters.at(-1);
  const edit = last ? insertAfter(last, `, ${added}`) : replace(node.parameterList, `(${added})`);
  return fixOf(`take ${listed(missing.map(({ name }) => code(name)))} too`, edit);
}

function areOneClass(first: Type, second: Type): boolean {
  const [one, other] = [lowerBound(first), lowerBound(second)];
  return one.kind === "class" && other.kind === "class" && one.classifier === other.classifier;
}

/** `Courier<T : Parcel>` lets each subclass say which parcels it takes. */
export function genericSupertype(
  { owner, member }: NothingToOverride,
  base: Member,
  difference: ParameterDifference,
): Fix | undefined {
  const ancestor = base.symbol.owner;
  const choice = choiceIn(difference.required, difference.own.type, difference.inherited.typeWritten);
  if (
    !ancestor?.source ||
    !choice?.written ||
    !isSubtype(choice.chosen, choice.general) ||
    parameterDifferences(member, base).length > 1
  )
    return undefined;
  const isSelf = areOneClass(choice.general, ancestor.defaultType);
  const name = isSelf ? "Self" : "T";
  if (base.symbol.source?.scope.findClassifier(name)) return undefined;
  const bound = isSelf ? `${ancestor.name}<${name}>` : textOf(choice.written);
  const edits = parameterized(owner, base.symbol, `<${name} : ${bound}>`, choice);
  return edits && fixOf(`let each subclass of ${nameOf(ancestor)} choose the type`, replace(choice.written, name), ...edits);
}

/** Descends while the two types differ in just one argument. */
function choiceIn(general: Type, chosen: Type, written: Span | undefined): Choice | undefined {
  if (general.kind !== "class" || chosen.kind !== "class" || general.classifier !== chosen.classifier)
    return { general, chosen, written };
  const [only, second] = general.args.flatMap((argument, i) => {
    const other = chosen.args[i]?.type;
    return argument.type && other && !areEquivalent(argument.type, other) ? [{ argument, other }] : [];
  });
  const at = only?.argument.written;
  if (!only?.argument.type || second || only.argument.variance !== "invariant" || !at || !written || !encloses(written, at))
    return undefined;
  return choiceIn(only.argument.type, only.other, at);
}

export function typeParameterMovedToClass({ owner, member }: NothingToOverride, { symbol: base }: Member): Fix | undefined {
  const [parameter, second] = base.typeParameters;
  const list = parameter?.written && angleBracketsAround(parameter.written);
  if (!parameter || second || !list || parameter.isReified || textOf(list).includes("@")) return undefined;
  const chosen = chosenTypeArgument(member, base);
  const edits =
    chosen &&
    parameterized(owner, base, textOf(list).trimEnd(), { general: parameter.bounds[0] ?? chosen, chosen, written: list });
  return (
    edits &&
    fixOf(`move ${code(parameter.name)} to ${nameOf(base.owner)}, so that each subclass chooses it`, remove(list), ...edits)
  );
}

/** The list that holds a lone type parameter, in Kotlin or Java, with the spaces after it. */
function angleBracketsAround({ file, start }: Span): Span | undefined {
  const open = file.text.lastIndexOf("<", start);
  let depth = 0;
  for (const { 0: token, index } of file.text.slice(open).matchAll(/->|<|> */g)) {
    if (token !== "->") depth += token === "<" ? 1 : -1;
    if (depth === 0) return { file, start: open, end: open + index + token.length };
  }
  return undefined;
}

/** Gives the class of `base` its first type parameter, `heir` its argument, and the other signatures that name the class theirs. */
function parameterized(
  heir: ClassSymbol,
  base: CallableSymbol,
  list: string,
  { general, chosen, written }: Choice,
): Edit[] | undefined {
  const ancestor = base.owner;
  const entry = listedSupertypesOf(heir).find(({ type }) => type.classifier === ancestor)?.entry;
  const argument = heir.source && spellType(chosen, heir.source.scope);
  if (!ancestor?.written || ancestor.typeParameters.length > 0 || !entry || !argument || !canBeOverriddenAsItIs(base))
    return undefined;
  const files = new Set([heir, ancestor].flatMap(({ source }) => source?.scope.file ?? []));
  const others = [...files]
    .flatMap((file) => withMembers(file.declarations).flatMap(typesWrittenIn).flatMap(namedPartsOf))
    .filter(
      ({ node, scope }) =>
        node !== entry.type && !(written && encloses(written, node)) && resolveClassifier(node, scope) === ancestor,
    )
    .map(({ node, scope, role }) =>
      insertAfter(node.segments.at(-1)?.name ?? node, `<${(role === "supertype" && spellType(general, scope)) || "*"}>`),
    );
  return [insertAfter(ancestor.written, list), insertAfter(entry.type, `<${argument}>`), ...others];
}
