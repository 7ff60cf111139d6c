/** A type that has no class at run time, where one is needed. */
import type { ReifiedUse, ReifiedWithoutInline, TypeParameterAsReified, UnreifiableArgument } from "../../erasure/findings.ts";
import { classOf, isCallable } from "../../symbols/model.ts";
import type { TypeScope } from "../../symbols/type-scope.ts";
import type * as ast from "../../syntax/ast.ts";
import { type Span, textOf } from "../../syntax/source.ts";
import { forEachNode } from "../../syntax/walk.ts";
import { ARRAY, anyType, nullableAnyType } from "../../types/builtins.ts";
import type { Type } from "../../types/model.ts";
import { canBeNull } from "../../types/nullability.ts";
import { type Account, fixOf, kindOf } from "../account.ts";
import { statementsAround } from "../declarations/declaration-edits.ts";
import { insertAfter, removeWord, replace } from "../edits.ts";
import type { Edit, Fix, Step } from "../explanation.ts";
import { printSignature } from "../signature.ts";
import { spellType } from "../spelling.ts";
import { aCode, code, listed } from "../words.ts";
import { declarationLabel, erasureSteps, makeInline, makeReified, supplyClass } from "./erased-parameter.ts";

export function explainErasedAsReified(finding: TypeParameterAsReified): Account {
  const { parameter, declarer, use } = finding;
  const name = code(parameter.name);
  const reifying = makeReified(finding);
  const passing = passClass(finding);
  const advice =
    "index" in use && use.site.callee.owner?.id === ARRAY
      ? `Use ${aCode(`MutableList<${parameter.name}>`)}, which needs no class, or keep an \`Array<Any?>\` and cast what is read from it.`
      : `Have the callers pass ${aCode(`KClass<${parameter.name}>`)}, and use that in place of the type.`;
  const shared = { help: reifying || passing ? [] : [advice], fixes: [reifying, passing] };
  const whose = declarer?.kind === "class" ? `, a type parameter of the class ${code(declarer.name)},` : "";
  if (!("index" in use)) {
    return {
      message: `${name}${whose} is erased, so ${code(`${parameter.name}::class`)} has no class to name`,
      label: "needs the class at run time",
      otherLabels: [declarationLabel(finding)],
      steps: [
        { text: `${code(`${parameter.name}::class`)} asks, at run time, which class ${name} stands for.` },
        ...erasureSteps(finding),
      ],
      ...shared,
    };
  }
  const { callee } = use.site;
  const isElement = finding.code === "TYPE_PARAMETER_AS_REIFIED_ARRAY_ERROR";
  const elementStep = { text: `The class of an array includes that of its elements, so it takes the class of ${name}.` };
  return {
    message: `${code(callee.name)} needs the class of ${name} at run time, but ${name} is erased`,
    label: isWritten(use) ? "has no class at run time" : `its type argument is inferred as ${code(argumentOf(use))}`,
    otherLabels: [demandLabel(use), declarationLabel(finding)],
    steps: [demandStep(use), choiceStep(use), ...(isElement ? [elementStep] : []), ...erasureSteps(finding)],
    ...shared,
  };
}

function slotName({ site, index }: ReifiedUse): string {
  return site.callee.typeParameters[index]?.name ?? "T";
}

function argumentOf({ site, index }: ReifiedUse): Type {
  return site.typeArguments[index] ?? nullableAnyType();
}

function isWritten({ site, index }: ReifiedUse): boolean {
  return site.writtenTypeArguments?.items[index]?.type !== undefined;
}

function demandLabel({ site, index }: ReifiedUse): Account["otherLabels"][number] {
  return { span: site.callee.typeParameters[index]?.written, text: "each call must supply a class for this" };
}

function demandStep(use: ReifiedUse): Step {
  const { callee } = use.site;
  const parameter = callee.typeParameters[use.index];
  if (!parameter?.isReified)
    return { text: "A JVM array is created with the class of its elements, so `Array` needs that class." };
  const declaration = callee.written ? code(callee.name) : code(printSignature(callee));
  return {
    text: `${declaration} declares ${code(`reified ${parameter.name}`)}: each call compiles in the class of that type.`,
    span: parameter.written,
  };
}

function choiceStep(use: ReifiedUse): Step {
  const [slot, argument] = [code(slotName(use)), code(argumentOf(use))];
  const whose = slot === argument ? `the ${argument} of the calling code` : argument;
  return { text: `Here its ${slot} is ${isWritten(use) ? "given" : "inferred"} as ${whose}.`, span: use.site.name };
}

function passClass(finding: TypeParameterAsReified): Fix | undefined {
  const { parameter, declarer, use } = finding;
  if (!declarer || finding.code !== "TYPE_PARAMETER_AS_REIFIED") return undefined;
  const { name, edits } = supplyClass(finding);
  const edit = "index" in use ? callWithClass(use, name, statementsAround(declarer)) : replace(use.node, name);
  const where = declarer.kind === "class" ? "in the constructor" : "as a parameter";
  return fixOf(`take the class of ${code(parameter.name)} ${where}`, ...edits, edit);
}

/** A reified function is often one call of another with `T::class`. That call can be made directly. */
function callWithClass(use: ReifiedUse, classValue: string, statements: readonly ast.Node[]): Edit | undefined {
  const { callee, name } = use.site;
  const node = callee.source?.node;
  const call = callNamedAt(name, statements);
  const body = node?.kind === "function" ? node.body : undefined;
  if (!call || node?.kind !== "function" || body?.kind !== "call" || body.callee.kind !== "access" || body.callee.receiver)
    return undefined;
  const isPlain = (argument: ast.Argument): boolean => !argument.name && !argument.isSpread;
  if (call.arguments.length !== node.parameters.length || ![...call.arguments, ...body.arguments].every(isPlain))
    return undefined;
  // The other function is sure to be in scope only in the file that declares this one.
  if (node.file !== name.file && body.callee.name.text !== callee.name) return undefined;
  const literal = `${slotName(use)}::class`;
  const passed = body.arguments.map(({ value }) => {
    const text = textOf(value);
    if (text === literal || text === `${literal}.java`) return text.replace(literal, classValue);
    const given = call.arguments[node.parameters.findIndex((parameter) => parameter.name.text === text)];
    return given && textOf(given);
  });
  if (passed.includes(undefined) || !body.arguments.some(({ value }) => textOf(value).startsWith(literal))) return undefined;
  return replace({ ...name, end: call.end }, `${body.callee.name.text}(${passed.join(", ")})`);
}

function callNamedAt(name: Span, statements: readonly ast.Node[]): ast.Call | undefined {
  let found: ast.Call | undefined;
  forEachNode(statements, (node) => {
    if (node.kind === "call" && !node.isInfix && node.callee.kind === "access" && node.callee.name.start === name.start)
      found = node;
  });
  return found;
}

export function explainUnreifiable({ use, type, scope }: UnreifiableArgument): Account {
  const [callee, slot] = [code(use.site.callee.name), code(slotName(use))];
  const parts = type.kind === "intersection" ? type.parts : [];
  const reason =
    parts.length > 0
      ? `That is a value which is ${listed(parts.map(aCode))} at once. No single class says so, and the compiler will not pick one.`
      : "`Nothing` has no values, and no class to stand for it at run time.";
  // A type of the user's own is more likely meant than what two library classes happen to share.
  const own = parts.filter((part) => part.kind === "class" && classOf(part).written);
  const candidates = isWritten(use) ? [] : [...own, canBeNull(type) ? nullableAnyType() : anyType()];
  return {
    message: `${callee} needs one class for ${slot}, but ${code(type)} ${parts.length > 0 ? "is several types at once" : "has none"}`,
    label: isWritten(use) ? "has no class at run time" : `${slot} is inferred as ${code(argumentOf(use))}`,
    otherLabels: [demandLabel(use)],
    steps: [demandStep(use), choiceStep(use), { text: reason }],
    help:
      parts.length > 0 && !isWritten(use)
        ? [
            `Such a type is inferred where ${slot} has to suit several types. Write the one that is meant, or declare it where the value is made.`,
          ]
        : undefined,
    fixes: type === argumentOf(use) ? candidates.map((candidate) => withTypeArgument(use, candidate, scope)) : [],
  };
}

function withTypeArgument({ site, index }: ReifiedUse, type: Type, scope: TypeScope): Fix | undefined {
  const text = spellType(type, scope);
  if (!text || site.writtenTypeArguments || !callNamedAt(site.name, scope.file.syntax.statements)) return undefined;
  const list = site.callee.typeParameters.map((_, i) => (i === index ? text : "_"));
  return fixOf(`say that the class is ${code(text)}`, insertAfter(site.name, `<${list.join(", ")}>`));
}

export function explainReifiedWithoutInline({ declarer, node }: ReifiedWithoutInline): Account {
  const [name, owner] = [code(node.name.text), code(declarer.name)];
  const canBeInline = isCallable(declarer);
  const obstacle = canBeInline
    ? `${owner} is not \`inline\`: it is compiled once, for all of its callers.`
    : `A class is compiled once, for all of its objects, so there is no copy of ${owner} to put a type into.`;
  return {
    message: `${name} cannot be \`reified\`, because ${owner} is ${canBeInline ? `not an \`inline\` ${kindOf(declarer)}` : "a class"}`,
    label: "needs `inline`",
    otherLabels: [],
    steps: [
      { text: `\`reified\` works by copying the body to each call, with the real type in place of ${name}.` },
      { text: obstacle, span: declarer.written },
    ],
    help: canBeInline ? [] : [`To know the class at run time, take ${aCode(`KClass<${node.name.text}>`)} in the constructor.`],
    fixes: [
      canBeInline ? fixOf(`make ${owner} \`inline\``, makeInline(declarer)) : undefined,
      fixOf(`let ${name} be erased`, removeWord(node, "reified")),
    ],
  };
}
