/** An override whose type breaks the promise of the member that it overrides. */
import type { TypeMismatchOnOverride } from "../../declarations/findings.ts";
import { writtenResultOf } from "../../declarations/written-types.ts";
import { isUnit } from "../../types/construct.ts";

import { isSubtype } from "../../types/subtyping.ts";
import { type Account, fixOf, holderOf, inheritedStep, memberName, nameOf, outsider } from "../account.ts";
import { insertAfter, replace } from "../edits.ts";
import type { Fix } from "../explanation.ts";
import { spellType } from "../spelling.ts";
import { aCode, code } from "../words.ts";

export function explainOverrideType(finding: TypeMismatchOnOverride): Account {
  const { member, base, required, owner, span } = finding;
  const actual = member.returnType;
  const [given, promised] = [actual, required].map((type) => (isUnit(type) ? "`Unit`" : aCode(type)));
  const [name, original] = [code(member.name), memberName(base.symbol)];
  const verb = member.kind === "function" ? "returns" : "is";
  const isTooNarrow = isSubtype(actual, required);
  const holder = holderOf(owner, base);
  const rule = isTooNarrow
    ? `${original} is a \`var\`, so its setter accepts any ${code(required)}. An override must keep exactly that type.`
    : `Callers of ${original} count on ${promised}, and ${code(actual)} is not a subtype of that.`;
  return {
    message: isTooNarrow
      ? `${name} cannot narrow its type to ${code(actual)}, because ${original} is a \`var\``
      : `${name} ${verb} ${given}, but ${original} promises ${promised}`,
    label: isTooNarrow ? `must be exactly ${code(required)}` : `${verb} ${given}`,
    otherLabels: [{ span: writtenResultOf(base.symbol) ?? base.symbol.written, text: `promises ${promised}` }],
    steps: [
      inheritedStep(base),
      { text: `The override in ${nameOf(owner)} ${verb} ${given}${sourceOfType(finding)}.`, span },
      { text: rule },
    ],
    counterexample: isTooNarrow
      ? `${holder} could set ${name} to ${outsider(required, actual)}.`
      : isSubtype(required, actual)
        ? `${holder} could get ${outsider(actual, required)} from ${name}.`
        : undefined,
    help: isTooNarrow
      ? [`If nothing assigns it through ${nameOf(base.symbol.owner)}, declare it there as a \`val\`, which may be narrowed.`]
      : [],
    fixes: [inheritedType(finding), isTooNarrow ? undefined : widenedOriginal(finding)],
  };
}

function sourceOfType({ member }: TypeMismatchOnOverride): string {
  if (member.hasImplicitType) return `, inferred from ${member.kind === "function" ? "the expression after `=`" : "its value"}`;
  return writtenResultOf(member) ? "" : ", as every function does that has a block body and no return type";
}

function inheritedType({ member, required }: TypeMismatchOnOverride): Fix | undefined {
  const { source } = member;
  const spelled = source && spellType(required, source.scope);
  const written = writtenResultOf(member);
  if (!source || !spelled) return undefined;
  const title = `declare it as ${code(spelled)}`;
  // A block that returned nothing would now lack a `return`.
  if (source.node.kind === "function" && source.node.body?.kind === "block" && isUnit(member.returnType)) return undefined;
  if (written) return fixOf(title, replace(written, spelled));
  if (source.node.kind !== "function") return fixOf(title, member.written && insertAfter(member.written, `: ${spelled}`));
  const { parameterList, body } = source.node;
  if (!isUnit(required) || !body) return fixOf(title, insertAfter(parameterList, `: ${spelled}`));
  const equalsSign = { ...parameterList, start: parameterList.end, end: body.start };
  const isBare = /^\s*=\s*$/.test(body.file.text.slice(equalsSign.start, equalsSign.end));
  return isBare
    ? fixOf("use a block body, which drops the value", replace(equalsSign, " { "), insertAfter(body, " }"))
    : undefined;
}

function widenedOriginal({ member, base: { symbol }, required }: TypeMismatchOnOverride): Fix | undefined {
  const written = writtenResultOf(symbol);
  const spelled = symbol.source && spellType(member.returnType, symbol.source.scope);
  if (!written || !spelled || !isSubtype(required, member.returnType) || !isSubtype(symbol.returnType, member.returnType))
    return undefined;
  return fixOf(`let ${memberName(symbol)} promise only ${code(spelled)}`, replace(written, spelled));
}
