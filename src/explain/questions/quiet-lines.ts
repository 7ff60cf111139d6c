/** A line with no call, value or declaration of its own still gets an answer. */
import { encloses, lineOf, textOf } from "../../syntax/source.ts";
import { pathTo } from "../../syntax/walk.ts";
import { unknownPartOf } from "../../types/construct.ts";
import { aType, calleeOf, parameterText, subjectOf } from "../calls/phrases.ts";
import { valueOfOperand } from "../calls/trail.ts";
import { capitalized, code } from "../words.ts";
import type { Line, Observation, Surprise, Telling } from "./observation.ts";
import { tellUnchecked } from "./unchecked.ts";

export function observeQuietLine(line: Line): Observation[] {
  const { span, file } = line;
  const about = (surprise: Surprise, telling: Telling): Observation[] => [{ surprise, span, subject: span, tell: () => telling }];
  const directive = file.syntax.imports.find(line.has);
  const name = directive && (directive.alias ?? directive.path.at(-1));
  const unknown =
    name &&
    file
      .importLevelsWith(name)
      .map((level) => level.kind === "explicit" && level.unknown(name, true))
      .find(Boolean);
  if (unknown) return about("unchecked", tellUnchecked(code(name), unknown, undefined, line));
  return about("plainValue", tellArgument(line) ?? tellNothing(line));
}

/** One line of a call that is spread over several. */
function tellArgument({ record, has }: Line): Telling | undefined {
  for (const { candidate, site } of record.calls) {
    const index = site.arguments.findIndex(({ operand }) => has(operand.span));
    const [value, parameter] = [valueOfOperand(site.arguments[index]?.operand), candidate?.mapping[index]];
    if (!candidate || !value || !parameter || unknownPartOf(value.type)) continue;
    const [subject, callee] = [subjectOf(value), calleeOf(candidate)];
    return {
      message: `${subject} is ${aType(value.type)}, passed to ${callee}`,
      steps: [{ text: `${capitalized(subject)} goes to ${parameterText(parameter)} of ${callee}.`, span: parameter.typeWritten }],
      help: [`For the call as a whole, ask about line ${lineOf(site.nameSpan)}.`],
    };
  }
  return undefined;
}

function tellNothing({ span, file, record }: Line): Telling {
  const text = textOf(span);
  const around = pathTo(span, file.syntax.statements);
  const call = record.calls.find(({ site }) => around.some((node) => node === site.node) && encloses(site.span, span));
  const declaration = around.find((node) => node.kind === "function" || node.kind === "property" || node.kind === "class");
  const [anchor, what] = call
    ? [call.site.nameSpan, `the call to ${code(call.site.name)}`]
    : declaration
      ? [declaration.name, code(declaration.name.text)]
      : [];
  const content =
    text === ""
      ? "It is blank"
      : /^(\/\/|\/?\*)/.test(text)
        ? "It is a comment"
        : "It has no call, no variable and no declaration";
  return {
    message: `nothing is inferred on line ${lineOf(span)}`,
    steps: [{ text: `${content}.` }],
    help: anchor && lineOf(anchor) !== lineOf(span) ? [`It is part of ${what}: ask about line ${lineOf(anchor)} for that.`] : [],
  };
}
