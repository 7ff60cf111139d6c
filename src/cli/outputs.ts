/** Which formats a run writes, and where each goes. */
import { resolve } from "node:path";
import { InvalidArgumentError } from "commander";
import { isSourcePath } from "../project/files/paths.ts";
import { InputError } from "../project/request.ts";
import { isGithubActions } from "./terminal.ts";

export const FORMAT_NAMES = ["pretty", "short", "json", "github", "sarif", "gitlab", "checkstyle"] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

/** The formats that are lines of a log. Each of the others is one document, which nothing may precede or follow. */
const LOG_FORMATS: readonly FormatName[] = ["pretty", "short", "github"];

export interface Output {
  readonly format: FormatName;
  /** Absent for standard output. */
  readonly file?: string | undefined;
}

/** `NAME` or `NAME=FILE`. */
export function parseOutput(value: string): Output {
  const [name, file] = value.split(/=(.*)/s);
  const format = FORMAT_NAMES.find((known) => known === name);
  if (!format) throw new InvalidArgumentError(`The formats are ${FORMAT_NAMES.join(", ")}.`);
  if (file === "") throw new InvalidArgumentError("Name a file after the =.");
  if (file !== undefined && isSourcePath(file)) throw new InvalidArgumentError("A report may not overwrite a source file.");
  return { format, file: file === "-" ? undefined : file };
}

/** Where none of those asked for goes to standard output, the usual ones do, so that a failed run always says why. */
export function chooseOutputs(asked: readonly Output[]): Output[] {
  for (const [index, output] of asked.entries()) {
    const rival = asked.slice(0, index).find((earlier) => collide(earlier, output));
    if (!rival) continue;
    const remedy = output.file === undefined ? "standard output: send one to a file with --format NAME=FILE" : output.file;
    throw new InputError(`${rival.format} and ${output.format} cannot both go to ${remedy}`);
  }
  if (asked.some(({ file }) => file === undefined)) return [...asked];
  const usual: FormatName[] = isGithubActions() ? ["pretty", "github"] : ["pretty"];
  return [...usual.map((format) => ({ format })), ...asked];
}

function collide(first: Output, second: Output): boolean {
  if (first.file !== undefined && second.file !== undefined) return resolve(first.file) === resolve(second.file);
  return first.file === second.file && !(LOG_FORMATS.includes(first.format) && LOG_FORMATS.includes(second.format));
}
