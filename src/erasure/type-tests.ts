/** `is`, `as`, and the conditions of `when`. */
import type { TypeTestSite, WhenValueSite } from "../infer/sites.ts";
import { primitiveOf } from "../symbols/java/mapped-types.ts";
import type { ClassSymbol } from "../symbols/model.ts";
import { approximateUp, INTERNAL_TYPES } from "../types/approximation.ts";
import { NOTHING } from "../types/builtins.ts";
import { attributesOf, contains, isClass, unknownPartOf } from "../types/construct.ts";
import type { Type } from "../types/model.ts";
import { canBeNull } from "../types/nullability.ts";
import { unseenSupertypeOf } from "../types/supertypes.ts";
import { classesOf, disjointClassesOf, isClosed } from "./disjoint.ts";
import { erasedPartOf } from "./erased-parts.ts";
import type { ErasureFinding, IncompatibleWhenValue } from "./findings.ts";
import { underlyingTypeOf } from "./jvm/descriptors.ts";

export function checkTypeTest(site: TypeTestSite): ErasureFinding[] {
  const { node, targetType: target } = site;
  const operand = approximateUp(site.operandType, INTERNAL_TYPES);
  if (isOpaque(operand) || unseenSupertypeOf(operand) || isOpaque(target)) return [];
  // An unseen supertype may be the very one through which the arguments are known.
  if (unseenSupertypeOf(target) && !isClass(operand, "kotlin/Any")) return [];
  if (site.bareness === "uninferable") {
    return target.kind === "class" ? [{ code: "NO_TYPE_ARGUMENTS_ON_RHS", span: node.type, site, target }] : [];
  }
  const erased = site.bareness === "written" ? erasedPartOf(operand, target) : undefined;
  if (node.kind === "as") {
    const isReported = erased && !neverSucceeds(operand, target) && !neverSucceeds(site.declaredOperandType, target);
    return isReported ? [{ code: "UNCHECKED_CAST", span: { ...node.operatorSpan, end: node.end }, site, erased }] : [];
  }
  if (erased) return [{ code: "CANNOT_CHECK_FOR_ERASED", span: node.type, site, erased }];
  // What only a smart cast rules out is a warning, and what null could still pass goes by another name.
  const disjoint = disjointClassesOf(site.declaredOperandType, target);
  const passesForNull = canBeNull(site.declaredOperandType) && canBeNull(target);
  return disjoint && !passesForNull ? [{ code: "IMPOSSIBLE_IS_CHECK_ERROR", span: node, site, ...disjoint }] : [];
}

function isOpaque(type: Type): boolean {
  return unknownPartOf(type) !== undefined || contains(type, (part) => attributesOf(part)?.mayBePluginFunction === true);
}

/** Such a cast gets a warning of its own in place of `UNCHECKED_CAST`. */
function neverSucceeds(operand: Type, target: Type): boolean {
  if (isClass(operand, NOTHING)) return !canBeNull(target);
  return !(canBeNull(operand) && canBeNull(target)) && disjointClassesOf(operand, target) !== undefined;
}

/** `equals` can be overridden to accept anything, so only types with a built-in equality are held to this. */
export function checkWhenValue(site: WhenValueSite): IncompatibleWhenValue[] {
  const disjoint = disjointClassesOf(site.subjectType, site.valueType);
  if (!disjoint) return [];
  const classes = [...(classesOf(site.subjectType) ?? []), ...(classesOf(site.valueType) ?? [])];
  // An enum against an open type or another enum goes by another name.
  const isAboutEnums = !classes.some((symbol) => isClosed(symbol) && symbol.classKind !== "enum");
  return classes.some(hasBuiltInEquality) && !isAboutEnums
    ? [{ code: "INCOMPATIBLE_TYPES", span: site.value, site, ...disjoint }]
    : [];
}

function hasBuiltInEquality(symbol: ClassSymbol): boolean {
  const { id, classKind } = symbol;
  return (
    id === "kotlin/String" || classKind === "enum" || primitiveOf(id) !== undefined || underlyingTypeOf(symbol) !== undefined
  );
}
