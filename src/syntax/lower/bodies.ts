/** The block bodies of functions. Most files are parsed for their signatures, so a body is read when it is first asked for. */
import type { Block, Statement } from "../ast.ts";
import { declaredNamesIn } from "../declared-names.ts";
import { SyntaxFault, unexpected } from "../fault.ts";
import { liftPrefixes } from "../repair/prefixes.ts";
import { requireWhole } from "../repair/spelling.ts";
import { splitStatements } from "../repair/statements.ts";
import type { SourceFile, Span } from "../source.ts";
import { tokenize } from "../tokens/lexer.ts";
import type { Token } from "../tokens/token.ts";
import { type Lowering, spanOfTokens } from "./lowering.ts";
import { lowerStatement, parseStatement } from "./statements.ts";

export function lowerBody(braces: Token, lowering: Lowering): Block {
  requireWhole(braces);
  if (braces.prefix) throw unexpected(braces);
  const { file, start, end } = braces;
  if (!lowering.isInBody) return lowering.defer(new DeferredBody(file, start, end, lowering));
  return { kind: "block", file, start, end, statements: lowerUpToFault(braces.inner, braces, lowering) };
}

/** It keeps no tokens, which would weigh as much as the tree. */
class DeferredBody implements Block {
  readonly kind = "block";
  #statements: readonly Statement[] | undefined;
  readonly #lowering: Lowering;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    lowering: Lowering,
  ) {
    this.#lowering = lowering;
  }

  get statements(): readonly Statement[] {
    if (this.#statements) return this.#statements;
    const inside = { file: this.file, start: this.start + 1, end: this.end - 1 };
    this.#statements = this.#lowering.inBody(() => lowerUpToFault(tokenize(inside), inside, this.#lowering));
    return this.#statements;
  }
}

/** A statement that cannot be read may declare or smart cast anything, so those after it are given up with it. */
function lowerUpToFault(tokens: readonly Token[], within: Span, lowering: Lowering): Statement[] {
  const written = splitStatements(liftPrefixes(tokens, "statements"), "statements");
  const statements: Statement[] = [];
  for (const phrase of written) {
    const start = phrase[0]?.outerStart;
    const result = lowering.attempt(() => lowerStatement(parseStatement(phrase, within), lowering));
    if (result instanceof SyntaxFault) {
      const rest = written.slice(statements.length).flat();
      const span = spanOfTokens(rest, within);
      return [...statements, lowering.giveUp({ ...span, start: start ?? span.start }, result, declaredNamesIn(rest))];
    }
    statements.push(result);
  }
  return statements;
}
