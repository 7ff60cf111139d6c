/** A variable or a container that is there to be changed, and can hold nothing but `null`. */
import type { OnlyNull } from "../../infer/unmeant-nothing.ts";
import type { Account } from "../account.ts";
import { aCode, code } from "../words.ts";

const TYPE_OF_NULL = "The type of `null` by itself is `Nothing?`, which has no other value.";

export function explainOnlyNull(finding: OnlyNull): Account {
  const { symbol, value } = finding.holder;
  const name = code(symbol.name);
  if (finding.kind === "nullVariable") {
    return {
      message: `${name} is inferred as \`Nothing?\`, so it can only ever be \`null\``,
      label: "has no written type",
      otherLabels: [{ span: value.span, text: "has type `Nothing?`" }],
      steps: [
        { text: `${name} has no written type, so it takes that of its initializer. Later assignments have no say.` },
        { text: TYPE_OF_NULL, span: value.span },
        { text: `So ${name} is a \`var\` that nothing but \`null\` can be assigned to.` },
      ],
      help: [`Write the type that it is meant to hold, as in ${code(`var ${symbol.name}: String? = null`)}.`],
      fixes: [],
    };
  }
  const { fixation, source, writer, call, candidate } = finding;
  const parameter = code(fixation.variable.name);
  const given = "operand" in source.reason ? source.reason.operand?.span : undefined;
  const example = candidate.variables.map((each) => (each === fixation.variable ? "String?" : "_")).join(", ");
  return {
    message: `${parameter} is inferred as \`Nothing?\`, so ${name} can only ever hold \`null\``,
    label: `makes ${aCode(call.type ?? value.type)}`,
    otherLabels: [{ span: given, text: "has type `Nothing?`" }],
    steps: [
      {
        text: `No type is written for ${name} or for ${parameter} of ${code(call.site.name)}, so the \`null\` alone decides.`,
        span: fixation.variable.parameter?.written,
      },
      { text: TYPE_OF_NULL, span: given },
      { text: `Later uses do not widen a type, so ${code(writer.name)} takes nothing but \`null\`.`, span: writer.written },
    ],
    help: [`Write the type that it is meant to hold, as in ${code(`${call.site.name}<${example}>`)}.`],
    fixes: [],
  };
}
