/** `if`, `when`, `try`, `?:` and `!!` are solved as calls of a generic function that takes each branch and returns a `K`. */
import type { Span } from "../../syntax/source.ts";
import { commonSupertype } from "../../types/common-supertype.ts";
import type { Type } from "../../types/model.ts";
import { makeNotNull, makeNullable } from "../../types/nullability.ts";
import { isProper, Variable } from "../constraints/model.ts";
import { type Operand, type Origin, type PendingCall, type Subject, type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";
import { constrainOperand } from "./arguments.ts";

import type { Atom } from "./postponed.ts";

export interface Join {
  readonly span: Span;
  readonly scope: Scope;
  readonly branches: readonly Operand[];
  /** The first branch counts only where it is not null, as for `?:` and `!!`. */
  readonly dropsFirstNull?: boolean;
  readonly subject?: Subject;
}

export function joinBranches({ span, scope, branches, dropsFirstNull, subject }: Join): Value | PendingCall {
  const origin: Origin = { kind: "branches", branches };
  const types = branches.flatMap((branch) => (branch.kind === "value" && isProper(branch.type) ? [branch.type] : []));
  if (types.length === branches.length) {
    const type = commonSupertype(types.map((each, i) => (dropsFirstNull && i === 0 ? makeNotNull(each) : each)));
    return { ...valueAt(span, type, origin), ...subject };
  }
  const system = scope.body.openSystem();
  const variable = new Variable("K", "branches", span);
  const atoms: Atom[] = [];
  system.register(variable);
  branches.forEach((operand, i) => {
    const expected: Type = dropsFirstNull && i === 0 ? makeNullable(variable.type) : variable.type;
    constrainOperand({ system, atoms }, operand, expected, { kind: "branch", operand });
    // In `a ?: b ?: c`, whatever `a` turns out to be, `b` may be null as well.
    const isInnerJoin = expected !== variable.type && operand.kind === "pending" && operand.origin?.kind === "branches";
    if (isInnerJoin) system.trySubtype(expected, operand.type, { kind: "branch", operand });
  });
  const type = dropsFirstNull && branches.length === 1 ? makeNotNull(variable.type) : variable.type;
  const conclude = (result: Value): Value => ({ ...result, ...subject });
  return {
    kind: "pending",
    span,
    scope,
    candidate: undefined,
    system,
    type,
    variables: [variable],
    atoms,
    origin,

    conclude,
  };
}
