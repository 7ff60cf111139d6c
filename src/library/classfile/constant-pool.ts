/** The constant pool of a class file (JVMS 4.4). Entries are decoded when asked for. */
import { ByteReader, ClassFileError } from "./byte-reader.ts";

const Tag = { utf8: 1, integer: 3, float: 4, long: 5, double: 6, class: 7 } as const;

/** The size in bytes of an entry, by its tag. */
const FIXED_SIZES: Readonly<Record<number, number>> = {
  3: 4,
  4: 4,
  5: 8,
  6: 8,
  7: 2,
  8: 2,
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};

interface Entry {
  readonly tag: number;
  readonly bytes: Uint8Array;
  text?: string;
}

export class ConstantPool {
  private readonly entries: (Entry | undefined)[] = [undefined];

  constructor(reader: ByteReader) {
    const count = reader.u2();
    while (this.entries.length < count) {
      const tag = reader.u1();
      const size = tag === Tag.utf8 ? reader.u2() : FIXED_SIZES[tag];
      if (size === undefined) throw new ClassFileError(`unknown kind of constant: ${tag}`);
      this.entries.push({ tag, bytes: reader.take(size) });
      if (tag === Tag.long || tag === Tag.double) this.entries.push(undefined);
    }
  }

  text(index: number): string {
    const entry = this.entry(index, Tag.utf8);
    entry.text ??= decodeModifiedUtf8(entry.bytes);
    return entry.text;
  }

  /** Index 0 stands for no entry. */
  optionalText(index: number): string | undefined {
    return index === 0 ? undefined : this.text(index);
  }

  className(index: number): string {
    return this.text(new ByteReader(this.entry(index, Tag.class).bytes).u2());
  }

  optionalClassName(index: number): string | undefined {
    return index === 0 ? undefined : this.className(index);
  }

  number(index: number): number {
    const { tag, bytes } = this.entry(index, Tag.integer, Tag.float, Tag.long, Tag.double);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (tag === Tag.integer) return view.getInt32(0);
    if (tag === Tag.float) return view.getFloat32(0);
    return tag === Tag.long ? Number(view.getBigInt64(0)) : view.getFloat64(0);
  }

  private entry(index: number, ...tags: number[]): Entry {
    const entry = this.entries[index];
    if (!entry || !tags.includes(entry.tag)) throw new ClassFileError(`constant ${index} is missing or of the wrong kind`);
    return entry;
  }
}

/** Unlike UTF-8, it encodes each UTF-16 unit on its own, and NUL in two bytes. */
function decodeModifiedUtf8(bytes: Uint8Array): string {
  let text = "";
  let at = 0;
  const trailing = (): number => (bytes[at++] ?? 0) & 0x3f;
  while (at < bytes.length) {
    const first = bytes[at++] ?? 0;
    if (first < 0x80) text += String.fromCharCode(first);
    else if (first < 0xe0) text += String.fromCharCode(((first & 0x1f) << 6) | trailing());
    else text += String.fromCharCode(((first & 0x0f) << 12) | (trailing() << 6) | trailing());
  }
  return text;
}
