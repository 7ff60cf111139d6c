/** The constraint system of one call and of the calls nested in it. It is kept closed under incorporation. */

import { approximateDown, approximateUp, type Removal } from "../../types/approximation.ts";
import { isNothing, isNullableAny, isSameType, typeDepth, unknownPartOf, unmodelled } from "../../types/construct.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import { hasFlexibleNullability, isMarkedNullable, makeNullable } from "../../types/nullability.ts";
import { substitute } from "../../types/substitution.ts";
import { isPlainlyBelow } from "../../types/subtyping.ts";

import { LimitReached, MAX_DERIVED_CONSTRAINTS } from "../limits.ts";
import { consequencesOf } from "./incorporation.ts";
import {
  type Conflict,
  type Constraint,
  type Fixation,
  isProper,
  mentions,
  type Requirement,
  type Variable,
  variableOf,
  variablesIn,
} from "./model.ts";
import type { Reason } from "./reasons.ts";
import { Reduction } from "./reduction.ts";

const NONE: readonly never[] = [];
/** Most calls have no variable, and their systems share this in place of tables of their own. */
const UNUSED = new Map<never, never>();
const SUBTYPING_CAPTURES: Removal = { captures: (capture) => capture.purpose === "subtyping" };

export class ConstraintSystem {
  /** The variables that are not fixed yet. The lists are never changed in place, so systems can share them. */
  private open: Map<Variable, readonly Constraint[]> = UNUSED;
  /** For each variable, those whose constraints may mention it. */
  private mentioners: Map<Variable, readonly Variable[]> = UNUSED;
  private solution: Map<Variable, Type> = UNUSED;
  fixations: Map<Variable, Fixation> = UNUSED;
  readonly conflicts: Conflict[] = [];
  /** The first unknown type that a requirement was allowed to pass on. */
  assumption: UnknownType | undefined;
  /** A requirement could be met in several ways and the first was taken, where kotlinc would go back and try the others. */
  private hasGuessed = false;
  /** The guess was between the parts of an intersection, so a later use of the solution may have wanted the other. */
  hasForked = false;
  /** A guess has led to a conflict, so the solution may not be kotlinc's. */
  isUnreliable = false;
  /** No derived bound may be much deeper than what the code wrote, or recursive bounds would unfold for ever. */
  private writtenDepth = 1;
  private pending: Constraint[] = [];
  private undoLog: [Variable, readonly Constraint[]][] | undefined;

  register(variable: Variable): void {
    this.ownTables();
    this.open.set(variable, NONE);
  }

  isOpen(variable: Variable): boolean {
    return this.open.has(variable);
  }

  get openVariables(): Iterable<Variable> {
    return this.open.keys();
  }

  get hasOpenVariables(): boolean {
    return this.open.size > 0;
  }

  constraintsOn(variable: Variable): readonly Constraint[] {
    return this.open.get(variable) ?? NONE;
  }

  /** The variables whose constraints may mention this one. */
  mentionersOf(variable: Variable): readonly Variable[] {
    return this.mentioners.get(variable) ?? NONE;
  }

  /** The type with every fixed variable replaced. */
  resolve(type: Type): Type {
    if (this.solution.size === 0 || (type.kind === "class" && type.args.length === 0)) return type;
    let resolved = type;
    // Inside a builder, a variable can be fixed to a type that mentions another.
    for (let next = substitute(type, this.solution); next !== resolved; next = substitute(next, this.solution)) {
      resolved = next;
      if (isProper(next)) break;
    }
    return resolved;
  }

  /** Returns the conflict that the requirement caused, if any. It is recorded as well. */
  requireSubtype(sub: Type, sup: Type, reason: Reason): Conflict | undefined {
    return this.require({ sub: this.resolve(sub), sup: this.resolve(sup), isEquality: false, reason });
  }

  requireEqual(sub: Type, sup: Type, reason: Reason): Conflict | undefined {
    return this.require({ sub: this.resolve(sub), sup: this.resolve(sup), isEquality: true, reason });
  }

  /** Keeps the requirement only if it causes no conflict, and otherwise returns the one that it would cause. */
  trySubtype(sub: Type, sup: Type, reason: Reason): Conflict | undefined {
    if (isPlainlyBelow(sub, sup)) return undefined;
    return this.tentatively(() => this.requireSubtype(sub, sup, reason), true);
  }

  /** The conflict that the requirement would cause. Nothing is kept. */
  conflictOf(sub: Type, sup: Type, reason: Reason): Conflict | undefined {
    return this.tentatively(() => this.requireSubtype(sub, sup, reason), false);
  }

  admits(sub: Type, sup: Type, reason: Reason): boolean {
    return this.conflictOf(sub, sup, reason) === undefined;
  }

  fix(fixation: Fixation): void {
    const { variable, type } = fixation;
    this.requireEqual(variable.type, type, { kind: "fixation", fixation });
    this.close(fixation);
  }

  /** Takes over all that another system knows. The two may have grown from a common one. */
  absorb(other: ConstraintSystem): void {
    if (other === this) return;
    this.assumption ??= other.assumption;
    this.hasGuessed ||= other.hasGuessed;
    this.hasForked ||= other.hasForked;
    this.isUnreliable ||= other.isUnreliable;
    this.writtenDepth = Math.max(this.writtenDepth, other.writtenDepth);
    for (const conflict of other.conflicts) if (!this.conflicts.includes(conflict)) this.conflicts.push(conflict);
    if (other.open === UNUSED) return;
    this.ownTables();
    for (const [variable, theirs] of other.mentioners) {
      const ours = this.mentioners.get(variable);
      this.mentioners.set(variable, !ours || ours === theirs ? theirs : [...new Set([...ours, ...theirs])]);
    }
    const missing: Constraint[] = [];
    for (const [variable, theirs] of other.open) {
      const ours = this.open.get(variable);
      if (ours === theirs || this.fixations.has(variable)) continue;
      if (!ours || ours.every((constraint, i) => constraint === theirs[i])) this.open.set(variable, theirs);
      else missing.push(...theirs.filter((constraint) => !ours.includes(constraint)));
    }
    for (const [variable, fixation] of other.fixations) if (!this.fixations.has(variable)) this.close(fixation);
    for (const constraint of missing) this.add({ ...constraint, type: this.resolve(constraint.type) });
    this.incorporatePending();
  }

  private ownTables(): void {
    if (this.open !== UNUSED) return;
    this.open = new Map();
    this.mentioners = new Map();
    this.solution = new Map();
    this.fixations = new Map();
  }

  private close(fixation: Fixation): void {
    this.ownTables();
    const { variable } = fixation;
    this.fixations.set(variable, fixation);
    this.solution.set(variable, fixation.type);
    if (!this.open.delete(variable)) return;
    for (const other of this.mentioners.get(variable) ?? NONE) {
      const kept = this.open.get(other)?.filter((constraint) => !mentions(constraint.type, variable));
      if (kept) this.open.set(other, kept);
    }
    this.mentioners.delete(variable);
  }

  private tentatively(action: () => Conflict | undefined, keepsSuccess: boolean): Conflict | undefined {
    const { assumption, isUnreliable } = this;
    const conflictCount = this.conflicts.length;
    const undoLog: [Variable, readonly Constraint[]][] = [];
    this.undoLog = undoLog;
    const conflict = action();
    this.undoLog = undefined;
    if (conflict || !keepsSuccess) {
      for (const [variable, constraints] of undoLog.reverse()) this.open.set(variable, constraints);
      this.conflicts.length = conflictCount;
      this.assumption = assumption;
      this.isUnreliable = isUnreliable;
    }
    return conflict;
  }

  private require(requirement: Requirement): Conflict | undefined {
    const { sub, sup } = requirement;
    const conflictCount = this.conflicts.length;
    if (this.open.size > 0) this.writtenDepth = Math.max(this.writtenDepth, typeDepth(sub), typeDepth(sup));
    const variable = sub.kind === "variable" && !sub.nullable ? variableOf(sub) : undefined;
    if (requirement.isEquality && variable) {
      this.add({
        variable,
        relation: "equal",
        type: sup,
        requirement,
        parents: NONE,
        derivedFrom: NONE,
        isOnlyNullability: false,
        isFromDeclaredBound: false,
        isPassive: false,
      });
    } else {
      this.reduce(sub, sup, requirement, NONE);
      if (requirement.isEquality) this.reduce(sup, sub, requirement, NONE);
    }
    this.incorporatePending();
    return this.conflicts[conflictCount];
  }

  /** `parents` are a lower and an upper bound of one variable, or none. */
  private reduce(sub: Type, sup: Type, requirement: Requirement, parents: readonly Constraint[]): void {
    if (sub === sup && sub.kind !== "unknown" && parents.length > 0) return;
    const reduction = new Reduction((variable) => this.properUpperBounds(variable));
    const holds = reduction.isSubtype(sub, sup) || (isJavaVariable(parents[0]) && reduction.isSubtype(sub, makeNullable(sup)));
    this.assumption ??= reduction.assumption;
    this.hasGuessed ||= reduction.hasGuessed;
    this.hasForked ||= reduction.hasForked;
    if (!holds && this.hasGuessed && parents.length > 0) {
      this.isUnreliable = true;
      this.assumption ??= unmodelled("a type that can be matched in several ways");
      return;
    }
    if (!holds) {
      if (this.conflicts.at(-1)?.requirement !== requirement) this.conflicts.push({ requirement, sub, sup, parents });
      if (parents.length > 0) return;
    }
    if (reduction.bounds.length === 0) return;
    const lower = parents[0];
    const upper = parents[1];
    const isFromDeclaredBound = upper ? upper.isFromDeclaredBound : requirement.reason.kind === "declaredBound";
    for (const { variable, relation, type, isPassive } of reduction.bounds) {
      const approximate = relation === "upper" ? approximateDown : approximateUp;
      this.add({
        variable,
        relation,
        type: approximate(type, SUBTYPING_CAPTURES),
        requirement,
        parents,
        derivedFrom: NONE,
        isOnlyNullability: relation === "lower" && lower?.isOnlyNullability === true,
        isFromDeclaredBound: isFromDeclaredBound && (!upper || !variableOf(upper.type)),
        isPassive: isPassive || parents.some((parent) => parent.isPassive),
      });
    }
  }

  private properUpperBounds(variable: Variable): Type[] {
    return this.constraintsOn(variable)
      .filter((constraint) => constraint.relation !== "lower" && isProper(constraint.type))
      .map((constraint) => constraint.type);
  }

  private add(constraint: Constraint): void {
    const { variable, relation, type } = constraint;
    const known = this.open.get(variable);
    if (!known || this.isIdle(constraint)) return;
    let added = constraint;
    for (const other of known) {
      if (other.isPassive !== constraint.isPassive || !isSameType(other.type, type)) continue;
      if (other.relation === "equal" ? !isFixing(constraint) : other.relation === relation && !isStronger(constraint, other))
        return;
      if (other.relation !== relation && relation !== "equal" && type.kind !== "unknown" && !other.isOnlyNullability) {
        added = equalityOf(other, constraint);
      }
    }
    this.undoLog?.push([variable, known]);
    this.open.set(variable, [...known, added]);
    this.pending.push(added);
    if (isProper(type)) return;
    for (const mentioned of variablesIn(type)) {
      const others = this.mentioners.get(mentioned) ?? NONE;
      if (others.at(-1) !== variable && !others.includes(variable)) this.mentioners.set(mentioned, [...others, variable]);
    }
  }

  private isIdle({ variable, relation, type, parents, requirement }: Constraint): boolean {
    if (variableOf(type) === variable) return relation !== "lower" || !isMarkedNullable(type);
    if (relation === "equal") return false;
    if (relation === "upper" && isNullableAny(type) && requirement.reason.kind === "declaredBound") return true;
    if (relation === "lower" && isNothing(type) && requirement.reason.kind === "declaredBound") return true;
    if (parents.length === 0) return false;
    const depth = typeDepth(type);
    return (
      depth > this.writtenDepth + 1 && (depth > 2 * this.writtenDepth + 1 || !isProper(type) || unknownPartOf(type) !== undefined)
    );
  }

  private incorporatePending(): void {
    if (this.pending.length === 0) return;
    for (const constraint of this.pending) {
      if (this.pending.length > MAX_DERIVED_CONSTRAINTS) {
        throw new LimitReached(`one call needs more than ${MAX_DERIVED_CONSTRAINTS} constraints`);
      }
      const isRecursive = mentions(constraint.type, constraint.variable);
      if (isRecursive && constraint.requirement.reason.kind === "declaredBound") continue;
      this.holdAgainstOpposites(constraint);
      if (!isRecursive && this.mentioners.size > 0) this.putIntoOthers(constraint);
    }
    this.pending = [];
  }

  /** From `A <: T` and `T <: B` follows `A <: B`. */
  private holdAgainstOpposites(constraint: Constraint): void {
    const { relation, type, requirement } = constraint;
    for (const other of this.constraintsOn(constraint.variable)) {
      if (other === constraint) continue;
      if (relation !== "lower" && other.relation !== "upper") this.reduce(other.type, type, requirement, [other, constraint]);
      if (relation !== "upper" && other.relation !== "lower") this.reduce(type, other.type, requirement, [constraint, other]);
    }
  }

  private putIntoOthers(cause: Constraint): void {
    if (cause.derivedFrom.includes(cause.variable)) return;
    const isFixation = isFixing(cause);
    for (const variable of this.mentioners.get(cause.variable) ?? NONE) {
      for (const target of this.constraintsOn(variable)) {
        if (variable === cause.variable || !mentions(target.type, cause.variable)) continue;
        // Putting bounds into what came of putting bounds in would give a constraint for every subset of the variables.
        if (!isFixation && target.derivedFrom.length > 0) continue;
        // A bare `A <: B` is known to both variables, and `holdAgainstOpposites` has done all that there is to do.
        if (!isFixation && target.type.kind === "variable" && !target.type.nullable && target.parents.length === 0) continue;
        for (const { relation, type, isOnlyNullability } of consequencesOf(cause, target)) {
          this.add({
            variable,
            relation,
            type,
            requirement: cause.requirement,
            parents: [target, cause],
            derivedFrom: [...target.derivedFrom, ...cause.derivedFrom, cause.variable],
            isOnlyNullability,
            isFromDeclaredBound: target.isFromDeclaredBound && !isFixation,
            isPassive: target.isPassive || cause.isPassive,
          });
        }
      }
    }
  }
}

/** From `A <: T` and `T <: A` follows `T = A`. */
function equalityOf(known: Constraint, added: Constraint): Constraint {
  const { variable, type, requirement, derivedFrom, isOnlyNullability, isPassive } = added;
  const parents = [known, added];
  return {
    variable,
    relation: "equal",
    type,
    requirement,
    parents,
    derivedFrom,
    isOnlyNullability,
    isFromDeclaredBound: false,
    isPassive,
  };
}

/** The same bound, now for a reason that counts in the choice of a type. */
function isStronger(added: Constraint, known: Constraint): boolean {
  const isDeclared = ({ requirement }: Constraint): boolean => requirement.reason.kind === "declaredBound";
  if (isDeclared(known) && !isDeclared(added)) return true;
  return (known.isFromDeclaredBound && !added.isFromDeclaredBound) || (known.isOnlyNullability && !added.isOnlyNullability);
}

/** It must reach every constraint that mentions the variable, even where the same equality was known before those were. */
function isFixing({ requirement, parents }: Constraint): boolean {
  return requirement.reason.kind === "fixation" && parents.length === 0;
}

/** Java does not say whether its type arguments admit null, so a nullable lower bound meets any upper one. */
function isJavaVariable(lower: Constraint | undefined): boolean {
  return lower?.variable.parameter?.bounds.some(hasFlexibleNullability) === true;
}
