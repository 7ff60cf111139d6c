import { describe, expect, test } from "vitest";
import { checkstyleReport } from "../../src/report/checkstyle.ts";
import { githubReport, MAX_MESSAGE_LENGTH, withoutCommands } from "../../src/report/github.ts";
import { gitlabReport } from "../../src/report/gitlab.ts";
import { sarifReport } from "../../src/report/sarif.ts";
import { sarifViolations } from "../support/sarif.ts";
import { depot, sourceOf } from "./reports.ts";

const inApp = (file) => `app/${file}`;
const { at, report } = sourceOf("val a = b(\n    c)\n");
const many = (count, rest = {}) => Array.from({ length: count }, () => ({ span: at("b"), ...rest }));

describe("github", () => {
  const commandsOf = (file) => githubReport([file], inApp).commands.trimEnd().split("\n");

  test("an annotation is one line with the steps and the fix", () => {
    const [command, ...others] = commandsOf(depot());
    const [, properties, message] = command.split("::");
    expect(others).toEqual([]);
    expect(properties).toBe("error file=app/Depot.kt,line=11,endLine=11,col=17,endColumn=22,title=MEMBER_PROJECTED_OUT");
    expect(decodeURIComponent(message)).toMatchInlineSnapshot(`
      "\`park\` accepts no argument through a \`Garage<out Vehicle>\`

      1. \`garage\` is a \`Garage<out Vehicle>\`: a garage for one particular kind of \`Vehicle\`.
      2. The only type that suits them all is \`Nothing\`, so here \`park\` is \`fun park(vehicle: Nothing)\`.
      3. \`Van\` is not \`Nothing\`.

      If this compiled: given \`class Other : Vehicle()\`, a caller could pass a \`Garage<Other>\`, and it would end up holding a \`Van\`.

      fix: accept any garage that can take a \`Van\`
      10 - fun deliver(garage: Garage<out Vehicle>) {
      10 + fun deliver(garage: Garage<in Van>) {

      help: \`out\` is for what is only read from."
    `);
  });

  test("a span of several lines has no columns, and a note is a notice", () => {
    expect(commandsOf(report([{ span: at("b(\n    c)"), severity: "note" }]))).toEqual([
      "::notice file=app/A.kt,line=1,endLine=2,title=CODE::wrong",
    ]);
  });

  test("names and messages are escaped", () => {
    const odd = sourceOf("a", "50%,a:b\n.kt");
    expect(commandsOf(odd.report([{ span: odd.at("a"), message: "`a % 2`", help: ["use ::f"] }]))).toEqual([
      "::error file=app/50%25%2Ca%3Ab%0A.kt,line=1,endLine=1,col=1,endColumn=2,title=CODE::`a %25 2`%0A%0Ahelp: use ::f",
    ]);
  });

  test("a long message is cut to the limit", () => {
    expect(commandsOf(report(many(1, { message: "a".repeat(5000) })))[0].split("::")[2]).toHaveLength(MAX_MESSAGE_LENGTH);
  });

  test("ten of each kind are annotated, errors first, and the rest go to the summary as text", () => {
    const findings = [...many(3, { severity: "warning" }), ...many(12, { message: "`List<b>`" })];
    const { commands, stepSummary } = githubReport([report(findings)], inApp);
    expect(commands.match(/^::\w+/gm)).toEqual([...Array(10).fill("::error"), ...Array(3).fill("::warning")]);
    expect(commands).toContain("2 more findings than GitHub can annotate");
    expect(stepSummary.match(/<pre>.*<\/pre>/g)).toEqual(Array(2).fill("<pre>`List&lt;b&gt;`</pre>"));
  });

  test("the summary stays under 1 MiB", () => {
    const { stepSummary } = githubReport([report(many(1000, { message: "型".repeat(500) }))], inApp);
    expect(Buffer.byteLength(stepSummary)).toBeLessThan(2 ** 20);
    expect(stepSummary).toMatch(/The log lists the other \d+\.\n$/);
  });

  test("a line that starts with a callable reference is not taken for a command", () => {
    expect(withoutCommands("a::b\n")).toBe("a::b\n");
    expect(withoutCommands("  ::error\n")).toMatch(/^::stop-commands::(\w{64})\n {2}::error\n::\1::\n$/);
  });
});

describe("sarif", () => {
  const logOf = (...files) =>
    JSON.parse(sarifReport(files, { version: "1.2.3", repositoryPath: inApp, describe: () => undefined }));

  test("is valid with findings, with skipped parts and with nothing", () => {
    const skipped = report(many(2), { skipped: [{ span: at("c"), cause: "unparsed", reason: "it does not parse" }] });
    expect(sarifViolations(logOf(depot("my dépôt/#1.kt"), skipped))).toEqual([]);
    expect(sarifViolations(logOf())).toEqual([]);
    expect(sarifViolations({ ...logOf(), version: "2" })).not.toEqual([]);
  });

  test("is valid where two fixes or two skipped parts are alike", () => {
    const fix = { title: "use d", edits: [{ span: at("b"), text: "d" }] };
    const part = { span: at("c"), cause: "limit", reason: "too deep" };
    expect(
      sarifViolations(logOf(report(many(1, { fixes: [fix, { ...fix, title: "or d" }] }), { skipped: [part, part] }))),
    ).toEqual([]);
  });

  test("has the steps as a code flow, and the fix as a replacement", () => {
    const [{ results, tool }] = logOf(depot("my depot.kt")).runs;
    const [{ codeFlows, fixes, locations, ruleIndex }] = results;
    expect(tool.driver.rules[ruleIndex].id).toBe("MEMBER_PROJECTED_OUT");
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe("app/my%20depot.kt");
    expect(codeFlows[0].threadFlows[0].locations.map(({ location }) => location.physicalLocation.region.startLine)).toEqual([
      10, 11, 2,
    ]);
    expect(fixes[0].artifactChanges[0].replacements).toEqual([
      { deletedRegion: { startLine: 10, startColumn: 28, endLine: 10, endColumn: 39 }, insertedContent: { text: "in Van" } },
    ]);
  });

  test("quotes code without making placeholders or links of it", () => {
    const [result] = logOf(report(many(1, { message: "`run {0}` or `a[0](1)`" }))).runs[0].results;
    expect(result.message.text).toBe("`run {{0}}` or `a\\[0\\](1)`");
  });
});

describe("gitlab", () => {
  const entriesOf = (file) => JSON.parse(gitlabReport([file], inApp));

  test("has the required fields", () => {
    expect(entriesOf(depot())).toEqual([
      {
        description: "`park` accepts no argument through a `Garage<out Vehicle>`",
        check_name: "MEMBER_PROJECTED_OUT",
        fingerprint: expect.stringMatching(/^[\da-f]{64}$/),
        severity: "major",
        location: { path: "app/Depot.kt", lines: { begin: 11, end: 11 } },
      },
    ]);
  });

  test("fingerprints tell like findings apart, and survive a moved line", () => {
    const moved = sourceOf("\n\n  val a = b(\n    c)\n");
    const [first, second] = entriesOf(report(many(2)));
    expect(first.fingerprint).not.toBe(second.fingerprint);
    expect(entriesOf(moved.report([{ span: moved.at("b") }]))[0].fingerprint).toBe(first.fingerprint);
  });
});

test("checkstyle escapes its attributes, and leaves out clean files", () => {
  expect(checkstyleReport([depot('R&D "1".kt'), report([])], inApp)).toMatchInlineSnapshot(`
    "<?xml version="1.0" encoding="UTF-8"?>
    <checkstyle version="4.3">
      <file name="app/R&amp;D &quot;1&quot;.kt">
        <error line="11" column="17" severity="error" message="\`park\` accepts no argument through a \`Garage&lt;out Vehicle&gt;\`" source="kt-explain.MEMBER_PROJECTED_OUT"/>
      </file>
    </checkstyle>
    "
  `);
});
