/** Why a check of a value does not smart cast it. */
import type { Instability, Value } from "../../infer/operands.ts";
import type { Step } from "../explanation.ts";
import { code } from "../words.ts";
import { aType, quote, subjectOf, typeName } from "./phrases.ts";

const REASONS: Readonly<Record<Instability["kind"], readonly [what: string, risk: string]>> = {
  mutableProperty: ["is a `var` property", "other code, or another thread, could assign to it between the check and this use"],
  customGetter: ["has a custom getter", "each read runs that getter again, and may give another value"],
  openProperty: ["is open", "a subclass could override it with a getter that gives another value each time"],
  delegated: ["is delegated", "each read asks the delegate again, and may give another value"],
  otherModule: ["is declared in another module", "that module could give it a getter without this one being compiled again"],
  capturedWrite: ["is assigned in a lambda", "that lambda could run between the check and this use"],
};

export interface Refusal {
  readonly message: string;
  readonly steps: readonly Step[];
  readonly labels: readonly { readonly span: Step["span"]; readonly text: string }[];
}

export function refusalOf(value: Value): Refusal | undefined {
  const { instability, refusedCast, type } = value;
  const check = refusedCast?.facts.at(-1)?.at;
  if (!instability || !refusedCast || !check) return undefined;
  const [what, risk] = REASONS[instability.kind];
  const [subject, name] = [subjectOf(value), code(instability.symbol.name)];
  const cause = instability.at ?? instability.symbol.written;
  return {
    message: `${name} ${what}, so ${subject === name ? "it" : subject} is not smart cast to ${typeName(refusedCast.type)}`,
    steps: [
      { text: `After ${quote(check)}, a stable value would be smart cast to ${typeName(refusedCast.type)} here.`, span: check },
      { text: `But ${name} ${what}: ${risk}.`, span: cause },
      { text: `So here ${subject} is still ${aType(type)}.`, span: value.span },
    ],
    labels: [
      { span: cause, text: instability.at ? "assigned here" : "may change between two reads" },
      { span: check, text: "holds for this read only" },
    ],
  };
}
