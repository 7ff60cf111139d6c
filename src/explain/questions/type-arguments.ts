/** A call of a generic function or constructor: what each type parameter became, and what forced it. */

import { callOf } from "../../infer/calls/postponed.ts";
import { isProper } from "../../infer/constraints/model.ts";
import type { Type } from "../../types/model.ts";
import { printTypeArgument } from "../../types/print.ts";
import type { Account } from "../account.ts";
import { captureOf, rootOf } from "../calls/focus.ts";
import { operandOf } from "../calls/inferred.ts";
import { withoutRepeats } from "../calls/mismatch-account.ts";
import { aType, calleeOf, signatureStep } from "../calls/phrases.ts";
import type { Step } from "../explanation.ts";
import { aCode, code, listed } from "../words.ts";
import { type Solution, solutionsOf } from "./bounds.ts";
import { aboutCall, type CheckedCall, isChecked, type Line, type Observation, SURPRISES, type Telling } from "./observation.ts";

/** Room for the steps of the type parameters, beside the signature and the result. */
const MAX_BOUND_STEPS = 5;

export function observeTypeArguments(line: Line): Observation[] {
  return line.calls.filter(isChecked).flatMap((call) => {
    const solutions = solutionsOf(call);
    const surprise = SURPRISES.find((each) => solutions.some((solution) => solution.surprise === each));
    // The type parameters of `a[i]` or `list.size` on a library type are seldom what is asked about.
    const isIncidental = surprise === "typeArguments" && call.site.form !== "function" && call.site.form !== "infix";
    if (!surprise) return [];
    const isOwn = surprise === "typeArguments" && call.candidate.symbol.written !== undefined;
    return [
      aboutCall(
        call,
        isOwn ? "ownTypeArguments" : isIncidental ? "plainOperator" : surprise,
        () => tell(call, solutions, line),
        call.type,
      ),
    ];
  });
}

function tell(call: CheckedCall, solutions: readonly Solution[], line: Line): Telling {
  const { candidate, type } = call;
  const inOrder = solutions.toSorted((a, b) => Number(a.followsAnother ?? false) - Number(b.followsAnother ?? false));
  const told = inOrder.map((solution) => ({ solution, steps: solution.steps(line) }));
  const rank = ({ solution }: (typeof told)[number]): number => SURPRISES.indexOf(solution.surprise);
  const kept = new Set<Step>(
    told
      .toSorted((a, b) => rank(a) - rank(b))
      .flatMap(({ steps }) => steps)
      .slice(0, MAX_BOUND_STEPS),
  );
  const signature = signatureStep(candidate.symbol);

  const [only] = solutions;
  const isResultNews = !isProper(candidate.returnType) && !(solutions.length === 1 && only && code(only.type) === code(type));
  return {
    message: solutions.find(({ headline }) => headline)?.headline ?? headlineOf(call, solutions),
    label: `gives ${aType(type)}`.replace("gives `Unit`", ""),
    otherLabels: solutions.flatMap(labelsOf),
    steps: [
      { ...signature, span: only?.variable.parameter?.written ?? signature.span },

      ...merged(withoutRepeats(told.flatMap(({ steps }) => steps.filter((step) => kept.has(step))))),
      outcomeStep(call, solutions, isResultNews, line),
    ],
  };
}

/** One argument that bounds two type parameters is told once. */
function merged(steps: readonly Step[]): Step[] {
  const result: Step[] = [];
  for (const step of steps) {
    const [fact, consequence] = step.text.split(", so ");
    const last = result.at(-1);
    if (consequence && last?.span === step.span && last?.text.startsWith(`${fact}, so `)) {
      result.splice(-1, 1, { ...last, text: `${last.text.slice(0, -1)} and ${consequence}` });
    } else result.push(step);
  }
  return result;
}

function headlineOf({ candidate, system }: CheckedCall, solutions: readonly Solution[]): string {
  const shown = ({ variable, type }: Solution): string => nameOfSolution(system?.resolve(variable.type) ?? type, type);
  const [first, ...others] = solutions.map((solution) => [code(solution.variable.name), shown(solution)]);
  const verb = solutions.some(({ isWritten }) => isWritten) ? "is" : "is inferred as";
  const rest = others.map(([name, type]) => `${name} ${verb === "is" ? "is" : "as"} ${type}`);
  return `${listed([`${first?.[0]} ${verb} ${first?.[1]}`, ...rest])} in this call to ${calleeOf(candidate)}`;
}

function nameOfSolution(solved: Type, shown: Type): string {
  const capture = captureOf(solved);
  return capture ? `the unknown type behind ${code(printTypeArgument(rootOf(capture).projection))}` : code(shown);
}

function labelsOf({ bounds }: Solution): Account["otherLabels"] {
  return bounds.flatMap(({ requirement: { reason, sub } }) => {
    const operand = operandOf(reason);
    const isShown = operand && (reason.kind === "argument" || reason.kind === "lambdaResult") && isProper(sub);
    return isShown && operand.kind !== "lambda" ? [{ span: operand.span, text: aType(sub) }] : [];
  });
}

/** What the choice means for the lambda's parameters, for the result and for the callee's body. */
function outcomeStep(call: CheckedCall, solutions: readonly Solution[], isResultNews: boolean, line: Line): Step | undefined {
  const { candidate, type } = call;
  const parameters = line.record.variables
    .filter(
      ({ name, details: { lambda, typeWritten } }) =>
        name !== "_" && lambda && !typeWritten && callOf(lambda) === candidate && !isProper(lambda.expected),
    )
    .map(({ name, returnType }) => `${code(name)} is ${aCode(call.system?.resolve(returnType) ?? returnType)}`);
  const reified = solutions.filter(({ variable }) => variable.parameter?.isReified).map(({ variable }) => code(variable.name));
  const facts = [
    ...(parameters.length > 0 ? [`in the lambda ${listed([...new Set(parameters)].slice(0, 3))}`] : []),
    ...(isResultNews ? [`the result is ${aType(type).replace(/`.*`/, () => code(type))}`] : []),
  ];
  const sentences = [
    ...(facts.length > 0 ? [`So ${facts.join(", and ")}.`] : []),
    ...(reified.length > 0
      ? [`Being \`reified\`, ${listed(reified)} will be known inside ${calleeOf(candidate)} at run time.`]
      : []),
  ];
  return sentences.length > 0 ? { text: sentences.join(" ") } : undefined;
}
