/** Asks the real Kotlin compiler about many programs in one JVM. */
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative, sep } from "node:path";
import { promisify } from "node:util";
import { KOTLIN_VERSION, kotlinHome, kotlinJar } from "../../../scripts/kotlin-compiler.ts";
import { SourceFile } from "../../../src/syntax/source.ts";
import { ROOT } from "../paths.ts";
import { writeFiles } from "../scratch.ts";
import { COMPILER_CLASS, JVM_FLAGS } from "./launch.ts";

const JUDGE_SOURCES = ["Judge.kt", "TypePrinter.kt"].map((name) => join(ROOT, "test", "support", "kotlinc", name));
const PLUGIN_SERVICE = "META-INF/services/org.jetbrains.kotlin.compiler.plugin.CompilerPluginRegistrar";

/** The text of each file by its path. */
export type Program = Readonly<Record<string, string>>;

export interface CompilerDiagnostic {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** Placed at the callee's name. */
export interface CompilerCall {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** As a `type` marker has them. */
  readonly types: string;
}

export interface Verdict {
  readonly diagnostics: CompilerDiagnostic[];
  readonly calls: CompilerCall[];
}

/** A verdict for each program, in order. The JVM takes seconds to start, so pass them all at once. */
export async function compileAll(programs: readonly Program[]): Promise<Verdict[]> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "kt-explain-kotlinc-")));
  try {
    const folders = programs.map((_, index) => join(scratch, String(index)));
    for (const [index, program] of programs.entries()) writeFiles(join(scratch, String(index)), program);
    const judge = await builtJudge();
    const flags = ["-kotlin-home", kotlinHome(), "-no-reflect", "-cp", kotlinJar("annotations-13.0.jar"), `-Xplugin=${judge}`];
    const reporting = ["-Xrender-internal-diagnostic-names", "-Xreport-all-warnings"];
    const output = await java([judge], ["judge.JudgeKt", ...flags, ...reporting], folders.join("\n"));
    const sections = output.split(/^program\t.*$/m).slice(1);
    return programs.map((program, index) => verdictOf(sections[index] ?? "", program, folders[index] ?? ""));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function verdictOf(output: string, program: Program, folder: string): Verdict {
  const verdict: Verdict = { diagnostics: [], calls: [] };
  for (const row of output.split(/\r?\n/)) {
    const [kind, path = "", place, text = ""] = row.split("\t");
    const file = path && relative(folder, path).replaceAll(sep, "/");
    if (kind === "call") {
      verdict.calls.push({ file, ...new SourceFile(file, program[file] ?? "").positionAt(Number(place)), types: text });
    } else if (kind === "error" || kind === "warning") {
      const [, code = "COMPILER_FAILURE", message = text] = /^\[(\w+)] (.*)/.exec(text) ?? [];
      verdict.diagnostics.push({ severity: kind, code, file, line: Number(place), message });
    }
  }
  return verdict;
}

/** The folder of the judge's classes, compiled once for each version of its source. */
async function builtJudge(): Promise<string> {
  const cache = join(ROOT, "node_modules", ".cache", "kt-explain");
  const source = JUDGE_SOURCES.map((path) => readFileSync(path, "utf8")).join("");
  const folder = join(cache, `judge-${KOTLIN_VERSION}-${createHash("sha256").update(source).digest("hex").slice(0, 12)}`);
  if (existsSync(folder)) return folder;
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(join(cache, "draft-"));
  const flags = ["-kotlin-home", kotlinHome(), "-nowarn", "-cp", kotlinJar("kotlin-compiler.jar"), "-d", draft];
  await java([], [COMPILER_CLASS, ...flags, ...JUDGE_SOURCES]);
  writeFiles(draft, { [PLUGIN_SERVICE]: "judge.Plugin\n" });
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}

async function java(classPath: readonly string[], args: readonly string[], input = ""): Promise<string> {
  const path = [...classPath, kotlinJar("kotlin-compiler.jar")].join(delimiter);
  const flags = [...JVM_FLAGS, "-Dkotlin.environment.keepalive=true", "-cp", path];
  const running = promisify(execFile)("java", [...flags, ...args], { maxBuffer: Number.POSITIVE_INFINITY });
  running.child.stdin?.end(input);
  return (await running).stdout;
}
