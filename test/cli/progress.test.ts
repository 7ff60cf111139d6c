import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Progress } from "../../src/cli/progress.ts";

beforeEach(() => vi.stubEnv("TERM", "xterm"));
afterEach(() => vi.unstubAllEnvs());

/** What is written when one more of 1,200 files is done at each of the given times. */
function written(times, screen) {
  const writes = [];
  let now = 0;
  const progress = new Progress({ ...screen, write: (text) => writes.push(text) }, () => now);
  for (const [index, time] of times.entries()) {
    now = time;
    progress.update(index + 1, 1200);
  }
  progress.clear();
  return writes.map((text) => text.replace("\r\u001b[K", "|"));
}

test("a long run redraws one line now and then, and erases it at the end", () => {
  expect(written([10, 800, 810, 950], { isTTY: true })).toEqual(["|Checked 2 of 1,200 files", "|Checked 4 of 1,200 files", "|"]);
});

test("the line does not wrap", () => {
  expect(written([800], { isTTY: true, columns: 10 })).toEqual(["|Checked 1", "|"]);
});

test("a short run, a pipe and a dumb terminal get nothing", () => {
  expect(written([10, 20], { isTTY: true })).toEqual([]);
  expect(written([800], { isTTY: false })).toEqual([]);
  vi.stubEnv("TERM", "dumb");
  expect(written([800], { isTTY: true })).toEqual([]);
});
