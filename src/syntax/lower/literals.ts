/** Literals, which are read from the source since the grammar sees each as `1`. */
import type { Expression, StringLiteral } from "../ast.ts";
import { unexpected } from "../fault.ts";
import type { Token } from "../tokens/token.ts";
import { lowerElements, lowerEnclosed, lowerExpressionTokens } from "./expressions.ts";
import { type Lowering, NONE } from "./lowering.ts";

const INTEGER = /^(0[xX][\da-fA-F]+|0[bB][01]+|\d+)([uU])?(L)?$/;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|(.))/g;
const ESCAPED: Readonly<Record<string, string>> = { t: "\t", b: "\b", n: "\n", r: "\r" };

export function lowerLiteral(token: Token, lowering: Lowering): Expression {
  const { file, start, end, text } = token;
  if (token.kind === "number") return lowerNumber(token);
  if (token.kind === "string") return lowerString(token, lowering);
  if (token.kind === "char") return { kind: "char", file, start, end };
  switch (text) {
    case "true":
    case "false":
      return { kind: "boolean", file, start, end, value: text === "true" };
    case "[":
      return { kind: "collection", file, start, end, elements: lowerElements(token, lowering) };
    case "null":
      return { kind: "null", file, start, end };
    case "break":
    case "continue":
      return { kind: text, file, start, end: token.outerEnd, label: token.label?.identifier };
    default:
      throw unexpected(token);
  }
}

function lowerNumber({ file, start, end, text }: Token): Expression {
  const [, digits, unsigned, long] = INTEGER.exec(text.replaceAll("_", "")) ?? [];
  if (digits === undefined) return { kind: "real", file, start, end, isFloat: /f$/i.test(text) };
  return {
    kind: "integer",
    file,
    start,
    end,
    value: BigInt(digits),
    isLong: long !== undefined,
    isUnsigned: unsigned !== undefined,
  };
}

function lowerString(token: Token, lowering: Lowering): StringLiteral {
  const { file, start, end, inner } = token;
  if (inner.length === 0) return { kind: "string", file, start, end, interpolations: NONE, value: valueOfString(token) };
  const interpolations = inner.map((part) =>
    part.kind === "group" ? lowerEnclosed(part, lowering) : lowerExpressionTokens([part], part, lowering),
  );
  return { kind: "string", file, start, end, interpolations, value: undefined };
}

function valueOfString({ file, start, end, text: opening }: Token): string {
  const isRaw = opening.endsWith('"""');
  const content = file.text.slice(start + opening.length, end - (isRaw ? 3 : 1));
  if (isRaw || !content.includes("\\")) return content;
  return content.replace(ESCAPE, (_, code: string | undefined, letter: string): string =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPED[letter] ?? letter),
  );
}
