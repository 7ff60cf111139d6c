/** The checks on declarations and on written types. None of them reports what rests on an unknown type. */
import type { Sites } from "../infer/sites.ts";
import type { FileScope } from "../symbols/file-scope.ts";
import type { ClassSymbol, DeclarationSymbol, TypeAliasSymbol } from "../symbols/model.ts";
import type { DeclarationFinding } from "./findings.ts";
import { checkLocalOverloads, checkMemberOverloads, checkTopLevelOverloads } from "./overloads.ts";
import { checkOverrides } from "./overrides.ts";
import { checkInheritedArguments, checkRepeatedSupertypes } from "./supertypes.ts";
import { checkTypeArguments } from "./type-arguments.ts";
import { checkVariance } from "./variance.ts";
import { namedPartsOf, typesWrittenIn, type WrittenType, withMembers } from "./written-types.ts";

export type { DeclarationFinding } from "./findings.ts";

export function checkDeclarations(file: FileScope, sites: Sites): DeclarationFinding[] {
  const locals = lastOfEach(sites.localDeclarations, (symbol) => symbol.source?.node);
  const declarations = withMembers([...file.declarations, ...locals]);
  const inBodies = sites.writtenTypes.map(
    ({ node, scope, mayBeBare }): WrittenType => ({ node, scope, role: mayBeBare ? "tested" : "plain" }),
  );
  const writtenTypes = lastOfEach([...inBodies, ...declarations.flatMap(typesWrittenIn)], ({ node }) => node);
  return [
    ...writtenTypes.flatMap(namedPartsOf).flatMap(checkTypeArguments),
    ...declarations.flatMap((symbol) => checkDeclaration(symbol, file)),
    ...checkTopLevelOverloads(file),
    ...checkLocalOverloads(file, locals),
  ].sort((first, second) => first.span.start - second.span.start);
}

/** The body of a lambda may be typed more than once. */
export function lastOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

function checkDeclaration(symbol: DeclarationSymbol, file: FileScope): DeclarationFinding[] {
  if (symbol.kind === "typeAlias") return checkAliasParameters(symbol);
  return symbol.kind === "class"
    ? [...checkInheritance(symbol, file), ...checkVariance(symbol), ...checkDataParameters(symbol)]
    : [];
}

function checkInheritance(owner: ClassSymbol, file: FileScope): DeclarationFinding[] {
  const repeated = checkRepeatedSupertypes(owner);
  const rest = [...checkInheritedArguments(owner), ...checkOverrides(owner, file), ...checkMemberOverloads(owner)];
  const cause = repeated[0] ?? rest.find((finding) => finding.code === "INCONSISTENT_TYPE_PARAMETER_VALUES");
  const blamed = (finding: DeclarationFinding): DeclarationFinding =>
    cause && finding !== cause && comesOfServingTwoSupertypes(finding) ? { ...finding, followsFrom: cause.span } : finding;
  return [...repeated, ...rest.map(blamed)];
}

function comesOfServingTwoSupertypes(finding: DeclarationFinding): boolean {
  if (finding.code === "CONFLICTING_OVERLOADS") return finding.own.symbol.modifiers.includes("override");
  return finding.code === "INCONSISTENT_TYPE_PARAMETER_VALUES" || "required" in finding;
}

function checkAliasParameters(alias: TypeAliasSymbol): DeclarationFinding[] {
  return (alias.source?.node.typeParameters ?? []).flatMap((parameter) =>
    parameter.bounds.map(
      (span): DeclarationFinding => ({ code: "BOUND_ON_TYPE_ALIAS_PARAMETER_NOT_ALLOWED", span, alias, parameter }),
    ),
  );
}

function checkDataParameters(owner: ClassSymbol): DeclarationFinding[] {
  const parameters = owner.modifiers.includes("data") ? (owner.source?.node.primaryConstructor?.parameters ?? []) : [];
  return parameters
    .filter((parameter) => !parameter.property)
    .map((parameter) => ({ code: "DATA_CLASS_NOT_PROPERTY_PARAMETER", span: parameter, owner, parameter }));
}
