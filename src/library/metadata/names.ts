/** The string tables that metadata refers to by number: one kind in class files, another in `.kotlin_builtins`. */
import { type Message, required } from "./message.ts";

export interface Names {
  string(index: number | undefined): string;
  classId(index: number | undefined): string;
}

const RECORDS = 1;
const RECORD = { range: 1, predefined: 2, operation: 3, substring: 4, replaceCharacter: 5, string: 6 } as const;
const FROM_INTERNAL_NAME = 1;
const FROM_DESCRIPTOR = 2;

const PRIMITIVES = ["Byte", "Double", "Float", "Int", "Long", "Short", "Boolean", "Char"];
const withMutable = (name: string): string[] => [`collections/${name}`, `collections/Mutable${name}`];

/** The class ids that a class file gives by their position in this list. */
const PREDEFINED = [
  ...["Any", "Nothing", "Unit", "Throwable", "Number", ...PRIMITIVES, "CharSequence", "String", "Comparable", "Enum"],
  ...["Array", ...PRIMITIVES.map((name) => `${name}Array`), "Cloneable", "Annotation"],
  ...["Iterable", "Collection", "List", "Set", "Map"].flatMap(withMutable),
  ...["collections/Map.Entry", "collections/MutableMap.MutableEntry"],
  ...["Iterator", "ListIterator"].flatMap(withMutable),
].map((name) => `kotlin/${name}`);

/** The strings of `@Metadata`, each amended by a record that lets it share its bytes with the constant pool. */
export function classFileNames(table: Message, strings: readonly string[]): Names {
  const names: string[] = [];
  for (const record of table.messages(RECORDS)) {
    const end = Math.min(names.length + (record.int(RECORD.range) ?? 1), strings.length);
    while (names.length < end) names.push(amend(strings[names.length] ?? "", record));
  }
  const string = (index = -1): string => required(names[index] ?? strings[index], "a name");
  return { string, classId: string };
}

function amend(written: string, record: Message): string {
  let text = record.string(RECORD.string) ?? PREDEFINED[record.int(RECORD.predefined) ?? -1] ?? written;
  const [start, end] = record.ints(RECORD.substring);
  if (end !== undefined) text = text.slice(start, end);
  const [from, to] = record.ints(RECORD.replaceCharacter).map((code) => String.fromCharCode(code));
  if (from && to) text = text.split(from).join(to);
  const operation = record.int(RECORD.operation);
  if (operation === FROM_DESCRIPTOR) text = text.slice(1, -1);
  return operation === FROM_DESCRIPTOR || operation === FROM_INTERNAL_NAME ? text.replaceAll("$", ".") : text;
}

const ENTRIES = 1;
const QUALIFIED_NAME = { parent: 1, shortName: 2, kind: 3 } as const;
const PACKAGE_KIND = 1;

/** A table of strings, and one of qualified names in which each entry extends an earlier one. */
export function builtinsNames(stringTable: Message, qualifiedNameTable: Message): Names {
  const strings = stringTable.strings(ENTRIES);
  const string = (index = -1): string => required(strings[index], "a name");
  const ids: string[] = [];
  const prefixes: string[] = [];
  for (const entry of qualifiedNameTable.messages(ENTRIES)) {
    const id = (prefixes[entry.int(QUALIFIED_NAME.parent) ?? -1] ?? "") + string(entry.int(QUALIFIED_NAME.shortName));
    ids.push(id);
    prefixes.push(id + ((entry.int(QUALIFIED_NAME.kind) ?? PACKAGE_KIND) === PACKAGE_KIND ? "/" : "."));
  }
  return { string, classId: (index = -1): string => required(ids[index], "a class name") };
}
