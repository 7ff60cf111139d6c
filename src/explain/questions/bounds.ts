/** How one type parameter of a call that fits got its type, told from that call's side of the system. */

import { disjointClassesOf } from "../../erasure/disjoint.ts";
import { type Constraint, type Fixation, isProper, type Variable, variableOf } from "../../infer/constraints/model.ts";
import { isSelfTypeBound } from "../../infer/constraints/readiness.ts";
import type { ConstraintSystem } from "../../infer/constraints/system.ts";
import { encloses, lineOf } from "../../syntax/source.ts";
import { NOTHING } from "../../types/builtins.ts";
import { contains, isClass, isNothing, lowerBound, unknownPartOf } from "../../types/construct.ts";
import type { Capture, Type } from "../../types/model.ts";
import { printType, printTypeArgument } from "../../types/print.ts";
import { substitute } from "../../types/substitution.ts";
import type { Context } from "../calls/context.ts";
import { captureOf, onProjection, rootOf } from "../calls/focus.ts";
import { boundStep, callBehind, decidingRootsOf, operandOf } from "../calls/inferred.ts";
import { aType, calleeOf, parameterText, subjectOf } from "../calls/phrases.ts";
import { stepsOf, trailOf, valueOfOperand } from "../calls/trail.ts";
import type { Step } from "../explanation.ts";
import { printTypeParameter } from "../signature.ts";
import { withoutPlatformTypes } from "../spelling.ts";
import { capitalized, code, listed } from "../words.ts";
import { distinctByName, isWidening, joinSteps, typeList } from "./joins.ts";
import type { CheckedCall, Surprise } from "./observation.ts";

const MAX_BOUNDS = 3;
const EMPTY_INTERSECTION: readonly Step[] = [
  { text: "No class can extend both of those. Still, kotlinc at most warns about it." },
  { text: "So if the call returns a value, it is of the wrong class, and `ClassCastException` is thrown." },
];

export interface Solution {
  readonly variable: Variable;
  readonly type: Type;
  readonly surprise: Surprise;
  readonly isWritten: boolean;
  /** It has its type from another type parameter of the call, which is told first. */
  readonly followsAnother?: boolean;
  /** Where there is more to say than which type it is. */
  readonly headline?: string;
  /** What the code says of it directly, with the variables of other calls replaced by what they became. */
  readonly bounds: readonly Constraint[];
  steps(context: Context): Step[];
}

export function solutionsOf(call: CheckedCall): Solution[] {
  const { candidate, system, typeArguments } = call;
  return candidate.variables.flatMap((variable, i) => {
    const [fixation, type] = [system?.fixations.get(variable), typeArguments[i]];
    return system && fixation && type ? [solutionOf(call, system, fixation, type)] : [];
  });
}

function solutionOf(call: CheckedCall, system: ConstraintSystem, fixation: Fixation, type: Type): Solution {
  const { variable, rule, deciding } = fixation;
  const name = code(variable.name);
  const bounds = boundsOf(call, system, fixation);
  const written = bounds.find(({ requirement }) => requirement.reason.kind === "typeArgument");
  const solution = (surprise: Surprise, steps: Solution["steps"]): Solution => ({
    variable,
    type,
    surprise,
    bounds: written ? [] : bounds,
    isWritten: written !== undefined,
    steps,
  });
  const isBuilt = bounds.some((bound) => bound.variable === variable && isInsideLambda(bound, call));
  const isFinal = isDecisive(bounds, fixation, type);
  /** `source` tells the type of the one value that there is, which then needs no repeating. */
  const stated = (source: readonly Step[] = []): Step[] => [
    ...(isBuilt ? [builderStep(name)] : []),
    ...source,
    ...bounds.slice(0, MAX_BOUNDS).map((bound) => statedStep(bound, call, isFinal, source.length > 0 && bounds.length === 1)),
  ];
  if (written) return solution("typeArguments", () => [boundStep({ ...written, type: withoutPlatformTypes(written.type) })]);
  if (!bounds.some(isGiven) && fixation.constraints.some(isSelfTypeBound))
    return solution("inferredFromAfar", () => selfTypeSteps(variable, type));
  const clash = disjointUppersOf(fixation);
  if (clash) {
    const headline = `${name} has to be both ${listed(clash.map((bound) => aType(bound.type)))}, and no value is`;
    return { ...solution("trap", () => [...clash.map(boundStep), ...EMPTY_INTERSECTION]), headline };
  }

  const turnOf = (lower: Type): number => bounds.findIndex((bound) => printType(bound.type) === printType(lower));
  const lowers = deciding
    .filter(({ relation }) => relation === "lower")
    .map((bound) => bound.type)
    .toSorted((a, b) => turnOf(a) - turnOf(b));
  if (rule === "lower" && distinctByName(lowers).length > 1) {
    const isFromArguments = bounds.filter(({ requirement }) => requirement.reason.kind === "argument").length > 1;
    const widens = isWidening(lowers, type);
    const lead =
      widens && isFromArguments ? `One ${name} does not mean that the arguments have one type: it widens to` : `${name} is`;
    const verdict = { text: `${lead} the closest common supertype of ${typeList(lowers)}, which is ${code(type)}.` };
    return solution(widens ? "widening" : "typeArguments", () => [...stated(), verdict, ...joinSteps(lowers, type)]);
  }
  if (isBuilt) return solution("inferredFromAfar", () => stated());
  if (isClass(lowerBound(type), NOTHING)) {
    return solution("trap", (context) => [...stated(), ...nothingSteps(name, type, bounds, context)]);
  }
  const capture =
    captureOf(fixation.type) ?? bounds.map((bound) => captureOf(bound.type)).find((each) => each && !isPlainOut(each));
  if (capture) {
    const verdict = captureOf(fixation.type)
      ? `${isDecisive(bounds, fixation, type) ? "" : `So ${name} is that unknown type itself. `}Outside the call, all that is known of it is ${code(type)}.`
      : `So ${name} is ${code(type)}, which is certain to do, whichever type that is.`;
    return solution("projection", (context) => [...stated(sourceOfCapture(bounds, capture, context)), { text: verdict }]);
  }
  const isFromArguments = bounds.some((bound) => callBehind(bound.requirement.reason) === call.candidate && isGiven(bound));
  const below = boundedByIt(call, fixation);
  if (isFromArguments && below && bounds.every((bound) => bound.variable === below)) {
    const text = `The bound ${code(`${below.name} : ${variable.name}`)} makes ${name} include ${code(below.name)}, and nothing widens it, so ${name} is ${code(type)}.`;
    return { ...solution("typeArguments", () => [{ text }]), followsAnother: true };
  }
  if (isFromArguments) {
    const isAlone = isFinal && call.candidate.variables.length <= 2;
    return solution("typeArguments", (context) => [
      ...stated(isAlone ? sourceOf(bounds[0], context) : []),
      ...verdictOn(fixation, bounds, type),
    ]);
  }
  const isTied = bounds.some((bound) => bound.variable !== variable);
  return solution("inferredFromAfar", () => [
    {
      text: `No argument says what ${name} is, so it comes from the code around the call${isTied ? ", which is solved together with it" : ""}.`,
    },
    ...stated(),
    ...verdictOn(fixation, bounds, type),
  ]);
}

/** The `T : S` of `reduce`, seen from `S`. */
function boundedByIt({ candidate }: CheckedCall, { variable, constraints }: Fixation): Variable | undefined {
  const link = constraints.find(
    ({ relation, type, requirement: { reason } }) =>
      relation === "lower" &&
      reason.kind === "declaredBound" &&
      reason.call === candidate &&
      reason.variable !== variable &&
      variableOf(type) === reason.variable,
  );
  return link && variableOf(link.type);
}

/** Reading through an `out T` gives a `T`, as anyone would expect. */
const isPlainOut = (capture: Capture): boolean => rootOf(capture).projection.variance === "out";

const isGiven = ({ requirement }: Constraint): boolean => requirement.reason.kind !== "declaredBound";

function boundsOf({ candidate }: CheckedCall, system: ConstraintSystem, fixation: Fixation): Constraint[] {
  const ancestorsOf = (constraints: readonly Constraint[]): Set<Constraint> => {
    const found = new Set(constraints);
    for (const { parents } of found) for (const parent of parents) found.add(parent);
    return found;
  };
  const deciding = ancestorsOf(fixation.deciding);
  const direct = [...ancestorsOf(fixation.constraints)].flatMap((constraint) => {
    const bound = constraint.parents.length === 0 ? seenFrom(fixation.variable, constraint) : undefined;
    const { reason } = constraint.requirement;
    if (!bound || unknownPartOf(bound.type) || reason.kind === "fixation" || reason.kind === "probe") return [];
    const isOwn = callBehind(reason) === candidate;
    const isFunction = operandOf(reason)?.kind === "lambda" || operandOf(reason)?.kind === "reference";
    // That the result goes into some other variable says nothing yet of either.
    if (bound.relation === "upper" && variableOf(bound.type) && reason.kind !== "argument") return [];
    if (bound.relation === "upper" && variableOf(bound.type) && operandOf(reason)?.span === candidate.site.span) return [];
    if (reason.kind === "declaredBound") return fixation.rule === "upper" && deciding.has(constraint) ? [bound] : [];
    if (bound.relation === "upper" && fixation.rule !== "upper" && (isFunction || !isOwn)) {
      const isHalfOfEquality = [...deciding].some(
        (other) => other !== constraint && other.parents.length === 0 && other.requirement === constraint.requirement,
      );
      if (!isHalfOfEquality) return [];
    }
    return deciding.has(constraint) || isOwn ? [bound] : [];
  });
  const others = new Map([...system.fixations.keys()].map((each) => [each, system.resolve(each.type)]));
  for (const own of candidate.variables) others.delete(own);
  const roots = direct.some(isGiven)
    ? withEqualities(direct)
    : decidingRootsOf(fixation).filter(
        ({ requirement: { reason } }) => reason.kind !== "branch" || reason.operand.span !== candidate.site.span,
      );
  const resolved = roots.map((root): Constraint => {
    const { requirement } = root;
    const sub = root.variable === fixation.variable ? substitute(requirement.sub, others) : requirement.sub;
    return { ...root, type: system.resolve(root.type), requirement: { ...requirement, sub } };
  });
  const keyOf = ({ relation, type }: Constraint): string => `${relation} ${printType(type)}`;
  const isMet = (root: Constraint): boolean =>
    root.relation === "upper" && resolved.some((other) => keyOf(other) === keyOf({ ...root, relation: "lower" }));
  const distinct = resolved.filter(
    (root, i) => resolved.findIndex((other) => keyOf(other) === keyOf(root)) === i && !isMet(root),
  );
  const placeOf = ({ requirement }: Constraint): number => operandOf(requirement.reason)?.span.start ?? 0;
  return distinct.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** `A <: B` is a bound on either of them. */
function seenFrom(variable: Variable, constraint: Constraint): Constraint | undefined {
  if (constraint.variable === variable) return constraint;
  if (variableOf(constraint.type) !== variable) return undefined;
  const relation = ({ lower: "upper", upper: "lower", equal: "equal" } as const)[constraint.relation];
  return { ...constraint, variable, relation, type: constraint.variable.type };
}

/** An invariant argument bounds a variable from both sides. */
function withEqualities(bounds: readonly Constraint[]): Constraint[] {
  return bounds.map((bound) => {
    const isOpposite = (other: Constraint): boolean =>
      other.requirement === bound.requirement &&
      other.relation !== bound.relation &&
      printType(other.type) === printType(bound.type);
    return bounds.some(isOpposite) ? { ...bound, relation: "equal" } : bound;
  });
}

/** There is one bound, and it gives the type outright. */
function isDecisive(bounds: readonly Constraint[], { variable, rule }: Fixation, type: Type): boolean {
  const [only, second] = bounds;
  return !second && rule !== "upper" && only?.variable === variable && printType(only.type) === printType(type);
}

function statedStep(bound: Constraint, call: CheckedCall, isFinal: boolean, isTypeTold: boolean): Step {
  const { reason, sub, sup } = bound.requirement;
  if (reason.kind === "declaredBound")
    return boundStep({ ...bound, requirement: { ...bound.requirement, sup: withoutPlatformTypes(sup) } });
  if (reason.kind !== "argument" && reason.kind !== "receiver" && reason.kind !== "lambdaResult") return boundStep(bound);
  const { operand } = reason;
  if (!operand) return boundStep(bound);
  const capture = captureOf(bound.type);
  const isHidden = capture && (!isPlainOut(capture) || bound.relation !== "lower");
  const limit = isHidden ? `the unknown type behind ${code(printTypeArgument(rootOf(capture).projection))}` : code(bound.type);
  const verb = isFinal ? "is" : { equal: "must be exactly", lower: "must include", upper: "must be within" }[bound.relation];
  const result = `so ${code(bound.variable.name)} ${verb} ${limit}`;
  const isItself = operand.span === call.site.span;
  const subject = isItself ? "The result" : capitalized(subjectOf(operand));
  const isTypeEvident = isTypeTold || operand.kind === "lambda" || (variableOf(sup) !== undefined && !isItself);
  const given = isTypeEvident ? subject : `${subject}, ${aType(sub)},`;
  if (reason.kind === "lambdaResult") {
    const returned =
      variableOf(sup) || !isProper(sub) ? subjectOf(operand) : `${subjectOf(operand)}, ${aType(sub)}, as ${code(sup)}`;
    return { text: `The lambda returns ${returned}, ${result}.`, span: operand.span };
  }
  if (reason.kind === "receiver") {
    const declared = reason.call.signature.receiverType ?? sup;
    const of = reason.call === call.candidate ? "" : ` of ${calleeOf(reason.call)}`;
    return { text: `${given} is passed as the receiver ${code(declared)}${of}, ${result}.`, span: operand.span };
  }
  if (reason.call === call.candidate) {
    const what =
      operand.kind === "lambda" && bound.relation === "upper" && !variableOf(sup) ? `, and takes ${aType(bound.type)}` : "";
    return { text: `${given} is passed as ${parameterText(reason.parameter)}${what}, ${result}.`, span: operand.span };
  }
  const text = `${given} is passed to ${calleeOf(reason.call)} as ${parameterText(reason.parameter)}, ${result}.`;
  return { text, span: reason.parameter.typeWritten ?? operand.span };
}

/** Where one bound gives the type outright, its step has said it all. */
function verdictOn(fixation: Fixation, bounds: readonly Constraint[], type: Type): Step[] {
  const { variable, rule, deciding } = fixation;
  const name = code(variable.name);
  if (rule === "upper") return [{ text: `Nothing narrows it further, so ${name} is the widest type allowed: ${code(type)}.` }];
  if (isDecisive(bounds, fixation, type) || deciding.length === 0) return [];
  const isDirect = bounds.every((bound) => bound.variable === variable);
  if (isDirect && bounds.some(({ relation }) => relation === "equal") && bounds.some(({ relation }) => relation !== "equal")) {
    return [{ text: `The exact requirement decides: ${name} is ${code(type)}, and that meets the rest.` }];
  }
  return [{ text: `So ${name} is ${code(type)}.` }];
}

function selfTypeSteps({ name, parameter }: Variable, type: Type): Step[] {
  const declared = parameter ? code(printTypeParameter(parameter)) : code(name);
  return [
    {
      text: `Nothing in the call says what ${code(name)} is. All that is known is its bound, ${declared}.`,
      span: parameter?.written,
    },
    {
      text: `That bound mentions ${code(name)} itself, so ${code(name)} is left as some unknown ${code(type)}, which is what a \`*\` says.`,
    },
  ];
}

function disjointUppersOf({ constraints, rule }: Fixation): [Constraint, Constraint] | undefined {
  const uppers = constraints.filter(
    ({ relation, type, parents }) => relation === "upper" && isProper(type) && parents.length === 0,
  );
  for (const [i, first] of rule === "upper" ? uppers.entries() : []) {
    const second = uppers.slice(i + 1).find(({ type }) => disjointClassesOf(first.type, type));
    if (second) return [first, second];
  }
  return undefined;
}

function isInsideLambda({ requirement: { reason } }: Constraint, { site }: CheckedCall): boolean {
  const operand = reason.kind === "lambdaResult" || reason.kind === "branch" ? undefined : operandOf(reason);
  return site.arguments.some(
    ({ operand: lambda }) => lambda.kind === "lambda" && operand && lambda !== operand && encloses(lambda.span, operand.span),
  );
}

function builderStep(name: string): Step {
  return { text: `Nothing outside the lambda says what ${name} is, so it is left open, and the code inside the lambda decides.` };
}

function nothingSteps(name: string, type: Type, bounds: readonly Constraint[], context: Context): Step[] {
  const source = bounds.find((bound) => contains(bound.requirement.sub, (part) => isClass(part, NOTHING)));
  const value = source && valueOfOperand(operandOf(source.requirement.reason));
  const trail = value ? stepsOf(trailOf(value, context), 2) : [];
  if (!source) return [{ text: `Only ${code(type)} is certain to fit, so that is what ${name} is.` }];
  const meaning = isNothing(lowerBound(type))
    ? "`Nothing` is the type of what never returns, and has no values. If one turns up all the same, as from a mock, `KotlinNothingValueException` is thrown"
    : "`Nothing?` is the type of `null` by itself, and has no other value";
  return [...trail, { text: `${meaning}.` }];
}

function sourceOfCapture(bounds: readonly Constraint[], capture: Capture, context: Context): Step[] {
  const focus = onProjection(rootOf(capture).projection);
  const value = bounds
    .map(({ requirement }) => valueOfOperand(operandOf(requirement.reason)))
    .find((each) => each && focus(each.type));
  return value ? stepsOf(trailOf(value, context, focus), 2) : [];
}

/** Where the deciding value has its type from, if that is a declaration on some other line, and not far to seek. */
function sourceOf(bound: Constraint | undefined, context: Context): Step[] {
  const reason = bound?.requirement.reason;
  const value = reason?.kind === "argument" || reason?.kind === "receiver" ? valueOfOperand(reason.operand) : undefined;
  const trail = value && trailOf(value, context);
  if (!value || !trail?.written || trail.hops.length !== 1) return [];
  return trail.written.file === value.span.file && lineOf(trail.written) === lineOf(value.span) ? [] : stepsOf(trail);
}
