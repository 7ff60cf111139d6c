/** Carries out the tasks of a plan on one thread. */
import { openClassPath } from "../../library/classpath.ts";
import type { Diagnostic, FileReport } from "../../report/data.ts";
import type { SymbolProvider } from "../../symbols/model.ts";
import { MAX_FILE_BYTES, read } from "../files/stored-file.ts";
import { explainLogged } from "../log/explain.ts";
import type { Plan, Question, Task } from "../plan/plan.ts";
import type { UnreadableInput } from "../request.ts";
import { OpenWorkspace } from "./open-workspace.ts";
import { merged, skippedFile } from "./reports.ts";

export interface TaskResult {
  readonly report?: FileReport;
  readonly unreadable?: UnreadableInput;
  readonly warnings: readonly string[];
}

export class Checker {
  private readonly warnings: string[] = [];
  private readonly library: SymbolProvider;
  private current: OpenWorkspace | undefined;

  /** The grammars have been loaded. */
  constructor(private readonly plan: Plan) {
    this.library = openClassPath(plan.classPath, (message) => this.warnings.push(message));
  }

  check(task: Task): TaskResult {
    const result = this.readAndCheck(task);
    return { ...result, warnings: this.warnings.splice(0) };
  }

  private readAndCheck(task: Task): Omit<TaskResult, "warnings"> {
    const { name } = task.file;
    const reading = read(task.file);
    if (reading.kind === "unreadable") return { unreadable: { path: name, reason: reading.reason } };
    if (reading.kind === "too-large") {
      return { report: skippedFile(name, { cause: "limit", reason: `the file is larger than ${MAX_FILE_BYTES / 2 ** 20} MB` }) };
    }
    if (reading.isLegacy) this.warnings.push(`${name} is not UTF-8, and was read as Windows-1252`);
    const unreadable = missingLine(task, reading.text);
    if (unreadable) return { unreadable };
    try {
      return { report: this.analyse(task, reading.text) };
    } catch (error) {
      // The analyser may have been left half way through a change.
      this.current?.startAfresh();
      const stack = error instanceof Error ? error.stack : undefined;
      return { report: skippedFile(name, { cause: "fault", reason: String(error), stack }) };
    }
  }

  private analyse({ workspace, file, isWhole, isNamed, questions, logged }: Task, text: string): FileReport {
    const open = this.open(workspace);
    const ask = (about?: readonly Question[]): FileReport =>
      open.analyse(
        file,
        text,
        about ? { ...this.plan.analysis, questions: about } : { ...this.plan.analysis, fixesOnlyErrors: !isNamed },
      );
    if (logged.length > 0) return explainLogged(logged, text, ask);
    if (!isWhole) return ask(questions);
    const whole = ask();
    const shown = isNamed ? whole : { ...whole, diagnostics: whole.diagnostics.filter(isConfirmed) };
    return questions.length > 0 ? merged(shown, ask(questions)) : shown;
  }

  private open(number: number): OpenWorkspace {
    const workspace = this.plan.workspaces[number];
    if (!workspace) throw new RangeError(`the plan has no workspace ${number}`);
    if (this.current?.workspace !== workspace) this.current = new OpenWorkspace(workspace, this.library);
    return this.current;
  }
}

function isConfirmed({ unconfirmed }: Diagnostic): boolean {
  return unconfirmed === undefined;
}

function missingLine({ file, questions }: Task, text: string): UnreadableInput | undefined {
  if (questions.length === 0) return undefined;
  const last = text.replace(/\n$/, "").split("\n").length;
  const beyond = questions.find(({ line }) => line > last);
  return beyond && { path: `${file.name}:${beyond.line}`, reason: `the file ends at line ${last}` };
}
