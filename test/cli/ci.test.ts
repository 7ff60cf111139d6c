import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { builtCommand, ktExplain, run } from "../support/command.ts";
import { ROOT } from "../support/paths.ts";
import { BAD, GOOD } from "../support/samples.ts";
import { sarifViolations } from "../support/sarif.ts";
import { scratchFolder, scratchRepository } from "../support/scratch.ts";

const GITHUB = { GITHUB_ACTIONS: "true" };

test("one run writes several formats, with paths from the repository's root for hosts", () => {
  const cwd = join(scratchRepository({ "app/src/A.kt": BAD }), "app");
  const formats = ["short", "sarif=out/a.sarif", "gitlab=out/a.json", "checkstyle=out/a.xml"];
  const { status, stdout } = ktExplain(
    formats.map((format) => `--format=${format}`),
    { cwd },
  );
  const read = (name) => readFileSync(join(cwd, "out", name), "utf8");
  const sarif = JSON.parse(read("a.sarif"));
  expect(status).toBe(1);
  expect(stdout).toMatch(/^src\/A\.kt:3:20: error: .+ \[ARGUMENT_TYPE_MISMATCH\]\n$/);
  expect(sarifViolations(sarif)).toEqual([]);
  expect(sarif.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("app/src/A.kt");
  expect(JSON.parse(read("a.json"))).toMatchObject([{ location: { path: "app/src/A.kt", lines: { begin: 3 } } }]);
  expect(read("a.xml")).toContain('<file name="app/src/A.kt">\n    <error line="3" column="20"');
});

test("a run that sends every format to a file still says why it failed", () => {
  expect(ktExplain(["--format=json=a.json"], { cwd: scratchFolder({ "A.kt": BAD }) }).stdout).toMatch(/^error\[/);
});

describe("inside GitHub Actions", () => {
  test("annotations follow the explanations, unless a format is asked for", () => {
    const cwd = scratchRepository({ "A.kt": BAD });
    expect(ktExplain([], { cwd, env: GITHUB }).stdout).toMatch(/^error\[.*\n::error file=A\.kt,line=3,/s);
    expect(ktExplain(["--format=short"], { cwd, env: GITHUB }).stdout).not.toContain("::error");
  });

  test("what passes the limit is added to the step summary", () => {
    const more = Array.from({ length: 11 }, (_, index) => `val more${index} = twice("two")\n`);
    const cwd = scratchRepository({ "A.kt": BAD + more.join(""), "summary.md": "earlier\n" });
    const { stdout } = ktExplain([], { cwd, env: { ...GITHUB, GITHUB_STEP_SUMMARY: join(cwd, "summary.md") } });
    expect(stdout.match(/^::error /gm)).toHaveLength(10);
    expect(readFileSync(join(cwd, "summary.md"), "utf8")).toMatch(/^earlier\n### kt-explain: 2 more findings/);
  });

  test("quoted source that reads as a command is not obeyed", () => {
    const cwd = scratchRepository({ "A.kt": BAD.replace('"two")', '"two") // ##[warning]text') });
    const { stdout } = ktExplain([], { cwd, env: GITHUB });
    expect(stdout).toMatch(/^::stop-commands::(\w+)\n.*##\[warning\]text.*\n::\1::\n::error /s);
  });
});

describe("the action", () => {
  const action = parse(readFileSync(join(ROOT, "action.yml"), "utf8"));

  /** Runs the last step as the runner does. */
  function runAction(cwd, given) {
    builtCommand();
    const defaults = Object.entries(action.inputs).map(([name, input]) => [name, input.default ?? ""]);
    const INPUTS = JSON.stringify({ ...Object.fromEntries(defaults), ...given });
    return run("bash", ["-c", action.runs.steps.at(-1).run], { cwd, env: { ...GITHUB, GITHUB_ACTION_PATH: ROOT, INPUTS } });
  }

  test("puts no input into a shell line", () => {
    expect(action.runs.steps.map((step) => step.run).join("\n")).not.toContain("${{");
    expect(action.runs.steps.at(-1).env.INPUTS).toContain("toJSON(inputs)");
  });

  test("annotates and fails by default", () => {
    const { status, stdout } = runAction(scratchRepository({ "A.kt": BAD }), {});
    expect(stdout).toContain("::error file=A.kt,");
    expect(status).toBe(1);
  });

  test("takes its inputs as they are written", () => {
    const cwd = scratchRepository({ "my $HOME/A.kt": BAD, "-b/B.kt": GOOD, "-b/Old.kt": BAD, "C.kt": BAD });
    const inputs = { paths: "my $HOME\n-b\n", exclude: "Old.kt", "fail-on": "never", sarif: "a b.sarif" };
    const { status, stdout, stderr } = runAction(cwd, inputs);
    expect(stdout.match(/^::error file=[^,]*/gm)).toEqual(["::error file=my $HOME/A.kt"]);
    expect(stderr).toMatch(/^2 files: 1 error/);
    expect(existsSync(join(cwd, "a b.sarif"))).toBe(true);
    expect(status).toBe(0);
  });
});
