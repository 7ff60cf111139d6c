/** Looks names up in the bundled index. A miss costs a binary search, and a hit unpacks one small record. */
import { inflateRawSync } from "node:zlib";
import type { KotlinTopLevel } from "../metadata/model.ts";
import type { DeclarationStore, StoredClass } from "../store.ts";
import { classKey, HEADER, hashOf, type Layout, layoutOf, MAGIC, packageKey, topLevelKey, WORD } from "./format.ts";

export class IndexStore implements DeclarationStore {
  private readonly count: number;
  private readonly layout: Layout;
  private readonly dictionary: Buffer;

  constructor(private readonly bytes: Buffer) {
    const isIndex = bytes.length >= HEADER.size && bytes.readUInt32LE(HEADER.magic) === MAGIC;
    this.count = isIndex ? bytes.readUInt32LE(HEADER.count) : 0;
    this.layout = layoutOf(this.count);
    if (!isIndex || this.layout.dictionary > bytes.length || this.offsetAt(this.count) !== bytes.length) {
      throw new Error("the index of the standard library is damaged; install kt-explain again");
    }
    const { dictionary } = this.layout;
    this.dictionary = bytes.subarray(dictionary, dictionary + bytes.readUInt32LE(HEADER.dictionaryLength));
  }

  findClass(id: string): StoredClass | undefined {
    return this.find<StoredClass>(classKey(id));
  }

  findTopLevel(packageName: string, name: string): readonly KotlinTopLevel[] {
    return this.find<KotlinTopLevel[]>(topLevelKey(packageName, name)) ?? [];
  }

  hasPackage(packageName: string): boolean {
    return this.find<true>(packageKey(packageName)) ?? false;
  }

  /** Every key, for checks of the whole index. */
  keys(): string[] {
    return Array.from({ length: this.count }, (_, i) => this.recordAt(i)[0]);
  }

  private find<Value>(key: string): Value | undefined {
    const hash = hashOf(key);
    for (let i = this.firstAtLeast(hash); i < this.count && this.hashAt(i) === hash; i++) {
      const [found, value] = this.recordAt<Value>(i);
      if (found === key) return value;
    }
    return undefined;
  }

  private firstAtLeast(hash: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.hashAt(middle) < hash) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private hashAt(i: number): number {
    return this.bytes.readUInt32LE(this.layout.hashes + i * WORD);
  }

  private offsetAt(i: number): number {
    return this.bytes.readUInt32LE(this.layout.offsets + i * WORD);
  }

  private recordAt<Value>(i: number): [key: string, value: Value] {
    const packed = this.bytes.subarray(this.offsetAt(i), this.offsetAt(i + 1));
    return JSON.parse(inflateRawSync(packed, { dictionary: this.dictionary }).toString());
  }
}
