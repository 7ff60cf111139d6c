/** Compares our view of libraries with the compiler's, line by line. */
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { kotlinJar } from "../../../scripts/kotlin-compiler.ts";
import type { SymbolProvider } from "../../../src/symbols/model.ts";
import { jarOf } from "../../library/compile.ts";
import { listing } from "../../library/listing.ts";
import { kotlinc } from "../../support/kotlinc/launch.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const PLUGIN_SERVICE = "META-INF/services/org.jetbrains.kotlin.compiler.plugin.CompilerPluginRegistrar";

let plugin: Uint8Array | undefined;

export interface Inputs {
  readonly classPath?: readonly string[];
  readonly javaSources?: readonly string[];
}

/** The lines that only one side has, each as `kotlinc QUESTION: LINE` or `ours QUESTION: LINE`. */
export function differences(library: SymbolProvider, questions: readonly string[], inputs: Inputs = {}): string[] {
  const answers = ask(questions, inputs);
  return questions.flatMap((question, i) => {
    const [theirs = [], ours] = [answers[i], listing(library, question)];
    return [
      ...without(theirs, ours).map((line) => `kotlinc ${question}: ${line}`),
      ...without(ours, theirs).map((line) => `ours ${question}: ${line}`),
    ];
  });
}

/** Repeats count, because a doubled member would make calls ambiguous. */
function without(lines: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return lines.filter((line) => !left.includes(line) || left.splice(left.indexOf(line), 1).length === 0);
}

function ask(questions: readonly string[], { classPath = [], javaSources = [] }: Inputs): string[][] {
  plugin ??= buildPlugin();
  const folder = scratchFolder({ "Empty.kt": "", questions: questions.join("\n") });
  const at = (name: string): string => join(folder, name);
  writeFileSync(at("plugin.jar"), plugin);
  const jars = [kotlinJar("annotations-13.0.jar"), ...classPath].join(delimiter);
  kotlinc([`-Xplugin=${at("plugin.jar")}`, "-cp", jars, "-d", at("out"), at("Empty.kt"), ...javaSources], {
    variables: { DUMP_QUESTIONS: at("questions"), DUMP_ANSWERS: at("answers") },
  });
  return readFileSync(at("answers"), "utf8")
    .split("\n")
    .map((answer) => answer.split("\t").filter(Boolean));
}

function buildPlugin(): Uint8Array {
  const classes = scratchFolder();
  kotlinc(["-cp", kotlinJar("kotlin-compiler.jar"), "-d", classes, join(import.meta.dirname, "MemberDump.kt")]);
  writeFiles(classes, { [PLUGIN_SERVICE]: "MemberDump" });
  return jarOf(classes);
}
