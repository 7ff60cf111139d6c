/** One cause, one report: gathers the diagnostics that follow from another under it. */
import type { Diagnostic, Location } from "../data.ts";

/** Each cause with its consequences, in source order. One whose cause is not shown stands alone. */
export function folded(diagnostics: readonly Diagnostic[]): Map<Diagnostic, Diagnostic[]> {
  const byPlace = new Map(diagnostics.toReversed().map((diagnostic) => [keyOf(diagnostic), diagnostic]));
  const groups = new Map(diagnostics.map((diagnostic): [Diagnostic, Diagnostic[]] => [diagnostic, []]));
  for (const diagnostic of diagnostics) {
    const cause = rootCause(diagnostic, byPlace);
    if (cause === diagnostic) continue;
    groups.delete(diagnostic);
    groups.get(cause)?.push(diagnostic);
  }
  return groups;
}

/** A chain that comes round to itself has no root, and nothing of it is folded. */
function rootCause(diagnostic: Diagnostic, byPlace: ReadonlyMap<string, Diagnostic>): Diagnostic {
  const seen = new Set<Diagnostic>();
  let current = diagnostic;
  while (!seen.has(current)) {
    seen.add(current);
    const cause = current.followsFrom && byPlace.get(keyOf(current.followsFrom));
    if (!cause) return current;
    current = cause;
  }
  return diagnostic;
}

function keyOf({ file, line, column, endLine, endColumn }: Location): string {
  return `${file}:${line}:${column}:${endLine}:${endColumn}`;
}
