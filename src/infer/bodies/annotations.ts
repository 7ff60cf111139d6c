/** The annotations of a declaration, each of which is a call of its class's constructor. */
import type { ValueParameter } from "../../symbols/model.ts";
import { resolveClass } from "../../symbols/resolve-type.ts";
import type * as ast from "../../syntax/ast.ts";
import { ARRAY, builtinClass, nullableAnyType } from "../../types/builtins.ts";
import { commonSupertype } from "../../types/common-supertype.ts";
import { classType, invariant, lowerBound } from "../../types/construct.ts";
import { isSubtype } from "../../types/subtyping.ts";
import type { CallArgument, CallSite } from "../calls/call-site.ts";
import { constructorsOfType } from "../calls/constructors.ts";
import { performCall } from "../calls/perform.ts";
import { resolveAmong } from "../calls/resolution.ts";
import { complete } from "../expressions/complete.ts";
import { typeArgument, typeExpression } from "../expressions/expression.ts";
import type { Value } from "../operands.ts";
import { unknownAt, valueAt } from "../operands.ts";
import type { Scope } from "../scope.ts";

export function typeAnnotations(node: ast.Modified, scope: Scope): void {
  for (const annotation of node.annotations) if (annotation.arguments.length > 0) typeAnnotation(annotation, scope);
}

function typeAnnotation(node: ast.Annotation, scope: Scope): void {
  const symbol = resolveClass(node.type, scope.types);
  const [made] = symbol?.classKind === "annotation" && symbol.typeParameters.length === 0 ? symbol.constructors : [];
  if (!symbol || !made || symbol.hasUnseenMembers) return;
  const given = node.arguments.map((argument, i): CallArgument => {
    const { name, value } = argument;
    const parameter = name ? made.parameters.find((each) => each.name === name.text) : made.parameters[i];
    const operand = value.kind === "collection" ? typeArrayLiteral(value, parameter, scope) : typeArgument(value, scope);
    return { operand, node: argument };
  });
  const { name } = symbol;
  const site: CallSite = {
    form: "delegation",
    name,
    nameSpan: node.type,
    span: node,
    scope,
    receiver: undefined,
    arguments: given,
  };
  complete(performCall(site, resolveAmong(site, constructorsOfType(symbol.defaultType))));
}

/** `[a, b]` is whichever kind of array its parameter takes. */
function typeArrayLiteral(node: ast.CollectionLiteral, parameter: ValueParameter | undefined, scope: Scope): Value {
  const wanted = parameter && (parameter.varargArrayType ?? parameter.type);
  const rigid = wanted && lowerBound(wanted);
  const element = rigid?.kind === "class" ? rigid.args[0]?.type : undefined;
  const types = node.elements.map(
    (each) => typeExpression(each, scope, { kind: "hint", type: element ?? nullableAnyType() }).type,
  );
  if (!wanted) return unknownAt(node);
  const fits = !element || types.every((type) => isSubtype(type, element));
  return valueAt(node, fits ? wanted : classType(builtinClass(ARRAY), [invariant(commonSupertype(types))]));
}
