/** The head of a file: its annotations, its package and its imports. */
import type { Annotation, Import } from "../ast.ts";
import { annotationsAt } from "../repair/annotations.ts";
import type { Span } from "../source.ts";
import { packageNameAt, pathAt } from "../tokens/names.ts";
import type { Token } from "../tokens/token.ts";
import { type Lowering, NONE } from "./lowering.ts";
import { lowerAnnotations } from "./modifiers.ts";

export interface Header {
  readonly annotations: readonly Annotation[];
  readonly packageName: string;
  readonly imports: readonly Import[];
  /** The tokens that are none of these. */
  readonly rest: readonly Token[];
}

/** An import is read wherever it stands, so that one half-typed line does not lose the imports below it. */
export function lowerHeader(tokens: readonly Token[], whole: Span, lowering: Lowering): Header {
  const annotations: Annotation[] = [];
  const imports: Import[] = [];
  const rest: Token[] = [];
  let packageName: string | undefined;
  for (let at = 0, token = tokens[0]; token; token = tokens[at]) {
    const read = tokens[at + 1]?.text === "file" ? annotationsAt(tokens, at) : undefined;
    const imported = token.text === "import" && (token.startsLine || rest.length === 0) ? importAt(tokens, at) : undefined;
    if (read?.annotations[0]?.target === "file") {
      const lowered = lowering.contain(tokens.slice(at, read.next), whole, () =>
        lowerAnnotations(read.annotations, whole, lowering),
      );
      annotations.push(...("kind" in lowered ? NONE : lowered));
      at = read.next;
    } else if (token.text === "package" && packageName === undefined) {
      packageName = tokens[at + 1]?.startsLine ? "" : packageNameAt(tokens, at);
      at += packageName ? 2 * pathAt(tokens, at + 1).length : 1;
    } else if (imported) {
      imports.push(imported.node);
      at = imported.next;
    } else {
      if (token.text !== ";" || rest.length > 0) rest.push(token);
      at++;
    }
  }
  return { annotations, packageName: packageName ?? "", imports, rest };
}

function importAt(tokens: readonly Token[], keyword: number): { readonly node: Import; readonly next: number } | undefined {
  const path = pathAt(tokens, keyword + 1);
  const after = keyword + 2 * path.length;
  const isStar = tokens[after]?.text === "." && tokens[after + 1]?.text === "*";
  const alias = tokens[after]?.text === "as" && tokens[after + 1]?.kind === "name" ? tokens[after + 1] : undefined;
  const next = isStar || alias ? after + 2 : after;
  const [first, last] = [tokens[keyword], tokens[next - 1]];
  if (!first || !last || path.length === 0 || path.some(({ startsLine, text }) => startsLine && text === "import"))
    return undefined;
  const node = {
    file: first.file,
    start: first.start,
    end: last.end,
    path: path.map((name) => name.identifier),
    isStar,
    alias: alias?.identifier,
  };
  return { node, next };
}
