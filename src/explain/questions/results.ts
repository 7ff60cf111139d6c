/** What a member is on this receiver: its type through a projection, a platform type, or simply its signature. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import type { Value } from "../../infer/operands.ts";
import { isRawType } from "../../symbols/java/raw-types.ts";
import type { ValueParameter } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import { NOTHING } from "../../types/builtins.ts";
import { contains, findPart, isClass, isNullableAny, lowerBound, parameterType, unknownPartOf } from "../../types/construct.ts";
import { functionShapeOf } from "../../types/functions.ts";
import type { Capture, Type } from "../../types/model.ts";
import { canBeNull, hasFlexibleNullability, makeNotNull, makeNullable } from "../../types/nullability.ts";
import { printType, printTypeArgument } from "../../types/print.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { captureOf, onProjection, rootOf } from "../calls/focus.ts";
import { aType, calleeOf, parameterText, quote, signatureOf, signatureStep, subjectOf } from "../calls/phrases.ts";
import { stepsOf, trailOf, valueOfOperand } from "../calls/trail.ts";
import type { Step } from "../explanation.ts";
import { printSignature } from "../signature.ts";
import { withoutPlatformTypes } from "../spelling.ts";
import { aCode, capitalized, code, listed } from "../words.ts";
import { aboutCall, type CheckedCall, isChecked, type Line, type Observation, type Telling } from "./observation.ts";
import { inferredOn } from "./values.ts";

export function observeResults(line: Line): Observation[] {
  return line.calls.filter(isChecked).flatMap((call) => {
    const { candidate, site, type } = call;
    if (site.form === "reference" || (candidate.symbol.visibility === "local" && site.form === "variable")) return [];
    const observations: Observation[] = [];
    const read = captureIn(candidate.returnType);
    const written = candidate.mapping
      .map((parameter) => parameter && captureIn(candidate.instantiate(parameter.type)))
      .find(Boolean);
    const capture = read ?? written;
    const receiver = candidate.invoked?.callee.dispatch ?? candidate.callee.dispatch;
    if (capture && receiver) {
      const isConverted = !read && candidate.samConversions !== undefined;
      const surprise = isConverted ? "plainCall" : captureOf(candidate.returnType) || written ? "projection" : "inferredType";
      observations.push(aboutCall(call, surprise, () => tellProjection(call, receiver, capture, line), type));
    }
    if (hasFlexibleNullability(type) && site.form !== "operator") {
      const use = riskyUseOf(call, line);
      const isKept = candidate.symbol.written || inferredOn(line).some(({ value }) => value?.span === site.span);
      const isJava = candidate.symbol.language === "java";
      if (isJava)
        observations.push(
          aboutCall(
            call,
            use ? "platformRisk" : isKept ? "platformType" : "libraryOverload",
            () => tellPlatformType(call, use),
            type,
          ),
        );
    }
    if (site.form !== "operator" && candidate.site.form !== "invoke" && candidate.variables.length === 0) {
      const hasNothing = [...candidate.callee.member.substitution.values()].some((each) => isClass(each, NOTHING));
      const isOwn = candidate.symbol.written !== undefined;
      const surprise = site.form === "variable" || site.form === "delegation" ? "plainOperator" : isOwn ? "ownCall" : "plainCall";
      if (receiver && isRawType(receiver.type))
        observations.push(aboutCall(call, "projection", () => tellRawMember(call, receiver, line), type));
      observations.push(
        aboutCall(
          call,
          hasNothing && site.form !== "delegation" ? "typeArguments" : surprise,
          () => tellPlainCall(call, line),
          type,
        ),
      );
    }
    return observations;
  });
}

function captureIn(type: Type): Capture | undefined {
  const part = findPart(type, (each) => each.kind === "captured");
  return part && captureOf(part);
}

function tellProjection(call: CheckedCall, receiver: Value, capture: Capture, line: Line): Telling {
  const { candidate, site, type } = call;
  const { projection, parameter, container } = rootOf(capture);
  const [name, callee] = [code(parameter.name), calleeOf(candidate)];
  const limit = capture.upperBounds.find((bound) => !isNullableAny(bound));
  const range = {
    in: `${projection.type && code(projection.type)} or any supertype of it, up to ${limit ? code(limit) : "`Any?`"}`,
    out: `${projection.type && code(projection.type)} or any subtype of it`,
    star: limit ? `any subtype of its bound, ${code(limit)}` : "any type at all",
    invariant: "",
  }[projection.variance];
  const index = candidate.mapping.findIndex((each) => each && captureIn(candidate.instantiate(each.type)));
  const [argument, taken] = [site.arguments[index]?.operand, candidate.mapping[index]];
  const isRead = captureIn(candidate.returnType) !== undefined;
  const through = `through ${aCode(container)}`;
  const result = `${callee} ${candidate.symbol.kind === "property" ? "is declared as" : "returns"} ${code(candidate.signature.returnType)}`;
  return {
    message:
      isRead || !argument ? `${callee} gives ${aType(type)} ${through}` : `${callee} accepts ${subjectOf(argument)} ${through}`,
    label: isRead ? `gives ${aType(type)}` : undefined,
    otherLabels: [{ span: projection.written, text: `${name} is unknown` }],
    steps: [
      ...stepsOf(trailOf(receiver, line, onProjection(projection)), 2),
      {
        text: `Behind ${code(printTypeArgument(projection))}, ${name} is one particular type, but which is unknown: ${range}.`,
        span: projection.written,
      },
      argument && taken
        ? {
            text: `${callee} takes ${aType(takenTypeOf(candidate, taken, capture))}. ${acceptanceOf(valueOfOperand(argument), capture, subjectOf(argument))}`,
            span: taken.typeWritten ?? candidate.invoked?.symbol.written,
          }
        : undefined,
      isRead
        ? {
            text: `${result}. All that is certain of that, whichever type ${name} is, is ${code(type)}.`,
            span: candidate.symbol.written,
          }
        : undefined,
    ],
  };
}

/** For a function held in a property, the parameter as that property declares it. */
function takenTypeOf({ invoked, parameters }: Candidate, taken: ValueParameter, { parameter }: Capture): Type {
  if (!invoked) return taken.type;
  return functionShapeOf(invoked.symbol.returnType)?.parameters[parameters.indexOf(taken)] ?? parameterType(parameter);
}

function acceptanceOf(value: Value | undefined, capture: Capture, subject: string): string {
  const name = code(rootOf(capture).parameter.name);
  if (!value) return `${capitalized(subject)} has to suit whichever type ${name} is, and does.`;
  if (captureIn(value.type)?.projection === capture.projection) {
    return `${capitalized(subject)} is read from the same value, so it has the same unknown ${name}. One from another value would be refused.`;
  }
  return `${capitalized(subject)} is ${aType(value.type)}, which suits whichever type ${name} is.`;
}

function tellRawMember({ candidate, type }: CheckedCall, receiver: Value, line: Line): Telling {
  return {
    message: `${calleeOf(candidate)} gives ${aCode(type)}, because ${subjectOf(receiver)} has a raw type`,
    steps: [
      ...stepsOf(trailOf(receiver, line), 2),
      { text: "The Java source writes that class with no type arguments, which makes it a raw type." },
      {
        text: `Through a raw type, the generic types in a member's signature are erased: it is ${signatureOf(candidate.symbol)}.`,
      },
    ],
  };
}

interface Use {
  readonly span: Span | undefined;
  readonly text: string;
  readonly effect: string;
}

/** A place that takes the result to be not null. */
function riskyUseOf({ site: { span }, candidate: { symbol } }: CheckedCall, { record }: Line): Use | undefined {
  const checked = "A check is compiled in there: if Java returns `null`, `NullPointerException` is thrown.";
  const isStrict = (type: Type): boolean =>
    !canBeNull(type) && !hasFlexibleNullability(type) && lowerBound(type).kind === "class";
  for (const { site, candidate } of record.calls) {
    const parameter = candidate?.mapping[site.arguments.findIndex(({ operand }) => operand.span === span)];
    if (candidate && parameter && isStrict(parameter.type)) {
      return {
        span: parameter.typeWritten,
        text: `it is accepted for ${parameterText(parameter)} of ${calleeOf(candidate)}, which takes no \`null\``,
        effect: checked,
      };
    }
    const access = site.node?.kind === "call" ? site.node.callee : site.node;
    if (symbol.written && candidate?.callee.dispatch?.span === span && access?.kind === "access" && !access.isSafe) {
      return {
        span: site.nameSpan,
        text: `${code(site.name)} is used on it with a plain dot`,
        effect: "If Java returns `null`, `NullPointerException` is thrown there.",
      };
    }
  }
  const accepted = record.acceptances.find(({ value, expectation }) => value.span === span && isStrict(expectation.type));
  return (
    accepted && {
      span: accepted.expectation.written,
      text: `it is accepted as ${aType(accepted.expectation.type)}, which is never \`null\``,
      effect: checked,
    }
  );
}

function tellPlatformType({ candidate, type }: CheckedCall, use: Use | undefined): Telling {
  const { symbol } = candidate;
  const callee = code(symbol.kind === "property" ? (symbol.javaAccessors?.getter.name ?? symbol.name) : symbol.name);
  const plain = withoutPlatformTypes(type);
  const mutability = printType(type).includes("(Mutable)") ? " `(Mutable)` says the same of whether it can be changed." : "";
  const generic = contains(symbol.returnType, (part) => part.kind === "parameter")
    ? `, a ${code(withoutPlatformTypes(symbol.returnType))},`
    : "";
  return {
    message: `${calleeOf(candidate)} gives the platform type ${code(type)}, which may or may not be \`null\``,
    label: `gives ${aCode(type)}`,
    steps: [
      {
        text: `${callee} is declared in Java, and no annotation says whether its ${symbol.kind === "function" ? "result" : "value"}${generic} can be \`null\`.`,
        span: symbol.written,
      },
      {
        text: `Kotlin marks that with \`!\`: it can be used as ${aCode(makeNotNull(plain))} or as ${aCode(makeNullable(plain))}, and the compiler objects to neither.${mutability}`,
      },
      ...(use ? [{ text: `Here ${use.text}.`, span: use.span }, { text: use.effect }] : []),
    ],
    help: [
      `If it can be \`null\`, hold it in a variable declared as ${code(makeNullable(plain))}${symbol.written ? ", or annotate the Java with `@Nullable`" : ""}.`,
    ],
  };
}

function tellPlainCall(call: CheckedCall, line: Line): Telling {
  const { candidate, site, type } = call;
  const { symbol, callee, mapping, parameters } = candidate;
  const receiver = callee.dispatch ?? callee.extension;
  const { substitution } = callee.member;
  const [declared, here] = [printSignature(symbol), printSignature(symbol, substitution)];
  const used = [...substitution].filter(([{ name }]) => new RegExp(`\\b${name.replace(/\W/g, ".")}\\b`).test(declared));
  const choices = listed(used.map(([{ name }, argument]) => `${code(name)} is ${code(argument)}`));
  const defaulted = parameters
    .filter((parameter) => !mapping.includes(parameter) && !parameter.isVararg)
    .map(({ name }) => code(name));
  const implicit = line.inference.implicitValueOf(symbol);
  const takesOnlyNull = parameters.find(
    (parameter) => isClass(candidate.instantiate(parameter.type), NOTHING) && canBeNull(candidate.instantiate(parameter.type)),
  );
  const isImplicit = receiver?.origin?.kind === "receiver" && receiver.origin.isImplicit;
  const access = site.node?.kind === "call" ? site.node.callee : site.node;
  const steps: (Step | undefined)[] = [
    receiver && isImplicit
      ? {
          text: site.receiver
            ? `It is an extension that a class declares, so it also needs the \`this\` that is ${aType(receiver.type)}.`
            : `No receiver is written, so it is used on the \`this\` that is ${aType(receiver.type)}.`,
          span: receiver.origin.written,
        }
      : undefined,
    signatureStep(symbol),
    ...(receiver && !isImplicit && declared !== here ? stepsOf(trailOf(receiver, line), 2) : []),
    receiver && declared !== here
      ? { text: `For ${aCode(receiver.type)}, ${choices}, which makes it ${code(here)}.` }
      : undefined,
    ...site.arguments.flatMap(({ operand }, i) => widenedStep(valueOfOperand(operand), mapping[i], call) ?? []).slice(0, 2),
    takesOnlyNull && {
      text: `\`Nothing\` has no values, so \`Nothing?\` leaves just one for ${code(takesOnlyNull.name)}: \`null\`.`,
    },
    access?.kind === "access" && access.isSafe && site.receiver
      ? { text: `With \`?.\`, the whole is \`null\` where ${quote(site.receiver.span)} is, and so ${aCode(makeNullable(type))}.` }
      : undefined,
    implicit && { text: `Its type is not written: it comes from ${quote(implicit.span)}.`, span: implicit.span },
    defaulted.length > 0
      ? {
          text: `Nothing is given for ${listed(defaulted)}, so the default ${defaulted.length === 1 ? "value is" : "values are"} used.`,
        }
      : undefined,
  ];
  if (symbol.kind === "function" && symbol.isConstructor) return { message: `this calls a constructor of ${code(type)}`, steps };
  const source = declared !== here ? " here" : implicit ? ", by inference" : ", as declared";
  return { message: `${calleeOf(candidate)} ${site.form === "variable" ? "is" : "returns"} ${aType(type)}${source}`, steps };
}

/** An argument that is of a narrower type than its parameter. */
function widenedStep(
  value: Value | undefined,
  parameter: ValueParameter | undefined,
  { candidate }: CheckedCall,
): Step | undefined {
  const wanted = parameter && candidate.instantiate(parameter.type);
  if (!value || !wanted || unknownPartOf(value.type) || isNullableAny(wanted) || aType(value.type) === aType(wanted))
    return undefined;
  const subject = capitalized(subjectOf(value));
  if (value.type.kind === "integerLiteral")
    return { text: `${subject} is a whole number that fits ${aType(wanted)}, and is taken as one.` };
  return isSubtype(value.type, wanted)
    ? { text: `${subject} is ${aType(value.type)}, and so also ${aType(wanted)}.` }
    : undefined;
}
