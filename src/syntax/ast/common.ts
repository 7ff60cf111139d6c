/** What every part of the tree is made of. */
import type { Span } from "../source.ts";

/** An identifier; `text` has no backticks. */
export interface Name extends Span {
  readonly text: string;
}

/** A declaration, statement or type that did not parse. */
export interface Unparsed extends Span {
  readonly kind: "unparsed";
  readonly reason: string;
  /** Bad syntax, a limit of the parser, or a defect in it. */
  readonly cause: "unparsed" | "limit" | "fault";
  /** The names that it may declare, which therefore resolve to something unknown. */
  readonly declaredNames: readonly string[];
}
