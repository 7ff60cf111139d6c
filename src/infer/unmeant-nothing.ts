/**
 * A `Nothing` that the author did not mean. kotlinc says nothing of these.
 *
 * Most are meant: the lambda does throw, or the list is empty. Here are those where a value is expected all the same.
 */

import { memberNamesOf, membersOf } from "../symbols/members.ts";
import { type CallableSymbol, classOf, type DeclarationSymbol } from "../symbols/model.ts";
import { encloses, type Span } from "../syntax/source.ts";
import { forEachNode } from "../syntax/walk.ts";
import { NOTHING } from "../types/builtins.ts";
import { contains, isClass, isUnit, lowerBound } from "../types/construct.ts";
import type { Capture, ClassType, Type, TypeParameter } from "../types/model.ts";
import { substitute } from "../types/substitution.ts";
import type { Candidate } from "./calls/candidate.ts";
import { callOf } from "./calls/postponed.ts";
import { type Fixation, originsOf, type Requirement, variableOf } from "./constraints/model.ts";
import type { Reason } from "./constraints/reasons.ts";
import type { InferenceFinding } from "./findings.ts";
import type { Inference } from "./inference.ts";
import { isNullLiteral, type Value } from "./operands.ts";
import type { BodyRecord, CallRecord } from "./record.ts";

interface Found {
  readonly code: "INFERRED_NOTHING";
  readonly span: Span;
}

/** A variable or property with no written type. */
export interface Holder {
  readonly symbol: CallableSymbol;
  readonly value: Value;
}

export interface InferredArgument {
  readonly call: CallRecord;
  readonly candidate: Candidate;
  readonly fixation: Fixation;
  /** The requirement that brought `Nothing` in. */
  readonly source: Requirement;
}

export type UnmeantResult = Found &
  InferredArgument &
  /** It has to be below a type that a projection hides. */
  (
    | { readonly kind: "belowProjection"; readonly capture: Capture }
    /** No input of the call bears on it, so it took the type of a `return` or a `null` beside the call. */
    | { readonly kind: "borrowed" }
    /** A fallback gave the type, and the callee casts some other value to it. */
    | { readonly kind: "fallback"; readonly cast: Span }
  );

/** Something that exists to be changed can hold only null. */
export type OnlyNull = Found & { readonly holder: Holder } & (
    | { readonly kind: "nullVariable" }
    | ({ readonly kind: "nullContainer"; readonly writer: CallableSymbol } & InferredArgument)
  );

export type UnmeantNothing = UnmeantResult | OnlyNull;

const code = "INFERRED_NOTHING";
const isNothingLike = (type: Type): boolean => isClass(lowerBound(type), NOTHING);
const mentionsNothing = (type: Type): boolean => contains(type, isNothingLike);

export function findUnmeantNothings(
  record: BodyRecord,
  declarations: readonly DeclarationSymbol[],
  inference: Inference,
): UnmeantNothing[] {
  const holders = holdersIn(record, declarations, inference);
  const results = record.calls.map((call) => unmeantResult(call, holders)).filter((each) => each !== undefined);
  // Where the file tries to store a value there, that error has the same cause, and tells it.
  const onlyNull = record.findings.some(wantsNothing) ? [] : holders.flatMap((holder) => holdsOnlyNull(holder) ?? []);
  const isPartOfError = ({ span }: Found): boolean =>
    record.findings.some((finding) => encloses("call" in finding && finding.call ? finding.call.site.span : finding.span, span));
  const found = [...results, ...onlyNull].filter((each) => !isPartOfError(each));
  return [...new Map(found.map((each) => [each.span.start, each])).values()];
}

/** The requirements of the code itself that a choice rests on, through the other variables that were fixed before it. */
function evidenceFor(fixation: Fixation): Requirement[] {
  const fixations = new Set([fixation]);
  const evidence = new Set<Requirement>();
  for (const { deciding } of fixations) {
    for (const origin of originsOf(deciding)) {
      if (origin.reason.kind === "fixation") fixations.add(origin.reason.fixation);
      else evidence.add(origin);
    }
  }
  return [...evidence];
}

function holdersIn(record: BodyRecord, declarations: readonly DeclarationSymbol[], inference: Inference): Holder[] {
  const locals = record.variables.flatMap((symbol) => {
    const { role, typeWritten, initializer } = symbol.details;
    return role === "variable" && !typeWritten && initializer ? [{ symbol, value: initializer }] : [];
  });
  const properties = declarations.flatMap((symbol) => {
    if (symbol.kind !== "property") return [];
    const value = inference.implicitValueOf(symbol);
    return value ? [{ symbol, value }] : [];
  });
  return [...locals, ...properties].filter(({ value }) => mentionsNothing(value.type));
}

function unmeantResult(call: CallRecord, holders: readonly Holder[]): UnmeantResult | undefined {
  const { candidate, system, site, type } = call;
  if (!type || !isNothingLike(type) || !candidate?.fits || !system || system.assumption || call.unknown) return undefined;
  const variable = variableOf(candidate.returnType);
  const fixation = variable && candidate.variables.includes(variable) ? system.fixations.get(variable) : undefined;
  if (!fixation) return undefined;
  const found = { code, span: site.nameSpan, call, candidate, fixation } as const;
  const evidence = evidenceFor(fixation);
  const sources = evidence.filter(({ sub, sup }) => mentionsNothing(sub) || mentionsNothing(sup));
  const [source] = sources;
  if (!source) {
    const bound = fixation.deciding.find(({ relation, type }) => relation === "upper" && lowerBound(type).kind === "captured");
    const captured = bound && lowerBound(bound.type);
    if (!bound || captured?.kind !== "captured") return undefined;
    return { kind: "belowProjection", ...found, source: bound.requirement, capture: captured.capture };
  }
  const placeOf = ({ reason }: Requirement): Span | undefined =>
    reason.kind !== "expectedType" && "operand" in reason ? reason.operand?.span : undefined;
  const places = sources.map(placeOf);
  if (!places.every((place) => place !== undefined)) return undefined;
  if (!places.some((place) => encloses(site.span, place))) {
    const isTold = originsOf(fixation.constraints).some(({ reason }) => reason.kind === "expectedType");
    return isTold || takesPartInInputs(fixation, candidate) ? undefined : { kind: "borrowed", ...found, source };
  }
  const isKept = holders.some(({ value }) => value.origin?.kind === "call" && value.origin.call === call);
  const isNullArgument = source.reason.kind === "argument" && isNullLiteral(source.reason.operand);
  const parameter = fixation.variable.parameter;
  const cast =
    parameter && (isKept || isNullArgument) && looksUp(candidate, parameter) ? castTo(parameter, candidate.symbol) : undefined;
  return cast && { kind: "fallback", ...found, source, cast };
}

/** `emptyList().first()` and `run { fail() }` have their `Nothing` from what they are given, however it was chosen. */
function takesPartInInputs({ variable: { parameter } }: Fixation, { mapping, signature }: Candidate): boolean {
  return [signature.receiverType, ...mapping.map((each) => each?.type)].some((type) => type && mentions(type, parameter));
}

function mentions(type: Type, parameter: TypeParameter | undefined): boolean {
  return contains(type, (part) => part.kind === "parameter" && part.parameter === parameter);
}

/** It is given a key as well. A function that only runs a lambda casts that lambda's own result. */
function looksUp({ mapping, symbol }: Candidate, parameter: TypeParameter): boolean {
  const alwaysRuns =
    symbol.kind === "function" &&
    symbol.contract.some((effect) => effect.kind === "callsInPlace" && effect.times !== "atMostOnce");
  return !alwaysRuns && mapping.some((each) => each && !mentions(each.type, parameter));
}

/** Without a cast, a function can return no `T` but one that it was given. */
function castTo(parameter: TypeParameter, { source }: CallableSymbol): Span | undefined {
  let cast: Span | undefined;
  forEachNode(source ? [source.node] : [], (node) => {
    if (node.kind !== "as" || node.type.kind !== "namedType" || node.operand.kind === "null") return;
    if (node.type.segments.length === 1 && node.type.segments[0]?.name.text === parameter.name) cast ??= node;
  });
  return cast;
}

function holdsOnlyNull(holder: Holder): OnlyNull | undefined {
  const { symbol, value } = holder;
  const isChangeable = symbol.kind === "property" && symbol.isVar && !symbol.modifiers.includes("override");
  if (isChangeable && isNullLiteral(value) && symbol.written) return { kind: "nullVariable", code, span: symbol.written, holder };
  const call = value.origin?.kind === "call" ? value.origin.call : undefined;
  const made = call?.candidate && lowerBound(call.candidate.returnType);
  if (!call?.candidate || !call.system || call.system.assumption || call.unknown || made?.kind !== "class") return undefined;
  for (const [index, { type }] of made.args.entries()) {
    const variable = type && variableOf(type);
    const fixation = variable && call.system.fixations.get(variable);
    const evidence = fixation && isNothingLike(fixation.type) ? evidenceFor(fixation) : [];
    const source = evidence.find(({ reason }) => isNullGivenTo(call.candidate, reason));
    const writer = source && writerOf(made, index);
    if (fixation && source && writer) {
      return {
        kind: "nullContainer",
        code,
        span: call.site.nameSpan,
        holder,
        writer,
        call,
        candidate: call.candidate,
        fixation,
        source,
      };
    }
  }
  return undefined;
}

/** As its argument, or as the result of its lambda. */
function isNullGivenTo(candidate: Candidate | undefined, reason: Reason): boolean {
  if (reason.kind !== "argument" && reason.kind !== "lambdaResult") return false;
  return isNullLiteral(reason.operand) && (reason.kind === "argument" ? reason.call : callOf(reason.lambda)) === candidate;
}

/** A member whose purpose is to store a value of the type parameter: a `var`, or a function that takes one and returns `Unit`. */
function writerOf(type: ClassType, index: number): CallableSymbol | undefined {
  const owner = classOf(type);
  const parameter = owner.typeParameters[index];
  if (parameter?.variance !== "invariant" || type.args[index]?.variance !== "invariant") return undefined;
  const members = [...memberNamesOf(owner)].flatMap((name) => membersOf(owner.defaultType, name));
  return members.find(({ symbol, substitution }) => {
    const isStored = (declared: Type): boolean => {
      const rigid = lowerBound(substitute(declared, substitution));
      return rigid.kind === "parameter" && rigid.parameter === parameter;
    };
    if (symbol.visibility !== "public") return false;
    if (symbol.kind === "property") return symbol.isVar && isStored(symbol.returnType);
    return symbol.parameters.some((each) => isStored(each.type)) && isUnit(symbol.returnType);
  })?.symbol;
}

function wantsNothing(finding: InferenceFinding): boolean {
  if (finding.kind === "unexpectedType") return mentionsNothing(finding.expectation.type);
  const rejections =
    finding.kind === "rejectedCall"
      ? [finding.rejection]
      : "candidates" in finding
        ? finding.candidates.flatMap((each) => each.rejections)
        : [];
  return [finding, ...rejections].some((each) => "conflict" in each && each.conflict && mentionsNothing(each.conflict.sup));
}
