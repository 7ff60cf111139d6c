import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, test } from "vitest";
import { analyseFixture } from "../support/analyse.ts";
import { readFixture } from "../support/fixtures.ts";
import { kotlinc } from "../support/kotlinc/launch.ts";
import { ROOT } from "../support/paths.ts";
import { scratchFolder } from "../support/scratch.ts";

const SOURCES = join(ROOT, "test", "kotlinc", "signatures");

/** What docs/jvm-signatures.md says is not listed. Anything else that javap shows must be. */
const UNLISTED = {
  lambdas: /\$lambda\$|\$main\$\d+\./,
  accessors: /\.access\$|\$annotations\(|\$suspendImpl\(|\.\$values\(/,
  "accessors of private constructors": /(\$Factory|\$Companion|\/Level|\/Steps)\.<init>\(.*DefaultConstructorMarker;\)V$/,
  "local functions": /\.host\$helper\(/,
  "constructors of local classes": /(\$\d+|\$Local|\$HIGH|\$ONE)\.<init>\(/,
};

function compile() {
  const output = scratchFolder();
  kotlinc(["-jvm-target", "17", "-d", output, SOURCES]);
  return output;
}

/** Each as `owner.name(descriptor)`. */
function javap(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".class"));
  const flags = ["-J-Dfile.encoding=UTF-8", "-J-Dstdout.encoding=UTF-8", "-s", "-p"];
  const classes = execFileSync("javap", [...flags, ...files], { cwd: folder, encoding: "utf8" }).split(/^}\r?$/m);
  return files.flatMap((file, index) => {
    const owner = file.replace(/\.class$/, "").replaceAll(sep, "/");
    return [...classes[index].matchAll(/(\S+)\(.*;\s+descriptor: (\S+)/g)].map(
      ([, name, descriptor]) => `${owner}.${name === owner.replaceAll("/", ".") ? "<init>" : name}${descriptor}`,
    );
  });
}

test("--signatures lists what javap shows", async () => {
  const reports = await analyseFixture(readFixture(SOURCES), { signatures: true });
  const ours = reports.flatMap(({ signatures }) =>
    signatures.map(({ owner, name, descriptor }) => `${owner}.${name}${descriptor}`),
  );
  const theirs = javap(compile());
  const missing = theirs.filter((method) => !ours.includes(method));

  expect(reports.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  expect(ours.filter((method) => !theirs.includes(method))).toEqual([]);
  expect(missing.filter((method) => !Object.values(UNLISTED).some((pattern) => pattern.test(method)))).toEqual([]);
  expect(ours).toHaveLength(theirs.length - missing.length);
  expect(ours.length).toBeGreaterThan(800);
});
