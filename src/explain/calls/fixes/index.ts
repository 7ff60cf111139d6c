/** The fixes to try for a mismatch. Those that keep the type checker's guarantees come first, and casts last. */

import { isNullLiteral } from "../../../infer/operands.ts";
import { type CallableSymbol, isCallable } from "../../../symbols/model.ts";
import { encloses } from "../../../syntax/source.ts";
import { anyType, nothingType, nullableAnyType } from "../../../types/builtins.ts";
import { commonSupertype } from "../../../types/common-supertype.ts";
import {
  contains,
  isAny,
  isNullableNothing,
  isSameType,
  isUnit,
  lowerBound,
  unknownPartOf,
  withArguments,
} from "../../../types/construct.ts";
import type { Type } from "../../../types/model.ts";
import { makeNotNull, makeNullable } from "../../../types/nullability.ts";
import { isSubtype } from "../../../types/subtyping.ts";
import { fixOf } from "../../account.ts";
import { replace } from "../../edits.ts";
import type { Fix } from "../../explanation.ts";
import { code } from "../../words.ts";
import type { Context } from "../context.ts";
import type { Diagnosis } from "../diagnosis.ts";
import type { Mismatch } from "../mismatch.ts";
import { aType, calleeOf } from "../phrases.ts";
import { endsInJump, isImplicitlyUnit } from "../trail.ts";
import { castTo, conversionFixes, filterElements } from "./conversions.ts";
import { counterpartFixes } from "./counterparts.ts";
import { bindParameter, removeParameter, retype } from "./declarations.ts";
import { widenCreation, widenFirstValue } from "./first-values.ts";
import { assertNotNull, copyToLocal, fallBack, returnEarly } from "./nulls.ts";
import { type Fixes, spellAt } from "./places.ts";
import { argumentFixes, invarianceFixes, projectedOutFixes } from "./projections.ts";
import { chooseRival, nameInterface } from "./rivals.ts";

export function mismatchFixes(diagnosis: Diagnosis): Fixes {
  const { mismatch, difference, context, trail } = diagnosis;
  const { value, wanted, span, operand } = mismatch;
  const { fault, levels } = difference;
  const level = levels.at(-1);
  const cast = (): Fix | undefined => value && castTo(span, wanted, context);
  if (value?.refusedCast && isSubtype(value.refusedCast.type, wanted)) {
    return [copyToLocal(value, context), fault.kind === "null" ? assertNotNull(span, context) : cast()];
  }
  if (fault.kind === "projectedOut") return projectedOutFixes(diagnosis, fault.capture);
  if (fault.kind === "null" && !level) return [...counterpartFixes(diagnosis), widenCreation(diagnosis), ...nullFixes(diagnosis)];
  const atSource = (): Fix | undefined => retype(sourceOf(diagnosis), withKnownArguments(wanted, mismatch.actual), context);
  if (fault.kind === "invariant") {
    const local = trail?.values[0]?.origin;
    const declared = local?.kind === "variable" ? retype(local.symbol, wanted, context) : undefined;
    return [
      ...invarianceFixes(fault.level, fault.cure, context),
      atCall(diagnosis) ?? declared,
      ...conversionFixes(mismatch, context),
      giveWay(mismatch, context),
    ];
  }
  if (level) {
    const isCastable =
      fault.kind === "projected" ||
      fault.kind === "typeParameter" ||
      (fault.kind === "tooWide" && !difference.isFlipped && isSubtype(wanted, mismatch.actual));
    const ofLambda = operand?.kind === "lambda" ? conversionFixes(mismatch, context) : [];
    return [
      ...ofLambda,
      nameInterface(diagnosis),
      ...counterpartFixes(diagnosis),
      filterElements(mismatch, difference, context),
      ...atValueBehind(diagnosis),
      atCall(diagnosis),
      ...argumentFixes(level, context),
      boundFix(diagnosis),
      giveWay(mismatch, context),
      isCastable ? cast() : undefined,
    ];
  }
  const thrower = trail?.declaration;
  const isThrower = thrower && isImplicitlyUnit(thrower) && endsInJump(thrower, "throw");
  const isCastable =
    fault.kind === "tooWide" || fault.kind === "typeParameter" || lowerBound(mismatch.actual).kind === "parameter";
  return [
    isThrower ? retype(thrower, nothingType(), context) : undefined,
    chooseRival(diagnosis),
    widenFirstValue(mismatch, context),
    widenCreation(diagnosis),
    ...counterpartFixes(diagnosis),
    ...conversionFixes(mismatch, context),
    boundFix(diagnosis),
    isCastable ? atSource() : undefined,
    giveWay(mismatch, context),
    isCastable && operand ? cast() : undefined,
  ];
}

/** In `key to value`, the type argument that does not fit comes from a value, which can be put right where it stands. */
function atValueBehind({ mismatch, difference: { sub, sup, isFlipped, fault }, trail, context }: Diagnosis): Fixes {
  const inner = trail?.values.slice(1).find(({ span, type }) => encloses(mismatch.span, span) && isSubtype(type, sub));
  if (!inner || isFlipped) return [];
  if (fault.kind === "null") return [fallBack(inner.span, sup, context)];
  const part = { ...mismatch, operand: inner, value: inner, span: inner.span, actual: inner.type, wanted: sup };
  return fault.kind === "number" ? conversionFixes(part, context) : [];
}

/** The declaration whose written type is the value's. */
function sourceOf({ trail, mismatch }: Diagnosis): CallableSymbol | undefined {
  const symbol = trail?.written && trail.declaration;
  return symbol && isSubtype(symbol.returnType, mismatch.actual) && isSubtype(mismatch.actual, symbol.returnType)
    ? symbol
    : undefined;
}

function nullFixes(diagnosis: Diagnosis): Fixes {
  const { mismatch, context } = diagnosis;
  const { span, wanted, actual, operand, value, demand } = mismatch;
  const allow =
    demand.bounded && isAny(wanted)
      ? bindParameter(demand.bounded, nullableAnyType(), context)
      : ask(mismatch, makeNullable(wanted), context);
  if (isNullLiteral(operand) || isNullableNothing(actual) || !value) return [allow ?? giveWay(mismatch, context)];
  const given = lowerBound(actual);
  const isBareParameter = given.kind === "parameter" && !given.nullable;
  const isArgument = demand.parameter !== undefined;
  const handled = fallBack(span, wanted, context) ?? returnEarly(span, context) ?? fallBack(span, makeNotNull(actual), context);
  return [
    isBareParameter ? bindParameter(given.parameter, anyType(), context) : undefined,
    ...(isArgument ? [handled, allow] : [allow, handled]),
    assertNotNull(span, context),
  ];
}

/** A type parameter of the user's own is to blame: the given one needs a bound, or the wanted one has too strict a bound. */
function boundFix({ mismatch, difference, context }: Diagnosis): Fix | undefined {
  const given = lowerBound(difference.sub);
  const needed = lowerBound(difference.sup);
  if (given.kind === "parameter" && difference.fault.kind === "namesake")
    return (
      removeParameter(given.parameter, context) ??
      (needed.kind === "parameter" ? removeParameter(needed.parameter, context) : undefined)
    );
  if (given.kind === "parameter")
    return isSensibleBound(difference.sup, given, mismatch) ? bindParameter(given.parameter, difference.sup, context) : undefined;
  const { bounded } = mismatch.demand;
  return bounded && bindParameter(bounded, widest(mismatch.actual, mismatch.wanted), context);
}

/** `T : String` leaves nothing to choose, and nobody means `R : Box<R>` unless another bound asks for it. */
function isSensibleBound(bound: Type, parameter: Type, { demand }: Mismatch): boolean {
  const rigid = lowerBound(bound);
  if (rigid.kind === "class" && rigid.classifier.isFinal && rigid.args.length === 0) return false;
  return !demand.expectation || !contains(bound, (part) => isSameType(part, parameter));
}

function widest(first: Type, second: Type): Type {
  const joined = commonSupertype([first, second]);
  return joined.kind === "intersection" || isAny(joined) ? nullableAnyType() : joined;
}

/** The declaration that asks for the wrong type takes the value's. */
function giveWay(mismatch: Mismatch, context: Context): Fix | undefined {
  const whole = mismatch.outer ?? mismatch;
  const { actual, wanted, demand } = whole;
  const isAssigned = demand.expectation?.kind === "assignment";
  const type = isAssigned ? commonSupertype([actual, wanted]) : actual;
  const isVague =
    isUnit(type) || lowerBound(type).kind === "intersection" || (isAny(makeNotNull(type)) && !isSubtype(type, mismatch.actual));
  return isVague ? undefined : ask(whole, type, context);
}

function ask({ demand, outer, wanted }: Mismatch, type: Type, context: Context): Fix | undefined {
  const { expectation, parameter, call, written, holder, bounded } = demand;
  const declaration = expectation?.declaration;
  if (holder || bounded || (outer && outer.wanted !== wanted)) return undefined;
  if (declaration && isCallable(declaration)) {
    return isImplicitlyUnit(declaration) && !endsInJump(declaration, "return") ? undefined : retype(declaration, type, context);
  }
  const element = expectation?.kind === "loopVariable" && written && spellAt(type, written, context);
  if (element) return fixOf(`declare it as ${code(element)}`, replace(written, element));
  const isOwnType =
    parameter?.node &&
    !parameter.isVararg &&
    call &&
    !expectation &&
    written === parameter.typeWritten &&
    isSubtype(parameter.type, wanted);
  const isPinned =
    call && (call.symbol.modifiers.length > 0 || call.symbol.isGenerated || call.symbol.owner?.classKind === "annotation");
  const text = isOwnType && !isPinned && written && spellAt(type, written, context);
  return text ? fixOf(`let ${calleeOf(call)} take ${aType(type)} as ${code(parameter.name)}`, replace(written, text)) : undefined;
}

/** The value was made with another type argument than the one that is wanted. */
function atCall({ trail, difference: { levels }, context }: Diagnosis): Fix | undefined {
  const [written, needed] = [trail?.typeArgument, levels[0]?.needed];
  const text = written && needed && spellAt(needed, written, context);
  return text ? fixOf(`create it with ${code(text)} as its type argument`, replace(written, text)) : undefined;
}

/** `MutableMap<K, V>`, wanted of a `Map<String, Int>`, is `MutableMap<String, Int>`. */
function withKnownArguments(wanted: Type, actual: Type): Type {
  const isOpen =
    wanted.kind === "class" && actual.kind === "class" && unknownPartOf(wanted) && wanted.args.length === actual.args.length;
  return isOpen ? withArguments(wanted, actual.args) : wanted;
}
