/** Which open variables can still influence one another. */
import { type Variable, variablesIn } from "./model.ts";
import type { ConstraintSystem } from "./system.ts";

export type Link = readonly [Variable, Variable];

/** The seeds, and all that constraints connect with them in either direction, or `links` lead to. */
export function relatedVariables(
  system: ConstraintSystem,
  seeds: readonly Variable[],
  links: readonly Link[] = [],
): Set<Variable> {
  const related = new Set(seeds);
  if (seeds.length === 0) return related;
  const neighbours = new Map<Variable, Variable[]>();
  const connect = (from: Variable, to: Variable): void => {
    const known = neighbours.get(from);
    if (known) known.push(to);
    else neighbours.set(from, [to]);
  };
  const connectBoth = (first: Variable, second: Variable): void => {
    connect(first, second);
    connect(second, first);
  };
  for (const [first, second] of links) connect(first, second);
  for (const variable of system.openVariables) {
    for (const { type } of system.constraintsOn(variable)) for (const other of variablesIn(type)) connectBoth(variable, other);
  }
  for (const variable of related) for (const other of neighbours.get(variable) ?? []) related.add(other);
  return related;
}

/** The seeds, and the variables that share a constraint with one of them. */
export function withNeighbours(system: ConstraintSystem, seeds: readonly Variable[]): Variable[] {
  const found = new Set<Variable>();
  for (const seed of seeds) {
    found.add(seed);
    for (const { type } of system.constraintsOn(seed)) for (const other of variablesIn(type)) found.add(other);
    for (const other of system.mentionersOf(seed)) found.add(other);
  }
  return [...found];
}
