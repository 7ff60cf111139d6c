/** Syntax that the language turns into calls: operators, indexing, `for`, destructuring, delegates and `invoke`. */

import type { Value } from "../../infer/operands.ts";
import type { CallRecord } from "../../infer/record.ts";
import { remember } from "../../symbols/memo.ts";
import type { CallableSymbol } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { isUnit } from "../../types/construct.ts";
import { functionShapeOf } from "../../types/functions.ts";
import { onPart } from "../calls/focus.ts";
import { aType, quote, signatureOf, subjectOf } from "../calls/phrases.ts";
import { stepsOf, trailOf, valueOfOperand } from "../calls/trail.ts";
import type { Step } from "../explanation.ts";
import { capitalized, code, listed } from "../words.ts";
import {
  aboutCall,
  type CheckedCall,
  isChecked,
  type Line,
  type Observation,
  type Surprise,
  type Telling,
} from "./observation.ts";

const MAX_CALLS_TOLD = 4;

/** A piece of source inside a longer piece of code. */
const bare = (span: Span): string => quote(span).slice(1, -1);

export function observeOperators(line: Line): Observation[] {
  const groups = new Map<Span, CallRecord[]>();
  const operators = line.calls.filter(({ site }) => site.form === "operator");
  for (const call of operators) remember(groups, constructOf(call, operators), () => []).push(call);
  const observations = [...groups].flatMap(([construct, calls]): Observation[] => {
    calls.sort((a, b) => Number(a.site.name.startsWith("set")) - Number(b.site.name.startsWith("set")));
    const [first] = calls;
    if (!first || !calls.every(isChecked)) return [];
    const node = calls.map(({ site }) => site.node).find((each) => each === construct) ?? first.site.node;
    const main = calls.find(({ site }) => site.node === node) ?? first;
    const tell = (): Telling | undefined => (node && isChecked(main) ? tellOperator(node, main, calls) : undefined);
    const explains = node?.kind === "binary" || node?.kind === "index" || node?.kind === "unary" ? main.type : undefined;
    return [aboutCall(main, surpriseOf(main, calls), tell, main.site.name === "compareTo" ? undefined : explains)];
  });
  const invocations = line.calls.filter(isChecked).filter(({ candidate }) => candidate.site.form === "invoke");
  return [
    ...observations,
    ...invocations.map((call) =>
      aboutCall(call, isPlainInvocation(call) ? "plainCall" : "convention", () => tellInvoke(call, line), call.type),
    ),
  ];
}

function isPlainInvocation({ candidate: { callee } }: CheckedCall): boolean {
  const shape = callee.dispatch && functionShapeOf(callee.dispatch.type);
  return shape !== undefined && !shape.receiver;
}

/** The `get` and `set` of `a[i] += b` belong with its `plus`, and the components of a pattern with one another. */
function constructOf({ site }: CallRecord, all: readonly CallRecord[]): Span {
  const { node, span, receiver } = site;
  const changes = (other: ast.Node | undefined): boolean =>
    (other?.kind === "assignment" && other.target === node) || (other?.kind === "increment" && other.operand === node);
  if (node?.kind === "parameter") return receiver?.span ?? span;
  return all.map((other) => other.site.node).find(changes) ?? node ?? span;
}

function surpriseOf({ site: { node, name } }: CallRecord, calls: readonly CallRecord[]): Surprise {
  const isOwn = calls.some(({ candidate }) => candidate?.symbol.written);
  const isOfPrimitive = calls.every(({ candidate }) => candidate?.symbol.packageName === "kotlin" && candidate.symbol.owner);
  if (node?.kind === "assignment" && (!isOfPrimitive || name.endsWith("Assign"))) return "compoundOperator";
  if (node?.kind === "property" || node?.kind === "parameter") return "convention";
  return isOwn ? "convention" : "plainOperator";
}

function tellOperator(node: ast.Node, main: CheckedCall, calls: readonly CheckedCall[]): Telling {
  const target = main.site.receiver?.kind === "value" ? main.site.receiver : undefined;
  const { message, rule } = expansionOf(node, main, calls);
  const steps = [rule ? { text: rule } : undefined, ...calls.slice(0, MAX_CALLS_TOLD).map(callStep)];
  const isStoredBack = node.kind === "assignment" && !main.site.name.endsWith("Assign") && node.target.kind !== "index";
  const variable = target && isStoredBack ? variableBehind(target) : undefined;
  if (!target || variable?.kind !== "property" || variable.isVar) return { message, steps };
  const name = code(variable.name);
  return {
    message: `${message}, but ${name} is a \`val\``,
    steps: [
      { text: `${name} is a \`val\`, and ${aType(target.type)}.`, span: variable.written },
      ...steps,
      { text: "To store the new value takes a `var`." },
    ],
    accountsFor: "VAL_REASSIGNMENT",
    help: ["Make it a `var`, or give it a mutable type, which is changed in place."],
  };
}

function variableBehind({ origin }: Value): CallableSymbol | undefined {
  return origin?.kind === "variable" ? origin.symbol : origin?.kind === "call" ? origin.call.candidate?.symbol : undefined;
}

function expansionOf(node: ast.Node, { site }: CheckedCall, calls: readonly CheckedCall[]): { message: string; rule?: string } {
  const { name } = site;
  const receiver = site.receiver ? inFrontOfDot(site.receiver.span) : "this";
  const call = `${receiver}.${name}(${site.arguments.map(({ operand }) => bare(operand.span)).join(", ")})`;
  const means = (expansion: string): string => `${quote(node)} means ${code(expansion)}`;
  const names = listed([...new Set(calls.map((each) => code(each.site.name)))]);
  switch (node.kind) {
    case "binary":
      if (name === "compareTo") return { message: means(`${call} ${node.operator} 0`) };
      return { message: means(node.operator === "!in" ? `!${call}` : call) };
    case "assignment":
    case "increment": {
      const target = node.kind === "assignment" ? node.target : node.operand;
      if (name.endsWith("Assign"))
        return {
          message: means(call),
          rule: `There is a fitting ${code(name)}, so the object is changed in place, and nothing is assigned.`,
        };
      const rule =
        node.kind === "assignment"
          ? `There is no fitting ${code(`${name}Assign`)}, so ${code(name)} makes a new value, and that is stored back.`
          : undefined;
      if (target.kind !== "index") return { message: means(`${bare(target)} = ${call}`), ...(rule && { rule }) };
      const [container, indices] = [inFrontOfDot(target.receiver), target.indices.map(bare).join(", ")];
      const changed = call.replace(receiver, () => `${container}.get(${indices})`);
      return { message: means(`${container}.set(${indices}, ${changed})`), ...(rule && { rule }) };
    }
    case "for":
      return { message: `this loop calls \`iterator()\` on ${quote(node.iterable)}, and takes each element from \`next()\`` };
    case "parameter":
      return {
        message: `this destructuring calls ${names}`,
        rule: "The variables are filled by position. Their names play no part.",
      };
    case "property":
      return { message: `${code(node.name.text)} is delegated: using it calls ${names}` };
    default:
      return {
        message:
          name === "set"
            ? `assigning to ${quote(node)} means ${code(call)}`
            : name === "contains"
              ? `this condition means ${code(call)}`
              : means(call),
      };
  }
}

function inFrontOfDot(span: Span): string {
  const kind = "kind" in span ? span.kind : undefined;
  return kind === "binary" || kind === "as" || kind === "unary" || kind === "if" ? `(${bare(span)})` : bare(span);
}

function callStep({ candidate: { symbol, callee }, site, type, system }: CheckedCall): Step {
  const receiver = callee.extension ?? callee.dispatch;
  const found = callee.extension ? `the extension ${signatureOf(symbol)}` : `its member ${signatureOf(symbol)}`;
  const stored = valueOfOperand(site.arguments.find(({ isAssignedValue }) => isAssignedValue)?.operand);
  const variable = site.node?.kind === "parameter" ? `, so ${code(site.node.name.text)} is ${aType(type)}` : undefined;
  const isNews = !isUnit(type) && code(type) !== code(symbol.returnType);
  const outcome =
    variable ?? (stored ? `, and is given ${aType(stored.type)}` : isNews ? `, which here gives ${aType(type)}` : "");
  return {
    text: `On ${receiver ? aType(system?.resolve(receiver.type) ?? receiver.type) : "it"}, ${code(site.name)} is ${found}${outcome}.`,
    span: symbol.written,
  };
}

function tellInvoke({ candidate, site, type }: CheckedCall, line: Line): Telling {
  const { callee, symbol, invoked } = candidate;
  const value = candidate.site.receiver?.kind === "value" ? candidate.site.receiver : callee.dispatch;
  const name = invoked && invoked !== candidate ? code(invoked.symbol.name) : quote(site.nameSpan);
  const shape = value && functionShapeOf(value.type);
  const given = site.arguments.map(({ operand }) => subjectOf(operand));
  const extension = shape && callee.extension;
  const receiver =
    extension &&
    (extension.origin?.kind === "receiver" && extension.origin.isImplicit ? "the `this` in scope" : subjectOf(extension));
  const parameters =
    given.length > 0 ? `, and ${listed(given)} ${given.length === 1 ? "is its parameter" : "are its parameters"}` : "";
  return {
    message: value ? `${name} is ${aType(value.type)}, and this calls its \`invoke\`` : `this calls \`invoke\` on ${name}`,
    label: `gives ${aType(type)}`.replace("gives `Unit`", ""),
    steps: [
      ...(value ? stepsOf(trailOf(value, line, onPart(shape?.receiver ?? value.type)), 3) : []),
      shape
        ? undefined
        : {
            text: `A value can be called like a function where it has an \`operator\` ${signatureOf(symbol)}.`,
            span: symbol.written,
          },
      shape?.receiver && receiver
        ? { text: `The function needs ${aType(shape.receiver)} as its receiver: ${receiver} supplies that${parameters}.` }
        : undefined,
      shape?.receiver && !receiver
        ? { text: `A function's receiver can be given as its first argument: ${given[0]} is the ${code(shape.receiver)}.` }
        : undefined,
      shape && !shape.receiver
        ? { text: `${capitalized(given.length > 0 ? `given ${listed(given)}, it` : "it")} returns ${aType(type)}.` }
        : undefined,
    ],
  };
}
