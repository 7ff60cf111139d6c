/** Where a value gets its type: the way back through variables, calls and receivers to what somebody wrote. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import { callOf, type PostponedLambda, parameterOf } from "../../infer/calls/postponed.ts";
import { type Fixation, variablesIn } from "../../infer/constraints/model.ts";
import { LocalVariable } from "../../infer/local-variable.ts";
import { isNullLiteral, type Operand, type Value, valueAt } from "../../infer/operands.ts";
import type { CallRecord } from "../../infer/record.ts";
import type { CallableSymbol } from "../../symbols/model.ts";
import { encloses, type Span } from "../../syntax/source.ts";
import { forEachNode } from "../../syntax/walk.ts";
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { attributesOf, contains, findPart, isUnit, lowerBound, upperBound } from "../../types/construct.ts";
import { functionFamilyOf } from "../../types/functions.ts";
import type { Capture, Type, TypeParameter } from "../../types/model.ts";
import { isMarkedNullable, makeNullable } from "../../types/nullability.ts";
import { printTypeArgument } from "../../types/print.ts";
import type { Step } from "../explanation.ts";
import { aCode, capitalized, code, listed } from "../words.ts";
import type { Context } from "./context.ts";
import { captureOf, type Focus, ON_NULL, onPart, onProjection, rootOf } from "./focus.ts";
import { boundStep, decidingRootsOf, operandOf } from "./inferred.ts";
import { calleeOf, quote, signatureOf, signatureStep, subjectOf, typeName } from "./phrases.ts";

const MAX_HOPS = 24;

export interface Hop extends Step {
  /** The type only passes through here, so this is the first to go where room is short. */
  readonly isMinor?: boolean;
}

export interface Trail {
  /** From the value to the source. There are none for a literal or a constructor call, which show their type. */
  readonly hops: Hop[];
  /** The values and the calls on the way, in the same order. */
  readonly values: Value[];
  readonly calls: CallRecord[];
  /** The declaration that it ends at. */
  declaration?: CallableSymbol | undefined;
  /** The type, as written, that it ends at. */
  written?: Span | undefined;
  /** The type argument, written at a call, that it ends at. */
  typeArgument?: Span | undefined;
  /** The unknown type behind a projection, where the value's type is only what is certain of that. */
  capture?: Capture | undefined;
}

/** `focus` tells which way to go where a type is made of parts with different sources. */
export function trailOf(value: Value, context: Context, focus: Focus = onPart(value.type)): Trail {
  const walker = new Walker(context, focus);
  walker.follow(value);
  return walker.trail;
}

/** At most `room` steps. The two ends stay. */
export function stepsOf({ hops }: Trail, room = 3): Step[] {
  const kept = [...hops];
  while (kept.length > Math.max(room, 0)) {
    const minor = kept.findLastIndex((hop, i) => hop.isMinor && i < kept.length - 1);
    kept.splice(minor >= 0 ? minor : Math.max(kept.length - 2, 0), 1);
  }
  return kept.map(({ text, span }) => ({ text, span }));
}

/** The operand with the type that it came to have, if it has one of its own. */
export function valueOfOperand(operand: Operand | undefined): Value | undefined {
  if (operand?.kind !== "pending") return operand?.kind === "value" ? operand : undefined;
  const { span, origin, system, type } = operand;
  return valueAt(span, (origin?.kind === "call" && origin.call.type) || system.resolve(type), origin);
}

export function writtenTypeOf(symbol: CallableSymbol): Span | undefined {
  if (symbol instanceof LocalVariable) return symbol.details.typeWritten;
  const node = symbol.source?.node;
  return node?.kind === "function" ? node.returnType : node && "type" in node ? node.type : undefined;
}

/** A function with a block body and no declared result. */
export function isImplicitlyUnit(symbol: CallableSymbol): boolean {
  const node = symbol.source?.node;
  return node?.kind === "function" && !node.returnType && !symbol.hasImplicitType && isUnit(symbol.returnType);
}

/** Whether a block can be left only by `return` or `throw`, so that its function may be given a return type. */
export function endsInJump(symbol: CallableSymbol, jump: "return" | "throw"): boolean {
  const node = symbol.source?.node;
  if (node?.kind !== "function" || node.body?.kind !== "block") return false;
  let hasBareReturn = false;
  forEachNode([node.body], (inner) => {
    if (inner.kind === "return" && !inner.label && (!inner.value || jump === "throw")) hasBareReturn = true;
  });
  return !hasBareReturn && node.body.statements.at(-1)?.kind === jump;
}

class Walker {
  readonly trail: Trail = { hops: [], values: [], calls: [] };

  constructor(
    private readonly context: Context,
    private focus: Focus,
  ) {}

  follow(value: Value | undefined): void {
    const { values } = this.trail;
    if (!value || values.includes(value) || values.length >= MAX_HOPS) return;
    values.push(value);
    const { origin, smartCast, span, type } = value;
    const fact = smartCast?.facts.at(-1);
    const assignment = value.slot?.assignment;
    if (assignment && this.focus(assignment.value.type) && (!smartCast || this.focus === ON_NULL)) {
      const text = `${quote(assignment.at)} gives ${subjectOf(value)} a new value, so what ${quote(assignment.undoes)} showed no longer holds`;
      this.say(text, assignment.at);
      this.follow(assignment.value);
    } else if (smartCast && fact && !this.focus(smartCast.from)) {
      const text = fact.isJoined
        ? `${quote(fact.at)} is only one of the ways to get here, so ${subjectOf(value)} has just the type that they all share`
        : `${quote(fact.at)} smart casts ${subjectOf(value)} to ${code(type)}`;
      this.say(text, fact.at);
    } else if (origin?.kind === "variable" && origin.symbol instanceof LocalVariable) this.variable(origin.symbol);
    else if (origin?.kind === "call") this.call(origin.call, value);
    else if (origin?.kind === "branches") this.branches(origin.branches, value);
    else if (origin?.kind === "receiver" && origin.lambda)
      this.input("`this`", smartCast?.from ?? type, origin.lambda, origin.written);
    else if (origin?.kind === "receiver") {
      this.say(`here \`this\` is ${aCode(smartCast?.from ?? type)}`, origin.written);
    } else if (origin?.kind === "cast") {
      const text = origin.node.isSafe ? "`as?` gives `null` where the cast fails" : `the cast makes it ${aCode(type)}`;
      this.say(text, origin.node.type);
      this.trail.written = origin.node.type;
    } else if ("kind" in span && span.kind === "classLiteral" && type.kind === "class" && type.args[0]?.variance === "out") {
      this.say(`${quote(span)} is ${aCode(type)}, since the value may be of a subclass of its declared type`, span);
    }
  }

  private say(text: string, span: Span | undefined, isMinor = false): void {
    this.trail.hops.push({ text: `${capitalized(text)}.`, span, isMinor });
  }

  private addToLast(clause: string): void {
    const last = this.trail.hops.pop();
    if (last) this.trail.hops.push({ ...last, text: `${last.text.slice(0, -1)}, and ${clause}.` });
  }

  private endAt(symbol: CallableSymbol, verb: string): void {
    const written = writtenTypeOf(symbol);
    const alias = attributesOf(symbol.returnType)?.alias;
    const type = alias
      ? `${aCode(alias.name)}, an alias of ${code(symbol.returnType)}`
      : isUnit(symbol.returnType)
        ? "`Unit`"
        : aCode(symbol.returnType);
    const inner = alias
      ? undefined
      : findPart(symbol.returnType, (part) => attributesOf(part)?.alias !== undefined && this.focus(part));
    const name = inner && attributesOf(inner)?.alias?.name;
    this.say(
      `${code(symbol.name)} ${verb} ${type}${name ? `, by way of the alias ${code(name)}` : ""}`,
      written ?? symbol.written,
    );
    Object.assign(this.trail, { declaration: symbol, written });
  }

  private variable(symbol: LocalVariable): void {
    const { name, written, returnType: type, details } = symbol;
    const { role, typeWritten, initializer, lambda, node } = details;
    if (!typeWritten && lambda && role === "lambdaParameter") {
      this.input(code(name), type, lambda, written);
    } else if (typeWritten || !initializer) {
      const isVararg = node?.kind === "parameter" && node.modifiers.includes("vararg");
      this.endAt(symbol, isVararg ? "is a `vararg`, and so is" : "is declared as");
    } else if (role === "loopVariable" || role === "component") {
      const whole = wholeBehind(initializer);
      const part = role === "component" ? "a component" : "an element";
      this.say(`${code(name)} is ${part} of ${whole ? subjectOf(whole) : "a value"}, and so ${aCode(type)}`, written);
      this.follow(whole);
    } else {
      this.inferredFrom(symbol, initializer);
    }
  }

  /** A lambda's receiver, or a parameter whose type is not written. */
  private input(name: string, type: Type, lambda: PostponedLambda, place: Span | undefined): void {
    const [call, parameter] = [callOf(lambda), parameterOf(lambda)];
    const giver = call && parameter ? `${calleeOf(call)} takes a lambda of type ${code(parameter.type)}` : undefined;
    this.say(`${name} is ${aCode(type)}, because ${giver ?? `${aCode(lambda.expected)} is expected`}`, place);
    if (call?.record && parameter) this.through(call.record, call, parameter.type);
  }

  private inferredFrom(symbol: CallableSymbol, value: Value): void {
    const what = symbol.kind === "function" ? "return type" : "type";
    this.say(`${code(symbol.name)} takes its ${what}, ${code(symbol.returnType)}, from ${subjectOf(value)}`, symbol.written);
    this.trail.declaration = symbol;
    this.follow(value);
  }

  private branches(branches: readonly Operand[], whole: Value): void {
    const isElvis = "kind" in whole.span && whole.span.kind !== "if" && whole.span.kind !== "when" && whole.span.kind !== "try";
    const values = branches.flatMap((branch) => valueOfOperand(branch) ?? []);
    const guilty = values.slice(isElvis && this.focus === ON_NULL ? 1 : 0).find(({ type }) => this.focus(type));
    if (guilty) {
      const what = isNullLiteral(guilty) ? "`null`" : `${subjectOf(guilty)}, ${aCode(guilty.type)}`;
      if (branches.length > 1) this.say(`one branch gives ${what}`, guilty.span, true);
      this.follow(guilty);
    } else if (values.length > 1) {
      const types = [...new Set(values.map(({ type }) => code(type)))].slice(0, 4);
      this.say(
        `the branches give ${listed(types)}, ${this.trail.hops.length > 0 ? "and that is their closest common supertype" : `whose closest common supertype is ${code(whole.type)}`}`,
        whole.span,
      );
    }
  }

  private call(record: CallRecord, value: Value): void {
    const { candidate, site } = record;
    if (!candidate) return;
    this.trail.calls.push(record);
    const { symbol, signature } = candidate;
    const access = site.node?.kind === "call" ? site.node.callee : site.node;
    const isSafeCall = access?.kind === "access" && access.isSafe && site.receiver?.kind === "value";
    if (symbol instanceof LocalVariable) this.variable(symbol);
    else if (isSafeCall && this.focus === ON_NULL && !(record.type && isMarkedNullable(record.type))) {
      this.say(`with \`?.\`, ${quote(value.span)} is \`null\` whenever ${quote(site.receiver.span)} is`, access.dot);
      this.follow({ ...site.receiver, type: makeNullable(site.receiver.type), smartCast: undefined });
    } else if (!this.through(record, candidate, signature.returnType, value)) this.declared(symbol, value);
  }

  private declared(symbol: CallableSymbol, { type, span }: Value): void {
    const implicit = this.context.inference.implicitValueOf(symbol);
    if (implicit) this.inferredFrom(symbol, implicit);
    else if (isImplicitlyUnit(symbol)) {
      const aside = endsInJump(symbol, "throw")
        ? ". It always throws, but callers know that only of a function that is declared to return `Nothing`"
        : "";
      this.say(
        `${code(symbol.name)} has a block body and declares no return type, so it returns \`Unit\`${aside}`,
        symbol.written,
      );
      this.trail.declaration = symbol;
    } else if (symbol.kind === "function" ? symbol.isConstructor : symbol.isEnumEntry) return;
    else if (symbol.written) this.endAt(symbol, symbol.kind === "function" ? "is declared to return" : "is declared as");
    else if (this.trail.hops.length === 0 || isMarkedNullable(upperBound(symbol.returnType))) {
      const declarer = symbol.owner ? code(symbol.owner.name) : "the library";
      this.say(
        `${quote(span)} ${isUnit(type) ? "gives `Unit`" : `is ${aCode(approximateUp(type, INTERNAL_TYPES))}`}: ${declarer} declares ${signatureOf(symbol)}`,
        undefined,
      );
      this.trail.declaration = symbol;
    }
  }

  /** Goes on through the type parameter of `declared` that brings the part in focus, if there is one. */
  private through(record: CallRecord, candidate: Candidate, declared: Type, result?: Value): boolean {
    if (this.focus(declared)) return false;
    const argumentOf = (parameter: TypeParameter): Type | undefined => {
      const type = candidate.substitution.get(parameter);
      return type && (record.system?.resolve(type) ?? type);
    };
    const parameters = parametersIn(declared).filter(argumentOf);
    const parameter =
      parameters.find((each) => this.focus(argumentOf(each) ?? declared)) ??
      parameters.find((each) => lowerBound(declared).kind !== "class" || captureOf(argumentOf(each) ?? declared));
    const argument = parameter && argumentOf(parameter);
    // The `?` of a `V?` is not the doing of `V`.
    if (!parameter || !argument || (isMarkedNullable(declared) && !this.focus(argument) && !captureOf(argument))) return false;

    const { symbol, callee } = candidate;
    const [variable] = variablesIn(candidate.substitution.get(parameter) ?? argument);
    const fixation = variable && record.system?.fixations.get(variable);
    const capture = captureOf(argument);
    const name = code(parameter.name);
    const source = fixation ? this.sourceOf(fixation, record.site.span) : callee.dispatch;
    const written = fixation && writtenArgumentOf(fixation);
    this.trail.typeArgument = written;
    if (capture) this.trail.capture = capture;
    if (capture) this.focus = onProjection(rootOf(capture).projection);
    else if (this.focus === ON_NULL) this.focus = onPart(argument);
    // A type argument that is written shows in the step that quotes the call, and a function's result in its type.
    const isShown = written ? this.trail.hops.length > 0 : !capture && symbol.owner && functionFamilyOf(symbol.owner);
    if (result && !isShown) {
      const isConstructor = symbol.kind === "function" && symbol.isConstructor;
      const gives = isConstructor
        ? `the constructor makes ${aCode(declared)}`
        : `${calleeOf(candidate)} ${symbol.kind === "property" ? "is" : "returns"} ${aCode(declared)}`;
      const place = isConstructor ? undefined : (writtenTypeOf(symbol) ?? symbol.written);
      const origin = capture
        ? `behind ${code(printTypeArgument(capture.projection))} that ${name} is unknown, so all that is certain is ${code(approximateUp(result.type, INTERNAL_TYPES))}`
        : fixation
          ? inferredAs(fixation, source)
          : `on ${source ? aCode(source.type) : "this receiver"}, ${name} is ${code(argument)}`;
      this.say(`${gives}, and ${origin}`, place ?? record.site.nameSpan, !symbol.written && !!source);
    }
    if (!result && fixation && source) this.addToLast(`${name} comes from ${subjectOf(source)}`);
    if (fixation && !source) this.referenceBehind(fixation);
    if (fixation && !source && !result) this.expectationBehind(fixation);
    this.follow(source);
    return true;
  }

  private referenceBehind(fixation: Fixation): void {
    const [operand, ...others] = decidingRootsOf(fixation).map(({ requirement }) => operandOf(requirement.reason));
    const calls = operand?.kind === "reference" && others.length === 0 ? this.context.record.calls : [];
    const symbol = calls.find(({ site }) => site.span === operand?.span)?.candidate?.symbol;
    if (symbol) this.trail.hops.push(signatureStep(symbol));
  }

  private expectationBehind(fixation: Fixation): void {
    const root = decidingRootsOf(fixation).find(({ requirement }) => requirement.reason.kind === "expectedType");
    if (root) this.trail.hops.push(boundStep(root));
  }

  /** What is asked of the call itself, as an argument or otherwise, is no source. */
  private sourceOf(fixation: Fixation, call: Span): Value | undefined {
    const values = decidingRootsOf(fixation).flatMap(({ requirement: { reason } }) => {
      const isAsked = reason.kind === "expectedType" || (reason.kind === "argument" && encloses(reason.operand.span, call));
      return isAsked ? [] : (valueOfOperand(operandOf(reason)) ?? []);
    });
    return values.find(({ type }) => this.focus(type)) ?? (values.length === 1 ? values[0] : undefined);
  }
}

function inferredAs(fixation: Fixation, source: Value | undefined): string {
  const { variable, type, rule } = fixation;
  const roots = decidingRootsOf(fixation);
  const name = code(variable.name);
  if (type.kind === "unknown") return `${name} is not known`;
  if (writtenArgumentOf(fixation)) return `${name} is written as ${code(type)}`;
  if (source) return `${name} is inferred from ${subjectOf(source)} as ${code(type)}`;
  const [only] = roots.length === 1 ? roots.flatMap(({ requirement }) => operandOf(requirement.reason) ?? []) : [];
  if (only?.kind === "reference" || only?.kind === "lambda")
    return `${name} is inferred from ${subjectOf(only)} as ${typeName(type)}`;
  const types = [...new Set(roots.map((root) => code(root.type)))].slice(0, 4);
  const why = rule === "lower" && types.length > 1 ? `, the closest common supertype of ${listed(types)}` : "";
  return `${name} is inferred as ${code(type)}${why}`;
}

function parametersIn(type: Type): TypeParameter[] {
  const found: TypeParameter[] = [];
  contains(type, (part) => {
    if (part.kind === "parameter") found.push(part.parameter);
    return false;
  });
  return found;
}

/** What `next()` or `componentN()` was, in the end, called on. */
export function wholeBehind({ origin }: Value): Value | undefined {
  const site = origin?.kind === "call" ? origin.call.site : undefined;
  const receiver = site?.receiver?.kind === "value" ? site.receiver : undefined;
  return receiver && site?.name === "next" ? (wholeBehind(receiver) ?? receiver) : receiver;
}

function writtenArgumentOf(fixation: Fixation): Span | undefined {
  return decidingRootsOf(fixation).flatMap(
    ({ requirement: { reason } }) => (reason.kind === "typeArgument" && reason.node) || [],
  )[0];
}
