/** Holds a fixture's markers against the compiler's verdict. */
import type { FixtureFile } from "../fixtures.ts";
import type { Marker } from "../markers.ts";
import type { CompilerDiagnostic, Verdict } from "./compile.ts";

/** The diagnostics that kotlinc does not have. */
const OWN_CODES = ["INFERRED_NOTHING"];

/** A sentence for each marker that the compiler does not bear out, and for each line that it rejects with no marker. */
export function disagreements(files: readonly FixtureFile[], verdict: Verdict): string[] {
  const doubted = files.flatMap((file) =>
    file.markers.flatMap((marker) => {
      const objection = objectionTo(marker, file.name, verdict);
      return objection
        ? [`${quote(file, marker.line)} is marked "${marker.kind}: ${marker.text}", but kotlinc ${objection}`]
        : [];
    }),
  );
  // Without its dependencies a program has errors throughout, which are not ours to find.
  const lacksDependencies = verdict.diagnostics.some(({ code }) => code === "UNRESOLVED_IMPORT");
  const unmarked = verdict.diagnostics.flatMap((diagnostic) => {
    const file = files.find(({ name }) => name === diagnostic.file);
    const isMarked = file?.markers.some(({ kind, line }) => line === diagnostic.line && (kind === "error" || kind === "kotlinc"));
    if (diagnostic.severity !== "error" || isMarked || (lacksDependencies && file)) return [];
    return [`${file ? quote(file, diagnostic.line) : "the program"} has no marker, but kotlinc reports ${describe(diagnostic)}`];
  });
  return [...doubted, ...unmarked];
}

function objectionTo({ kind, text, line, column }: Marker, file: string, verdict: Verdict): string | undefined {
  if (kind === "note" || kind === "explain" || text === "not checked" || OWN_CODES.includes(text)) return undefined;
  if (kind === "type") {
    const calls = verdict.calls.filter((call) => call.file === file && call.line === line && call.column === column);
    if (calls.some(({ types }) => areSameTypes(types, text))) return undefined;
    return calls[0] ? `infers ${calls[0].types}` : "has no call there whose types can be written down";
  }
  const reported = verdict.diagnostics.filter((diagnostic) => diagnostic.file === file && diagnostic.line === line);
  if (reported.some(({ code, severity }) => code === text && (kind === "kotlinc" || severity === kind))) return undefined;
  return `reports ${reported.map(describe).join(" and ") || "nothing there"}`;
}

/** The order of an intersection's parts means nothing. */
export function areSameTypes(first: string, second: string): boolean {
  const tokens = (types: string): string => (types.match(/\w+|\S/g) ?? []).sort().join(" ");
  return first === second || (first.includes(" & ") && tokens(first) === tokens(second));
}

function quote({ name, text }: FixtureFile, line: number): string {
  return `${name}: \`${text.split("\n")[line - 1]?.trim()}\``;
}

function describe({ severity, code, message }: CompilerDiagnostic): string {
  return `${severity}: ${code} (${message})`;
}
