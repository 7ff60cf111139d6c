/** Why a requirement was made. */
import type { ValueParameter } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Candidate } from "../calls/candidate.ts";
import type { PostponedLambda } from "../calls/postponed.ts";
import type { Expectation, Operand, Value } from "../operands.ts";
import type { Fixation, Variable } from "./model.ts";

export type Reason =
  /** A lambda or a reference is an argument too: its requirement is on its function type. */
  | { readonly kind: "argument"; readonly operand: Operand; readonly parameter: ValueParameter; readonly call: Candidate }
  | { readonly kind: "receiver"; readonly operand: Value; readonly call: Candidate }
  | { readonly kind: "contextArgument"; readonly operand: Value; readonly parameter: ValueParameter; readonly call: Candidate }
  /** One of the results of an `if`, `when` or `try`, or an operand of `?:` or `!!`. */
  | { readonly kind: "branch"; readonly operand: Operand }
  /** No operand: the lambda ends without a value, and so returns `Unit`. */
  | { readonly kind: "lambdaResult"; readonly operand: Operand | undefined; readonly lambda: PostponedLambda }
  | { readonly kind: "declaredBound"; readonly variable: Variable; readonly call: Candidate }
  | { readonly kind: "typeArgument"; readonly variable: Variable; readonly node: ast.TypeArgumentNode | undefined }
  | { readonly kind: "expectedType"; readonly operand: Operand; readonly expectation: Expectation }
  | { readonly kind: "fixation"; readonly fixation: Fixation }
  /** A question that the engine asks itself, as when it compares two overloads. It is never shown. */
  | { readonly kind: "probe" };

export const PROBE: Reason = { kind: "probe" };
