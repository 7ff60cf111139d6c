/** One string for each name, so that the many comparisons and lookups by name compare pointers, and hash each name once. */

const TABLE_SIZE = 1 << 15;

/** The word last met, for each hash. */
const recent = new Array<string>(TABLE_SIZE).fill("");

/** A property's key is V8's own unique copy, which also lets go of any text that the name was sliced from. */
export function interned(name: string): string {
  return Object.keys({ __proto__: null, [name]: true })[0] ?? name;
}

/** Makes no string where the word has been met lately. */
export function internedSlice(text: string, start: number, end: number): string {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + text.charCodeAt(at)) & (TABLE_SIZE - 1);
  const known = recent[hash] ?? "";
  if (known.length === end - start) {
    let at = start;
    while (at < end && known.charCodeAt(at - start) === text.charCodeAt(at)) at++;
    if (at === end) return known;
  }
  const word = interned(text.slice(start, end));
  recent[hash] = word;
  return word;
}
