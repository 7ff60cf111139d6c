/** The state of typing one declaration, with all that is local to it. */
import type { ClassSymbol } from "../symbols/model.ts";
import type * as ast from "../syntax/ast.ts";
import type { Type } from "../types/model.ts";
import type { Atom } from "./calls/postponed.ts";
import type { Variable } from "./constraints/model.ts";
import { ConstraintSystem } from "./constraints/system.ts";
import type { Receiver } from "./expressions/access.ts";
import type { InferenceFinding } from "./findings.ts";
import { Assignments } from "./flow/assignments.ts";
import { Flow, Slot } from "./flow/flow.ts";
import type { Inference } from "./inference.ts";
import { BodyRecord } from "./record.ts";

/** While a builder's lambda is typed, the calls in it share the builder's system, and finish with it. */
export interface Builder {
  readonly system: ConstraintSystem;
  /** The variables that were open when the lambda was entered. */
  readonly outerVariables: readonly Variable[];
  /** Those of them that stand for what the lambda returns. */
  readonly results: readonly Variable[];
  readonly calls: Atom[];
}

export class Body {
  flow: Flow = Flow.START;
  builder: Builder | undefined;
  /** Inside a `try`: the flow after each assignment, since an exception may leave from any of them. */
  interruptions: Flow[] | undefined;
  record = new BodyRecord();
  readonly assignments: Assignments;
  /** For `a?.b[i]`, the `a` that was found not to be null before `b[i]` is typed. */
  readonly checkedReceivers = new Map<ast.Access, Receiver>();
  /** The one value behind top-level properties, and that of each object. */
  private readonly singletons = new Map<ClassSymbol | undefined, Slot>();

  constructor(
    readonly inference: Inference,
    roots: readonly ast.Node[],
  ) {
    this.assignments = new Assignments(roots);
  }

  /** Between two parts of a class or script. The flow goes on. */
  startAfresh(): void {
    this.record = new BodyRecord();
    this.builder = undefined;
    this.interruptions = undefined;
  }

  report(finding: InferenceFinding): void {
    this.record.findings.push(finding);
  }

  /** The type as it is known by now: inside a builder, its variables are fixed one by one. */
  current(type: Type): Type {
    return this.builder ? this.builder.system.resolve(type) : type;
  }

  /** A system for a new question: the builder's, or an empty one. */
  openSystem(): ConstraintSystem {
    return this.builder?.system ?? new ConstraintSystem();
  }

  singleton(symbol: ClassSymbol | undefined, type: Type): Slot {
    let slot = this.singletons.get(symbol);
    if (!slot) {
      slot = new Slot(type);
      this.singletons.set(symbol, slot);
    }
    return slot;
  }

  /** Types something that does not run here and now, starting from `flow`. */
  apart<Result>(flow: Flow, action: () => Result): Result {
    const saved = this.flow;
    this.flow = flow;
    const result = action();
    this.flow = saved;
    return result;
  }
}
