/** Reads a class, or the top-level declarations of a file, from metadata. */
import { ARRAY } from "../../types/builtins.ts";
import { simpleNameOf } from "../ids.ts";
import { readAnnotations } from "./annotations.ts";
import { type Container, readConstructor, readFunction, readProperty, statusOf } from "./callables.ts";
import type { JvmMembers } from "./jvm-members.ts";
import { type Message, required } from "./message.ts";
import {
  type KotlinCallable,
  type KotlinClass,
  type KotlinProperty,
  type KotlinTopLevel,
  type KotlinType,
  type KotlinTypeAlias,
  nonEmpty,
  unless,
} from "./model.ts";
import type { Names } from "./names.ts";
import { CLASS, CLASS_MODIFIERS, classKindOf, DEFAULT_FLAGS, ENUM_ENTRY, PACKAGE, TYPE_ALIAS, visibilityOf } from "./schema.ts";
import { TypeReader } from "./types.ts";

/** Undefined for the body of an enum entry, which cannot be named. */
export function readClass(message: Message, names: Names, jvm?: JvmMembers): KotlinClass | undefined {
  const flags = message.int(CLASS.flags) ?? DEFAULT_FLAGS;
  const kind = required(classKindOf(flags), "the kind of a class");
  if (kind === "enumEntry") return undefined;
  const id = names.classId(message.int(CLASS.id));
  const [types, typeParameters] = TypeReader.of(message, names).enter(message, CLASS.typeParameter);
  const container = { types, jvm };
  const status = statusOf(flags, CLASS_MODIFIERS);
  const companion = message.int(CLASS.companion);
  const entries = message.messages(CLASS.enumEntry).map((entry) => readEnumEntry(entry, id, names));
  return {
    id,
    name: simpleNameOf(id),
    ...status,
    classKind: kind === "companion" ? "object" : kind,
    modifiers: kind === "companion" || kind === "enum" || kind === "annotation" ? [kind] : status.modifiers,
    annotations: nonEmpty(readAnnotations(message, CLASS.annotation, names)) ?? nonEmpty(jvm?.classAnnotations() ?? []),
    typeParameters,
    supertypes: nonEmpty(types.types(message, CLASS.supertype)),
    constructors: nonEmpty(message.messages(CLASS.constructor).map((each) => readConstructor(each, container))),
    members: nonEmpty([...entries, ...(kind === "enum" ? enumHelpers(id) : []), ...readCallables(message, CLASS, container)]),
    companion: companion === undefined ? undefined : names.string(companion),
    nestedClasses: nonEmpty(message.ints(CLASS.nestedClass).map((index) => names.string(index))),
    sealedSubclasses: nonEmpty(message.ints(CLASS.sealedSubclass).map((index) => names.classId(index))),
    aliases: nonEmpty(message.messages(CLASS.typeAlias).map((alias) => readTypeAlias(alias, container))),
  };
}

export function readTopLevel(message: Message, names: Names, jvm?: JvmMembers): KotlinTopLevel[] {
  const container = { types: TypeReader.of(message, names), jvm };
  const aliases = message.messages(PACKAGE.typeAlias).map((alias) => readTypeAlias(alias, container));
  return [...readCallables(message, PACKAGE, container), ...aliases];
}

/** Private ones are left out: no code that we check can see them. */
function readCallables(message: Message, fields: typeof CLASS | typeof PACKAGE, container: Container): KotlinCallable[] {
  return [
    ...message.messages(fields.function).map((each) => readFunction(each, container)),
    ...message.messages(fields.property).map((each) => readProperty(each, container)),
  ].filter(({ visibility }) => visibility !== "private");
}

function readTypeAlias(message: Message, container: Container): KotlinTypeAlias {
  const [types, typeParameters] = container.types.enter(message, TYPE_ALIAS.typeParameter);
  return {
    kind: "typeAlias",
    name: types.names.string(message.int(TYPE_ALIAS.name)),
    visibility: unless("public", visibilityOf(message.int(TYPE_ALIAS.flags) ?? DEFAULT_FLAGS)),
    annotations: nonEmpty(readAnnotations(message, TYPE_ALIAS.annotation, types.names)),
    typeParameters,
    expansion: required(types.type(message, TYPE_ALIAS.expansion), "the expansion of an alias"),
  };
}

function readEnumEntry(entry: Message, enumId: string, names: Names): KotlinProperty {
  return {
    kind: "property",
    name: names.string(entry.int(ENUM_ENTRY.name)),
    annotations: nonEmpty(readAnnotations(entry, ENUM_ENTRY.annotation, names)),
    returns: { of: enumId },
    isStatic: true,
    isEnumEntry: true,
  };
}

/** Every enum has these, and no metadata lists them. */
function enumHelpers(enumId: string): KotlinCallable[] {
  const entry: KotlinType = { of: enumId };
  const helper = { isStatic: true, isGenerated: true } as const;
  const value = { name: "value", type: { of: "kotlin/String" } };
  return [
    { ...helper, kind: "function", name: "values", returns: { of: ARRAY, args: [entry] } },
    { ...helper, kind: "function", name: "valueOf", parameters: [value], returns: entry },
    { ...helper, kind: "property", name: "entries", returns: { of: "kotlin/enums/EnumEntries", args: [entry] } },
  ];
}
