/** Code that was not checked: which name was unknown, how it got here, and how to supply it. */
import { LocalVariable } from "../../infer/local-variable.ts";
import type { Value } from "../../infer/operands.ts";
import type { CallRecord } from "../../infer/record.ts";
import { classOf, isCallable } from "../../symbols/model.ts";
import { encloses, lineOf, type Span } from "../../syntax/source.ts";
import { lowerBound, unknownPartOf } from "../../types/construct.ts";
import type { Type, UnknownCause, UnknownType } from "../../types/model.ts";
import { quote, subjectOf } from "../calls/phrases.ts";
import { valueOfOperand } from "../calls/trail.ts";
import type { Step } from "../explanation.ts";
import { code, listed } from "../words.ts";
import { aboutCall, type Line, type Observation, type Telling } from "./observation.ts";

const MAX_STAR_IMPORTS = 3;

/** One note for each cause, at the first call that it stops. */
export function observeUnchecked(line: Line): Observation[] {
  const seen = new Set<string>();
  const isNew = ({ cause }: UnknownType): boolean => seen.size < seen.add(reasonOf(cause)).size;
  const calls = line.calls.flatMap((call) => {
    const { unknown, site } = call;
    const isOwnError =
      unknown?.cause.kind === "error" && unknown.cause.at && line.has(unknown.cause.at) && unknown.cause.at !== site.nameSpan;
    if (!unknown || isOwnError || !isNew(unknown)) return [];
    return [
      aboutCall(call, "unchecked", () =>
        tellUnchecked(site.form === "operator" ? quote(site.span) : quote(site.nameSpan), unknown, linkOf(call, unknown), line),
      ),
    ];
  });
  const declared = [...line.record.variables, ...line.declarations.filter(isCallable)].flatMap((symbol): Observation[] => {
    const { written } = symbol;
    if (!written || !line.has(written)) return [];
    const types = [
      symbol.returnType,
      symbol.receiverType,
      ...(symbol.kind === "function" ? symbol.parameters.map(({ type }) => type) : []),
    ];
    const unknown = types.map((type) => type && unknownPartOf(type)).find(Boolean);
    if (!unknown || unknown.cause.kind === "error" || !isNew(unknown)) return [];
    const link = {
      text: `So the ${symbol.kind === "function" ? "signature" : "type"} of ${code(symbol.name)} is not fully known.`,
    };
    const subject = symbol instanceof LocalVariable ? written : (symbol.source?.node ?? written);
    return [{ surprise: "unchecked", span: written, subject, tell: () => tellUnchecked(code(symbol.name), unknown, link, line) }];
  });
  return [...calls, ...declared];
}

export function tellUnchecked(subject: string, { cause }: UnknownType, link: Step | undefined, line: Line): Telling {
  const isItself = cause.kind === "unresolved" && subject === code(cause.name);
  return {
    message: isItself
      ? `${subject} is not declared anywhere that kt-explain can see`
      : `${subject} was not checked, because ${reasonOf(cause)}`,
    label: "not checked",
    steps: [
      causeStep(cause, line),
      link,
      { text: "What rests on something unknown is taken to be right, so nothing is reported on it." },
    ],
    help: helpFor(cause, line),
  };
}

function reasonOf(cause: UnknownCause): string {
  switch (cause.kind) {
    case "unresolved":
      return `${code(cause.name)} is unknown`;
    case "unparsed":
      return `${placeOf(cause.at)} could not be parsed`;
    case "error":
      return cause.at ? `of a fault on ${placeOf(cause.at)}` : "of a fault elsewhere";
    case "unmodelled":
      return `kt-explain does not model ${cause.what}`;
    case "limit":
      return `a limit was reached: ${cause.what}`;
  }
}

function placeOf(span: Span): string {
  return `line ${lineOf(span)}`;
}

function causeStep(cause: UnknownCause, { file }: Line): Step | undefined {
  if (cause.kind === "unparsed")
    return { text: `${quote(cause.at)} did not parse, so what it declares is unknown.`, span: cause.at };
  if (cause.kind === "error")
    return { text: `${cause.at ? quote(cause.at) : "Some code that it uses"} could not be given a type.`, span: cause.at };
  if (cause.kind !== "unresolved") return undefined;
  const imported = file.syntax.imports.find(({ path, isStar }) => !isStar && path.join(".") === cause.qualifiedName);
  const places = "the project's sources, the standard library, the JDK or the class path";
  if (cause.qualifiedName) return { text: `${code(cause.qualifiedName)} is not in ${places}.`, span: imported ?? cause.at };
  const stars = file.unresolvedStarImports.slice(0, MAX_STAR_IMPORTS).map((name) => code(`${name}.*`));
  const guess = stars.length > 0 ? ` It may come from ${listed(stars, "or")}, which cannot be seen.` : "";
  return { text: `No ${code(cause.name)} that applies is in scope from ${places}.${guess}`, span: cause.at };
}

/** How the unknown reaches this call. */
function linkOf({ site, resolution, candidate }: CallRecord, unknown: UnknownType): Step | undefined {
  const { cause } = unknown;
  const name = site.name ? code(site.name) : quote(site.nameSpan);
  if (cause.kind === "unresolved" && cause.name === site.name) return undefined;
  const carries = (type: Type): boolean => unknownPartOf(type)?.cause === cause;
  const receiver = site.receiver?.kind === "value" ? site.receiver : undefined;
  if (receiver && carries(receiver.type)) {
    return {
      text: `The type of ${subjectOf(receiver)} rests on that, so what ${name} means on it cannot be told.`,
      span: declarationOf(receiver),
    };
  }
  if (resolution.unseenMembers?.cause === cause) {
    const rigid = receiver && lowerBound(receiver.type);
    const heir = rigid?.kind === "class" ? classOf(rigid) : site.scope.classes[0];
    return {
      text: `${heir && !heir.isAnonymous ? code(heir.name) : "A class here"} inherits from it, so it may have any member, ${name} included.`,
      span: heir?.written,
    };
  }
  if (resolution.unknownReceiver?.cause === cause) {
    return { text: `This code is in a lambda or an extension whose \`this\` rests on that, and ${name} may be a member of it.` };
  }
  const argument = site.arguments.map(({ operand }) => valueOfOperand(operand)).find((value) => value && carries(value.type));
  if (argument) {
    const effect = candidate ? "the type arguments" : "the choice among the overloads";
    return {
      text: `The type of ${subjectOf(argument)} rests on that, and so ${candidate ? "do" : "does"} ${effect} of ${name}.`,
      span: declarationOf(argument),
    };
  }
  return { text: `The type of ${name} here rests on that.`, span: candidate?.symbol.written };
}

function declarationOf({ origin, span }: Value): Span {
  const written =
    origin?.kind === "variable"
      ? origin.symbol.written
      : origin?.kind === "call"
        ? origin.call.candidate?.symbol.written
        : undefined;
  return written ?? span;
}

function helpFor(cause: UnknownCause, { file, span }: Line): string[] {
  if (cause.kind === "error") {
    return cause.at && !encloses(span, cause.at)
      ? [`Ask about that place: ${code(`kt-explain ${cause.at.file.path}:${lineOf(cause.at)}`)}.`]
      : [];
  }
  if (cause.kind !== "unresolved") return [];
  const supply = `pass the jar that has ${code(cause.qualifiedName ?? cause.name)} with \`--classpath\`. If it is generated, build once, so that its source exists.`;
  const mayBeMistake = !cause.qualifiedName && file.unresolvedStarImports.length === 0;
  return [mayBeMistake ? `Check the spelling and the imports. If they are right, ${supply}` : `To have it checked, ${supply}`];
}
