/** The arguments of a written type: their number, their projections and their bounds. */
import type { ClassifierSymbol, TypeAliasSymbol } from "../symbols/model.ts";
import { resolveClassifier, resolveType, resolveTypeArgument } from "../symbols/resolve-type.ts";
import type * as ast from "../syntax/ast.ts";
import { encloses, type Span } from "../syntax/source.ts";
import { contains, isNullableAny, unknownPartOf, upperBound } from "../types/construct.ts";
import type { ClassType, Type, TypeArgument, TypeParameter } from "../types/model.ts";
import { substituteProjections } from "../types/substitution.ts";
import { effectiveVariance, isSubtype } from "../types/subtyping.ts";
import type { ConflictingProjection, DeclarationFinding, UpperBoundViolated, WrongNumberOfTypeArguments } from "./findings.ts";
import type { WrittenType } from "./written-types.ts";

type Named = WrittenType<ast.NamedType>;

export function checkTypeArguments(written: Named): DeclarationFinding[] {
  const { node, scope, role } = written;
  const symbol = resolveClassifier(node, scope);
  if (symbol.kind !== "class" && symbol.kind !== "typeAlias") return [];
  const isBare = node.segments.every((segment) => !segment.typeArguments);
  if (isBare && (role === "tested" || (symbol.kind === "class" && symbol.typeParameters.length === 0))) return [];
  const findings = wrongCount(written, symbol, node.segments) ?? wrongArguments(written, symbol);
  return findings.length > 0 && scope.mayBeShadowed(node.segments[0]?.name.text ?? "") ? [] : findings;
}

/** In `Outer<A>.Inner<B>`, each class that is named takes its own arguments. */
function wrongCount(
  written: Named,
  classifier: ClassifierSymbol,
  segments: readonly ast.TypeSegment[],
  inner?: ClassifierSymbol,
): WrongNumberOfTypeArguments[] | undefined {
  const segment = segments.at(-1);
  if (!segment || (inner && segment.name.text !== classifier.name)) return undefined;
  const count = classifier.kind === "class" ? classifier.ownTypeParameterCount : classifier.typeParameters.length;
  const items = segment.typeArguments?.items ?? [];
  if (items.length === count) {
    const outer = classifier.typeParameters.length > count ? classifier.owner : undefined;
    return outer && wrongCount(written, outer, segments.slice(0, -1), classifier);
  }
  const span = segment.typeArguments ?? segment.name;
  const parameters = classifier.typeParameters.slice(0, count);
  const given = items.map((item) => resolveTypeArgument(item, written.scope));
  return [{ code: "WRONG_NUMBER_OF_TYPE_ARGUMENTS", span, ...written, segment, classifier, parameters, given, inner }];
}

function wrongArguments(written: Named, symbol: ClassifierSymbol): DeclarationFinding[] {
  const type = resolveType(written.node, written.scope);
  if (type.kind !== "class") return [];
  // At the top of a type test or of a callable's bound, kotlinc only warns.
  const checksBounds = written.role !== "tested" && written.role !== "callableBound";
  const alias = symbol.kind === "typeAlias" ? symbol : undefined;
  return [
    ...(alias ? [] : conflictingProjections(written.node, type)),
    ...(checksBounds ? violatedBounds(written, type, alias) : []),
  ];
}

function conflictingProjections(node: ast.NamedType, type: ClassType): ConflictingProjection[] {
  return (node.segments.at(-1)?.typeArguments?.items ?? []).flatMap((argument, i): ConflictingProjection[] => {
    const parameter = type.classifier.typeParameters[i];
    const { projection } = argument;
    if (!parameter || (projection !== "in" && projection !== "out") || effectiveVariance(parameter.variance, projection))
      return [];
    return [{ code: "CONFLICTING_PROJECTION", span: argument, type, parameter, argument }];
  });
}

/** kotlinc names the alias only for the outermost class of its expansion. */
function violatedBounds(written: Named, container: ClassType, alias?: TypeAliasSymbol, isNested = false): UpperBoundViolated[] {
  const { node, role } = written;
  const code = alias && !isNested ? "UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION" : "UPPER_BOUND_VIOLATED";
  return container.classifier.typeParameters.flatMap((parameter, i): UpperBoundViolated[] => {
    const { type: argument, written: at } = container.args[i] ?? {};
    const span: Span | undefined = at && encloses(node, at) ? at : undefined;
    if (!argument || (!span && !alias)) return [];
    // What the user wrote is checked as a type of its own; what the alias adds is checked here.
    const deeper = argument.kind === "class" && !span ? violatedBounds(written, argument, alias, true) : [];
    // An alias's parameters have no bounds, so whatever could mention one is checked where the alias is used.
    const isDeferred = role === "aliased" && (argument.kind !== "class" || argument.args.length > 0);
    const broken = isDeferred ? undefined : brokenBound(container, parameter, argument);
    return broken ? [{ code, span: span ?? node, ...written, alias, container, parameter, argument, ...broken }] : deeper;
  });
}

function brokenBound(
  container: ClassType,
  parameter: TypeParameter,
  argument: Type,
): { declaredBound: Type; bound: Type } | undefined {
  for (const declaredBound of parameter.bounds) {
    const bound = isNullableAny(declaredBound) ? undefined : boundWithin(container, declaredBound);
    if (bound && !isSubtype(argument, bound) && !unknownPartOf(argument) && !unknownPartOf(bound))
      return { declaredBound, bound };
  }
  return undefined;
}

/** The bound with the type's arguments put in, projections and all. Nothing, where that asks for no type that we can name. */
function boundWithin({ classifier, args }: ClassType, bound: Type): Type | undefined {
  const argumentFor = (part: Type): TypeArgument | undefined => {
    const rigid = upperBound(part);
    const bare = rigid.kind === "notNull" ? rigid.original : rigid;
    return bare.kind === "parameter" ? args[classifier.typeParameters.indexOf(bare.parameter)] : undefined;
  };
  if (argumentFor(bound)?.variance === "star") return undefined;
  const isProjected = (part: Type): boolean => (argumentFor(part)?.variance ?? "invariant") !== "invariant";
  if (contains(bound, (part) => part.kind === "flexible") && contains(bound, isProjected)) return undefined;
  return substituteProjections(bound, classifier.typeParameters, args);
}
