/** Compares our verdicts and types with kotlinc's on generated programs: `npm run differential -- FIRST_SEED COUNT`. */
import { callType } from "../../src/report/short.ts";
import { analyseFiles } from "../../test/support/analyse.ts";
import { compileAll } from "../../test/support/kotlinc/compile.ts";
import { areSameTypes } from "../../test/support/kotlinc/confirm.ts";
import { generateProgram } from "./programs.ts";

const [firstSeed = 1, count = 20] = process.argv.slice(2).map(Number);
const programs = Array.from({ length: count }, (_, i) => generateProgram(firstSeed + i));
const verdicts = await compileAll(programs.map((text) => ({ "Program.kt": text })));
const tally = { questions: 0, rejected: 0, falseAlarms: 0, missed: 0, calls: 0, wrongTypes: 0 };

for (const [index, text] of programs.entries()) {
  const [ours] = await analyseFiles({ "Program.kt": text }, () => ({ calls: true }));
  const theirs = verdicts[index];
  if (!ours || !theirs) throw new Error(`seed ${firstSeed + index} has no verdict`);
  const lines = text.split("\n");
  for (const [at, source] of lines.entries()) {
    if (!/^fun <T> q\d/.test(source)) continue;
    const show = (problem: string): void => {
      const used = lines.filter((each) => source.includes(/ (f\d\()/.exec(each)?.[1] ?? "\n") && each.endsWith("TODO()"));
      console.log([`seed ${firstSeed + index}: ${problem}`, ...used, source].join("\n  "));
    };
    const isHere = ({ line, severity }: { line: number; severity: string }): boolean => line === at + 1 && severity === "error";
    const [alarm, error] = [ours.diagnostics.find(isHere), theirs.diagnostics.find(isHere)];
    tally.questions++;
    if (error) tally.rejected++;
    if (alarm && !error) show(`false alarm #${++tally.falseAlarms}, ${alarm.code}: ${alarm.message}`);
    if (error && !alarm) show(`missed #${++tally.missed}, ${error.code}: ${error.message}`);
    if (alarm || error) continue;
    for (const call of ours.calls.filter(({ line, type }) => line === at + 1 && type)) {
      const expected = theirs.calls.find(({ line, column }) => line === call.line && column === call.column)?.types;
      if (!expected) continue;
      tally.calls++;
      if (areSameTypes(expected, callType(call))) continue;
      show(`wrong type #${++tally.wrongTypes}, ${call.name} at ${call.column}: ${callType(call)}, and in kotlinc ${expected}`);
      break;
    }
  }
}

console.log(tally);
process.exitCode = tally.falseAlarms > 0 ? 1 : 0;
