/** Annotations that are written into the metadata itself. */
import type { Message } from "./message.ts";
import type { KotlinAnnotation } from "./model.ts";
import type { Names } from "./names.ts";
import { ANNOTATION, ANNOTATION_ARGUMENT, ANNOTATION_VALUE, BOOLEAN_VALUE, BUILTINS_ANNOTATION } from "./schema.ts";

export function readAnnotations(element: Message, field: number, names: Names): KotlinAnnotation[] {
  const written = element.messages(field);
  return (written.length > 0 ? written : element.messages(BUILTINS_ANNOTATION)).map((each) => readAnnotation(each, names));
}

export function readAnnotation(annotation: Message, names: Names): KotlinAnnotation {
  const constants = annotation.messages(ANNOTATION.argument).flatMap((argument) => {
    const value = argument.message(ANNOTATION_ARGUMENT.value);
    const constant = value && readConstant(value, names);
    return constant === undefined ? [] : [[names.string(argument.int(ANNOTATION_ARGUMENT.name)), constant] as const];
  });
  const id = names.classId(annotation.int(ANNOTATION.id));
  return constants.length > 0 ? { id, arguments: Object.fromEntries(constants) } : { id };
}

function readConstant(value: Message, names: Names): string | number | boolean | undefined {
  const text = value.int(ANNOTATION_VALUE.string) ?? value.int(ANNOTATION_VALUE.enumEntry);
  if (text !== undefined) return names.string(text);
  const zigzag = value.int(ANNOTATION_VALUE.integer);
  if (zigzag === undefined) return undefined;
  if (value.int(ANNOTATION_VALUE.kind) === BOOLEAN_VALUE) return zigzag !== 0;
  return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
}
