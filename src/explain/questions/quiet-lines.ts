/** A line with no call, value or declaration of its own still gets an answer. */
import type { FunctionSymbol } from "../../symbols/model.ts";
import { encloses, lineOf, textOf } from "../../syntax/source.ts";
import { pathTo } from "../../syntax/walk.ts";
import { unknownPartOf } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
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
      .map((level) => level.kind === "explicit" && level.unknown(true))
      .find(Boolean);
  if (unknown) return about("unchecked", tellUnchecked(code(name), unknown, undefined, line));
  const declared = declaredOn(line);
  const unseen = declared && unknownPartOf(declared.type);
  if (unseen) return about("unchecked", tellUnchecked(code(declared.name), unseen, undefined, line));
  return about("plainValue", declared ? tellDeclared(declared) : (tellArgument(line) ?? tellNothing(line)));
}

interface Declared {
  readonly name: string;
  readonly type: Type;
  /** The function or constructor whose parameter it is. */
  readonly owner?: FunctionSymbol;
}

/** A parameter on a line of its own, or a variable with a written type. */
function declaredOn({ declarations, record, has }: Line): Declared | undefined {
  for (const owner of declarations.filter((symbol) => symbol.kind === "function")) {
    const parameter = owner.parameters.find(({ node }) => node && has(node.name));
    if (parameter) return { name: parameter.name, type: parameter.varargArrayType ?? parameter.type, owner };
  }
  const variable = record.variables.find(({ written }) => has(written));
  return variable && { name: variable.name, type: variable.returnType };
}

function tellDeclared({ name, type, owner }: Declared): Telling {
  return {
    message: `${code(name)} is ${aType(type)}, as declared`,
    steps: [
      { text: `${owner ? `It is a parameter of ${code(owner.name)}, and its` : "Its"} type is written, so nothing is inferred.` },
    ],
    help: owner?.written ? [`For the whole declaration, ask about line ${lineOf(owner.written)}.`] : [],
  };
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
        : "No call starts on it, and no type on it is left to inference";
  return {
    message: `nothing is inferred on line ${lineOf(span)}`,
    steps: [{ text: `${content}.` }],
    help: anchor && lineOf(anchor) !== lineOf(span) ? [`It is part of ${what}: ask about line ${lineOf(anchor)} for that.`] : [],
  };
}
