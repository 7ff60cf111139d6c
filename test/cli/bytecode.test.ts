/** V8 passes over bytecode that does not suit it without a word, and the command would only be slower. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ktExplain } from "../support/command.ts";
import { GOOD } from "../support/samples.ts";
import { scratchFolder } from "../support/scratch.ts";

const SPY = `
const vm = require("node:vm");
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    const name = require("node:path").basename(options.filename);
    require("node:fs").appendFileSync("scripts.log", name + " rejected: " + this.cachedDataRejected + "\\n");
  }
};`;

test("the command and its threads start from the bytecode that the build saved", () => {
  const cwd = scratchFolder({ "spy.cjs": SPY, "A.kt": GOOD, "B.kt": "val count = 1\n" });
  expect(ktExplain(["--jobs", "2"], { cwd, env: { NODE_OPTIONS: "--require ./spy.cjs" } }).status).toBe(0);
  expect(readFileSync(join(cwd, "scripts.log"), "utf8")).toBe("cli.cjs rejected: false\nworker.cjs rejected: false\n");
});
