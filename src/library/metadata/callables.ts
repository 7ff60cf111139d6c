/** Reads functions, constructors and properties from metadata. */
import type { JvmSignature } from "../../symbols/model.ts";
import { JAVA_CONSTRUCTOR } from "../../syntax/java/model.ts";
import { UNIT } from "../../types/builtins.ts";
import { readAnnotations } from "./annotations.ts";
import { readContract } from "./contracts.ts";
import { type JvmMembers, plainDescriptor, plainMethodDescriptor, readJvmSignature } from "./jvm-members.ts";
import { type Message, required } from "./message.ts";
import {
  flag,
  type KotlinAnnotation,
  type KotlinConstructor,
  type KotlinDeclaration,
  type KotlinFunction,
  type KotlinParameter,
  type KotlinProperty,
  type KotlinType,
  nonEmpty,
  unless,
} from "./model.ts";
import {
  BIT,
  CONSTRUCTOR,
  DEFAULT_FLAGS,
  FUNCTION,
  FUNCTION_MODIFIERS,
  hasBit,
  isSynthesized,
  JVM_SIGNATURE,
  type ModifierBits,
  modalityOf,
  modifiersOf,
  PARAMETER,
  PROPERTY,
  PROPERTY_MODIFIERS,
  PROPERTY_SIGNATURE,
  visibilityOf,
} from "./schema.ts";
import type { TypeReader } from "./types.ts";

/** A class or a file, whose declarations are being read. */
export interface Container {
  readonly types: TypeReader;
  /** Absent for built-in declarations, which are not compiled to anything. */
  readonly jvm: JvmMembers | undefined;
}

type Status = Pick<KotlinDeclaration, "visibility" | "modality" | "modifiers">;

export function statusOf(flags: number, modifiers: ModifierBits): Status {
  return {
    visibility: unless("public", visibilityOf(flags)),
    modality: unless("final", modalityOf(flags)),
    modifiers: nonEmpty(modifiersOf(flags, modifiers)),
  };
}

export function readFunction(message: Message, container: Container): KotlinFunction {
  const flags = message.int(FUNCTION.flags) ?? DEFAULT_FLAGS;
  const [types, typeParameters] = container.types.enter(message, FUNCTION.typeParameter);
  const header = readHeader(message, FUNCTION, types);
  const parameters = readParameters(message, FUNCTION.parameter, types);
  const inputs = [...(header.receiver ? [header.receiver] : []), ...parameters.map(({ type }) => type)];
  const plain = { name: header.name, descriptor: plainMethodDescriptor(inputs, header.returns) };
  const jvm = container.jvm && readJvmSignature(message.message(JVM_SIGNATURE), types.names, plain);
  return {
    kind: "function",
    ...header,
    ...statusOf(flags, FUNCTION_MODIFIERS),
    annotations: nonEmpty(annotationsOf(message, FUNCTION.annotation, flags, jvm, container)),
    typeParameters,
    parameters: nonEmpty(parameters),
    contract: nonEmpty(readContract(message.message(FUNCTION.contract), { types, parameterCount: parameters.length })),
    isStatic: flag(hasBit(flags, BIT.staticFunction)),
    isGenerated: flag(isSynthesized(flags)),
    jvm,
  };
}

export function readConstructor(message: Message, container: Container): KotlinConstructor {
  const flags = message.int(CONSTRUCTOR.flags) ?? DEFAULT_FLAGS;
  const parameters = readParameters(message, CONSTRUCTOR.parameter, container.types);
  const inputs = parameters.map(({ type }) => type);
  const plain = { name: JAVA_CONSTRUCTOR, descriptor: plainMethodDescriptor(inputs, { of: UNIT }) };
  const jvm = container.jvm && readJvmSignature(message.message(JVM_SIGNATURE), container.types.names, plain);
  return {
    visibility: unless("public", visibilityOf(flags)),
    annotations: nonEmpty(annotationsOf(message, CONSTRUCTOR.annotation, flags, jvm, container)),
    parameters: nonEmpty(parameters),
    jvm,
  };
}

export function readProperty(message: Message, container: Container): KotlinProperty {
  const flags = message.int(PROPERTY.flags) ?? DEFAULT_FLAGS;
  const [types, typeParameters] = container.types.enter(message, PROPERTY.typeParameter);
  const header = readHeader(message, PROPERTY, types);
  return {
    kind: "property",
    ...header,
    ...statusOf(flags, PROPERTY_MODIFIERS),
    annotations: nonEmpty(propertyAnnotations(message, flags, header, container)),
    typeParameters,
    isVar: flag(hasBit(flags, BIT.isVar)),
    hasCustomGetter: flag(hasBit(message.int(PROPERTY.getterFlags) ?? 0, BIT.customAccessor)),
    isDelegated: flag(hasBit(flags, BIT.delegated)),
    setterVisibility: unless(visibilityOf(flags), visibilityOf(message.int(PROPERTY.setterFlags) ?? flags)),
    isStatic: flag(hasBit(flags, BIT.staticProperty)),
    isGenerated: flag(isSynthesized(flags)),
  };
}

type Header = Pick<KotlinFunction, "name" | "context" | "receiver" | "returns">;

function readHeader(message: Message, fields: typeof FUNCTION | typeof PROPERTY, types: TypeReader): Header {
  const named = readParameters(message, fields.contextParameter, types);
  const unnamed = (type: KotlinType): KotlinParameter => ({ name: "_", type });
  return {
    name: types.names.string(message.int(fields.name)),
    context: nonEmpty(named) ?? nonEmpty(types.types(message, fields.contextReceiver).map(unnamed)),
    receiver: types.type(message, fields.receiver),
    returns: required(types.type(message, fields.returns), "a return type"),
  };
}

function readParameters(callable: Message, field: number, types: TypeReader): KotlinParameter[] {
  return callable.messages(field).map((parameter) => {
    const flags = parameter.int(PARAMETER.flags) ?? 0;
    return {
      name: types.names.string(parameter.int(PARAMETER.name)),
      type: required(types.type(parameter, PARAMETER.type), "the type of a parameter"),
      varargOf: types.type(parameter, PARAMETER.varargElement),
      hasDefault: flag(hasBit(flags, BIT.hasDefault)),
      inlining: hasBit(flags, BIT.crossinline) ? "crossinline" : hasBit(flags, BIT.noinline) ? "noinline" : undefined,
    };
  });
}

function annotationsOf(
  message: Message,
  field: number,
  flags: number,
  compiledTo: JvmSignature | undefined,
  { types, jvm }: Container,
): KotlinAnnotation[] {
  const written = readAnnotations(message, field, types.names);
  if (written.length > 0 || !hasBit(flags, BIT.hasAnnotations)) return written;
  return (compiledTo && jvm?.annotationsOf(compiledTo)) ?? [];
}

/** The property's own annotations, then those of its accessors and its field, with their targets. */
function propertyAnnotations(message: Message, flags: number, header: Header, container: Container): KotlinAnnotation[] {
  const signatures = message.message(JVM_SIGNATURE);
  const plain = { name: header.name, descriptor: plainDescriptor(header.returns) };
  const compiledTo = (part: number): JvmSignature | undefined => {
    const written = signatures?.message(part);
    return written && readJvmSignature(written, container.types.names, plain);
  };
  const own = annotationsOf(message, PROPERTY.annotation, flags, compiledTo(PROPERTY_SIGNATURE.annotationHolder), container);
  const onPart = (target: string, part: number): KotlinAnnotation[] => {
    const signature = compiledTo(part);
    return (signature && container.jvm?.annotationsOf(signature))?.map((annotation) => ({ ...annotation, target })) ?? [];
  };
  return [
    ...own,
    ...onPart("get", PROPERTY_SIGNATURE.getter),
    ...onPart("set", PROPERTY_SIGNATURE.setter),
    ...onPart("field", PROPERTY_SIGNATURE.field),
  ];
}
