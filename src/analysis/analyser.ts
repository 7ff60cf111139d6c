/** Analyses files of one program. What it learns of the others along the way is kept for the next. */
import { withMembers } from "../declarations/written-types.ts";
import { jvmMethodsOf } from "../erasure/signatures.ts";
import type { Explanation } from "../explain/explanation.ts";
import { traceOfFinding } from "../explain/trace/index.ts";
import type { SymbolProvider } from "../symbols/model.ts";
import { isCallable } from "../symbols/model.ts";
import type { SourceIndex } from "../symbols/source-index.ts";
import { lineOf, type SourceFile } from "../syntax/source.ts";
import { countCalls, listCalls } from "./calls.ts";
import { type CheckedFile, Checking, type Problem } from "./checking.ts";
import { withCheckedFixes } from "./fixes.ts";
import type { AnalysisOptions, FileOutcome } from "./outcome.ts";
import { answer } from "./questions.ts";

export class Analyser {
  private readonly checking: Checking;

  constructor(sources: SourceIndex, library: SymbolProvider) {
    this.checking = new Checking(sources, library);
  }

  get keptCallCount(): number {
    return this.checking.inference.keptCallCount;
  }

  analyse(file: SourceFile, options: AnalysisOptions): FileOutcome {
    const checked = this.checking.check(file);
    const { scope, record, problems, skipped } = checked;
    const context = { inference: this.checking.inference, file: scope, record };
    const answers = options.questions?.map((question) => answer({ file, ...question }, checked, context, options.trace === true));
    const shown = answers ? problems.filter((problem) => answers.some((each) => each.problems.includes(problem))) : problems;
    const notes = answers?.flatMap((each) => each.notes) ?? [];
    const explanations = [...shown.map((problem) => explained(problem, checked, options)), ...notes].sort(
      (first, second) => lineOf(first.span) - lineOf(second.span),
    );
    const withWantedFixes = (each: Explanation): Explanation =>
      options.fixesOnlyErrors && each.severity !== "error" ? { ...each, fixes: [] } : each;
    const outcome = {
      file,
      explanations: withCheckedFixes(explanations.map(withWantedFixes), checked, this.checking),
      calls: options.calls ? listCalls(record) : [],
      signatures: options.signatures ? jvmMethodsOf(scope, record.sites) : [],
      skipped,
      ...countCalls(record),
    };
    for (const symbol of withMembers(scope.declarations))
      if (isCallable(symbol) && symbol.hasImplicitType) this.checking.inference.release(symbol);
    return outcome;
  }
}

function explained({ explain, finding, span }: Problem, { record }: CheckedFile, { trace }: AnalysisOptions): Explanation {
  const inferred = record.findings.find((each) => each === finding);
  return trace ? { ...explain(), trace: traceOfFinding(span, record, inferred) } : explain();
}
