/** Where an annotation ends. The grammar takes the `("x")` of `@Suppress("x")` for the expression that is annotated. */
import { pathAt } from "../tokens/names.ts";
import { type AnnotationTokens, isOneOf, type Token, touches, wordSet } from "../tokens/token.ts";
import { foldAngles } from "./angles.ts";

const USE_SITE_TARGETS = wordSet("file field property get set receiver param setparam delegate all");
const AFTER_PARENTHESIZED_TYPE = wordSet("? ?. .");

export interface ReadAnnotations {
  readonly annotations: readonly AnnotationTokens[];
  /** The index of the token that follows. */
  readonly next: number;
}

/** Reads `@A`, `@get:A(x)` or `@[A B]`. */
export function annotationsAt(tokens: readonly Token[], index: number): ReadAnnotations | undefined {
  const sign = tokens[index];
  if (sign?.text !== "@") return undefined;
  const hasTarget = isOneOf(tokens[index + 1], USE_SITE_TARGETS) && tokens[index + 2]?.text === ":";
  const target = hasTarget ? tokens[index + 1]?.text : undefined;
  const first = index + (hasTarget ? 3 : 1);
  const list = tokens[first];
  if (list?.text !== "[") return entryAt(tokens, first, target, sign.start);

  const entries = foldAngles(list.inner);
  const annotations: AnnotationTokens[] = [];
  for (let at = 0; at < entries.length; ) {
    const entry = entryAt(entries, at, target, undefined);
    if (!entry) return undefined;
    annotations.push(...entry.annotations);
    at = entry.next;
  }
  return { annotations, next: first + 1 };
}

function entryAt(
  tokens: readonly Token[],
  index: number,
  target: string | undefined,
  start: number | undefined,
): ReadAnnotations | undefined {
  const path = pathAt(tokens, index);
  const [first] = path;
  const name = path.at(-1);
  if (!first || !name) return undefined;
  const after = index + 2 * path.length - 1;
  const argumentList = isArgumentList(name, tokens[after], tokens[after + 1]) ? tokens[after] : undefined;
  const annotation = {
    file: name.file,
    start: start ?? first.start,
    end: (argumentList ?? name).outerEnd,
    target,
    path,
    argumentList,
  };
  return { annotations: [annotation], next: argumentList ? after + 1 : after };
}

/** In `@Composable () -> Unit` and `@Composable (() -> Unit)?` the parentheses belong to the type. */
function isArgumentList(name: Token, group: Token | undefined, next: Token | undefined): boolean {
  if (group?.text !== "(" || group.startsLine || next?.text === "->") return false;
  if (touches(name, group)) return true;
  return next !== undefined && !isOneOf(next, AFTER_PARENTHESIZED_TYPE) && !group.inner.some((token) => token.text === "->");
}
