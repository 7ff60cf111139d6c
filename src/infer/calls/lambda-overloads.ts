/** `@OverloadResolutionByLambdaReturnType`: overloads that differ only in what their lambda returns. */

import { findAnnotation } from "../../symbols/model.ts";
import { type FunctionShape, inputTypesOf } from "../../types/functions.ts";
import { areEquivalent } from "../../types/subtyping.ts";
import { isProper } from "../constraints/model.ts";
import { typeLambdaBody } from "../expressions/lambda-bodies.ts";
import type { Candidate } from "./candidate.ts";
import { awaiting, fixInputsOf } from "./completion.ts";
import { constrainResults, resolveShape } from "./lambdas.ts";
import { type PostponedLambda, postponedIn } from "./postponed.ts";
import { mostSpecific, type Verdict } from "./specificity.ts";

interface Rival {
  readonly candidate: Candidate;
  readonly lambda: PostponedLambda;
  readonly shape: FunctionShape;
}

function isMarked({ symbol }: Candidate): boolean {
  return findAnnotation(symbol, "kotlin/OverloadResolutionByLambdaReturnType") !== undefined;
}

/** The body is typed once, so the candidates must agree on its inputs. */
export function chooseByLambdaResult(candidates: readonly Candidate[]): Verdict | undefined {
  if (!candidates.some(isMarked)) return undefined;
  const rivals = candidates.flatMap((candidate) => asRival(candidate) ?? []);
  const [first] = rivals;
  if (!first || rivals.length < candidates.length || !rivals.every((rival) => haveSameInputs(rival, first))) return undefined;

  const { operand } = first.lambda;
  const typed = operand.typed ?? typeLambdaBody(first.lambda, first.shape, undefined);
  operand.typed = typed;
  const findings = new Map(
    rivals.map(({ candidate, lambda, shape }) => {
      lambda.isDone = true;
      return [candidate, constrainResults(lambda, shape, typed, candidate.system)];
    }),
  );
  const fitting = candidates.filter((candidate) => findings.get(candidate)?.length === 0);
  const { best } = mostSpecific(fitting.length > 0 ? fitting : candidates);
  const unmarked = best.filter((candidate) => !isMarked(candidate));
  const chosen = unmarked.length > 0 ? unmarked : best;
  if (chosen.length === 1)
    for (const finding of chosen.flatMap((winner) => findings.get(winner) ?? [])) operand.scope.body.report(finding);
  return { best: chosen, preference: "lambdaResult" };
}

function asRival(candidate: Candidate): Rival | undefined {
  const lambdas = candidate.atoms.filter((atom) => atom.kind === "postponedLambda");
  const [lambda] = lambdas;
  if (!lambda?.shape || lambdas.length > 1) return undefined;
  const postponed = postponedIn(candidate.atoms);
  while (fixInputsOf(lambda, candidate.system, () => awaiting(postponed, candidate.system)));
  return { candidate, lambda, shape: resolveShape(lambda.shape, candidate.system) };
}

function haveSameInputs(rival: Rival, other: Rival): boolean {
  const [ours, theirs] = [inputTypesOf(rival.shape), inputTypesOf(other.shape)];
  const isInBuilder = rival.lambda.operand.scope.body.builder !== undefined;
  return (
    ours.length === theirs.length &&
    ours.every((type, i) => (isProper(type) ? areEquivalent(type, theirs[i] ?? type) : isInBuilder))
  );
}
