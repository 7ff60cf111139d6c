/** Resolution stops at the first level where something fits. Asked why, we look at the levels that it never reached. */
import { isHidden } from "../../symbols/deprecation.ts";
import { tryCallee } from "./applicability.ts";
import type { Callee, Candidate } from "./candidate.ts";
import { Tower } from "./tower.ts";

export interface Outranked {
  /** They fit the call too, and are farther away. */
  readonly farther: readonly Candidate[];
  /** Extensions of the same name, for a class that the receiver is not known to be of. */
  readonly foreign: readonly Callee[];
}

export function outrankedBy(winner: Candidate, tried: readonly Candidate[]): Outranked {
  const { site, symbol } = winner;
  const known = new Set([...tried.map((candidate) => candidate.symbol), ...winner.callee.member.overridden]);
  const isNew = ({ member: { symbol: other } }: Callee): boolean =>
    other.kind === symbol.kind && !isHidden(other) && known.size < known.add(other).size;
  const farther: Candidate[] = [];
  const tower = new Tower(site, ({ callees }) => {
    farther.push(...callees.filter(isNew).map((callee) => tryCallee(site, callee, false)));
    return false;
  });
  const isSearched = site.form !== "delegation" && site.form !== "reference" && site.form !== "invoke" && !winner.invoked;
  if (isSearched) tower.walk();
  return { farther: farther.filter(({ fits }) => fits), foreign: tower.foreignExtensions.filter(isNew) };
}
