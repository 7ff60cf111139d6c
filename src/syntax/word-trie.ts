/** A cache whose keys are sequences of words. Looking one up joins no string, and so hashes none. */

export interface TrieEntry<Value> {
  value: Value | undefined;
  next: Map<string, TrieEntry<Value>> | undefined;
}

export class WordTrie<Value> {
  private root: TrieEntry<Value> = { value: undefined, next: undefined };
  private size = 0;

  /** Past `capacity` words, all is forgotten. */
  constructor(private readonly capacity: number) {}

  /** An empty entry is made where there is none. */
  entryFor(first: string, words: readonly string[]): TrieEntry<Value> {
    if (this.size > this.capacity) {
      this.root = { value: undefined, next: undefined };
      this.size = 0;
    }
    let entry = this.root;
    for (let at = -1; at < words.length; at++) {
      const word = at < 0 ? first : (words[at] as string);
      entry = entry.next?.get(word) ?? this.extend(entry, word);
    }
    return entry;
  }

  private extend(entry: TrieEntry<Value>, word: string): TrieEntry<Value> {
    const added = { value: undefined, next: undefined };
    entry.next ??= new Map();
    entry.next.set(word, added);
    this.size++;
    return added;
  }
}
