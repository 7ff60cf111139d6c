import fc from "fast-check";
import { expect, test } from "vitest";
import { Variable } from "../../src/infer/constraints/model.ts";
import { chooseVariable } from "../../src/infer/constraints/readiness.ts";
import { PROBE } from "../../src/infer/constraints/reasons.ts";
import { chooseType } from "../../src/infer/constraints/result-type.ts";
import { ConstraintSystem } from "../../src/infer/constraints/system.ts";
import { SourceFile } from "../../src/syntax/source.ts";
import { captureFromExpression } from "../../src/types/capture.ts";
import type { Type } from "../../src/types/model.ts";
import { makeNullable } from "../../src/types/nullability.ts";
import { isSubtype } from "../../src/types/subtyping.ts";
import { containerOf, RUNS, rigidTypes, shown } from "../types/arbitrary.ts";

const NOWHERE = { file: new SourceFile("Nowhere.kt", ""), start: 0, end: 0 };

/** One side is a variable under some wrapping; the other is a type, or the next variable, under the same. */
const requirements = fc.record({
  variable: fc.nat(1),
  wrapper: fc.constantFrom("", "", "?", "Cell", "Source", "Sink"),
  other: fc.option(rigidTypes, { freq: 5 }),
  isUpper: fc.boolean(),
});

function wrapped(type: Type, wrapper: string): Type {
  return wrapper === "" ? type : wrapper === "?" ? makeNullable(type) : containerOf(wrapper, type);
}

test("a solution satisfies every requirement that the system accepted", () => {
  let solved = 0;
  fc.assert(
    fc.property(fc.array(requirements, { minLength: 1, maxLength: 4 }), (wishes) => {
      const system = new ConstraintSystem();
      const variables = ["A", "B"].map((name) => new Variable(name, "typeParameter", NOWHERE));
      for (const variable of variables) system.register(variable);
      const accepted = wishes.flatMap(({ variable, wrapper, other, isUpper }) => {
        const [own, next] = [variable, 1 - variable].map((i) => (variables[i] as Variable).type) as [Type, Type];
        const [open, known] = [wrapped(own, wrapper), wrapped(other ?? next, wrapper)];
        const [sub, sup] = isUpper ? [open, known] : [captureFromExpression(known), open];
        return system.trySubtype(sub, sup, PROBE) ? [] : [{ sub, sup }];
      });
      const choose = () => chooseVariable(system, variables, () => new Set());
      for (let next = choose(); next; next = choose()) system.fix(chooseType(system, next));
      if (system.hasOpenVariables || system.conflicts.length > 0) return;
      solved++;
      for (const { sub, sup } of accepted) {
        const [given, wanted] = [system.resolve(sub), system.resolve(sup)];
        expect(isSubtype(given, wanted), shown(sub, sup, given, wanted)).toBe(true);
      }
    }),
    RUNS,
  );
  expect(solved).toBeGreaterThan(RUNS.numRuns / 4);
});

test("a requirement that is refused leaves the system as it was", () => {
  fc.assert(
    fc.property(rigidTypes, rigidTypes, (lower, upper) => {
      const system = new ConstraintSystem();
      const variable = new Variable("A", "typeParameter", NOWHERE);
      system.register(variable);
      system.requireSubtype(lower, variable.type, PROBE);
      const before = system.constraintsOn(variable);
      const conflict = system.trySubtype(variable.type, upper, PROBE);
      expect(conflict === undefined, shown(lower, upper)).toBe(isSubtype(lower, upper));
      if (conflict) expect([system.constraintsOn(variable), system.conflicts.length]).toEqual([before, 0]);
    }),
    RUNS,
  );
});
