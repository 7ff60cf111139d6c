/** Two functions or constructors that no call could tell apart. */
import type { ConflictingOverloads, Overload } from "../../declarations/findings.ts";
import { placeOf } from "../../declarations/overloads.ts";
import { overriddenBy } from "../../symbols/members.ts";
import type { CallableSymbol } from "../../symbols/model.ts";
import { aligned, compareSignatures } from "../../symbols/overrides.ts";
import { textOf } from "../../syntax/source.ts";
import { attributesOf, unknownPartOf } from "../../types/construct.ts";
import { printType } from "../../types/print.ts";
import { NO_SUBSTITUTION, substitute } from "../../types/substitution.ts";
import { areEquivalent } from "../../types/subtyping.ts";
import { type Account, fixOf, kindOf, memberName, nameOf } from "../account.ts";
import { replace } from "../edits.ts";
import type { Fix, Step } from "../explanation.ts";
import { printSignature } from "../signature.ts";
import { aCode, capitalized, code, counted } from "../words.ts";
import { mentionsIn, statementsAround, wordFor } from "./declaration-edits.ts";

export function explainConflictingOverloads(finding: ConflictingOverloads): Account {
  const { own, other } = finding;
  if (finding.isInherited) return explainInheritedConflict(own.symbol, other.symbol);
  const name = code(own.alias?.name ?? own.symbol.name);
  const [kind, otherKind] = [kindOf(own.symbol), kindOf(other.symbol)];
  const subject = kind === otherKind ? `two ${name} ${kind}s` : `the function ${name} and the constructor of ${name}`;

  if (compareSignatures(own.symbol, other.symbol) === "different") return explainSameCalls(finding, subject);
  const taken = inputsOf(own.symbol);
  const hasOtherResult = kind === otherKind && differInResult(own.symbol, other.symbol);
  const areOverrides = [own, other].every(({ symbol }) => symbol.modifiers.includes("override"));

  return {
    message: hasOtherResult ? `${subject} differ only in their return types` : `${subject} both take ${taken}`,
    label: `takes ${taken} as well`,
    otherLabels: [{ span: placeOf(other), text: `takes ${taken}` }],
    steps: [
      { text: `One is ${described(other)}.`, span: placeOf(other) },
      { text: `The other is ${described(own)}.`, span: placeOf(own) },
      ...aliasSteps(own.symbol, other.symbol),
      { text: `A call picks an overload by the types of its arguments, and both take ${taken}.` },
      ...whatDoesNotCount(own.symbol, other.symbol, hasOtherResult),
      ...(areOverrides ? [{ text: "A class has one body for each signature, however many of its supertypes declare it." }] : []),
    ],
    help: helpFor(own.symbol, hasOtherResult),
    fixes:
      kind === "function"
        ? [areOverrides ? renamedInSupertype(own.symbol, other.symbol) : renamed(own.symbol, other.symbol, hasOtherResult)]
        : [],
  };
}

/** The signatures are not the same, but whatever one accepts the other does. */
function explainSameCalls({ own, other }: ConflictingOverloads, subject: string): Account {
  const reason =
    own.symbol.typeParameters.length > 0
      ? "With the right type arguments, each could pass its own parameters on to the other, so neither is more specific."
      : "They need the same context, and the order of context parameters plays no part in a call.";
  return {
    message: `${subject} accept exactly the same calls`,
    label: `takes ${inputsOf(own.symbol)}`,
    otherLabels: [{ span: placeOf(other), text: `takes ${inputsOf(other.symbol)}` }],
    steps: [
      { text: `One is ${described(other)}.`, span: placeOf(other) },
      { text: `The other is ${described(own)}.`, span: placeOf(own) },
      { text: reason },
      { text: "So every call that fits one fits the other as well, and could not choose." },
    ],
    help: ["Keep one of the two, or give one a name of its own."],
    fixes: [],
  };
}

function inputsOf(symbol: CallableSymbol): string {
  const types =
    symbol.kind === "function"
      ? symbol.parameters.map(({ type, isVararg }) => (isVararg ? "vararg " : "") + printType(type))
      : [];
  const parameters = types.length > 0 ? code(`(${types.join(", ")})`) : "no arguments";
  return symbol.receiverType ? `${parameters} on ${aCode(symbol.receiverType)}` : parameters;
}

function described({ symbol, alias }: Overload): string {
  const signature = code(printSignature(symbol));
  if (alias) return `the ${signature} of ${nameOf(symbol.owner)}, called through the alias ${code(alias.name)}`;
  return symbol.isGenerated ? `${signature}, which the compiler generates for ${nameOf(symbol.owner)}` : signature;
}

function differInResult(first: CallableSymbol, second: CallableSymbol): boolean {
  const [one, other] = [first.returnType, substitute(second.returnType, aligned(first, second, NO_SUBSTITUTION))];
  return !unknownPartOf(one) && !unknownPartOf(other) && !areEquivalent(one, other);
}

function parameterNames(symbol: CallableSymbol): string[] {
  return symbol.kind === "function" ? symbol.parameters.map(({ name }) => name) : [];
}

function aliasSteps(...symbols: readonly CallableSymbol[]): Step[] {
  const parameters = symbols.flatMap((symbol) => (symbol.kind === "function" ? symbol.parameters : []));
  const aliased = parameters.find(({ type }) => attributesOf(type)?.alias);
  if (!aliased?.typeWritten) return [];
  const text = `${code(textOf(aliased.typeWritten))} is only another name for ${code(aliased.type)}.`;
  return [{ text, span: attributesOf(aliased.type)?.alias?.declared }];
}

function whatDoesNotCount(own: CallableSymbol, other: CallableSymbol, hasOtherResult: boolean): Step[] {
  if (hasOtherResult)
    return [
      {
        text: `The result plays no part in that choice, so ${code(other.returnType)} against ${code(own.returnType)} does not tell them apart.`,
      },
    ];
  if (own.modifiers.includes("suspend") !== other.modifiers.includes("suspend"))
    return [{ text: "`suspend` plays no part in that choice." }];
  return parameterNames(own).join() === parameterNames(other).join()
    ? []
    : [{ text: "The names of the parameters are no part of a signature." }];
}

function helpFor(own: CallableSymbol, hasOtherResult: boolean): string[] {
  if (kindOf(own) === "constructor") return ["Replace one of the two with a factory function that has a name of its own."];
  return hasOtherResult ? ["`@JvmName` does not help: the conflict is in Kotlin itself, not on the JVM."] : [];
}

/** A name from what sets the function apart: its result, or else a parameter's name. */
function distinctName(own: CallableSymbol, other: CallableSymbol, hasOtherResult: boolean): string | undefined {
  const others = parameterNames(other);
  const word = hasOtherResult ? wordFor(own.returnType) : parameterNames(own).find((name) => !others.includes(name));
  return word && own.written && textOf(own.written) === own.name ? own.name + capitalized(word) : undefined;
}

function renamed(own: CallableSymbol, other: CallableSymbol, hasOtherResult: boolean): Fix | undefined {
  const name = distinctName(own, other, hasOtherResult);
  const isBoundToItsName =
    own.isGenerated || own.modifiers.includes("override") || own.modifiers.includes("operator") || own.modality !== "final";
  return name && own.written && !isBoundToItsName ? fixOf("give one a name of its own", replace(own.written, name)) : undefined;
}

/** The parameter names tell which supertype's function the override was written for. */
function renamedInSupertype(own: CallableSymbol, other: CallableSymbol): Fix | undefined {
  const name = distinctName(own, other, false);
  const bases = overriddenBy(own).map(({ symbol }) => symbol);
  const base = bases.find((symbol) => parameterNames(symbol).join() === parameterNames(own).join());
  if (!name || bases.length < 2 || !base?.source || !base.written || !own.written || base.modifiers.length > 0) return undefined;
  if ([own, base].some((symbol) => mentionsIn(statementsAround(symbol), own.name).length > 0)) return undefined;
  return fixOf(`give ${memberName(base)} a name of its own`, replace(base.written, name), replace(own.written, name));
}

function explainInheritedConflict(own: CallableSymbol, base: CallableSymbol): Account {
  const generics = ({ typeParameters }: CallableSymbol): string => counted(typeParameters.length, "type parameter");
  return {
    message: `${code(own.name)} differs from ${memberName(base)} only in its type parameters`,
    label: `has ${generics(own)}`,
    otherLabels: [{ span: base.written, text: `has ${generics(base)}` }],
    steps: [
      { text: `${capitalized(nameOf(own.owner))} inherits ${code(printSignature(base))}.`, span: base.written },
      { text: `${code(printSignature(own))} has ${generics(own)}, so it does not override that.`, span: own.written },
      { text: "It is no overload either: both take the same arguments, so a call could not choose." },
    ],
    fixes: [],
  };
}
