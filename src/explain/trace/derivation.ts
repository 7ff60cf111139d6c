/** A constraint system as a tree: each requirement with the bounds that it led to, then each fixation and conflict. */

import type { Conflict, Constraint, Fixation, FixationRule, Requirement, Variable } from "../../infer/constraints/model.ts";
import type { Reason } from "../../infer/constraints/reasons.ts";
import type { ConstraintSystem } from "../../infer/constraints/system.ts";
import type { Expectation } from "../../infer/operands.ts";
import { remember } from "../../symbols/memo.ts";
import type { Span } from "../../syntax/source.ts";
import { quote } from "../calls/phrases.ts";
import type { TraceNode } from "../explanation.ts";
import { code, listed } from "../words.ts";
import { Notation, node, section } from "./notation.ts";

const RULES: Readonly<Record<FixationRule, (bounds: string, isSingle: boolean) => string>> = {
  equal: (bounds) => `by the equality ${bounds}`,
  lower: (bounds, isSingle) =>
    isSingle ? `from its lower bound ${bounds}` : `the common supertype of its lower bounds ${bounds}`,
  upper: (bounds, isSingle) => {
    if (bounds === "") return "from its own recursive bound";
    return isSingle ? `from its upper bound ${bounds}` : `from its upper bounds ${bounds}, taken together`;
  },
  unknown: (bounds) => `unknown, as is the type in ${bounds}`,
  uninferred: () => "nothing but a declared bound is known of it",
};

export const EXPECTATIONS: Readonly<Record<Expectation["kind"], string>> = {
  initializer: "the declared type",
  assignment: "the type of what is assigned to",
  return: "the return type",
  lambdaResult: "the result type of the lambda",
  condition: "a condition",
  throw: "what `throw` takes",
  delegation: "the supertype that is delegated",
  loopVariable: "the type of the loop's variable",
  hint: "the type that the place suggests",
};

export class Derivation {
  readonly notation = new Notation();
  private readonly variables: readonly Variable[];
  private readonly conflicts: readonly Conflict[];
  private readonly byRequirement = new Map<Requirement, Constraint[]>();
  private readonly numbers = new Map<Constraint, number>();

  /** `rolledBack` are conflicts whose requirements the system did not keep. */
  constructor(
    private readonly system: ConstraintSystem,
    rolledBack: readonly Conflict[] = [],
  ) {
    this.conflicts = [...new Set([...rolledBack, ...system.conflicts])];
    this.variables = [...system.fixations.keys(), ...system.openVariables].toSorted((a, b) => a.at.start - b.at.start);
    const boundsOf = (variable: Variable): readonly Constraint[] =>
      system.fixations.get(variable)?.constraints ?? system.constraintsOn(variable);
    const known = new Set([...this.variables.flatMap(boundsOf), ...this.conflicts.flatMap(({ parents }) => parents)]);
    for (const constraint of known) for (const parent of constraint.parents) known.add(parent);
    for (const constraint of known) this.notation.reserveNamesIn(constraint.type);
    for (const variable of this.variables) this.notation.type(variable.type);
    this.arrange([...known]);
  }

  sections(): TraceNode[] {
    const { notation, system } = this;
    const fixations = [...system.fixations.values()];
    const afterFixing = (requirement: Requirement, fixation?: Fixation): boolean =>
      (requirement.reason.kind === "fixation" ? requirement.reason.fixation : undefined) === fixation;
    const requirements = [...this.byRequirement.keys()];
    const consequences = (fixation: Fixation): TraceNode[] =>
      requirements.filter((each) => afterFixing(each, fixation)).flatMap((each) => this.boundNodes(each));
    return [
      ...section(
        "variables",
        this.variables.map((variable) => node(`${code(notation.type(variable.type))}: ${roleOf(variable)}`, variable.at)),
      ),
      ...section(
        "constraints",
        requirements.filter((each) => afterFixing(each)).map((each) => this.requirementNode(each, this.boundNodes(each))),
      ),
      ...section(
        "fixations, in order",
        fixations.map((fixation) => node(this.fixationText(fixation), undefined, consequences(fixation))),
      ),
      ...section(
        "conflicts",
        this.conflicts.map((conflict) => this.requirementNode(conflict.requirement, [node(this.conflictText(conflict))])),
      ),
    ];
  }

  /** A requirement comes after those that it builds on, and otherwise in the order of the source. */
  private arrange(constraints: readonly Constraint[]): void {
    const groups = new Map<Requirement, Constraint[]>();
    for (const constraint of constraints) remember(groups, constraint.requirement, () => []).push(constraint);
    const entered = new Set<Requirement>();
    const place = (constraint: Constraint, into: Set<Constraint>): void => {
      if (into.has(constraint)) return;
      for (const parent of constraint.parents) {
        if (parent.requirement === constraint.requirement) place(parent, into);
        else enter(parent.requirement);
      }
      into.add(constraint);
    };
    const enter = (requirement: Requirement): void => {
      if (entered.size === entered.add(requirement).size) return;
      const own = new Set<Constraint>();
      for (const constraint of groups.get(requirement) ?? []) place(constraint, own);
      this.byRequirement.set(requirement, [...own]);
    };
    for (const requirement of [...groups.keys()].toSorted((a, b) => positionOf(a.reason) - positionOf(b.reason)))
      enter(requirement);

    const order = [undefined, ...this.system.fixations.values()];
    const turnOf = ({ requirement: { reason } }: Constraint): number =>
      order.indexOf(reason.kind === "fixation" ? reason.fixation : undefined);
    for (const constraint of [...this.byRequirement.values()].flat().toSorted((a, b) => turnOf(a) - turnOf(b))) {
      this.numbers.set(constraint, this.numbers.size + 1);
    }
  }

  private requirementNode({ sub, sup, isEquality, reason }: Requirement, children: readonly TraceNode[]): TraceNode {
    const text = `${this.originOf(reason)}: ${this.notation.subtyping(sub, sup, isEquality)}`;
    return node(text, placeOf(reason), children);
  }

  private boundNodes(requirement: Requirement): TraceNode[] {
    return (this.byRequirement.get(requirement) ?? []).map((constraint) => {
      const from = constraint.parents.length > 0 ? `, from ${this.cited(constraint.parents)}` : "";
      const remark = constraint.isPassive ? "; checked, and no part of the choice" : "";
      return node(`${this.cited([constraint])} ${this.notation.constraint(constraint)}${from}${remark}`);
    });
  }

  private fixationText({ variable, type, rule, deciding }: Fixation): string {
    const name = this.notation.type(variable.type);
    const outcome = rule === "uninferred" ? `${code(name)} stays open` : code(`${name} := ${this.notation.type(type)}`);
    return `${outcome}: ${RULES[rule](this.cited(deciding), deciding.length === 1)}`;
  }

  private conflictText({ sub, sup, parents }: Conflict): string {
    const claim = this.notation.subtyping(sub, sup);
    return parents.length > 0 ? `${claim} follows from ${this.cited(parents)}, and does not hold` : `${claim} does not hold`;
  }

  private cited(constraints: readonly Constraint[]): string {
    const numbers = constraints.map((constraint) => this.numbers.get(constraint) ?? 0).toSorted((a, b) => a - b);
    return listed(numbers.map((number) => `[${number}]`));
  }

  private originOf(reason: Reason): string {
    switch (reason.kind) {
      case "argument":
        return `${quote(reason.operand.span)} as ${code(reason.parameter.name)} of ${code(reason.call.symbol.name)}`;
      case "contextArgument":
        return `the context argument for ${code(reason.parameter.name)} of ${code(reason.call.symbol.name)}`;
      case "receiver":
        return `the receiver of ${code(reason.call.symbol.name)}`;
      case "branch":
        return `the branch ${quote(reason.operand.span)}`;
      case "lambdaResult":
        return reason.operand ? `the lambda's result ${quote(reason.operand.span)}` : "the lambda ends without a value";
      case "declaredBound":
        return `the declared bound of ${code(this.notation.type(reason.variable.type))}`;
      case "typeArgument":
        return "the written type argument";
      case "expectedType":
        return EXPECTATIONS[reason.expectation.kind];
      case "fixation":
        return `fixing ${code(this.notation.type(reason.fixation.variable.type))}`;
      case "probe":
        return "the shape of a function, or something unknown";
    }
  }
}

function roleOf({ role, at }: Variable): string {
  if (role === "typeParameter") return `a type parameter of ${quote(at)}`;
  if (role === "branches") return `the result of ${quote(at)}`;
  return `${role === "lambdaResult" ? "the result" : "a parameter"} of the lambda ${quote(at)}`;
}

function placeOf(reason: Reason): Span | undefined {
  if (reason.kind === "expectedType") return reason.expectation.written ?? reason.operand.span;
  if (reason.kind === "declaredBound") return reason.variable.parameter?.written;
  if (reason.kind === "typeArgument") return reason.node;
  if (reason.kind === "lambdaResult") return (reason.operand ?? reason.lambda.operand).span;
  return "operand" in reason ? reason.operand.span : undefined;
}

/** Bounds and written arguments are there from the start; what is expected of a call is heard after its arguments. */
function positionOf(reason: Reason): number {
  if (reason.kind === "declaredBound" || reason.kind === "typeArgument") return reason.variable.at.start;
  if (reason.kind === "expectedType") return reason.operand.span.end + 1;
  return placeOf(reason)?.end ?? Number.MAX_SAFE_INTEGER;
}
