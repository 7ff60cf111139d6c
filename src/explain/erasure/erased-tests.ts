/** An `is` or an `as` that asks for more than the JVM can see. */

import type { BareTypeTest, ErasedPart, ErasedTest } from "../../erasure/findings.ts";
import type { TypeTestSite } from "../../infer/sites.ts";
import { type ClassSymbol, classOf } from "../../symbols/model.ts";
import { textOf } from "../../syntax/source.ts";
import { ARRAY, builtinClass, nullableAnyType } from "../../types/builtins.ts";
import { isClass, STAR, starProjected, withArguments } from "../../types/construct.ts";
import { functionFamilyOfType } from "../../types/functions.ts";
import type { ClassType, Type } from "../../types/model.ts";
import { makeNotNull } from "../../types/nullability.ts";
import { printClassName, printType, printTypeArgument } from "../../types/print.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { type Account, fixOf } from "../account.ts";
import { replace } from "../edits.ts";
import type { Fix, Step } from "../explanation.ts";
import { aCode, code, counted } from "../words.ts";
import { declarationLabel, type Erased, erasureSteps, makeReified, supplyClass } from "./erased-parameter.ts";

type ErasedArgument = ErasedPart & { readonly kind: "argument" };

const MAX_QUOTED_LENGTH = 40;
const OR_RELATIVE = { out: " or a subtype", in: " or a supertype" };
const ITERABLE = "kotlin/collections/Iterable";

export function explainErasedTest({ site, erased, declarer }: ErasedTest): Account {
  if (erased.kind === "argument") return explainErasedArgument(site, erased);
  const subject = { parameter: erased.parameter, declarer };
  if (erased.kind === "captured") return explainCapturingClass(site, erased.target, subject);
  return erased.parameter.isReified ? explainNotNullTest(site) : explainErasedParameter(site, subject);
}

/** The operand's own text, where that is short. */
export function operandOf({ operand }: Pick<TypeTestSite, "operand">): string {
  const text = textOf(operand);
  return text.length <= MAX_QUOTED_LENGTH && !text.includes("\n") ? code(text) : "the value";
}

function operandStep(site: TypeTestSite, rest: string): Step {
  const { operandType: type } = site;
  const written = type.kind === "class" ? type.args.find((argument) => argument.written)?.written : undefined;
  return { text: `${operandOf(site).replace(/^the/, "The")} is ${aCode(type)}${rest}.`, span: written ?? site.operand };
}

function explainErasedParameter(site: TypeTestSite, subject: Erased): Account {
  const name = code(subject.parameter.name);
  const isCast = site.node.kind === "as";
  const [bound] = subject.parameter.bounds.filter((one) => !isClass(one, "kotlin/Any"));
  const checked = bound ? `checks only for ${aCode(bound)}` : "checks nothing";
  const castStep = {
    text: `So the cast ${checked}. A wrong value gets through, and fails later, where a caller uses it as what it took ${name} to be.`,
  };
  return {
    message: isCast
      ? `the cast to ${name} ${checked}, because ${name} is erased`
      : `\`is\` cannot test for ${name}, because ${name} is erased`,
    label: "has no class at run time",
    otherLabels: [declarationLabel(subject)],
    steps: [
      { text: `${isCast ? "A cast" : "`is`"} compares the class of ${operandOf(site)} with that of ${name}, at run time.` },
      ...erasureSteps(subject),
      ...(isCast ? [castStep] : []),
    ],
    fixes: [makeReified(subject), testWithClass(site, subject)],
  };
}

function testWithClass({ node, operand }: TypeTestSite, subject: Erased): Fix | undefined {
  if (node.kind !== "is" || node.type.kind !== "namedType" || node.type.nullable) return undefined;
  const { name, edits } = supplyClass(subject);
  const test = replace(node, `${node.isNegated ? "!" : ""}${name}.isInstance(${textOf(operand)})`);
  return fixOf(`take the class of ${code(subject.parameter.name)}, and ask that`, ...edits, test);
}

function explainNotNullTest({ node, targetType }: TypeTestSite): Account {
  const plain = node.type.kind === "notNullType" ? textOf(node.type.left) : printType(targetType);
  return {
    message: `${code(targetType)} cannot be tested for at run time, though ${code(plain)} can`,
    label: "is not a reified type",
    otherLabels: [],
    steps: [
      { text: `${code(plain)} is \`reified\`, so each call puts a real type in its place.` },
      {
        text: `The compiler does that for ${code(plain)} and ${code(`${plain}?`)} only, and treats ${code(targetType)} as erased.`,
      },
    ],
    help: [`Test for ${code(plain)}, and for null apart from it.`],
    fixes: [],
  };
}

function explainCapturingClass(site: TypeTestSite, target: ClassType, subject: Erased): Account {
  const [local, name] = [code(target.classifier.name), code(subject.parameter.name)];
  return {
    message: `the local class ${local} depends on ${name}, which is erased`,
    label: `means the ${local} for this very ${name}`,
    otherLabels: [declarationLabel(subject)],
    steps: [
      {
        text: `${local} is declared where ${name} is in scope, so each choice of ${name} gives another type.`,
        span: classOf(target).written,
      },
      {
        text: `At run time they are all one class, so ${site.node.kind === "as" ? "the cast" : "`is`"} cannot tell which of them ${operandOf(site)} is.`,
      },
    ],
    help: [`Move ${local} out to the top level, with a type parameter of its own if it needs one.`],
    fixes: [],
  };
}

function explainErasedArgument(site: TypeTestSite, erased: ErasedArgument): Account {
  const { target, index, known, projection } = erased;
  const isCast = site.node.kind === "as";
  if (isCast && isClass(target, ARRAY)) return explainArrayCast(site, erased);
  const [bare, wanted] = [printClassName(target.classifier), code(printTypeArgument(target.args[index] ?? STAR))];
  const slot = `${code(target.classifier.typeParameters[index]?.name ?? "")} of ${code(bare)}`;
  const knowledge = known
    ? `, so all that is known of the ${slot} is that it is ${code(known)}${projection ? OR_RELATIVE[projection] : ""}`
    : `, which says nothing of the ${slot}`;
  const sight = isClass(target, ARRAY)
    ? "`is` may ask only for `Array<*>`: Kotlin treats the element type as erased, like any type argument."
    : `At run time an object knows its class but not its type arguments: ${code(target)} is just ${code(bare)}.`;
  const outcome = isCast
    ? `So the cast succeeds for any ${code(bare)}, and ${wanted} is taken on trust.`
    : `So nothing could confirm ${wanted}.`;
  const filter = filtering(site, target);
  const elementTest =
    !filter &&
    !isSafeToRead(erased) &&
    isSubtype(target, starProjected(builtinClass(ITERABLE))) &&
    target.args.length === 1 &&
    isPlainClass(target.args[0]?.type)
      ? [
          `To test the elements themselves, use \`filterIsInstance<${printTypeArgument(target.args[0] ?? STAR).replace(/^out /, "")}>()\`.`,
        ]
      : [];
  return {
    message: isCast
      ? `the cast to ${code(target)} checks only for ${aCode(bare)}`
      : `\`is\` can test for ${aCode(bare)}, but not for ${aCode(target)}`,
    label: `${wanted} is ${isCast ? "not checked" : "erased"}`,
    otherLabels: [],
    steps: [{ text: sight }, operandStep(site, knowledge), { text: outcome }],
    ...(isCast
      ? {
          help: [lateFailureOf(erased), ...elementTest],
        }
      : { counterexample: impostorOf(erased), help: elementTest }),
    fixes: [filter, starring(site, erased)],
  };
}

/** Where all that comes out suits the wanted type, only what goes in can do harm. */
function isSafeToRead({ target, index, known, projection }: ErasedArgument): boolean {
  return isSubtype(known && projection !== "in" ? known : nullableAnyType(), target.args[index]?.type ?? target);
}

function lateFailureOf(erased: ErasedArgument): string {
  const { target, index, known } = erased;
  const wanted = target.args[index]?.type ?? target;
  if (known && erased.projection !== "in" && isSubtype(makeNotNull(known), wanted) && !isSubtype(known, wanted))
    return "If it holds a `null`, the `NullPointerException` comes later, wherever that value is used.";
  return isSafeToRead(erased)
    ? `Reading from it is safe. If you give it ${aCode(wanted)} that it was not made for, the \`ClassCastException\` comes later, wherever that value is used.`
    : `If you are wrong, the \`ClassCastException\` comes later, wherever a value is first used as ${aCode(wanted)}.`;
}

function isPlainClass(type: Type | undefined): boolean {
  return type?.kind === "class" && type.args.length === 0;
}

/** The JVM does know an array's element class, so this cast checks more than the compiler gives it credit for. */
function explainArrayCast(site: TypeTestSite, erased: ErasedArgument): Account {
  const { target } = erased;
  const wanted = code(printTypeArgument(target.args[0] ?? STAR));
  return {
    message: `the cast to ${code(target)} does not check that the elements are ${wanted}`,
    label: "the elements are not checked",
    otherLabels: [],
    steps: [
      operandStep(site, `, so the compiler cannot tell that it is ${aCode(target)}`),
      { text: "At run time an array knows the class that it was created with, but not its nullability or its type arguments." },
      { text: `The cast tests that class against what is left of ${wanted} after erasure, and looks at no element.` },
    ],
    help: ["An array that was created for a wider class throws `ClassCastException` here, whatever it holds."],
    fixes: [starring(site, erased)],
  };
}

function impostorOf({ target, index, known }: ErasedArgument): string | undefined {
  const wanted = target.args[index]?.type;
  const parameter = target.classifier.typeParameters[index];
  if (!wanted || !parameter || parameter.variance === "in" || functionFamilyOfType(target) || isClass(target, ARRAY))
    return undefined;
  const plain = ["kotlin/Int", "kotlin/String"].map((id): Type => starProjected(builtinClass(id)));
  const fits = (type: Type): boolean => !isSubtype(type, wanted) && parameter.bounds.every((bound) => isSubtype(type, bound));
  const other = (known ? [known] : plain).find(fits);
  if (!other) return undefined;
  const impostor = withArguments(
    { ...target, nullable: false },
    target.args.with(index, { variance: "invariant", type: other, written: undefined }),
  );
  return `${aCode(impostor)} would pass the test too, and be used as ${aCode(target)} until something threw \`ClassCastException\`.`;
}

/** A list can be checked element by element. */
function filtering({ node, operandType }: TypeTestSite, target: ClassType): Fix | undefined {
  const element = target.args[0];
  if (node.kind !== "as" || !isClass(target, "kotlin/collections/List") || target.nullable || !element?.written) return undefined;
  if (element.type?.kind !== "class" || element.type.args.length > 0) return undefined;
  const operand = textOf({ ...node, end: node.operatorSpan.start }).trim();
  const isIterable = isSubtype(operandType, starProjected(builtinClass(ITERABLE)));
  const isPostfix =
    ["access", "call", "index", "this"].includes(node.operand.kind) && !(node.operand.kind === "call" && node.operand.isInfix);
  const source = isIterable && isPostfix ? operand : `(${operand} ${textOf(node.operatorSpan)} List<*>)${node.isSafe ? "?" : ""}`;
  return fixOf(
    `test the elements, and keep those that are ${aCode(element.type)}`,
    replace(node, `${source}.filterIsInstance<${textOf(element.written)}>()`),
  );
}

function starring({ node }: TypeTestSite, { target, index }: ErasedArgument): Fix | undefined {
  const title = "ask only for what can be checked";
  if (node.type.kind !== "namedType" || target.attributes?.alias) {
    const starred = withStars(classOf(target), [printClassName(target.classifier)]);
    return starred ? fixOf(title, replace(node.type, starred + (target.nullable ? "?" : ""))) : undefined;
  }
  const written = node.type.segments.at(-1)?.typeArguments?.items ?? [];
  const edits = written.slice(index).flatMap((item) => (item.type ? [replace(item, "*")] : []));
  return edits.length > 0 ? fixOf(title, ...edits) : undefined;
}

export function explainBareTest({ site, target }: BareTypeTest): Account {
  const symbol = classOf(target);
  const name = code(textOf(site.node.type));
  const count = counted(target.args.length, "type parameter");
  const inherited = symbol.ownTypeParameterCount < target.args.length ? ", counting those of what is around it" : "";
  const { type } = site.node;
  const starred =
    type.kind === "namedType" && !target.attributes?.alias
      ? withStars(
          symbol,
          type.segments.map((one) => one.name.text),
        )
      : undefined;
  return {
    message: `${name} needs type arguments here, because they do not follow from ${code(site.declaredOperandType)}`,
    label: "has no type arguments",
    otherLabels: [],
    steps: [
      { text: `${name} has ${count}${inherited}.`, span: symbol.written },
      { text: "After `is` and `as` the arguments may be left out, but only where the type of the value determines them all." },
      operandStep({ ...site, operandType: site.declaredOperandType }, ", which does not"),
      ...(site.operandType === site.declaredOperandType ? [] : [{ text: "What a smart cast adds is not used for this." }]),
    ],
    fixes: [
      starred === undefined
        ? undefined
        : fixOf("accept any type arguments", replace(type, starred + (target.nullable ? "?" : ""))),
    ],
  };
}

/** `Outer<*>.Inner<*>`. `path` is the name as it was written. */
function withStars(symbol: ClassSymbol, path: readonly string[]): string | undefined {
  const stars = symbol.ownTypeParameterCount > 0 ? `<${Array(symbol.ownTypeParameterCount).fill("*").join(", ")}>` : "";
  if (symbol.ownTypeParameterCount === symbol.typeParameters.length) return (path.join(".") || symbol.name) + stars;
  const outer = symbol.owner && withStars(symbol.owner, path.slice(0, -1));
  return outer && `${outer}.${symbol.name}${stars}`;
}
