/** From a type as written to a type. */

import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import { ARRAY, builtinClass, builtinType } from "../types/builtins.ts";
import {
  attributesOf,
  classType,
  findPart,
  invariant,
  parameterType,
  projection,
  unknownOver,
  unknownType,
  withArguments,
  withAttributes,
} from "../types/construct.ts";
import { functionFamilyOfType, functionType } from "../types/functions.ts";
import type { Type, TypeArgument, TypeAttributes, UnknownType } from "../types/model.ts";
import { makeNotNull, makeNullable } from "../types/nullability.ts";
import { substituteProjections } from "../types/substitution.ts";
import { findSupertype } from "../types/supertypes.ts";
import { type ClassifierSymbol, type ClassSymbol, expandedClassOf, findAnnotation } from "./model.ts";
import { findNested, findQualified } from "./qualified-names.ts";
import type { TypeName, TypeScope } from "./type-scope.ts";

const HAS_OWN_ARRAY = /^kotlin\/(Boolean|Char|Float|Double|U?(Byte|Short|Int|Long))$/;

const COMPOSABLE = "androidx/compose/runtime/Composable";

const TYPE_ANNOTATIONS: ReadonlyMap<string, TypeAttributes> = new Map([
  ["UnsafeVariance", { unsafeVariance: true }],
  ["ExtensionFunctionType", { isExtensionFunction: true }],
  ["Exact", { exact: true }],
  ["NoInfer", { noInfer: true }],
]);

export function errorType(at: Span): UnknownType {
  return unknownType({ kind: "error", at });
}

export function resolveType(node: ast.TypeNode, scope: TypeScope): Type {
  if (node.kind === "unparsed") return unknownType({ kind: "unparsed", at: node });
  if (node.kind === "notNullType") return resolveNotNull(node, scope);
  const bare = node.kind === "namedType" ? resolveNamed(node, scope) : resolveFunction(node, scope);
  return annotated(node.nullable ? makeNullable(bare) : bare, node.annotations, scope);
}

/** A `_` is the caller's to handle: here it is unknown. */
export function resolveTypeArgument(node: ast.TypeArgumentNode, scope: TypeScope): TypeArgument {
  if (node.projection === "star") return { variance: "star", type: undefined, written: node };
  const variance = node.projection === "placeholder" ? "invariant" : node.projection;
  return { variance, type: node.type ? resolveType(node.type, scope) : errorType(node), written: node };
}

export function resolveClassifier(node: ast.NamedType, scope: TypeScope): TypeName {
  const first = scope.findClassifier(node.segments[0]?.name.text ?? "");
  if (first && node.segments.length === 1) return first;
  const path = node.segments.map((segment) => segment.name.text);
  const nested = path.slice(1);
  const isOuter = first?.kind === "class" || first?.kind === "typeAlias";
  const found = (isOuter && findNested(first, nested)) || (nested.length > 0 && findQualified(scope.file.provider, path));
  if (found) return found;
  if (first?.kind !== "unknown") return unknownType({ kind: "unresolved", name: path.join("."), at: node });
  const { cause } = first;
  if (cause.kind !== "unresolved" || !cause.qualifiedName) return first;
  return unknownType({ ...cause, name: path.join("."), qualifiedName: [cause.qualifiedName, ...nested].join(".") });
}

/** What the body of a function sees for `vararg x: element`. */
export function varargArrayType(element: Type): Type {
  if (element.kind === "unknown") return element;
  const isPrimitive = element.kind === "class" && !element.nullable && HAS_OWN_ARRAY.test(element.classifier.id);
  return isPrimitive
    ? builtinType(`${element.classifier.id}Array`)
    : classType(builtinClass(ARRAY), [projection("out", element)]);
}

function resolveNotNull(node: ast.NotNullType, scope: TypeScope): Type {
  const left = resolveType(node.left, scope);
  return left.kind === "parameter" || left.kind === "unknown" ? makeNotNull(left) : errorType(node);
}

function resolveNamed(node: ast.NamedType, scope: TypeScope): Type {
  const symbol = resolveClassifier(node, scope);
  if (node.segments.length === 1 && !node.segments[0]?.typeArguments) {
    if (symbol.kind === "unknown") return symbol;
    if (symbol.kind === "class" && symbol.typeParameters.length === 0) return symbol.defaultType;
  }
  const over = (unknown: UnknownType): UnknownType =>
    unknownOver(
      unknown,
      node.segments
        .flatMap(({ typeArguments }) => typeArguments?.items ?? [])
        .map(({ type }) => type && resolveType(type, scope)),
    );
  if (symbol.kind === "unknown") return over(symbol);
  if (symbol.kind === "typeParameter") return node.segments[0]?.typeArguments ? errorType(node) : parameterType(symbol);
  const args = argumentsOf(symbol, node.segments, scope);
  if (!args) return over(errorType(node));
  if (symbol.kind === "class") return classType(symbol, args);
  const hiding = findPart(symbol.expansion, (part) => part.kind === "unknown" && part.hiddenParameters !== undefined);
  if (hiding?.kind === "unknown") return over(unknownType(hiding.cause));
  const expanded = substituteProjections(symbol.expansion, symbol.typeParameters, args);
  return withAttributes(expanded, { ...attributesOf(expanded), alias: { name: symbol.name, declared: symbol.written } });
}

/** One argument for each type parameter, those of outer classes included; nothing where the count is wrong. */
function argumentsOf(
  symbol: ClassifierSymbol,
  segments: readonly ast.TypeSegment[],
  scope: TypeScope,
): TypeArgument[] | undefined {
  const written = segments.at(-1)?.typeArguments?.items ?? [];
  const ownCount = symbol.kind === "class" ? symbol.ownTypeParameterCount : symbol.typeParameters.length;
  if (written.length !== ownCount) return undefined;
  const own = written.map((argument) => resolveTypeArgument(argument, scope));
  const captured = symbol.typeParameters.slice(ownCount);
  if (captured.length === 0) return own;
  if (!symbol.owner) return [...own, ...captured.map((parameter) => invariant(parameterType(parameter)))];
  const qualifier = segments.slice(0, -1);
  const isSpelledOut = qualifier.some((segment) => segment.typeArguments);
  const outer = isSpelledOut ? argumentsOf(symbol.owner, qualifier, scope) : implicitArguments(symbol.owner, scope);
  return outer && [...own, ...outer];
}

/** Inside `Outer<T>` or a subclass of it, `Inner` means `Outer<T>.Inner`. */
function implicitArguments(outer: ClassSymbol, scope: TypeScope): readonly TypeArgument[] | undefined {
  for (const enclosing of scope.enclosingClasses) {
    const found = enclosing === outer ? outer.defaultType : findSupertype(enclosing.defaultType, outer);
    if (found) return found.args;
  }
  return outer.isLocal && outer.ownTypeParameterCount === 0 ? outer.defaultType.args : undefined;
}

function resolveFunction(node: ast.FunctionType, scope: TypeScope): Type {
  const resolve = (part: ast.TypeNode): Type => resolveType(part, scope);
  // A DSL marker on a function type marks its receiver.
  const dslMarkers = dslMarkersOf(node.annotations, scope);
  const receiver = node.receiver && resolve(node.receiver);
  const parameters = node.parameters.map((parameter) => parameter.type);
  const type = functionType({
    isSuspend: node.isSuspend,
    contextTypes: node.contextTypes.map(resolve),
    receiver: receiver && withDslMarkers(receiver, dslMarkers),
    parameters: parameters.map(resolve),
    result: resolve(node.result),
  });
  const parts = [...node.contextTypes, ...(node.receiver ? [node.receiver] : []), ...parameters, node.result];
  return withArguments(
    type,
    type.args.map((argument, i) =>
      argument.type ? { variance: argument.variance, type: argument.type, written: parts[i] } : argument,
    ),
  );
}

function annotated(type: Type, annotations: readonly ast.Annotation[], scope: TypeScope): Type {
  if (annotations.length === 0) return type;
  let result = withDslMarkers(type, dslMarkersOf(annotations, scope));
  for (const annotation of annotations) {
    const added = TYPE_ANNOTATIONS.get(annotation.type.segments.at(-1)?.name.text ?? "");
    if (added) result = withAttributes(result, { ...attributesOf(result), ...added });
  }
  const mayBePluginFunction =
    functionFamilyOfType(type) !== undefined && annotations.some((use) => mayBelongToPlugin(use, scope));
  return mayBePluginFunction ? withAttributes(result, { ...attributesOf(result), mayBePluginFunction }) : result;
}

function mayBelongToPlugin(annotation: ast.Annotation, scope: TypeScope): boolean {
  const symbol = resolveClass(annotation.type, scope);
  return !symbol || symbol.id === COMPOSABLE;
}

function withDslMarkers(type: Type, added: readonly string[]): Type {
  if (added.length === 0) return type;
  const attributes = attributesOf(type);
  return withAttributes(type, { ...attributes, dslMarkers: [...(attributes?.dslMarkers ?? []), ...added] });
}

function dslMarkersOf(annotations: readonly ast.Annotation[], scope: TypeScope): string[] {
  return annotations.flatMap((annotation) => {
    const symbol = resolveClass(annotation.type, scope);
    return symbol && findAnnotation(symbol, "kotlin/DslMarker") ? [symbol.id] : [];
  });
}

/** The class that a name stands for, through aliases. */
export function resolveClass(node: ast.NamedType, scope: TypeScope): ClassSymbol | undefined {
  const symbol = resolveClassifier(node, scope);
  return symbol.kind === "class" || symbol.kind === "typeAlias" ? expandedClassOf(symbol) : undefined;
}
