/** The flags and the configuration file, put together. */
import { resolve } from "node:path";
import type { Diagnostic, FileReport } from "../../report/data.ts";
import { IgnoreRules } from "../files/ignore-rules.ts";
import { comparePaths, relativePath } from "../files/paths.ts";
import type { RunRequest, RunResult } from "../request.ts";
import { Baseline } from "./baseline.ts";
import { expandClassPath } from "./class-path.ts";
import { configurationOf, type Severities } from "./configuration.ts";

export interface Settings {
  readonly classPath: readonly string[];
  readonly exclusions: IgnoreRules;
  readonly severities: Severities;
  /** The findings that the baseline holds back, or that have now been written to it. */
  readonly setAside: (reports: readonly FileReport[]) => ReadonlySet<Diagnostic>;
}

/** Throws `InputError`, before any time is spent on analysis. */
export async function settingsOf(request: RunRequest, cwd: string, warn: (message: string) => void): Promise<Settings> {
  const { folder, classpath = [], exclude = [], severity = {}, baseline } = await configurationOf(request, cwd);
  await warnOfUnknownCodes(Object.keys(severity), warn);
  const classPath = [...expandClassPath(request.classPath ?? [], cwd, warn), ...expandClassPath(classpath, folder, warn)];
  return {
    classPath: [...new Set(classPath)],
    exclusions: IgnoreRules.NONE.with(folder, exclude.map(asPattern)).with(cwd, (request.exclude ?? []).map(asPattern)),
    severities: severity,
    setAside: await baselineOf(request, baseline && relativePath(cwd, resolve(folder, baseline)), cwd),
  };
}

/** Not an error, so that one configuration can serve an older kt-explain too. */
async function warnOfUnknownCodes(codes: readonly string[], warn: (message: string) => void): Promise<void> {
  if (codes.length === 0) return;
  const [{ PAGES }, { closest }] = await Promise.all([import("../../explain/reference/pages.ts"), import("fastest-levenshtein")]);
  const known = PAGES.map(({ code }) => code);
  for (const code of codes.filter((one) => !known.includes(one))) {
    warn(`"severity" names the unknown diagnostic "${code}"; the nearest known one is "${closest(code, known)}"`);
  }
}

/** The reports with the severities and the baseline applied. Neither applies to the files in `askedAbout`. */
export function applySettings(
  { severities, setAside }: Settings,
  reports: readonly FileReport[],
  askedAbout: ReadonlySet<string>,
): Pick<RunResult, "reports" | "baselined"> {
  const [answers, checks] = [
    reports.filter(({ file }) => askedAbout.has(file)),
    reports.filter(({ file }) => !askedAbout.has(file)),
  ];
  const graded = checks.map((report) => ({
    ...report,
    diagnostics: report.diagnostics.flatMap((each) => regraded(each, severities)),
  }));
  const held = setAside(graded);
  const kept = graded.map((report) => ({ ...report, diagnostics: report.diagnostics.filter((each) => !held.has(each)) }));
  return { reports: [...answers, ...kept].sort((first, second) => comparePaths(first.file, second.file)), baselined: held.size };
}

/** An unconfirmed finding can be turned off, but never made to fail a run. */
function regraded(diagnostic: Diagnostic, severities: Severities): Diagnostic[] {
  const severity = severities[diagnostic.code] ?? diagnostic.severity;
  if (severity === "off") return [];
  return [diagnostic.unconfirmed === undefined ? { ...diagnostic, severity } : diagnostic];
}

async function baselineOf(request: RunRequest, configured: string | undefined, cwd: string): Promise<Settings["setAside"]> {
  if (request.writeBaseline !== undefined) {
    const written = Baseline.toBeWritten(request.writeBaseline, cwd);
    return (reports) => written.record(reports);
  }
  const name = request.baseline ?? configured;
  const baseline = name ? await Baseline.read(name, cwd) : undefined;
  return (reports) => baseline?.heldBack(reports) ?? new Set();
}

/** A shell completes a folder as `./legacy`, which `.gitignore` spells `/legacy`. */
function asPattern(pattern: string): string {
  return pattern.replace(/^(!?)\.\//, "$1/");
}
