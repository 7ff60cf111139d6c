import { describe, expect, test } from "vitest";
import { disagreements } from "./kotlinc/confirm.ts";
import { parseMarkers, withMarkers } from "./markers.ts";

const MARKED = `fun f() =
// <1-3 error: FIRST
    g(h {
 // ^ type: <Int> -> Int
   // ^... warning: LONG
     // ^ explain
    })
`;

test("markers are about the source without them", () => {
  expect(parseMarkers(MARKED)).toEqual({
    text: "fun f() =\n    g(h {\n    })\n",
    markers: [
      { kind: "error", text: "FIRST", line: 1, column: 1, endColumn: 4 },
      { kind: "type", text: "<Int> -> Int", line: 2, column: 5, endColumn: 6 },
      { kind: "warning", text: "LONG", line: 2, column: 7, endColumn: undefined },
      { kind: "explain", text: "", line: 2, column: 9, endColumn: 10 },
    ],
  });
});

test("markers are written as they are read", () => {
  expect(withMarkers(parseMarkers(MARKED))).toBe(MARKED);
});

test("a misspelt marker is not taken for a comment", () => {
  expect(() => parseMarkers("val a = 1\n// ^ eror: CODE")).toThrow("Not a marker");
});

describe("kotlinc disagrees with", () => {
  const error = (code) => ({ severity: "error", code, file: "A.kt", line: 1, message: "no" });
  const call = (types) => ({ file: "A.kt", line: 1, column: 5, types });
  const judged = (marker, diagnostics, calls = []) =>
    disagreements([{ name: "A.kt", path: "", ...parseMarkers(`    f()\n${marker}`) }], { diagnostics, calls });

  test("an error that it does not report under that name", () => {
    expect(judged(" // ^ error: A", [error("A"), error("B")])).toEqual([]);
    expect(judged(" // ^ error: A", [])).toEqual(['A.kt: `f()` is marked "error: A", but kotlinc reports nothing there']);
    expect(judged(" // ^ error: A", [error("B")])).toHaveLength(1);
  });

  test("a rejected line with no marker, unless dependencies are missing", () => {
    expect(judged("", [error("A")])).toEqual(["A.kt: `f()` has no marker, but kotlinc reports error: A (no)"]);
    expect(judged(" // ^ kotlinc: A", [error("A")])).toEqual([]);
    expect(judged("", [error("UNRESOLVED_IMPORT")])).toEqual([]);
  });

  test("other types, but not an intersection in another order", () => {
    expect(judged(" // ^ type: <A, B> -> A", [], [call("<B, A> -> A")])).toHaveLength(1);
    expect(judged(" // ^ type: A & B", [], [call("B & A")])).toEqual([]);
  });
});
