/** A type parameter's name where a value is needed. */
import type { TypeParameterAsValue } from "../../erasure/findings.ts";
import { membersOf } from "../../symbols/members.ts";
import { classOf, isCallable } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { spanning, textOf } from "../../syntax/source.ts";
import { ANY } from "../../types/builtins.ts";
import { isClass, parameterType } from "../../types/construct.ts";
import type { ClassType, Type } from "../../types/model.ts";
import { printClassName } from "../../types/print.ts";
import { classBoundsOf } from "../../types/supertypes.ts";
import { type Account, fixOf } from "../account.ts";
import { insertAfter, replace } from "../edits.ts";
import type { Edit, Fix, Step } from "../explanation.ts";
import { aCode, code } from "../words.ts";
import { makeReified, supply } from "./erased-parameter.ts";

const ENUM_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ["values", "enumValues"],
  ["valueOf", "enumValueOf"],
]);

export function explainTypeAsValue(finding: TypeParameterAsValue): Account {
  const { site, context, parameter } = finding;
  if (site.selector) return explainMemberOfType(finding, site.selector);
  if (context?.kind === "call") return explainConstruction(finding, context);
  const [name, literal] = [code(parameter.name), code(`${parameter.name}::class`)];
  const need = context
    ? "`when` takes a value as its subject, and `is` tests what class that value has."
    : "A value is needed here.";
  const reifying = reifyingEdits(finding);
  const condition = parameter.isReified ? "" : ", where the parameter is `reified`";
  return {
    message: `${name} is a type, not a value`,
    label: "a value is needed here",
    otherLabels: [{ span: parameter.written, text: "a type parameter" }],
    steps: [
      natureStep(finding),
      { text: need },
      { text: `The value that stands for a type is its class, which \`::class\` gives: ${literal}${condition}.` },
    ],
    fixes: [
      context
        ? comparingClasses(finding, context, reifying)
        : fixOf(`use the class of ${name}`, ...reifying, insertAfter(site.name, "::class")),
    ],
  };
}

function reifyingEdits(finding: TypeParameterAsValue): readonly (Edit | undefined)[] {
  return finding.parameter.isReified ? [] : (makeReified(finding)?.edits ?? [undefined]);
}

function natureStep({ parameter, declarer }: TypeParameterAsValue): Step {
  const owner = declarer ? ` of ${code(declarer.name)}` : "";
  const even = parameter.isReified ? " `reified` keeps its class at run time, but does not make it a value." : "";
  return {
    text: `${code(parameter.name)} is a type parameter${owner}: a name for whichever type is chosen.${even}`,
    span: parameter.written,
  };
}

function comparingClasses(
  { site }: TypeParameterAsValue,
  when: ast.When,
  reifying: readonly (Edit | undefined)[],
): Fix | undefined {
  if (!when.entries.some(({ conditions }) => conditions.length === 0)) return undefined;
  const branches = when.entries
    .flatMap(({ conditions }) => conditions)
    .map((condition) => {
      if (condition.kind === "inCondition" || (condition.kind === "isCondition" && condition.isNegated)) return undefined;
      const text = textOf(condition.kind === "isCondition" ? condition.type : condition.value);
      return /^[\w.]+$/.test(text) ? replace(condition, `${text}::class`) : undefined;
    });
  return fixOf(
    "compare the classes; a subclass then matches no branch",
    ...reifying,
    insertAfter(site.name, "::class"),
    ...branches,
  );
}

function explainConstruction(finding: TypeParameterAsValue, call: ast.Call): Account {
  const { parameter, declarer, site } = finding;
  const name = code(parameter.name);
  const factory = {
    name: "create",
    typeFor: (type: string): string => `() -> ${type}`,
    argumentFor: (type: ast.NamedType): string => `{ ${textOf(type)}() }`,
  };
  const edits = call.arguments.length === 0 ? supply(finding, factory) : [undefined];
  const where = declarer?.kind === "class" ? "in the constructor" : "as a parameter";
  return {
    message: `${name} is a type parameter, so it has no constructor to call`,
    label: "not a class",
    otherLabels: [{ span: parameter.written, text: "may be any type, with any constructors or none" }],
    steps: [
      natureStep(finding),
      {
        text: "That type may be an interface, or a class whose constructor takes other arguments. No bound can promise a constructor.",
      },
      ...(parameter.isReified
        ? []
        : [{ text: `${name} is also erased, so at run time there is no class to make an object of.` }]),
    ],
    help: edits.includes(undefined) ? [`Have the callers pass a function that makes ${aCode(parameter.name)}.`] : [],
    fixes: [fixOf(`take a way to make ${aCode(parameter.name)} ${where}`, ...edits, replace(site.name, factory.name))],
  };
}

function explainMemberOfType(finding: TypeParameterAsValue, selector: ast.Name): Account {
  const { parameter, site } = finding;
  const [name, member] = [code(parameter.name), code(selector.text)];
  const bounds = classBoundsOf(parameterType(parameter)).filter((bound) => bound.kind === "class");
  const has = (type: ClassType | undefined): boolean => type !== undefined && membersOf(type, selector.text).length > 0;
  const onInstance = bounds.find(has);
  const onCompanion = onInstance ? undefined : bounds.find((bound) => has(classOf(bound).companion?.defaultType));
  const owner = onCompanion && printClassName(onCompanion.classifier);
  const ofCompanion = `${member} belongs to the companion of ${code(owner ?? "")}. Companions are not inherited, so a subclass chosen for ${name} need not have it.`;
  const ofInstance = `${member} belongs to each ${code(onInstance ?? "")} object, and ${name} names no object.`;
  return {
    message: `${name} is a type, not an object, so it has no ${member}`,
    label: "a type parameter has no members",
    otherLabels: [{ span: parameter.written, text: "a type parameter" }],
    steps: [
      natureStep(finding),
      { text: "A class name before a dot means its companion object or its static members. A type parameter has neither." },
      ...(owner ? [{ text: ofCompanion }] : onInstance ? [{ text: ofInstance }] : []),
    ],
    help: owner ? ["To vary it by type, let the companions implement an interface, and pass the companion as an argument."] : [],
    fixes: [
      owner ? fixOf(`use the companion of ${code(owner)}`, replace(site.name, owner)) : undefined,
      onInstance && throughValue(finding, selector.text),
      bounds.some((bound) => isClass(bound, "kotlin/Enum")) ? throughEnumFunction(finding, selector) : undefined,
    ],
  };
}

/** The receiver, or a parameter, that has the member. */
function throughValue({ declarer, site }: TypeParameterAsValue, member: string): Fix | undefined {
  if (!declarer || !isCallable(declarer)) return undefined;
  const hasMember = (type: Type | undefined): boolean =>
    type !== undefined &&
    classBoundsOf(type).some(
      (bound) => bound.kind === "class" && membersOf(bound, member).some(({ symbol }) => symbol.owner?.id !== ANY),
    );
  const parameters = declarer.kind === "function" ? declarer.parameters : [];
  const value =
    parameters.find(({ type, isVararg }) => !isVararg && hasMember(type))?.name ??
    (hasMember(declarer.receiverType) ? "this" : undefined);
  return value === undefined ? undefined : fixOf(`use the object at hand, ${code(value)}`, replace(site.name, value));
}

function throughEnumFunction(finding: TypeParameterAsValue, selector: ast.Name): Fix | undefined {
  const { parameter, site } = finding;
  const replacement = ENUM_FUNCTIONS.get(selector.text);
  const reifying = reifyingEdits(finding);
  if (!replacement) return undefined;
  return fixOf(
    `use ${code(replacement)}, which works for any enum`,
    ...reifying,
    replace(spanning(site.name, selector), `${replacement}<${parameter.name}>`),
  );
}
