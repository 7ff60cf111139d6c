/** GitHub Actions: annotations as workflow commands, and a step summary for those beyond its limits. */
import { createHash } from "node:crypto";
import type { FileReport, Severity } from "./data.ts";
import { type Finding, findingsOf, type RepositoryPath, ranked } from "./findings.ts";
import { plainExplanation } from "./plain-text.ts";
import { shortLine } from "./short.ts";
import { counted } from "./summary.ts";
import { escapeMarkup, visible } from "./visible.ts";

export const MAX_ANNOTATIONS_OF_A_KIND = 10;
export const MAX_MESSAGE_LENGTH = 4096;
/** GitHub drops a step summary of more than 1 MiB whole. This leaves room for what else the step writes. */
export const MAX_STEP_SUMMARY_BYTES = 900_000;

const COMMANDS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", note: "notice" };

export interface GithubReport {
  /** For the step's log. */
  readonly commands: string;
  /** Markdown for `GITHUB_STEP_SUMMARY`; empty where every finding has an annotation. */
  readonly stepSummary: string;
}

export function githubReport(files: readonly FileReport[], repositoryPath: RepositoryPath): GithubReport {
  const used: Record<Severity, number> = { error: 0, warning: 0, note: 0 };
  const annotated: Finding[] = [];
  const overflow: Finding[] = [];
  for (const finding of ranked(findingsOf(files))) {
    (++used[finding.diagnostic.severity] <= MAX_ANNOTATIONS_OF_A_KIND ? annotated : overflow).push(finding);
  }
  const annotations = annotated.map((finding) => `${annotation(finding, repositoryPath)}\n`).join("");
  if (overflow.length === 0) return { commands: annotations, stepSummary: "" };
  const heading = `${counted(overflow.length, "more finding")} than GitHub can annotate`;
  const listed = overflow.map(({ diagnostic }) => `${shortLine({ ...diagnostic, file: repositoryPath(diagnostic.file) })}\n`);
  return {
    commands: `${annotations}${heading}:\n${withoutCommands(listed.join(""))}`,
    stepSummary: stepSummary(heading, overflow, repositoryPath),
  };
}

/**
 * Text for the log that the runner will not obey. Where it could be read as a command, commands are stopped around it
 * with a token that it cannot contain: its own hash.
 */
export function withoutCommands(text: string): string {
  if (!/^\s*::|##\[/m.test(text)) return text;
  const token = createHash("sha256").update(text).digest("hex");
  return `::stop-commands::${token}\n${text}::${token}::\n`;
}

function annotation({ diagnostic, report }: Finding, repositoryPath: RepositoryPath): string {
  const { file, line, endLine, column, endColumn, code, severity } = diagnostic;
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file: repositoryPath(file), line, endLine, ...columns, title: code })
    .map(([name, value]) => `${name}=${escapeProperty(String(value))}`)
    .join(",");
  return `::${COMMANDS[severity]} ${properties}::${escapeMessage(shortened(plainExplanation(diagnostic, report)))}`;
}

function shortened(message: string): string {
  return message.length <= MAX_MESSAGE_LENGTH ? message : `${message.slice(0, MAX_MESSAGE_LENGTH - 1)}…`;
}

function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return visible(escapeMessage(text).replace(/[:,]/g, encodeURIComponent));
}

function stepSummary(heading: string, findings: readonly Finding[], repositoryPath: RepositoryPath): string {
  const parts = [`### kt-explain: ${heading}\n\n`];
  let bytes = 0;
  for (const [index, finding] of findings.entries()) {
    const entry = summaryEntry(finding, repositoryPath);
    bytes += Buffer.byteLength(entry);
    if (bytes > MAX_STEP_SUMMARY_BYTES) return `${parts.join("")}The log lists the other ${findings.length - index}.\n`;
    parts.push(entry);
  }
  return parts.join("");
}

/** One line of HTML: Markdown is not read inside it, since no blank line ends the block. */
function summaryEntry({ diagnostic, report }: Finding, repositoryPath: RepositoryPath): string {
  const title = escapeMarkup(shortLine({ ...diagnostic, file: repositoryPath(diagnostic.file) }));
  const body = escapeMarkup(plainExplanation(diagnostic, report)).replaceAll("\n", "&#10;");
  return `<details><summary><code>${title}</code></summary><pre>${body}</pre></details>\n\n`;
}
