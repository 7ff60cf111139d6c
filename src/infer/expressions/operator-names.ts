/** The names of the functions that the language calls by convention. */
import type * as ast from "../../syntax/ast.ts";

export const BINARY_OPERATORS: Readonly<Partial<Record<ast.BinaryOperator, string>>> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "div",
  "%": "rem",
  "..": "rangeTo",
  "..<": "rangeUntil",
};

export const UNARY_OPERATORS = { "+": "unaryPlus", "-": "unaryMinus", "!": "not", "++": "inc", "--": "dec" } as const;

/** Each has a twin that ends in `Assign`. */
export const COMPOUND_OPERATORS = { "+=": "plus", "-=": "minus", "*=": "times", "/=": "div", "%=": "rem" } as const;

export const CONVENTIONS = {
  compare: "compareTo",
  contains: "contains",
  get: "get",
  set: "set",
  iterator: "iterator",
  next: "next",
  component: "component",
  provideDelegate: "provideDelegate",
  getValue: "getValue",
  setValue: "setValue",
  equals: "equals",
} as const;

/** The members of `Int` that keep a constant a constant. */
export const INTEGER_OPERATIONS: ReadonlySet<string> = new Set([
  ...Object.values(COMPOUND_OPERATORS),
  ...["unaryPlus", "unaryMinus", "shl", "shr", "ushr", "and", "or", "xor", "inv"],
]);

/** The only names for which the compiler looks for an extension marked `@HidesMembers`. */
export const HIDING_NAMES: ReadonlySet<string> = new Set(["forEach", "addSuppressed"]);
