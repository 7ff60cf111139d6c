/** Something on a line that is worth a note. It is put into words only if it is among the most surprising there. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import type { CallRecord } from "../../infer/record.ts";
import type { DeclarationSymbol } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import type { Type } from "../../types/model.ts";
import type { Account } from "../account.ts";
import type { Context } from "../calls/context.ts";
import type { Explanation } from "../explanation.ts";

/** What people ask about, the most surprising first. */
export const SURPRISES = [
  "failure",
  "unchecked",
  "trap",
  "widening",
  "projection",
  "compoundOperator",
  "overload",
  "conversion",
  "inferredFromAfar",
  "platformRisk",
  "smartCast",
  "variance",
  "nearClash",
  "convention",
  "classLiteral",
  "ownTypeArguments",
  "platformType",
  "typeArguments",
  "inferredType",
  // The rest are told only where there is nothing above to tell.
  "typeTest",
  "ownCall",
  "libraryOverload",
  "declaration",
  "plainCall",
  "plainOperator",
  "plainValue",
] as const;

export type Surprise = (typeof SURPRISES)[number];

export interface Observation {
  readonly surprise: Surprise;
  /** Where the note points. */
  readonly span: Span;
  /** All the code that it is about. */
  readonly subject: Span;
  /** The type of `subject`, where the note accounts for it. */
  readonly explains?: Type | undefined;
  tell(): Telling | undefined;
}

/** An account in which what does not apply can be left out, or left `undefined`. */
export interface Telling extends Partial<Omit<Account, "steps">> {
  readonly message: string;
  readonly accountsFor?: Explanation["accountsFor"];
  readonly steps: readonly (Account["steps"][number] | undefined)[];
}

/** The line that is asked about, and what was recorded on it. */
export interface Line extends Context {
  /** Without its indentation. */
  readonly span: Span;
  /** The calls whose names are on it. */
  readonly calls: readonly CallRecord[];
  /** All those of the file, with members and local ones. */
  readonly declarations: readonly DeclarationSymbol[];
  /** Whether the span starts on it. */
  has(span: Span): boolean;
}

/** A call that has a callee and a type. */
export type CheckedCall = CallRecord & { readonly candidate: Candidate; readonly type: Type };

export function isChecked(call: CallRecord): call is CheckedCall {
  return call.candidate?.fits === true && call.type !== undefined && !call.unknown;
}

export function aboutCall(call: CallRecord, surprise: Surprise, tell: Observation["tell"], explains?: Type): Observation {
  return { surprise, span: call.site.nameSpan, subject: call.site.span, explains, tell };
}
