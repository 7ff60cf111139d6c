/** `npm run bench`: kt-explain beside kotlinc, on one small file, on generated projects and on any folders given. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { isKotlinPath } from "../src/project/files/paths.ts";
import { walk } from "../src/project/files/walk.ts";
import { grouped } from "../src/report/summary.ts";
import { generateProject } from "./generate.ts";
import { measureCommand, measureCompiler } from "./measure.ts";
import { SMALL_FILE } from "./sample.ts";

const DEFAULT_SIZE = 10_000;
const HEADINGS = ["Lines", "Seconds", "Lines/s", "Peak MB", "kotlinc s", "Ratio"];
const TITLE_WIDTH = 36;
const COLUMN_WIDTH = 11;

interface Options {
  readonly lines?: readonly number[];
  readonly runs: number;
  readonly kotlinc: boolean;
  readonly generate?: string;
}

interface Workload {
  readonly title: string;
  readonly path: string;
  /** False for one file of a project, which kotlinc cannot compile alone. */
  readonly isWhole: boolean;
}

const command = new Command("npm run bench --")
  .argument("[FOLDER...]", "projects of your own to time")
  .option(
    "--lines <COUNT>",
    `time a generated project of this size; may be repeated (default: ${DEFAULT_SIZE}, with no FOLDER)`,
    sizes,
  )
  .option("--runs <COUNT>", "how many runs each median is of", count, 3)
  .option("--no-kotlinc", "time kt-explain alone")
  .option("--generate <FOLDER>", "only write a generated project, into this folder")
  .parse();
const options = command.opts<Options>();

if (options.generate === undefined) benchmark(command.args);
else console.log(`Wrote ${generateProject(options.generate, options.lines?.[0] ?? DEFAULT_SIZE).length} Kotlin files.`);

function benchmark(folders: readonly string[]): void {
  const scratch = mkdtempSync(join(tmpdir(), "kt-explain-bench-"));
  try {
    const generatedSizes = options.lines ?? (folders.length > 0 ? [] : [DEFAULT_SIZE]);
    const workloads = [
      smallFile(join(scratch, "small")),
      ...generatedSizes.flatMap((size) => generated(join(scratch, `project-${size}`), size)),
      ...folders.map((folder): Workload => ({ title: folder, path: resolve(folder), isWhole: true })),
    ];
    console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}, median of ${options.runs}\n`);
    printRow("", HEADINGS);
    for (const workload of workloads) printRow(workload.title, figuresOf(workload, scratch));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function smallFile(folder: string): Workload {
  const path = join(folder, "Garage.kt");
  mkdirSync(folder);
  writeFileSync(path, SMALL_FILE);
  return { title: "One small file, with an error", path, isWhole: true };
}

function generated(folder: string, size: number): Workload[] {
  const last = generateProject(folder, size).at(-1) ?? folder;
  return [
    { title: "A generated project", path: folder, isWhole: true },
    { title: "  one file of it", path: last, isWhole: false },
  ];
}

function figuresOf({ path, isWhole }: Workload, scratch: string): string[] {
  const lines = linesIn(path);
  const { seconds, megabytes } = measureCommand(path, options.runs, scratch);
  const ours = [grouped(lines), seconds.toFixed(2), grouped(Math.round(lines / seconds)), megabytes.toFixed(0)];
  if (!options.kotlinc || !isWhole) return ours;
  const compilerSeconds = measureCompiler(path, scratch);
  return [...ours, compilerSeconds.toFixed(1), (compilerSeconds / seconds).toFixed(1)];
}

function linesIn(path: string): number {
  const files = statSync(path).isDirectory() ? [...walk(path).sources.values()].filter(isKotlinPath) : [path];
  return files.reduce((sum, file) => sum + readFileSync(file, "utf8").split("\n").length - 1, 0);
}

function printRow(title: string, cells: readonly string[]): void {
  console.log(title.slice(-TITLE_WIDTH).padEnd(TITLE_WIDTH) + cells.map((cell) => cell.padStart(COLUMN_WIDTH)).join(""));
}

function sizes(value: string, earlier: readonly number[] = []): number[] {
  return [...earlier, count(value)];
}

function count(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(value);
}
