import { loadGrammars } from "../../src/syntax/grammars.ts";
import { parseKotlin } from "../../src/syntax/kotlin.ts";
import { SourceFile } from "../../src/syntax/source.ts";

await loadGrammars();

export function parse(text, path = "A.kt") {
  return parseKotlin(new SourceFile(path, text));
}

/** The statements of a function's body. */
export function parseBody(text) {
  return parse(`fun body() {\n${text}\n}`).statements[0].body.statements;
}

/** Every object of a tree, types and names too. */
export function* partsOf(tree) {
  const pending = [tree];
  for (let part = pending.pop(); part; part = pending.pop()) {
    yield part;
    const values = part.kind === "block" ? part.statements : Object.values(part).flat();
    pending.push(...values.filter((value) => typeof value === "object" && !(value instanceof SourceFile)));
  }
}
