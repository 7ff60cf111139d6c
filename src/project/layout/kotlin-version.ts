/** The oldest Kotlin that a project's build names, and the errors that are only warnings there. */
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Diagnostic, FileReport } from "../../report/data.ts";
import { statOf } from "../files/paths.ts";
import { SETTINGS_FILES } from "../files/walk.ts";
import type { Workspace } from "../plan/plan.ts";
import { textOfBuildFile } from "./build-files.ts";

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

const VERSION_FILE = /\.toml$|^(gradle|constants|.*versions?)\.(properties|gradle)$/;
const BUILD_CODE = /\.gradle\.kts$|[\\/](buildSrc|build-logic)[\\/]/;

/** For a build that uses Kotlin and keeps its version where we do not look, as in a plugin of its own. */
const UNREAD: Version = 2.2;

export interface BuildVersion {
  readonly version: Version;
  readonly isNamed: boolean;
}

export function kotlinVersionOf({ root, files, buildFiles }: Workspace): BuildVersion | undefined {
  if (root === undefined) return undefined;
  const builds = [root, ...buildFiles.filter((path) => SETTINGS_FILES.includes(basename(path))).map((path) => dirname(path))];
  const paths = new Set([
    ...builds.flatMap((build) => [build, join(build, "gradle")]).flatMap(versionFilesIn),
    ...buildFiles,
    ...files.map(({ path }) => path).filter((path) => BUILD_CODE.test(path)),
  ]);
  const texts = [...paths].map(textOfBuildFile);
  const versions = texts
    .flatMap((text) => MENTIONS.flatMap((mention) => [...text.matchAll(mention)]))
    .map(([, major, minor]) => Number(`${major}.${minor}`));
  if (versions.length > 0) return { version: versions.reduce((oldest, each) => Math.min(oldest, each)), isNamed: true };
  return texts.some((text) => /kotlin/i.test(text)) ? { version: UNREAD, isNamed: false } : undefined;
}

function versionFilesIn(folder: string): string[] {
  const names = statOf(folder)?.isDirectory() ? readdirSync(folder) : [];
  return names.filter((name) => VERSION_FILE.test(name)).map((name) => join(folder, name));
}

/** `version` is asked only where it matters, since it reads every build file. */
export function asOfVersion(report: FileReport, version: () => BuildVersion | undefined): FileReport {
  const adjusted = (diagnostic: Diagnostic): Diagnostic => {
    const since = diagnostic.severity === "error" ? ERROR_SINCE.get(diagnostic.code) : undefined;
    const own = since && version();
    if (!since || !own || own.version >= since) return diagnostic;
    const build = own.isNamed ? `The build names ${own.version.toFixed(1)}, which` : "The build's version was not found, and";
    const help = `This is an error from Kotlin ${since.toFixed(1)}. ${build} may accept it.`;
    return { ...diagnostic, severity: "warning", help: [...(diagnostic.help ?? []), help] };
  };
  return { ...report, diagnostics: report.diagnostics.map(adjusted) };
}
