/** Writes the result of a run in one format, to its place. */
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { realPathOf, reasonOf, relativePath } from "../project/files/paths.ts";
import { InputError, type RunResult } from "../project/request.ts";
import { checkstyleReport } from "../report/checkstyle.ts";
import type { RepositoryPath } from "../report/findings.ts";
import { githubReport } from "../report/github.ts";
import { gitlabReport } from "../report/gitlab.ts";
import { toJsonReport } from "../report/json.ts";
import { sarifReport } from "../report/sarif.ts";
import { shortReport } from "../report/short.ts";
import { prettyReport } from "../report/terminal/pretty.ts";
import { toJson } from "../report/visible.ts";
import type { Options } from "./options.ts";
import type { Output } from "./outputs.ts";
import { forLog, themeFor } from "./terminal.ts";

export async function writeOutput(output: Output, result: RunResult, options: Options): Promise<void> {
  const text = await render(output, result, options);
  if (output.file === undefined) process.stdout.write(text);
  else save(output.file, text, writeFileSync);
}

async function render({ format, file }: Output, { reports, repositoryRoot }: RunResult, options: Options): Promise<string> {
  const repositoryPath = pathsWithin(repositoryRoot);
  const guarded = (text: string): string => (file === undefined ? forLog(text) : text);
  switch (format) {
    case "pretty":
      return guarded(prettyReport(reports, file === undefined ? themeFor(process.stdout, options.color) : themeFor({}, "never")));
    case "short":
      return guarded(shortReport(reports));
    case "json":
      return toJson(toJsonReport(reports, options));
    case "sarif": {
      const { pageOf } = await import("../explain/reference/lookup.ts");
      return sarifReport(reports, { version: manifest.version, repositoryPath, describe: pageOf });
    }
    case "gitlab":
      return gitlabReport(reports, repositoryPath);
    case "checkstyle":
      return checkstyleReport(reports, repositoryPath);
    case "github": {
      const { commands, stepSummary } = githubReport(reports, repositoryPath);
      const summaryFile = process.env.GITHUB_STEP_SUMMARY;
      if (summaryFile && stepSummary !== "") save(summaryFile, stepSummary, appendFileSync);
      return commands;
    }
  }
}

/** A host knows a file by its path in the repository, which leads through no symbolic link. */
function pathsWithin(repositoryRoot: string): RepositoryPath {
  const root = realPathOf(repositoryRoot);
  const known = new Map<string, string>();
  return (file) => {
    const path = known.get(file) ?? relativePath(root, realPathOf(join(realPathOf(resolve(dirname(file))), basename(file))));
    known.set(file, path);
    return path;
  };
}

/** Writes in place, since the file may be a device or a pipe. */
function save(file: string, text: string, write: (file: string, text: string) => void): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    write(file, text);
  } catch (error) {
    throw new InputError(`cannot write ${file}: ${reasonOf(error)}`);
  }
}
