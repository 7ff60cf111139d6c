/** What a file declares at its top level, found without parsing it. */
import { declaredNamesIn } from "./declared-names.ts";
import { MAX_FILE_LENGTH } from "./limits.ts";
import { foldAngles } from "./repair/angles.ts";
import type { SourceFile } from "./source.ts";
import { tokenize } from "./tokens/lexer.ts";
import { packageNameAt } from "./tokens/names.ts";
import { indexOfText } from "./tokens/token.ts";

export interface Outline {
  /** Dotted, and empty for the root package. */
  readonly packageName: string;
  /** Each once. In code that does not parse, there may be more than are declared. */
  readonly names: readonly string[];
}

/** Comments, text blocks, strings and characters, which hide what looks like code; then brackets, semicolons and words. */
const JAVA_TOKEN =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""(?:\\[\s\S]|[^\\])*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|[{}();]|[\p{L}\p{N}_$]+/gu;
const JAVA_CLASS_KEYWORDS = new Set(["class", "interface", "enum", "record"]);

export function outlineOf(file: SourceFile): Outline {
  if (file.text.length > MAX_FILE_LENGTH) return { packageName: "", names: [] };
  return file.language === "java" ? javaOutline(file) : kotlinOutline(file);
}

function kotlinOutline(file: SourceFile): Outline {
  const tokens = foldAngles(tokenize({ file, start: 0, end: file.text.length }, "all"));
  const keyword = indexOfText(tokens, "package");
  return { packageName: keyword < 0 ? "" : packageNameAt(tokens, keyword), names: declaredNamesIn(tokens) };
}

function javaOutline({ path, text }: SourceFile): Outline {
  const names = new Set<string>(path.endsWith("package-info.java") ? ["package-info"] : []);
  let packageName = "";
  /** The words outside all brackets, since the last `;` or `{`. */
  let words: string[] = [];
  let depth = 0;
  for (const [token] of text.matchAll(JAVA_TOKEN)) {
    if (depth === 0 && token === ";" && words.includes("package"))
      packageName = words.slice(words.indexOf("package") + 1).join(".");
    if (depth === 0 && token === "{") {
      const keyword = words.findIndex((word) => JAVA_CLASS_KEYWORDS.has(word));
      const name = keyword < 0 ? undefined : words[keyword + 1];
      if (name) names.add(name);
    }
    if (depth === 0 && (token === ";" || token === "{")) words = [];
    if (token === "{" || token === "(") depth++;
    else if (token === "}" || token === ")") depth = Math.max(0, depth - 1);
    else if (depth === 0 && !/^["'/;]/.test(token)) words.push(token);
  }
  return { packageName, names: [...names] };
}
