/** `--trace`: all that the engine recorded about one place. Calls that were solved together share a tree. */

import type { Conflict } from "../../infer/constraints/model.ts";
import type { ConstraintSystem } from "../../infer/constraints/system.ts";
import type { InferenceFinding } from "../../infer/findings.ts";
import type { Value } from "../../infer/operands.ts";
import type { BodyRecord, BranchesRecord, CallRecord } from "../../infer/record.ts";
import { remember } from "../../symbols/memo.ts";
import { encloses, lineOf, type Span } from "../../syntax/source.ts";
import { isAny } from "../../types/construct.ts";
import { quote } from "../calls/phrases.ts";
import type { TraceNode } from "../explanation.ts";
import { code } from "../words.ts";
import { candidateNodes } from "./candidates.ts";
import { Derivation, EXPECTATIONS } from "./derivation.ts";
import { Notation, node, section } from "./notation.ts";

type Solved = CallRecord | BranchesRecord;

const spanOf = (solved: Solved): Span => ("site" in solved ? solved.site.span : solved.span);
const systemOf = (solved: Solved): ConstraintSystem | undefined =>
  "site" in solved ? (solved.system ?? solved.candidate?.system) : solved.system;

/** What is decided inside `subject`, on the line where `at` starts, in the order in which it is evaluated. */
export function traceOf(subject: Span, at: Span, record: BodyRecord, finding?: InferenceFinding): TraceNode[] {
  const line = at.file.lineSpan(lineOf(at));
  const isHere = (span: Span): boolean => encloses(subject, span) && line.start <= span.start && span.start <= line.end;
  const own = finding && "call" in finding ? finding.call : undefined;
  const ownSystem = finding && "system" in finding ? finding.system : undefined;
  const all: Solved[] = [...new Set([...record.calls, ...(own ? [own] : [])]), ...record.branches];
  const groups = new Map<ConstraintSystem | Solved, Solved[]>();
  for (const solved of all) remember(groups, systemOf(solved) ?? solved, () => []).push(solved);
  const isWanted = (solved: Solved): boolean =>
    solved === own ||
    (ownSystem && systemOf(solved) === ownSystem) ||
    isHere("site" in solved ? solved.site.nameSpan : solved.span);
  const trees = [...groups.values()].filter((group) => group.some(isWanted)).flatMap((group) => treeOf(group, finding));
  const casts = record.smartCasts.filter(({ span }) => isHere(span)).map(smartCastNode);
  const variables = record.variables
    .filter(({ written, details }) => isHere(written) && !details.typeWritten)
    .map(({ name, returnType, written }) => node(`${code(name)} is declared as ${code(returnType)}`, written));
  return [
    ...casts,
    ...trees.toSorted((a, b) => (a.span?.end ?? 0) - (b.span?.end ?? 0)),
    ...variables,
    ...mismatchNodes(finding),
  ];
}

/** A finding at the name of a call is about the whole of that call. */
export function traceOfFinding(span: Span, record: BodyRecord, finding: InferenceFinding | undefined): TraceNode[] {
  const call = (finding && "call" in finding && finding.call) || record.calls.find(({ site }) => site.nameSpan === span);
  return traceOf(call?.site.span ?? (finding?.kind === "unexpectedType" ? finding.operand.span : span), span, record, finding);
}

function treeOf(group: readonly Solved[], finding: InferenceFinding | undefined): TraceNode[] {
  const [outermost, ...inner] = group.toSorted((a, b) => spanOf(a).start - spanOf(b).start || spanOf(b).end - spanOf(a).end);
  if (!outermost) return [];
  const system = systemOf(outermost);
  const rejections = "site" in outermost ? (outermost.candidate?.rejections ?? []) : [];
  const rolledBack = [...rejections, ...(finding && "system" in finding && finding.system === system ? [finding] : [])]
    .map((each): Conflict | undefined => ("conflict" in each ? each.conflict : undefined))
    .filter((conflict) => conflict !== undefined);
  const hasVariables = system && (system.fixations.size > 0 || system.hasOpenVariables);
  const { text, span, children } = solvedNode(outermost);
  const solving = hasVariables ? new Derivation(system, rolledBack).sections() : [];
  return [node(text, span, [...children, ...section("solved together with it", inner.map(solvedNode)), ...solving])];
}

function solvedNode(solved: Solved): TraceNode {
  const span = spanOf(solved);
  const notation = new Notation();
  if (!("site" in solved)) return node(`${quote(span)} is ${code(notation.type(solved.type))}`, span);
  const { site, resolution, type, unknown } = solved;
  const candidates = candidateNodes(resolution);
  const isConvention = site.form === "operator" || site.form === "invoke";
  const subject = isConvention ? `${quote(span)}, a call of ${code(site.name)},` : quote(span);
  const outcome = type && !unknown ? `is ${code(notation.type(type))}` : UNTYPED[resolution.kind];
  return node(`${subject} ${outcome}`, span, candidates.length > 1 ? section("candidates", candidates) : candidates);
}

const UNTYPED: Readonly<Record<CallRecord["resolution"]["kind"], string>> = {
  resolved: "has a type that is not known",
  ambiguous: "is ambiguous",
  rejected: "has no candidate that fits",
  classifier: "names a class",
  unknown: "is not checked",
};

function smartCastNode({ span, type, smartCast, refusedCast }: Value): TraceNode {
  const text = smartCast
    ? `${quote(span)} is smart cast from ${code(smartCast.from)} to ${code(type)}`
    : `${quote(span)} stays ${code(type)}: it is not stable`;
  const facts = (smartCast ?? refusedCast)?.facts ?? [];
  return node(
    text,
    span,
    facts.map((fact) => node(`${quote(fact.at)} shows ${isAny(fact.type) ? "that it is not null" : code(fact.type)}`, fact.at)),
  );
}

/** A value that has no variables is held against its place outside any system. */
function mismatchNodes(finding: InferenceFinding | undefined): TraceNode[] {
  if (finding?.kind !== "unexpectedType" || finding.conflict) return [];
  const { operand, actual, expectation } = finding;
  const origin = node(`${code(expectation.type)} is ${EXPECTATIONS[expectation.kind]}`, expectation.written);
  return [
    node(`${quote(operand.span)}: ${new Notation().subtyping(actual, expectation.type)} does not hold`, operand.span, [origin]),
  ];
}
