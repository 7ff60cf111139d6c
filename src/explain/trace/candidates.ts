/** Overload resolution as a tree: every candidate that was tried, and what became of it. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import type { Rejection } from "../../infer/calls/rejection.ts";
import type { Resolution } from "../../infer/calls/resolution.ts";
import { isLowPriority, type Preference } from "../../infer/calls/specificity.ts";
import type { Conflict } from "../../infer/constraints/model.ts";
import { quote } from "../calls/phrases.ts";
import type { TraceNode } from "../explanation.ts";
import { printSignature } from "../signature.ts";
import { code, counted } from "../words.ts";
import { Notation, node } from "./notation.ts";

const PREFERENCES: Readonly<Record<Preference, readonly [won: string, lost: string]>> = {
  onlyFit: ["the nearest that fits", "is farther away"],
  parameterTypes: ["its parameter types are the most specific", "is less specific"],
  notGeneric: ["it has no type parameters", "is generic"],
  noVararg: ["it has no `vararg`", "has a `vararg`"],
  fewerDefaults: ["it uses the fewest default values", "uses more default values"],
  noConversion: ["it converts no argument", "converts an argument"],
  notAbstract: ["it has a body", "is abstract"],
  sameDeclaration: ["it stands for the others", "is the same declaration, or is overridden"],
  lambdaResult: ["it takes what the lambda returns", "is passed over for what the lambda returns"],
};

export function candidateNodes(resolution: Resolution): TraceNode[] {
  return resolution.tried.map((candidate) =>
    node(
      `${code(printSignature(candidate.symbol))}: ${verdictOn(candidate, resolution)}`,
      candidate.symbol.written,
      candidate.rejections.map(rejectionNode),
    ),
  );
}

function verdictOn(candidate: Candidate, resolution: Resolution): string {
  const isBest = "best" in resolution && resolution.best.includes(candidate);
  if (!candidate.fits) return isBest && resolution.tried.length > 1 ? "does not fit, and comes nearest" : "does not fit";
  if (resolution.kind === "ambiguous") return isBest ? "fits, and no better than another" : "fits, but is less specific";
  if (resolution.kind !== "resolved") return "fits, as far as can be seen";
  const [won, lost] = PREFERENCES[resolution.preference];
  if (candidate === resolution.winner) return resolution.tried.length > 1 ? `chosen: ${won}` : "chosen";
  return `fits, but ${isLowPriority(candidate) ? "is marked as a last resort" : lost}`;
}

function rejectionNode(rejection: Rejection): TraceNode {
  switch (rejection.kind) {
    case "wrongReceiver":
      return node(`the receiver: ${rejection.conflict ? failure(rejection.conflict) : "it is of another class"}`);
    case "missingArgument":
      return node(`no argument for ${code(rejection.parameter.name)}`);
    case "missingContext":
      return node(`nothing in scope for the context parameter ${code(rejection.parameter.name)}`);
    case "tooManyArguments":
      return node(`no parameter for ${quote(rejection.argument.operand.span)}`);
    case "unknownName":
      return node(`no parameter is named ${code(rejection.argument.node?.name?.text ?? "")}`);
    case "misplacedArgument":
      return node(`${quote(rejection.argument.node ?? rejection.argument.operand.span)} cannot stand where it does`);
    case "typeArgumentCount":
      return node("another number of type arguments is written");
    case "violatedBound":
      return node(`a written type argument is outside its bound: ${failure(rejection.conflict)}`);
    case "mismatch":
      return node(`${quote(rejection.operand.span)} as ${code(rejection.parameter.name)}: ${failure(rejection.conflict)}`);
    case "unfitReference": {
      const { operand, parameter, meanings } = rejection;
      const text = `${quote(operand.span)} has ${counted(meanings.length, "meaning")}, unfit for ${code(parameter.name)}`;
      return node(text, undefined, candidateNodes({ kind: "rejected", best: [], tried: meanings }));
    }
    case "unfitType":
      return node(`as a reference: ${failure(rejection.conflict)}`);
    case "nullableReceiver":
      return node(`the receiver can be null: it is ${code(rejection.receiver.type)}`);
    case "unstableValue":
      return node(`${quote(rejection.operand.span)} needs a smart cast, and is not stable`);
    case "missingModifier":
      return node("it lacks `operator` or `infix`");
    case "invisible":
      return node("it is not visible here");
  }
}

function failure({ requirement, sub, sup }: Conflict): string {
  const notation = new Notation();
  const [asked, broken] = [notation.subtyping(requirement.sub, requirement.sup), notation.subtyping(sub, sup)];
  return asked === broken ? `${asked} does not hold` : `${asked} leads to ${broken}, which does not hold`;
}
