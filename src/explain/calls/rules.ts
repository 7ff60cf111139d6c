/** The typing rule that a mismatch breaks, as the last steps of its explanation. */

import { functionSupertypeOf } from "../../infer/calls/arguments.ts";
import { classOf } from "../../symbols/model.ts";
import { samFunctionType } from "../../symbols/sam.ts";
import { lineOf } from "../../syntax/source.ts";
import { isAny, isClass, isNullableAny, isNullableNothing, isUnit, lowerBound } from "../../types/construct.ts";
import { functionFamilyOf, functionShapeOf, inputTypesOf } from "../../types/functions.ts";
import type { Capture, Type, TypeParameter } from "../../types/model.ts";
import { isMarkedNullable, makeNotNull } from "../../types/nullability.ts";
import { printType, printTypeArgument } from "../../types/print.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { classBoundsOf } from "../../types/supertypes.ts";
import type { Step } from "../explanation.ts";
import { aCode, capitalized, code, counted, listed } from "../words.ts";
import type { Difference, Level } from "./difference.ts";
import { rootOf, writtenOf } from "./focus.ts";
import { findUse } from "./members.ts";
import { aType, plain, typeName } from "./phrases.ts";

/** The way down to the part that differs, and then what is wrong with it. */
export function ruleSteps(difference: Difference): Step[] {
  const { levels, fault, sub, sup } = difference;
  const [outermost] = levels;
  const isIndirect =
    outermost &&
    classBoundsOf(outermost.sub).every((bound) => bound.kind !== "class" || bound.classifier !== outermost.seen.classifier);
  const asSupertype = isIndirect && !functionFamilyOf(outermost.seen.classifier) ? [supertypeStep(outermost)] : [];
  if (fault.kind === "invariant" || fault.kind === "projected") {
    const way = outermost && outermost !== fault.level ? [levelStep(outermost)] : [];
    const last =
      fault.kind === "invariant" ? invarianceStep(fault.level, fault.cure) : projectionStep(fault.level, fault.capture);
    const isNested = fault.kind === "projected" && way.length > 0 && lowerBound(fault.level.needed).kind === "parameter";
    const nesting = `Inference can put that unknown type in the place of ${typeName(fault.level.needed)} only where the projection is on the outermost type.`;
    return isNested ? [last, { text: nesting }] : [...asSupertype, ...way, last];
  }
  if (fault.kind === "namesake") return [...asSupertype, ...faultSteps(fault.kind, sub, sup)];
  const innermost = levels.at(-1);
  const isSaid =
    innermost &&
    innermost.variance !== "invariant" &&
    (fault.kind === "tooWide" || (fault.kind === "unrelated" && lowerBound(sub).kind === "class"));
  return [...asSupertype, ...(innermost ? [levelStep(innermost)] : []), ...(isSaid ? [] : faultSteps(fault.kind, sub, sup))];
}

function supertypeStep({ sub, seen }: Level): Step {
  const [bound] = classBoundsOf(sub);
  const written = bound?.kind === "class" ? classOf(bound).written : undefined;
  return { text: `Through its supertypes, ${aType(sub)} is ${aType(makeNotNull(seen))}.`, span: written };
}

function levelStep({ sup, parameter, given, needed, variance, neededArgument }: Level): Step {
  const [mine, theirs] = [typeName(given), typeName(needed)];
  if (functionFamilyOf(sup.classifier)) {
    return variance === "in"
      ? {
          text: `A function must accept all that it may be called with: here ${isAny(lowerBound(makeNotNull(needed))) ? `any value at all (${theirs})` : `any ${theirs}`}, while this one takes ${aType(given)}.`,
        }
      : { text: `The function must return ${aType(needed)}, while this one returns ${aType(given)}.` };
  }
  const name = code(sup.classifier.name);
  if (variance === "invariant")
    return { text: `The two differ in the ${code(parameter.name)} of ${name}: ${mine} against ${theirs}.` };
  const isUseSite = parameter.variance === "invariant";
  const rule = isUseSite
    ? `${code(`${variance} ${printType(plain(needed))}`)} admits`
    : `${name} declares ${code(`${variance} ${parameter.name}`)}, which admits`;
  const text = `${rule} ${theirs} and its ${variance === "out" ? "subtypes" : "supertypes"} as the argument, and ${mine} is none of those.`;
  return { text, span: isUseSite ? neededArgument.written : parameter.written };
}

function invarianceStep({ sup, parameter, given, needed }: Level, cure: "in" | "out"): Step {
  const [name, variable] = [code(sup.classifier.name), code(parameter.name)];
  const reason =
    classOf(sup).language === "java"
      ? `${name} is from Java, where a type parameter is never \`in\` or \`out\``
      : `${name} declares ${variable} with neither \`in\` nor \`out\``;
  const isHarmless = !findUse(sup, parameter, cure === "out" ? "in" : "out");
  const aside = isHarmless
    ? ` That holds even though no member ${cure === "out" ? "takes" : "returns"} ${aType({ kind: "parameter", parameter, nullable: false, attributes: undefined })}.`
    : "";
  return {
    text: `${reason}, so its argument must be exactly ${typeName(needed)}: a ${cure === "out" ? "subtype" : "supertype"} such as ${typeName(given)} will not do.${aside}`,
    span: parameter.written,
  };
}

function projectionStep({ seen, parameter, needed, variance }: Level, capture: Capture): Step {
  const [projection, written] = [printTypeArgument(capture.projection), writtenOf(rootOf(capture).projection)];
  const need = variance === "invariant" ? "exactly" : variance === "out" ? "a subtype of" : "a supertype of";
  return {
    text: `${code(projection)} leaves the ${code(parameter.name)} of ${code(seen.classifier.name)} unknown, so nothing shows that it is ${need} ${typeName(needed)}.`,
    span: written,
  };
}

/** The value of a constant such as `1 + 1` is not worked out, and stands as 0, which is in every range. */
function integerStep(value: bigint, wanted: string): Step {
  return value === 0n
    ? { text: `A literal can be taken for ${wanted}, but the result of an operator cannot.` }
    : { text: `${value} is outside the range of ${wanted}.` };
}

function faultSteps(kind: Difference["fault"]["kind"], sub: Type, sup: Type): Step[] {
  const [mine, theirs] = [typeName(sub), typeName(sup)];
  const [given, wanted] = [lowerBound(sub), lowerBound(makeNotNull(sup))];
  switch (kind) {
    case "null":
      if (given.kind === "parameter" && !given.nullable) return [nullableParameterStep(given.parameter)];
      if (isNullableNothing(sub)) return [{ text: `${theirs} has no \`?\`, so \`null\` is not one of its values.` }];
      return [{ text: `${mine} includes \`null\`, and ${theirs} does not.` }];
    case "number":
      if (given.kind === "integerLiteral" && !/Double|Float|^`U/.test(theirs)) return [integerStep(given.value, theirs)];
      return [{ text: `Kotlin never converts between number types by itself, so ${aType(sub)} does not become ${aType(sup)}.` }];
    case "typeParameter":
      return typeParameterSteps(sub, wanted.kind === "notNull" ? wanted.original : wanted);
    case "namesake":
      return [namesakeStep(lowerBound(makeNotNull(sub)), wanted), ...hidingSteps(given, lowerBound(sup))];
    case "functionShape":
      return [{ text: shapeText(sub, sup) }];
    case "nothing":
      return [{ text: `${mine} is not ${theirs}. No value is${isMarkedNullable(sup) ? ", but `null`" : ""}.` }];
    case "tooWide":
      return [
        {
          text: tooWideText(sub, wanted),
        },
      ];
    default:
      return [unrelatedStep(sub, sup)];
  }
}

export function boundsText({ bounds }: TypeParameter): string {
  return bounds.every(isNullableAny) ? "has no bound" : `is bounded only by ${listed(bounds.map(typeName))}`;
}

export function nullableParameterStep(parameter: TypeParameter): Step {
  return {
    text: `${code(parameter.name)} ${boundsText(parameter)}, so it may stand for a nullable type.`,
    span: parameter.written,
  };
}

function typeParameterSteps(sub: Type, wanted: Type): Step[] {
  if (wanted.kind !== "parameter") return [unrelatedStep(sub, wanted)];
  const { name, written, bounds } = wanted.parameter;
  const bound = bounds.find((each) => !isNullableAny(each));
  const isWithinBound = bound && isSubtype(sub, bound);
  const conclusion = isWithinBound
    ? `The bound says that every ${code(name)} is ${aType(bound)}, not that every ${typeName(sub)} is ${aType(wanted)}.`
    : `This code has to be right for every such choice, and ${aType(sub)} suits only some. No test at run time narrows ${code(name)} itself.`;
  return [
    {
      text: `${code(name)} is a type parameter: whoever uses this code chooses it, and may choose any ${bound ? `subtype of ${typeName(bound)}` : "type"}.`,
      span: written,
    },
    { text: conclusion },
  ];
}

function namesakeStep(sub: Type, sup: Type): Step {
  if (sub.kind === "class" && sup.kind === "class") {
    const qualified = new Set([sub.classifier, sup.classifier]);
    const names = [sub, sup].map((type) => code(printType(type, { qualified })));
    return { text: `These are two classes with one name: ${listed(names)}.`, span: classOf(sub).written ?? classOf(sup).written };
  }
  const written = [sub, sup].map((type) => {
    const bare = type.kind === "notNull" ? type.original : type;
    return bare.kind === "parameter" ? bare.parameter.written : bare.kind === "class" ? classOf(bare).written : undefined;
  });
  const [given, wanted] = written.map((span) => (span ? `on line ${lineOf(span)}` : "in a library"));
  return {
    text: `These are two types with one name: the one that is given is declared ${given}, and the one that is wanted ${wanted}.`,
    span: written.toSorted((first, second) => (second?.start ?? 0) - (first?.start ?? 0))[0],
  };
}

function hidingSteps(sub: Type, sup: Type): Step[] {
  if (sub.kind !== "parameter" || sup.kind !== "parameter") return [];
  const text = `Writing ${code(`<${sub.parameter.name}>`)} on a declaration makes a new type parameter, which its users choose apart from any other of that name.`;
  return [{ text }];
}

function shapeText(sub: Type, sup: Type): string {
  const [given, wanted] = [functionShapeOf(sub), functionShapeOf(sup)];
  if (!given || !wanted) return `${typeName(sub)} is not a subtype of ${typeName(sup)}.`;
  const [has, needs] = [inputTypesOf(given).length, inputTypesOf(wanted).length];
  if (has !== needs) {
    const receiver = wanted.receiver && given.receiver ? 1 : 0;
    const aside = !wanted.receiver !== !given.receiver ? " A receiver counts as one." : "";
    return `It would be called with ${counted(needs - receiver, "argument")}, and it has ${counted(has - receiver, "parameter")}.${aside}${has === 0 && needs > 1 ? " `it` exists only where there is exactly one." : ""}`;
  }
  return given.isSuspend
    ? "A `suspend` function cannot stand in for a plain one: whoever calls it would have no way to suspend."
    : "A plain function is converted to a `suspend` one only where it is passed as an argument.";
}

function unrelatedStep(sub: Type, sup: Type): Step {
  const [given, wanted] = [lowerBound(sub), lowerBound(makeNotNull(sup))];
  const theirs = typeName(wanted);
  if (given.kind === "parameter") {
    const { name, written } = given.parameter;
    return {
      text: `${code(name)} ${boundsText(given.parameter)}, so it may stand for a type that is not ${aType(wanted)}.`,
      span: written,
    };
  }
  if (isUnit(sub) && isClass(wanted, "java/lang/Void"))
    return { text: "`Unit` stands for Java's `void` only as a return type. The class `Void` is unrelated to it." };
  if (
    functionShapeOf(given) &&
    wanted.kind === "class" &&
    wanted.classifier.isInterface &&
    !functionFamilyOf(wanted.classifier)
  ) {
    const { written, language } = classOf(wanted);
    if (samFunctionType(wanted))
      return {
        text: `A function is converted to ${aType(wanted)} only as an argument, or as a lambda that is written right where one is expected.`,
        span: written,
      };
    const above = functionSupertypeOf(wanted);
    const lead = above ? `Every ${theirs} is a function, but not every function is ${aType(wanted)}. ` : "";
    const rule = language === "java" ? "does not have exactly one abstract method" : "is not a `fun interface`";
    return { text: `${lead}${code(wanted.classifier.name)} ${rule}, so no function is converted to it.`, span: written };
  }
  if (functionShapeOf(wanted) && !functionSupertypeOf(given))
    return {
      text: `${capitalized(aType(sub))} is not a function. A function is passed as a lambda or as a \`::\` reference.`,
    };
  const result = functionShapeOf(given)?.result;
  if (result && isSubtype(result, sup))
    return { text: `That is a function, which gives ${aType(result)} only when it is called, and nothing calls it here.` };
  return { text: `${typeName(sub)} is not a subtype of ${typeName(sup)}.` };
}

function tooWideText(sub: Type, wanted: Type): string {
  const given = lowerBound(sub);
  const isGeneric = given.kind === "class" && wanted.kind === "class" && wanted.args.length > 0 && given.args.length > 0;
  const [narrow, wide] = isGeneric
    ? [code(wanted.classifier.name), aCode(given.classifier.name)]
    : [typeName(wanted), aType(sub)];
  return `Every ${narrow} is ${wide}, but not the other way round, and the compiler goes by the type, whatever the value is.`;
}
