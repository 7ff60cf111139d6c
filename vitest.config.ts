import { defineConfig } from "vitest/config";

const MINUTE = 60_000;

/** The limits only end a test that hangs, and leave room for a busy machine. */
function suite(name: string, include: string, minutes: number, exclude: string[] = []) {
  return { test: { name, include: [include], exclude, testTimeout: minutes * MINUTE, hookTimeout: minutes * MINUTE } };
}

export default defineConfig({
  test: {
    projects: [
      suite("node", "test/**/*.test.ts", 2, ["test/kotlinc/**", "test/install/**"]),
      suite("kotlinc", "test/kotlinc/**/*.test.ts", 15),
      suite("install", "test/install/**/*.test.ts", 10),
    ],
  },
});
