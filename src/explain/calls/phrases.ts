/** How expressions, callees and types are named in the explanation of a call. */

import type { Candidate } from "../../infer/calls/candidate.ts";
import type { Operand } from "../../infer/operands.ts";
import type { CallableSymbol, ValueParameter } from "../../symbols/model.ts";
import { type Span, textOf } from "../../syntax/source.ts";
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { isClass, isUnit, lowerBound, withArguments } from "../../types/construct.ts";
import { functionShapeOf, functionType } from "../../types/functions.ts";
import type { Type } from "../../types/model.ts";
import { printType } from "../../types/print.ts";
import type { Step } from "../explanation.ts";
import { printSignature, printTypeParameter } from "../signature.ts";
import { withoutPlatformTypes } from "../spelling.ts";
import { aCode, code, ordinal } from "../words.ts";

const MAX_QUOTE = 44;

/** A piece of source, as code. A long one loses the insides of its brackets, and then its beginning. */
export function quote(span: Span): string {
  let text = textOf(span)
    .replace(/\s*\n\s*(?=\??\.)/g, "")
    .replace(/\s+/g, " ")
    .replaceAll("`", "");
  if (text.length > MAX_QUOTE) text = withoutInsides(text);
  if (text.length > MAX_QUOTE) text = text.replace(/(?<=\w)<[^(){}]*>(?=\(| \{)/g, "<…>");
  const isChain = "kind" in span && (span.kind === "call" || span.kind === "access");
  if (text.length > MAX_QUOTE && !isChain) return code(`${text.slice(0, MAX_QUOTE - 1)}…`);
  return code(text.length > MAX_QUOTE ? `…${text.slice(1 - MAX_QUOTE).replace(/^[^.]*(?=\.)/, "")}` : text);
}

function withoutInsides(text: string): string {
  let depth = 0;
  let kept = "";
  for (const [i, character] of [...text].entries()) {
    if (")]}".includes(character)) depth--;
    if (depth <= 0) kept += character;
    if ("([{".includes(character) && depth++ === 0 && text[i + 1] !== ")") kept += "…";
  }
  return kept;
}

/** An operand as the subject of a sentence. */
export function subjectOf(operand: Operand): string {
  if (operand.kind === "lambda") return operand.node.kind === "lambda" ? "the lambda" : "the anonymous function";
  if (operand.kind === "value" && operand.origin?.kind === "receiver" && operand.origin.isImplicit) return "`this`";
  const kind = "kind" in operand.span ? operand.span.kind : undefined;
  if (kind === "if" || kind === "when" || kind === "try") return `the ${code(kind)}`;
  return kind === "object" ? "the object" : kind === "lambda" ? "the lambda" : quote(operand.span);
}

/** The name that the user called it by: for `f(x)` on a function value, `f` and not `invoke`. */
export function calleeOf({ site, symbol, invoked, callee }: Candidate): string {
  if (invoked) return code(invoked.symbol.name);
  if (symbol.name === "invoke" && site.form === "function" && site.name !== "invoke") return code(site.name);
  if (symbol.name === "invoke" && site.receiver?.kind === "value") return quote(site.receiver.span);
  return code(callee.alias?.name ?? symbol.name);
}

/** A platform type fits with or without `null`, so its `!` is never the reason for an error, and is left out. */
export function typeName(type: Type): string {
  return code(typeText(type));
}

function typeText(type: Type): string {
  return printType(plain(type), { showsOuterArguments: true }).replaceAll("???", "_");
}

/** As the user would write it: with no captures, and with a reference's `KFunction1<A, B>` as `(A) -> B`. */
export function plain(type: Type): Type {
  const withArrows = (part: Type): Type => {
    if (part.kind !== "class") return part;
    const inner = withArguments(
      part,
      part.args.map((each) => (each.type ? { ...each, type: withArrows(each.type) } : each)),
    );
    const isReflective =
      part.classifier.id.startsWith("kotlin/reflect/") && part.args.every((each) => each.variance === "invariant");
    const shape = isReflective ? functionShapeOf(inner) : undefined;
    return shape ? { ...functionType(shape), nullable: part.nullable } : inner;
  };
  return withArrows(withoutPlatformTypes(approximateUp(type, INTERNAL_TYPES)));
}

/** "a `List<T>`", but "`Unit`" and "`Nothing`", which nobody counts. */
export function aType(type: Type): string {
  const isUncounted = isUnit(type) || isClass(lowerBound(type), "kotlin/Nothing");
  return isUncounted ? typeName(type) : aCode(typeText(type));
}

/** `vararg names: String`. A class file may not have kept the name. */
export function parameterText({ name, type, isVararg }: ValueParameter): string {
  const text = `${isVararg ? "vararg " : ""}${isNameless(name) ? "" : `${name}: `}${printType(withoutPlatformTypes(type))}`;
  return code(text);
}

export function signatureOf(symbol: CallableSymbol): string {
  const text = printSignature(symbol, undefined, true).replace(/\(Mutable\)|\(out\) |!|\bp\d+: /g, "");
  const generics = symbol.typeParameters.map((parameter) => printTypeParameter(parameter)).join(", ");
  return code(text.replace(/^constructor/, () => (generics ? `${symbol.name}<${generics}>` : symbol.name)));
}

/** The whole signature, for a callee whose source cannot be shown. */
export function signatureStep(symbol: CallableSymbol): Step {
  const isConstructor = symbol.kind === "function" && symbol.isConstructor;
  const text =
    symbol.owner && !symbol.owner.isAnonymous && !isConstructor
      ? `${symbol.owner.owner?.companion === symbol.owner ? `The companion of ${code(symbol.owner.owner.name)}` : code(symbol.owner.name)} declares ${signatureOf(symbol)}.`
      : `${isConstructor ? "The constructor" : code(symbol.name)} is declared as ${signatureOf(symbol)}.`;
  return { text, span: symbol.written };
}

function isNameless(name: string): boolean {
  return /^p\d+$/.test(name);
}

/** "`width`", or "the second parameter" where it has no name. */
export function parameterName({ parameters }: Candidate, parameter: ValueParameter): string {
  if (!isNameless(parameter.name)) return code(parameter.name);
  return parameters.length === 1 ? "its parameter" : `its ${ordinal(parameters.indexOf(parameter))} parameter`;
}

/** `Van()`, or an object's name: to say that it is a `Van` would add nothing. */
export function showsItsType(span: Span, type: Type): boolean {
  const rigid = lowerBound(type);
  return (
    rigid.kind === "class" &&
    rigid.args.length === 0 &&
    /^(\w+)(?:\([^()]*\))?$/.exec(textOf(span))?.[1] === rigid.classifier.name
  );
}

/** Where a `KFunction` is asked for, a lambda will not do, so that type keeps its name. */
export function aRequiredType(type: Type): string {
  const isReflective = type.kind === "class" && type.classifier.id.startsWith("kotlin/reflect/");
  return isReflective
    ? aCode(
        printType(
          withArguments(
            type,
            type.args.map((each) => (each.type ? { ...each, type: plain(each.type) } : each)),
          ),
        ),
      )
    : aType(type);
}
