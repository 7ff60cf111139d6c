/** The fixes to try for a mismatch. Those that keep the type checker's guarantees come first, and casts last. */

import { LocalVariable } from "../../../infer/local-variable.ts";
import { isNullLiteral } from "../../../infer/operands.ts";
import { type CallableSymbol, isCallable } from "../../../symbols/model.ts";
import { anyType, nothingType, nullableAnyType } from "../../../types/builtins.ts";
import { commonSupertype } from "../../../types/common-supertype.ts";
import { isAny, isNullableNothing, isUnit, lowerBound, unknownPartOf, withArguments } from "../../../types/construct.ts";
import type { Type } from "../../../types/model.ts";
import { makeNotNull, makeNullable } from "../../../types/nullability.ts";
import { isSubtype } from "../../../types/subtyping.ts";
import { fixOf } from "../../account.ts";
import { insertAfter, replace } from "../../edits.ts";
import type { Fix } from "../../explanation.ts";
import { code, counted } from "../../words.ts";
import type { Context } from "../context.ts";
import type { Diagnosis } from "../diagnosis.ts";
import { type Mismatch, rivalOf } from "../mismatch.ts";
import { aType, calleeOf } from "../phrases.ts";
import { endsInJump, isImplicitlyUnit } from "../trail.ts";
import { castTo, conversionFixes, filterElements, rewriteLiteral } from "./conversions.ts";
import { bindParameter, removeParameter, retype } from "./declarations.ts";
import { assertNotNull, copyToLocal, fallBack, returnEarly } from "./nulls.ts";
import { type Fixes, nodeAt, spellAt } from "./places.ts";
import { argumentFixes, invarianceFixes, projectedOutFixes } from "./projections.ts";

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
  if (fault.kind === "null" && !level) return nullFixes(diagnosis);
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
      filterElements(mismatch, difference, context),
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
    ...conversionFixes(mismatch, context),
    boundFix(diagnosis),
    isCastable ? atSource() : undefined,
    giveWay(mismatch, context),
    isCastable && operand ? cast() : undefined,
  ];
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
  if (isNullLiteral(operand) || isNullableNothing(actual) || !value) return [allow];
  const given = lowerBound(actual);
  const isBareParameter = given.kind === "parameter" && !given.nullable;
  const isArgument = demand.parameter !== undefined;
  const handled = fallBack(span, wanted, context) ?? returnEarly(span, context);
  return [
    isBareParameter ? bindParameter(given.parameter, anyType(), context) : undefined,
    ...(isArgument ? [handled, allow] : [allow, handled]),
    assertNotNull(span, context),
  ];
}

/** A type parameter of the user's own is to blame: the given one needs a bound, or the wanted one has too strict a bound. */
function boundFix({ mismatch, difference, context }: Diagnosis): Fix | undefined {
  const given = lowerBound(difference.sub);
  if (given.kind === "parameter" && difference.fault.kind === "namesake") return removeParameter(given.parameter, context);
  if (given.kind === "parameter") return bindParameter(given.parameter, difference.sup, context);
  const { bounded } = mismatch.demand;
  return bounded && bindParameter(bounded, widest(mismatch.actual, mismatch.wanted), context);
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

/** Overloads that differ in their number of type parameters are told apart by a list of underscores. */
function chooseRival({ trail, mismatch }: Diagnosis): Fix | undefined {
  const [call] = trail?.calls ?? [];
  const rival = call && rivalOf(call, mismatch.wanted);
  const count = rival?.variables.length;
  if (!rival || !count || count === call.candidate?.variables.length || call.site.typeArguments) return undefined;
  const title = `choose the overload with ${counted(count, "type parameter")}`;
  return fixOf(title, insertAfter(call.site.nameSpan, `<${rival.variables.map(() => "_").join(", ")}>`));
}

/** `var sum = 0`, to which a `Double` is assigned later. */
function widenFirstValue({ demand: { expectation }, actual }: Mismatch, context: Context): Fix | undefined {
  const variable = expectation?.kind === "assignment" && !expectation.written ? expectation.declaration : undefined;
  const first = variable instanceof LocalVariable ? variable.details.initializer : undefined;
  const [node, type] = [first && nodeAt(first.span, context), lowerBound(actual)];
  const fix = node && type.kind === "class" ? rewriteLiteral(node, type) : undefined;
  return fix && variable && { ...fix, title: `start ${code(variable.name)} as ${aType(type)}` };
}

/** `MutableMap<K, V>`, wanted of a `Map<String, Int>`, is `MutableMap<String, Int>`. */
function withKnownArguments(wanted: Type, actual: Type): Type {
  const isOpen =
    wanted.kind === "class" && actual.kind === "class" && unknownPartOf(wanted) && wanted.args.length === actual.args.length;
  return isOpen ? withArguments(wanted, actual.args) : wanted;
}
