/** What cannot stand before `::class`. */
import type { BadClassLiteral } from "../../erasure/findings.ts";
import { typeArgumentListsOf } from "../../erasure/reified.ts";
import { textOf } from "../../syntax/source.ts";
import { ARRAY } from "../../types/builtins.ts";
import { isClass, isNullableAny, lowerBound } from "../../types/construct.ts";
import { printClassName } from "../../types/print.ts";
import { type Account, fixOf } from "../account.ts";
import { insertAfter, remove, replace } from "../edits.ts";
import { aCode, code } from "../words.ts";
import { typeParameterNodeOf } from "./erased-parameter.ts";

export function explainGenericClassLiteral({ site }: BadClassLiteral): Account {
  const { node, operandType: type } = site;
  const written = textOf(node.receiver ?? node);
  const bare = type.kind === "class" ? printClassName(type.classifier) : written;
  const isArray = isClass(type, ARRAY);
  const loss = isArray
    ? `An array has a class for each class of element, but the elements of ${code(written)} have no class of their own.`
    : `Type arguments are erased: there is one class ${code(bare)}, whatever it holds, and none for ${code(written)}.`;
  return {
    message: `\`::class\` names a class, and ${code(written)} is more than a class`,
    label: isArray ? "its element type is erased" : "its type arguments are erased",
    otherLabels: [],
    steps: [{ text: "`::class` gives the object that stands for a class at run time." }, { text: loss }],
    help: [
      `To keep the whole type, use ${code(`typeOf<${written}>()`)}, or pass it to an \`inline\` function with a \`reified\` type parameter.`,
    ],
    fixes: isArray
      ? []
      : [fixOf("name the class alone; what it holds is then unknown", ...typeArgumentListsOf(node.receiver).map(remove))],
  };
}

export function explainNullableClassLiteral({ site, span, declarer }: BadClassLiteral): Account {
  const value = code(textOf(span));
  const type = lowerBound(site.operandType);
  const parameter = type.kind === "parameter" && !type.nullable ? type.parameter : undefined;
  const node = parameter && declarer && typeParameterNodeOf(declarer, parameter);
  const isUnbounded = parameter?.bounds.every(isNullableAny) === true;
  const bound = isUnbounded ? "has no bound, which means `Any?`" : `is bounded by ${code(parameter?.bounds[0] ?? type)}`;
  const boundStep = parameter && {
    text: `${code(parameter.name)} ${bound}, so it may stand for a nullable type.`,
    span: parameter.written,
  };
  const operator = { ...site.node, start: site.node.file.text.lastIndexOf("::", site.node.end) };
  return {
    message: `${value} may be null, and null has no class`,
    label: `${aCode(site.operandType)}, which may be null`,
    otherLabels: [{ span: parameter?.written, text: bound }],
    steps: [
      { text: `${value} is ${aCode(site.operandType)}.` },
      ...(boundStep ? [boundStep] : []),
      { text: "`::class` asks an object for its class, so it needs a subtype of `Any`." },
    ],
    fixes: [
      node?.bounds.length === 0 ? fixOf(`rule out null for ${code(type)}`, insertAfter(node.name, " : Any")) : undefined,
      fixOf("ask only where there is an object", replace(operator, "?.let { it::class }")),
      fixOf("assert that it is not null; this throws where it is", replace(operator, "!!::class")),
    ],
  };
}
