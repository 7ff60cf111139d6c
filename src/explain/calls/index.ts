/** Explains what inference found wrong. */
import type { InferenceFinding } from "../../infer/findings.ts";
import type { Explanation } from "../explanation.ts";
import { code } from "../words.ts";
import type { Context } from "./context.ts";

export type { Context };

export function explainInference(finding: InferenceFinding, _context: Context): Explanation {
  const { span, doubt } = finding;
  const severity = doubt ? "note" : "error";
  return {
    code: finding.code,
    severity,
    span,
    message: headlineOf(finding),
    otherLabels: [],
    steps: [],
    fixes: [],
    unconfirmed: doubt?.kind,
  };
}

function headlineOf(finding: InferenceFinding): string {
  if (finding.kind === "unexpectedType") return `${code(finding.actual)} is not ${code(finding.expectation.type)}`;
  const source = finding.kind === "rejectedCall" ? finding.rejection : finding;
  const conflict = "conflict" in source ? source.conflict : undefined;
  return conflict ? `${code(conflict.requirement.sub)} is not ${code(conflict.requirement.sup)}` : finding.kind;
}
