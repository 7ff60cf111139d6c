/** Types that inference found, and that are not allowed; and types that wait on themselves. */
import type { Fixation } from "../../infer/constraints/model.ts";
import type { ConventionResult, ForbiddenSolution, RecursiveType } from "../../infer/findings.ts";
import type { CallableSymbol } from "../../symbols/model.ts";
import { approximateUp, UNDENOTABLE } from "../../types/approximation.ts";
import { anyType, booleanType, intType, stringType, unitType } from "../../types/builtins.ts";
import { commonSupertype } from "../../types/common-supertype.ts";
import { distinctTypes, unknownPartOf } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { canBeNull, makeNotNull } from "../../types/nullability.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { type Account, fixOf } from "../account.ts";
import { replace } from "../edits.ts";
import type { Step } from "../explanation.ts";
import { code, listed } from "../words.ts";
import type { Context } from "./context.ts";
import { conversionFixes } from "./fixes/conversions.ts";
import { retype } from "./fixes/declarations.ts";
import { type Fixes, spellAt } from "./fixes/places.ts";
import { boundStep, decidingRootsOf, operandOf } from "./inferred.ts";
import { mismatchOf, settled } from "./mismatch.ts";
import { explainMismatch } from "./mismatch-account.ts";
import { aType, signatureStep, typeName } from "./phrases.ts";
import { writeArguments } from "./uninferred.ts";

export function explainForbiddenSolution({ call, fixation, types }: ForbiddenSolution, context: Context): Account {
  const [name, callee] = [code(fixation.variable.name), code(call.site.name)];
  const names = listed([...new Set(distinctTypes(types).map(typeName))].slice(0, 3));
  const bounds = decidingRootsOf(fixation).slice(0, 3).map(boundStep);
  const signature = call.candidate ? [signatureStep(call.candidate.symbol)] : [];
  const joined = approximateUp(commonSupertype(types), UNDENOTABLE);
  const widen = call.candidate && writeArguments(call.candidate, new Map([[fixation.variable, joined]]), context);
  return {
    message: `${callee} is given ${names}, and neither includes the other`,
    label: `${name} would be ${typeName(fixation.type)}`,
    otherLabels: [],
    steps: [
      ...signature,
      ...bounds,
      { text: `Only a common supertype, ${typeName(fixation.type)}, would hold both.` },
      {
        text: `${callee} marks ${name} with \`@OnlyInputTypes\`, so it must be one of the types given. That catches comparisons of values that have nothing in common.`,
      },
    ],
    help: [
      types.some((type) => canBeNull(type) && types.some((other) => !canBeNull(other) && isSubtype(makeNotNull(type), other)))
        ? "It can never match `null`, so rule that out first."
        : "Check that the right value is passed, or convert it to the other type.",
    ],
    fixes: [
      ...convertArgument(fixation, context),
      widen && { ...widen, title: `${widen.title}, if these values really are to be compared` },
    ],
  };
}

/** `users[id]`, for an `Int` where the keys are `Long`s. */
function convertArgument(fixation: Fixation, context: Context): Fixes {
  const roots = decidingRootsOf(fixation);
  const held = roots.find(({ requirement }) => requirement.reason.kind === "receiver")?.type;
  const given = roots.find(({ requirement }) => requirement.reason.kind === "argument");
  const operand = given && operandOf(given.requirement.reason);
  if (!held || !given || !operand) return [];
  return conversionFixes(mismatchOf(operand, operand.span, given.type, held, { clause: "", steps: [] }), context);
}

export function explainRecursiveType({ cycle, span }: RecursiveType, context: Context): Account {
  const [first] = cycle;
  const name = code(first?.name ?? "");
  const steps = cycle.slice(0, 4).map((symbol, i): Step => {
    const next = cycle[i + 1] ?? first;
    const [what, source] = symbol.kind === "function" ? ["return type", "body"] : ["type", "initializer"];
    return {
      text: `${code(symbol.name)} declares no ${what}, so that is inferred from its ${source}, which uses ${next === symbol ? `${name} itself` : code(next?.name ?? "")}.`,
      span: symbol.written,
    };
  });
  return {
    message: `the type of ${name} depends on itself${cycle.length > 1 ? `, by way of ${listed(cycle.slice(1, 4).map((each) => code(each.name)))}` : ""}`,
    label: "its type is not known yet",
    otherLabels: cycle.slice(0, 4).map(({ written }) => ({ span: written, text: "no type is declared" })),
    steps: [
      ...steps,
      {
        text: `So the type of ${name} is needed in order to find it. Declaring ${cycle.length > 1 ? "any one of these types" : "it"} breaks the circle.`,
        span,
      },
    ],
    fixes: cycle.slice(0, 2).flatMap((symbol) => likelyTypesOf(symbol, context).map((type) => retype(symbol, type, context))),
  };
}

/** What the parts of the body that do not depend on the circle give. */
function likelyTypesOf(symbol: CallableSymbol, { inference }: Context): Type[] {
  const value = inference.implicitValueOf(symbol);
  const origin = value?.origin;
  const branches =
    origin?.kind === "branches" ? origin.branches.flatMap((branch) => (branch.kind === "value" ? [branch.type] : [])) : [];
  const declared =
    origin?.kind === "call" && origin.call.candidate?.symbol !== symbol ? origin.call.candidate?.returnType : undefined;
  const known = [value?.type ?? anyType(), ...branches, ...(declared ? [settled(declared, undefined)] : [])].find(
    (type) => !unknownPartOf(type),
  );
  return known ? [known] : [intType(), booleanType(), stringType(), unitType()];
}

export function explainConventionResult(
  { result, expected, written, code: diagnostic }: ConventionResult,
  context: Context,
): Account {
  const call = result.origin?.kind === "call" ? result.origin.call : undefined;
  const name = code(call?.site.name ?? "the operator");
  const [role, convention] =
    diagnostic === "RESULT_TYPE_MISMATCH"
      ? ["the variable holds", `The operator assigns the result of ${name} back to the variable`]
      : diagnostic === "COMPONENT_FUNCTION_RETURN_TYPE_MISMATCH"
        ? ["the variable is declared as", `Destructuring goes by position, and gives this variable the result of ${name}`]
        : ["the property is declared as", `Reading a delegated property gives the result of its delegate's ${name}`];
  const wanted = settled(expected, undefined);
  const actual = settled(result.type, call?.system);
  const demand = {
    clause: `${role} ${aType(wanted)}`,
    written,
    steps: [{ text: `${convention}, so that has to be ${aType(wanted)}.`, span: written }],
  };
  const account = explainMismatch(
    { ...mismatchOf(result, result.span, actual, wanted, demand), subject: `the result of ${name}` },
    result.span,
    context,
  );
  const text = written && spellAt(actual, written, context);
  return { ...account, fixes: [written && text ? fixOf(`declare it as ${code(text)}`, replace(written, text)) : undefined] };
}
