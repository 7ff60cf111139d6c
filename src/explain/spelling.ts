/** Types as a fix must write them: with no `!`, and with names that resolve where they will stand. */
import { expandedClassOf } from "../symbols/model.ts";
import { findNested } from "../symbols/qualified-names.ts";
import type { TypeScope } from "../symbols/type-scope.ts";
import { contains, lowerBound, withArguments } from "../types/construct.ts";
import type { Type, TypeClass } from "../types/model.ts";
import { printClassName, printType } from "../types/print.ts";

/** Nothing where the type cannot be written there. A platform type is written as not null. */
export function spellType(type: Type, scope: TypeScope): string | undefined {
  const rigid = withoutPlatformTypes(type);
  const qualified = new Set<TypeClass>();
  const cannotBeWritten = (part: Type): boolean => {
    if (part.kind === "parameter") return scope.findClassifier(part.parameter.name) !== part.parameter;
    if (part.kind === "notNull") return part.original.kind !== "parameter" || cannotBeWritten(part.original);
    if (part.kind !== "class" || part.classifier.isAnonymous) return true;
    if (!isInScope(part.classifier, scope)) qualified.add(part.classifier);
    return false;
  };
  return contains(rigid, cannotBeWritten) ? undefined : printType(rigid, { qualified });
}

export function withoutPlatformTypes(type: Type): Type {
  const rigid = lowerBound(type);
  if (rigid.kind !== "class") return rigid;
  return withArguments(
    rigid,
    rigid.args.map((argument) => (argument.type ? { ...argument, type: withoutPlatformTypes(argument.type) } : argument)),
  );
}

function isInScope(classifier: TypeClass, scope: TypeScope): boolean {
  const [outermost = "", ...nested] = printClassName(classifier).split(".");
  const first = scope.findClassifier(outermost);
  const found = first?.kind === "class" || first?.kind === "typeAlias" ? findNested(first, nested) : undefined;
  return found !== undefined && expandedClassOf(found) === classifier;
}
