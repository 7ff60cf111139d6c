/** Overloads that are told apart by what their lambda returns, where it returns what none of them takes. */
import type { Candidate } from "../../infer/calls/candidate.ts";
import type { CallRecord } from "../../infer/record.ts";
import { unknownPartOf } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { makeNotNull } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { Account } from "../account.ts";
import { code, listed } from "../words.ts";
import type { Context } from "./context.ts";
import { mismatchOf, settled } from "./mismatch.ts";
import { explainMismatch, MAX_STEPS } from "./mismatch-account.ts";
import { aType, subjectOf, typeName } from "./phrases.ts";
import { valueOfOperand } from "./trail.ts";

/** kotlinc calls this an ambiguity, since all of them fit until the lambda's body is read. */
export function explainUnfitLambdaResult({ site, resolution }: CallRecord, context: Context): Account | undefined {
  const [lambda] = site.arguments.flatMap(({ operand }) => (operand.kind === "lambda" && operand.typed) || []);
  const accepted = resolution.tried.filter(({ fits }) => fits).flatMap(lambdaResultOf);
  const misfit = lambda?.results
    .flatMap(({ operand }) => valueOfOperand(operand) ?? [])
    .find(({ type }) => !unknownPartOf(type) && accepted.every((each) => !isSubtype(type, each)));
  if (!misfit || accepted.length === 0) return undefined;
  const name = code(site.name);
  const choices = listed([...new Set(accepted.map(typeName))], "or");
  const offer = { text: `${name} has an overload for each type that its lambda may return: ${choices}.`, span: site.nameSpan };
  const nearest = accepted.find((each) => isSubtype(makeNotNull(misfit.type), each));
  const mismatch = nearest && mismatchOf(misfit, misfit.span, misfit.type, nearest, { clause: "", steps: [offer] });
  const { otherLabels, steps, fixes } = mismatch
    ? explainMismatch(mismatch, site.nameSpan, context)
    : {
        otherLabels: [{ span: misfit.span, text: aType(misfit.type) }],
        steps: [offer, { text: `The lambda returns ${subjectOf(misfit)}, ${aType(misfit.type)}.`, span: misfit.span }],
        fixes: [],
      };
  return {
    message: `no overload of ${name} takes a lambda that returns ${aType(misfit.type)}`,
    label: "no overload fits",
    otherLabels,
    steps: [
      ...steps.slice(0, MAX_STEPS - 1),
      { text: "So the lambda's result picks none of them, and the compiler reports that it cannot choose." },
    ],
    help: mismatch ? undefined : ["Convert what the lambda returns to one of those types."],
    fixes,
  };
}

function lambdaResultOf({ atoms }: Candidate): Type[] {
  return atoms.flatMap((atom) => (atom.kind === "postponedLambda" && atom.shape ? settled(atom.shape.result, undefined) : []));
}
