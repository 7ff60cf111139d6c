/** One concrete way in which a variance conflict would go wrong. */
import type { VarianceConflict } from "../../declarations/findings.ts";
import { positionInside } from "../../declarations/variance.ts";
import { type ClassSymbol, classOf } from "../../symbols/model.ts";
import { ANY, anyType, intType, stringType } from "../../types/builtins.ts";
import { contains, parameterType } from "../../types/construct.ts";
import type { ClassType, Type, TypeParameter, Variance } from "../../types/model.ts";
import { substitute, substitutionOf } from "../../types/substitution.ts";
import { isSubclass } from "../../types/supertypes.ts";
import { aCode, code } from "../words.ts";

/** Two arguments for the parameter, one a subtype of the other, and the assignment that its variance allows. */
export interface Illustration {
  readonly narrow: Type;
  readonly wide: Type;
  /** A value of the wide type that is not of the narrow one. */
  readonly stranger: string;
  /** Introduces a class that the example had to make up. */
  readonly premise: string;
  readonly actual: Type;
  readonly seenAs: Type;
}

const MADE_UP_NAME = "Special";

/** Nothing where the bound leaves no room for two types that we can name. */
export function illustrate(parameter: TypeParameter, declarer: ClassSymbol): Illustration | undefined {
  const [bound, second] = parameter.bounds;
  if (second || bound?.kind !== "class" || bound.classifier.isFinal) return undefined;
  if (contains(bound, (part) => part.kind === "parameter" || part.kind === "unknown")) return undefined;
  const pair = pairWithin({ ...bound, nullable: false }, parameter, declarer);
  const [actual, seenAs] = parameter.variance === "out" ? [pair.narrow, pair.wide] : [pair.wide, pair.narrow];
  return {
    ...pair,
    actual: having(declarer.defaultType, parameter, actual),
    seenAs: having(declarer.defaultType, parameter, seenAs),
  };
}

function pairWithin(wide: ClassType, parameter: TypeParameter, declarer: ClassSymbol): Omit<Illustration, "actual" | "seenAs"> {
  if (wide.classifier.id === ANY) return { narrow: stringType(), wide: anyType(), stranger: aCode(intType()), premise: "" };
  const [first, second] = (wide.args.length > 0 ? [] : (declarer.source?.scope.file.declarations ?? []))
    .filter((symbol) => symbol.kind === "class")
    .filter((symbol) => symbol !== wide.classifier && symbol.typeParameters.length === 0 && isSubclass(symbol, wide.classifier));
  const { kind, isReified, onlyInputTypes } = parameter;
  const madeUp: TypeParameter = {
    kind,
    isReified,
    onlyInputTypes,
    name: MADE_UP_NAME,
    variance: "invariant",
    bounds: [wide],
    written: undefined,
  };
  const narrow = first?.defaultType ?? parameterType(madeUp);
  const sibling = first && second && !isSubclass(second, first) ? second : undefined;
  return {
    narrow,
    wide,
    stranger: sibling ? aCode(sibling.name) : `${aCode(wide)} that is not ${aCode(narrow)}`,
    premise: first ? "" : `given a ${classOf(wide).isInterface ? "subtype" : "subclass"} ${code(narrow)} of ${code(wide)}, `,
  };
}

function having(type: Type, parameter: TypeParameter, argument: Type): Type {
  return substitute(type, substitutionOf([parameter], [argument]));
}

export function unsoundUse(conflict: VarianceConflict, illustration: Illustration): string {
  const { premise, actual, seenAs } = illustration;
  return `${premise}${aCode(actual)} could be assigned to ${aCode(seenAs)}, and ${consequence(conflict, illustration)}.`;
}

function consequence({ exposure, parameter, type, path }: VarianceConflict, { narrow, wide, stranger }: Illustration): string {
  const [real, believed] = (parameter.variance === "out" ? [narrow, wide] : [wide, narrow]).map((one) =>
    having(type, parameter, one),
  ) as [Type, Type];
  const value = (of: Type): string => (path.length === 0 ? stranger : aCode(of));
  if (exposure.kind === "supertype") return `would pass for ${aCode(believed)} although it is ${aCode(real)}`;
  if (exposure.kind === "bound")
    return `the bound of ${code(exposure.bounded.name)} would read ${code(believed)} although it is ${code(real)}`;
  const member = code(exposure.member.name);
  const whenRead = path.reduce<Variance>((position, { variance }) => positionInside(position, variance), "out");
  const isRead = exposure.kind === "result" || (exposure.kind === "variable" && whenRead !== parameter.variance);
  const isWritable = parameter.variance === "out" && path.length === 1 && path[0]?.variance === "invariant";
  if (isRead && isWritable)
    return `a caller could take the ${code(real)} from ${member} for ${aCode(believed)}, and put ${stranger} into it`;
  if (isRead) return `${member} could then hand out ${value(real)} to a caller who counts on ${aCode(believed)}`;
  return `${member} could then be ${exposure.kind === "variable" ? "set to" : "given"} ${value(believed)} where it counts on ${aCode(real)}`;
}
