/** Completion: typing a call's lambdas and fixing its variables, each as soon as enough is known. */

import { lazy } from "../../symbols/memo.ts";
import { type FunctionShape, functionShapeOf, inputTypesOf } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import { type Link, relatedVariables, withNeighbours } from "../constraints/dependencies.ts";
import { isProper, type Variable, variableOf, variablesIn } from "../constraints/model.ts";
import { chooseVariable } from "../constraints/readiness.ts";
import { chooseType, uninferred } from "../constraints/result-type.ts";
import type { ConstraintSystem } from "../constraints/system.ts";
import { LimitReached, MAX_OPEN_LAMBDAS } from "../limits.ts";
import type { PendingCall } from "../operands.ts";
import { asBuilder, heldByBuilder } from "./builders.ts";
import type { CompletionMode } from "./completion-mode.ts";
import { doubtAboutOperands } from "./doubtful-values.ts";
import { functionBoundOf, guideFor } from "./function-bounds.ts";
import { shapeLambda } from "./lambda-shapes.ts";
import { analyseLambda } from "./lambdas.ts";
import { callOf, forEachAtom, type Postponed, type PostponedLambda, postponedIn } from "./postponed.ts";
import { analyseReference } from "./references.ts";

/** What is still open in a call. */
interface Agenda {
  readonly call: PendingCall;
  readonly system: ConstraintSystem;
  readonly mode: CompletionMode;
  readonly postponed: readonly Postponed[];
}

/** Returns whether it got anywhere. */
type Step = (agenda: Agenda) => boolean;

/** After any progress, completion starts again from the first. */
const STEPS: Readonly<Record<CompletionMode, readonly Step[]>> = {
  partial: [analyseReady, fixReadyVariables],
  full: [
    analyseReady,
    shapeFromBounds,
    fixAnInput,
    analyseWithoutExpectation,
    fixReadyVariables,
    analyseBuilder,
    giveUpOnVariables,
    analyseAnyway,
  ],
};

export function runCompletion(call: PendingCall, mode: CompletionMode): void {
  const advance = (): boolean => {
    const agenda = { call, system: call.system, mode, postponed: postponedIn(call.atoms) };
    if (agenda.postponed.length > MAX_OPEN_LAMBDAS)
      throw new LimitReached(`more than ${MAX_OPEN_LAMBDAS} lambdas wait on one call`);
    if (agenda.postponed.length === 0) return fixWithoutLambdas(agenda);
    return STEPS[mode].some((step) => step(agenda));
  };
  while (advance());
}

/** With no lambda to wake, nothing comes between one fixation and the next. */
function fixWithoutLambdas(agenda: Agenda): boolean {
  if (!agenda.system.hasOpenVariables) return false;
  const variables = fixableVariables(agenda);
  const hasFixed = fixBest(agenda.system, variables, noVariables);
  if (hasFixed) while (fixBest(agenda.system, variables, noVariables));
  return hasFixed || (variables.length > 0 && agenda.mode === "full" && giveUpOnVariables(agenda));
}

const NO_VARIABLES: ReadonlySet<Variable> = new Set();
const noVariables = (): ReadonlySet<Variable> => NO_VARIABLES;

/** The outer before the inner. */
export function openVariablesOf(call: PendingCall): Variable[] {
  const open: Variable[] = [];
  forEachAtom(call, ({ variables }) => {
    for (const variable of variables) if (call.system.isOpen(variable)) open.push(variable);
  });
  return open;
}

function shapeOf(atom: Postponed, system: ConstraintSystem): FunctionShape | undefined {
  if (atom.kind === "postponedLambda") return atom.shape;
  const guide = functionBoundOf(system, system.resolve(atom.expected));
  return guide && functionShapeOf(guide);
}

function inputsOf(atom: Postponed, system: ConstraintSystem): Type[] | undefined {
  const shape = shapeOf(atom, system);
  return shape && inputTypesOf(shape).map((type) => system.resolve(type));
}

function outputVariablesOf(atom: Postponed, system: ConstraintSystem): Variable[] {
  return variablesIn(system.resolve(shapeOf(atom, system)?.result ?? atom.expected));
}

/** The variables that the result of a lambda may still bound. */
export function awaiting(postponed: readonly Postponed[], system: ConstraintSystem): Set<Variable> {
  return relatedVariables(
    system,
    postponed.flatMap((atom) => outputVariablesOf(atom, system)),
  );
}

function analyse(atom: Postponed, system: ConstraintSystem): true {
  if (atom.kind === "postponedReference") analyseReference(atom, system);
  else if (atom.shape) analyseLambda(atom, atom.shape, system);
  else giveShape(atom, system, undefined);
  return true;
}

function analyseReady({ postponed, system, mode }: Agenda): boolean {
  const ready = postponed.find(
    (atom) =>
      (mode === "full" || !variableOf(atom.expected) || atom.kind === "postponedLambda") &&
      inputsOf(atom, system)?.every(isProper),
  );
  return ready !== undefined && analyse(ready, system);
}

function shapeFromBounds({ postponed, system }: Agenda): boolean {
  const shapeless = postponed.filter((atom): atom is PostponedLambda => atom.kind === "postponedLambda" && !atom.shape);
  for (const lambda of shapeless) {
    const guide = guideFor(lambda, shapeless, system);
    if (guide) return giveShape(lambda, system, guide);
  }
  return false;
}

function giveShape(lambda: PostponedLambda, system: ConstraintSystem, guide: Type | undefined): true {
  const conflict = shapeLambda(system, lambda, guide);
  const { operand } = lambda;
  if (conflict) {
    const doubt = doubtAboutOperands([], callOf(lambda));
    operand.scope.body.report({
      kind: "lateConflict",
      code: "ARGUMENT_TYPE_MISMATCH",
      span: operand.span,
      conflict,
      system,
      doubt,
    });
  }
  return true;
}

function fixAnInput({ postponed, system }: Agenda): boolean {
  const awaitingLambdas = lazy(() => awaiting(postponed, system));
  return postponed.some((atom) => fixInputsOf(atom, system, awaitingLambdas));
}

/** Fixes one of the variables that the inputs wait for. */
export function fixInputsOf(atom: Postponed, system: ConstraintSystem, awaitingLambdas: () => ReadonlySet<Variable>): boolean {
  const seeds = inputsOf(atom, system)?.flatMap(variablesIn) ?? [];
  if (seeds.length === 0) return false;
  const held = heldByBuilder(atom.operand.scope.body, system);
  const variables = withNeighbours(system, seeds).filter((variable) => !held.has(variable));
  return fixBest(system, variables, awaitingLambdas);
}

function fixBest(
  system: ConstraintSystem,
  variables: readonly Variable[],
  awaitingLambdas: () => ReadonlySet<Variable>,
): boolean {
  const variable = chooseVariable(system, variables, awaitingLambdas);
  if (variable) system.fix(chooseType(system, variable));
  return variable !== undefined;
}

function analyseWithoutExpectation({ postponed, system }: Agenda): boolean {
  const next = postponed.find((atom) => atom.kind === "postponedReference" || !atom.shape);
  return next !== undefined && analyse(next, system);
}

/** Partial completion leaves alone whatever the call's own type depends on. */
function fixableVariables({ call, system, mode, postponed }: Agenda): Variable[] {
  const open = openVariablesOf(call);
  if (open.length === 0) return open;
  const held = heldByBuilder(call.scope.body, system);
  const links = (atom: Postponed): Link[] =>
    (inputsOf(atom, system) ?? [])
      .flatMap(variablesIn)
      .flatMap((from) => outputVariablesOf(atom, system).map((to): Link => [from, to]));
  const kept =
    mode === "partial" ? relatedVariables(system, variablesIn(system.resolve(call.type)), postponed.flatMap(links)) : held;
  return open.filter((variable) => !held.has(variable) && !kept.has(variable));
}

function fixReadyVariables(agenda: Agenda): boolean {
  const { system, postponed } = agenda;
  return fixBest(system, fixableVariables(agenda), () => awaiting(postponed, system));
}

/**
 * A body can tell a variable only if it gets hold of something with that variable as a type argument.
 * All such lambdas have their say before anything is fixed.
 */
function analyseBuilder({ postponed, system, call: { scope } }: Agenda): boolean {
  const held = heldByBuilder(scope.body, system);
  const mayTell = (type: Type): boolean =>
    variablesIn(type).some((variable) => held.has(variable) || variable !== variableOf(type));
  const builders = postponed.filter((atom) => inputsOf(atom, system)?.some(mayTell));
  for (const lambda of builders) {
    asBuilder(scope.body, { system, results: outputVariablesOf(lambda, system), calls: lambda.atoms }, () =>
      analyse(lambda, system),
    );
  }
  return builders.length > 0;
}

/** The results of lambdas are spared, since those can still be typed. */
function giveUpOnVariables(agenda: Agenda): boolean {
  const { system, postponed } = agenda;
  const inputs = withNeighbours(
    system,
    postponed.flatMap((atom) => inputsOf(atom, system)?.flatMap(variablesIn) ?? []),
  );
  const hopeless = fixableVariables(agenda).filter((variable) => postponed.length === 0 || inputs.includes(variable));
  for (const fixation of hopeless.map((variable) => uninferred(system, variable))) system.fix(fixation);
  return hopeless.length > 0;
}

function analyseAnyway({ postponed: [first], system }: Agenda): boolean {
  return first !== undefined && analyse(first, system);
}
