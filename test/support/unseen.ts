/** Puts a program among things that cannot be resolved, without changing what is wrong with it. */
import { parseKotlin } from "../../src/syntax/kotlin.ts";
import { SourceFile } from "../../src/syntax/source.ts";

const IMPORTS = "import org.example.ui.UnseenBase; import org.example.ui.unseenCall; import org.example.ui.UnseenTheme.shade\n";

/** The grammars have been loaded. */
export function withUnresolvedImports(text: string): string {
  const start = parseKotlin(new SourceFile("Case.kt", text)).statements[0]?.start ?? text.length;
  return text.slice(0, start) + IMPORTS + text.slice(start);
}

/** Moves the top-level functions and properties into a class, whose superclass is either unresolved or empty. */
export function inSubclass(text: string, base: "unknown" | "known"): string {
  const { statements } = parseKotlin(new SourceFile("Case.kt", text));
  const sourceOf = (kinds: (kind: string) => boolean): string =>
    statements.flatMap(({ kind, start, end }) => (kinds(kind) ? [text.slice(start, end)] : [])).join("\n");
  const isCode = (kind: string): boolean => kind === "function" || kind === "property";
  return [
    text.slice(0, statements[0]?.start) + (base === "unknown" ? IMPORTS : "open class UnseenBase\n"),
    sourceOf((kind) => !isCode(kind)),
    `class MovedHere : UnseenBase() {\n${sourceOf(isCode)}\n}\n`,
  ].join("\n");
}
