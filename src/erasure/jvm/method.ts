/** The one JVM method that a function, a constructor or an accessor is in the first place. */
import { writtenResultOf } from "../../declarations/written-types.ts";
import { resolveAnnotation } from "../../symbols/annotations.ts";
import { getterNameOf, setterNameOfGetter } from "../../symbols/java/accessor-names.ts";
import { type Member, membersOf } from "../../symbols/members.ts";
import { type AnnotationUse, type CallableSymbol, findAnnotation, type ValueParameter } from "../../symbols/model.ts";
import type * as ast from "../../syntax/ast.ts";
import { JAVA_CONSTRUCTOR } from "../../syntax/java/model.ts";
import type { Span } from "../../syntax/source.ts";
import { unitType } from "../../types/builtins.ts";
import { isUnit } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { NO_SUBSTITUTION, substitute } from "../../types/substitution.ts";
import { jvmNameOfClass } from "./class-names.ts";
import {
  boxedDescriptorOf,
  descriptorOfType,
  isPrimitiveDescriptor,
  OBJECT,
  splitDescriptor,
  underlyingTypeOf,
  VOID,
} from "./descriptors.ts";
import { manglingHashOf, valueClassOf } from "./mangling.ts";
import { javaNameOfBuiltin, specialBaseOf } from "./special-members.ts";

export type Part = "function" | "getter" | "setter";

/** Why a class has the method. */
export type Origin =
  | "declared"
  /** It fills in default arguments. */
  | "defaults"
  /** From `@JvmOverloads`, or the constructor without parameters that a class gets where all have defaults. */
  | "overload"
  /** The `@JvmStatic` copy, in a class, of a member of its companion. */
  | "staticCopy"
  | "delegated"
  /** It has the signature of an overridden member, and calls the override. */
  | "bridge"
  | "inherited"
  /** Any other method that the compiler adds. */
  | "generated";

/** A parameter or the result of a method. */
export interface Slot {
  /** `added` is known only to the JVM: the outer object of an inner class, the mask of default arguments. */
  readonly role: "context" | "receiver" | "parameter" | "continuation" | "result" | "added";
  readonly descriptor: string;
  readonly type?: Type | undefined;
  readonly written?: Span | undefined;
  readonly parameter?: ValueParameter | undefined;
}

export interface JvmMethod {
  readonly symbol: CallableSymbol;
  readonly part: Part;
  readonly origin: Origin;
  readonly name: string;
  readonly inputs: readonly Slot[];
  readonly result: Slot;
}

/** What kotlinc calls a module that its build gives no name. */
export const MODULE_NAME = "main";
export const JVM_NAME = "kotlin/jvm/JvmName";

const CONTINUATION: Slot = { role: "continuation", descriptor: "Lkotlin/coroutines/Continuation;" };

export function descriptorOf({ inputs, result }: JvmMethod): string {
  return `(${inputs.map((slot) => slot.descriptor).join("")})${result.descriptor}`;
}

/** `total(Ljava/util/List;)J` */
export function signatureOf(method: JvmMethod): string {
  return method.name + descriptorOf(method);
}

export function added(descriptor: string): Slot {
  return { role: "added", descriptor };
}

export function isConstructor(symbol: CallableSymbol): boolean {
  return symbol.kind === "function" && symbol.isConstructor;
}

export function accessorNodeOf({ source }: CallableSymbol, part: Part): ast.Accessor | undefined {
  return source?.node.kind === "property" && part !== "function" ? source.node[part] : undefined;
}

/** On an accessor, it is written before `get` or `set`, or on the property with that target. */
export function annotationOn(symbol: CallableSymbol, part: Part, id: string): AnnotationUse | undefined {
  if (part === "function") return findAnnotation(symbol, id);
  const { source } = symbol;
  if (symbol.annotations.length === 0 && !accessorNodeOf(symbol, part)) return undefined;
  const own = source && accessorNodeOf(symbol, part)?.annotations.map((node) => resolveAnnotation(node, source.scope));
  const targeted = symbol.annotations.filter(({ target }) => target === part.slice(0, 3));
  return [...(own ?? []), ...targeted].find((use) => use.id === id);
}

export function isPrivatePart(symbol: CallableSymbol, part: Part): boolean {
  return visibilityOf(symbol, part) === "private";
}

/** A property has no accessor where plain use of its field does as well. */
export function partsOf(symbol: CallableSymbol): Part[] {
  if (symbol.kind === "function") return ["function"];
  const isField = symbol.language === "java" ? !symbol.javaAccessors : isBareField(symbol);
  if (isField || symbol.isEnumEntry) return [];
  const parts: Part[] = symbol.isVar ? ["getter", "setter"] : ["getter"];
  return parts.filter((part) => !isPrivatePart(symbol, part) || symbol.isDelegated || accessorNodeOf(symbol, part)?.body);
}

export function isBareField(symbol: CallableSymbol): boolean {
  return symbol.modifiers.includes("const") || findAnnotation(symbol, "kotlin/jvm/JvmField") !== undefined;
}

/** The symbol as a member of its own class, with all that it overrides. */
export function asMember(symbol: CallableSymbol): Member {
  const { owner } = symbol;
  const mayOverride = owner && (!symbol.source || symbol.modifiers.includes("override")) && !isConstructor(symbol);
  const found = mayOverride ? membersOf(owner.defaultType, symbol.name).find((member) => member.symbol === symbol) : undefined;
  return { symbol, substitution: NO_SUBSTITUTION, overridden: found?.overridden ?? [] };
}

/** The method in the class that declares the symbol. */
export function declaredMethodOf(symbol: CallableSymbol, part: Part, origin: Origin = "declared"): JvmMethod {
  const accessor = symbol.kind === "property" && part !== "function" ? symbol.javaAccessors?.[part] : undefined;
  const callable = accessor ?? symbol;
  const member = asMember(callable);
  const compiled = callable.kind === "function" ? callable.jvmSignature : undefined;
  // Java source is read with the parameter types of the built-in member that it overrides, which are not the JVM's.
  const special = callable.language === "java" && !compiled ? specialBaseOf(member) : undefined;
  const plain = methodOf(member, accessor ? "function" : part, origin);
  const method = special ? { ...declaredMethodOf(special, "function", origin), result: plain.result } : plain;
  if (!compiled) return { ...method, name: javaNameOfBuiltin(symbol) ?? method.name, symbol, part };
  const descriptors = splitDescriptor(compiled.descriptor);
  const result = { ...method.result, descriptor: descriptors.pop() ?? VOID };
  const inputs = descriptors.map((descriptor, i) => ({ ...(method.inputs[i] ?? added(descriptor)), descriptor }));
  return { symbol, part, origin, name: compiled.name, inputs, result };
}

/** The method that a Kotlin class would write for the member, with the type arguments that its supertype is given. */
export function methodOf(member: Member, part: Part, origin: Origin): JvmMethod {
  const { symbol } = member;
  const inputs = inputsOf(member, part);
  if (isConstructor(symbol)) {
    return {
      symbol,
      part,
      origin,
      name: JAVA_CONSTRUCTOR,
      inputs: [...constructorExtrasOf(symbol), ...inputs],
      result: added(VOID),
    };
  }
  const result = resultOf(member, part);
  return { symbol, part, origin, name: nameOf(symbol, part, inputs, result), inputs, result };
}

/** The name before any suffix is added to it. */
export function plainNameOf(symbol: CallableSymbol, part: Part): string {
  const given = annotationOn(symbol, part, JVM_NAME)?.arguments.name;
  if (typeof given === "string") return given;
  if (part === "function" || hasBareAccessorNames(symbol)) return symbol.name;
  return part === "getter" ? getterNameOf(symbol.name) : setterNameOfGetter(getterNameOf(symbol.name));
}

/** The members of a value class are static, and take the wrapped value first. Its own property is not. */
export function worksOnWrappedValue(symbol: CallableSymbol): boolean {
  return symbol.owner !== undefined && underlyingTypeOf(symbol.owner) !== undefined && symbol.source?.node.kind !== "parameter";
}

/** `isImplementation` asks for the name of the static method behind a member of a value class. */
export function nameOf(
  symbol: CallableSymbol,
  part: Part,
  inputs: readonly Slot[],
  result: Slot,
  isImplementation = false,
): string {
  const name = plainNameOf(symbol, part);
  if (symbol.language === "java" || annotationOn(symbol, part, JVM_NAME) || hasBareAccessorNames(symbol)) return name;
  const types = inputs.map((slot) => slot.type);
  const suffix = manglingHashOf(types, symbol.owner && result.type) ?? (isImplementation ? "impl" : undefined);
  const isHiddenFromJava =
    symbol.owner && visibilityOf(symbol, part) === "internal" && !findAnnotation(symbol, "kotlin/PublishedApi");
  return `${name}${suffix ? `-${suffix}` : ""}${isHiddenFromJava ? `$${MODULE_NAME}` : ""}`;
}

function visibilityOf(symbol: CallableSymbol, part: Part): CallableSymbol["visibility"] {
  return symbol.kind === "property" && part === "setter" ? symbol.setterVisibility : symbol.visibility;
}

function hasBareAccessorNames({ owner, source }: CallableSymbol): boolean {
  if (!owner || source?.node.kind !== "parameter") return false;
  return owner.classKind === "annotation" || findAnnotation(owner, "kotlin/jvm/JvmRecord") !== undefined;
}

function constructorExtrasOf({ owner }: CallableSymbol): Slot[] {
  if (owner?.classKind === "enum") return [added("Ljava/lang/String;"), added("I")];
  return owner?.owner && owner.modifiers.includes("inner") ? [added(`L${jvmNameOfClass(owner.owner)};`)] : [];
}

function inputsOf(member: Member, part: Part): Slot[] {
  const { symbol, substitution } = member;
  // `remove(Int)` of a collection must stay clear of Java's `remove(int)`, which takes an index.
  const isBoxed =
    symbol.name === "remove" && member.overridden.some(({ owner }) => owner?.id === "kotlin/collections/MutableCollection");
  const slot = (role: Slot["role"], declared: Type, written: Span | undefined, parameter?: ValueParameter): Slot => {
    const type = substitute(declared, substitution);
    const descriptor = descriptorOfType(type);
    const needsBox = (isBoxed && descriptor === "I") || (symbol.language === "java" && declared.kind === "parameter");
    return { role, type, written, parameter, descriptor: needsBox ? boxedDescriptorOf(type) : descriptor };
  };
  const node = symbol.source?.node;
  const parameters = symbol.kind === "function" ? symbol.parameters : [];
  return [
    ...symbol.contextParameters.map((one) => slot("context", one.type, one.typeWritten, one)),
    ...(symbol.receiverType
      ? [slot("receiver", symbol.receiverType, node && "receiver" in node ? node.receiver : undefined)]
      : []),
    ...parameters.map((one) => slot("parameter", one.varargArrayType ?? one.type, one.typeWritten, one)),
    ...(part === "setter" ? [slot("parameter", symbol.returnType, writtenResultOf(symbol))] : []),
    ...(symbol.modifiers.includes("suspend") ? [CONTINUATION] : []),
  ];
}

function resultOf({ symbol, substitution, overridden }: Member, part: Part): Slot {
  if (part === "setter") return { role: "result", type: unitType(), descriptor: VOID };
  const type = substitute(symbol.returnType, substitution);
  const slot = (descriptor: string): Slot => ({ role: "result", type, written: writtenResultOf(symbol), descriptor });
  if (symbol.modifiers.includes("suspend")) return slot(OBJECT);
  if (part === "function" && isUnit(type) && type.kind !== "flexible") return slot(VOID);
  const descriptor = descriptorOfType(type);
  if (symbol.owner?.classKind === "annotation") return slot(descriptor.replace("kotlin/reflect/KClass", "java/lang/Class"));
  // An override keeps returning an object where what it overrides does.
  const isBoxed =
    isPrimitiveDescriptor(descriptor) &&
    !valueClassOf(type) &&
    overridden.some((base) => !isPrimitiveDescriptor(descriptorOfType(base.returnType)));
  return slot(isBoxed ? boxedDescriptorOf(type) : descriptor);
}
