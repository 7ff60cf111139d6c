/** Fixes that turn the value into what is wanted. */

import { functionSupertypeOf } from "../../../infer/calls/arguments.ts";
import { DEFAULT_PACKAGES } from "../../../symbols/default-imports.ts";
import { membersOf } from "../../../symbols/members.ts";
import { classOf } from "../../../symbols/model.ts";
import { samFunctionType } from "../../../symbols/sam.ts";
import type * as ast from "../../../syntax/ast.ts";
import { encloses, type Span, textOf } from "../../../syntax/source.ts";
import { ARRAY } from "../../../types/builtins.ts";
import { isClass, isUnit, lowerBound, starProjected, upperBound } from "../../../types/construct.ts";
import { functionShapeOf } from "../../../types/functions.ts";
import type { ClassType, Type } from "../../../types/model.ts";
import { canBeNull, makeNotNull } from "../../../types/nullability.ts";
import { printType } from "../../../types/print.ts";
import { isSubtype } from "../../../types/subtyping.ts";
import { classBoundsOf, isSubclass } from "../../../types/supertypes.ts";
import { fixOf } from "../../account.ts";
import { findWord, insertAfter, insertBefore, remove, replace } from "../../edits.ts";
import type { Fix } from "../../explanation.ts";
import { aCode, code } from "../../words.ts";
import type { Context } from "../context.ts";
import { type Difference, isNumeric } from "../difference.ts";
import type { Mismatch } from "../mismatch.ts";
import { aType } from "../phrases.ts";
import { type Fixes, followedBy, nodeAt, nodesAround, spellAt, suffixed } from "./places.ts";

const LITERAL_SUFFIXES: Readonly<Record<string, string>> = { Long: "L", Float: "f", Double: ".0", UInt: "u", ULong: "uL" };
const WRAPPERS: Readonly<Record<string, string>> = {
  "kotlin/collections/List": "listOf",
  "kotlin/collections/Collection": "listOf",
  "kotlin/collections/Iterable": "listOf",
  "kotlin/collections/Set": "setOf",
  [ARRAY]: "arrayOf",
};

const CONVERTERS: Readonly<Record<string, string>> = {
  "kotlin/CharSequence": "toString",
  "kotlin/sequences/Sequence": "asSequence",
  [ARRAY]: "toTypedArray",
};

export function conversionFixes(mismatch: Mismatch, context: Context): Fixes {
  const { span, actual, operand, demand } = mismatch;
  const wanted = lowerBound(makeNotNull(mismatch.wanted));
  const node = operand && nodeAt(span, context);
  if (!node || wanted.kind !== "class") return [];
  if (isUnit(actual)) return node.kind === "call" && demand.parameter ? functionFixes(node, mismatch, wanted, context) : [];
  const literal = isNumeric(wanted) ? rewriteLiteral(node, wanted) : undefined;
  const isSpreadable = demand.parameter?.isVararg && !textOf({ ...span, start: span.start - 1 }).startsWith("*");
  return [
    literal ?? convert(node, actual, wanted, context),
    ...(isSpreadable ? spread(span, actual, context) : []),
    ...functionFixes(node, mismatch, wanted, context),
    wrap(span, actual, wanted),
    isClass(wanted, "kotlin/Boolean") && demand.expectation?.kind === "condition" && isNumeric(actual)
      ? fixOf("compare it with zero", ...followedBy(span, "!= 0", context))
      : undefined,
  ];
}

export function rewriteLiteral(node: ast.Node, { classifier: { name } }: ClassType): Fix | undefined {
  const literal = node.kind === "unary" ? node.operand : node;
  const digits = /^[\d_]+(\.\d+)?(?=[fFL]?$)/.exec(textOf(literal));
  const suffix = digits?.[1] ? { Float: "f", Double: "" }[name] : LITERAL_SUFFIXES[name];
  if (!digits || suffix === undefined) return undefined;
  return fixOf(`write the literal as ${aCode(name)}`, replace(literal, digits[0] + suffix));
}

/** By the convention of the standard library, `toX()` makes an `X`. */
function convert(node: ast.Node, actual: Type, wanted: ClassType, context: Context): Fix | undefined {
  if (isClass(actual, "kotlin/Char") && isNumeric(wanted))
    return fixOf("read it as a digit; that throws if it is none", ...suffixed(node, ".digitToInt()", context));
  const name = CONVERTERS[wanted.classifier.id] ?? `to${wanted.classifier.name}`;
  const [isText, isNumber] = [isClass(lowerBound(actual), "kotlin/String"), isNumeric(lowerBound(actual))];
  if (name === "toString" ? !isNumber && !isClass(actual, "kotlin/Char") : !canCall(actual, name, context)) return undefined;
  const isHopeless =
    node.kind === "integer" ? isNumeric(wanted) : node.kind === "string" && !/^-?[\d.]+$/.test(node.value ?? "0");
  const isCalledOn = nodesAround(node, context)
    .slice(1, 2)
    .some((parent) => "receiver" in parent && parent.receiver === node);
  // To change a copy that nothing holds would compile, and do nothing.
  if (isCalledOn && wanted.classifier.name.startsWith("Mutable")) return undefined;
  if (canBeNull(lowerBound(actual)) || isHopeless || (isText && !isNumeric(wanted))) return undefined;
  const isToFraction = name === "toFloat" || name === "toDouble";
  if (node.kind === "binary" && node.operator === "/" && isToFraction) {
    return fixOf("convert before dividing, so that the fraction is kept", ...suffixed(node.left, `.${name}()`, context));
  }
  const isCut = /^(Double|Float)$/.test(printType(lowerBound(actual))) && isNumeric(wanted) && !isToFraction;
  const isShared = wanted.classifier.name.startsWith("Mutable");
  const risk = isText
    ? "; it throws if the text is no number"
    : isCut
      ? "; it drops the fraction"
      : isShared
        ? "; changes then reach only the copy"
        : "";
  const verb = wanted.args.length > 0 && name.startsWith("to") ? "copy" : "convert";
  return fixOf(`${verb} it with ${code(`${name}()`)}${risk}`, ...suffixed(node, `.${name}()`, context));
}

function canCall(receiver: Type, name: string, { file }: Context): boolean {
  const bounds = classBoundsOf(receiver).filter((bound) => bound.kind === "class");
  const extensions = DEFAULT_PACKAGES.flatMap((each) => file.program.library.findCallables(each, name));
  const extended = extensions.flatMap(({ receiverType }) => (receiverType?.kind === "class" ? [receiverType.classifier] : []));
  return bounds.some((bound) => membersOf(bound, name).length > 0 || extended.some((each) => isSubclass(bound.classifier, each)));
}

function spread(span: Span, actual: Type, context: Context): Fixes {
  const rigid = lowerBound(actual);
  const title = "spread it into the `vararg`";
  if (rigid.kind === "class" && rigid.classifier.name.endsWith("Array")) return [fixOf(title, insertBefore(span, "*"))];
  return canCall(actual, "toTypedArray", context)
    ? [fixOf(title, insertBefore(span, "*"), ...suffixed(span, ".toTypedArray()", context))]
    : [];
}

function wrap(span: Span, actual: Type, wanted: ClassType): Fix | undefined {
  const [wrapper, element] = [WRAPPERS[wanted.classifier.id], wanted.args[0]?.type];
  if (!wrapper || !element || element.kind === "unknown" || !isSubtype(actual, element)) return undefined;
  // An `Array<User>` that is no `Array<Any>` was not meant as one element of it.
  if (isSubtype(actual, starProjected(wanted.classifier))) return undefined;
  return fixOf(
    `put it in ${aCode(wanted.classifier.name)} of one element`,
    insertBefore(span, `${wrapper}(`),
    insertAfter(span, ")"),
  );
}

function functionFixes(node: ast.Node, { actual, wanted: whole, demand }: Mismatch, wanted: ClassType, context: Context): Fixes {
  const given = functionSupertypeOf(actual);
  const [has, needs] = [
    given && functionShapeOf(given),
    functionShapeOf(wanted) ?? functionShapeOf(samFunctionType(wanted) ?? wanted),
  ];
  if (has && !functionShapeOf(wanted) && wanted.classifier.isInterface) return interfaceFixes(node, wanted, context);
  if (has && !needs) {
    const isCallable = has.parameters.length === 0 && !has.isSuspend && isSubtype(has.result, whole);
    if (!isCallable) return [];
    return [
      node.kind === "lambda"
        ? fixOf("run the block", insertBefore(node, "run "))
        : fixOf("call the function", ...suffixed(node, "()", context)),
    ];
  }
  if (has && needs && node.kind === "lambda" && !node.parameters && needs.parameters.length > 1) {
    const names = needs.parameters.map(() => "_").join(", ");
    return [fixOf("declare the lambda's parameters", insertAfter({ ...node, end: node.start + 1 }, ` ${names} ->`))];
  }
  if (needs?.parameters.length === 1 && node.kind === "lambda" && (node.parameters?.length ?? 0) > 1) return [destructure(node)];
  if (has && needs && node.kind === "lambda") return [retypeParameters(node, has.parameters, needs.parameters, context)];
  if (has || !needs || !(isUnit(needs.result) || isSubtype(actual, needs.result))) return [];
  const isPlainCall = node.kind === "call" && node.callee.kind === "access" && !node.isInfix && !node.callee.isSafe;
  const callee =
    isPlainCall && node.callee.kind === "access" && node.arguments.length === needs.parameters.length ? node.callee : undefined;
  return [
    callee &&
      fixOf(
        `pass ${code(callee.name.text)} itself, and not its result`,
        replace(callee.dot ?? { ...callee, end: callee.start }, "::"),
        remove({ ...node, start: callee.end }),
      ),
    needs.parameters.length < 2 && demand.expectation?.kind !== "lambdaResult"
      ? fixOf("wrap it in a lambda", insertBefore(node, "{ "), insertAfter(node, " }"))
      : undefined,
  ];
}

function destructure({ parameters = [] }: ast.Lambda): Fix | undefined {
  const [first, last] = [parameters[0], parameters.at(-1)];
  return first && last && fixOf("take the one parameter apart, in parentheses", insertBefore(first, "("), insertAfter(last, ")"));
}

function interfaceFixes(node: ast.Node, wanted: ClassType, context: Context): Fixes {
  const { name, source, declaredMemberNames } = classOf(wanted);
  if (samFunctionType(wanted)) {
    const edits =
      node.kind === "lambda" ? [insertBefore(node, `${name} `)] : [insertBefore(node, `${name}(`), insertAfter(node, ")")];
    const isTrailing = nodesAround(node, context).some(
      (each) => each.kind === "call" && each.arguments.some((it) => it.isTrailing && it.value === node),
    );
    return isTrailing ? [] : [fixOf(`make ${aCode(name)} of it with the interface's constructor`, ...edits)];
  }
  if (!source || source.node.modifiers.includes("sealed")) return [];
  const abstract = declaredMemberNames
    .flatMap((each) => classOf(wanted).declaredMembers(each))
    .filter(({ modality }) => modality === "abstract");
  const [only] = abstract;
  const isPlain = only
    ? only.kind === "function" && only.typeParameters.length === 0 && !only.parameters.some((it) => it.hasDefault)
    : functionSupertypeOf(wanted);
  const keyword = findWord(source.node, "interface");
  const hasOneMethod = abstract.length + source.node.supertypes.length === 1 && isPlain;
  return hasOneMethod && keyword ? [fixOf(`make ${code(name)} a \`fun interface\``, insertBefore(keyword, "fun "))] : [];
}

/** The last resort. `span` is a value that is in fact of that type, if the author is right. */
export function castTo(span: Span, type: Type, context: Context): Fix | undefined {
  const rigid = upperBound(type);
  const text = spellAt(type, span, context);
  const [node] = nodesAround(span, context);
  if (!text || !node || !encloses(span, node) || node.kind === "null" || node.kind === "lambda") return undefined;
  const isUnchecked =
    rigid.kind === "class"
      ? rigid.args.some(({ variance }) => variance !== "star")
      : !(rigid.kind === "parameter" && rigid.parameter.isReified);
  const risk = isUnchecked
    ? "nothing checks this cast, so a wrong value fails later, elsewhere"
    : `it throws a \`ClassCastException\` if the value is not ${aType(type)}`;
  const fix = fixOf(`cast to ${code(text)}; ${risk}`, ...followedBy(span, `as ${text}`, context));
  return fix && { ...fix, tolerates: ["UNCHECKED_CAST"] };
}

function retypeParameters(
  { parameters = [] }: ast.Lambda,
  given: readonly Type[],
  needed: readonly Type[],
  context: Context,
): Fix | undefined {
  const edits = parameters.flatMap(({ type: written }, i) => {
    const [own, offered] = [given[i], needed[i]];
    if (!written || !own || !offered || isSubtype(offered, own)) return [];
    const text = spellAt(offered, written, context);
    return [text ? replace(written, text) : undefined];
  });
  return edits.length > 0 ? fixOf("give the lambda's parameter the type that it is called with", ...edits) : undefined;
}

/** Keeps only those elements of a collection that are of the wanted type. */
export function filterElements(
  { span, actual, operand }: Mismatch,
  { levels, fault, sup }: Difference,
  context: Context,
): Fix | undefined {
  if (!operand || levels.length !== 1 || levels[0]?.variance !== "out" || !canCall(actual, "filterNotNull", context))
    return undefined;
  if (fault.kind === "null") return fixOf("leave out the `null`s", ...suffixed(span, ".filterNotNull()", context));
  const text =
    fault.kind === "tooWide" && sup.kind === "class" && sup.args.length === 0 ? spellAt(sup, span, context) : undefined;
  return text
    ? fixOf(`keep only the elements that are ${aType(sup)}`, ...suffixed(span, `.filterIsInstance<${text}>()`, context))
    : undefined;
}
