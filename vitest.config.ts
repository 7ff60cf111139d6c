import { defineConfig } from "vitest/config";

const MINUTE = 60_000;

/** These replace a module, so they cannot share one copy of the source with the other files. */
const MOCKING = ["test/project/cache.test.ts"];

/** The limits only end a test that hangs, and leave room for a busy machine. */
function suite(name: string, include: string[], minutes: number, exclude: string[] = []) {
  const limit = minutes * MINUTE;
  const isolate = include === MOCKING;
  return { test: { name, include, exclude, isolate, unstubEnvs: true, testTimeout: limit, hookTimeout: limit } };
}

export default defineConfig({
  test: {
    // Most tests wait for another process, so no core is kept back for the runner.
    maxWorkers: "100%",
    projects: [
      suite("node", ["test/**/*.test.ts"], 2, ["test/kotlinc/**", "test/install/**", ...MOCKING]),
      suite("mocked", MOCKING, 2),
      suite("kotlinc", ["test/kotlinc/**/*.test.ts"], 15),
      suite("install", ["test/install/**/*.test.ts"], 10),
    ],
  },
});
