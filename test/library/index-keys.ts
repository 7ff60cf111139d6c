import { fileSource } from "../../src/library/bytes.ts";
import { INDEX_FILE } from "../../src/library/index/format.ts";
import { IndexStore } from "../../src/library/index/reader.ts";
import { assetPath } from "../../src/syntax/assets.ts";

/** Every class and top-level name of the bundled index, as questions for `listing`. */
export function questionsAboutIndex(): string[] {
  const keys = new IndexStore(fileSource(assetPath(INDEX_FILE))).keys();
  return keys.flatMap((key) => /^(?:class|name) (.*)/.exec(key)?.[1] ?? []).sort();
}
