/** An `out` parameter that is consumed, or an `in` parameter that is produced. */
import type { Exposure, Nesting, VarianceConflict } from "../../declarations/findings.ts";
import { positionOf } from "../../declarations/variance.ts";
import { textOf } from "../../syntax/source.ts";
import { attributesOf } from "../../types/construct.ts";
import { functionFamilyOfType } from "../../types/functions.ts";
import type { Variance } from "../../types/model.ts";
import { printType } from "../../types/print.ts";
import { type Account, nameOf } from "../account.ts";
import type { Step } from "../explanation.ts";
import { aCode, code } from "../words.ts";
import { illustrate, unsoundUse } from "./variance-example.ts";
import { varianceFixes } from "./variance-fixes.ts";

const MAX_NESTING_STEPS = 3;

const POSITIONS: Readonly<Record<Variance, string>> = {
  in: "an `in` position",
  out: "an `out` position",
  invariant: "an invariant position",
};

export function explainVarianceConflict(conflict: VarianceConflict): Account {
  const { parameter, position, path } = conflict;
  const declarer = declarerOf(conflict);
  const illustration = illustrate(parameter, declarer);
  const [name, declared] = [code(parameter.name), code(`${parameter.variance} ${parameter.name}`)];
  const promise = parameter.variance === "out" ? `only hands ${name} values out` : `only takes ${name} values in`;
  const gain = illustration ? `, so that ${aCode(illustration.actual)} can be used as ${aCode(illustration.seenAs)}` : "";
  return {
    message: `${nameOf(declarer)} is declared with ${declared}, but ${breach(conflict)}`,
    label: `${name} is ${position === "invariant" ? "both taken in and handed out" : position === "in" ? "taken in" : "handed out"} here`,
    otherLabels: [{ span: parameter.written, text: `may only be ${parameter.variance === "out" ? "handed out" : "taken in"}` }],
    steps: [
      { text: `${declared} promises that ${aCode(declarer.name)} ${promise}${gain}.`, span: parameter.written },
      { text: exposureText(conflict), span: conflict.written },
      ...nestingSteps(path, positionOf(conflict.exposure)),
      { text: `So ${name} stands in ${POSITIONS[position]}, and ${declared} allows only \`${parameter.variance}\` positions.` },
    ],
    counterexample: illustration && unsoundUse(conflict, illustration),
    fixes: varianceFixes(conflict, illustration),
  };
}

/** An inner class uses the parameters of the classes around it. */
function declarerOf({ owner, parameter }: VarianceConflict): VarianceConflict["owner"] {
  const around = [owner, ...(owner.source?.scope.enclosingClasses ?? [])];
  return around.find((one) => one.typeParameters.slice(0, one.ownTypeParameterCount).includes(parameter)) ?? owner;
}

function breach({ exposure, type, position, path }: VarianceConflict): string {
  const direction = { in: "takes it in", out: "hands it out", invariant: "both takes it in and hands it out" }[position];
  const through = `${direction} through ${code(type)}`;
  switch (exposure.kind) {
    case "supertype":
      return `its supertype ${code(type)} ${direction}`;
    case "bound":
      return `the bound of ${code(exposure.bounded.name)} ${direction}`;
    case "variable":
      return `${code(exposure.member.name)} is a \`var\`, which can be both read and written`;
    case "result":
      return `${code(exposure.member.name)} ${path.length > 0 ? through : `hands out ${aCode(type)}`}`;
    case "parameter":
    case "receiver":
      return `${code(exposure.member.name)} ${path.length > 0 ? through : `takes ${aCode(type)}`}`;
  }
}

function exposureText({ exposure, type, written, owner }: VarianceConflict): string {
  const alias =
    written && attributesOf(type)?.alias && code(textOf(written)) !== code(type) ? ` (written ${code(textOf(written))})` : "";
  const shown = `${aCode(type)}${alias}`;
  const position = POSITIONS[positionOf(exposure)];
  switch (exposure.kind) {
    case "supertype":
      return `Callers can use ${nameOf(owner)} as ${shown}, so a supertype is ${position}.`;
    case "bound":
      return `${code(exposure.bounded.name)} is bounded by ${code(type)}. ${boundText(exposure)} ${position}.`;
    case "variable":
      return `${code(exposure.member.name)} has a getter that returns ${shown} and a setter that takes one, which makes it ${position}.`;
    case "result": {
      const verb = exposure.member.kind === "function" ? "returns" : "is not private, so its getter returns";
      return `${code(exposure.member.name)} ${verb} ${shown}${written ? "" : ", by inference"}. A result is ${position}.`;
    }
    case "parameter": {
      const taken = code(`${exposure.parameter.name}: ${printType(type)}`);
      return `${code(exposure.member.name)} takes ${taken}${alias}. Callers supply a parameter, so it is ${position}.`;
    }
    case "receiver":
      return `${code(exposure.member.name)} extends ${shown}. Callers supply a receiver, so it is ${position}.`;
  }
}

function boundText(exposure: Exposure & { readonly kind: "bound" }): string {
  return exposure.member ? "Callers choose a member's type arguments, so their bound is" : "The bound of a class's parameter is";
}

/** Of a long path, the steps that turn the position tell the story. */
function nestingSteps(path: readonly Nesting[], start: Variance): Step[] {
  const steps = path
    .map((nesting, i) => ({ nesting, outer: path[i - 1]?.position ?? start }))
    .filter(({ outer }) => outer !== "invariant");
  const told = steps.length > MAX_NESTING_STEPS ? steps.filter(({ nesting, outer }) => nesting.position !== outer) : steps;
  return told
    .slice(-MAX_NESTING_STEPS)
    .map(({ nesting }) => ({ text: nestingText(nesting), span: nesting.container.args[nesting.index]?.written }));
}

function nestingText({ container, index, variance, position }: Nesting): string {
  const { classifier, args } = container;
  const [argument, declared] = [args[index], classifier.typeParameters[index]];
  const inner = argument?.type ? code(argument.type) : "its argument";
  const effect = {
    out: `so the position stays \`${position}\``,
    in: `so the position turns to \`${position}\``,
    invariant: "so the position becomes invariant",
  }[variance];
  if (functionFamilyOfType(container))
    return `${code(container)} ${variance === "in" ? "takes" : "returns"} ${inner}, ${effect}.`;
  if (declared?.variance !== variance) return `${code(container)} projects ${inner} as \`${variance}\`, ${effect}.`;
  const reason =
    variance === "invariant"
      ? `may both take and return its ${code(declared.name)}`
      : `declares ${code(`${variance} ${declared.name}`)}`;
  return `${inner} is an argument of ${code(classifier.name)}, which ${reason}, ${effect}.`;
}
