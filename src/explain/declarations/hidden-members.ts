/** A member that repeats an inherited one, and the data class parameter that tempts people to write one. */
import type { DataClassNotPropertyParameter, VirtualMemberHidden } from "../../declarations/findings.ts";
import { inheritedMembersOf } from "../../symbols/members.ts";
import type { CallableSymbol, ClassSymbol } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { textOf } from "../../syntax/source.ts";
import { type Account, fixOf, inheritedStep, kindOf, memberName, nameOf } from "../account.ts";
import { insertBefore, insertMember, removeItem } from "../edits.ts";
import type { Edit, Fix, Step } from "../explanation.ts";
import { aCode, code } from "../words.ts";
import { addModifier, findModifier, mentionsIn, removeModifier } from "./declaration-edits.ts";

export function explainHiddenMember({ owner, member, base }: VirtualMemberHidden): Account {
  const [name, original] = [code(member.name), memberName(base.symbol)];
  const node = member.source?.node;
  const parameter = node?.kind === "parameter" ? node : undefined;
  const isFinal = base.symbol.modality === "final";
  const repeated = parameter
    ? `${code(`${parameter.property} ${member.name}`)} in the constructor of ${nameOf(owner)} declares a second property of that name.`
    : `The ${name} of ${nameOf(owner)} has the same ${member.kind === "function" ? "name and parameter types" : "name"}.`;
  const rule = isFinal
    ? `A member may not hide an inherited one, and it cannot override this one either: ${original} is final.`
    : "A member may not hide an inherited one. To replace it, it must say `override`.";
  const isPlainParameter =
    parameter && !owner.modifiers.includes("data") && parameter.modifiers.length === 0 && passedOn(owner, member.name);
  return {
    message: isFinal
      ? `${nameOf(owner)} already inherits a final ${kindOf(member)} ${name} from ${nameOf(base.symbol.owner)}`
      : `${name} replaces ${original} without saying \`override\``,
    label: `a second ${name}`,
    otherLabels: [{ span: base.symbol.written, text: isFinal ? "inherited, and final" : "inherited" }],
    steps: [inheritedStep(base), { text: repeated, span: member.written }, { text: rule }],
    fixes: [
      isPlainParameter
        ? fixOf("only pass the value on, and use the inherited property", removeModifier(member, parameter.property ?? ""))
        : undefined,
      ...(mayOverride(member, base.symbol) ? overridingFixes(owner, base.symbol, addModifier(member, "override")) : []),
    ],
  };
}

/** Whether `override` is all that the member lacks. */
function mayOverride(member: CallableSymbol, base: CallableSymbol): boolean {
  const isSuspend = ({ modifiers }: CallableSymbol): boolean => modifiers.includes("suspend");
  if (member.visibility !== "public" && member.visibility !== base.visibility) return false;
  if (member.kind === "property") return base.kind === "property" && (member.isVar || !base.isVar);
  return isSuspend(member) === isSuspend(base) && !member.parameters.some(({ hasDefault }) => hasDefault);
}

function overridingFixes(owner: ClassSymbol, base: CallableSymbol, override: Edit | undefined): (Fix | undefined)[] {
  if (base.modality !== "final") return [fixOf("mark it `override`", override)];
  const cannotBeOpen = findModifier(base, "final") || base.modifiers.includes("inline") || base.annotations.length > 0;
  const hasPrivateSetter = base.kind === "property" && base.setterVisibility === "private";
  const opened = cannotBeOpen || hasPrivateSetter ? undefined : addModifier(base, "open");
  return [abstractProperty(owner, base, override), fixOf(`make ${memberName(base)} open, and override it`, opened, override)];
}

/** The call of the superclass's constructor, and its argument that is just the name. */
function passedOn(owner: ClassSymbol, name: string): { entry: ast.SupertypeEntry; argument: ast.Argument } | undefined {
  const entry = owner.source?.node.supertypes.find((one) => one.arguments);
  const argument = entry?.arguments?.find(({ value }) => value.kind === "access" && !value.receiver && value.name.text === name);
  return entry && argument && { entry, argument };
}

/** Moves a constructor's property into the body of an abstract class, so that only the subclass stores it. */
function abstractProperty(owner: ClassSymbol, base: CallableSymbol, override: Edit | undefined): Fix | undefined {
  const [parameter, ancestor] = [base.source?.node, base.owner?.source?.node];
  const passed = passedOn(owner, base.name);
  const siblings = ancestor?.primaryConstructor?.parameters;
  const isAbstract = base.owner?.modality === "abstract" || base.owner?.modality === "sealed";
  if (parameter?.kind !== "parameter" || !ancestor || !siblings || !passed || !isAbstract) return undefined;
  const isPlain = !parameter.defaultValue && parameter.modifiers.length + parameter.annotations.length === 0;
  // An initializer would read the property before the subclass has set it.
  const initializers = [...siblings, ...ancestor.members.filter(({ kind }) => kind !== "function")];
  const isReadEarly =
    mentionsIn(
      [...initializers, ...ancestor.supertypes.flatMap((entry) => entry.arguments?.map(({ value }) => value) ?? [])],
      base.name,
    ).length > 0;
  if (!isPlain || isReadEarly) return undefined;
  return fixOf(
    `make ${memberName(base)} abstract and override it, so that it is stored once`,
    removeItem(siblings, parameter),
    insertMember(ancestor, `abstract ${textOf(parameter)}`),
    override,
    removeItem(passed.entry.arguments ?? [], passed.argument),
  );
}

export function explainPlainDataParameter({ owner, parameter }: DataClassNotPropertyParameter): Account {
  const name = parameter.name.text;
  const base = inheritedMembersOf(owner, name).find(
    ({ symbol }) => symbol.kind === "property" && symbol.visibility !== "private",
  )?.symbol;
  const keyword = base?.kind === "property" && base.isVar ? "var" : "val";
  const inherited: Step[] = base
    ? [
        {
          text: `${nameOf(base.owner)} has a property ${code(name)} already, so ${aCode(keyword)} here has to override that one.`,
          span: base.written,
        },
      ]
    : [];
  const use = passedOn(owner, name) ? "it is only handed on to the superclass" : "it is gone once the constructor ends";
  const fixes = base
    ? overridingFixes(owner, base, insertBefore(parameter.name, `override ${keyword} `))
    : [fixOf("make it a property", insertBefore(parameter.name, "val "))];
  return {
    message: `${nameOf(owner)} is a data class, so ${code(name)} must be a \`val\` or a \`var\``,
    label: "not a property",
    otherLabels: [{ span: base?.written, text: "the inherited property" }],
    steps: [
      {
        text: `The \`copy\` of ${nameOf(owner)} calls the primary constructor again, and reads each argument from a property.`,
        span: owner.written,
      },
      { text: `${code(name)} is no property of ${nameOf(owner)}'s own: ${use}.`, span: parameter },
      ...inherited,
    ],
    fixes: parameter.modifiers.includes("vararg") ? [] : fixes,
  };
}
