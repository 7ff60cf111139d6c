/** One string for each name, so that the many lookups by name compare pointers, and hash each name once. */

const MAX_NAMES = 200_000;
const names = new Map<string, string>();

export function interned(name: string): string {
  let known = names.get(name);
  if (known === undefined) {
    if (names.size >= MAX_NAMES) names.clear();
    // A property's key is V8's own unique copy, which also lets go of the text that the name was sliced from.
    known = Object.keys({ [name]: true })[0] ?? name;
    names.set(known, known);
  }
  return known;
}
