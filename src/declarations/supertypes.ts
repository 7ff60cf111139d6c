/** A class inherits each ancestor once, with one argument for each of its type parameters. */
import { headerScopeOf } from "../symbols/local-symbols.ts";
import { remember } from "../symbols/memo.ts";
import { type ClassSymbol, classOf } from "../symbols/model.ts";
import { resolveType } from "../symbols/resolve-type.ts";
import { spanning } from "../syntax/source.ts";
import { hasProjections } from "../types/capture.ts";
import { isSameType } from "../types/construct.ts";
import type { ClassType, TypeClass, TypeParameter } from "../types/model.ts";
import { substituteClass, substitutionOfArguments } from "../types/substitution.ts";
import { areEquivalent } from "../types/subtyping.ts";
import type { InconsistentTypeParameterValues, Inheritance, ListedSupertype, SupertypeAppearsTwice } from "./findings.ts";

/** The entries of the supertype list that name a class which we can see. */
export function listedSupertypesOf(owner: ClassSymbol): ListedSupertype[] {
  const { source } = owner;
  if (!source) return [];
  return source.node.supertypes.flatMap((entry) => {
    const type = resolveType(entry.type, headerScopeOf(owner, source));
    return type.kind === "class" && !type.attributes?.mayBePluginFunction ? [{ entry, type }] : [];
  });
}

export function checkRepeatedSupertypes(owner: ClassSymbol): SupertypeAppearsTwice[] {
  const listed = listedSupertypesOf(owner);
  return listed.flatMap((second): SupertypeAppearsTwice[] => {
    const first = listed.find(({ type }) => type.classifier === second.type.classifier) ?? second;
    return first === second ? [] : [{ code: "SUPERTYPE_APPEARS_TWICE", span: second.entry.type, owner, first, second }];
  });
}

export function checkInheritedArguments(owner: ClassSymbol): InconsistentTypeParameterValues[] {
  const listed = listedSupertypesOf(owner);
  const [head, tail] = [listed[0], listed.at(-1)];
  if (!head || !tail) return [];
  const span = spanning(head.entry, tail.entry);
  const findings: InconsistentTypeParameterValues[] = [];
  for (const [parameter, [first, second]] of distinctArguments(listed)) {
    if (!first || !second) continue;
    // Java lets a class be inconsistent through raw types, which is not the fault of its subclasses.
    const isInherited = first.through === second.through;
    if (isInherited && !classOf(first.through.type).source) continue;
    findings.push({ code: "INCONSISTENT_TYPE_PARAMETER_VALUES", span, owner, parameter, first, second });
  }
  // The nearest ancestor explains those above it.
  return findings.slice(0, 1);
}

/** The walk is kotlinc's: it skips `Enum`, and leaves a supertype list at the first entry that it has met before. */
function distinctArguments(listed: readonly ListedSupertype[]): Map<TypeParameter, Inheritance[]> {
  const found = new Map<TypeParameter, Inheritance[]>();
  const met = new Map<TypeClass, ClassType[]>();
  const isFirstMeeting = (declared: ClassType): boolean => {
    const earlier = remember(met, declared.classifier, () => []);
    if (earlier.some((other) => isSameType(other, declared))) return false;
    earlier.push(declared);
    return true;
  };
  const visit = (ancestor: ClassType, through: ListedSupertype): void => {
    if (hasProjections(ancestor) || ancestor.classifier.id === "kotlin/Enum") return;
    ancestor.classifier.typeParameters.slice(0, ancestor.classifier.ownTypeParameterCount).forEach((parameter, i) => {
      const argument = ancestor.args[i]?.type;
      const ways = remember(found, parameter, () => []);
      if (argument && !ways.some((way) => areEquivalent(way.argument, argument))) ways.push({ through, ancestor, argument });
    });
    const substitution = substitutionOfArguments(ancestor);
    for (const declared of ancestor.classifier.supertypes) {
      if (declared.kind !== "class" || !isFirstMeeting(declared)) return;
      visit(substituteClass(declared, substitution), through);
    }
  };
  for (const through of listed) {
    if (!isFirstMeeting(through.type)) break;
    visit(through.type, through);
  }
  return found;
}
