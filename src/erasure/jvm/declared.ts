/** The methods that the declarations of a class or a file compile to, with those that come along with each. */

import type { FileScope } from "../../symbols/file-scope.ts";
import { membersOf } from "../../symbols/members.ts";
import { remember } from "../../symbols/memo.ts";
import { type CallableSymbol, type ClassSymbol, findAnnotation, isCallable } from "../../symbols/model.ts";
import { JAVA_CONSTRUCTOR } from "../../syntax/java/model.ts";
import { ANY } from "../../types/builtins.ts";
import { makeNullable } from "../../types/nullability.ts";
import { delegatedMembersOf } from "./delegation.ts";
import { boxedDescriptorOf, descriptorOfType, isPrimitiveDescriptor, OBJECT, underlyingTypeOf, VOID } from "./descriptors.ts";
import { needsMangling } from "./mangling.ts";
import {
  added,
  annotationOn,
  declaredMethodOf,
  isConstructor,
  type JvmMethod,
  methodOf,
  nameOf,
  partsOf,
  type Slot,
  signatureOf,
  worksOnWrappedValue,
} from "./method.ts";

const MARKER = added("Lkotlin/jvm/internal/DefaultConstructorMarker;");
const BITS_IN_MASK = 32;
const JVM_STATIC = "kotlin/jvm/JvmStatic";
const JVM_OVERLOADS = "kotlin/jvm/JvmOverloads";

type Filter = (symbol: CallableSymbol) => boolean;
const ANY_CALLABLE: Filter = () => true;

const knownCallables = new WeakMap<ClassSymbol, readonly CallableSymbol[]>();

export function topLevelMethodsOf(file: FileScope, isWanted: Filter = ANY_CALLABLE): JvmMethod[] {
  const callables = file.declarations.filter(isCallable).filter((symbol) => !symbol.modifiers.includes("expect"));
  const methods = callables.filter(isWanted).flatMap(methodsOfCallable);
  return [...methods, ...unlessPresent(methods.flatMap(entryPointOf), methods)];
}

/** All but bridges and what comes of inheriting. */
export function declaredMethodsOf(owner: ClassSymbol, isWanted: Filter = ANY_CALLABLE): JvmMethod[] {
  const constructors = owner.classKind === "annotation" ? [] : owner.constructors;
  const written = [...constructors, ...callablesOf(owner)].filter(isWanted).flatMap(methodsOfCallable);
  const delegated = delegatedMembersOf(owner).flatMap(({ member }) =>
    partsOf(member.symbol).map((part) => methodOf(member, part, "delegated")),
  );
  const generated = [...parameterlessConstructorOf(owner, written), ...generatedAnyMethodsOf(owner)];
  return [...written, ...delegated, ...staticCopiesIn(owner), ...unlessPresent(generated, written), ...boxingMethodsOf(owner)];
}

export function callablesOf(owner: ClassSymbol): readonly CallableSymbol[] {
  return remember(knownCallables, owner, () => owner.declaredMemberNames.flatMap((name) => owner.declaredMembers(name)));
}

export function isJvmStatic({ symbol, part }: Pick<JvmMethod, "symbol" | "part">): boolean {
  const isOnWhole = symbol.annotations.some(({ id, target }) => id === JVM_STATIC && target === undefined);
  return isOnWhole || annotationOn(symbol, part, JVM_STATIC) !== undefined;
}

export function methodsOfCallable(symbol: CallableSymbol): JvmMethod[] {
  return partsOf(symbol).flatMap((part) => {
    const plain = declaredMethodOf(symbol, part, symbol.isGenerated ? "generated" : "declared");
    const method = worksOnWrappedValue(symbol) ? onWrappedValue(plain) : plain;
    // The box of a value class still has to answer to the methods of its supertypes.
    const onBox: JvmMethod[] =
      method !== plain && symbol.modifiers.includes("override") ? [{ ...plain, origin: "generated" }] : [];
    return [method, ...onBox, ...defaultsMethodOf(method), ...overloadsOf(method), ...markedConstructorOf(method)];
  });
}

function unlessPresent(methods: readonly JvmMethod[], present: readonly JvmMethod[]): JvmMethod[] {
  return methods.filter(
    (method) => !present.some((other) => other.name === method.name && signatureOf(other) === signatureOf(method)),
  );
}

/** The JVM starts a program at `main(String[])`. */
function entryPointOf(method: JvmMethod): JvmMethod[] {
  const { symbol, name, inputs, origin } = method;
  if (name !== "main" || origin !== "declared" || symbol.visibility === "private") return [];
  const written = inputs.filter(({ role }) => role !== "continuation").map(({ descriptor }) => descriptor);
  const args = added("[Ljava/lang/String;");
  const canStart = written.length === 0 || written.join() === args.descriptor;
  const returnsUnit = method.result.type && descriptorOfType(method.result.type) === "Lkotlin/Unit;";
  return canStart && returnsUnit ? [{ ...method, origin: "generated", inputs: [args], result: added(VOID) }] : [];
}

/** The static method that does the work of a member of a value class. */
export function onWrappedValue(method: JvmMethod, owner = method.symbol.owner): JvmMethod {
  const { symbol, part, inputs, result } = method;
  const wrapped = added(owner ? descriptorOfType(owner.defaultType) : OBJECT);
  if (isConstructor(symbol)) return { ...method, name: "constructor-impl", result: wrapped };
  return { ...method, name: nameOf(symbol, part, inputs, result, true), inputs: [wrapped, ...inputs] };
}

function hasDefault(slot: Slot): boolean {
  return slot.parameter?.hasDefault === true;
}

/** It takes every argument, and a bit for each that says whether the caller left it out. */
function defaultsMethodOf(method: JvmMethod): JvmMethod[] {
  const { symbol } = method;
  if (!method.inputs.some(hasDefault)) return [];
  const count = method.inputs.filter(({ role }) => role === "parameter").length;
  const masks = Array.from({ length: Math.ceil(count / BITS_IN_MASK) }, () => added("I"));
  const inputs = [...method.inputs.map(withRoomForNull), ...masks];
  if (isConstructor(symbol)) {
    const name = method.name === JAVA_CONSTRUCTOR ? method.name : `${method.name}$default`;
    return [{ ...method, origin: "defaults", name, inputs: [...inputs, MARKER] }];
  }
  const { owner } = symbol;
  const isStatic = !owner || worksOnWrappedValue(symbol) || (isJvmStatic(method) && !owner.modifiers.includes("companion"));
  const self = isStatic ? [] : [added(boxedDescriptorOf(owner.defaultType))];
  return [{ ...method, origin: "defaults", name: `${method.name}$default`, inputs: [...self, ...inputs, added(OBJECT)] }];
}

/** `null` is passed in place of an object that is left out. */
function withRoomForNull(slot: Slot): Slot {
  const needsRoom = slot.type && hasDefault(slot) && !isPrimitiveDescriptor(slot.descriptor);
  return needsRoom ? { ...slot, descriptor: descriptorOfType(makeNullable(slot.type)) } : slot;
}

/** One more method for each parameter with a default, dropping them from the last. */
function overloadsOf(method: JvmMethod): JvmMethod[] {
  if (!findAnnotation(method.symbol, JVM_OVERLOADS)) return [];
  const optional = method.inputs.filter(hasDefault);
  return optional.map((_, i) => {
    const dropped = optional.slice(-1 - i);
    return { ...method, origin: "overload", inputs: method.inputs.filter((slot) => !dropped.includes(slot)) };
  });
}

/** A constructor that Java must not call is private, and Kotlin reaches it through one with a marker. */
function markedConstructorOf(method: JvmMethod): JvmMethod[] {
  const { symbol, name, inputs } = method;
  if (name !== JAVA_CONSTRUCTOR || symbol.visibility === "private") return [];
  const isHidden = symbol.owner?.modality === "sealed" || inputs.some(({ type }) => needsMangling(type));
  return isHidden ? [{ ...method, origin: "generated", inputs: [...inputs, MARKER] }] : [];
}

function parameterlessConstructorOf(owner: ClassSymbol, written: readonly JvmMethod[]): JvmMethod[] {
  const [primary] = written;
  if (!primary || !owner.source?.node.primaryConstructor || primary.name !== JAVA_CONSTRUCTOR) return [];
  const isPlainClass = owner.classKind === "class" && owner.modality !== "sealed" && !owner.isLocal;
  const qualifies = isPlainClass && primary.symbol.visibility !== "private" && primary.inputs.every(hasDefault);
  return qualifies ? [{ ...primary, origin: "overload", inputs: [] }] : [];
}

function staticCopiesIn({ companion }: ClassSymbol): JvmMethod[] {
  const annotated = (companion ? callablesOf(companion) : []).filter((symbol) =>
    partsOf(symbol).some((part) => isJvmStatic({ symbol, part })),
  );
  return annotated
    .flatMap(methodsOfCallable)
    .filter((method) => method.origin !== "defaults" && isJvmStatic(method))
    .map((method) => ({ ...method, origin: "staticCopy" }));
}

/** `toString`, `hashCode` and `equals` of a data or value class, unless a superclass has made them final. */
function generatedAnyMethodsOf(owner: ClassSymbol): JvmMethod[] {
  const isValueClass = underlyingTypeOf(owner) !== undefined;
  if (!isValueClass && !owner.modifiers.includes("data")) return [];
  return ["toString", "hashCode", "equals"]
    .flatMap((name) => membersOf(owner.defaultType, name))
    .filter(
      ({ symbol, overridden }) => symbol.modality !== "final" && [symbol, ...overridden].some((base) => base.owner?.id === ANY),
    )
    .map((member) => methodOf(member, "function", "generated"))
    .flatMap((method) => (isValueClass ? [onWrappedValue(method, owner), method] : [method]));
}

function boxingMethodsOf(owner: ClassSymbol): JvmMethod[] {
  const [symbol] = owner.constructors;
  if (!symbol || !underlyingTypeOf(owner)) return [];
  const [wrapped, box] = [descriptorOfType(owner.defaultType), boxedDescriptorOf(owner.defaultType)];
  const method = (name: string, inputs: readonly string[], result: string): JvmMethod => ({
    symbol,
    part: "function",
    origin: "generated",
    name,
    inputs: inputs.map(added),
    result: added(result),
  });
  return [
    method(JAVA_CONSTRUCTOR, [wrapped], VOID),
    method("box-impl", [wrapped], box),
    method("unbox-impl", [], wrapped),
    method("equals-impl0", [wrapped, wrapped], "Z"),
  ];
}
