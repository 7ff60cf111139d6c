/** Big-endian reading that never runs past the end of its bytes. */

/** The bytes are not a well-formed class file. */
export class ClassFileError extends Error {
  override readonly name = "ClassFileError";
}

export class ByteReader {
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  u1(): number {
    const byte = this.bytes[this.offset++];
    if (byte === undefined) throw new ClassFileError("the class file ends too early");
    return byte;
  }

  u2(): number {
    return (this.u1() << 8) | this.u1();
  }

  u4(): number {
    return this.u2() * 0x10000 + this.u2();
  }

  take(length: number): Uint8Array {
    const end = this.offset + length;
    if (end > this.bytes.length) throw new ClassFileError("the class file ends too early");
    const taken = this.bytes.subarray(this.offset, end);
    this.offset = end;
    return taken;
  }

  /** `count` items, by default as many as the next two bytes say. */
  list<Item>(readItem: () => Item, count: number = this.u2()): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(readItem());
    return items;
  }
}
