/** A class that would inherit one type twice. */
import type {
  InconsistentTypeParameterValues,
  Inheritance,
  ListedSupertype,
  SupertypeAppearsTwice,
} from "../../declarations/findings.ts";
import { sourceMembersOf } from "../../symbols/local-symbols.ts";
import { membersOf } from "../../symbols/members.ts";
import { type CallableSymbol, type ClassSymbol, classOf, isCallable } from "../../symbols/model.ts";
import { aligned, compareSignatures } from "../../symbols/overrides.ts";
import { textOf } from "../../syntax/source.ts";
import { functionFamilyOfType } from "../../types/functions.ts";
import type { ClassType } from "../../types/model.ts";
import { printType } from "../../types/print.ts";
import { substitute } from "../../types/substitution.ts";
import { areEquivalent, isSubtype } from "../../types/subtyping.ts";
import { type Account, fixOf, nameOf } from "../account.ts";
import { insertMember, removeItem, replace } from "../edits.ts";
import type { Edit, Fix, Step } from "../explanation.ts";
import { aCode, capitalized, code } from "../words.ts";
import { findModifier, removeModifier, wordFor } from "./declaration-edits.ts";

export function explainRepeatedSupertype(finding: SupertypeAppearsTwice): Account {
  return areEquivalent(finding.first.type, finding.second.type) ? explainSameTwice(finding) : explainTwoInstances(finding);
}

function explainSameTwice({ owner, first, second }: SupertypeAppearsTwice): Account {
  const [one, other] = [first, second].map(({ entry }) => code(textOf(entry.type)));
  const aliases = [first, second].flatMap(aliasStep);
  const isFunction = functionFamilyOfType(first.type) !== undefined;
  const sameness = `An alias is only another name${isFunction ? ", and parameter names are no part of a function type" : ""}`;
  const isPlain = second.entry.arguments === undefined && second.entry.delegate === undefined;
  return {
    message: `${nameOf(owner)} lists ${code(first.type)} twice${one === other ? "" : `, as ${one} and as ${other}`}`,
    label: "the same type again",
    otherLabels: [{ span: first.entry.type, text: `is ${code(first.type)}` }],
    steps: [
      ...aliases,
      {
        text: aliases.length > 0 ? `${sameness}, so the two are one type.` : `Both entries name ${code(first.type)}.`,
        span: first.entry.type,
      },
      { text: "A class either is a subtype of a type or is not, so each supertype may be listed only once." },
    ],
    help:
      aliases.length > 0 ? ["To keep the two roles apart, declare an interface for each, with differently named functions."] : [],
    fixes: [fixOf("list it once", isPlain ? withoutEntry(owner, second) : undefined)],
  };
}

function aliasStep({ entry, type }: ListedSupertype): Step[] {
  const alias = type.attributes?.alias;
  return alias ? [{ text: `${code(textOf(entry.type))} stands for ${code(type)}.`, span: alias.declared }] : [];
}

function explainTwoInstances(finding: SupertypeAppearsTwice): Account {
  const { owner, first, second } = finding;
  const shared = classOf(first.type);
  const isFunction = functionFamilyOfType(first.type) !== undefined;
  const both = `${code(first.type)} and ${code(second.type)}`;
  const kinship = isFunction
    ? `${both} are one interface, ${code(shared.name)}, with different type arguments.`
    : `${both} are one ${shared.isInterface ? "interface" : "class"}, ${code(shared.defaultType)}, with different type arguments.`;
  const delegation: Step[] = second.entry.delegate
    ? [{ text: "`by` only supplies the bodies of the members: it does not change that.", span: second.entry }]
    : [];
  return {
    message: `${nameOf(owner)} cannot be both ${aCode(first.type)} and ${aCode(second.type)}`,
    label: `${code(shared.name)} again`,
    otherLabels: [{ span: first.entry.type, text: `already ${aCode(shared.name)}` }],
    steps: [{ text: kinship, span: shared.written }, { text: oneArgumentRule(shared) }, ...delegation],
    counterexample: ambiguousCall(owner, first.type, second.type),
    help: [
      `Declare a separate interface for each role, or let ${nameOf(owner)} hand out ${aCode(second.type)} instead of being one.`,
    ],
    fixes: [second.entry.delegate ? delegateAsProperty(finding) : keepOnlyFirst(finding)],
  };
}

function oneArgumentRule(ancestor: ClassSymbol): string {
  return `Type arguments are erased, so at run time an object is just ${aCode(ancestor.name)}, with one body for each member. It can inherit that only once.`;
}

function ambiguousCall(owner: ClassSymbol, first: ClassType, second: ClassType): string | undefined {
  const ancestor = classOf(first);
  const name = ancestor.declaredMemberNames.find((one) =>
    ancestor.declaredMembers(one).some(({ modality }) => modality === "abstract"),
  );
  if (!name) return undefined;
  return `a call to ${code(name)} through ${aCode(first)} and one through ${aCode(second)} would reach the same JVM method of ${nameOf(owner)}, which could not tell which was meant.`;
}

function withoutEntry(owner: ClassSymbol, { entry }: ListedSupertype): Edit {
  return removeItem(owner.source?.node.supertypes ?? [], entry);
}

function delegateAsProperty({ owner, second }: SupertypeAppearsTwice): Fix | undefined {
  const { entry, type } = second;
  if (!owner.source || !entry.delegate) return undefined;
  const word = `${type.args.map((argument) => (argument.type ? wordFor(argument.type) : "")).join("")}${type.classifier.name}`;
  const name = word.charAt(0).toLowerCase() + word.slice(1);
  const property = insertMember(owner.source.node, `val ${name}: ${textOf(entry.type)} = ${textOf(entry.delegate)}`);
  return fixOf(`keep the ${code(type)} in a property`, withoutEntry(owner, second), property);
}

/** What overrode the second supertype's members becomes plain, under a new name where only its result differs. */
function keepOnlyFirst({ owner, first, second }: SupertypeAppearsTwice): Fix | undefined {
  const overrides = sourceMembersOf(owner)
    .filter(isCallable)
    .filter(({ modifiers }) => modifiers.includes("override"));
  const orphans = overrides.filter((member) => implementsOneOf(second.type, member) && !implementsOneOf(first.type, member));
  if (second.entry.arguments || orphans.length === 0) return undefined;
  const edits = orphans.flatMap((member) => {
    const keyword = findModifier(member, "override");
    const isRivalled = overrides.some(
      (other) => other !== member && other.name === member.name && compareSignatures(member, other) === "same",
    );
    if (isRivalled)
      return [
        removeModifier(member, "override"),
        member.written && replace(member.written, member.name + wordFor(member.returnType)),
      ];
    const inheritsOperator = member.modifiers.includes("operator") && !findModifier(member, "operator");
    return [inheritsOperator ? keyword && replace(keyword, "operator") : removeModifier(member, "override")];
  });
  return fixOf(
    `implement only ${code(first.type)}, and keep the rest as ordinary members`,
    withoutEntry(owner, second),
    ...edits,
  );
}

function implementsOneOf(supertype: ClassType, member: CallableSymbol): boolean {
  return membersOf(supertype, member.name).some(
    ({ symbol, substitution }) =>
      compareSignatures(member, symbol, substitution) === "same" &&
      isSubtype(member.returnType, substitute(symbol.returnType, aligned(member, symbol, substitution))),
  );
}

export function explainInconsistentArguments({ owner, parameter, first, second }: InconsistentTypeParameterValues): Account {
  const ancestor = classOf(first.ancestor);
  const name = code(parameter.name);
  const inheritance = ({ through, ancestor: type, argument }: Inheritance): Step => {
    const isDirect = printType(through.type) === printType(type);
    const way = isDirect ? `${nameOf(owner)} is declared to be` : `Through ${code(through.type)}, ${nameOf(owner)} is`;
    return {
      text: `${capitalized(way)} ${aCode(type)}, where ${name} is ${code(argument)}.`,
      span: isDirect ? through.entry : (classOf(through.type).written ?? through.entry),
    };
  };
  return {
    message: `${nameOf(owner)} would inherit ${code(ancestor.name)} twice, with ${name} as ${code(first.argument)} and as ${code(second.argument)}`,
    label: `two values for ${name}`,
    otherLabels: [{ span: parameter.written, text: "can have only one value in a class" }],
    steps: [inheritance(first), inheritance(second), { text: oneArgumentRule(ancestor), span: ancestor.written }],
    counterexample: ambiguousCall(owner, first.ancestor, second.ancestor),
    help: [`Give both supertypes the same ${name}, or keep one of them in a property instead of inheriting it.`],
    fixes: [],
  };
}
