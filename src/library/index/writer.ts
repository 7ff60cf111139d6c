/** Packs records into an index. fflate, unlike the zlib inside Node, gives the same bytes on every machine. */
import { deflateSync } from "fflate";
import { HEADER, hashOf, layoutOf, MAGIC, PACKING, WORD } from "./format.ts";

/** Deflate looks back 32 KB, which the dictionary shares with the record itself. */
const DICTIONARY_BYTES = 24 * 1024;

/** The pieces that recur between records: from one opening brace to the next. */
const FRAGMENT = /\{[^{]*/g;

/** The records that `staysPlain` picks take more room, and less time to read. */
export function writeIndex(records: ReadonlyMap<string, unknown>, staysPlain: (key: string) => boolean): Buffer {
  const sorted = [...records]
    .map((record) => ({ hash: hashOf(record[0]), json: JSON.stringify(record), isPlain: staysPlain(record[0]) }))
    .sort((a, b) => a.hash - b.hash || compareText(a.json, b.json));
  const dictionary = dictionaryOf(sorted.filter(({ isPlain }) => !isPlain).map(({ json }) => json));
  const layout = layoutOf(sorted.length);
  const head = Buffer.alloc(layout.dictionary);
  head.writeUInt32LE(MAGIC, HEADER.magic);
  head.writeUInt32LE(sorted.length, HEADER.count);
  head.writeUInt32LE(dictionary.length, HEADER.dictionaryLength);
  let offset = head.length + dictionary.length;
  const packed = sorted.map(({ hash, json, isPlain }, i) => {
    const body = isPlain ? Buffer.from(json) : deflateSync(Buffer.from(json), { level: 9, mem: 4, dictionary });
    const bytes = Buffer.concat([Buffer.of(isPlain ? PACKING.plain : PACKING.deflated), body]);
    head.writeUInt32LE(hash, layout.hashes + i * WORD);
    head.writeUInt32LE(offset, layout.offsets + i * WORD);
    offset += bytes.length;
    return bytes;
  });
  head.writeUInt32LE(offset, layout.offsets + sorted.length * WORD);
  return Buffer.concat([head, dictionary, ...packed]);
}

/** The fragments that the most records share, the commonest last, where referring to them is cheapest. */
function dictionaryOf(texts: readonly string[]): Buffer {
  const counts = new Map<string, number>();
  for (const text of texts) {
    for (const fragment of new Set(text.match(FRAGMENT))) counts.set(fragment, (counts.get(fragment) ?? 0) + 1);
  }
  const ranked = [...counts].sort(([a, aCount], [b, bCount]) => aCount - bCount || compareText(a, b));
  return Buffer.from(ranked.map(([fragment]) => fragment).join("")).subarray(-DICTIONARY_BYTES);
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
