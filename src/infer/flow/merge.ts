/** Where paths meet, what is known is what all of them know. */

import { commonSupertype } from "../../types/common-supertype.ts";
import { intersect } from "../../types/intersection.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import { isCertainSubtype } from "../../types/subtyping.ts";
import { isProper } from "../constraints/model.ts";
import { doubted, type Entry, type Fact, Flow, type Place, Slot } from "./flow.ts";

export function merge(flows: readonly Flow[]): Flow {
  if (flows.length === 1 || (flows.length === 2 && flows[0] === flows[1])) return flows[0] as Flow;
  const live = flows.filter((flow) => !flow.isDead);
  const paths = [...new Set(live.length > 0 ? live : flows)];
  if (paths.length <= 1) return paths[0] ?? Flow.START.ended();
  const fork = paths.reduce((shared, path) => shared.sharedWith(path));
  const news = paths.map((path) => path.since(fork));
  const doubts = news.map((entries) => entries.find((entry) => entry.kind === "possibleEnd")?.doubt);
  const doubt = doubts.find(Boolean);
  const surePaths = paths.filter((_, i) => !doubts[i]);

  const entries: Entry[] = [];
  const learn = (target: Slot, slotOn: (path: Flow) => Slot, known: readonly Fact[]): void => {
    const shared = sharedFacts(target, paths, slotOn, known);
    entries.push(...shared);
    if (!doubt) return;
    // Where every path may have ended, any one of them may be the only one that goes on.
    for (const survivors of surePaths.length > 0 ? [surePaths] : paths.map((path) => [path])) {
      for (const fact of sharedFacts(target, survivors, slotOn, [...known, ...shared])) entries.push(doubted(fact, doubt));
    }
  };
  const places = new Set<Place>();
  const slots = new Set<Slot>();
  for (const entry of news.flat()) {
    if (entry.kind === "binding") places.add(entry.place);
    if (entry.kind === "fact") slots.add(entry.slot);
  }
  for (const slot of slots) learn(slot, () => slot, fork.factsOn(slot));
  for (const place of places) {
    const slot = new Slot(place.type);
    slot.assignment = paths.map((path) => path.slotOf(place).assignment).find(Boolean);
    entries.push({ kind: "binding", place, slot });
    learn(slot, (path) => path.slotOf(place), []);
  }
  if (doubt && surePaths.length === 0) entries.push({ kind: "possibleEnd", doubt });
  const merged = fork.withAll(entries);
  return live.length > 0 ? merged : merged.ended();
}

/** The facts that hold on every path, beyond those that are `known`. */
function sharedFacts(target: Slot, paths: readonly Flow[], slotOn: (path: Flow) => Slot, known: readonly Fact[]): Fact[] {
  const perPath: { readonly declared: Type; readonly facts: readonly Fact[] }[] = [];
  for (const path of paths) {
    const slot = slotOn(path);
    const facts = path.factsOn(slot);
    if (facts.length === 0 && slot.type === target.type) return [];
    perPath.push({ declared: slot.type, facts });
  }
  const all = perPath.flatMap(({ facts }) => facts);
  const at = all.findLast((fact) => !known.includes(fact))?.at;
  if (!at) return [];
  const shared: Fact[] = [];
  const consider = (doubt: UnknownType | undefined): void => {
    const typesOf = (facts: readonly Fact[]): Type[] => facts.filter((fact) => doubt || !fact.doubt).map((fact) => fact.type);
    const types = perPath.map(({ declared, facts }) => intersect([declared, ...typesOf(facts)]));
    if (!types.every(isProper)) return;
    const type = commonSupertype(types);
    const before = intersect([target.type, ...typesOf([...known, ...shared])]);
    if (before.kind === "unknown") return;
    if (!isCertainSubtype(before, type) || (before.kind === "flexible" && type.kind !== "flexible")) {
      const isJoined = types.some((each) => !isCertainSubtype(type, each));
      shared.push({ kind: "fact", slot: target, type, at, doubt, isJoined });
    }
  };
  consider(undefined);
  const doubt = all.find((fact) => fact.doubt)?.doubt;
  if (doubt) consider(doubt);
  return shared;
}
