/**
 * Kotlin text to its syntax tree, in four stages:
 *
 * 1. `tokens/` makes token trees of the text.
 * 2. `repair/` cuts them into phrases, and spells each so that the grammar cannot go wrong where it is known to.
 * 3. `phrase.ts` has tree-sitter parse a phrase.
 * 4. `lower/` builds our nodes from the result, and goes back to stage 2 for what braces and lists enclose.
 */
import type { KotlinFile, Statement } from "./ast.ts";
import { SyntaxFault, unexpected } from "./fault.ts";
import { MAX_FILE_LENGTH } from "./limits.ts";
import { lowerHeader } from "./lower/header.ts";
import { Lowering, NONE, spanOfTokens } from "./lower/lowering.ts";
import { lowerDeclaration, lowerStatement, parseStatement } from "./lower/statements.ts";
import { foldAngles } from "./repair/angles.ts";
import { liftPrefixes } from "./repair/prefixes.ts";
import { splitStatements } from "./repair/statements.ts";
import type { SourceFile, Span } from "./source.ts";
import { tokenize } from "./tokens/lexer.ts";
import type { Token } from "./tokens/token.ts";

/**
 * Never throws. What cannot be read becomes `Unparsed`: the rest of a function's block body, or else the member or top-level
 * declaration. Needs `loadGrammars`.
 */
export function parseKotlin(file: SourceFile): KotlinFile {
  const whole = { file, start: 0, end: file.text.length };
  const lowering = new Lowering();
  if (whole.end > MAX_FILE_LENGTH) {
    const fault = new SyntaxFault(`the file is longer than ${MAX_FILE_LENGTH.toLocaleString("en")} characters`, "limit");
    const statements = [lowering.giveUp(whole, fault, NONE)];
    return {
      ...whole,
      packageName: "",
      annotations: NONE,
      imports: NONE,
      statements,
      unparsed: statements,
      annotatedSpans: NONE,
    };
  }
  const { rest, ...header } = lowerHeader(foldAngles(tokenize(whole, "bodies")), whole, lowering);
  const statements = splitStatements(liftPrefixes(rest, "members"), "members").map((tokens) =>
    lowering.contain(tokens, whole, () => lowerTopLevel(tokens, whole, lowering)),
  );
  return {
    ...whole,
    ...header,
    statements,
    get unparsed(): KotlinFile["unparsed"] {
      return lowering.finish().unparsed;
    },
    get annotatedSpans(): KotlinFile["annotatedSpans"] {
      return lowering.finish().annotatedSpans;
    },
  };
}

function lowerTopLevel(tokens: readonly Token[], whole: Span, lowering: Lowering): Statement {
  const parsed = parseStatement(tokens, whole);
  const statement = whole.file.isScript ? lowerStatement(parsed, lowering) : lowerDeclaration(parsed, lowering);
  if (!statement) throw unexpected(spanOfTokens(tokens, whole));
  return statement;
}
