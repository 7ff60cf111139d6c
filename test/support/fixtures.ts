/** Finds the programs under test/fixtures. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { type MarkedSource, parseMarkers } from "./markers.ts";
import { ROOT } from "./paths.ts";

export const FIXTURES = join(ROOT, "test", "fixtures");

export interface FixtureFile extends MarkedSource {
  /** As reports spell it. */
  readonly name: string;
  readonly path: string;
}

export interface Fixture {
  /** Such as `variance/out-parameter.kt`. */
  readonly name: string;
  readonly path: string;
  readonly files: readonly FixtureFile[];
}

/** Those of every area. `FIXTURE` in the environment narrows them to the names that it matches. */
export function allFixtures(): Fixture[] {
  const wanted = new RegExp(process.env.FIXTURE ?? "");
  return readdirSync(FIXTURES)
    .filter((area) => isFolder(join(FIXTURES, area)))
    .flatMap((area) => programsIn(join(FIXTURES, area)).map((path) => ({ name: `${area}/${basename(path)}`, path })))
    .filter(({ name }) => wanted.test(name))
    .map(({ name, path }) => ({ ...readFixture(path), name }));
}

/** Each Kotlin file in the folder is a program, and so is each folder in it. */
export function programsIn(folder: string): string[] {
  const paths = existsSync(folder) ? readdirSync(folder).map((entry) => join(folder, entry)) : [];
  return paths.filter((path) => isFolder(path) || /\.kts?$/.test(path)).sort();
}

export function readFixture(path: string): Fixture {
  const read = (name: string, path: string): FixtureFile => ({ name, path, ...parseMarkers(readFileSync(path, "utf8")) });
  if (!isFolder(path)) return { name: basename(path), path, files: [read(basename(path), path)] };
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) => /\.(kts?|java)$/.test(name));
  return { name: basename(path), path, files: names.sort().map((name) => read(name.replaceAll(sep, "/"), join(path, name))) };
}

function isFolder(path: string): boolean {
  return statSync(path).isDirectory();
}

export function sourcesOf({ files }: Fixture): Record<string, string> {
  return Object.fromEntries(files.map(({ name, text }) => [name, text]));
}
