import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { builtCommand, ktExplain, run } from "../support/command.ts";
import { codeBlocks, readDoc } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";

test("the manual has a row for every flag, and for no other", () => {
  const flagsIn = (text, pattern) => [...text.matchAll(pattern)].map(([, flag]) => flag).sort();
  const offered = flagsIn(ktExplain(["--help"]).stdout, /^ {2}(?:-\w, )?(--[\w-]+)/gm);
  expect(offered).toContain("--trace");
  expect(flagsIn(readDoc("cli.md"), /^\| `(--[\w-]+)/gm)).toEqual(offered);
});

test("the manual has every input of the action", () => {
  const { inputs } = parse(readFileSync(join(ROOT, "action.yml"), "utf8"));
  for (const name of Object.keys(inputs)) expect(readDoc("ci.md")).toContain(`\`${name}\``);
});

test("the library's example prints what the manual says", () => {
  builtCommand();
  const [example] = codeBlocks("json.md", "js");
  const [stdout] = codeBlocks("json.md", "text");
  expect(run(process.execPath, ["--input-type=module"], { input: example })).toEqual({ status: 0, stdout, stderr: "" });
});

test("the README shows what the command prints", () => {
  const [shown] = codeBlocks("../README.md", "console");
  const [, args, printed] = /^\$ kt-explain (.*)\n([\s\S]*)/.exec(shown);
  const { stdout, stderr } = ktExplain(args.split(" "), { env: { COLUMNS: "100" } });
  expect(stdout + stderr).toBe(printed);
});
