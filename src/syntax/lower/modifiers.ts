/** Annotations and modifiers, from the prefix that was lifted onto a token. */
import type { Annotation, Modified, NamedType } from "../ast.ts";
import type { Span } from "../source.ts";
import type { AnnotationTokens, Prefix, Token } from "../tokens/token.ts";
import { lowerArguments } from "./calls.ts";
import { type Lowering, NONE } from "./lowering.ts";
import { lowerSegment } from "./types.ts";

/** Of all the nodes that start at a token, the outermost gets its prefix. */
export function takePrefix(token: Token): Prefix | undefined {
  const { prefix } = token;
  token.prefix = undefined;
  return prefix;
}

/** The span of a node together with its prefix, and what the prefix says. */
export function takeModifiers(first: Token, end: number, lowering: Lowering): Modified {
  const { file, outerStart: start } = first;
  const prefix = takePrefix(first);
  if (!prefix) return { file, start, end, modifiers: NONE, annotations: NONE };
  return {
    file,
    start,
    end,
    modifiers: prefix.modifiers,
    annotations: lowerAnnotations(prefix.annotations, { file, start, end }, lowering),
  };
}

export function lowerAnnotations(written: readonly AnnotationTokens[], target: Span, lowering: Lowering): readonly Annotation[] {
  if (written.length === 0) return NONE;
  const annotations = written.map((annotation) => lowerAnnotation(annotation, lowering));
  lowering.annotate(annotations, target);
  return annotations;
}

function lowerAnnotation({ file, start, end, target, path, argumentList }: AnnotationTokens, lowering: Lowering): Annotation {
  const type: NamedType = {
    kind: "namedType",
    file,
    start: path[0]?.start ?? start,
    end: path.at(-1)?.outerEnd ?? end,
    segments: path.map((name) => lowerSegment(name, lowering)),
    nullable: false,
    annotations: NONE,
  };
  return { file, start, end, target, type, arguments: argumentList ? lowerArguments(argumentList, lowering) : NONE };
}
