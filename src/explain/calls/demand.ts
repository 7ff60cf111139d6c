/** The other end of a mismatch: who asks for a type, and where that is written. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import { callOf, parameterOf } from "../../infer/calls/postponed.ts";
import { mentions, variableOf } from "../../infer/constraints/model.ts";
import type { Reason } from "../../infer/constraints/reasons.ts";
import { LocalVariable } from "../../infer/local-variable.ts";
import type { Expectation, Value } from "../../infer/operands.ts";
import { isCallable, type ValueParameter } from "../../symbols/model.ts";
import type { Span } from "../../syntax/source.ts";
import { attributesOf, contains } from "../../types/construct.ts";
import { functionFamilyOf, functionShapeOf, inputTypesOf } from "../../types/functions.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import type { Step } from "../explanation.ts";
import { aCode, capitalized, code } from "../words.ts";
import { boundStep, decidingRootsOf } from "./inferred.ts";
import { aRequiredType, aType, calleeOf, parameterName, parameterText, signatureStep, subjectOf, typeName } from "./phrases.ts";
import { isImplicitlyUnit } from "./trail.ts";

export interface Demand {
  /** For a headline: "`serve` takes an `Order<Any>`". */
  readonly clause: string;
  readonly steps: readonly Step[];
  /** The type, or the bound, as it is written. */
  readonly written?: Span | undefined;
  /** The value whose own type decides what is wanted, such as the receiver of a generic class's member. */
  readonly holder?: Value | undefined;
  readonly call?: Candidate | undefined;
  readonly parameter?: ValueParameter | undefined;
  readonly expectation?: Expectation | undefined;
  /** The type parameter whose declared bound it is. */
  readonly bounded?: TypeParameter | undefined;
}

export function demandOf(reason: Reason, wanted: Type): Demand {
  switch (reason.kind) {
    case "argument":
    case "contextArgument":
      return parameterDemand(reason.call, reason.parameter, wanted);
    case "receiver": {
      const { call } = reason;
      const node = call.symbol.source?.node;
      const written = node && "receiver" in node ? node.receiver : undefined;
      return {
        clause: `${calleeOf(call)} is an extension of ${typeName(wanted)}`,
        steps: [signatureStep(call.symbol)],
        written,
        call,
      };
    }
    case "lambdaResult":
      return lambdaDemand(callOf(reason.lambda), parameterOf(reason.lambda), wanted);
    case "expectedType":
      return expectationDemand(reason.expectation, wanted);
    default:
      return { clause: `${aRequiredType(wanted)} is needed`, steps: [] };
  }
}

export function parameterDemand(call: Candidate, parameter: ValueParameter, wanted: Type): Demand {
  const { callee } = call;
  const name = calleeOf(call);
  const holder = holderOf(call, parameter.type);
  const common = { clause: `${name} takes ${aRequiredType(wanted)}`, holder, call, parameter, written: parameter.typeWritten };
  if ([...(call.samConversions?.keys() ?? [])].some((argument) => call.argumentsFor(parameter).includes(argument))) {
    const declaration = declarationStep(call, parameter);
    return {
      ...common,
      steps: [
        {
          ...declaration,
          text: `${declaration.text} A function can stand in for that interface, if it is ${aRequiredType(wanted)}.`,
        },
      ],
    };
  }
  if (isFunctionValue(call) && callee.dispatch) {
    const text = `${name} is a function of type ${typeName(callee.dispatch.type)}, so it takes ${aRequiredType(wanted)}.`;
    return { ...common, holder: callee.dispatch, steps: [{ text, span: callee.dispatch.span }] };
  }
  const declaration = declarationStep(call, parameter);
  const alias = attributesOf(parameter.type)?.alias;
  const here =
    holder && typeName(parameter.type) !== typeName(wanted)
      ? ` On ${aType(holder.type)}, ${parameterName(call, parameter)} is ${aRequiredType(wanted)}.`
      : "";
  const spelledOut = alias ? ` ${code(alias.name)} is an alias of that type.` : "";
  return { ...common, steps: [{ ...declaration, text: declaration.text + (here || spelledOut) }] };
}

export function declarationStep(call: Candidate, parameter: ValueParameter): Step {
  return parameter.node
    ? { text: `${calleeOf(call)} declares the parameter ${parameterText(parameter)}.`, span: parameter.typeWritten }
    : signatureStep(call.symbol);
}

export function isFunctionValue({ symbol }: Candidate): boolean {
  return symbol.owner !== undefined && functionFamilyOf(symbol.owner) !== undefined;
}

/** The receiver, where the declared type mentions a type parameter of the receiver's class. */
export function holderOf({ callee, signature }: Candidate, declared: Type): Value | undefined {
  const isOfClass = (part: Type): boolean =>
    part.kind === "parameter" &&
    callee.member.substitution.has(part.parameter) &&
    !signature.typeParameters.includes(part.parameter);
  return contains(declared, isOfClass) ? callee.dispatch : undefined;
}

function lambdaDemand(call: Candidate | undefined, parameter: ValueParameter | undefined, wanted: Type, written?: Span): Demand {
  const clause = `the lambda${call ? ` given to ${calleeOf(call)}` : ""} must return ${aRequiredType(wanted)}`;
  if (!call || !parameter)
    return { clause, written, steps: [{ text: `The lambda is expected to return ${aRequiredType(wanted)}.`, span: written }] };
  const declaration = declarationStep(call, parameter);
  const reasons = resultSteps(call, parameter);
  const last = reasons.pop() ?? declaration;
  const conclusion = `${last === declaration ? "Here" : "Then"} the lambda has to return ${aRequiredType(wanted)}.`;
  const steps = [...(last === declaration ? [] : [declaration]), ...reasons, { ...last, text: `${last.text} ${conclusion}` }];
  return { clause, steps, call, parameter, written: parameter.typeWritten, holder: holderOf(call, parameter.type) };
}

export function expectationDemand(expectation: Expectation, wanted: Type): Demand {
  const { kind, written, declaration, call } = expectation;
  const text = declaration?.name ?? expectation.name?.text;
  const name = text && code(text);
  const alias = attributesOf(wanted)?.alias;
  const type = alias ? `${aCode(alias.name)}, an alias of ${typeName(wanted)}` : aRequiredType(wanted);
  const demand = (clause: string, step: string, span = written): Demand => ({
    clause,
    steps: [{ text: `${capitalized(step)}.`, span }],
    written,
    expectation,
  });
  switch (kind) {
    case "assignment":
      return assignmentDemand(expectation, wanted);
    case "lambdaResult": {
      const parameter = call?.parameters.find((each, i) =>
        written ? each.typeWritten === written : i === call.parameters.length - 1,
      );
      return { ...lambdaDemand(call, parameter, wanted, written), expectation };
    }
    case "return":
      if (declaration && isCallable(declaration) && isImplicitlyUnit(declaration)) {
        const step = `${name} has a block body, and the return type of such a function is never inferred: left out, it is \`Unit\``;
        return demand(`${name} declares no return type and so returns \`Unit\``, step, declaration.written);
      }
      return demand(
        `${name ?? "this function"} must return ${aRequiredType(wanted)}`,
        `${name ?? "the function"} is declared to return ${type}`,
      );
    case "condition":
      return demand(
        "a condition must be a `Boolean`",
        "Kotlin takes only a `Boolean` as a condition: no other value counts as true or false",
      );
    case "throw":
      return demand("`throw` takes a `Throwable`", "only a `Throwable` can be thrown");
    case "delegation":
      return demand(
        `the delegate must be ${aRequiredType(wanted)}`,
        `\`by\` forwards the members of ${typeName(wanted)}, so what follows it must be one`,
      );
    case "loopVariable":
      return demand(
        `the loop variable is declared as ${aRequiredType(wanted)}`,
        `the loop variable is declared as ${type}, so every element must be one`,
      );
    default:
      return demand(
        `${name ?? "the parameter"} must be ${aRequiredType(wanted)}`,
        `${name ?? "the parameter"} is declared as ${type}`,
      );
  }
}

function assignmentDemand(expectation: Expectation, wanted: Type): Demand {
  const { declaration, written, target } = expectation;
  const name = declaration ? code(declaration.name) : "the target";
  const call = target?.origin?.kind === "call" ? target.origin.call.candidate : undefined;
  const declared = declaration && isCallable(declaration) ? declaration.returnType : wanted;
  const holder = call && holderOf(call, declared);
  const initializer = declaration instanceof LocalVariable ? declaration.details.initializer : undefined;
  const isInferred =
    declaration instanceof LocalVariable ? !written : declaration && isCallable(declaration) && declaration.hasImplicitType;
  const here =
    holder && typeName(declared) !== typeName(wanted) ? ` On ${aType(holder.type)}, that is ${aRequiredType(wanted)}.` : "";
  const text = isInferred
    ? `${name} declares no type, so its first value${initializer ? `, ${subjectOf(initializer)},` : ""} makes it ${aType(declared)} once and for all.`
    : `${name} is declared as ${aType(declared)}.${here}`;
  const steps = [{ text, span: written ?? declaration?.written }];
  return { clause: `${name} holds ${aRequiredType(wanted)}`, steps, written, expectation, holder, call };
}

/** What decided the type parameter that the lambda has to return, before its body was looked at. */
function resultSteps(call: Candidate, parameter: ValueParameter): Step[] {
  const system = call.record?.system;
  const shape = functionShapeOf(call.instantiate(parameter.type));
  const variable = shape && variableOf(shape.result);
  const fixation = variable && system?.fixations.get(variable);
  const roots = fixation ? decidingRootsOf(fixation).filter(({ requirement }) => requirement.reason.kind !== "lambdaResult") : [];
  const steps = roots.slice(0, 2).map(boundStep);
  const isInput = variable && fixation?.rule === "lower" && shape && inputTypesOf(shape).some((type) => mentions(type, variable));
  return isInput
    ? [
        ...steps,
        {
          text: `The lambda also receives ${aCode(variable.name)}, so ${code(variable.name)} is settled before its body is read.`,
        },
      ]
    : steps;
}
