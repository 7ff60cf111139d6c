/** The Kotlin declarations in a class file's `@Metadata` annotation. */
import type { Annotation, AnnotationValue, ClassFile } from "../classfile/model.ts";
import { UnreadableError } from "../limits.ts";
import { readClass, readTopLevel } from "./containers.ts";
import { JvmMembers } from "./jvm-members.ts";
import { Message } from "./message.ts";
import type { KotlinClass, KotlinTopLevel } from "./model.ts";
import { classFileNames, type Names } from "./names.ts";

/** Gives another class file of the same jar or folder by its binary name. */
export type ClassFileFinder = (binaryName: string) => ClassFile | undefined;

/** The values of `@Metadata(k = ...)` that hold declarations. The facade of a multifile class only lists its parts. */
const KIND = { class: 1, file: 2, multifilePart: 5 } as const;

/** Opens `d1` when each of its characters is one byte. */
const BYTES_MARKER = "\0";

function metadataOf(file: ClassFile): Annotation | undefined {
  return file.annotations.find(({ className }) => className === "kotlin/Metadata");
}

function kindOf(file: ClassFile): AnnotationValue | undefined {
  const metadata = metadataOf(file);
  return metadata && (metadata.values.get("k") ?? KIND.class);
}

export function isCompiledFromKotlin(file: ClassFile): boolean {
  return metadataOf(file) !== undefined;
}

/** Undefined for a class that Kotlin code cannot name, such as a file's facade or a lambda. */
export function kotlinClassOf(file: ClassFile, findClassFile: ClassFileFinder): KotlinClass | undefined {
  if (kindOf(file) !== KIND.class) return undefined;
  // An interface keeps its properties' annotations in `DefaultImpls`, and a companion its fields in the outer class.
  const outerName = file.innerClasses.find(({ name }) => name === file.name)?.outerName;
  const related = (): ClassFile[] =>
    [`${file.name}$DefaultImpls`, outerName].flatMap((name) => (name && findClassFile(name)) || []);
  return readClass(...decode(file), new JvmMembers(file, related));
}

export function topLevelDeclarationsOf(file: ClassFile): KotlinTopLevel[] {
  const kind = kindOf(file);
  if (kind !== KIND.file && kind !== KIND.multifilePart) return [];
  return readTopLevel(...decode(file), new JvmMembers(file, () => []));
}

/** `d1` holds the description of the string table and then the declarations; `d2` holds the strings. */
function decode(file: ClassFile): [declarations: Message, names: Names] {
  const values = metadataOf(file)?.values;
  const text = stringsOf(values?.get("d1")).join("");
  if (!text.startsWith(BYTES_MARKER)) throw new UnreadableError("its Kotlin metadata is in an unknown encoding");
  const [table, declarations] = Message.delimited(Buffer.from(text.slice(BYTES_MARKER.length), "latin1"));
  return [new Message(declarations), classFileNames(table, stringsOf(values?.get("d2")))];
}

function stringsOf(value: AnnotationValue | undefined): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}
