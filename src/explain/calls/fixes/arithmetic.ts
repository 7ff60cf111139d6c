/** `Number` has no arithmetic, since each of its subclasses has its own. */
import { type CallSite, receiverValueOf } from "../../../infer/calls/call-site.ts";
import type { Value } from "../../../infer/operands.ts";
import { isClass } from "../../../types/construct.ts";
import { classBoundsOf } from "../../../types/supertypes.ts";
import { fixOf } from "../../account.ts";
import type { Fix } from "../../explanation.ts";
import type { Context } from "../context.ts";
import { valueOfOperand } from "../trail.ts";
import { suffixed } from "./places.ts";

export function computeInDouble(site: CallSite, context: Context): Fix | undefined {
  if (site.form !== "operator") return undefined;
  const operands = [receiverValueOf(site), ...site.arguments.map(({ operand }) => valueOfOperand(operand))];
  const edits = operands.filter(isSomeNumber).flatMap(({ span }) => suffixed(span, ".toDouble()", context));
  return edits.length > 0 ? fixOf("compute in `Double`, which may round a large `Long` or a `BigDecimal`", ...edits) : undefined;
}

function isSomeNumber(value: Value | undefined): value is Value {
  return value !== undefined && classBoundsOf(value.type).some((bound) => isClass(bound, "kotlin/Number"));
}
