/** Whether something that we cannot see might make a failing call right. Such a finding is only a note. */

import { classOf, expandedClassOf } from "../../symbols/model.ts";
import { gainsFactory } from "../../symbols/plugins.ts";
import { unmodelled } from "../../types/construct.ts";
import type { UnknownType } from "../../types/model.ts";
import type { Doubt } from "../findings.ts";
import type { CallRecord } from "../record.ts";
import { type CallSite, receiverValueOf } from "./call-site.ts";
import type { Candidate } from "./candidate.ts";
import { doubtAboutOperands } from "./doubtful-values.ts";
import { fitsByClass, hasOtherParameters, isForAnotherReceiver } from "./near-misses.ts";
import { mayFitAnotherJdk, mayFitOnPlatform } from "./other-libraries.ts";
import { ReceiverView } from "./receivers.ts";
import type { Resolution } from "./resolution.ts";

/** A name that only other types have is, under anything unseen, simply a name that we do not know. */
export function unseenMeaningOf(site: CallSite, { unknownReceiver, unseenMembers }: Resolution): UnknownType | undefined {
  return unknownReceiver ?? unseenMembers ?? (isOperator(site) ? unseenDslAt(site) : undefined) ?? processedReceiverOf(site);
}

export function doubtAboutCall({ site, resolution }: CallRecord): Doubt | undefined {
  const { unknownReceiver, unseenMembers, tried } = resolution;
  const { file } = site.scope;
  if (unknownReceiver) return { kind: "unknownReceiver", unknown: unknownReceiver };
  if (unseenMembers) return { kind: "unseenMembers", unknown: unseenMembers };
  const [name] = site.form === "delegation" ? [] : file.unresolvedStarImports;
  if (name !== undefined) return { kind: "starImport", name };
  const alsoImported = file
    .importLevelsWith(site.name)
    .find(({ kind }) => kind === "explicit")
    ?.unknown(true);
  if (alsoImported && tried.every(({ callee }) => !callee.dispatch)) return { kind: "unseenImport", unknown: alsoImported };
  const isNearMiss = tried.some(({ rejections }) => rejections.every(fitsByClass));
  if (mayFitOnPlatform(file.platform, tried, isNearMiss)) return { kind: "otherPlatform" };
  if (!isNearMiss && file.program.sources.declarersOf(file.packageName, site.name, file.file).hidesOthers)
    return { kind: "looseNamesake" };
  if (!file.program.sources.isStandalone && mayFitAnotherJdk(resolution)) return { kind: "anotherJdk" };
  if (tried.every(hasOtherParameters) && file.program.sources.lacksGeneratedSources(file.file)) return { kind: "ungenerated" };
  const unknown = isNearMiss ? undefined : unseenNamesakeOf(site, tried);
  if (unknown) return { kind: "unknownReceiver", unknown };
  const lacksContext = tried.some(({ rejections }) => rejections.some(({ kind }) => kind === "missingContext"));
  const unseen =
    (lacksContext && unseenAround(site)) || (!isNearMiss && (generatedOverloadOf(site, tried) ?? generatedFactoryOf(site)));
  if (unseen) return { kind: "unseenMembers", unknown: unseen };
  const receiver = receiverValueOf(site);
  return doubtAboutOperands([...(receiver ? [receiver] : []), ...site.arguments.map(({ operand }) => operand)]);
}

/** For a call that is nothing like any function of its name. */
function unseenNamesakeOf(site: CallSite, tried: readonly Candidate[]): UnknownType | undefined {
  const { receiver, scope } = site;
  if (receiver?.kind === "classifier") {
    // In a `Worker`, `Result` is the class nested in that.
    const { name } = receiver.symbol;
    const isCommon = scope.file.importLevelsWith(name).some((level) => level.kind === "default" && level.classifier);
    return isCommon && scope.types.mayBeShadowed(name) ? unseenAround(site) : undefined;
  }
  const unknown = scope.receivers.map(({ type }) => type).find((type) => type.kind === "unknown");
  if (unknown && hasMemberExtensionNearby(site)) return unknown;
  const isForeign = tried.every((each) => (each.symbol.written && each.symbol.receiverType) || isForAnotherReceiver(each));
  return isOperator(site) || (isForeign && unknown) ? unseenDslAt(site) : undefined;
}

/** A processor adds extensions, and none that competes with a member, save a `copy` that takes a lambda. */
function generatedOverloadOf(site: CallSite, tried: readonly Candidate[]): UnknownType | undefined {
  const hasLambda = site.arguments.some(({ node }) => node?.isTrailing);
  const mayHaveTwin = ({ symbol, callee }: Candidate): boolean =>
    symbol.isGenerated ? hasLambda && callee.dispatch !== undefined : !symbol.owner;
  return tried.every(mayHaveTwin) ? processedReceiverOf(site) : undefined;
}

function generatedFactoryOf({ name, receiver, scope }: CallSite): UnknownType | undefined {
  const named = receiver ? undefined : scope.file.importLevelsWith(name).find((level) => level.classifier)?.classifier;
  const node = named && expandedClassOf(named)?.source?.node;
  return node && gainsFactory(node) ? unmodelled(`what is generated for ${name}`) : undefined;
}

/** A library may hand a class of the project back as a receiver. The package is only scanned, since this is a mere sign. */
function hasMemberExtensionNearby({ name, scope: { file } }: CallSite): boolean {
  const declaration = /^[ \t]+(?:\w+ )*(?:fun|va[lr]) [^(=\n]*\.(\w+)\b(?=[(:\s])/gm;
  return file.program.sources
    .filesOf(file.packageName)
    .some(({ text }) => text.includes(`.${name}`) && [...text.matchAll(declaration)].some(([, declared]) => declared === name));
}

function isOperator({ form }: CallSite): boolean {
  return form === "operator" || form === "invoke" || form === "infix";
}

/** A library's receiver can give operators to Kotlin's own classes, as in `"api"(project)` and `"a test" - { }`. */
function unseenDslAt(site: CallSite): UnknownType | undefined {
  const value = receiverValueOf(site);
  if (!value || new ReceiverView(value.type).classes.some((type) => classOf(type).written)) return undefined;
  return unseenAround(site);
}

function unseenAround({ scope }: CallSite): UnknownType | undefined {
  return scope.receivers.map(({ type }) => new ReceiverView(type).unseen).find(Boolean);
}

/** An annotation that we cannot see may have a plugin or a processor add functions to its class, such as `serializer`. */
function processedReceiverOf(site: CallSite): UnknownType | undefined {
  const { receiver, scope } = site;
  const named = receiver?.kind === "classifier" ? expandedClassOf(receiver.symbol) : undefined;
  const values =
    receiver?.kind === "value" ? [receiver] : receiver ? [] : scope.receivers.filter(({ instanceOf }) => !instanceOf);
  const classes = named ? [named] : values.flatMap(({ type }) => new ReceiverView(type).classes.map(classOf));
  const marked = classes
    .flatMap((symbol) => (symbol.modifiers.includes("companion") && symbol.owner) || symbol)
    .find(({ source, annotations }) => source && annotations.some(({ id }) => !/^(kotlin|java)\//.test(id)));
  return marked && unmodelled(`what is generated for ${marked.name}`);
}
