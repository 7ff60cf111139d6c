/** Fixes that change what a declaration says: its type, its bounds, its type parameters. */

import { LocalVariable } from "../../../infer/local-variable.ts";
import type { CallableSymbol } from "../../../symbols/model.ts";
import type * as ast from "../../../syntax/ast.ts";
import { encloses, type Span, textOf } from "../../../syntax/source.ts";
import { isNullableAny } from "../../../types/construct.ts";
import type { Type, TypeParameter } from "../../../types/model.ts";
import { canBeNull } from "../../../types/nullability.ts";
import { fixOf } from "../../account.ts";
import { insertAfter, insertBefore, remove, removeItem, replace } from "../../edits.ts";
import type { Edit, Fix } from "../../explanation.ts";
import { code } from "../../words.ts";
import type { Context } from "../context.ts";
import { writtenTypeOf } from "../trail.ts";
import { nodesAround, spellAt } from "./places.ts";

/** Their type is tied to something that a fix's check does not look at. */
const PINNING_MODIFIERS: readonly ast.Modifier[] = ["const", "lateinit", "expect", "actual", "operator", "external", "vararg"];

function declarationOf(symbol: CallableSymbol): ast.Node | undefined {
  return symbol instanceof LocalVariable ? symbol.details.node : symbol.source?.node;
}

/** Writes the type of a variable, a property or a function's result, in place of the one that is there, if any. */
export function declareType(symbol: CallableSymbol, type: Type, context: Context): Edit | undefined {
  const node = declarationOf(symbol);
  if (node?.kind !== "function" && node?.kind !== "property" && node?.kind !== "parameter") return undefined;
  if (node.modifiers.some((modifier) => PINNING_MODIFIERS.includes(modifier))) return undefined;
  if (node.kind === "property" && (node.getter?.returnType || node.setter?.parameter?.type || node.backingField))
    return undefined;
  const text = spellAt(type, node.name, context);
  const written = writtenTypeOf(symbol);
  if (!text || (written && textOf(written) === text)) return undefined;
  return written ? replace(written, text) : insertAfter(node.kind === "function" ? node.parameterList : node.name, `: ${text}`);
}

export function retype(symbol: CallableSymbol | undefined, type: Type, context: Context): Fix | undefined {
  const edit = symbol && declareType(symbol, type, context);
  if (!symbol || !edit) return undefined;
  const text = code(edit.text.replace(/^: /, ""));
  return fixOf(
    symbol.kind === "function" ? `let ${code(symbol.name)} return ${text}` : `declare ${code(symbol.name)} as ${text}`,
    edit,
  );
}

type Generic = ast.FunctionDeclaration | ast.ClassDeclaration;

function declarerOf({ written }: TypeParameter, context: Context): [Generic, ast.TypeParameterNode] | undefined {
  const [owner] = written ? nodesAround(written, context) : [];
  if (!written || (owner?.kind !== "function" && owner?.kind !== "class") || owner.modifiers.includes("override"))
    return undefined;
  const node = owner.typeParameters.find((each) => encloses(each, written));
  return node && [owner, node];
}

/** Gives a type parameter that bound, in place of the one that it has. */
export function bindParameter(parameter: TypeParameter, bound: Type, context: Context): Fix | undefined {
  const [owner, node] = declarerOf(parameter, context) ?? [];
  // `T & Any` may be written only of a parameter that admits null.
  if (owner && !canBeNull(bound) && textOf(owner).includes(`${parameter.name} & Any`)) return undefined;
  const [old, ...others] = node?.bounds ?? [];
  const text = node && spellAt(bound, node, context);
  if (!node || !text || others.length > 0 || text.replace(/\?$| & Any$/, "") === parameter.name) return undefined;
  const name = code(parameter.name);
  if (isNullableAny(bound))
    return old && encloses(node, old) ? fixOf(`drop the bound of ${name}`, remove({ ...old, start: node.name.end })) : undefined;
  return old
    ? fixOf(`change the bound of ${name} to ${code(text)}`, replace(old, text))
    : fixOf(`give ${name} the bound ${code(text)}`, insertAfter(node.name, ` : ${text}`));
}

export function declareVariance(parameter: TypeParameter, variance: "in" | "out", context: Context): Fix | undefined {
  const [owner, node] = declarerOf(parameter, context) ?? [];
  if (owner?.kind !== "class" || !node) return undefined;
  const role = variance === "out" ? "produces" : "consumes";
  const title = `declare ${code(`${variance} ${parameter.name}`)}, since ${code(owner.name.text)} only ${role} it`;
  return fixOf(title, insertBefore(node.name, `${variance} `));
}

/** Names a type argument in a function's parameter with a new type parameter, so that each call gives it one known type. */
export function generalize(
  argument: Span,
  projection: string,
  name: string,
  bound: Type | undefined,
  context: Context,
): Fix | undefined {
  const [parameter, function_, outer] = nodesAround(argument, context);
  const isPrimary = function_?.kind === "constructor" && outer?.kind === "class" && outer.primaryConstructor === function_;
  const owner = isPrimary ? outer : parameter?.kind === "function" ? parameter : function_;
  if (owner?.kind !== "function" && owner?.kind !== "class") return undefined;
  const isInSignature =
    parameter?.kind === "parameter" ||
    (parameter?.kind === "function" && parameter.receiver && encloses(parameter.receiver, argument));
  if (!isInSignature || owner.modifiers.includes("override") || owner.name.text === "<anonymous>") return undefined;
  const around = textOf(nodesAround(owner, context).at(-1) ?? owner);
  const fresh = [name, "T", "U", "X"].find((each) => !new RegExp(`\\b${each}\\b`).test(around));
  const limit = bound && !isNullableAny(bound) ? spellAt(bound, owner.name, context) : "";
  if (!fresh || limit === undefined) return undefined;
  const declared = limit ? `${fresh} : ${limit}` : fresh;
  const last = owner.typeParameters.at(-1);
  const list = last
    ? insertAfter(last, `, ${declared}`)
    : owner.kind === "function"
      ? insertAfter(owner.keyword, ` <${declared}>`)
      : insertAfter(owner.name, `<${declared}>`);
  return fixOf(`make ${code(owner.name.text)} generic, so that the type has a name`, list, replace(argument, projection + fresh));
}

/** A function's type parameter that hides one of its class. */
export function removeParameter(parameter: TypeParameter, context: Context): Fix | undefined {
  const [owner, node] = declarerOf(parameter, context) ?? [];
  if (owner?.kind !== "function" || !node || node.modifiers.length > 0 || node.bounds.some((bound) => !encloses(node, bound)))
    return undefined;
  const close = node.file.text.indexOf(">", node.end) + 1;
  const edit =
    owner.typeParameters.length > 1
      ? removeItem(owner.typeParameters, node)
      : remove({ ...node, start: owner.keyword.end, end: close });
  return fixOf(`remove the ${code(parameter.name)} of ${code(owner.name.text)}, which hides the outer one`, edit);
}
