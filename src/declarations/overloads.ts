/** Functions and constructors of one scope that no call could tell apart. */
import { isHidden } from "../symbols/deprecation.ts";
import type { FileScope } from "../symbols/file-scope.ts";
import { sourceMembersOf } from "../symbols/local-symbols.ts";
import {
  type CallableSymbol,
  type ClassSymbol,
  type DeclarationSymbol,
  expandedClassOf,
  findAnnotation,
} from "../symbols/model.ts";
import { compareSignatures, inputTypesOfCallable } from "../symbols/overrides.ts";
import type * as ast from "../syntax/ast.ts";
import type { Span } from "../syntax/source.ts";
import { forEachNode } from "../syntax/walk.ts";
import { attributesOf, contains } from "../types/construct.ts";
import type { Type } from "../types/model.ts";
import type { ConflictingOverloads, Overload } from "./findings.ts";
import { acceptTheSameCalls } from "./same-calls.ts";

export function checkTopLevelOverloads(file: FileScope): ConflictingOverloads[] {
  const { sources } = file.program;
  const names = new Set(file.declarations.filter((symbol) => symbol.kind !== "property").map((symbol) => symbol.name));
  return [...names].flatMap((name) => {
    const elsewhere = file.provider.sourceDeclarations(file.packageName, name).filter((symbol) => {
      const other = symbol.written?.file;
      // Every file may have a `main`.
      if (!other || other === file.file || name === "main" || symbol.language === "java") return false;
      return symbol.visibility !== "private" && sources.compiledTogether(file.file, other);
    });
    return conflictsAmong(file.declarationsNamed(name), elsewhere);
  });
}

export function checkMemberOverloads(owner: ClassSymbol): ConflictingOverloads[] {
  const members = sourceMembersOf(owner);
  const names = new Set(members.filter((member) => member.kind === "function").map((member) => member.name));
  return [...names].flatMap((name) => {
    const nested = owner.nestedClassifier(name);
    if (!nested && name !== owner.name && owner.declaredMembers(name).length < 2) return [];
    const functions = owner.declaredMembers(name).filter((member) => !member.isStatic);
    return [
      ...conflictsAmong(nested ? [...functions, nested] : functions, []),
      ...(name === owner.name ? conflictsAmong(owner.constructors, []) : []),
    ];
  });
}

/** Local functions conflict only within one block. */
export function checkLocalOverloads(file: FileScope, locals: readonly DeclarationSymbol[]): ConflictingOverloads[] {
  if (new Set(locals.map((symbol) => symbol.name)).size === locals.length) return [];
  const byNode = new Map<ast.Node | undefined, DeclarationSymbol>(locals.map((symbol) => [symbol.source?.node, symbol]));
  const findings: ConflictingOverloads[] = [];
  forEachNode(file.syntax.statements, (node) => {
    if (node.kind !== "block") return;
    const declared = node.statements.flatMap((statement) => byNode.get(statement) ?? []);
    for (const name of new Set(declared.map((symbol) => symbol.name))) {
      findings.push(
        ...conflictsAmong(
          declared.filter((symbol) => symbol.name === name),
          [],
        ),
      );
    }
  });
  return findings;
}

/** Whether some input has a type that we cannot tell from others. */
export function hasUnseenInput(symbol: CallableSymbol): boolean {
  const isUnseen = (part: Type): boolean => part.kind === "unknown" || attributesOf(part)?.mayBePluginFunction === true;
  const bounds = symbol.typeParameters.flatMap((parameter) => parameter.bounds);
  return [...inputTypesOfCallable(symbol), ...bounds].some((type) => contains(type, isUnseen));
}

/** The declarations share a name. Those of `own` are reported on. */
function conflictsAmong(own: readonly DeclarationSymbol[], others: readonly DeclarationSymbol[]): ConflictingOverloads[] {
  if (own.length + others.length < 2) return [];
  const reported = own.flatMap(overloadsOf);
  const all = [...reported, ...others.flatMap(overloadsOf)];
  return reported.flatMap((overload): ConflictingOverloads[] => {
    const rivals = all
      .filter((other) => other !== overload && haveOneSignature(overload.symbol, other.symbol))
      .filter((other) => canConflict(overload) && canConflict(other) && areRivals(overload, other, own));
    const [other] = rivals;
    const span = placeOf(overload);
    if (!other || !span) return [];
    // The last of them carries the explanation.
    const last = rivals.findLast((rival) => reported.indexOf(rival) > reported.indexOf(overload) && !rival.symbol.isGenerated);
    const followsFrom = overload.symbol.isGenerated ? placeOf(other) : last && placeOf(last);
    return [{ code: "CONFLICTING_OVERLOADS", span, own: overload, other, isInherited: false, followsFrom }];
  });
}

export function placeOf({ symbol, alias }: Overload): Span | undefined {
  return alias?.written ?? (symbol.isGenerated ? symbol.owner?.written : symbol.written);
}

function overloadsOf(symbol: DeclarationSymbol): Overload[] {
  if (symbol.kind === "function") return [{ symbol }];
  if (symbol.kind === "property" || symbol.modifiers.includes("expect") || isHidden(symbol)) return [];
  const target = expandedClassOf(symbol);
  const alias = symbol.kind === "typeAlias" ? symbol : undefined;
  if (!target || target.classKind === "object" || (alias && target.typeParameters.length + alias.typeParameters.length > 0))
    return [];
  return target.constructors.map((one) => ({ symbol: one, alias }));
}

function canConflict({ symbol }: Overload): boolean {
  const isLowPriority = findAnnotation(symbol, "kotlin/internal/LowPriorityInOverloadResolution") !== undefined;
  return !isLowPriority && !isHidden(symbol) && !symbol.modifiers.includes("expect") && !hasUnseenInput(symbol);
}

function areRivals({ symbol: first }: Overload, { symbol: second }: Overload, declared: readonly DeclarationSymbol[]): boolean {
  // The `actual`s of different platforms may meet in one index.
  if (first.modifiers.includes("actual") && first.written?.file !== second.written?.file) return false;
  if (second.kind !== "function" || !second.isConstructor) return true;
  // A class's constructors are held against each other inside it, and against outsiders only where those can see them.
  if (first.kind === "function" && first.isConstructor) return declared.includes(first);
  return second.visibility === "public" || second.visibility === "internal";
}

export function haveOneSignature(first: CallableSymbol, second: CallableSymbol): boolean {
  if (first.kind !== "function" || second.kind !== "function") return false;
  if (first.typeParameters.length !== second.typeParameters.length || !first.receiverType !== !second.receiverType) return false;
  if (first.parameters.length !== second.parameters.length) return false;
  if (first.parameters.some((parameter, i) => parameter.isVararg !== second.parameters[i]?.isVararg)) return false;
  return compareSignatures(first, second) === "same" || acceptTheSameCalls(first, second);
}
