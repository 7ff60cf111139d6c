/** `Name.member` where the class has no such thing: what a class's name stands for, and where the member really is. */

import { singletonOf } from "../../infer/calls/objects.ts";
import { ReceiverView } from "../../infer/calls/receivers.ts";
import type { Qualifier } from "../../infer/operands.ts";
import type { CallRecord } from "../../infer/record.ts";
import { staticMembersOf } from "../../symbols/members.ts";
import { type CallableSymbol, type ClassSymbol, classOf, expandedClassOf } from "../../symbols/model.ts";
import { lowerBound } from "../../types/construct.ts";
import { allSupertypes } from "../../types/supertypes.ts";
import { fixOf } from "../account.ts";
import { aType } from "../calls/phrases.ts";
import { insertAfter, replace } from "../edits.ts";
import { aCode, code } from "../words.ts";
import type { Line, Telling } from "./observation.ts";

const CLASS_LITERALS: ReadonlyMap<string, string> = new Map([
  ["kotlin/reflect/KClass", "::class"],
  ["java/lang/Class", "::class.java"],
]);

export function tellMissingOnClass(
  { site }: CallRecord,
  qualifier: Qualifier & { kind: "classifier" },
  line: Line,
): Telling | undefined {
  const named = expandedClassOf(qualifier.symbol);
  if (!named || singletonOf(named) === named) return undefined;
  const [owner, member] = [code(qualifier.symbol.name), code(site.name)];
  const memberOf = (symbol: ClassSymbol | undefined): CallableSymbol | undefined =>
    symbol && new ReceiverView(symbol.defaultType).members(site.name)[0]?.symbol;
  const meaning = {
    text:
      named.language === "java"
        ? `In front of a dot, the name ${owner} leads only to the static members of that class.`
        : `In front of a dot, the name ${owner} stands for its companion object, ${named.companion ? `which has no ${member}` : "and it has none"}.`,
    span: named.companion?.written ?? named.written,
  };
  const label = `looked for in ${named.language === "java" ? "the static members" : "the companion"} of ${owner}`;

  const ancestors = [...allSupertypes(named).values()].map(classOf).filter((each) => each !== named);
  for (const ancestor of ancestors) {
    const found = memberOf(ancestor.companion) ?? staticMembersOf(ancestor, site.name)[0]?.symbol;
    if (!found) continue;
    const home = `${found.isStatic ? "the static side" : "the companion"} of ${code(ancestor.name)}`;
    return {
      message: `${member} belongs to ${home}, which ${owner} does not inherit`,
      label,
      otherLabels: [{ span: found.written, text: `in ${home}` }],
      steps: [
        { text: `${member} is declared in ${home}.`, span: found.written },
        {
          text: `${owner} inherits what the instances of ${code(ancestor.name)} have. ${found.isStatic ? "A static member" : "A companion"} is no part of an instance.`,
        },
        meaning,
      ],
      fixes: [fixOf(`name ${code(ancestor.name)} itself`, replace(qualifier.span, ancestor.name))],
    };
  }

  const ofInstance = memberOf(named);
  if (ofInstance) {
    const contract = ancestors.find((each) => each.isInterface && memberOf(each));
    return {
      message: `${member} is a member of each ${owner}, not of the class itself`,
      label,
      otherLabels: [{ span: ofInstance.written, text: `needs ${aCode(named.name)} to be called on` }],
      steps: [
        { text: `${member} is an instance member: it needs ${aCode(named.name)} as its \`this\`.`, span: ofInstance.written },
        contract && {
          text: `It comes from ${code(contract.name)}, and an interface describes only instances, never a class's own side.`,
          span: contract.written,
        },
        meaning,
      ],
      help: [
        contract && named.source
          ? `To call it through the name, let a \`companion object\` of ${owner} implement ${code(contract.name)}.`
          : `Call it on an instance${named.source ? ", or move it into a `companion object`" : ""}.`,
      ],
    };
  }

  for (const { symbol } of line.file.importLevelsWith(site.name).flatMap((level) => level.callables)) {
    const extended = symbol.receiverType && lowerBound(symbol.receiverType);
    if (extended?.kind !== "class") continue;
    const literal = CLASS_LITERALS.get(extended.classifier.id);
    if (!literal && !allSupertypes(named).has(extended.classifier) && extended.classifier !== named) continue;
    return {
      message: `${member} extends ${code(extended)}, and the bare name ${owner} is not one`,
      label,
      otherLabels: [{ span: symbol.written, text: `needs ${aType(extended)} in front of the dot` }],
      steps: [
        { text: `${member} is an extension of ${code(extended)}, so it needs a value of that type.`, span: symbol.written },
        meaning,
        literal ? { text: `The value that describes the class is written ${code(qualifier.symbol.name + literal)}.` } : undefined,
      ],
      fixes: literal ? [fixOf("call it on the class literal", insertAfter(qualifier.span, literal))] : [],
    };
  }
  return undefined;
}
