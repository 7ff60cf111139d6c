/** Calls that several declarations fit, of which none is the most specific. */

import type { CallSite } from "../../infer/calls/call-site.ts";
import type { Candidate } from "../../infer/calls/candidate.ts";
import { type Variable, variableOf } from "../../infer/constraints/model.ts";
import type { UndecidedCall } from "../../infer/findings.ts";
import type { Operand } from "../../infer/operands.ts";
import type { ValueParameter } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import { isSameType } from "../../types/construct.ts";
import { functionShapeOf } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { type Account, fixOf } from "../account.ts";
import { insertBefore } from "../edits.ts";
import type { Step } from "../explanation.ts";
import { code, counted, listed } from "../words.ts";
import type { Context } from "./context.ts";
import { type Fixes, followedBy, spellAt } from "./fixes/places.ts";
import { explainUnfitLambdaResult } from "./lambda-results.ts";
import { settled } from "./mismatch.ts";
import { aType, calleeOf, signatureOf } from "./phrases.ts";
import { writeArguments } from "./uninferred.ts";

const MAX_CANDIDATES_SHOWN = 4;

export function explainAmbiguity({ call, candidates }: UndecidedCall, context: Context): Account {
  return explainUnfitLambdaResult(call, context) ?? explainTie(call.site, candidates, context);
}

function explainTie(site: CallSite, candidates: readonly Candidate[], context: Context): Account {
  const name = code(site.name);
  const shown = candidates.slice(0, MAX_CANDIDATES_SHOWN);
  const typesOf = (candidate: Candidate): Type[] =>
    candidate.mapping.flatMap((each) => (each ? settled(candidate.instantiate(each.type), undefined) : []));
  const steps = shown.map((each): Step => {
    const isChanged = each.mapping.some(
      (parameter) => parameter && code(parameter.type) !== code(each.instantiate(parameter.type)),
    );
    const here =
      isChanged && each.callee.dispatch
        ? `: on ${aType(each.callee.dispatch.type)} it takes ${listed(typesOf(each).map(aType))}`
        : "";
    const home = shown.some((other) => other !== each && signatureOf(other.symbol) === signatureOf(each.symbol))
      ? ` of ${code(each.symbol.owner?.name ?? (each.symbol.packageName || "the root package"))}`
      : "";
    return { text: `${signatureOf(each.symbol)}${home} fits${here}.`, span: each.symbol.written };
  });
  const [first = [], second = []] = shown.map(typesOf);
  const areAlike = first.length === second.length && first.every((type, i) => isSameType(type, second[i] ?? type));
  const rule =
    site.form === "reference"
      ? "No expected type tells which of them the reference means."
      : areAlike
        ? "They take the same types here, so neither is more specific, and the return type plays no part in the choice."
        : "One overload wins only if each of its parameter types is a subtype of the other's, and that holds for neither.";
  return {
    message: `${counted(candidates.length, "declaration")} of ${name} fit ${site.form === "reference" ? "this reference" : "this call"} equally well`,
    label: "ambiguous",
    otherLabels: shown.map(({ symbol }) => ({ span: symbol.written, text: "fits" })),
    steps: [...openArgumentSteps(site), ...steps, { text: rule, span: site.nameSpan }],
    fixes: shown.slice(0, MAX_CANDIDATES_SHOWN).flatMap((each) => choose(each, candidates, context).filter(Boolean).slice(0, 1)),
  };
}

/** Singles a candidate out, by the name of a parameter or by the type of an argument. */
function choose(candidate: Candidate, all: readonly Candidate[], context: Context): Fixes {
  const { site, mapping, symbol } = candidate;
  const rivals = all.filter((each) => each !== candidate);
  const title = (way: string): string => `choose ${signatureOf(symbol)} by ${way}`;
  return site.arguments.flatMap(({ node, operand }, i): Fixes => {
    const parameter = mapping[i];
    if (!node || !parameter) return [];
    const canName =
      !node.name && !node.isTrailing && !parameter.isVararg && symbol.language === "kotlin" && site.form === "function";
    const isOwnName = rivals.every(({ parameters }) => parameters.every(({ name }) => name !== parameter.name));
    const type = settled(candidate.instantiate(parameter.type), undefined);
    const isOwnType = rivals.every((rival) => !isSubtype(type, typeAt(rival, rival.mapping[i]) ?? type));
    const open = openResultOf(operand);
    return [
      open && writeArguments(open.candidate, new Map([[open.variable, type]]), context),
      canName && isOwnName ? fixOf(title("naming the argument"), insertBefore(node, `${parameter.name} = `)) : undefined,
      isOwnType && operand.kind === "value" && operand.type.kind !== "integerLiteral" && !functionShapeOf(type)
        ? upcast(operand.span, type, title("the argument's type"), context)
        : undefined,
    ];
  });
}

function typeAt(candidate: Candidate, parameter: ValueParameter | undefined): Type | undefined {
  return parameter && settled(candidate.instantiate(parameter.type), undefined);
}

function upcast(span: Span, type: Type, title: string, context: Context): Fixes[number] {
  const text = spellAt(type, span, context);
  return text ? fixOf(title, ...followedBy(span, `as ${text}${type.kind === "flexible" ? "?" : ""}`, context)) : undefined;
}

/** A call that returns one of its own type parameters, and has nothing else to infer it from. */
function openResultOf(operand: Operand): { candidate: Candidate; variable: Variable } | undefined {
  const candidate = operand.kind === "pending" ? operand.candidate : undefined;
  const variable = candidate && variableOf(candidate.returnType);
  return variable && { candidate, variable };
}

function openArgumentSteps({ arguments: given }: CallSite): Step[] {
  const [open] = given.flatMap(({ operand }) => openResultOf(operand) ?? []);
  if (!open) return [];
  const { candidate, variable } = open;
  const text = `${calleeOf(candidate)} returns its own ${code(variable.name)}, which is inferred from where the result goes, so it adapts to each overload.`;
  return [{ text, span: candidate.site.span }];
}
