/** The answer to `File.kt:12`, where the line has no finding: notes on its most surprising parts. */

import { declarationsOf } from "../../erasure/classes.ts";
import type { CallableSymbol } from "../../symbols/model.ts";
import { encloses, type Span, textOf } from "../../syntax/source.ts";
import { explanationOf } from "../account.ts";
import type { Context } from "../calls/context.ts";
import { MAX_STEPS, withoutRepeats } from "../calls/mismatch-account.ts";
import type { Explanation, Question } from "../explanation.ts";
import { traceOf } from "../trace/index.ts";
import { code } from "../words.ts";
import { observeConversions } from "./conversions.ts";
import { observeDeclarations } from "./declarations.ts";
import { observeMembers } from "./members.ts";
import { type Line, type Observation, SURPRISES, type Surprise, type Telling } from "./observation.ts";
import { observeOperators } from "./operators.ts";
import { observeOverloads } from "./overloads.ts";
import { observeQuietLine } from "./quiet-lines.ts";
import { observeResults } from "./results.ts";
import { observeRunTime } from "./run-time.ts";
import { observeTypeArguments } from "./type-arguments.ts";
import { observeUnchecked } from "./unchecked.ts";
import { inferredOn, observeValues } from "./values.ts";

const MAX_NOTES = 3;

const OBSERVERS: readonly ((line: Line) => Observation[])[] = [
  observeMembers,
  observeUnchecked,
  observeRunTime,
  observeValues,
  observeTypeArguments,
  observeOverloads,
  observeOperators,
  observeResults,
  observeConversions,
  observeDeclarations,
];

const rankOf = (surprise: Surprise): number => SURPRISES.indexOf(surprise);
const isOrdinary = (surprise: Surprise): boolean => rankOf(surprise) >= rankOf("ownTypeArguments");
const sizeOf = ({ start, end }: Span): number => end - start;

/** Where only one thing is told, of two that are equally plain it is the outer. */
const breadthOf = ({ surprise, subject }: Observation): number =>
  rankOf(surprise) > rankOf("inferredType") ? sizeOf(subject) : 0;

export interface Asking {
  readonly trace: boolean;
  /** The line has findings, which answer the question: only what else is wrong on it is worth adding. */
  readonly onlyFailures: boolean;
}

export function notesOn(question: Question, context: Context, { trace, onlyFailures }: Asking): Explanation[] {
  const line = lineOf(question, context);
  const all = onlyFailures ? observeMembers(line) : OBSERVERS.flatMap((observe) => observe(line));
  const ranked = pointedAt(question, all).toSorted(
    (a, b) => rankOf(a.surprise) - rankOf(b.surprise) || breadthOf(b) - breadthOf(a),
  );
  const chosen = choose(ranked, line);
  const notes = (chosen.length > 0 || onlyFailures ? chosen : choose(observeQuietLine(line), line)).map(noteOf);
  const [first] = notes;
  const subject = chosen[0]?.[0].subject;
  if (!trace || !first || !subject) return notes;
  const traced = question.column === undefined ? { ...line.span, end: Math.max(line.span.end, subject.end) } : subject;
  const tree = traceOf(traced, first.span, context.record);
  // The one tree holds what the other notes would tell.
  return tree.length > 0 ? [{ ...first, trace: tree }] : notes;
}

function noteOf([{ surprise, span }, telling]: readonly [Observation, Telling]): Explanation {
  const steps = withoutRepeats(telling.steps.filter((step) => step !== undefined)).slice(0, MAX_STEPS);
  const otherLabels = (telling.otherLabels ?? []).filter(
    (label, i, all) => all.findIndex((other) => other.span === label.span) === i,
  );
  const facts = { code: surprise === "unchecked" ? "NOT_CHECKED" : "INFERENCE", severity: "note", span } as const;
  return { ...explanationOf({ fixes: [], ...telling, otherLabels, steps }, facts), span };
}

function lineOf({ file, line }: Question, context: Context): Line {
  const whole = file.lineSpan(line);
  const text = textOf(whole);
  const start = whole.start + text.length - text.trimStart().length;
  const span = { file, start, end: start + text.trim().length };
  const has = (part: Span): boolean => part.file === file && whole.start <= part.start && part.start <= whole.end;
  const calls = context.record.calls.filter(({ site }) => has(site.nameSpan));
  return { ...context, span, has, calls, declarations: declarationsOf(context.file, context.record.sites) };
}

/** A column picks the smallest thing that it is on; between things, it picks nothing, and the whole line is meant. */
function pointedAt({ file, line, column }: Question, all: readonly Observation[]): readonly Observation[] {
  if (column === undefined) return all;
  const offset = file.lineSpan(line).start + column - 1;
  const point = { file, start: offset, end: offset + 1 };
  const extentOf = ({ span, subject }: Observation): number =>
    encloses(span, point) ? sizeOf(span) : encloses(subject, point) ? sizeOf(subject) : Number.POSITIVE_INFINITY;
  const smallest = Math.min(...all.map(extentOf));
  const subjects = new Set(all.filter((observation) => extentOf(observation) === smallest).map(({ subject }) => subject));
  return all.filter(({ subject }) => subjects.has(subject));
}

/** The first is always told. The others have to add something. */
function choose(ranked: readonly Observation[], line: Line): [Observation, Telling][] {
  const chosen: [Observation, Telling][] = [];
  const holders = inferredOn(line);
  const told = new Set<Span | undefined>();
  for (const observation of ranked) {
    const { surprise, span, subject, explains } = observation;
    const [first] = chosen;
    if (first && (chosen.length === MAX_NOTES || rankOf(surprise) > rankOf("inferredType"))) break;
    if (first?.[0].surprise === "failure" && surprise !== "failure") break;
    const isRepeat = explains
      ? told.has(subject) && isOrdinary(surprise)
      : told.has(span) && (surprise === "inferredType" || surprise === "unchecked");
    const telling = isRepeat || (first && isBesideThePoint(observation, first[0])) ? undefined : observation.tell();
    if (!telling || chosen.some(([, other]) => other.message === telling.message)) continue;
    const holder =
      explains &&
      !told.has(subject) &&
      holders.find(({ symbol, value }) => value?.span === subject && code(symbol.returnType) === code(explains))?.symbol;
    told.add(explains && subject).add(holder ? holder.written : undefined);
    chosen.push([observation, holder ? withHolder(telling, holder) : telling]);
  }
  return chosen;
}

/** Beside something remarkable, the ordinary calls around it are noise. */
function isBesideThePoint({ surprise, subject }: Observation, lead: Observation): boolean {
  return isOrdinary(surprise) && !isOrdinary(lead.surprise) && subject !== lead.subject && !encloses(subject, lead.subject);
}

/** The expression that was explained gives its type to a declaration. */
function withHolder(telling: Telling, { kind, name, returnType }: CallableSymbol): Telling {
  const steps = telling.steps.filter((step) => step !== undefined);
  const last = steps.at(-1);
  const what = kind === "function" ? "return type" : "type";
  if (!last?.span && last?.text.endsWith(`${code(returnType)}.`)) {
    return { ...telling, steps: steps.with(-1, { ...last, text: `${last.text} That becomes the ${what} of ${code(name)}.` }) };
  }
  return { ...telling, steps: [...steps, { text: `${code(name)} has no written ${what}, so it gets ${code(returnType)}.` }] };
}
