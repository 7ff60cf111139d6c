/** Replacing type parameters, or type variables, by types. */
import {
  attributesOf,
  flexibleType,
  invariant,
  lowerBound,
  STAR,
  upperBound,
  withArguments,
  withAttributes,
} from "./construct.ts";
import type { Capture, CapturedType, ClassType, RigidType, Type, TypeArgument, TypeParameter, TypeVariable } from "./model.ts";
import { makeNotNull, makeNullable } from "./nullability.ts";

export type Substitution = ReadonlyMap<TypeParameter | TypeVariable, Type>;

export const NO_SUBSTITUTION: Substitution = new Map();

export function substitutionOf(parameters: readonly TypeParameter[], types: readonly Type[]): Substitution {
  const substitution = new Map<TypeParameter, Type>();
  parameters.forEach((parameter, i) => {
    const type = types[i];
    if (type) substitution.set(parameter, type);
  });
  return substitution;
}

/** From the class's parameters to the type's arguments. Capture the type first if it may have projections. */
export function substitutionOfArguments(type: ClassType): Substitution {
  if (type.args.length === 0) return NO_SUBSTITUTION;
  const substitution = new Map<TypeParameter, Type>();
  type.classifier.typeParameters.forEach((parameter, i) => {
    const argument = type.args[i]?.type;
    if (argument) substitution.set(parameter, argument);
  });
  return substitution;
}

export function substitute(type: Type, substitution: Substitution): Type {
  return substitution.size === 0 ? type : replace(type, substitution);
}

export function substituteClass(type: ClassType, substitution: Substitution): ClassType {
  if (type.args.length === 0 || substitution.size === 0) return type;
  let args: TypeArgument[] | undefined;
  for (let i = 0; i < type.args.length; i++) {
    const argument = type.args[i];
    if (!argument?.type) continue;
    const replaced = replace(argument.type, substitution);
    if (replaced === argument.type) continue;
    args ??= [...type.args];
    args[i] = { variance: argument.variance, type: replaced, written: argument.written };
  }
  return args ? withArguments(type, args) : type;
}

function replace(type: Type, substitution: Substitution): Type {
  switch (type.kind) {
    case "class":
      return substituteClass(type, substitution);
    case "parameter":
    case "variable": {
      const found = substitution.get(type.kind === "parameter" ? type.parameter : type.variable);
      if (!found) return type;
      const marked = type.nullable ? makeNullable(found) : found;
      if (!type.attributes) return marked;
      // `@Exact` and `@NoInfer` have done their work once the variable is solved.
      const spent = type.kind === "variable" ? { exact: false, noInfer: false } : undefined;
      return withAttributes(marked, { ...attributesOf(marked), ...type.attributes, ...spent });
    }
    case "notNull": {
      const original = replace(type.original, substitution);
      return original === type.original ? type : makeNotNull(original);
    }
    case "flexible":
      return replaceInFlexible(type.lower, type.upper, type.isRaw, substitution) ?? type;
    case "intersection": {
      const parts = type.parts.map((part) => replace(part, substitution));
      if (parts.every((part, i) => part === type.parts[i])) return type;
      return { kind: "intersection", parts, alternative: type.alternative && replace(type.alternative, substitution) };
    }
    case "captured":
      return replaceInCapture(type, substitution);
    default:
      return type;
  }
}

function replaceInFlexible(lower: RigidType, upper: RigidType, isRaw: boolean, substitution: Substitution): Type | undefined {
  const low = replace(lower, substitution);
  if (low === lower && !isRaw) return undefined;
  const sharesArguments = lower.kind === "class" && upper.kind === "class" && low.kind === "class" && lower.args === upper.args;
  const high = sharesArguments ? withArguments(upper, low.args) : replace(upper, substitution);
  // `T!` with `T = String?` is `String?`.
  if (low.kind !== "class" && low.kind !== "flexible") return flexibleType(low, high, isRaw);
  const [first, second] = [lowerBound(low), upperBound(high)];
  const coincide =
    first.kind === "class" &&
    second.kind === "class" &&
    first.classifier === second.classifier &&
    first.nullable === second.nullable &&
    first.args === second.args;
  return coincide ? first : flexibleType(first, second, isRaw);
}

/** One capture stays one capture under one substitution, however often it occurs. */
const substitutedCaptures = new WeakMap<Substitution, Map<Capture, Capture>>();

function replaceInCapture(type: CapturedType, substitution: Substitution): CapturedType {
  const { capture } = type;
  const projected = capture.projection.type && replace(capture.projection.type, substitution);
  if (!projected || projected === capture.projection.type) return type;
  const known = substitutedCaptures.get(substitution) ?? new Map<Capture, Capture>();
  substitutedCaptures.set(substitution, known);
  let replaced = known.get(capture);
  if (!replaced) {
    replaced = {
      ...capture,
      projection: { ...capture.projection, type: projected },
      upperBounds: [],
      lowerBound: capture.lowerBound && projected,
    };
    known.set(capture, replaced);
    replaced.upperBounds.push(...capture.upperBounds.map((bound) => replace(bound, substitution)));
  }
  return { kind: "captured", capture: replaced, nullable: type.nullable };
}

/** Expands an alias or a bare type, where a parameter may be given a projection: `List<T>` with `T = *` is `List<*>`. */
export function substituteProjections(type: Type, parameters: readonly TypeParameter[], args: readonly TypeArgument[]): Type {
  const inArgument = (argument: TypeArgument): TypeArgument => {
    if (!argument.type) return argument;
    const bare = argument.type.kind === "notNull" ? argument.type.original : argument.type;
    const given = bare.kind === "parameter" ? args[parameters.indexOf(bare.parameter)] : undefined;
    if (!given) return { ...argument, type: inType(argument.type) };
    if (!given.type) return given;
    const conflicts = given.variance !== "invariant" && argument.variance !== "invariant" && given.variance !== argument.variance;
    if (conflicts) return STAR;
    const variance = given.variance === "invariant" ? argument.variance : given.variance;
    return { variance, type: substitute(argument.type, plain), written: given.written ?? argument.written };
  };
  const inType = (part: Type): Type =>
    part.kind === "class" && part.args.length > 0 ? withArguments(part, part.args.map(inArgument)) : substitute(part, plain);
  const plain = new Map<TypeParameter, Type>();
  parameters.forEach((parameter, i) => {
    const argument = args[i]?.type ?? parameter.bounds[0];
    if (argument) plain.set(parameter, argument);
  });
  return inType(type);
}

export function invariantArguments(types: readonly Type[]): TypeArgument[] {
  return types.map(invariant);
}
