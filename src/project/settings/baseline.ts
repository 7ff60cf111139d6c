/** Findings that a project has accepted for now. An entry names the text of its line, and so survives moved lines. */
import { dirname, resolve } from "node:path";
import { type Diagnostic, type FileReport, quotedLine } from "../../report/data.ts";
import { writeAtomically } from "../files/atomic-write.ts";
import { comparePaths, realPathOf, reasonOf, relativePath, statOf } from "../files/paths.ts";
import { InputError } from "../request.ts";
import { conforming, readJson, readText } from "./json-file.ts";

const VERSION = 1;

const TEXT = { type: "string" };
const ENTRY_SCHEMA = {
  type: "object",
  properties: { file: TEXT, code: TEXT, source: TEXT },
  required: ["file", "code", "source"],
};
const SCHEMA = {
  type: "object",
  properties: { version: { const: VERSION }, findings: { type: "array", items: ENTRY_SCHEMA } },
  required: ["version", "findings"],
};

/** One for each finding, so that like findings are counted. */
interface Entry {
  /** Relative to the baseline's folder. */
  readonly file: string;
  readonly code: string;
  readonly source: string;
}

export class Baseline {
  private constructor(
    private readonly path: string,
    private readonly name: string,
    private readonly cwd: string,
    private readonly entries: readonly Entry[],
  ) {}

  /** `name` is relative to `cwd`, as the paths in reports are. */
  static async read(name: string, cwd: string): Promise<Baseline> {
    const path = resolve(cwd, name);
    const content = readJson(path, name);
    if (
      typeof content === "object" &&
      content &&
      "version" in content &&
      typeof content.version === "number" &&
      content.version > VERSION
    ) {
      throw new InputError(`${name} is a baseline of version ${content.version}, which needs a newer kt-explain`);
    }
    const { findings } = await conforming<{ findings: Entry[] }>(content, SCHEMA, name);
    return new Baseline(path, name, cwd, findings);
  }

  /** Refuses to replace any other kind of file: `--write-baseline Shop.kt` is a slip. */
  static toBeWritten(name: string, cwd: string): Baseline {
    const path = resolve(cwd, name);
    if (statOf(path) && !/^\s*$|"findings"\s*:/.test(readText(path, name))) {
      throw new InputError(`${name} is not a baseline, and will not be overwritten`);
    }
    return new Baseline(path, name, cwd, []);
  }

  /** Each entry holds back one finding. */
  heldBack(reports: readonly FileReport[]): Set<Diagnostic> {
    const left = new Map<string, number>();
    for (const key of this.entries.map(lineOf)) left.set(key, (left.get(key) ?? 0) + 1);
    const held = new Set<Diagnostic>();
    for (const [diagnostic, key] of this.linesOf(reports)) {
      const count = left.get(key) ?? 0;
      if (count > 0) held.add(diagnostic);
      left.set(key, count - 1);
    }
    return held;
  }

  /** Replaces the file, with one sorted line for each finding so that diffs stay small. Returns what it recorded. */
  record(reports: readonly FileReport[]): Set<Diagnostic> {
    const lines = this.linesOf(reports);
    const rows = [...lines.values()].sort(comparePaths).map((line) => `\n    ${line}`);
    try {
      writeAtomically(realPathOf(this.path), `{\n  "version": ${VERSION},\n  "findings": [${rows.join(",")}\n  ]\n}\n`);
    } catch (error) {
      throw new InputError(`cannot write ${this.name}: ${reasonOf(error)}`);
    }
    return new Set(lines.keys());
  }

  /** Notes never fail a run, and are left out. */
  private linesOf(reports: readonly FileReport[]): Map<Diagnostic, string> {
    const lines = new Map<Diagnostic, string>();
    for (const report of reports) {
      for (const diagnostic of report.diagnostics.filter(({ severity }) => severity !== "note")) {
        const file = relativePath(dirname(this.path), resolve(this.cwd, diagnostic.file));
        const source = quotedLine(report, diagnostic.file, diagnostic.line) ?? "";
        lines.set(diagnostic, lineOf({ file, code: diagnostic.code, source }));
      }
    }
    return lines;
  }
}

function lineOf({ file, code, source }: Entry): string {
  return JSON.stringify({ file, code, source: source.trim().replace(/\s+/g, " ") });
}
