/** Runs the analysis on sources given as text, in this process. */
import { Analyser } from "../../src/analysis/analyser.ts";
import type { AnalysisOptions } from "../../src/analysis/outcome.ts";
import { bundledLibrary } from "../../src/library/bundled.ts";
import { memoryIndex } from "../../src/project/memory-index.ts";
import { type FileReport, toFileReport } from "../../src/report/data.ts";
import { loadGrammars } from "../../src/syntax/grammars.ts";
import { SourceFile } from "../../src/syntax/source.ts";

/** A report for each Kotlin file that `optionsFor` has options for. */
export async function analyseFiles(
  sources: Readonly<Record<string, string>>,
  optionsFor: (path: string) => AnalysisOptions | undefined = () => ({}),
): Promise<FileReport[]> {
  await loadGrammars();
  const files = Object.entries(sources).map(([path, text]) => new SourceFile(path, text));
  const analyser = new Analyser(memoryIndex(files), bundledLibrary());
  return files.flatMap((file) => {
    const options = file.language === "kotlin" && optionsFor(file.path);
    return options ? [toFileReport(analyser.analyse(file, options))] : [];
  });
}
