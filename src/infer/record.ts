/** What typing leaves behind: the findings, and every decision that a user can ask about. */
import type { Span } from "../syntax/source.ts";
import type { Type, UnknownType } from "../types/model.ts";
import type { CallSite } from "./calls/call-site.ts";
import type { Candidate } from "./calls/candidate.ts";
import type { Resolution } from "./calls/resolution.ts";
import type { ConstraintSystem } from "./constraints/system.ts";
import type { InferenceFinding } from "./findings.ts";
import type { LocalVariable } from "./local-variable.ts";
import type { Expectation, PendingCall, Value } from "./operands.ts";
import { Sites } from "./sites.ts";

/** One use of a function, a property, an operator or a reference. */
export class CallRecord {
  /** One for each type parameter of the callee, once the call is finished. */
  typeArguments: readonly Type[] = [];
  /** The call's own type, before `?.` adds null. */
  type: Type | undefined;
  /** What kept the call from being checked. */
  unknown: UnknownType | undefined;
  /** The system that it was solved in. Its `fixations` say how each variable got its type. */
  system: ConstraintSystem | undefined;

  constructor(
    readonly site: CallSite,
    readonly resolution: Resolution,
    /** The callee; for a call that fails, the one candidate that it was held against, if there is just one. */
    readonly candidate: Candidate | undefined,
  ) {
    if (candidate) candidate.record = this;
  }
}

/** An `if`, `when`, `try`, `?:` or `!!`, that was solved together with the calls in its branches. */
export interface BranchesRecord {
  readonly span: Span;
  readonly type: Type;
  readonly call: PendingCall;
  readonly system: ConstraintSystem;
}

/** A value that has the type that its place asks for, without being of that very type. */
export interface Acceptance {
  readonly value: Value;
  readonly expectation: Expectation;
}

const SITE_KINDS = Object.keys(new Sites()) as (keyof Sites)[];

export class BodyRecord {
  readonly findings: InferenceFinding[] = [];
  readonly calls: CallRecord[] = [];
  readonly branches: BranchesRecord[] = [];
  readonly variables: LocalVariable[] = [];
  /** The reads that a smart cast changed, or would have changed had the value been stable. */
  readonly smartCasts: Value[] = [];
  readonly acceptances: Acceptance[] = [];
  readonly sites = new Sites();

  add(other: BodyRecord): void {
    append(this.findings, other.findings);
    append(this.calls, other.calls);
    append(this.branches, other.branches);
    append(this.variables, other.variables);
    append(this.smartCasts, other.smartCasts);
    append(this.acceptances, other.acceptances);
    for (const kind of SITE_KINDS) append<unknown>(this.sites[kind], other.sites[kind]);
  }
}

function append<Item>(list: Item[], items: readonly Item[]): void {
  for (let i = 0; i < items.length; i++) list.push(items[i] as Item);
}
