/** What a name can mean at one place in a body. Scopes are immutable and share their outer parts. */

import type { FileScope } from "../symbols/file-scope.ts";
import type { ClassSymbol, DeclarationSymbol } from "../symbols/model.ts";
import type { TypeScope } from "../symbols/type-scope.ts";
import type { UseSite } from "../symbols/visibility.ts";
import type { Span } from "../syntax/source.ts";
import type { Type, TypeParameter } from "../types/model.ts";
import type { Body } from "./body.ts";
import type { PostponedLambda } from "./calls/postponed.ts";
import { type Flow, Place } from "./flow/flow.ts";
import { withSmartCasts } from "./flow/smart-casts.ts";
import { LocalVariable } from "./local-variable.ts";
import { type Expectation, type Operand, type Value, valueAt } from "./operands.ts";

/** A list that runs from the innermost entry outwards. */
export type Chain<Entry> = { readonly entry: Entry; readonly outer: Chain<Entry> } | undefined;

export function entriesOf<Entry>(chain: Chain<Entry>): Entry[] {
  const entries: Entry[] = [];
  for (let link = chain; link; link = link.outer) entries.push(link.entry);
  return entries;
}

export interface Local {
  readonly symbol: DeclarationSymbol;
  /** Functions of one block overload one another. */
  readonly blockDepth: number;
}

export class ImplicitReceiver {
  readonly kind = "receiver";
  readonly place: Place;

  constructor(
    readonly type: Type,
    /** The names that `this@name` finds it by. */
    readonly labels: readonly string[],
    readonly written: Span | undefined,
    /** The class that it is the instance of, where it is not the receiver of an extension or a lambda. */
    readonly instanceOf?: ClassSymbol | undefined,
    readonly lambda?: PostponedLambda | undefined,
  ) {
    this.place = new Place(type);
  }
}

/** What surrounds the locals, in order of priority: receivers, the static side of classes, and context parameters. */
export type Surrounding =
  | ImplicitReceiver
  | { readonly kind: "statics"; readonly symbol: ClassSymbol }
  | { readonly kind: "context"; readonly variables: readonly LocalVariable[] };

export interface Returned {
  /** Absent for a bare `return`. */
  readonly operand: Operand | undefined;
  readonly span: Span;
  readonly flow: Flow;
}

/** A function or a lambda that `return` can leave. */
export interface ReturnTarget {
  readonly isLambda: boolean;
  readonly labels: readonly string[];
  /** Absent while the result type is being inferred. */
  readonly expectation: Expectation | undefined;
  readonly returns: Returned[];
}

export interface LoopTarget {
  readonly label: string | undefined;
  readonly breaks: Flow[];
  readonly continues: Flow[];
}

interface Parts {
  readonly body: Body;
  readonly types: TypeScope;
  readonly locals: Chain<Local>;
  readonly blockDepth: number;
  readonly surroundings: Chain<Surrounding>;
  readonly classes: readonly ClassSymbol[];
  /** Those that a local class carries along. */
  readonly typeParameters: readonly TypeParameter[];
  readonly returnTargets: Chain<ReturnTarget>;
  readonly loops: Chain<LoopTarget>;
  /** The innermost lambda, function or class around this place that may run at any later time. */
  readonly closure: Span | undefined;
}

export class Scope implements Parts, UseSite {
  readonly body: Body;
  readonly types: TypeScope;
  readonly locals: Chain<Local>;
  readonly blockDepth: number;
  readonly surroundings: Chain<Surrounding>;
  readonly classes: readonly ClassSymbol[];
  readonly typeParameters: readonly TypeParameter[];
  readonly returnTargets: Chain<ReturnTarget>;
  readonly loops: Chain<LoopTarget>;
  readonly closure: Span | undefined;

  private constructor(base: Parts) {
    this.body = base.body;
    this.types = base.types;
    this.locals = base.locals;
    this.blockDepth = base.blockDepth;
    this.surroundings = base.surroundings;
    this.classes = base.classes;
    this.typeParameters = base.typeParameters;
    this.returnTargets = base.returnTargets;
    this.loops = base.loops;
    this.closure = base.closure;
  }

  static ofFile(file: FileScope, body: Body): Scope {
    const none = { locals: undefined, surroundings: undefined, returnTargets: undefined, loops: undefined, closure: undefined };
    return new Scope({ body, types: file.typeScope, blockDepth: 0, classes: [], typeParameters: [], ...none });
  }

  get file(): FileScope {
    return this.types.file;
  }

  get receivers(): ImplicitReceiver[] {
    return entriesOf(this.surroundings).filter((surrounding) => surrounding.kind === "receiver");
  }

  /** The nearest local variable of that name, unless a local class hides it. */
  findVariable(name: string): LocalVariable | undefined {
    for (let link = this.locals; link; link = link.outer) {
      const { symbol } = link.entry;
      if (symbol.name === name && symbol.kind !== "function") return symbol instanceof LocalVariable ? symbol : undefined;
    }
    return undefined;
  }

  withTypes(types: TypeScope, added: readonly TypeParameter[] = []): Scope {
    const scope = this.draft();
    scope.types = types;
    if (added.length > 0) scope.typeParameters = [...added, ...this.typeParameters];
    return scope;
  }

  inBody(body: Body): Scope {
    const scope = this.draft();
    scope.body = body;
    return scope;
  }

  inBlock(): Scope {
    const scope = this.draft();
    scope.blockDepth++;
    return scope;
  }

  withLocal(symbol: DeclarationSymbol): Scope {
    const scope = this.draft();
    scope.locals = { entry: { symbol, blockDepth: this.blockDepth }, outer: this.locals };
    if (symbol.kind === "class" || symbol.kind === "typeAlias") scope.types = this.types.withClassifier(symbol);
    return scope;
  }

  withLocals(symbols: readonly DeclarationSymbol[]): Scope {
    return symbols.reduce<Scope>((scope, symbol) => (symbol.name === "_" ? scope : scope.withLocal(symbol)), this);
  }

  surroundedBy(entry: Surrounding): Scope {
    const scope = this.draft();
    scope.surroundings = { entry, outer: this.surroundings };
    return scope;
  }

  inClass(symbol: ClassSymbol): Scope {
    const scope = this.draft();
    scope.classes = [symbol, ...this.classes];
    return scope;
  }

  withReturnTarget(entry: ReturnTarget): Scope {
    const scope = this.draft();
    scope.returnTargets = { entry, outer: this.returnTargets };
    return scope;
  }

  inLoop(entry: LoopTarget): Scope {
    const scope = this.draft();
    scope.loops = { entry, outer: this.loops };
    return scope;
  }

  inClosure(closure: Span): Scope {
    const scope = this.draft();
    scope.closure = closure;
    return scope;
  }

  /** A copy, to be changed before anyone else sees it. */
  private draft(): Scope & { -readonly [Part in keyof Parts]: Parts[Part] } {
    return new Scope(this);
  }

  /** The receiver as a value at `span`, with what is known of it there. */
  readReceiver(receiver: ImplicitReceiver, span: Span, isImplicit: boolean): Value {
    const { type, written, lambda } = receiver;
    const value = valueAt(span, this.body.current(type), { kind: "receiver", isImplicit, written, lambda });
    return withSmartCasts(value, receiver.place.initial, this.body.flow);
  }
}
