/** The statements that are neither declarations nor expressions. */
import type { Span } from "../source.ts";
import type { Declaration, Destructuring, Parameter } from "./declarations.ts";
import type { Expression } from "./expressions.ts";

export type Statement = Declaration | Expression | Assignment | ForLoop | WhileLoop;

/** The body of a branch or loop that has no braces is a block too, of one statement or none. */
export interface Block extends Span {
  readonly kind: "block";
  readonly statements: readonly Statement[];
}

export interface Assignment extends Span {
  readonly kind: "assignment";
  readonly operator: "=" | "+=" | "-=" | "*=" | "/=" | "%=";
  readonly operatorSpan: Span;
  readonly target: Expression;
  readonly value: Expression;
}

export interface ForLoop extends Span {
  readonly kind: "for";
  readonly label: string | undefined;
  readonly variable: Parameter | Destructuring;
  readonly iterable: Expression;
  readonly body: Block;
}

export interface WhileLoop extends Span {
  readonly kind: "while";
  readonly label: string | undefined;
  readonly isDoWhile: boolean;
  readonly condition: Expression;
  readonly body: Block;
}
