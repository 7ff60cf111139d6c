/** A written type argument outside its parameter's bound, and a bound where none may stand. */
import type { BoundOnTypeAliasParameter, UpperBoundViolated } from "../../declarations/findings.ts";
import type { TypeScope } from "../../symbols/type-scope.ts";
import { type Span, textOf } from "../../syntax/source.ts";
import { isAny, isNullableAny } from "../../types/construct.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import { canBeNull, makeNotNull } from "../../types/nullability.ts";
import { printType } from "../../types/print.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { supertypesOfClass } from "../../types/supertypes.ts";
import { type Account, fixOf } from "../account.ts";
import { insertAfter, remove, replace } from "../edits.ts";
import type { Fix, Step } from "../explanation.ts";
import { spellType } from "../spelling.ts";
import { aCode, code, listed } from "../words.ts";

export function explainViolatedBound(finding: UpperBoundViolated): Account {
  const { alias, node, container, parameter, argument, declaredBound, bound, span } = finding;
  const [owner, name] = [code(container.classifier.name), code(parameter.name)];
  const isOnlyNull = canBeNull(argument) && isSubtype(makeNotNull(argument), bound);
  const here = printType(bound) === printType(declaredBound) ? "" : `, which here is ${code(bound)}`;
  const expansion: Step[] = alias
    ? [{ text: `${code(textOf(node))} stands for a type with ${code(container)} in it.`, span: alias.written }]
    : [];
  return {
    message: `${owner} needs ${name} to be ${shortfall(argument, bound, isOnlyNull)}`,
    label: isOnlyNull ? "allows `null`" : `not within ${code(bound)}`,
    otherLabels: [{ span: parameter.written, text: "the bound" }],
    steps: [
      ...expansion,
      { text: `${owner} declares ${code(`${parameter.name} : ${printType(declaredBound)}`)}${here}.`, span: parameter.written },
      { text: `${code(argument)} is given for ${name}.`, span },
      whyOutside(argument, bound, isOnlyNull),
    ],
    fixes: span === node ? [] : boundFixes(finding, isOnlyNull),
  };
}

function shortfall(argument: Type, bound: Type, isOnlyNull: boolean): string {
  const need = isAny(bound) ? "a type without `null`" : `a subtype of ${code(bound)}`;
  if (argument.kind === "parameter" && !argument.nullable) return `${need}, and ${code(argument)} may not be one`;
  return `${need}, and ${code(argument)} ${isOnlyNull ? "allows `null`" : "is not one"}`;
}

function whyOutside(argument: Type, bound: Type, isOnlyNull: boolean): Step {
  if (argument.kind === "parameter" && !argument.nullable) {
    const { bounds, written } = argument.parameter;
    const limit = bounds.every(isNullableAny) ? "has no bound" : `is bounded only by ${listed(bounds.map(code))}`;
    return {
      text: `${code(argument)} ${limit}, so it may stand for ${isOnlyNull ? "a nullable type" : `a type that is not ${aCode(bound)}`}.`,
      span: written,
    };
  }
  if (isOnlyNull) return { text: `${code(argument)} includes \`null\`, and ${code(bound)} does not.` };
  const [seen] = bound.kind === "class" ? supertypesOfClass(argument, bound.classifier) : [];
  const isIndirect = seen && printType(seen) !== printType(argument);
  return { text: `${code(argument)} is ${isIndirect ? `${aCode(seen)}, which is ` : ""}not a subtype of ${code(bound)}.` };
}

function boundFixes({ argument, bound, span, scope, role }: UpperBoundViolated, isOnlyNull: boolean): (Fix | undefined)[] {
  const spelled = spellType(bound, scope);
  const ownBound =
    argument.kind === "parameter" && !argument.nullable && spelled ? addedBound(argument.parameter, spelled, scope) : undefined;
  // Another argument to a supertype would change the members to be implemented.
  if (role === "supertype") return [ownBound];
  const notNull = isOnlyNull ? spellType(makeNotNull(argument), scope) : undefined;
  const instead = notNull ?? (ownBound ? undefined : spelled);
  const written = { ...span, start: span.start + (/^(in|out)\s+/.exec(textOf(span))?.[0].length ?? 0) };
  return [
    ownBound,
    instead
      ? fixOf(notNull ? "rule out `null`" : `use the bound itself, ${code(instead)}`, replace(written, instead))
      : undefined,
  ];
}

function addedBound(parameter: TypeParameter, bound: string, scope: TypeScope): Fix | undefined {
  const { written, bounds, name } = parameter;
  const belongsToAlias = scope.file.declarations.some(
    (symbol) => symbol.kind === "typeAlias" && symbol.typeParameters.includes(parameter),
  );
  if (!written || belongsToAlias || !bounds.every(isNullableAny) || textOf(written).includes(":")) return undefined;
  return fixOf(`give ${code(name)} the same bound`, insertAfter(written, ` : ${bound}`));
}

export function explainAliasBound({ alias, parameter, span }: BoundOnTypeAliasParameter): Account {
  const [name, bounded] = [code(alias.name), code(`${parameter.name.text} : ${textOf(span)}`)];
  const afterName: Span = { ...span, start: parameter.name.end };
  return {
    message: `${name} is a type alias, so its parameter ${code(parameter.name.text)} cannot have a bound`,
    label: "an alias cannot enforce this",
    otherLabels: [],
    steps: [
      {
        text: `${name} is no type of its own: wherever it is used, it is replaced by ${code(alias.expansion)}.`,
        span: alias.written,
      },
      { text: `Nothing of ${bounded} would be left after that, so the bound is not allowed.`, span },
    ],
    help: [`Put ${bounded} on the functions and classes that use ${name}, or declare an interface in its place.`],
    fixes: [fixOf("remove the bound", remove(afterName))],
  };
}
