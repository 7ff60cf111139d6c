/** Answers each error of a compiler log: with our own finding, or else with the compiler's words and what we lacked. */
import type { Diagnostic, FileReport, QuotedSource } from "../../report/data.ts";
import { emptyReport, merged } from "../check/reports.ts";
import type { Question } from "../plan/plan.ts";
import type { LoggedError } from "./parse.ts";

/** For an error that the log gives no name. */
const UNNAMED = "COMPILER_ERROR";
const OUT_OF_SCOPE =
  "This is the compiler's own message. kt-explain finds no fault with the types here, so the error may be of another kind, or the file may have changed since the build.";

export function explainLogged(
  errors: readonly LoggedError[],
  text: string,
  ask: (about: readonly Question[]) => FileReport,
): FileReport {
  const lines = text.split("\n");
  const isInFile = ({ line }: LoggedError): boolean => line <= lines.length;
  const report = ask([...new Set(errors.filter(isInFile).map(({ line }) => line))].map((line) => ({ line })));
  const findings = report.diagnostics.filter(isFinding);
  const sources: QuotedSource[] = [];
  const repeats = unexplained(errors, findings).map((error) => {
    const source = lines[error.line - 1];
    if (source === undefined)
      return repeated(error, report.file, "The file no longer has this line: it has changed since the build.");
    const answers = ask([{ line: error.line, column: error.column }]);
    sources.push(...answers.sources);
    return withAnswers(repeated(error, report.file, OUT_OF_SCOPE, source), answers.diagnostics);
  });
  const quoted = Object.fromEntries(errors.flatMap(({ line }) => [line, line + 1]).map((line) => [line, lines[line - 1] ?? ""]));
  const ours = { ...report, diagnostics: findings.map(confirmed) };
  return merged(ours, { diagnostics: repeats, sources: [...sources, { file: report.file, lines: quoted }] });
}

/** One report for each file that the log names and the project lacks. */
export function unlocatedReports(errors: readonly LoggedError[]): FileReport[] {
  const help = "No single file here matches this path. Run kt-explain in the project that the log comes from.";
  return [...new Set(errors.map(({ path }) => path))].map((file) => ({
    ...emptyReport(file),
    diagnostics: errors.filter(({ path }) => path === file).map((error) => repeated(error, file, help)),
  }));
}

function isFinding({ severity, unconfirmed }: Diagnostic): boolean {
  return severity === "error" || unconfirmed !== undefined;
}

/** The compiler saw what we could not, and still failed. */
function confirmed(finding: Diagnostic): Diagnostic {
  return { ...finding, severity: "error", unconfirmed: undefined };
}

/** A finding explains the errors inside its span. One that has none there explains one other error on its line. */
function unexplained(errors: readonly LoggedError[], findings: readonly Diagnostic[]): LoggedError[] {
  const spare = findings.filter((finding) => !errors.some((error) => covers(finding, error)));
  return errors.filter((error) => {
    if (findings.some((finding) => covers(finding, error))) return false;
    const at = spare.findIndex(({ line }) => line === error.line);
    if (at >= 0) spare.splice(at, 1);
    return at < 0;
  });
}

function covers(finding: Diagnostic, { line, column }: LoggedError): boolean {
  return finding.line === line && finding.column <= column && (finding.endLine > line || column < finding.endColumn);
}

function repeated({ line, column, code, message }: LoggedError, file: string, help: string, source = ""): Diagnostic {
  const width = /^[\p{L}\p{N}_]+/u.exec(source.slice(column - 1))?.[0].length ?? 1;
  const location = { file, line, column, endLine: line, endColumn: column + width };
  const said = { code: code ?? UNNAMED, message: message || "The compiler reports an error here." };
  return { ...said, severity: "error", ...location, labels: [], steps: [], help: [help], fixes: [] };
}

/** What the analysis says when asked about the place: the types that it inferred there, or the name that it could not see. */
function withAnswers(error: Diagnostic, answers: readonly Diagnostic[]): Diagnostic {
  const notes = answers.filter((answer) => !isFinding(answer));
  const cause = notes.find(({ accountsFor }) => accountsFor !== undefined);
  if (cause?.accountsFor) return { ...cause, code: error.code === UNNAMED ? cause.accountsFor : error.code, severity: "error" };
  const lacking = notes.filter(({ code }) => code === "NOT_CHECKED");
  const steps = notes.flatMap(({ message, steps }) => [{ text: `${message}.`, location: null }, ...steps]);
  if (lacking.length === 0) return { ...error, steps };
  return {
    ...error,
    steps,
    help: ["This is the compiler's own message.", ...new Set(lacking.flatMap(({ help }) => help ?? []))],
  };
}
