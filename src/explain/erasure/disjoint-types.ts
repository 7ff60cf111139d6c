/** A test or a branch of `when` that no value could pass. */
import { isClosed } from "../../erasure/disjoint.ts";
import type { Disjoint, ImpossibleTest, IncompatibleWhenValue } from "../../erasure/findings.ts";
import { primitiveOf } from "../../symbols/java/mapped-types.ts";
import type { ClassSymbol } from "../../symbols/model.ts";
import { textOf } from "../../syntax/source.ts";
import { printClassName } from "../../types/print.ts";
import { isSubclass } from "../../types/supertypes.ts";
import { type Account, fixOf } from "../account.ts";
import { findWord, insertAfter, insertBefore, replace } from "../edits.ts";
import type { Fix, Step } from "../explanation.ts";
import { aCode, code } from "../words.ts";
import { operandOf } from "./erased-tests.ts";

export function explainImpossibleTest(finding: ImpossibleTest): Account {
  const { site, left, right } = finding;
  const isNegated = site.node.kind !== "as" && site.node.isNegated;
  const [closed, other] = closedFirst(finding);
  const couldImplement = isClosed(closed) && other.isInterface && closed.source !== undefined;
  return {
    message: `${aCode(printClassName(left))} is never ${aCode(printClassName(right))}, so this check is always ${isNegated}`,
    label: `always ${isNegated}`,
    otherLabels: [
      { span: isClosed(closed) ? closed.written : undefined, text: `has no subclasses, and is not ${aCode(other.name)}` },
    ],
    steps: [
      { text: `${operandOf(site).replace(/^the/, "The")} is ${aCode(site.declaredOperandType)}.`, span: site.operand },
      ...disjointSteps(finding),
    ],
    help: [
      ...(couldImplement
        ? [`If every ${code(closed.name)} is meant to be ${aCode(other.name)}, have it implement the interface.`]
        : []),
      ...(areNumbers(finding)
        ? [`Numbers of different types are different classes. To convert one, call ${code(`to${right.name}()`)}.`]
        : []),
    ],
    fixes: [couldImplement ? opening(closed, other) : undefined],
  };
}

function closedFirst({ left, right }: Disjoint): readonly [ClassSymbol, ClassSymbol] {
  return isClosed(left) || !isClosed(right) ? [left, right] : [right, left];
}

function areNumbers({ left, right }: Disjoint): boolean {
  return [left, right].every(({ id }) => /^[BSIJFD]$/.test(primitiveOf(id)?.descriptor ?? ""));
}

function disjointSteps(finding: Disjoint): Step[] {
  const [first, second] = closedFirst(finding);
  const [one, other] = [code(printClassName(first)), code(printClassName(second))];
  if (!isClosed(first)) {
    return [
      { text: `${one} and ${other} are both classes, and neither extends the other.`, span: second.written },
      { text: "A class has only one superclass, so no object can be both." },
    ];
  }
  const what = { object: "an object", enum: "an enum" }[first.classKind as string] ?? "final";
  return [
    { text: `${one} does not ${second.isInterface ? "implement" : "extend"} ${other}.`, span: first.written },
    { text: `${one} is ${what}, so there is no subclass that could be both.` },
  ];
}

function opening(closed: ClassSymbol, other: ClassSymbol): Fix | undefined {
  const node = closed.source?.node;
  if (!node || closed.classKind !== "class" || closed.modifiers.length > 0 || node.modifiers.includes("final")) return undefined;
  const keyword = findWord({ ...node, start: node.annotations.at(-1)?.end ?? node.start }, "class");
  return fixOf(
    `open ${code(closed.name)}, so that a subclass can implement ${code(other.name)}`,
    keyword && insertBefore(keyword, "open "),
  );
}

export function explainIncompatibleValue(finding: IncompatibleWhenValue): Account {
  const { site, right } = finding;
  const [subject, value] = [operandOf({ operand: site.subject }), operandOf({ operand: site.value })];
  const isCompanion = right.modifiers.includes("companion");
  const meaning = isCompanion
    ? `${value} alone is not a type here, but its companion object.`
    : `${value.replace(/^the/, "The")} is ${aCode(site.valueType)}.`;
  const isCondition = right.id === "kotlin/Boolean" && site.value.kind !== "boolean";
  return {
    message: `${subject} is ${aCode(site.subjectType)}, so it never equals ${aCode(site.valueType)}`,
    label: aCode(site.valueType),
    otherLabels: [{ span: site.subject, text: aCode(site.subjectType) }],
    steps: [
      { text: `A branch without \`is\` or \`in\` is taken when ${subject} equals its value.`, span: site.subject },
      { text: meaning },
      ...(areNumbers(finding)
        ? [{ text: "Kotlin does not widen one number to compare it with another." }]
        : disjointSteps(finding)),
    ],
    help: isCondition ? ["To branch on conditions, write `when` without a subject."] : [],
    fixes: [matchingValue(finding)],
  };
}

function matchingValue(finding: IncompatibleWhenValue): Fix | undefined {
  const { site, left, right } = finding;
  const { value } = site;
  const text = textOf(value);
  if (right.modifiers.includes("companion") && right.owner) {
    return isSubclass(right.owner, left) || isSubclass(left, right.owner)
      ? fixOf("test for the type", insertBefore(value, "is "))
      : undefined;
  }
  const title = `compare with ${aCode(left.name)}`;
  if (value.kind === "integer" && !value.isLong && left.id === "kotlin/Long") return fixOf(title, insertAfter(value, "L"));
  if (value.kind === "integer" && value.isLong && left.id === "kotlin/Int")
    return fixOf(title, replace(value, text.slice(0, -1)));
  if (areNumbers(finding) && /^[\w.]+$/.test(text)) return fixOf(title, insertAfter(value, `.to${left.name}()`));
  if (left.id === "kotlin/Char" && /^"[^'\\$]"$/.test(text)) return fixOf(title, replace(value, `'${text[1]}'`));
  if (left.id === "kotlin/String" && /^'[^"\\$]'$/.test(text)) return fixOf(title, replace(value, `"${text[1]}"`));
  return left.id === "kotlin/String" && right.classKind === "enum" && value.kind === "access"
    ? fixOf("compare with the entry's name", insertAfter(value, ".name"))
    : undefined;
}
