/** Builder inference: a lambda whose inputs are still open is typed in its call's own system, so that its body can bound them. */
import { unknownType } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import type { Body, Builder } from "../body.ts";
import { relatedVariables } from "../constraints/dependencies.ts";
import { mentions, type Variable, variableOf } from "../constraints/model.ts";
import { isReady } from "../constraints/readiness.ts";
import { chooseType } from "../constraints/result-type.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import { type Value, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";

const NO_VARIABLES: ReadonlySet<Variable> = new Set();

/** The calls in `action` that cannot be finished alone are added to `calls`. */
export function asBuilder<Result>(
  body: Body,
  { system, results, calls }: Omit<Builder, "outerVariables">,
  action: () => Result,
): Result {
  const outer = body.builder;
  body.builder = { system, outerVariables: [...system.openVariables], results, calls };
  const result = action();
  body.builder = outer;
  return result;
}

/** The variables that must wait for the end of the builder. */
export function heldByBuilder({ builder }: Body, system: ConstraintSystem): ReadonlySet<Variable> {
  if (!builder) return NO_VARIABLES;
  return relatedVariables(
    system,
    builder.outerVariables.filter((variable) => system.isOpen(variable)),
  );
}

/** Members cannot be looked up in a bare variable, so it is fixed on the spot to what is known of it. */
export function asReceiver(value: Value, scope: Scope): Value {
  const pinned = tryAsReceiver(value, scope);
  const variable = variableOf(pinned.type);
  if (!variable) return pinned;
  const system = scope.body.openSystem();
  if (!system.assumption || system.assumption.cause.kind === "error") {
    const found = { code: "BUILDER_INFERENCE_STUB_RECEIVER", span: value.span, receiver: value, variable };
    scope.body.report({ kind: "openReceiver", ...found });
  }
  system.assumption ??= unknownType({ kind: "error", at: value.span });
  return valueAt(value.span, system.assumption);
}

export function tryAsReceiver(value: Value, { body }: Scope): Value {
  const system = body.builder?.system;
  if (!system) return value;
  const variable = variableOf(system.resolve(value.type));
  if (variable && system.isOpen(variable)) {
    const isUsable = (type: Type): boolean => !variableOf(type) && !mentions(type, variable);
    const isKnown = system
      .constraintsOn(variable)
      .some(({ type, isFromDeclaredBound, isOnlyNullability }) => isUsable(type) && !isFromDeclaredBound && !isOnlyNullability);
    if (isKnown || isReady(system, variable)) system.fix(chooseType(system, variable, isUsable));
  }
  return { ...value, type: system.resolve(value.type) };
}
