/** A written type with too few or too many arguments, or with a projection against its parameter's variance. */

import type { ConflictingProjection, WrongNumberOfTypeArguments } from "../../declarations/findings.ts";
import { qualifiedName } from "../../symbols/model.ts";
import { spanning, textOf } from "../../syntax/source.ts";
import type { Type, TypeParameter } from "../../types/model.ts";
import { supertypesOfClass } from "../../types/supertypes.ts";
import { type Account, fixOf } from "../account.ts";
import { insertAfter, remove, removeWord, replace } from "../edits.ts";
import type { Edit, Fix, Step } from "../explanation.ts";
import { printTypeParameter } from "../signature.ts";
import { spellType } from "../spelling.ts";
import { aCode, code, counted, listed } from "../words.ts";

/** A missing argument that the bound of a given one settles. */
interface Implied {
  readonly parameter: TypeParameter;
  readonly type: Type;
  readonly reason: string;
}

export function explainArgumentCount(finding: WrongNumberOfTypeArguments): Account {
  if (finding.given.length < finding.parameters.length) return explainShortage(finding);
  return withHiddenNamesake(explainSurplus(finding), finding);
}

/** Under `import java.util.function.*`, `Function` is still Kotlin's own. */
function withHiddenNamesake(
  account: Account,
  { classifier: { name, packageName }, given, scope }: WrongNumberOfTypeArguments,
): Account {
  const { syntax, provider } = scope.file;
  const star = syntax.imports.find(
    ({ path, isStar }) => isStar && provider.findClassifier(path.join("."), name)?.typeParameters.length === given.length,
  );
  if (!star) return account;
  const meant = [...star.path, name].join(".");
  const text = `${code(meant)} would take them, but ${code(qualifiedName(packageName, name))} comes before what a \`*\` imports.`;
  return {
    ...account,
    steps: [...account.steps, { text, span: star }],
    fixes: [fixOf(`import ${code(meant)} by name`, insertAfter(star, `\nimport ${meant}`)), ...account.fixes],
  };
}

function declarationStep({ classifier, parameters, inner }: WrongNumberOfTypeArguments): Step {
  const header = `${classifier.name}<${parameters.map((parameter) => printTypeParameter(parameter)).join(", ")}>`;
  const declared = parameters.length > 0 ? `is declared as ${code(header)}` : "is not generic";
  const carried = inner ? `, and its inner class ${code(inner.name)} depends on those arguments` : "";
  return { text: `${code(classifier.name)} ${declared}${carried}.`, span: classifier.written };
}

function explainSurplus(finding: WrongNumberOfTypeArguments): Account {
  const { classifier, parameters, given, segment, span } = finding;
  const items = segment.typeArguments?.items ?? [];
  const surplus = listed(items.slice(parameters.length).map((item) => code(textOf(item))));
  const [lastKept, last] = [items[parameters.length - 1], items.at(-1)];
  return {
    message: `${code(classifier.name)} has ${counted(parameters.length, "type parameter")}, but is given ${counted(given.length, "argument")}`,
    label: `nothing to take ${surplus}`,
    otherLabels: [{ span: classifier.written, text: `has ${counted(parameters.length, "type parameter")}` }],
    steps: [declarationStep(finding), { text: `Each type argument fills one parameter, and none is left for ${surplus}.`, span }],
    fixes: [
      fixOf(`leave out ${surplus}`, remove(lastKept && last ? { ...spanning(lastKept, last), start: lastKept.end } : span)),
    ],
  };
}

function explainShortage(finding: WrongNumberOfTypeArguments): Account {
  const { classifier, parameters, given, role, span } = finding;
  const missing = parameters.slice(given.length);
  const names = (some: readonly TypeParameter[]): string => listed(some.map(({ name }) => code(name)));
  const supplied =
    given.length === 0
      ? "none is given"
      : `only ${names(parameters.slice(0, given.length))} ${given.length === 1 ? "is" : "are"} given`;
  const implied = impliedArguments(finding);
  const rule =
    role === "supertype"
      ? "A supertype must spell out every type argument. Nothing is inferred there"
      : `A type must spell out every argument. ${given.length === 0 ? "Kotlin has no raw types" : "They are inferred only in calls"}`;
  return {
    message: `${code(classifier.name)} has ${counted(parameters.length, "type parameter")}, and ${supplied}`,
    label: `nothing is written for ${names(missing)}`,
    otherLabels: missing.slice(0, 1).map(({ written }) => ({ span: written, text: "needs an argument" })),
    steps: [
      declarationStep(finding),
      { text: `${rule}, so ${names(missing)} cannot be left out.`, span },
      ...implied.slice(0, 2).map(({ parameter, type, reason }) => ({
        text: `That holds even though ${reason}, which leaves only ${code(type)} for ${code(parameter.name)}.`,
      })),
    ],
    fixes: [completion(finding, missing, implied)],
  };
}

/** In `Store<E : Entity<K>, K>`, the argument for `E` tells `K`. */
function impliedArguments({ parameters, given }: WrongNumberOfTypeArguments): Implied[] {
  const missing = parameters.slice(given.length);
  return given.flatMap(({ type: argument }, i) =>
    (parameters[i]?.bounds ?? []).flatMap((bound) => {
      if (!argument || bound.kind !== "class") return [];
      const [seen] = supertypesOfClass(argument, bound.classifier);
      return bound.args.flatMap(({ type: part }, j): Implied[] => {
        const type = seen?.args[j]?.type;
        if (!seen || !type || part?.kind !== "parameter" || !missing.includes(part.parameter)) return [];
        return [{ parameter: part.parameter, type, reason: `${code(argument)} is ${aCode(seen)}` }];
      });
    }),
  );
}

function completion(
  finding: WrongNumberOfTypeArguments,
  missing: readonly TypeParameter[],
  implied: readonly Implied[],
): Fix | undefined {
  const { segment, role, scope } = finding;
  const argumentFor = (parameter: TypeParameter): string | undefined => {
    const known = implied.find((one) => one.parameter === parameter)?.type;
    if (known) return spellType(known, scope);
    // A supertype takes no `*`, and any other guess would change the members to be implemented.
    return role === "supertype" ? undefined : "*";
  };
  const added = missing.map(argumentFor);
  if (added.includes(undefined)) return undefined;
  const last = segment.typeArguments?.items.at(-1);
  const edit: Edit = last ? insertAfter(last, `, ${added.join(", ")}`) : insertAfter(segment.name, `<${added.join(", ")}>`);
  const names = listed(missing.map(({ name }) => code(name)));
  return fixOf(
    added.includes("*")
      ? `accept any ${names}, with \`*\``
      : `write ${listed(added.map((text) => code(text ?? "")))} for ${names}`,
    edit,
  );
}

export function explainConflictingProjection({ type, parameter, argument }: ConflictingProjection): Account {
  const [owner, name] = [code(type.classifier.name), code(parameter.name)];
  const declared = code(`${parameter.variance} ${parameter.name}`);
  const [has, asked] = parameter.variance === "out" ? ["hands out", "take in"] : ["takes in", "hand out"];
  return {
    message: `${owner} is declared with ${declared}, so it cannot be projected as \`${argument.projection}\``,
    label: `contradicts ${declared}`,
    otherLabels: [{ span: parameter.written, text: `is always \`${parameter.variance}\`` }],
    steps: [
      { text: `${owner} declares ${declared}: it only ever ${has} ${name} values.`, span: parameter.written },
      {
        text: `${code(textOf(argument))} asks for just the members that ${asked} ${name} values, and it has none.`,
        span: argument,
      },
    ],
    fixes: [
      fixOf(
        `drop \`${argument.projection}\`; ${owner} is \`${parameter.variance}\` already`,
        removeWord(argument, argument.projection),
      ),
      fixOf(`accept any ${name}, with \`*\``, replace(argument, "*")),
    ],
  };
}
