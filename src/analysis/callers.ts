/** The files that a fix may break without touching them: those that mention a declaration whose signature it edits. */
import type { Edit } from "../explain/explanation.ts";
import type { Program } from "../symbols/program.ts";
import type * as ast from "../syntax/ast.ts";
import { encloses, type SourceFile, type Span } from "../syntax/source.ts";

/** A fix to a declaration that more files mention is not offered: it could not be checked cheaply. */
const MAX_CALLERS = 16;

/** Nothing where there are too many. */
export function callersOf(edits: readonly Edit[], program: Program): SourceFile[] | undefined {
  const callers = new Set<SourceFile>();
  for (const { span } of edits) {
    if (span.file.language !== "kotlin") continue;
    for (const name of namesChangedAt(span, program.syntaxOf(span.file).statements)) {
      for (const file of program.sources.filesMentioning(name, span.file, MAX_CALLERS + 1)) callers.add(file);
    }
  }
  return callers.size > MAX_CALLERS ? undefined : [...callers];
}

/** The names by which other files reach what is written at the span. A body matters only where it decides a type. */
function namesChangedAt(span: Span, declarations: readonly (ast.Statement | ast.Member)[]): string[] {
  const node = declarations.find((each) => encloses(each, span));
  if (!node || ("modifiers" in node && node.modifiers.includes("private"))) return [];
  const isIn = (part: Span | undefined): boolean => part !== undefined && encloses(part, span) && span.end > part.start;
  switch (node.kind) {
    case "class": {
      if (node.members.some((member) => member.kind !== "constructor" && isIn(member))) return namesChangedAt(span, node.members);
      const property = node.primaryConstructor?.parameters.find((parameter) => parameter.property && isIn(parameter));
      return property ? [node.name.text, property.name.text] : [node.name.text];
    }
    case "function":
      return isIn(node.body) && (node.returnType || node.body?.kind === "block") ? [] : [node.name.text];
    case "property":
      return node.type && span.start > node.type.end ? [] : [node.name.text];
    case "typeAlias":
      return [node.name.text];
    default:
      return [];
  }
}
