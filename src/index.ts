/** kt-explain as a library: sources in, the JSON report's data out. It reads no file of the caller's and prints nothing. */
import { Analyser } from "./analysis/analyser.ts";
import { bundledLibrary } from "./library/bundled.ts";
import { decode } from "./project/files/decode.ts";
import { memoryIndex } from "./project/memory-index.ts";
import { toFileReport } from "./report/data.ts";
import { type JsonReport, toJsonReport } from "./report/json.ts";
import { loadGrammars } from "./syntax/grammars.ts";
import { SourceFile } from "./syntax/source.ts";

export type { Diagnostic, Location, ReportedCall, ReportedFix, ReportedSignature, Severity } from "./report/data.ts";
export type { JsonReport };

export interface AnalyseOptions {
  /** List every call with its inferred types. */
  readonly calls?: boolean;
  /** List the JVM signature of every declaration. */
  readonly signatures?: boolean;
  /** Give each diagnostic its whole derivation. */
  readonly trace?: boolean;
  /** Explain this place, whether or not it compiles, and nothing else. */
  readonly at?: { readonly file: string; readonly line: number; readonly column?: number };
}

/** Analyses one program, given as the text of each Kotlin and Java file by its path. */
export async function analyse(sources: Readonly<Record<string, string>>, options: AnalyseOptions = {}): Promise<JsonReport> {
  const { at, ...listings } = options;
  const files = Object.entries(sources).map(([path, text]) => new SourceFile(path, decode(text).text));
  const reported = files.filter((file) => file.language === "kotlin" && (!at || file.path === at.file));
  if (at && reported.length === 0) throw new RangeError(`${at.file} is not one of the Kotlin sources`);
  if (at && !reported.every(({ text }) => hasLine(text, at.line))) throw new RangeError(`${at.file} has no line ${at.line}`);
  const questions = at && [{ line: at.line, column: at.column }];
  await loadGrammars();
  const analyser = new Analyser(memoryIndex(files), bundledLibrary());
  const reports = reported.map((file) => toFileReport(analyser.analyse(file, { ...listings, questions })));
  return toJsonReport(reports, listings);
}

function hasLine(text: string, line: number): boolean {
  return Number.isInteger(line) && line >= 1 && line <= text.replace(/\n$/, "").split("\n").length;
}
