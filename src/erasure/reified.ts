/** What needs a class at run time: the argument of a reified type parameter, and the left side of `::class`. */
import type { ClassLiteralSite, ReifiedSite } from "../infer/sites.ts";
import type { DeclarationSymbol } from "../symbols/model.ts";
import type { TypeScope } from "../symbols/type-scope.ts";
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import { ARRAY } from "../types/builtins.ts";
import { isNothing, unknownPartOf } from "../types/construct.ts";
import type { Type } from "../types/model.ts";
import { isUsableAsNotNull } from "../types/nullability.ts";
import { classBoundsOf, unseenSupertypeOf } from "../types/supertypes.ts";
import type { ErasureFinding, ReifiedUse, ReifiedWithoutInline } from "./findings.ts";

export function checkReifiedArguments(site: ReifiedSite, scope: TypeScope): ErasureFinding[] {
  const { callee, typeArguments, writtenTypeArguments } = site;
  // JavaScript and native code have versions of the library's functions that need no class.
  if (scope.file.platform !== "jvm" && !callee.written) return [];
  // An array is made with the class of its elements, though `Array` does not say `reified`.
  const makesArray = callee.kind === "function" && callee.isConstructor && callee.owner?.id === ARRAY;
  return callee.typeParameters.flatMap((parameter, index) => {
    const argument = typeArguments[index];
    const span = writtenTypeArguments?.items[index] ?? site.name;
    // A result that we cannot see keeps the expected type from its say.
    if (argument && isNothing(argument) && !writtenTypeArguments && unknownPartOf(callee.returnType)) return [];
    return argument && (parameter.isReified || makesArray) ? checkReifiable(argument, { site, index }, span, scope) : [];
  });
}

/** A platform type and `T & Any` get only a warning from the compiler. */
function checkReifiable(type: Type, use: ReifiedUse, span: Span, scope: TypeScope, isElement = false): ErasureFinding[] {
  if (type.kind === "class" && type.classifier.id === ARRAY) {
    const [element] = type.args;
    return element?.variance === "invariant" ? checkReifiable(element.type, use, span, scope, true) : [];
  }
  if (type.kind === "parameter" && !type.parameter.isReified) {
    const code = isElement ? "TYPE_PARAMETER_AS_REIFIED_ARRAY_ERROR" : "TYPE_PARAMETER_AS_REIFIED";
    return [{ code, span, parameter: type.parameter, use }];
  }
  if (isNothing(type)) return [{ code: "REIFIED_TYPE_FORBIDDEN_SUBSTITUTION", span, use, type, scope }];
  // With a supertype that we cannot see, one part may include the others.
  const isIntersection = type.kind === "intersection" && !unknownPartOf(type) && !unseenSupertypeOf(type);
  return isIntersection ? [{ code: "TYPE_INTERSECTION_AS_REIFIED_ERROR", span, use, type, scope }] : [];
}

export function checkReifiedModifiers(declarer: DeclarationSymbol): ReifiedWithoutInline[] {
  const node = declarer.source?.node;
  if (!node || !("typeParameters" in node) || node.kind === "typeAlias" || isInline(node)) return [];
  return node.typeParameters
    .filter(({ modifiers }) => modifiers.includes("reified"))
    .map((parameter) => ({ code: "REIFIED_TYPE_PARAMETER_NO_INLINE", span: parameter, declarer, node: parameter }));
}

function isInline(node: ast.ClassDeclaration | ast.FunctionDeclaration | ast.PropertyDeclaration): boolean {
  if (node.kind === "class") return false;
  if (node.kind === "function" || node.modifiers.includes("inline")) return node.modifiers.includes("inline");
  return (node.isVar ? [node.getter, node.setter] : [node.getter]).every((accessor) => accessor?.modifiers.includes("inline"));
}

export function checkClassLiteral(site: ClassLiteralSite): ErasureFinding[] {
  const { node, operandType: type } = site;
  if (!node.receiver || node.isReceiverNullable || classBoundsOf(type).some(({ kind }) => kind === "unknown")) return [];
  if (site.operandKind === "value") {
    const isNullable = type.kind !== "flexible" && type.kind !== "variable" && !isUsableAsNotNull(type);
    return isNullable ? [{ code: "EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS", span: node.receiver, site }] : [];
  }
  if (type.kind === "parameter") {
    return type.parameter.isReified
      ? []
      : [{ code: "TYPE_PARAMETER_AS_REIFIED", span: node, parameter: type.parameter, use: site }];
  }
  const isWrong = typeArgumentListsOf(node.receiver).length > 0 && !hasOwnClass(type);
  return isWrong ? [{ code: "CLASS_LITERAL_LHS_NOT_A_CLASS", span: node, site }] : [];
}

/** Those written in a type that is spelled as accesses: `Outer<A>.Inner<B>`. */
export function typeArgumentListsOf(node: ast.Expression | undefined): ast.TypeArgumentList[] {
  if (node?.kind !== "access") return [];
  return [...typeArgumentListsOf(node.receiver), ...(node.typeArguments ? [node.typeArguments] : [])];
}

/** Arrays are the one generic type whose argument the JVM keeps. */
function hasOwnClass(type: Type | undefined): boolean {
  if (type?.kind === "parameter") return type.parameter.isReified;
  if (type?.kind !== "class") return type !== undefined;
  return type.classifier.id === ARRAY ? hasOwnClass(type.args[0]?.type) : type.args.length === 0;
}
