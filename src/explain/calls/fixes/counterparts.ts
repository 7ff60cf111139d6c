/** Functions of the standard library that people take for one another. */

import type { CallRecord } from "../../../infer/record.ts";
import { isUnit } from "../../../types/construct.ts";
import { fixOf } from "../../account.ts";
import { replace } from "../../edits.ts";
import { code } from "../../words.ts";
import type { Diagnosis } from "../diagnosis.ts";
import type { Fixes } from "./places.ts";

type Counterparts = ReadonlyMap<string, readonly [name: string, difference: string]>;

const LEAVES_OUT_NULL = "leaves out each `null`";
const GIVES_COPY = "gives a new list, and leaves this one as it is";
const GIVES_RESULT = "gives the lambda's result, and not the receiver";
const GIVES_RECEIVER = "gives the receiver, and not the lambda's result";

const FOR_NULL: Counterparts = new Map([
  ["map", ["mapNotNull", LEAVES_OUT_NULL]],
  ["mapIndexed", ["mapIndexedNotNull", LEAVES_OUT_NULL]],
  ["listOf", ["listOfNotNull", LEAVES_OUT_NULL]],
  ["setOf", ["setOfNotNull", LEAVES_OUT_NULL]],
]);

const FOR_ANOTHER_TYPE: Counterparts = new Map([
  ["map", ["flatMap", "flattens what the lambda gives"]],
  ["flatMap", ["map", "takes one element from each call of the lambda"]],
  ["groupBy", ["associateBy", "keeps only the last element for each key"]],
  ["apply", ["run", GIVES_RESULT]],
  ["also", ["let", GIVES_RESULT]],
]);

const FOR_UNIT: Counterparts = new Map([
  ["forEach", ["map", "collects the lambda's results"]],
  ["sort", ["sorted", GIVES_COPY]],
  ["sortBy", ["sortedBy", GIVES_COPY]],
  ["sortByDescending", ["sortedByDescending", GIVES_COPY]],
  ["sortWith", ["sortedWith", GIVES_COPY]],
  ["reverse", ["reversed", GIVES_COPY]],
  ["shuffle", ["shuffled", GIVES_COPY]],
  ["run", ["apply", GIVES_RECEIVER]],
  ["let", ["also", GIVES_RECEIVER]],
]);

/** The call in question is the one that asks for the type, or the one that gives the value. */
export function counterpartFixes({ mismatch: { demand, actual }, difference, trail }: Diagnosis): Fixes {
  const counterparts = difference.fault.kind === "null" ? FOR_NULL : isUnit(actual) ? FOR_UNIT : FOR_ANOTHER_TYPE;
  const calls = [demand.call?.record, trail?.calls[0]].filter((call) => call !== undefined).filter(isOfLibrary);
  return calls.map(({ site }) => {
    const [name, what] = counterparts.get(site.name) ?? [];
    return name ? fixOf(`use ${code(name)}, which ${what}`, replace(site.nameSpan, name)) : undefined;
  });
}

function isOfLibrary({ candidate, site }: CallRecord): boolean {
  return site.form === "function" && !candidate?.symbol.written && /^(kotlin|java)\b/.test(candidate?.symbol.packageName ?? "");
}
