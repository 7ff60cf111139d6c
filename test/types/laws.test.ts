import fc from "fast-check";
import { expect, test } from "vitest";
import { approximateDown, approximateUp, INTERNAL_TYPES, UNDENOTABLE } from "../../src/types/approximation.ts";
import { captureFromExpression } from "../../src/types/capture.ts";
import { commonSupertype } from "../../src/types/common-supertype.ts";
import { contains } from "../../src/types/construct.ts";
import { intersect } from "../../src/types/intersection.ts";
import type { Type } from "../../src/types/model.ts";
import { isSubtype } from "../../src/types/subtyping.ts";
import { allTypes, containerOf, RUNS, rigidTypes, shown } from "./arbitrary.ts";

function expectBelow(sub: Type, sup: Type) {
  expect(isSubtype(sub, sup), shown(sub, sup)).toBe(true);
}

test("subtyping is reflexive", () => {
  fc.assert(
    fc.property(allTypes, (type) => expectBelow(type, { ...type })),
    RUNS,
  );
});

test("subtyping is transitive", () => {
  const types = fc.sample(rigidTypes, { ...RUNS, numRuns: 150 });
  const above = new Map(types.map((sub) => [sub, types.filter((sup) => isSubtype(sub, sup))]));
  let chains = 0;
  for (const [low, middles] of above) {
    for (const high of new Set(middles.flatMap((middle) => above.get(middle) ?? []))) {
      chains++;
      expectBelow(low, high);
    }
  }
  expect(chains).toBeGreaterThan(1000);
});

test("a common supertype is a supertype of each", () => {
  fc.assert(
    fc.property(fc.array(allTypes, { minLength: 1, maxLength: 3 }), (types) => {
      for (const type of types) expectBelow(type, commonSupertype(types));
    }),
    RUNS,
  );
});

test("an intersection is a subtype of each, and stays below what it is approximated to", () => {
  fc.assert(
    fc.property(rigidTypes, rigidTypes, (first, second) => {
      const both = intersect([first, second]);
      for (const above of [first, second, approximateUp(both, UNDENOTABLE)]) expectBelow(both, above);
    }),
    RUNS,
  );
});

test("approximation removes captures, and errs in the stated direction", () => {
  fc.assert(
    fc.property(rigidTypes, fc.constantFrom("Cell", "Source", "Sink"), (type, container) => {
      const captured = captureFromExpression(type);
      for (const each of [captured, containerOf(container, captured)]) {
        const [below, above] = [approximateDown(each, INTERNAL_TYPES), approximateUp(each, INTERNAL_TYPES)];
        expectBelow(below, each);
        expectBelow(each, above);
        expect([below, above].some((result) => contains(result, ({ kind }) => kind === "captured"))).toBe(false);
      }
    }),
    RUNS,
  );
});
