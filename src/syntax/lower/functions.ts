/** Functions, named or not, and their bodies. */
import type { Block, Expression, FunctionDeclaration, TypeNode } from "../ast.ts";
import { unexpected } from "../fault.ts";
import type { Syntax } from "../phrase.ts";
import { lowerBody } from "./bodies.ts";
import { lowerExpression } from "./expressions.ts";
import { type Lowering, nameAt, nameOf, spanOf } from "./lowering.ts";
import { takeModifiers } from "./modifiers.ts";
import { lowerContextParameters, lowerParameters, lowerTypedParameters } from "./parameters.ts";
import { lowerTypeParameters } from "./type-parameters.ts";
import { isType, lowerOptionalType, lowerType, requireDot } from "./types.ts";

export const ANONYMOUS = "<anonymous>";

export function lowerFunction(node: Syntax, lowering: Lowering): FunctionDeclaration {
  const keyword = node.first;
  const list = node.find("function_value_parameters");
  if (!list) throw unexpected(node);
  const name = node.find("identifier");
  lowering.enter(node);
  const contextParameters = lowerContextParameters(keyword, lowering);
  const { file, start, end, modifiers, annotations } = takeModifiers(keyword, node.end, lowering);
  return lowering.leave({
    kind: "function",
    file,
    start,
    end,
    modifiers,
    annotations,
    keyword: spanOf(keyword),
    name: name ? nameOf(name.first) : nameAt(keyword, ANONYMOUS),
    typeParameters: lowerTypeParameters(keyword, node, lowering),
    contextParameters,
    receiver: lowerReceiver(node, lowering),
    parameters: name ? lowerTypedParameters(list.first, lowering) : lowerParameters(list.first, lowering),
    parameterList: spanOf(list),
    returnType: lowerOptionalType(node.after(":"), lowering),
    body: lowerFunctionBody(node, lowering),
  });
}

/** Of a function or a property. The grammar does not insist on the dot. */
export function lowerReceiver(declaration: Syntax, lowering: Lowering): TypeNode | undefined {
  const receiver = declaration.child(1);
  if (!isType(receiver)) return undefined;
  requireDot(declaration.child(2));
  return lowerType(receiver, lowering);
}

export function lowerFunctionBody(declaration: Syntax, lowering: Lowering): Block | Expression | undefined {
  const body = declaration.find("function_body");
  if (!body) return undefined;
  return body.first.text === "=" ? lowerExpression(body.child(1), lowering) : lowerBody(body.first, lowering);
}
