/** SARIF 2.1.0, with every field that GitHub's code scanning requires. Steps become a code flow. */
import type * as Sarif from "sarif";
import type { Diagnostic, FileReport, Location, ReportedFix, ReportedSkip } from "./data.ts";
import { type Finding, findingsOf, fingerprinter, type RepositoryPath, ranked } from "./findings.ts";
import { plainExplanation } from "./plain-text.ts";
import { toJson, visibleLines } from "./visible.ts";

/** GitHub rejects a run with more results. */
const MAX_RESULTS = 25_000;
const MAX_DESCRIPTION_LENGTH = 1024;

export interface RuleDescription {
  readonly summary: string;
  readonly description: string;
}

export interface SarifContext {
  readonly version: string;
  readonly repositoryPath: RepositoryPath;
  readonly describe: (code: string) => RuleDescription | undefined;
}

export function sarifReport(files: readonly FileReport[], { version, repositoryPath, describe }: SarifContext): string {
  const all = findingsOf(files);
  const findings = all.length > MAX_RESULTS ? ranked(all).slice(0, MAX_RESULTS) : all;
  const codes = [...new Set(findings.map(({ diagnostic }) => diagnostic.code))].sort();
  const writer = new SarifWriter(repositoryPath, codes);
  const notifications = files.flatMap((file) => file.skipped).map((part) => writer.notification(part));
  if (all.length > findings.length) {
    notifications.push({ level: "warning", message: { text: `Only ${MAX_RESULTS} of ${all.length} findings are listed.` } });
  }
  const run: Sarif.Run = {
    tool: { driver: { name: "kt-explain", semanticVersion: version, rules: codes.map((code) => rule(code, describe(code))) } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: "utf16CodeUnits",
    results: findings.map((finding) => writer.result(finding)),
  };
  return toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] } satisfies Sarif.Log);
}

function rule(code: string, page: RuleDescription | undefined): Sarif.ReportingDescriptor {
  const summary = page?.summary ?? `The Kotlin diagnostic ${code}`;
  const description = page?.description ?? summary;
  return {
    id: code,
    shortDescription: message(summary, MAX_DESCRIPTION_LENGTH),
    fullDescription: message(description, MAX_DESCRIPTION_LENGTH),
    help: message(description),
  };
}

/** SARIF reads `{0}` as a placeholder and `[text](target)` as a link, so braces are doubled and such brackets escaped. */
function message(text: string, maxLength: number = Number.POSITIVE_INFINITY): { text: string } {
  const literal = visibleLines(text)
    .replace(/[{}]/g, "$&$&")
    .replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]");
  return { text: literal.length <= maxLength ? literal : `${literal.slice(0, maxLength - 1).replace(/[{}]+$/, "")}…` };
}

function region({ line, column, endLine, endColumn }: Location): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

class SarifWriter {
  private readonly fingerprintOf: (finding: Finding) => string;

  constructor(
    private readonly repositoryPath: RepositoryPath,
    private readonly codes: readonly string[],
  ) {
    this.fingerprintOf = fingerprinter(repositoryPath);
  }

  result(finding: Finding): Sarif.Result {
    const { diagnostic, report } = finding;
    return {
      ruleId: diagnostic.code,
      ruleIndex: this.codes.indexOf(diagnostic.code),
      level: diagnostic.severity,
      message: message(plainExplanation(diagnostic, report)),
      locations: [this.location(diagnostic)],
      partialFingerprints: { "ktExplain/v1": this.fingerprintOf(finding) },
      relatedLocations: diagnostic.labels.map(({ location, text }, id) => ({ id, ...this.location(location, text) })),
      codeFlows: this.codeFlows(diagnostic),
      fixes: diagnostic.fixes.map((fix) => this.fix(fix)),
    };
  }

  notification(part: ReportedSkip): Sarif.Notification {
    return { level: "warning", message: message(`Not checked: ${part.reason}`), locations: [this.location(part)] };
  }

  /** A step about no place in particular stands at the diagnostic's own. */
  private codeFlows(diagnostic: Diagnostic): Sarif.CodeFlow[] {
    const locations = diagnostic.steps.map((step) => ({ location: this.location(step.location ?? diagnostic, step.text) }));
    return locations.length > 0 ? [{ threadFlows: [{ locations }] }] : [];
  }

  private fix({ title, edits }: ReportedFix): Sarif.Fix {
    const artifactChanges = [...new Set(edits.map((edit) => edit.file))].map((file) => ({
      artifactLocation: this.artifact(file),
      replacements: edits
        .filter((edit) => edit.file === file)
        .map((edit) => ({ deletedRegion: region(edit), insertedContent: { text: edit.text } })),
    }));
    return { description: message(title), artifactChanges };
  }

  private location(location: Location, text?: string): Sarif.Location {
    const physicalLocation = { artifactLocation: this.artifact(location.file), region: region(location) };
    return text ? { physicalLocation, message: message(text) } : { physicalLocation };
  }

  private artifact(file: string): Sarif.ArtifactLocation {
    return { uri: this.repositoryPath(file).split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
  }
}
