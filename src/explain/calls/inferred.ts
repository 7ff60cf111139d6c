/** Why a type variable has a bound, and why it got its type: steps read off constraints and fixations. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import { callOf } from "../../infer/calls/postponed.ts";
import { type Constraint, type Fixation, type Requirement, variableOf } from "../../infer/constraints/model.ts";
import type { Reason } from "../../infer/constraints/reasons.ts";
import type { Operand } from "../../infer/operands.ts";
import { distinctTypes, isSameType } from "../../types/construct.ts";
import { printType } from "../../types/print.ts";
import type { Step } from "../explanation.ts";
import { aCode, capitalized, code, listed } from "../words.ts";
import { aType, calleeOf, parameterText, subjectOf } from "./phrases.ts";

const MAX_BOUNDS_SHOWN = 3;

/**
 * The constraints that these follow from and that the code states itself, one for each requirement.
 * The bound that a fixation put on another variable stands for the bounds that decided it.
 */
export function rootsOf(constraints: readonly Constraint[]): Constraint[] {
  const roots = new Map<Requirement, Constraint>();
  const seen = new Set<Constraint>();
  const visit = (constraint: Constraint): void => {
    if (seen.has(constraint)) return;
    seen.add(constraint);
    const { parents, requirement } = constraint;
    const { reason } = requirement;
    // An invariant position bounds a variable from both sides, and the two bounds are merged into one.
    const isMerged =
      constraint.relation === "equal" &&
      parents.length > 0 &&
      parents.every((each) => each.requirement === requirement && each.parents.length === 0);
    if (isMerged && reason.kind !== "fixation" && reason.kind !== "probe") roots.set(requirement, constraint);
    else if (parents.length > 0) parents.forEach(visit);
    else if (reason.kind === "fixation") reason.fixation.deciding.forEach(visit);
    else if (reason.kind !== "probe" && !roots.has(requirement)) roots.set(requirement, constraint);
  };
  constraints.forEach(visit);
  return [...roots.values()];
}

/** The expression that a requirement is about. */
export function operandOf(reason: Reason): Operand | undefined {
  return "operand" in reason ? reason.operand : undefined;
}

/** The call whose signature made the requirement. */
export function callBehind(reason: Reason): Candidate | undefined {
  return reason.kind === "lambdaResult" ? callOf(reason.lambda) : "call" in reason ? reason.call : undefined;
}

/** It only ties one variable to another, and says nothing of what either is. */
export function isLink({ type, requirement }: Constraint): boolean {
  return variableOf(type) !== undefined && requirement.reason.kind !== "declaredBound";
}

/** "`zip` is passed as `before: V`, so `V` must include `Int`." */
export function boundStep(root: Constraint): Step {
  const { variable, type, requirement } = root;
  const { reason, sub, sup } = requirement;
  const result = consequenceOf(root);
  const stated = (fact: string, span: Step["span"]): Step => ({ text: `${capitalized(fact)}, so ${result}.`, span });
  const withType = (operand: Operand): string =>
    variableOf(sup) || operand.kind === "lambda" ? subjectOf(operand) : `${subjectOf(operand)}, ${aType(sub)},`;
  switch (reason.kind) {
    case "argument":
    case "contextArgument":
      return stated(`${withType(reason.operand)} is passed as ${parameterText(reason.parameter)}`, reason.operand.span);
    case "receiver":
      return stated(`${calleeOf(reason.call)} extends ${code(sup)} and is called on ${aCode(sub)}`, reason.operand.span);
    case "branch":
      return { text: `The branch ${subjectOf(reason.operand)} gives ${aCode(sub)}.`, span: reason.operand.span };
    case "lambdaResult":
      return stated(
        reason.operand ? `the lambda returns ${subjectOf(reason.operand)}` : "the lambda ends without a value",
        (reason.operand ?? reason.lambda.operand).span,
      );
    case "declaredBound":
      return {
        text: `${calleeOf(reason.call)} declares the bound ${code(`${reason.variable.name} : ${printType(sup)}`)}.`,
        span: reason.variable.parameter?.written,
      };
    case "typeArgument":
      return { text: `${code(variable.name)} is written as ${code(type)}.`, span: reason.node };
    case "expectedType":
      return stated(`the result, ${aCode(sub)}, has to be ${aCode(sup)}`, reason.expectation.written ?? reason.operand.span);
    default:
      return { text: `${capitalized(result)}.` };
  }
}

function consequenceOf({ variable, relation, type }: Constraint): string {
  const name = variable.role === "typeParameter" ? code(variable.name) : "its type";
  const verb = relation === "equal" ? "must be exactly" : relation === "lower" ? "must include" : "must be within";
  return `${name} ${verb} ${code(type)}`;
}

/** What the code says of the variable, leaving out the links between variables. */
export function decidingRootsOf({ deciding }: Fixation): Constraint[] {
  const roots = rootsOf(deciding);
  const informative = roots.filter((root) => !isLink(root));
  return informative.length > 0 ? informative : roots;
}

/** The bounds that decided a variable, and then the rule, unless a single bound says it all. */
export function fixationSteps(fixation: Fixation): Step[] {
  const { variable, type, rule, deciding } = fixation;
  const name = variable.role === "typeParameter" ? code(variable.name) : "the type";
  if (rule === "uninferred") return [{ text: `Nothing in the call says what ${name} is.`, span: variable.at }];
  const roots = decidingRootsOf(fixation);
  const telling = roots.filter((root, i) => i < 2 || !roots.slice(0, i).some((other) => isSameType(other.type, root.type)));
  const steps = telling.slice(0, MAX_BOUNDS_SHOWN).map(boundStep);
  const types = distinctTypes(deciding.map((constraint) => constraint.type));
  const names = [...new Set(types.map(code))];
  if (rule === "lower" && names.length > 1) {
    return [...steps, { text: `${capitalized(name)} is the closest common supertype of ${listed(names)}: ${code(type)}.` }];
  }
  if (rule === "upper") {
    return [...steps, { text: `Nothing narrows it further, so ${name} is the widest type allowed: ${code(type)}.` }];
  }
  return steps;
}
