/** Checkstyle's XML report, which Jenkins, reviewdog and Danger read. */
import type { Diagnostic, FileReport, Severity } from "./data.ts";
import type { RepositoryPath } from "./findings.ts";
import { headline } from "./short.ts";
import { escapeMarkup, visible } from "./visible.ts";

const SEVERITIES: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", note: "info" };

export function checkstyleReport(files: readonly FileReport[], repositoryPath: RepositoryPath): string {
  const elements = files
    .filter((report) => report.diagnostics.length > 0)
    .flatMap((report) => [
      `  <file ${attributes({ name: repositoryPath(report.file) })}>`,
      ...report.diagnostics.map(errorElement),
      "  </file>",
    ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<checkstyle version="4.3">', ...elements, "</checkstyle>", ""].join("\n");
}

function errorElement(diagnostic: Diagnostic): string {
  const { line, column, severity, code } = diagnostic;
  const values = { line, column, severity: SEVERITIES[severity], message: headline(diagnostic), source: `kt-explain.${code}` };
  return `    <error ${attributes(values)}/>`;
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escapeMarkup(visible(String(value)))}"`)
    .join(" ");
}
