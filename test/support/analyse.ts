/** Runs the analysis on sources given as text and on fixtures, in this process. */
import { Analyser } from "../../src/analysis/analyser.ts";
import type { AnalysisOptions } from "../../src/analysis/outcome.ts";
import { bundledLibrary } from "../../src/library/bundled.ts";
import { memoryIndex } from "../../src/project/memory-index.ts";
import { type FileReport, type Location, toFileReport } from "../../src/report/data.ts";
import { callType } from "../../src/report/short.ts";
import { loadGrammars } from "../../src/syntax/grammars.ts";
import { SourceFile } from "../../src/syntax/source.ts";
import { type Fixture, type FixtureFile, sourcesOf } from "./fixtures.ts";
import type { Marker } from "./markers.ts";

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

export function analyseFixture(fixture: Fixture, options: AnalysisOptions = {}): Promise<FileReport[]> {
  return analyseFiles(sourcesOf(fixture), () => options);
}

/** The answers to the fixture's `explain` markers. */
export function askFixture(fixture: Fixture): Promise<FileReport[]> {
  return analyseFiles(sourcesOf(fixture), (path) => {
    const questions = fixture.files.find(({ name }) => name === path)?.markers.filter(({ kind }) => kind === "explain");
    return questions?.length ? { questions } : undefined;
  });
}

/** The markers that would be true of the file: one for every diagnostic, and the type of each call that it asks about. */
export function actualMarkers(file: FixtureFile, reports: readonly FileReport[]): Marker[] {
  const report = reports.find((each) => each.file === file.name);
  const diagnostics = (report?.diagnostics ?? []).map((each) => ({ kind: each.severity, text: each.code, ...placeOf(each) }));
  const asked = file.markers.flatMap((marker): Marker[] => {
    if (marker.kind !== "type") return marker.kind === "explain" || marker.kind === "kotlinc" ? [marker] : [];
    const call = report?.calls.find(({ line, column }) => line === marker.line && column === marker.column);
    return [{ ...marker, text: call ? callType(call) : "no call's name starts here" }];
  });
  return [...diagnostics, ...asked];
}

function placeOf({ line, column, endLine, endColumn }: Location): Pick<Marker, "line" | "column" | "endColumn"> {
  return { line, column, endColumn: endLine === line ? endColumn : undefined };
}
