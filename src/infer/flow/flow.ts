/**
 * What is known at one point of a body.
 *
 * A slot is one value, and never changes: assigning to a variable binds it to a new slot. So a fact, once learnt, stays true
 * of its slot, and a flow is simply the list of facts and bindings met on the way here. Flows share their beginnings.
 */

import type { PropertySymbol } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import type { Type, UnknownType } from "../../types/model.ts";
import type { Value } from "../operands.ts";

export type Outcome = "true" | "false" | "null" | "notNull";

/** What would be known if a value turned out one way or another. `base` is what is known whichever way it does. */
export type Outcomes = { readonly base: Flow } & { readonly [outcome in Outcome]?: Flow | undefined };

/** An assignment to a variable of whose earlier value something was known. */
export interface Assignment {
  readonly at: Span;
  readonly value: Value;
  /** The check or the assignment that had shown it. */
  readonly undoes: Span;
}

export class Slot {
  /** Kept to explain why a smart cast no longer holds. */
  assignment: Assignment | undefined;
  /** No flow that is shorter has a fact about it, which bounds the search for them. */
  firstFactAt = Number.POSITIVE_INFINITY;
  private members: Map<PropertySymbol, Place> | undefined;

  constructor(
    readonly type: Type,
    readonly outcomes?: Outcomes | undefined,
  ) {}

  /** The property as read on this very value. */
  member(property: PropertySymbol, type: Type): Place {
    this.members ??= new Map();
    let place = this.members.get(property);
    if (!place) {
      place = new Place(type);
      this.members.set(property, place);
    }
    return place;
  }
}

/** Somewhere that holds a value: a variable, a receiver, or a property of a slot. */
export class Place {
  isEverRebound = false;

  constructor(
    readonly type: Type,
    readonly initial: Slot = new Slot(type),
  ) {}
}

export interface Fact {
  readonly kind: "fact";
  readonly slot: Slot;
  /** The value is of this type as well. `Any` says that it is not null. */
  readonly type: Type;
  /** The check, cast, assignment or call that shows it. */
  readonly at: Span;
  /** It is only what several paths have in common, and `at` is the check on one of them. */
  readonly isJoined?: boolean;
  /** Set where the fact holds only if something that we cannot see has a contract, or never returns. */
  readonly doubt?: UnknownType | undefined;
}

export function doubted({ slot, type, at }: Fact, doubt: UnknownType): Fact {
  return { kind: "fact", slot, type, at, doubt };
}

export interface Binding {
  readonly kind: "binding";
  readonly place: Place;
  readonly slot: Slot;
}

/** `end`: control does not get past here. `possibleEnd`: it does not if an unknown function returns `Nothing`. */
export type Entry = Fact | Binding | { readonly kind: "end" } | { readonly kind: "possibleEnd"; readonly doubt: UnknownType };

const NO_FACTS: readonly Fact[] = [];

export class Flow {
  static readonly START: Flow = new Flow(undefined, undefined);
  readonly length: number;
  readonly isDead: boolean;

  private constructor(
    readonly previous: Flow | undefined,
    readonly entry: Entry | undefined,
  ) {
    this.length = previous ? previous.length + 1 : 0;
    this.isDead = entry?.kind === "end" || previous?.isDead === true;
  }

  with(entry: Entry): Flow {
    if (entry.kind === "fact") entry.slot.firstFactAt = Math.min(entry.slot.firstFactAt, this.length + 1);
    if (entry.kind === "binding") entry.place.isEverRebound = true;
    return new Flow(this, entry);
  }

  withAll(entries: readonly Entry[]): Flow {
    return entries.reduce<Flow>((flow, entry) => flow.with(entry), this);
  }

  ended(): Flow {
    return this.isDead ? this : this.with({ kind: "end" });
  }

  slotOf(place: Place): Slot {
    if (!place.isEverRebound) return place.initial;
    for (let flow: Flow | undefined = this; flow; flow = flow.previous) {
      if (flow.entry?.kind === "binding" && flow.entry.place === place) return flow.entry.slot;
    }
    return place.initial;
  }

  /** The earliest first. */
  factsOn(slot: Slot): readonly Fact[] {
    if (this.length < slot.firstFactAt) return NO_FACTS;
    const facts: Fact[] = [];
    for (let flow: Flow | undefined = this; flow && flow.length >= slot.firstFactAt; flow = flow.previous) {
      if (flow.entry?.kind === "fact" && flow.entry.slot === slot) facts.push(flow.entry);
    }
    return facts.reverse();
  }

  /** What this flow has met since it parted from the other, in order. */
  since(other: Flow): Entry[] {
    const fork = this.sharedWith(other);
    const entries: Entry[] = [];
    for (let flow: Flow | undefined = this; flow?.entry && flow !== fork; flow = flow.previous) entries.push(flow.entry);
    return entries.reverse();
  }

  sharedWith(other: Flow): Flow {
    let first: Flow = this;
    let second = other;
    while (first !== second) {
      if (first.length >= second.length) first = first.previous ?? Flow.START;
      else second = second.previous ?? Flow.START;
    }
    return first;
  }
}
