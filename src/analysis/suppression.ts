/** `@Suppress("NAME")`, which kotlinc honours on whatever encloses a diagnostic, in any case of letters. */
import type * as ast from "../syntax/ast.ts";
import { encloses, type Span } from "../syntax/source.ts";

const WARNINGS: ReadonlySet<string> = new Set(["UNCHECKED_CAST", "INFERRED_NOTHING"]);

export function isSuppressed({ code, span }: { readonly code: string; readonly span: Span }, file: ast.KotlinFile): boolean {
  const silences = (name: string): boolean => name === code || name === (WARNINGS.has(code) ? "WARNINGS" : "ERRORS");
  const names = (annotation: ast.Annotation): boolean =>
    annotation.type.segments.at(-1)?.name.text === "Suppress" &&
    annotation.arguments.flatMap(({ value }) => stringsIn(value)).some((name) => silences(name.toUpperCase()));
  return (
    file.annotations.some(names) ||
    file.annotatedSpans.some(({ annotation, target }) => encloses(target, span) && names(annotation))
  );
}

function stringsIn(value: ast.Expression): string[] {
  if (value.kind === "collection") return value.elements.flatMap(stringsIn);
  if (value.kind === "call") return value.arguments.flatMap((argument) => stringsIn(argument.value));
  return value.kind === "string" && value.value !== undefined ? [value.value] : [];
}
