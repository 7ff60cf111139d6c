/** An `override` that matches no inherited member. */
import { distance } from "fastest-levenshtein";
import type { NothingToOverride } from "../../declarations/findings.ts";
import { inheritedMembersOf, type Member, memberNamesOf, membersOf } from "../../symbols/members.ts";
import type { CallableSymbol, ClassSymbol } from "../../symbols/model.ts";
import { compareSignatures } from "../../symbols/overrides.ts";
import { ANY } from "../../types/builtins.ts";
import { contains, isAny } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { makeNullable } from "../../types/nullability.ts";
import { printType } from "../../types/print.ts";
import { areEquivalent, isSubtype } from "../../types/subtyping.ts";
import { type Account, fixOf, holderOf, inheritedStep, kindOf, memberName, nameOf, outsider } from "../account.ts";
import { replace } from "../edits.ts";
import type { Fix } from "../explanation.ts";
import { printSignature, printTypeParameter } from "../signature.ts";
import { aCode, capitalized, code, counted, listed } from "../words.ts";
import { canBeOverriddenAsItIs, mentionsIn, removeModifier } from "./declaration-edits.ts";
import { chosenTypeArgument, type Difference, type NearMiss, nearMissOf, type ParameterDifference } from "./near-miss.ts";
import { completedParameters, genericSupertype, inheritedParameters, typeParameterMovedToClass } from "./override-fixes.ts";

/** A name is taken for a slip when at most this share of its letters differs. */
const MAX_SLIP = 1 / 3;

export function explainNothingToOverride(finding: NothingToOverride): Account {
  const miss = nearMissOf(finding);
  if (!miss) return explainUnknownName(finding);
  const { base, difference } = miss;
  if (difference.kind === "parameter") return explainParameter(finding, base, difference);
  const isFixed = difference.kind === "typeParameterCount" && finding.member.typeParameters.length === 0;
  return isFixed ? explainFixedTypeParameter(finding, base) : explainShape(finding, miss);
}

/** With `super.name` in its body, it could not stand alone. Nor could the class, if it still had to implement `base`. */
function withoutOverride(member: CallableSymbol, base?: CallableSymbol): Fix | undefined {
  if (base?.modality === "abstract" && member.owner && member.owner.modality !== "abstract" && !isImplemented(base, member.owner))
    return undefined;
  const usesSuper = member.source && mentionsIn([member.source.node], member.name).some((use) => use.receiver?.kind === "super");
  const title = `make it a new ${kindOf(member)}, which calls through a supertype never reach`;
  return usesSuper ? undefined : fixOf(title, removeModifier(member, "override"));
}

function isImplemented(base: CallableSymbol, owner: ClassSymbol): boolean {
  return membersOf(owner.defaultType, base.name).some(({ overridden }) => overridden.includes(base));
}

function explainUnknownName({ owner, member }: NothingToOverride): Account {
  const name = code(member.name);
  const supertypes = owner.supertypes.filter((type) => !isAny(type)).map(code);
  const getter = member.kind === "property" ? javaGetterFor(member) : undefined;
  const meant = getter ?? similarlyNamed(member);
  const searched = supertypes.length > 0 ? `inherits from ${listed(supertypes)}` : "has no supertype but `Any`";
  const hint = getter
    ? "Kotlin lets callers read a Java getter as a property, but it can be overridden only as a function."
    : `The nearest name there is ${code(meant?.symbol.name ?? "")}.`;
  const isSlip =
    meant &&
    !getter &&
    canBeOverriddenAsItIs(meant.symbol) &&
    compareSignatures(member, meant.symbol, meant.substitution) === "same";
  return {
    message: getter
      ? `${name} is a property, and ${memberName(getter.symbol)} is a Java method`
      : `no supertype of ${nameOf(owner)} has a member named ${name}`,
    label: "overrides nothing",
    otherLabels: [{ span: meant?.symbol.written, text: "probably meant" }],
    steps: [
      { text: `${capitalized(nameOf(owner))} ${searched}.`, span: owner.written },
      { text: `\`override\` needs an inherited member named ${name}, and there is none.`, span: member.written },
      ...(meant ? [{ text: hint, span: meant.symbol.written }] : []),
    ],
    help: getter
      ? [`Write ${code(`override ${printSignature(getter.symbol, getter.substitution).replaceAll("!", "")}`)} instead.`]
      : [],
    fixes: [
      isSlip
        ? fixOf(`override ${memberName(meant.symbol)}`, member.written && replace(member.written, meant.symbol.name))
        : undefined,
      getter ? undefined : withoutOverride(member),
    ],
  };
}

function javaGetterFor({ owner, name }: CallableSymbol): Member | undefined {
  return owner && inheritedMembersOf(owner, `get${capitalized(name)}`).find(({ symbol }) => symbol.language === "java");
}

function similarlyNamed({ owner, name, kind }: CallableSymbol): Member | undefined {
  if (!owner) return undefined;
  const gap = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  return [...memberNamesOf(owner)]
    .filter((other) => gap(other) <= name.length * MAX_SLIP)
    .sort((one, other) => gap(one) - gap(other))
    .flatMap((other) => inheritedMembersOf(owner, other))
    .find(({ symbol }) => symbol.kind === kind && symbol.visibility !== "private");
}

function explainParameter(finding: NothingToOverride, base: Member, difference: ParameterDifference): Account {
  const { member, owner } = finding;
  const { own, inherited, required } = difference;
  const name = code(member.name);
  const isNarrower = isSubtype(own.type, required);
  const isOnlyNull = areEquivalent(makeNullable(own.type), makeNullable(required));

  const reason = isSubtype(required, own.type)
    ? "An override must have exactly the same parameter types: even a wider one makes it an overload."
    : `An override must have exactly the same parameter types, since a call through ${nameOf(base.symbol.owner)} may pass any ${code(required)}.`;
  const wantsSelf = mentions(own.type, owner) && mentions(required, base.symbol.owner) && base.symbol.owner?.id !== ANY;
  const noSelfType = `Kotlin has no self type: ${nameOf(base.symbol.owner)} in that signature does not turn into ${nameOf(owner)} in a subclass.`;
  return {
    message: `${name} takes ${isNarrower ? "only " : ""}${aCode(own.type)}, but ${memberName(base.symbol)} takes ${isNarrower ? `any ${code(required)}` : aCode(required)}, so it is no override`,
    label: "overrides nothing",
    otherLabels: [
      { span: inherited.typeWritten, text: `takes ${aCode(required)}` },
      { span: own.typeWritten, text: isNarrower ? "narrower" : "another type" },
    ],
    steps: [
      inheritedStep(base),
      {
        text: `The ${name} of ${nameOf(owner)} takes ${code(`${own.name}: ${printType(own.type)}`)} instead.`,
        span: own.typeWritten,
      },
      { text: reason },
      ...(wantsSelf ? [{ text: noSelfType }] : []),
    ],
    counterexample: isNarrower ? `${holderOf(owner, base)} could call ${name} with ${outsider(required, own.type)}.` : undefined,
    fixes: [
      isOnlyNull ? undefined : genericSupertype(finding, base, difference),
      inheritedParameters(member, base),
      withoutOverride(member, base.symbol),
    ],
  };
}

function mentions(type: Type, owner: ClassSymbol | undefined): boolean {
  return contains(type, (part) => part.kind === "class" && part.classifier === owner);
}

function explainFixedTypeParameter(finding: NothingToOverride, base: Member): Account {
  const { member, owner } = finding;
  const { symbol } = base;
  const generics = listed(symbol.typeParameters.map(({ name }) => code(name)));
  const chosen = chosenTypeArgument(member, symbol);
  const java =
    symbol.language === "java" ? [{ text: "Java lets such an override pass with an unchecked warning; Kotlin does not." }] : [];
  return {
    message: `${memberName(symbol)} lets each caller choose ${generics}, so an override cannot ${chosen ? `settle on ${code(chosen)}` : "leave it out"}`,
    label: "is not generic",
    otherLabels: [{ span: symbol.typeParameters[0]?.written ?? symbol.written, text: "chosen anew by every call" }],
    steps: [
      inheritedStep(base),
      {
        text: `${generics} ${symbol.typeParameters.length > 1 ? "belong" : "belongs"} to the function, not to ${nameOf(symbol.owner)}: the choice is the caller's, and a subclass has no say.`,
      },
      {
        text: `An override must stay generic to serve every such call, and ${code(printSignature(member))} is not.`,
        span: member.written,
      },
      ...java,
    ],
    counterexample:
      chosen &&
      `${holderOf(owner, base)} could call ${code(member.name)} with ${generics} as a type other than ${code(chosen)}, which is all that this body handles.`,
    fixes: [typeParameterMovedToClass(finding, base), withoutOverride(member, base.symbol)],
  };
}

function explainShape({ member, owner }: NothingToOverride, { base, difference }: NearMiss): Account {
  const { own, inherited, rule } = contrast(member, base.symbol, difference);
  return {
    message: `${code(member.name)} does not override ${memberName(base.symbol)}, which ${inherited}`,
    label: "overrides nothing",
    otherLabels: [{ span: base.symbol.written, text: inherited }],
    steps: [
      inheritedStep(base),
      { text: own ? `The ${code(member.name)} of ${nameOf(owner)} ${own}.` : `It ${inherited}.`, span: member.written },
      { text: rule },
    ],
    fixes: [
      difference.kind === "parameterCount" ? completedParameters(member, base) : undefined,
      withoutOverride(member, base.symbol),
    ],
  };
}

/** The same aspect of both members, and the rule that makes it matter. */
function contrast(
  member: CallableSymbol,
  base: CallableSymbol,
  { kind }: Difference,
): { own?: string; inherited: string; rule: string } {
  const both = (aspect: (symbol: CallableSymbol) => string, rule: string): ReturnType<typeof contrast> => ({
    own: aspect(member),
    inherited: aspect(base),
    rule,
  });
  const parametersOf = (symbol: CallableSymbol): readonly { readonly isVararg: boolean }[] =>
    symbol.kind === "function" ? symbol.parameters : [];
  switch (kind) {
    case "notInherited":
      return base.visibility === "private" || base.visibility === "package"
        ? {
            inherited: base.visibility === "private" ? "is private" : "is private to its Java package",
            rule: "A subclass cannot override what it cannot see.",
          }
        : { inherited: "is a Java field", rule: "A field has no getter, so there is nothing that a property could override." };
    case "memberKind":
      return both(
        (symbol) => `is a ${kindOf(symbol)}`,
        "A function can override only a function, and a property only a property.",
      );
    case "typeParameterCount":
      return both(
        ({ typeParameters }) => `has ${counted(typeParameters.length, "type parameter")}`,
        "An override must declare as many type parameters as the original.",
      );
    case "receiver":
      return both(
        ({ receiverType }) => (receiverType ? `extends ${code(receiverType)}` : "has no receiver"),
        "A receiver counts as a parameter: an override must have exactly the same.",
      );
    case "parameterCount":
      return both(
        (symbol) => `takes ${counted(parametersOf(symbol).length, "parameter")}`,
        "An override must list every parameter of the original, those with defaults too, and no more.",
      );
    case "vararg":
      return both(
        (symbol) => (parametersOf(symbol).some(({ isVararg }) => isVararg) ? "takes a `vararg`" : "takes no `vararg`"),
        "A `vararg` parameter is an array, and an override must have the same parameter types.",
      );
    case "context":
      return both(
        ({ contextParameters }) =>
          contextParameters.length > 0
            ? `needs ${listed(contextParameters.map(({ type }) => code(type)))} in context`
            : "needs no context",
        "An override must have exactly the same context parameters.",
      );
    default:
      return both(
        ({ typeParameters }) => `declares ${listed(typeParameters.map((parameter) => code(printTypeParameter(parameter))))}`,
        "Callers choose the type arguments by the original's bounds, so an override must keep those bounds.",
      );
  }
}
