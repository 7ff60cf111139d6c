/** One run of the command, from its arguments to its exit status. */
import manifest from "../../package.json" with { type: "json" };
import { InputError, type RunRequest, type RunResult } from "../project/request.ts";
import { counted, grouped, type Summary, summarise, summaryLine } from "../report/summary.ts";
import { skippedLine } from "../report/terminal/pretty.ts";
import { visible, visibleLines } from "../report/visible.ts";
import { runWithEnoughStack } from "./deep-run.ts";
import { type Options, parseOptions, type Threshold } from "./options.ts";
import { chooseOutputs } from "./outputs.ts";
import { Progress } from "./progress.ts";
import { requestOf } from "./request.ts";
import { complain, tell, themeFor } from "./terminal.ts";
import { writeOutput } from "./write.ts";

const EXIT = { clean: 0, findings: 1, trouble: 2 } as const;

/** More skipped parts than this are counted, not listed. */
const MAX_LISTED_SKIPS = 10;
/** How much of a stack trace is shown without `KT_EXPLAIN_DEBUG`. */
const BUG_REPORT_LINES = 4;

export async function main(argv: readonly string[]): Promise<number> {
  try {
    const options = parseOptions(argv);
    if (!options) return EXIT.clean;
    if (options.explain === undefined) return await check(options);
    const { describeDiagnostic } = await import("./describe.ts");
    process.stdout.write(describeDiagnostic(options.explain, options));
    return EXIT.clean;
  } catch (error) {
    if (error instanceof InputError) complain(error.message);
    else tell(bugReport((error instanceof Error && error.stack) || String(error)));
    return EXIT.trouble;
  }
}

async function check(options: Options): Promise<number> {
  const outputs = chooseOutputs(options.format ?? []);
  const request = await requestOf(options);
  const result = await runWithProgress(request);
  for (const output of outputs) await writeOutput(output, result, options);

  const summary = summarise(result.reports);
  const isComplete = result.unreadable.length === 0;
  for (const { path, reason } of result.unreadable) complain(`cannot read ${path}: ${reason}`);
  listSkippedParts(result, options);
  if (!asksOnlyQuestions(request) && (summary.files > 0 || (isComplete && request.log === undefined)))
    tell(summaryLine(summary, setAside(result, options)));
  if (!isComplete) return EXIT.trouble;
  return reaches(options.failOn, summary) ? EXIT.findings : EXIT.clean;
}

async function runWithProgress(request: RunRequest): Promise<RunResult> {
  const progress = new Progress(process.stderr);
  const said = new Set<string>();
  const onWarning = (message: string): void => {
    progress.clear();
    if (!said.has(message)) complain(`warning: ${message}`);
    said.add(message);
  };
  try {
    return await runWithEnoughStack({ ...request, onWarning, onProgress: (done, count) => progress.update(done, count) });
  } finally {
    progress.clear();
  }
}

function listSkippedParts({ reports }: RunResult, options: Options): void {
  const parts = reports.flatMap((report) => report.skipped);
  const theme = themeFor(process.stderr, options.color);
  for (const part of parts.slice(0, MAX_LISTED_SKIPS)) tell(skippedLine(part, theme));
  if (parts.length > MAX_LISTED_SKIPS)
    tell(`... and ${grouped(parts.length - MAX_LISTED_SKIPS)} more, which --format json lists`);
  const fault = parts.find(({ cause }) => cause === "fault");
  if (fault) tell(bugReport(fault.stack ?? fault.reason));
}

/** Only the lines asked about are reported on, so "no errors" would say too much. */
function asksOnlyQuestions({ targets }: RunRequest): boolean {
  return targets.length > 0 && targets.every(({ line }) => line !== undefined);
}

function setAside({ baselined, unreadable }: RunResult, { writeBaseline }: Options): string[] {
  const parts: string[] = [];
  if (writeBaseline !== undefined) parts.push(`${counted(baselined, "finding")} written to ${visible(writeBaseline)}`);
  else if (baselined > 0) parts.push(`${grouped(baselined)} in the baseline`);
  if (unreadable.length > 0) parts.push(`${counted(unreadable.length, "other file")} unreadable`);
  return parts;
}

function reaches(threshold: Threshold, { errors, warnings }: Summary): boolean {
  return { error: errors, warning: errors + warnings, never: 0 }[threshold] > 0;
}

/** Where the fault arose, and in which versions. */
function bugReport(stack: string): string {
  const lines = stack.split("\n");
  const shown = process.env.KT_EXPLAIN_DEBUG ? lines : lines.slice(0, BUG_REPORT_LINES);
  const versions = `kt-explain ${manifest.version} on Node ${process.version}`;
  return visibleLines(`This is a fault in ${versions}. Please report it, with the code and these lines:\n${shown.join("\n")}`);
}
