/** Gathers the records of the bundled index from the compiler's jars and a JDK. */
import { packageOf, withParentPackages } from "../../src/library/ids.ts";
import { classKey, packageKey, topLevelKey } from "../../src/library/index/format.ts";
import { kotlinJar } from "../kotlin-compiler.ts";
import { jdkHome, publicClassesOf, readJdk } from "./jdk.ts";
import { readStandardLibrary } from "./stdlib.ts";

const ANNOTATION_PACKAGES = ["org.jetbrains.annotations", "org.intellij.lang.annotations"];

export function indexRecords(): Map<string, unknown> {
  const jdk = readJdk(jdkHome());
  const annotations = publicClassesOf(kotlinJar("annotations-13.0.jar"), ANNOTATION_PACKAGES);
  const stdlib = readStandardLibrary(kotlinJar("kotlin-stdlib.jar"), jdk);
  const records = new Map<string, unknown>();
  for (const java of [...jdk.classes.values(), ...annotations]) records.set(classKey(java.id), { java });
  for (const [id, stored] of stdlib.classes) records.set(classKey(id), stored);
  const packages = new Set([...jdk.packages, ...ANNOTATION_PACKAGES, ...[...stdlib.classes.keys()].map(packageOf)]);
  for (const [packageName, byName] of stdlib.topLevel) {
    if (byName.size > 0) packages.add(packageName);
    for (const [name, declarations] of byName) records.set(topLevelKey(packageName, name), declarations);
  }
  for (const packageName of [...packages].flatMap(withParentPackages)) records.set(packageKey(packageName), true);
  return records;
}

/** What nearly every run reads, and so is not worth deflating: the commonest default imports and the classes behind them. */
const EVERYDAY_KEYS: readonly RegExp[] = [
  /^package /,
  /^name kotlin(\.(collections|comparisons|io|ranges|sequences|text))? /,
  /^class kotlin\/((collections|ranges|sequences|text)\/)?[^/]+$/,
  /^class java\/(io\/Serializable|lang\/(String|constant\/Consta(ble|ntDesc))|util\/(ArrayList|Abstract(List|Collection)|RandomAccess))$/,
];

export function isEveryday(key: string): boolean {
  return EVERYDAY_KEYS.some((pattern) => pattern.test(key));
}
