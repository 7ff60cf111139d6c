/** The JSON report, which is also what the library returns. */
import type { Diagnostic, FileReport, ReportedCall, ReportedSignature, ReportedSkip } from "./data.ts";
import { type Summary, summarise } from "./summary.ts";

export interface JsonReport {
  readonly version: 1;
  readonly diagnostics: readonly Diagnostic[];
  readonly calls?: readonly ReportedCall[];
  readonly signatures?: readonly ReportedSignature[];
  readonly skipped: readonly ReportedSkip[];
  readonly summary: Summary;
}

/** Which of the optional lists were asked for. */
export interface Listings {
  readonly calls?: boolean | undefined;
  readonly signatures?: boolean | undefined;
}

export function toJsonReport(files: readonly FileReport[], listings: Listings): JsonReport {
  return {
    version: 1,
    diagnostics: files.flatMap((file) => file.diagnostics),
    ...(listings.calls && { calls: files.flatMap((file) => file.calls) }),
    ...(listings.signatures && { signatures: files.flatMap((file) => file.signatures) }),
    skipped: files.flatMap((file) => file.skipped),
    summary: summarise(files),
  };
}
