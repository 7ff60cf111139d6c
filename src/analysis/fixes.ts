/** A fix is offered only after it has been applied in memory and the code, callers included, has been checked again. */
import type { Edit, Explanation, Fix } from "../explain/explanation.ts";
import { remember } from "../symbols/memo.ts";
import { SourceFile, type Span } from "../syntax/source.ts";
import { callersOf } from "./callers.ts";
import { type CheckedFile, Checking, type Problem } from "./checking.ts";
import { withEditedFiles } from "./edited-index.ts";

const MAX_FIXES = 3;
/** Each trial checks whole files. Once trials have read this many characters, the remaining findings go without fixes. */
const TRIAL_BUDGET = 3_000_000;
/** What a trial, and each call in it, counts as, in characters. They bound the trials of a small file that is full of errors. */
const TRIAL_COST = 40_000;
const CALL_COST = 150;

export function withCheckedFixes(explanations: readonly Explanation[], checked: CheckedFile, checking: Checking): Explanation[] {
  const trials = new Trials(checked, checking);
  return explanations.map((explanation) => {
    const fixes: Fix[] = [];
    // What follows from a finding has to go with it, unless it is only the same mistake made again.
    const mended = [
      explanation,
      ...explanations.filter(({ followsFrom, code }) => followsFrom === explanation.span && code !== explanation.code),
    ];
    for (const fix of explanation.fixes) {
      if (fixes.length === MAX_FIXES || trials.spent > TRIAL_BUDGET) break;
      if (!fixes.some((other) => haveSameResult(other, fix)) && trials.holds(fix, mended)) fixes.push(fix);
    }
    return { ...explanation, fixes };
  });
}

class Trials {
  spent = 0;
  private readonly before: Map<SourceFile, CheckedFile>;

  constructor(
    private readonly checked: CheckedFile,
    private readonly checking: Checking,
  ) {
    this.before = new Map([[checked.scope.file, checked]]);
  }

  holds(fix: Fix, mended: readonly Explanation[]): boolean {
    const { sources, library } = this.checking;
    const files = new Set([...mended, ...fix.edits].map(({ span }) => span.file));
    const edited = new Map([...files].map((file) => [file, new SourceFile(file.path, applied(file.text, editsIn(fix, file)))]));
    const trial = new Checking(withEditedFiles(sources, edited), library, this.checked.scope.program.trees);
    const isMended = (file: SourceFile): boolean => {
      if (file.language !== "kotlin") return true;
      const old = remember(this.before, file, () => this.checking.check(file));
      this.spent += file.text.length + CALL_COST * old.record.calls.length;
      return isNoWorse(old, trial.check(edited.get(file) ?? file), fix, mended);
    };
    this.spent += TRIAL_COST;
    if (![...files].every(isMended)) return false;
    const callers = callersOf(fix.edits, this.checked.scope.program);
    return callers?.every((file) => files.has(file) || isMended(file)) ?? false;
  }
}

/** The findings are gone, no other appears, and no more is left unchecked than before. */
function isNoWorse(old: CheckedFile, now: CheckedFile, fix: Fix, mended: readonly Explanation[]): boolean {
  const edits = editsIn(fix, old.scope.file);
  const others = old.problems.filter(
    (problem) => !mended.some(({ code, span }) => problem.code === code && overlap(problem.span, span)),
  );
  const isOld = (problem: Problem): boolean =>
    others.some((other) => other.code === problem.code && overlap(moved(other.span, edits), problem.span));
  const isAllowed = (problem: Problem): boolean => isOld(problem) || fix.tolerates?.includes(problem.code) === true;
  return now.skipped.length <= old.skipped.length && !losesNames(old, now) && now.problems.every(isAllowed);
}

/** An unresolved name is not reported, but one that a fix brings about is an error all the same. */
function losesNames(old: CheckedFile, now: CheckedFile): boolean {
  const [before, after] = [unknownCallsIn(old), unknownCallsIn(now)];
  const isWhole = old.scope.program.sources.isStandalone;
  return after.length > before.length || (isWhole && after.some((name) => name !== undefined && !before.includes(name)));
}

/** For each call that was not resolved, the name that is missing, if that is why. */
function unknownCallsIn({ record }: CheckedFile): (string | undefined)[] {
  return record.calls.flatMap(({ resolution }) => {
    if (resolution.kind !== "unknown") return [];
    const { cause } = resolution.unknown;
    return [cause.kind === "unresolved" ? cause.name : undefined];
  });
}

function editsIn({ edits }: Fix, file: SourceFile): Edit[] {
  return edits.filter(({ span }) => span.file === file);
}

function haveSameResult(first: Fix, second: Fix): boolean {
  const files = new Set([...first.edits, ...second.edits].map(({ span }) => span.file));
  return [...files].every((file) => applied(file.text, editsIn(first, file)) === applied(file.text, editsIn(second, file)));
}

function applied(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((first, second) => first.span.start - second.span.start)
    .reduceRight((result, { span, text: inserted }) => result.slice(0, span.start) + inserted + result.slice(span.end), text);
}

/** Where the span is after the edits, with any edit that touches it taken in. */
function moved(span: Span, edits: readonly Edit[]): Span {
  const growth = (some: readonly Edit[]): number =>
    some.reduce((sum, edit) => sum + edit.text.length - (edit.span.end - edit.span.start), 0);
  return {
    file: span.file,
    start: span.start + growth(edits.filter((edit) => edit.span.end < span.start)),
    end: span.end + growth(edits.filter((edit) => edit.span.start <= span.end)),
  };
}

function overlap(first: Span, second: Span): boolean {
  return first.file.path === second.file.path && first.start <= second.end && second.start <= first.end;
}
