/** The types that declarations leave to inference. Each body is typed once, when its type is first needed. */
import { type CallableSymbol, classOf, type PropertySymbol } from "../symbols/model.ts";
import { resolveType } from "../symbols/resolve-type.ts";
import { approximateUp, INTERNAL_TYPES, type Removal, UNDENOTABLE, UNDENOTABLE_BUT_ANONYMOUS } from "../types/approximation.ts";
import { contains, unknownType } from "../types/construct.ts";
import type { Type } from "../types/model.ts";
import { inferFunctionResult } from "./bodies/functions.ts";
import { inferPropertyValue } from "./bodies/properties.ts";
import { scopeOfFile, scopesOfClass } from "./bodies/scopes.ts";
import { Body } from "./body.ts";
import { Flow } from "./flow/flow.ts";
import { LimitReached, MAX_IMPLICIT_TYPE_CHAIN } from "./limits.ts";
import type { Value } from "./operands.ts";
import type { BodyRecord } from "./record.ts";
import type { Scope } from "./scope.ts";

/** Where a declaration stands, and what is known there. */
export interface Placement {
  readonly scope: Scope;
  /** For a property of a class, the scope of its initializer. */
  readonly initializers?: Scope;
  readonly flow: Flow;
}

interface Inferred {
  readonly type: Type;
  readonly value?: Value | undefined;
  /** Absent for a local declaration, whose findings are those of the body around it. */
  readonly record?: BodyRecord | undefined;
  /** Only the type has been kept. */
  readonly isReleased?: boolean;
  /** What stopped the typing. It is thrown again when the declaration's own file is checked. */
  readonly error?: unknown;
}

export class Inference {
  private readonly inferred = new WeakMap<CallableSymbol, Inferred>();
  private readonly locals = new WeakMap<CallableSymbol, Placement>();
  /** The declarations whose bodies are being typed, each for the sake of the one before. */
  private readonly waiting: CallableSymbol[] = [];

  /** How many calls are kept, with their derivations, for the sake of the types that they gave. */
  keptCallCount = 0;

  placeLocal(symbol: CallableSymbol, placement: Placement): void {
    this.locals.set(symbol, placement);
  }

  implicitTypeOf(symbol: CallableSymbol): Type {
    return this.infer(symbol).type;
  }

  /** The expression that an implicit type comes from. */
  implicitValueOf(symbol: CallableSymbol): Value | undefined {
    return symbol.hasImplicitType ? this.derive(symbol).value : undefined;
  }

  backingFieldTypeOf(symbol: PropertySymbol): Type {
    const { source } = symbol;
    const field = source?.node.kind === "property" ? source.node.backingField : undefined;
    if (source && field?.type) return resolveType(field.type, source.scope);
    return field?.initializer ? this.implicitTypeOf(symbol) : symbol.returnType;
  }

  /** The declarations that wait on one another, if the type of this one is needed in order to find it. */
  cycleThrough(symbol: CallableSymbol): CallableSymbol[] | undefined {
    const at = symbol.hasImplicitType ? this.waiting.indexOf(symbol) : -1;
    return at < 0 ? undefined : this.waiting.slice(at);
  }

  /** Makes what was found while inferring the type a part of `body`. */
  check(symbol: CallableSymbol, body: Body): void {
    const { record, error } = this.derive(symbol);
    if (error) throw error;
    if (record) body.record.add(record);
  }

  /** Once its file is checked, a derivation is seldom wanted again. It is let go where making it anew gives the same type. */
  release(symbol: CallableSymbol): void {
    const { type, record } = this.inferred.get(symbol) ?? {};
    if (!type || !record || record.findings.length > 0 || contains(type, isLocalClass)) return;
    this.keptCallCount -= record.calls.length;
    this.inferred.set(symbol, { type, isReleased: true });
  }

  private derive(symbol: CallableSymbol): Inferred {
    if (this.inferred.get(symbol)?.isReleased) this.inferred.delete(symbol);
    return this.infer(symbol);
  }

  private infer(symbol: CallableSymbol): Inferred {
    const known = this.inferred.get(symbol);
    if (known) return known;
    if (this.waiting.includes(symbol)) return { type: unknownType({ kind: "error", at: symbol.written }) };
    if (this.waiting.length >= MAX_IMPLICIT_TYPE_CHAIN) {
      return {
        type: unknownType({ kind: "limit", what: `more than ${MAX_IMPLICIT_TYPE_CHAIN} implicit types wait on one another` }),
      };
    }
    this.waiting.push(symbol);
    try {
      const local = this.locals.get(symbol);
      const result = local ? inferAt(symbol, local) : this.inferApart(symbol);
      this.inferred.set(symbol, result);
      return result;
    } finally {
      this.waiting.pop();
    }
  }

  private inferApart(symbol: CallableSymbol): Inferred {
    const { source, owner } = symbol;
    if (!source || owner?.isLocal) return { type: unknownType({ kind: "unmodelled", what: `the type of ${symbol.name}` }) };
    const { file } = source.scope;
    const body = new Body(this, [source.node]);
    try {
      const scopes = owner && scopesOfClass(owner, file, body);
      const scope = scopes?.members ?? scopeOfFile(file, body);
      const initializers = (symbol.kind === "property" && scopes?.initializers) || scope;
      const { type, value } = inferAt(symbol, { scope, initializers, flow: Flow.START });
      this.keptCallCount += body.record.calls.length;
      return { type, value, record: body.record };
    } catch (error) {
      const what = error instanceof LimitReached ? error.message : `the type of ${symbol.name}`;
      return { type: unknownType({ kind: "limit", what }), error };
    }
  }
}

const isLocalClass = (type: Type): boolean => type.kind === "class" && classOf(type).isLocal;

function inferAt(symbol: CallableSymbol, { scope, initializers = scope, flow }: Placement): Inferred {
  const node = symbol.source?.node;
  const value = scope.body.apart(flow, () => {
    if (symbol.kind === "property" && node?.kind === "property") return inferPropertyValue(symbol, node, scope, initializers);
    const body = node?.kind === "function" ? node.body : undefined;
    return symbol.kind === "function" && body && body.kind !== "block" ? inferFunctionResult(symbol, body, scope) : undefined;
  });
  if (!value) return { type: unknownType({ kind: "error", at: symbol.written }) };
  return {
    value,
    type: approximateUp(symbol.kind === "property" ? (value.smartCast?.from ?? value.type) : value.type, removalFor(symbol)),
  };
}

/** The wider a declaration is seen, the fewer kinds of type it may have. */
function removalFor({ visibility, owner, modifiers }: CallableSymbol): Removal {
  if (visibility === "local" || owner?.isLocal) return INTERNAL_TYPES;
  return visibility === "private" && !modifiers.includes("inline") ? UNDENOTABLE_BUT_ANONYMOUS : UNDENOTABLE;
}
