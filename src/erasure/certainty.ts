/** Whether two methods with one signature, as far as we can see, are certain to have one for the compiler too. */
import { unseenMembersOf } from "../symbols/members.ts";
import type { CallableSymbol } from "../symbols/model.ts";
import { textOf } from "../syntax/source.ts";
import { attributesOf } from "../types/construct.ts";
import { erasedClassOf, isPrimitiveDescriptor, unknownErasureOf } from "./jvm/descriptors.ts";
import { annotationOn, JVM_NAME, type JvmMethod, type Slot } from "./jvm/method.ts";

/** `likely`: they differ only in the arguments of a type that we cannot see, which an alias could turn into anything. */
export type Certainty = { readonly kind: "certain" | "unknown" } | { readonly kind: "likely"; readonly name: string };

const CERTAIN: Certainty = { kind: "certain" };
const NOT_KNOWN: Certainty = { kind: "unknown" };

export function certaintyOfClash(first: JvmMethod, second: JvmMethod): Certainty {
  if (isUnpredictable(first) || isUnpredictable(second)) return NOT_KNOWN;
  // Compose adds parameters, and the same ones to both.
  if (isComposable(first.symbol) !== isComposable(second.symbol)) return NOT_KNOWN;
  const theirs = [...second.inputs, second.result];
  const verdicts = [...first.inputs, first.result].map((slot, i) => compareSlots(slot, theirs[i] ?? slot));
  return verdicts.find(({ kind }) => kind === "unknown") ?? verdicts.find(({ kind }) => kind === "likely") ?? CERTAIN;
}

function isComposable(symbol: CallableSymbol): boolean {
  const getter = symbol.source?.node.kind === "property" ? symbol.source.node.getter : undefined;
  const names = [...symbol.annotations.map(({ id }) => id), ...(getter?.annotations ?? []).map(({ type }) => textOf(type))];
  return names.some((name) => /\bComposable$/.test(name));
}

function isUnpredictable({ symbol, part, result }: JvmMethod): boolean {
  const renaming = annotationOn(symbol, part, JVM_NAME);
  if (renaming && typeof renaming.arguments.name !== "string") return true;
  // Multiplatform projects have aliases of their own for `@JvmName` and `@JvmField`.
  if (symbol.annotations.some(({ id }) => !id.startsWith("kotlin/") && /Jvm\w+$/.test(id))) return true;
  // What it overrides, unseen, may make it return a box.
  const mayOverrideUnseen = symbol.modifiers.includes("override") && symbol.owner && unseenMembersOf(symbol.owner);
  return Boolean(mayOverrideUnseen) && isPrimitiveDescriptor(result.descriptor);
}

function compareSlots(first: Slot, second: Slot): Certainty {
  const isPluginFunction = ({ type }: Slot): boolean => type !== undefined && attributesOf(type)?.mayBePluginFunction === true;
  const isOpaque = (slot: Slot): boolean =>
    isPluginFunction(slot) || (slot.type !== undefined && unknownErasureOf(slot.type) !== undefined);
  if (!isOpaque(first) && !isOpaque(second)) return CERTAIN;
  const [one, other] = [first.written, second.written];
  if (!one || one.file !== other?.file || first.parameter?.isVararg !== second.parameter?.isVararg) return NOT_KNOWN;
  // The same `T` can have other bounds.
  if (first.type?.kind === "parameter" || second.type?.kind === "parameter") return NOT_KNOWN;
  if (textOf(one) === textOf(other)) return CERTAIN;
  const withoutArguments = (text: string): string => text.replace(/<.*>/s, "");
  const isUnknownClass = first.type && erasedClassOf(first.type)?.kind === "unknown";
  const name = withoutArguments(textOf(one));
  return isUnknownClass && name === withoutArguments(textOf(other)) ? { kind: "likely", name } : NOT_KNOWN;
}
