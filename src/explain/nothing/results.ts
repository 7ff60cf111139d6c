/** A call whose result is inferred as `Nothing` or `Nothing?`, though it returns a value. */

import type { UnmeantResult } from "../../infer/unmeant-nothing.ts";
import { type Span, textOf } from "../../syntax/source.ts";
import { pathTo } from "../../syntax/walk.ts";
import { approximateUp, INTERNAL_TYPES } from "../../types/approximation.ts";
import { anyType } from "../../types/builtins.ts";
import { findPart, isNullableAny, lowerBound } from "../../types/construct.ts";
import type { Type } from "../../types/model.ts";
import { isMarkedNullable, withNullability } from "../../types/nullability.ts";
import { printType } from "../../types/print.ts";
import { type Account, fixOf } from "../account.ts";
import { quote } from "../calls/phrases.ts";
import { findWord, insertAfter, removeWord, replace } from "../edits.ts";
import type { Fix, Step } from "../explanation.ts";
import { printSignature } from "../signature.ts";
import { spellType } from "../spelling.ts";
import { aCode, code } from "../words.ts";

const JUMPS: ReadonlySet<string> = new Set(["return", "throw", "break", "continue"]);

type Cause = Pick<Account, "otherLabels" | "steps" | "fixes">;

export function explainUnmeantResult(finding: UnmeantResult): Account {
  const { call, fixation } = finding;
  const [name, callee] = [code(fixation.variable.name), code(call.site.name)];
  const type = call.type ?? fixation.type;
  const isOnlyNull = isMarkedNullable(type) || type.kind === "flexible";
  const cause = causeOf(finding);
  const skipped = skippedStatements(finding, isOnlyNull);
  const effect = isOnlyNull
    ? "The compiler takes the result to be always `null`. Any other value is of an impossible type, and using it can throw."
    : "The compiler takes the call to never return. When it does, `KotlinNothingValueException` is thrown.";
  return {
    message: `${name} is inferred as ${code(fixation.type)}, so this call to ${callee} ${isOnlyNull ? "can only return `null`" : "cannot return"}`,
    label: `has type ${code(type)}`,
    otherLabels: [...cause.otherLabels, { span: skipped, text: "never runs" }],
    steps: [...cause.steps, { text: effect }],
    fixes: cause.fixes,
  };
}

function causeOf(finding: UnmeantResult): Cause {
  if (finding.kind === "belowProjection") return belowProjection(finding);
  return finding.kind === "borrowed" ? borrowed(finding) : fallback(finding);
}

function belowProjection(finding: UnmeantResult & { readonly kind: "belowProjection" }): Cause {
  const { source, capture, fixation, candidate } = finding;
  const { reason } = source;
  const name = code(fixation.variable.name);
  const given = "operand" in reason && reason.operand ? quote(reason.operand.span) : "The argument";
  const { projection } = capture;
  const [limit] = capture.upperBounds.map((bound) => approximateUp(bound, INTERNAL_TYPES));
  const hidden = limit && !isNullableAny(limit) ? `subtype of ${code(limit)}` : "type";
  const parameter = reason.kind === "argument" ? reason.parameter : undefined;
  const wanted = parameter?.type ?? candidate.signature.receiverType ?? source.sup;
  const container = findPart(wanted, (part) => part.kind === "class" && part.args.some(({ variance }) => variance === "in"));
  const written = container?.kind === "class" ? container.args.find(({ variance }) => variance === "in")?.written : undefined;
  const keyword = written && findWord(written, "in");
  return {
    otherLabels: [
      { span: written ?? parameter?.typeWritten, text: `wants ${name} or a supertype of it` },
      { span: projection.written, text: `some unknown ${hidden}` },
    ],
    steps: [
      {
        text: `${given} is ${aCode(capture.container)}, passed where ${aCode(wanted)} is wanted.`,
        span: parameter?.typeWritten ?? candidate.symbol.written,
      },
      {
        text: `Its type argument is some unknown ${hidden}, and ${name} must be a subtype of that, whichever it is.`,
        span: projection.written,
      },
      { text: `Only \`Nothing\` is certain to be, so ${name} is \`Nothing\`, and ${returns(finding)}.` },
    ],
    fixes: [
      keyword && fixOf(`let ${code(candidate.symbol.name)} take a subtype of ${name}, not a supertype`, replace(keyword, "out")),
      projection.variance === "out" && projection.written
        ? fixOf(
            `take exactly ${aCode(printType(capture.container).replace("<out ", "<"))}`,
            removeWord(projection.written, "out"),
          )
        : undefined,
    ],
  };
}

function borrowed(finding: UnmeantResult): Cause {
  const { source, fixation } = finding;
  const { reason } = source;
  const name = code(fixation.variable.name);
  const neighbour = "operand" in reason ? reason.operand?.span : undefined;
  const shown = neighbour ? quote(neighbour) : "another value";
  const link =
    reason.kind === "argument"
      ? `The result must share a type with ${shown}, since both go to ${code(reason.call.symbol.name)}`
      : `The result must share a type with the other ${reason.kind === "branch" ? "branch" : "result"}, ${shown}`;
  return {
    otherLabels: [
      { span: fixation.variable.parameter?.written, text: "no argument says what this is" },
      { span: neighbour, text: `has type ${code(source.sub)}` },
    ],
    steps: [
      signatureStep(finding, `No argument mentions ${name}, so only the place of the call can tell what it is.`),
      { text: `${link}, and no type is written for the whole.`, span: neighbour },
      {
        text: `So the only type on offer is that of ${shown}, ${code(source.sub)}. That makes ${name} ${code(fixation.type)}, and ${returns(finding)}.`,
      },
    ],
    fixes: [writeTypeArgument(finding)],
  };
}

function fallback(finding: UnmeantResult & { readonly kind: "fallback" }): Cause {
  const { source, fixation, candidate, cast } = finding;
  const name = code(fixation.variable.name);
  const given = "operand" in source.reason ? source.reason.operand?.span : undefined;
  return {
    otherLabels: [
      { span: cast, text: `returns any value as ${aCode(fixation.variable.name)}` },
      { span: given, text: `has type ${code(source.sub)}` },
    ],
    steps: [
      signatureStep(finding, `No type is written for ${name} or for the result.`),
      {
        text: `So ${given ? quote(given) : "the argument"} alone decides: ${name} is its type, ${code(fixation.type)}.`,
        span: given,
      },
      { text: `But ${code(candidate.symbol.name)} can return something else, through the cast ${quote(cast)}.`, span: cast },
    ],
    fixes: [writeTypeArgument(finding)],
  };
}

function signatureStep({ candidate: { symbol } }: UnmeantResult, remark: string): Step {
  return { text: `${code(symbol.name)} is declared as ${code(printSignature(symbol))}. ${remark}`, span: symbol.written };
}

function returns({ candidate }: UnmeantResult): string {
  return `${code(candidate.symbol.name)} returns ${code(candidate.signature.returnType)}`;
}

/** The bound is the one type that is right whatever the call returns. */
function writeTypeArgument({ call: { site }, candidate, fixation: { variable, type } }: UnmeantResult): Fix | undefined {
  const [bound = anyType()]: readonly Type[] = variable.parameter?.bounds ?? [];
  const widest = spellType(withNullability(lowerBound(bound), isMarkedNullable(type)), site.scope.types);
  if (!widest || site.typeArguments || site.form !== "function") return undefined;
  const list = candidate.variables.map((each) => (each === variable ? widest : "_")).join(", ");
  return fixOf(
    `say what ${code(variable.name)} is; ${code(widest)} is the widest choice`,
    insertAfter(site.nameSpan, `<${list}>`),
  );
}

/** What follows the call in its block, where it can be reached only with a value of the type `Nothing`. */
function skippedStatements({ call: { site } }: UnmeantResult, isOnlyNull: boolean): Span | undefined {
  const [, ...around] = pathTo(site.span, site.scope.file.syntax.statements);
  const isGuard = (node: (typeof around)[number] | undefined): boolean =>
    node?.kind === "binary" && node.operator === "?:" && JUMPS.has(node.right.kind);
  const outer = around.slice(isOnlyNull && isGuard(around[0]) ? 1 : 0);
  const [block] = outer.slice(outer[0]?.kind === "property" ? 1 : 0);
  if (block?.kind !== "block" || (isOnlyNull && outer.length === around.length) || textOf(site.span).includes("?."))
    return undefined;
  return block.statements.find(({ start }) => start >= site.span.end);
}
