/** Writing a solved system back into the calls that took part in it. */
import { approximateUp, type Removal } from "../../types/approximation.ts";
import { ARRAY } from "../../types/builtins.ts";
import { contains, unknownPartOf } from "../../types/construct.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import { completeAs } from "../expressions/complete.ts";
import { LimitReached, MAX_TYPE_SIZE } from "../limits.ts";
import type { PendingCall } from "../operands.ts";
import type { CallRecord } from "../record.ts";
import type { Candidate } from "./candidate.ts";
import { forEachAtom } from "./postponed.ts";
import { checkSolution } from "./solutions.ts";

/** A call's type keeps the captures that its arguments brought, and loses those that the solver made. */
const SOLVER_TYPES: Removal = { captures: ({ purpose }) => purpose !== "expression", integerLiterals: true };

export function finishCalls(root: PendingCall): void {
  const { system } = root;
  forEachAtom(root, (atom) => {
    if (atom.kind !== "pending") return;
    const { origin, candidate, span, scope } = atom;
    if (origin?.kind === "call" && candidate) finishCall(origin.call, candidate, system);
    else if (origin?.kind === "branches")
      scope.body.record.branches.push({ span, type: solvedType(atom.type, system), call: atom, system });
  });
}

export function finishCall(record: CallRecord, candidate: Candidate, system: ConstraintSystem): void {
  const { site, symbol } = candidate;
  const { calls, sites } = site.scope.body.record;
  record.system = system;
  if (candidate.variables.length > 0) record.typeArguments = candidate.variables.map(({ type }) => solvedType(type, system));
  record.type = solvedType(candidate.referenceType ?? candidate.returnType, system);
  record.unknown ??= unknownPartOf(record.type) ?? firstUnknownIn(record.typeArguments);
  calls.push(record);
  if (candidate.lookalikes)
    for (const { operand, model } of candidate.lookalikes)
      completeAs(operand, { kind: "hint", type: solvedType(model.type, system) }, site.scope);
  if (candidate.variables.length === 0 || !candidate.fits) return;
  checkSolution(record, candidate, system);
  const makesArray = symbol.kind === "function" && symbol.isConstructor && symbol.owner?.id === ARRAY;
  if (!candidate.callee.alias && (makesArray || symbol.typeParameters.some(({ isReified }) => isReified))) {
    sites.reified.push({
      name: site.nameSpan,
      callee: symbol,
      typeArguments: record.typeArguments,
      writtenTypeArguments: site.typeArguments,
    });
  }
}

function firstUnknownIn(types: readonly Type[]): UnknownType | undefined {
  return types.length === 0 ? undefined : types.map(unknownPartOf).find(Boolean);
}

export function solvedType(type: Type, system: ConstraintSystem): Type {
  const solved = system.resolve(type);
  if (solved !== type && system.isUnreliable && system.assumption) return system.assumption;
  if (solved.kind === "class" && solved.args.length === 0) return solved;
  let size = 0;
  if (contains(solved, () => ++size > MAX_TYPE_SIZE))
    throw new LimitReached(`an inferred type has more than ${MAX_TYPE_SIZE} parts`);

  return approximateUp(solved, SOLVER_TYPES);
}
