/** Fixes that make another overload win, whose result is of the wanted type. */
import { lowerBound, starProjected } from "../../../types/construct.ts";
import { fixOf } from "../../account.ts";
import { insertAfter, insertBefore, replace } from "../../edits.ts";
import type { Fix } from "../../explanation.ts";
import { aCode, counted } from "../../words.ts";
import type { Diagnosis } from "../diagnosis.ts";
import { rivalOf } from "../mismatch.ts";
import { spellAt } from "./places.ts";

/** `submit { … }` may be a `Runnable` or a `Callable`, and the interface's constructor says which. */
export function nameInterface({ trail, mismatch, context }: Diagnosis): Fix | undefined {
  const [call] = trail?.calls ?? [];
  const rival = call && rivalOf(call, mismatch.wanted);
  const [argument, ...others] = call?.site.arguments ?? [];
  const type = rival?.samConversions && rival.mapping[0] && lowerBound(rival.mapping[0].type);
  if (!call || type?.kind !== "class" || argument?.operand.kind !== "lambda" || others.length > 0) return undefined;
  const name = spellAt(starProjected(type.classifier), call.site.span, context)?.replace(/<.*/, "");
  const { span } = argument.operand;
  const edits = argument.node?.isTrailing
    ? [replace({ ...span, start: call.site.nameSpan.end, end: span.start }, `(${name} `), insertAfter(span, ")")]
    : [insertBefore(span, `${name} `)];
  return name ? fixOf(`choose the overload that takes ${aCode(name)}`, ...edits) : undefined;
}

/** Overloads that differ in their number of type parameters are told apart by a list of underscores. */
export function chooseRival({ trail, mismatch }: Diagnosis): Fix | undefined {
  const [call] = trail?.calls ?? [];
  const rival = call && rivalOf(call, mismatch.wanted);
  const count = rival?.variables.length;
  if (!rival || !count || count === call.candidate?.variables.length || call.site.typeArguments) return undefined;
  const title = `choose the overload with ${counted(count, "type parameter")}`;
  return fixOf(title, insertAfter(call.site.nameSpan, `<${rival.variables.map(() => "_").join(", ")}>`));
}
