/** Looks names up in the bundled index. A miss costs a binary search, and a hit reads one small record. */

import { lazy, memoized } from "../../symbols/memo.ts";
import { type ByteSource, inflate } from "../bytes.ts";
import { topLevelId } from "../ids.ts";
import type { KotlinTopLevel } from "../metadata/model.ts";
import type { DeclarationStore, StoredClass } from "../store.ts";
import { classKey, HEADER, hashOf, type Layout, layoutOf, MAGIC, PACKING, packageKey, topLevelKey, WORD } from "./format.ts";

export class IndexStore implements DeclarationStore {
  private readonly count: number;
  private readonly layout: Layout;
  /** The file up to its dictionary. */
  private readonly tables: DataView;

  constructor(private readonly source: ByteSource) {
    const header = source.read(0, HEADER.size);
    const isIndex = header.length === HEADER.size && header.readUInt32LE(HEADER.magic) === MAGIC;
    this.count = isIndex ? header.readUInt32LE(HEADER.count) : 0;
    this.layout = layoutOf(this.count);
    if (!isIndex || this.layout.dictionary > source.size) throw damaged();
    const { buffer, byteOffset, length } = source.read(0, this.layout.dictionary);
    this.tables = new DataView(buffer, byteOffset, length);
    if (this.offsetAt(this.count) !== source.size) throw damaged();
  }

  findClass(id: string): StoredClass | undefined {
    return this.find<StoredClass>(classKey(id));
  }

  findTopLevel(packageName: string, name: string): readonly KotlinTopLevel[] {
    return this.find<KotlinTopLevel[]>(topLevelKey(packageName, name)) ?? [];
  }

  mayHold(packageName: string, name: string): boolean {
    const { ofClass, ofTopLevel } = this.prefixHashes(packageName);
    return this.hasHash(hashOf(name, ofTopLevel)) || this.hasHash(hashOf(name, ofClass));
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

  private readonly prefixHashes = memoized((packageName: string) => ({
    ofClass: hashOf(classKey(topLevelId(packageName, ""))),
    ofTopLevel: hashOf(topLevelKey(packageName, "")),
  }));

  private hasHash(hash: number): boolean {
    const at = this.firstAtLeast(hash);
    return at < this.count && this.hashAt(at) === hash;
  }

  private firstAtLeast(hash: number): number {
    const { tables, layout } = this;
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (tables.getUint32(layout.hashes + middle * WORD, true) < hash) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private hashAt(i: number): number {
    return this.tables.getUint32(this.layout.hashes + i * WORD, true);
  }

  private offsetAt(i: number): number {
    return this.tables.getUint32(this.layout.offsets + i * WORD, true);
  }

  private readonly dictionary = lazy(() =>
    this.source.read(this.layout.dictionary, this.tables.getUint32(HEADER.dictionaryLength, true)),
  );

  private recordAt<Value>(i: number): [key: string, value: Value] {
    const record = this.source.read(this.offsetAt(i), this.offsetAt(i + 1) - this.offsetAt(i));
    const body = record.subarray(1);
    return JSON.parse((record[0] === PACKING.plain ? body : inflate(body, { dictionary: this.dictionary() })).toString());
  }
}

function damaged(): Error {
  return new Error("the index of the standard library is damaged; install kt-explain again");
}
