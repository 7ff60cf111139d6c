/** Answers `File.kt:12[:9]`: with the findings on that line, or else with what was inferred there. */
import type { Context } from "../explain/calls/context.ts";
import type { Explanation, Question } from "../explain/explanation.ts";
import { notesOn } from "../explain/questions/index.ts";
import { lineOf, type Span } from "../syntax/source.ts";
import type { CheckedFile, Problem } from "./checking.ts";
import type { SkippedPart } from "./outcome.ts";

export interface Answer {
  readonly problems: readonly Problem[];
  readonly notes: readonly Explanation[];
}

export function answer(question: Question, checked: CheckedFile, context: Context, trace: boolean): Answer {
  const { file, line, column } = question;
  const whole = file.lineSpan(line);
  const onLine = checked.problems.filter((problem) => placesOf(problem, checked).some((span) => lineOf(span) === line));
  const offset = column === undefined ? undefined : whole.start + column - 1;
  const pointedAt = onLine.filter(({ span }) => offset !== undefined && span.start <= offset && offset <= span.end);
  if (pointedAt.length > 0) return { problems: pointedAt, notes: [] };
  const skipped = checked.skipped.find(({ span }) => span.start <= whole.end && whole.start < span.end);
  if (skipped && onLine.length === 0) return { problems: [], notes: [skippedNote(skipped, whole)] };
  return { problems: onLine, notes: notesOn(question, context, { trace, onlyFailures: onLine.length > 0 }) };
}

/** An error at an argument is also the answer for the line that has the name of the call. */
function placesOf({ span, finding }: Problem, { record }: CheckedFile): Span[] {
  const inferred = record.findings.find((each) => each === finding);
  return inferred && "call" in inferred && inferred.call ? [span, inferred.call.site.nameSpan] : [span];
}

function skippedNote({ span: part, cause, reason }: SkippedPart, line: Span): Explanation {
  const [why, help] = {
    unparsed: ["could not be parsed", "If kotlinc accepts this code, the parser of kt-explain is at fault: please report it."],
    limit: ["is past a limit of kt-explain", "Splitting the code into smaller declarations brings it within the limit."],
    fault: ["met a fault in kt-explain", "Please report it, with what was printed on standard error."],
  }[cause];
  return {
    code: "NOT_CHECKED",
    severity: "note",
    span: line,
    message: `line ${lineOf(line)} was not checked, because the code that it is part of ${why}`,
    otherLabels: [],
    steps: [{ text: `The part that starts on line ${lineOf(part)} was left out: ${reason}.`, span: part }],
    help: help ? [help] : [],
    fixes: [],
  };
}
