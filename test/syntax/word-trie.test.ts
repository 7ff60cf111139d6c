import { expect, test } from "vitest";
import { WordTrie } from "../../src/syntax/word-trie.ts";

test("a value is found under its own words alone", () => {
  const trie = new WordTrie(100);
  trie.entryFor("a", ["b", "c"]).value = "stored";
  expect(trie.entryFor("a", ["b", "c"]).value).toBe("stored");
  const others = [["b"], ["bc"], ["b", "c", "d"]].map((words) => trie.entryFor("a", words).value);
  expect(others).toEqual([undefined, undefined, undefined]);
});

test("past its capacity, it starts again", () => {
  const trie = new WordTrie(3);
  trie.entryFor("a", ["b"]).value = "old";
  trie.entryFor("c", ["d"]);
  expect(trie.entryFor("a", ["b"]).value).toBeUndefined();
});
