/** Writes a Gradle-shaped project of a chosen size, which compiles. The same size always gives the same project. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type SampleFile, sampleSource } from "./sample.ts";

const FILES_PER_PACKAGE = 20;
const FILES_PER_MODULE = 200;

/** Returns the paths of the Kotlin files. Each uses the one before it, and two from much earlier. */
export function generateProject(folder: string, lineCount: number): string[] {
  const paths: string[] = [];
  const modules = new Set<string>();
  for (let id = 0, lines = 0; lines < lineCount; id++) {
    const file = sampleFile(id);
    const earlier = new Set([id - 1, Math.floor(id / 2), Math.floor(id / 7)].filter((other) => other >= 0 && other < id));
    const source = sampleSource(file, [...earlier].map(sampleFile));
    const module = `module${Math.floor(id / FILES_PER_MODULE)}`;
    paths.push(write(join(folder, module, "src", "main", "kotlin", ...file.packageName.split("."), `Orders${id}.kt`), source));
    modules.add(module);
    lines += source.split("\n").length - 1;
  }
  const names = [...modules];
  write(join(folder, "settings.gradle"), names.map((module) => `include ':${module}'\n`).join(""));
  for (const [at, module] of names.entries()) {
    const dependency = at > 0 ? `dependencies { api project(':${names[at - 1]}') }\n` : "";
    write(join(folder, module, "build.gradle"), dependency);
  }
  return paths;
}

function sampleFile(id: number): SampleFile {
  return { id, packageName: `shop.part${Math.floor(id / FILES_PER_PACKAGE)}` };
}

function write(path: string, text: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}
