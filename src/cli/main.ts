/** One run of the command, from its arguments to its exit status. */
import { InputError, type RunRequest, type RunResult, runProject } from "../project/run.ts";
import { counted, grouped, type Summary, summarise, summaryLine } from "../report/summary.ts";
import { skippedLine } from "../report/terminal/pretty.ts";
import { visible, visibleLines } from "../report/visible.ts";
import { type Options, parseOptions, type Threshold } from "./options.ts";
import { chooseOutputs } from "./outputs.ts";
import { Progress } from "./progress.ts";
import { requestOf } from "./request.ts";
import { complain, tell, themeFor } from "./terminal.ts";
import { writeOutput } from "./write.ts";

const EXIT = { clean: 0, findings: 1, trouble: 2 } as const;

/** More skipped parts than this are counted, not listed. */
const MAX_LISTED_SKIPS = 10;

export async function main(argv: readonly string[]): Promise<number> {
  try {
    const options = parseOptions(argv);
    return options ? await check(options) : EXIT.clean;
  } catch (error) {
    if (error instanceof InputError) complain(error.message);
    else reportFault(error);
    return EXIT.trouble;
  }
}

async function check(options: Options): Promise<number> {
  const outputs = chooseOutputs(options.format ?? []);
  const request = await requestOf(options);
  const result = await runWithProgress(request);
  for (const output of outputs) writeOutput(output, result, options);

  const summary = summarise(result.reports);
  const isComplete = result.unreadable.length === 0;
  for (const { path, reason } of result.unreadable) complain(`cannot read ${path}: ${reason}`);
  listSkippedParts(result, options);
  if (!asksOnlyQuestions(request) && (isComplete || summary.files > 0)) tell(summaryLine(summary, setAside(result, options)));
  if (!isComplete) return EXIT.trouble;
  return reaches(options.failOn, summary) ? EXIT.findings : EXIT.clean;
}

async function runWithProgress(request: RunRequest): Promise<RunResult> {
  const progress = new Progress(process.stderr);
  const onWarning = (message: string): void => {
    progress.clear();
    complain(`warning: ${message}`);
  };
  try {
    return await runProject({ ...request, onWarning, onProgress: (done, count) => progress.update(done, count) });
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

function reportFault(error: unknown): void {
  if (process.env.KT_EXPLAIN_DEBUG && error instanceof Error) tell(visibleLines(error.stack ?? error.message));
  else complain(`internal fault: ${String(error)} (KT_EXPLAIN_DEBUG=1 prints what a bug report needs)`);
}
