/** Type arguments written at a call: too few or too many, projected, or outside their bounds. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import type { Conflict } from "../../infer/constraints/model.ts";
import type { ProjectedTypeArgument } from "../../infer/findings.ts";
import { textOf } from "../../syntax/source.ts";
import { contains, isAny, lowerBound } from "../../types/construct.ts";
import type { TypeParameter } from "../../types/model.ts";
import { makeNotNull } from "../../types/nullability.ts";
import { printType } from "../../types/print.ts";
import { type Account, fixOf } from "../account.ts";
import { insertAfter, remove, replace } from "../edits.ts";
import { code, counted, listed } from "../words.ts";
import type { Context } from "./context.ts";
import { differenceOf, isOnlyNull } from "./difference.ts";
import { bindParameter } from "./fixes/declarations.ts";
import { spellAt } from "./fixes/places.ts";
import { boundStep, rootsOf } from "./inferred.ts";
import { settled } from "./mismatch.ts";
import { aType, calleeOf, quote, signatureStep, typeName } from "./phrases.ts";
import { ruleSteps } from "./rules.ts";

const namesOf = (parameters: readonly TypeParameter[]): string => listed(parameters.map(({ name }) => code(name)));

export function explainTypeArgumentCount(candidate: Candidate): Account {
  const { site, signature, symbol } = candidate;
  const { typeParameters } = signature;
  const list = site.typeArguments;
  const items = list?.items ?? [];
  const [name, has] = [calleeOf(candidate), counted(typeParameters.length, "type parameter")];
  const [given, missing] = [typeParameters.slice(0, items.length), typeParameters.slice(items.length)];
  const [last, lastKept] = [items.at(-1), items[typeParameters.length - 1]];
  const inferAll =
    list && fixOf(typeParameters.length > 0 ? "leave them all to inference" : "remove the type arguments", remove(list));
  if (missing.length === 0) {
    return {
      message: `${name} has ${has}, but is given ${counted(items.length, "type argument")}`,
      label: `${counted(typeParameters.length, "type argument")} expected`,
      otherLabels: [],
      steps: [
        signatureStep(symbol),
        {
          text:
            typeParameters.length > 0
              ? "A type argument list has exactly one entry for each type parameter."
              : "It is not generic, so there is nothing for a type argument to stand for.",
          span: list,
        },
      ],
      fixes: [last && lastKept && fixOf("remove the extra ones", remove({ ...last, start: lastKept.end })), inferAll],
    };
  }
  const sources = missing.flatMap((parameter) => {
    const source = candidate.parameters.find(({ type }) =>
      contains(type, (part) => part.kind === "parameter" && part.parameter === parameter),
    );
    return source ? [`${code(parameter.name)} can be inferred from the argument for ${code(source.name)}`] : [];
  });
  return {
    message: `${name} has ${has}, and only ${namesOf(given)} ${given.length === 1 ? "is" : "are"} given`,
    otherLabels: missing.map(({ written, name: each }) => ({ span: written, text: `nothing is written for ${code(each)}` })),
    steps: [
      signatureStep(symbol),
      { text: "A type argument list needs an entry for every parameter. `_` leaves one to be inferred.", span: list },
      ...(sources.length > 0 ? [{ text: `${listed(sources)}.` }] : []),
    ],
    fixes: [last && fixOf(`leave ${namesOf(missing)} to inference`, insertAfter(last, ", _".repeat(missing.length))), inferAll],
  };
}

export function explainProjectedArgument({ call, node }: ProjectedTypeArgument): Account {
  const { candidate, site } = call;
  const parameter = candidate?.signature.typeParameters[site.typeArguments?.items.indexOf(node) ?? 0];
  const name = parameter ? code(parameter.name) : "a type parameter";
  return {
    message: `${quote(node)} is a projection, and ${name} of ${code(site.name)} must be given a type`,
    label: "not a type",
    otherLabels: [],
    steps: [
      ...(candidate ? [signatureStep(candidate.symbol)] : []),
      { text: `A call puts one type in the place of ${name}, wherever the signature has it.` },
      {
        text: `${quote(node)} is no type. It has a meaning only inside the brackets of a class type, where it stands for some unknown one.`,
        span: node,
      },
      { text: "That unknown type cannot be written, but it can be inferred: `_` asks for that." },
    ],
    fixes: [
      fixOf(`leave ${name} to inference`, replace(node, "_")),
      node.type && fixOf(`give ${quote(node.type)} itself`, replace(node, textOf(node.type))),
    ],
  };
}

export function explainViolatedBound(candidate: Candidate, conflict: Conflict, context: Context): Account {
  const { reason, sup: argument } = conflict.requirement;
  const written = reason.kind === "typeArgument" ? reason : undefined;
  const bounds = rootsOf(conflict.parents).filter((root) => root.requirement.reason.kind === "declaredBound");
  const [first] = bounds;
  const known = new Map(written ? [[written.variable, argument]] : []);
  const own = first && first.variable === written?.variable ? first : undefined;
  const actual = own ? argument : settled(conflict.sub, candidate.system, known);
  const bound = settled(own?.type ?? conflict.sup, candidate.system, known);
  const difference = differenceOf(actual, bound);
  const parameter = (first?.variable ?? written?.variable)?.parameter;
  const name = code(parameter?.name ?? "T");
  const given = lowerBound(actual);
  const isOpen = given.kind === "parameter" && !given.nullable;
  const isNull = isOnlyNull(difference);
  const need = isAny(lowerBound(bound)) ? "a type without `null`" : `a subtype of ${typeName(bound)}`;
  const instead = written?.node && spellAt(isNull ? makeNotNull(actual) : bound, written.node, context);
  const here = first && printType(first.type) !== printType(bound) ? `, so it has to be ${aType(bound)}` : "";
  return {
    message: `${calleeOf(candidate)} needs ${name} to be ${need}, and ${typeName(actual)} ${isOpen ? "may not be one" : isNull ? "allows `null`" : "is not one"}`,
    label: isNull ? "allows `null`" : `not within ${typeName(bound)}`,
    otherLabels: [{ span: parameter?.written, text: "the bound" }],
    steps: [
      ...bounds.slice(0, 2).map(boundStep),
      { text: `${typeName(actual)} is given for ${name}${here}.`, span: written?.node },
      ...ruleSteps(difference).slice(-3),
    ],
    fixes: [
      isOpen ? bindParameter(given.parameter, bound, context) : undefined,
      written?.node && instead
        ? fixOf(isNull ? "rule out `null`" : `use the bound itself, ${code(instead)}`, replace(written.node, instead))
        : undefined,
      written?.node && fixOf(`leave ${name} to inference`, replace(written.node, "_")),
    ],
  };
}
