import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { parseTarget } from "../../src/cli/request.ts";
import { ktExplain } from "../support/command.ts";
import { GOOD } from "../support/samples.ts";
import { scratchFolder } from "../support/scratch.ts";

test.each([
  [["Missing.kt"], "cannot read Missing.kt: no such file or folder"],
  [["--trase"], "unknown option '--trase' (Did you mean --trace?)"],
  [["--format", "xml"], "The formats are pretty, short, json, github, sarif, gitlab, checkstyle."],
  [["--format", "json", "--format", "sarif"], "json and sarif cannot both go to standard output"],
  [["--format", "json=out", "--format", "sarif=./out"], "json and sarif cannot both go to ./out"],
  [["--format", "json=A.kt"], "A report may not overwrite a source file."],
  [["--format", "json=A.kt/report.json"], "cannot write A.kt/report.json"],
  [["--fail-on", "sometimes"], "Allowed choices are error, warning, never."],
  [["--jobs", "0"], "Give a whole number from 1."],
  [["--staged", "--log", "-"], "'--staged' cannot be used with option '--log <FILE>'"],
  [["--log", "-", "-"], "source from standard input cannot be used with --log"],
  [["--log", "build.log"], "cannot read build.log: no such file or folder"],
  [["A.kt:0"], "A.kt:0: lines and columns count from 1"],
  [["--explain", "MEMBER_PROJECTD_OUT"], "did you mean MEMBER_PROJECTED_OUT?"],
  [["--explain", "A.kt:1"], "leave out --explain"],
  [[""], "a path is empty"],
])("%j gives one clear line and status 2", (args, words) => {
  const { status, stdout, stderr } = ktExplain(args, { cwd: scratchFolder({ "A.kt": GOOD }) });
  expect(stderr).toMatch(/^kt-explain: .*\n$/);
  expect(stderr).toContain(words);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});

test("--version", () => {
  expect(ktExplain(["--version"])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test.each([
  ["A.kt", { path: "A.kt" }],
  ["A.kt:12", { path: "A.kt", line: 12 }],
  ["A.kt:12:9:", { path: "A.kt", line: 12, column: 9 }],
  ["C:\\src\\A.kt", { path: "C:\\src\\A.kt" }],
  ["C:\\src\\A.kt:12:9", { path: "C:\\src\\A.kt", line: 12, column: 9 }],
])("%s is a target", (argument, target) => {
  expect(parseTarget(argument)).toEqual(target);
});

test.each([
  [["MEMBER_PROJECTED_OUT"]],
  [["member-projected-out"]],
  [["Out-projected", "type"]],
  [["e: A.kt: (2, 13): Out-projected type 'MutableList<out Number>' prohibits the use of 'fun add(element: E)'"]],
])("--explain %j finds the page", (words) => {
  const { status, stdout } = ktExplain(["--explain", ...words]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^MEMBER_PROJECTED_OUT\n.*│ fun .*fix: .*│ fun /s);
});

test("--explain alone lists the pages", () => {
  const { stdout } = ktExplain(["--explain"]);
  expect(stdout).toMatch(/^MEMBER_PROJECTED_OUT\n {2}\S/m);
  expect(stdout).not.toContain("│");
});
