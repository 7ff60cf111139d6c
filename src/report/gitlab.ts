/** GitLab's Code Quality report. */
import type { FileReport, Severity } from "./data.ts";
import { findingsOf, fingerprinter, type RepositoryPath } from "./findings.ts";
import { headline } from "./short.ts";
import { toJson } from "./visible.ts";

const SEVERITIES: Readonly<Record<Severity, string>> = { error: "major", warning: "minor", note: "info" };

export function gitlabReport(files: readonly FileReport[], repositoryPath: RepositoryPath): string {
  const fingerprintOf = fingerprinter(repositoryPath);
  const entries = findingsOf(files).map((finding) => {
    const { diagnostic } = finding;
    return {
      description: headline(diagnostic),
      check_name: diagnostic.code,
      fingerprint: fingerprintOf(finding),
      severity: SEVERITIES[diagnostic.severity],
      location: { path: repositoryPath(diagnostic.file), lines: { begin: diagnostic.line, end: diagnostic.endLine } },
    };
  });
  return toJson(entries);
}
