/** The oldest Kotlin that a project's build names, and the errors that are only warnings there. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic, FileReport } from "../../report/data.ts";
import { statOf } from "../files/paths.ts";
import type { Workspace } from "../plan/plan.ts";
import { textOfBuildFile } from "./source-sets.ts";

/** As `major.minor`, which compares as a number while no minor version has two digits. */
type Version = number;

/** From which language version each is an error, in some or all of its cases. */
const ERROR_SINCE: ReadonlyMap<string, Version> = new Map([
  ["INCOMPATIBLE_TYPES", 2.0],
  ["INFERRED_TYPE_VARIABLE_INTO_EMPTY_INTERSECTION_ERROR", 2.0],
  ["TYPE_VARIANCE_CONFLICT_IN_EXPANDED_TYPE", 2.0],
  ["UPPER_BOUND_VIOLATED_IN_TYPEALIAS_EXPANSION", 2.0],
  ["REIFIED_TYPE_FORBIDDEN_SUBSTITUTION", 2.1],
  ["TYPE_INTERSECTION_AS_REIFIED_ERROR", 2.3],
  ["EXPRESSION_OF_NULLABLE_TYPE_IN_CLASS_LITERAL_LHS", 2.4],
  ["IMPOSSIBLE_IS_CHECK_ERROR", 2.4],
]);

const MENTIONS: readonly RegExp[] = [
  /(?<![\w-])kotlin(?:[-_.]?(?:version|language|gradle|plugin))*["']?\s*[=:>]\s*["']?([12])\.(\d)\b/gi,
  /(?:kotlin\("[\w.]+"\)|org\.jetbrains\.kotlin[.:][\w.-]+)["')\s:]+(?:version\s*)?["']?([12])\.(\d)\b/g,
  /(?:languageVersion\b.{0,60}?["'>]|\bKOTLIN_)([12])[._](\d)\b/g,
];

const BUILD_CODE = /\.gradle\.kts$|[\\/](buildSrc|build-logic)[\\/]/;

export function kotlinVersionOf({ root, files, buildFiles }: Workspace): Version | undefined {
  if (root === undefined) return undefined;
  const paths = new Set([
    ...catalogsIn(join(root, "gradle")),
    join(root, "gradle.properties"),
    ...buildFiles,
    ...files.map(({ path }) => path).filter((path) => BUILD_CODE.test(path)),
  ]);
  const versions = [...paths]
    .map(textOfBuildFile)
    .flatMap((text) => MENTIONS.flatMap((mention) => [...text.matchAll(mention)]))
    .map(([, major, minor]) => Number(`${major}.${minor}`));
  return versions.length > 0 ? versions.reduce((oldest, each) => Math.min(oldest, each)) : undefined;
}

function catalogsIn(folder: string): string[] {
  const names = statOf(folder)?.isDirectory() ? readdirSync(folder) : [];
  return names.filter((name) => name.endsWith(".toml")).map((name) => join(folder, name));
}

/** `version` is asked only where it matters, since it reads every build file. */
export function asOfVersion(report: FileReport, version: () => Version | undefined): FileReport {
  const adjusted = (diagnostic: Diagnostic): Diagnostic => {
    const since = diagnostic.severity === "error" ? ERROR_SINCE.get(diagnostic.code) : undefined;
    const own = since && version();
    if (!since || !own || own >= since) return diagnostic;
    const help = `This is an error from Kotlin ${since.toFixed(1)}. The build names ${own.toFixed(1)}, which may accept it.`;
    return { ...diagnostic, severity: "warning", help: [...(diagnostic.help ?? []), help] };
  };
  return { ...report, diagnostics: report.diagnostics.map(adjusted) };
}
