/** Why the closest common supertype of some types is what it is. */
import { classOf } from "../../symbols/model.ts";
import { ANY, NOTHING } from "../../types/builtins.ts";
import { commonSupertype } from "../../types/common-supertype.ts";
import { isClass, isNothing, lowerBound } from "../../types/construct.ts";
import type { ClassType, Type } from "../../types/model.ts";
import { isMarkedNullable, makeNotNull } from "../../types/nullability.ts";
import { printType, printTypeArgument } from "../../types/print.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { supertypesOfClass } from "../../types/supertypes.ts";
import { aType } from "../calls/phrases.ts";
import type { Step } from "../explanation.ts";
import { code, listed } from "../words.ts";

const MAX_TYPES_NAMED = 4;
const MAX_DEPTH = 2;

/** Types that print alike are one to the reader: `1` and an `Int`, or a `String` and a `String!`. */
export function distinctByName(types: readonly Type[]): Type[] {
  const nameOf = (type: Type): string => printType(type).replaceAll("!", "");
  return types.filter((type, i) => types.findIndex((other) => nameOf(other) === nameOf(type)) === i);
}

export function typeList(types: readonly Type[]): string {
  const names = distinctByName(types).map(code);
  return listed(names.length > MAX_TYPES_NAMED ? [...names.slice(0, MAX_TYPES_NAMED - 1), "the others"] : names);
}

/** The result is none of the types that were joined, with or without a `?`. */
export function isWidening(types: readonly Type[], result: Type): boolean {
  return types.length > 1 && !types.some((type) => isSubtype(makeNotNull(result), type));
}

/** What follows the sentence that names the common supertype. Where it is plain to see, there is nothing. */
export function joinSteps(types: readonly Type[], result: Type, depth = 0): Step[] {
  const joined = distinctByName(types.filter((type) => !isClass(lowerBound(type), NOTHING)).map(makeNotNull));
  const rigid = lowerBound(makeNotNull(result));
  if (joined.length < 2) return depth === 0 ? bottomSteps(types) : [];
  if (!isWidening(joined, result)) return rigid.kind === "class" && depth < MAX_DEPTH ? argumentSteps(joined, rigid, depth) : [];
  if (rigid.kind === "intersection") {
    const all = joined.length === 2 ? "Both are" : "All are";
    const [declared] = joined.flatMap((type) => (type.kind === "class" && classOf(type).written) || []);
    const text = `${all} ${listed(rigid.parts.map(code))}, and \`&\` keeps each of those. Such a type can be inferred, but not written.`;
    return [{ text, span: declared }, ...numberSteps(joined)];
  }
  if (isClass(rigid, ANY)) return [{ text: `${typeList(joined)} share no supertype but \`Any\`.` }];
  return rigid.kind === "class" && depth < MAX_DEPTH ? argumentSteps(joined, rigid, depth) : [];
}

function bottomSteps(types: readonly Type[]): Step[] {
  if (types.some((type) => isClass(type, NOTHING) && isMarkedNullable(type))) return [{ text: "`null` adds only the `?`." }];
  return types.some(isNothing) ? [{ text: "What never gives a value has the type `Nothing`, which adds nothing." }] : [];
}

function numberSteps(types: readonly Type[]): Step[] {
  const isNumber = (type: Type): boolean => /^(Byte|Short|Int|Long|Float|Double)!?$/.test(printType(type));
  return types.every(isNumber) ? [{ text: "Kotlin never converts one kind of number to another to make them agree." }] : [];
}

/** The types agree on a generic class, and differ in one of its arguments. */
function argumentSteps(types: readonly Type[], result: ClassType, depth: number): Step[] {
  const { classifier } = result;
  const views = types.flatMap((type) => supertypesOfClass(type, classifier).slice(0, 1));
  const argumentsAt = (index: number): Type[] => distinctByName(views.flatMap(({ args }) => args[index]?.type ?? []));
  const index = classifier.typeParameters.findIndex((_, i) => argumentsAt(i).length > 1);
  const [parameter, argument, given] = [classifier.typeParameters[index], result.args[index], argumentsAt(index)];
  if (!parameter || !argument || views.length < types.length) return [];
  const seenAs = types.flatMap((type, i) => {
    const view = views[i];
    return view && printType(view) !== printType(lowerBound(type)) ? [`${code(type)} is ${aType(view)}`] : [];
  });
  const [owner, shown] = [code(classifier.name), code(printTypeArgument(argument))];
  const declared = code(`${parameter.variance} ${parameter.name}`);
  const bottom = given.some(isNothing) ? ", since `Nothing` is a subtype of every type" : "";
  const rule = {
    out: `${owner} declares ${declared}, so its arguments are joined too: ${typeList(given)} give ${shown}${bottom}.`,
    in: `${owner} declares ${declared}, so the result takes only what all of them take: ${typeList(given)} give ${shown}.`,
    invariant: `${owner} is invariant in ${code(parameter.name)}, and ${typeList(given)} differ, so only the projection ${shown} covers them.`,
  }[parameter.variance];
  return [
    ...(seenAs.length > 0 ? [{ text: `${listed(seenAs.slice(0, MAX_TYPES_NAMED))}.` }] : []),
    { text: rule, span: parameter.written },
    ...(parameter.variance === "in" ? [] : joinSteps(given, argument.type ?? commonSupertype(given), depth + 1).slice(0, 1)),
  ];
}
