/** The arguments that are typed only after the callee is chosen: lambdas, and references that are still ambiguous. */
import type { ValueParameter } from "../../symbols/model.ts";
import type { FunctionShape } from "../../types/functions.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import type { Variable } from "../constraints/model.ts";
import type { Reason } from "../constraints/reasons.ts";
import type { LambdaOperand, PendingCall, ReferenceOperand } from "../operands.ts";
import type { Candidate } from "./candidate.ts";

export type Atom = PendingCall | Postponed;
export type Postponed = PostponedLambda | PostponedReference;

interface Placed {
  readonly expected: Type;
  /** Why it must be of the expected type. */
  readonly reason: Reason;
  isDone: boolean;
  /** The open calls and lambdas that it brought along: a lambda's results, or the callee of a reference. */
  readonly atoms: Atom[];
  readonly variables: Variable[];
}

export interface PostponedLambda extends Placed {
  readonly kind: "postponedLambda";
  readonly operand: LambdaOperand;
  /** Absent while all that is expected is a bare variable. */
  shape: FunctionShape | undefined;
}

export interface PostponedReference extends Placed {
  readonly kind: "postponedReference";
  readonly operand: ReferenceOperand;
  /** No meaning that we see fits, and this may hold one that does. */
  unseenMeaning?: UnknownType | undefined;
}

export function callOf({ reason }: Postponed): Candidate | undefined {
  return reason.kind === "argument" ? reason.call : undefined;
}

export function parameterOf({ reason }: Postponed): ValueParameter | undefined {
  return reason.kind === "argument" ? reason.parameter : undefined;
}

/** Visits a call and all that is open inside it, the outer before the inner. */
export function forEachAtom(root: Atom, visit: (atom: Atom) => void): void {
  visit(root);
  for (const atom of root.atoms) forEachAtom(atom, visit);
}

/** The lambdas and references among the atoms, at any depth, that have yet to be typed. */
export function postponedIn(atoms: readonly Atom[]): Postponed[] {
  const postponed: Postponed[] = [];
  for (const root of atoms) {
    forEachAtom(root, (atom) => {
      if (atom.kind !== "pending" && !atom.isDone) postponed.push(atom);
    });
  }
  return postponed;
}

/** How many open calls are nested in the atom, itself included, at the deepest. */
export function depthOf(atom: Atom): number {
  let deepest = 0;
  for (const inner of atom.atoms) deepest = Math.max(deepest, depthOf(inner));
  return atom.kind === "pending" ? deepest + 1 : deepest;
}
