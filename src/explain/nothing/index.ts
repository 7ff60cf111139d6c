/** INFERRED_NOTHING: how a `Nothing` came about that nobody asked for, and what it does at run time. */
import type { UnmeantNothing } from "../../infer/unmeant-nothing.ts";
import { explanationOf } from "../account.ts";
import type { Explanation } from "../explanation.ts";
import { explainOnlyNull } from "./only-null.ts";
import { explainUnmeantResult } from "./results.ts";

export function explainNothing(finding: UnmeantNothing): Explanation {
  const account = "holder" in finding ? explainOnlyNull(finding) : explainUnmeantResult(finding);
  return explanationOf(account, { code: finding.code, severity: "warning", span: finding.span });
}
