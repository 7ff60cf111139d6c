/** Properties with their accessors, local variables and destructuring declarations. */
import type { Accessor, BackingField, DestructuringDeclaration, PropertyDeclaration } from "../ast.ts";
import { unexpected } from "../fault.ts";
import { Syntax } from "../phrase.ts";
import { isPattern } from "../repair/patterns.ts";
import { lowerOptionalExpression } from "./expressions.ts";
import { lowerFunctionBody, lowerReceiver } from "./functions.ts";
import { type Lowering, NONE, nameOf, spanOf } from "./lowering.ts";
import { takeModifiers } from "./modifiers.ts";
import { lowerContextParameters, lowerParameters, lowerPattern } from "./parameters.ts";
import { lowerTypeParameters } from "./type-parameters.ts";
import { lowerOptionalType } from "./types.ts";

/** `accessors` are the declarations that the getter, the setter and the backing field were shown as. */
export function lowerProperty(
  node: Syntax,
  accessors: readonly Syntax[],
  lowering: Lowering,
): PropertyDeclaration | DestructuringDeclaration {
  const variable = variableOf(node);
  return isPattern(variable.first) ? lowerDestructuring(node, variable, lowering) : lowerNamedProperty(node, accessors, lowering);
}

/** `when (val x = ...)` */
export function lowerSubjectVariable(subject: Syntax, lowering: Lowering): PropertyDeclaration {
  return lowerNamedProperty(
    new Syntax(subject.type, subject.children, subject.child(0).first, subject.child(-1).last),
    NONE,
    lowering,
  );
}

function variableOf(node: Syntax): Syntax {
  const variable = node.find("variable_declaration");
  if (!variable) throw unexpected(node);
  return variable;
}

function lowerNamedProperty(node: Syntax, accessors: readonly Syntax[], lowering: Lowering): PropertyDeclaration {
  const keyword = node.first;
  const variable = variableOf(node);
  const accessorOf = (word: string): Syntax | undefined => accessors.find(({ first }) => first.text === word);
  const getter = accessorOf("get");
  const setter = accessorOf("set");
  const field = accessorOf("field");
  const repeated = accessors.find((accessor) => accessor !== getter && accessor !== setter && accessor !== field);
  if (repeated) throw unexpected(repeated);
  const contextParameters = lowerContextParameters(keyword, lowering);
  const { file, start, end, modifiers, annotations } = takeModifiers(keyword, (accessors.at(-1) ?? node).end, lowering);
  const value = lowerOptionalExpression(node.after("="), lowering);
  const isDelegated = node.find("=")?.first.text === "by";
  return {
    kind: "property",
    file,
    start,
    end,
    modifiers,
    annotations,
    keyword: spanOf(keyword),
    isVar: keyword.text === "var",
    name: nameOf(variable.first),
    typeParameters: lowerTypeParameters(keyword, node, lowering),
    contextParameters,
    receiver: lowerReceiver(node, lowering),
    type: lowerOptionalType(variable.after(":"), lowering),
    initializer: isDelegated ? undefined : value,
    delegate: isDelegated ? value : undefined,
    getter: getter && lowerAccessor(getter, lowering),
    setter: setter && lowerAccessor(setter, lowering),
    backingField: field && lowerBackingField(field, lowering),
  };
}

function lowerAccessor(node: Syntax, lowering: Lowering): Accessor {
  const list = node.child(2).first;
  return {
    kind: "accessor",
    ...takeModifiers(node.first, node.end, lowering),
    parameter: list.text === "(" ? lowerParameters(list, lowering)[0] : undefined,
    returnType: lowerOptionalType(node.after(":"), lowering),
    body: lowerFunctionBody(node, lowering),
  };
}

function lowerBackingField(node: Syntax, lowering: Lowering): BackingField {
  return {
    ...spanOf(takeModifiers(node.first, node.end, lowering)),
    type: lowerOptionalType(variableOf(node).after(":"), lowering),
    initializer: lowerOptionalExpression(node.after("="), lowering),
  };
}

function lowerDestructuring(node: Syntax, variable: Syntax, lowering: Lowering): DestructuringDeclaration {
  const sign = node.find("=")?.first;
  if (sign?.text === "by") throw unexpected(sign);
  return {
    kind: "destructuringDeclaration",
    ...takeModifiers(node.first, node.end, lowering),
    isVar: [node.first, ...variable.first.inner].some(({ text }) => text === "var"),
    pattern: lowerPattern(variable.first, variable.after(":"), lowering),
    initializer: lowerOptionalExpression(node.after("="), lowering),
  };
}
