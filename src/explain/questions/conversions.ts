/** Why a value is accepted where another type is wanted: by conversion to an interface, by adaptation, or by variance. */

import type { CallArgument } from "../../infer/calls/call-site.ts";
import { isProper } from "../../infer/constraints/model.ts";
import type { Value } from "../../infer/operands.ts";
import { memberNamesOf, membersOf } from "../../symbols/members.ts";
import { classOf } from "../../symbols/model.ts";
import { samConstructorOf } from "../../symbols/sam.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { ANY, ARRAY } from "../../types/builtins.ts";
import { findPart, isClass, isNothing, isUnit, lowerBound, unknownPartOf } from "../../types/construct.ts";
import { functionFamilyOfType, functionShapeOf, functionType } from "../../types/functions.ts";
import type { ClassType, Type } from "../../types/model.ts";
import { hasFlexibleNullability, isMarkedNullable } from "../../types/nullability.ts";
import { printType, printTypeArgument } from "../../types/print.ts";
import { areEquivalent, isSubtype } from "../../types/subtyping.ts";
import { supertypesOfClass } from "../../types/supertypes.ts";
import { captureOf, onProjection, rootOf } from "../calls/focus.ts";
import { aType, calleeOf, parameterText, quote, signatureOf, subjectOf } from "../calls/phrases.ts";
import { stepsOf, trailOf, valueOfOperand } from "../calls/trail.ts";
import type { Step } from "../explanation.ts";
import { withoutPlatformTypes } from "../spelling.ts";
import { aCode, capitalized, code, listed } from "../words.ts";
import { aboutCall, type CheckedCall, isChecked, type Line, type Observation, type Telling } from "./observation.ts";

/** A value in a place that wants a type. */
interface Passing {
  readonly value: Value;
  readonly wanted: Type;
  readonly place: Step;
  /** The wanted type was made to fit the value. */
  readonly isInferred: boolean;
  readonly isToJava?: boolean;
  readonly isInitializer?: boolean;
}

export function observeConversions(line: Line): Observation[] {
  const calls = line.calls.filter(isChecked);
  return [
    ...calls.flatMap((call) => {
      const made = lowerBound(call.type);
      const [first] = call.site.arguments;
      const isSamConstructor = made.kind === "class" && samConstructorOf(classOf(made)) === call.candidate.symbol;
      const converted = isSamConstructor && first ? [first] : [...(call.candidate.samConversions?.keys() ?? [])];
      return converted.map((argument) => aboutCall(call, "conversion", () => tellSam(call, argument, isSamConstructor, line)));
    }),
    ...calls
      .filter(({ site }) => site.form === "reference")
      .map((call) => aboutCall(call, isAdapted(call) ? "conversion" : "convention", () => tellReference(call), call.type)),
    ...calls.flatMap((call) => {
      const telling = tellUnspreadArray(call) ?? tellSuspendConversion(call);
      return telling ? [aboutCall(call, "conversion", () => telling)] : [];
    }),
    ...passingsOn(line).flatMap((passing): Observation[] => {
      const steps = varianceSteps(passing.value.type, passing.wanted);
      const { span } = passing.value;
      if (passing.isToJava && isMarkedNullable(passing.value.type) && hasFlexibleNullability(passing.wanted)) {
        return [{ surprise: "platformRisk", span, subject: span, tell: () => tellNullToJava(passing) }];
      }
      const wanted = lowerBound(passing.wanted);
      const isOwn = wanted.kind === "class" && (classOf(wanted).written !== undefined || passing.place.span !== undefined);
      const surprise = !isOwn || passing.isInferred ? "libraryOverload" : "variance";
      if (steps.length > 0) return [{ surprise, span, subject: span, tell: () => tellPassing(passing, steps) }];
      const isWidened = passing.isInitializer && !isSubtype(passing.wanted, approximateUp(passing.value.type, INTERNAL_TYPES));
      return isWidened
        ? [{ surprise: "typeTest", span, subject: span, tell: () => tellPassing(passing, initializerSteps(passing)) }]
        : [];
    }),
  ];
}

function tellSam(call: CheckedCall, argument: CallArgument, isConstructor: boolean, line: Line): Telling | undefined {
  const { candidate, site, system } = call;
  const { operand } = argument;
  const parameter = candidate.mapping[site.arguments.indexOf(argument)];
  if (!parameter) return undefined;
  const solved = (type: Type): Type => system?.resolve(type) ?? type;
  const target = lowerBound(isConstructor ? call.type : solved(candidate.instantiate(parameter.type)));
  const shape = solved(candidate.samConversions?.get(argument) ?? candidate.instantiate(parameter.type));
  if (target.kind !== "class") return undefined;
  const owner = classOf(target);
  const method = [...memberNamesOf(owner)]
    .flatMap((name) => membersOf(owner.defaultType, name))
    .find(
      ({ symbol, overridden }) => symbol.modality === "abstract" && !overridden.some((base) => base.owner?.id === ANY),
    )?.symbol;
  const kind = owner.language === "java" ? "a Java interface" : "a `fun interface`";
  const inputs = line.record.variables
    .filter(({ details }) => details.lambda?.operand === operand)
    .map(({ name, returnType }) => `${code(name)} is ${aCode(returnType)}`);
  const hidden = captureOf(findPart(target, (part) => part.kind === "captured") ?? target);
  const receiver = candidate.callee.dispatch;
  const projection = hidden && rootOf(hidden).projection;
  const becomes =
    operand.kind === "lambda"
      ? `The lambda becomes that method's body${inputs.length > 0 ? `, in which ${listed(inputs)}` : ""}.`
      : `${capitalized(subjectOf(operand))} is wrapped in a new object whose method calls it.`;
  return {
    message: `${subjectOf(operand)} is converted to ${isConstructor ? aCode(target) : aCode(owner.name)}`,
    otherLabels: [{ span: operand.span, text: aCode(lowerBound(shape)) }].filter(({ span }) => line.has(span)),
    steps: [
      isConstructor
        ? undefined
        : { text: `${calleeOf(candidate)} takes ${parameterText(parameter)}.`, span: parameter.typeWritten },
      {
        text: `${code(owner.name)} is ${kind} with one abstract method${method ? `, ${signatureOf(method)}` : ""}, so a function can stand for it.`,
        span: method?.written,
      },
      ...(projection && receiver ? stepsOf(trailOf(receiver, line, onProjection(projection)), 1) : []),
      projection && {
        text: `The type behind ${code(printTypeArgument(projection))} is unknown, so the function has to handle whatever it might be.`,
      },
      { text: becomes },
    ],
  };
}

function tellUnspreadArray({ candidate, site }: CheckedCall): Telling | undefined {
  const parameter = candidate.parameters.find(({ isVararg }) => isVararg);
  const [only, second] = parameter ? candidate.argumentsFor(parameter) : [];
  const value = only?.node && !second && !only.node.isSpread && !only.node.name ? valueOfOperand(only.operand) : undefined;
  if (!parameter || !value || !isClass(lowerBound(value.type), ARRAY) || site.form === "operator") return undefined;
  const subject = subjectOf(value);
  return {
    message: `${subject} is passed as one element, and is not spread`,
    otherLabels: [{ span: value.span, text: aType(value.type) }],
    steps: [
      {
        text: `${calleeOf(candidate)} takes ${parameterText(parameter)}, and a whole array fits as one of those.`,
        span: parameter.typeWritten,
      },
      { text: "Only a `*` in front of an array passes its elements one by one." },
    ],
  };
}

function tellSuspendConversion({ candidate, site }: CheckedCall): Telling | undefined {
  const index = candidate.mapping.findIndex((parameter, i) => {
    const given = valueOfOperand(site.arguments[i]?.operand);
    return parameter && given && functionShapeOf(parameter.type)?.isSuspend && functionShapeOf(given.type)?.isSuspend === false;
  });
  const [value, parameter] = [valueOfOperand(site.arguments[index]?.operand), candidate.mapping[index]];
  if (!candidate.usesSuspendConversion || !value || !parameter) return undefined;
  return {
    message: `${subjectOf(value)} is converted to a \`suspend\` function`,
    steps: [
      { text: `${calleeOf(candidate)} takes ${parameterText(parameter)}.`, span: parameter.typeWritten },
      {
        text: `${capitalized(aType(value.type))} is no subtype of that, but as an argument it is wrapped in a \`suspend\` function that calls it.`,
      },
    ],
  };
}

function isAdapted({ candidate, type }: Pick<CheckedCall, "candidate" | "type">): boolean {
  const shape = functionShapeOf(type);
  return (
    candidate.defaultCount > 0 ||
    candidate.usesSuspendConversion ||
    (shape !== undefined && isUnit(shape.result) && !isUnit(candidate.returnType))
  );
}

function tellReference({ candidate, site, type, resolution }: CheckedCall): Telling {
  const { symbol, parameters, mapping, callee } = candidate;
  const shape = functionShapeOf(type);
  const plain = shape ? functionType(shape) : type;
  const reference = quote(site.span);
  const receiver = callee.extension ?? callee.dispatch;
  const isUnbound =
    receiver &&
    (shape
      ? shape.parameters.length > mapping.length
      : lowerBound(type).kind === "class" && printType(type).includes("Property1"));
  const defaulted = parameters.filter((parameter) => !mapping.includes(parameter)).map(({ name }) => code(name));
  const choice =
    resolution.tried.length > 1 ? `Of the overloads, the one that fits the expected type is` : `${reference} refers to`;
  const dropsResult = shape && isUnit(shape.result) && !isUnit(candidate.returnType);
  return {
    message: `${reference} is ${isAdapted({ candidate, type }) ? "adapted to" : "used as"} ${aCode(withoutPlatformTypes(plain))}`,
    steps: [
      { text: `${choice} ${signatureOf(symbol)}.`, span: symbol.written },
      receiver && site.node?.kind === "reference" && site.node.receiver
        ? {
            text: isUnbound
              ? `${quote(site.node.receiver)} names a type, so the receiver becomes the first parameter.`
              : `It is bound to ${quote(site.node.receiver)}, so the receiver is no parameter.`,
          }
        : undefined,
      defaulted.length > 0
        ? { text: `The expected type has no place for ${listed(defaulted)}, so the default is used.` }
        : undefined,
      dropsResult
        ? {
            text: `It returns ${code(candidate.returnType)} where \`Unit\` is wanted. A reference may drop its result for that; a function held in a variable may not.`,
          }
        : undefined,
      shape && !isAdapted({ candidate, type }) && code(type) !== code(plain)
        ? { text: `Its own type, which also offers reflection, is ${code(type)}.` }
        : undefined,
      candidate.usesSuspendConversion
        ? { text: "A `suspend` function is wanted, and a reference to an ordinary one is converted to that." }
        : undefined,
    ],
  };
}

function passingsOn(line: Line): Passing[] {
  const { calls, acceptances } = line.record;
  const passed = calls.filter(isChecked).flatMap(({ candidate, site, system }) =>
    site.arguments.flatMap(({ operand }, i): Passing[] => {
      const [value, parameter] = [line.has(operand.span) ? valueOfOperand(operand) : undefined, candidate.mapping[i]];
      if (!value || !parameter || site.form === "operator") return [];
      const declared = candidate.instantiate(parameter.type);
      const wanted = system?.resolve(declared) ?? declared;
      const here = code(wanted) === code(parameter.type) ? "" : `, which here is ${aType(wanted)}`;
      return [
        {
          value,
          wanted,
          isInferred: !isProper(declared),
          isToJava: candidate.symbol.language === "java",
          place: { text: `${calleeOf(candidate)} takes ${parameterText(parameter)}${here}.`, span: parameter.typeWritten },
        },
      ];
    }),
  );
  const accepted = acceptances.flatMap(({ value, expectation: { type, written, kind } }): Passing[] => {
    const text = `The ${kind === "return" || kind === "lambdaResult" ? "result" : "variable"} has to be ${aType(type)}.`;
    return line.has(value.span) && kind !== "throw"
      ? [{ value, wanted: type, isInferred: false, isInitializer: kind === "initializer", place: { text, span: written } }]
      : [];
  });
  return [...passed, ...accepted].filter(({ value, wanted }) => !unknownPartOf(value.type) && !unknownPartOf(wanted));
}

function tellPassing({ value, wanted, place }: Passing, steps: readonly Step[]): Telling {
  const isMarked = (span: Span | undefined): boolean => span !== undefined && !encloses(value.span, span);
  return {
    message: `${aType(value.type)} is accepted as ${aType(wanted)}`,
    label: aType(value.type),
    otherLabels: [{ span: isMarked(place.span) ? place.span : undefined, text: "what is wanted" }],
    steps: [place, ...steps],
  };
}

function initializerSteps({ value, wanted }: Passing): Step[] {
  const subject = capitalized(subjectOf(value));
  if (value.type.kind === "integerLiteral") {
    return [{ text: `${subject} is a constant whole number, which becomes whichever integer type is wanted, if it fits.` }];
  }
  return [
    { text: `${subject} is ${aType(value.type)}, which is a subtype of that.` },
    { text: `The written type is the one that counts: from here on, the compiler knows the value only as ${aType(wanted)}.` },
  ];
}

function tellNullToJava({ value, place }: Passing): Telling {
  return {
    message: `${subjectOf(value)} is accepted, because Java does not say whether \`null\` is allowed here`,
    label: aType(value.type),
    steps: [
      place,
      {
        text: "That is declared in Java with no annotation, so it has a platform type, which takes `null` and other values alike.",
      },
      { text: "No check is compiled in. What happens to a `null` is up to the Java code." },
    ],
  };
}

/** There are none where the type arguments are the same, since inheritance alone surprises nobody. */
function varianceSteps(given: Type, wanted: Type): Step[] {
  const target = lowerBound(wanted);
  const [view] = target.kind === "class" ? supertypesOfClass(given, target.classifier) : [];
  if (target.kind !== "class" || !view) return [];
  const rules = target.args.flatMap((_, i) => argumentRule(view, target, i) ?? []).slice(0, 3);
  const source = lowerBound(given);
  const isInherited = rules.length > 0 && source.kind === "class" && source.classifier !== target.classifier;
  return isInherited
    ? [{ text: `${capitalized(aType(given))} is ${aType(view)}.`, span: classOf(source).written }, ...rules]
    : rules;
}

function argumentRule(view: ClassType, target: ClassType, index: number): Step | undefined {
  const [own, other, parameter] = [view.args[index], target.args[index], target.classifier.typeParameters[index]];
  if (!own?.type || !other?.type || !parameter || captureOf(other.type) || areEquivalent(own.type, other.type)) return undefined;
  const variance = other.variance === "invariant" ? parameter.variance : other.variance;
  if (variance === "invariant") return undefined;
  const [sub, sup] = variance === "out" ? [own.type, other.type] : [other.type, own.type];
  const fact = isNothing(sub) ? "`Nothing` is a subtype of every type" : `${aType(sub)} is ${aType(sup)}`;
  if (functionFamilyOfType(target)) {
    return {
      text: `A function may ${variance === "in" ? "take more than it is asked to" : "return something narrower than it is asked to"}, and ${fact}.`,
    };
  }
  const source =
    other.variance === "invariant"
      ? `${code(target.classifier.name)} declares ${code(`${variance} ${parameter.name}`)}, which`
      : `The projection ${code(printTypeArgument(other))}`;
  const effect =
    variance === "out"
      ? `values of ${code(parameter.name)} are only handed out. So a subtype will do`
      : `values of ${code(parameter.name)} are only taken in. So a supertype will do`;
  return {
    text: `${source} means that ${effect}, and ${fact}.`,
    span: other.variance === "invariant" ? parameter.written : other.written,
  };
}
