/**
 * The layout of the bundled index, shared by its reader and its writer. All numbers are 32-bit and little-endian.
 *
 *     magic, record count, dictionary length
 *     the hash of each record's key, ascending
 *     the offset in the file of each record, and of the file's end
 *     the dictionary
 *     the records: each is a byte of `PACKING`, then `[key, value]` as JSON, plain or deflated against the dictionary
 */

export const INDEX_FILE = "library.idx";

/** "KTX" and the version of this layout. */
export const MAGIC = 0x0258544b;

export const PACKING = { plain: 0, deflated: 1 } as const;

export const WORD = 4;
export const HEADER = { magic: 0, count: 4, dictionaryLength: 8, size: 12 } as const;

export interface Layout {
  readonly hashes: number;
  readonly offsets: number;
  readonly dictionary: number;
}

export function layoutOf(count: number): Layout {
  const offsets = HEADER.size + count * WORD;
  return { hashes: HEADER.size, offsets, dictionary: offsets + (count + 1) * WORD };
}

export const classKey = (id: string): string => `class ${id}`;
export const topLevelKey = (packageName: string, name: string): string => `name ${packageName} ${name}`;
export const packageKey = (packageName: string): string => `package ${packageName}`;

/** FNV-1a over UTF-16 units. `before` is the hash of a prefix that the key goes on from. */
export function hashOf(key: string, before = 0x811c9dc5): number {
  let hash = before | 0;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}
