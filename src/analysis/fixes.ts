/** A fix is offered only after it has been applied in memory and the code has been checked again. */
import type { Edit, Explanation, Fix } from "../explain/explanation.ts";
import { remember } from "../symbols/memo.ts";
import { SourceFile, type Span } from "../syntax/source.ts";
import { type CheckedFile, Checking, type Problem } from "./checking.ts";
import { withEditedFiles } from "./edited-index.ts";

const MAX_FIXES = 3;
/** Each trial checks a whole file. Once trials have read this many characters, the remaining findings go without fixes. */
const TRIAL_BUDGET = 2_000_000;
/** A trial counts as at least this many characters, which bounds the trials of a small file that is full of errors. */
const LEAST_TRIAL_COST = 40_000;

export function withCheckedFixes(explanations: readonly Explanation[], checked: CheckedFile, checking: Checking): Explanation[] {
  const before = new Map([[checked.scope.file, checked]]);
  const checkedBefore = (file: SourceFile): CheckedFile => remember(before, file, () => checking.check(file));
  let spent = 0;
  return explanations.map((explanation) => {
    const fixes: Fix[] = [];
    for (const fix of explanation.fixes) {
      if (fixes.length === MAX_FIXES || spent > TRIAL_BUDGET) break;
      spent += Math.max(explanation.span.file.text.length, LEAST_TRIAL_COST);
      if (holds(fix, explanation, checking, checkedBefore)) fixes.push(fix);
    }
    return { ...explanation, fixes };
  });
}

/** The finding is gone, no other appears, and no more is left unchecked than before. */
function holds(
  fix: Fix,
  { span, code }: Explanation,
  checking: Checking,
  checkedBefore: (file: SourceFile) => CheckedFile,
): boolean {
  const files = new Set([span.file, ...fix.edits.map((edit) => edit.span.file)]);
  const editsIn = (file: SourceFile): Edit[] => fix.edits.filter((edit) => edit.span.file === file);
  const edited = new Map([...files].map((file) => [file, new SourceFile(file.path, applied(file.text, editsIn(file)))]));
  const trial = new Checking(withEditedFiles(checking.sources, edited), checking.library);
  return [...edited].every(([file, changed]) => {
    if (file.language !== "kotlin") return true;
    const [old, now] = [checkedBefore(file), trial.check(changed)];
    const others = old.problems.filter((problem) => problem.code !== code || !overlap(problem.span, span));
    const stays = (problem: Problem): boolean =>
      fix.tolerates?.includes(problem.code) ||
      others.some((other) => other.code === problem.code && overlap(moved(other.span, editsIn(file)), problem.span));
    return now.skipped.length <= old.skipped.length && uncheckedIn(now) <= uncheckedIn(old) && now.problems.every(stays);
  });
}

function uncheckedIn({ record }: CheckedFile): number {
  return record.calls.filter(({ resolution }) => resolution.kind === "unknown").length;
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
