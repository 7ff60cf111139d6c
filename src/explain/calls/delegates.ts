/** Delegates that lack the `getValue` or `setValue` that their property needs. */
import type { CallSite } from "../../infer/calls/call-site.ts";
import type { Candidate } from "../../infer/calls/candidate.ts";
import { CONVENTIONS } from "../../infer/expressions/operator-names.ts";
import type { CallRecord } from "../../infer/record.ts";
import type * as ast from "../../syntax/ast.ts";
import { type Account, fixOf } from "../account.ts";
import { replace } from "../edits.ts";
import type { Step } from "../explanation.ts";
import { code } from "../words.ts";
import type { Context } from "./context.ts";
import { quote } from "./phrases.ts";
import { explainWrongReceiver } from "./receivers.ts";

export function delegationStep({ name, span }: CallSite): Step {
  const when = name === CONVENTIONS.setValue ? "Assigning to a delegated `var`" : "Reading a delegated property";
  return { text: `${when} calls ${code(name)} on the delegate, with the property's owner and the property itself.`, span };
}

export function explainUnfitDelegate(call: CallRecord, candidate: Candidate, context: Context): Account {
  const { site } = call;
  const account = explainWrongReceiver(call, candidate, context);
  const keyword = site.name === CONVENTIONS.setValue && site.node?.kind === "property" ? site.node.keyword : undefined;
  return {
    ...account,
    message: `${quote(site.span)} has no ${code(site.name)}, so it cannot be the delegate of ${keyword ? "a `var`" : "this property"}`,
    steps: [delegationStep(site), ...account.steps.slice(-2)],
    fixes: [keyword && !isUsed(site.node, context) ? fixOf("make it a `val`", replace(keyword, "val")) : undefined],
  };
}

/** Any use in the file may be an assignment, which a fix's check would not object to. */
function isUsed(property: ast.Node | undefined, { record }: Context): boolean {
  const name = property?.kind === "property" ? property.name.text : "";
  return record.calls.some(({ site }) => site.name === name);
}
