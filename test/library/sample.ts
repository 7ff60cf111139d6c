/** sample.jar is the folders `java` and `kotlin` compiled, so that the readers of binaries can be tested without Java. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { openArchive } from "../../src/library/classpath/roots.ts";
import { ClassPathStore } from "../../src/library/classpath/store.ts";
import { packageOf } from "../../src/library/ids.ts";

export const SAMPLE_JAR = join(import.meta.dirname, "sample.jar");

export function sampleFiles(): Record<string, Uint8Array> {
  return unzipSync(readFileSync(SAMPLE_JAR));
}

/** The classes and top-level names of a jar, as questions for `listing`. Packages named `internal` are left out. */
export function questionsAbout(jar: string): string[] {
  const store = new ClassPathStore([jar], () => {});
  const paths = [...openArchive(jar).names()].filter((path) => path.endsWith(".class") && !/\$\d|-info/.test(path));
  const ids = paths.map((path) => path.slice(0, -".class".length).replaceAll("$", ".")).filter((id) => store.findClass(id));
  const isApi = (packageName: string): boolean => !packageName.includes("internal");
  const names = store
    .packagesWithTopLevel()
    .filter(isApi)
    .flatMap((packageName) => [...store.topLevelOf(packageName).keys()].map((name) => `${packageName} ${name}`));
  return [...ids.filter((id) => isApi(packageOf(id))), ...names].sort();
}
