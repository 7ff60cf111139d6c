/** Runs every check on a file. Nothing is put into words until it is asked for. */
import { checkDeclarations } from "../declarations/check.ts";
import { checkErasure } from "../erasure/check.ts";
import { declarationsOf } from "../erasure/classes.ts";
import { explainInference } from "../explain/calls/index.ts";
import { explainDeclaration } from "../explain/declarations/index.ts";
import { explainErasure } from "../explain/erasure/index.ts";
import type { Explanation } from "../explain/explanation.ts";
import { explainNothing } from "../explain/nothing/index.ts";
import { type Failure, typeFile } from "../infer/bodies/file.ts";
import { Inference } from "../infer/inference.ts";
import { LimitReached } from "../infer/limits.ts";
import type { BodyRecord } from "../infer/record.ts";
import { findUnmeantNothings } from "../infer/unmeant-nothing.ts";
import type { FileScope } from "../symbols/file-scope.ts";
import type { SymbolProvider } from "../symbols/model.ts";
import { Program } from "../symbols/program.ts";
import type { SourceIndex } from "../symbols/source-index.ts";
import { OUT_OF_STACK } from "../syntax/limits.ts";
import type { SourceFile, Span } from "../syntax/source.ts";
import type { SkippedPart } from "./outcome.ts";
import { isSuppressed } from "./suppression.ts";

/** A finding of any of the checks. */
export interface Problem {
  readonly code: string;
  readonly span: Span;
  /** The finding itself, whose derivation a trace shows. */
  readonly finding: object;
  explain(): Explanation;
}

export interface CheckedFile {
  readonly scope: FileScope;
  readonly record: BodyRecord;
  /** In source order, without those that `@Suppress` names. */
  readonly problems: readonly Problem[];
  readonly skipped: readonly SkippedPart[];
}

export class Checking {
  readonly inference = new Inference();
  private readonly program: Program;

  constructor(
    readonly sources: SourceIndex,
    readonly library: SymbolProvider,
    trees?: Program["trees"],
  ) {
    this.program = new Program(sources, library, (symbol) => this.inference.implicitTypeOf(symbol), trees);
  }

  check(file: SourceFile): CheckedFile {
    const scope = this.program.fileScope(file);
    const { record, failures: untyped } = typeFile(scope, this.inference);
    const failures = [...untyped];
    const guarded = <Finding>(check: () => readonly Finding[]): readonly Finding[] => {
      try {
        return check();
      } catch (error) {
        failures.push({ span: { file, start: 0, end: 0 }, error });
        return [];
      }
    };
    const problems = [
      ...problemsOf(record.findings, (finding) => explainInference(finding, { inference: this.inference, file: scope, record })),
      ...problemsOf(
        guarded(() => findUnmeantNothings(record, declarationsOf(scope, record.sites), this.inference)),
        explainNothing,
      ),
      ...problemsOf(
        guarded(() => checkDeclarations(scope, record.sites)),
        explainDeclaration,
      ),
      ...problemsOf(
        guarded(() => checkErasure(scope, record.sites)),
        explainErasure,
      ),
    ];
    const unparsed = scope.syntax.unparsed.map((part): SkippedPart => ({ span: part, cause: part.cause, reason: part.reason }));
    return {
      scope,
      record,
      problems: problems.filter((problem) => !isSuppressed(problem, scope.syntax)).sort((a, b) => a.span.start - b.span.start),
      skipped: [...unparsed, ...failures.map(skippedPartOf)].sort((a, b) => a.span.start - b.span.start),
    };
  }
}

function problemsOf<Finding extends Pick<Problem, "code" | "span">>(
  findings: readonly Finding[],
  explain: (finding: Finding) => Explanation,
): Problem[] {
  return findings.map((finding) => ({ code: finding.code, span: finding.span, finding, explain: () => explain(finding) }));
}

function skippedPartOf({ span, error }: Failure): SkippedPart {
  if (error instanceof LimitReached) return { span, cause: "limit", reason: error.message };
  if (error instanceof RangeError && error.message.includes("call stack")) return { span, cause: "limit", reason: OUT_OF_STACK };
  return { span, cause: "fault", reason: String(error), stack: error instanceof Error ? error.stack : undefined };
}
