/** Constraints. Each carries its reason or its parents, and that is all that an explanation is made from. */
import type { Span } from "../../syntax/source.ts";
import { contains, lowerBound, variableType } from "../../types/construct.ts";
import type { Type, TypeParameter, TypeVariable, VariableType } from "../../types/model.ts";
import type { Reason } from "./reasons.ts";

/** `branches` is the result of an `if`, `when`, `try`, `?:` or `!!`. */
export type VariableRole = "typeParameter" | "branches" | "lambdaParameter" | "lambdaResult";

export class Variable implements TypeVariable {
  readonly type: VariableType = variableType(this);
  /** It stands in an invariant or `in` position of its callee's signature, where `T & Any` would be too narrow a choice. */
  isUsedInvariantly = false;
  /** Its readiness for fixation, and the constraints that this was worked out from. */
  readiness: { readonly constraints: readonly Constraint[]; readonly score: number } | undefined;

  constructor(
    readonly name: string,
    readonly role: VariableRole,
    /** The call or lambda that it belongs to. */
    readonly at: Span,
    readonly parameter: TypeParameter | undefined = undefined,
  ) {}
}

/** What the code asks for, before it is broken down. */
export interface Requirement {
  readonly sub: Type;
  readonly sup: Type;
  readonly isEquality: boolean;
  readonly reason: Reason;
}

export type Relation = "lower" | "upper" | "equal";

/** One bound on one variable: `lower` reads `type <: variable`. */
export interface Constraint {
  readonly variable: Variable;
  readonly relation: Relation;
  readonly type: Type;
  /** The requirement that was being added when this arose. */
  readonly requirement: Requirement;
  /** The constraints that it follows from; none where it is a part of the requirement itself. */
  readonly parents: readonly Constraint[];
  /** The variables whose bounds were substituted to get it. Substituting one twice would never end. */
  readonly derivedFrom: readonly Variable[];
  /** It says no more than that the variable admits null. */
  readonly isOnlyNullability: boolean;
  readonly isFromDeclaredBound: boolean;
  /** `@NoInfer`: it must hold, and takes no part in the choice of a type. */
  readonly isPassive: boolean;
}

/** `sub <: sup` followed from the requirement and the parents, and does not hold. */
export interface Conflict {
  readonly requirement: Requirement;
  readonly sub: Type;
  readonly sup: Type;
  readonly parents: readonly Constraint[];
}

/** `lower`: the common supertype of the lower bounds. `upper`: the intersection of the upper ones. */
export type FixationRule = "equal" | "lower" | "upper" | "unknown" | "uninferred";

export interface Fixation {
  readonly variable: Variable;
  readonly type: Type;
  readonly rule: FixationRule;
  /** All that was known of the variable at that moment. */
  readonly constraints: readonly Constraint[];
  /** Those that the rule used. */
  readonly deciding: readonly Constraint[];
}

/** The variable that the type is, under any `?`, `!` or `& Any`. */
export function variableOf(type: Type): Variable | undefined {
  if (type.kind === "class") return undefined;
  const rigid = lowerBound(type);
  const bare = rigid.kind === "notNull" ? rigid.original : rigid;
  return bare.kind === "variable" ? (bare.variable as Variable) : undefined;
}

const isVariable = (type: Type): boolean => type.kind === "variable";

/** A proper type mentions no variable. */
export function isProper(type: Type): boolean {
  return (type.kind === "class" && type.args.length === 0) || !contains(type, isVariable);
}

export function variablesIn(type: Type): Variable[] {
  if (type.kind === "variable") return [type.variable as Variable];
  if (type.kind === "class" && type.args.length === 0) return [];
  const found: Variable[] = [];
  contains(type, (part) => {
    if (part.kind === "variable" && !found.includes(part.variable as Variable)) found.push(part.variable as Variable);
    return false;
  });
  return found;
}

export function mentions(type: Type, variable: Variable): boolean {
  if (type.kind === "class" && type.args.length === 0) return false;
  return contains(type, (part) => part.kind === "variable" && part.variable === variable);
}

/** The requirements at the leaves of a derivation, in the order that they were met. */
export function originsOf(constraints: readonly Constraint[]): Requirement[] {
  const origins = new Set<Requirement>();
  const seen = new Set<Constraint>();
  const visit = (constraint: Constraint): void => {
    if (seen.has(constraint)) return;
    seen.add(constraint);
    if (constraint.parents.length === 0) origins.add(constraint.requirement);
    constraint.parents.forEach(visit);
  };
  constraints.forEach(visit);
  return [...origins];
}
