/** The readers of binaries on damaged bytes: each gives symbols that can be used, or a refusal of its own. */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bundledLibrary } from "../../src/library/bundled.ts";
import { memorySource } from "../../src/library/bytes.ts";
import { ClassFileError, javaClassOf, readClassFile } from "../../src/library/classfile/index.ts";
import { ClassPathStore } from "../../src/library/classpath/store.ts";
import { ZipArchive } from "../../src/library/classpath/zip.ts";
import { MAX_CLASS_BYTES, UnreadableError } from "../../src/library/limits.ts";
import { isCompiledFromKotlin, kotlinClassOf, topLevelDeclarationsOf } from "../../src/library/metadata/class-file.ts";
import { readModuleFile } from "../../src/library/metadata/module-file.ts";
import { Library } from "../../src/library/symbols/library.ts";
import { overwritten, RUNS } from "../support/fuzz.ts";
import { listing } from "./listing.ts";
import { SAMPLE_JAR, sampleFiles } from "./sample.ts";

const FILES = sampleFiles();
const CLASS_FILES = Object.keys(FILES).flatMap((path) => (/^(depot|shop|marked)\//.test(path) ? [FILES[path]] : []));
const intact = new ClassPathStore([SAMPLE_JAR], expect.unreachable);

/** Both outcomes must occur, or the damage tests nothing. */
function fuzz(damaged, read) {
  const outcomes = new Set();
  const property = fc.property(damaged, (input) => {
    try {
      read(input);
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof UnreadableError || error instanceof ClassFileError)) throw error;
      outcomes.add("refused");
    }
  });
  fc.assert(property, RUNS);
  expect(outcomes).toEqual(new Set(["read", "refused"]));
}

/** Lists all that the file declares, among the sample's other classes. */
function use(file) {
  const kotlin = kotlinClassOf(file, () => undefined);
  const stored = isCompiledFromKotlin(file) ? kotlin && { kotlin } : { java: javaClassOf(file) };
  const storedId = (stored?.kotlin ?? stored?.java)?.id;
  const topLevel = topLevelDeclarationsOf(file);
  const store = {
    findClass: (id) => (id === storedId ? stored : intact.findClass(id)),
    findTopLevel: () => topLevel,
    hasPackage: () => true,
  };
  const library = new Library(store, bundledLibrary());
  if (/^[\w/]+(\.\w+)*$/.test(storedId ?? "") && library.findClass(storedId)) listing(library, storedId);
  listing(library, "depot all");
}

test("a jar", () => {
  const jar = readFileSync(SAMPLE_JAR);
  fuzz(fc.oneof(overwritten(jar), overwritten(jar, jar.indexOf("PK\x01\x02")), overwritten(jar, jar.length - 22)), (bytes) => {
    const archive = new ZipArchive(memorySource(bytes));
    for (const name of archive.names()) archive.read(name, MAX_CLASS_BYTES);
  });
});

test("a class file", () => {
  fuzz(fc.oneof(...CLASS_FILES.map((bytes) => overwritten(bytes))), (bytes) => use(readClassFile(bytes)));
});

test("Kotlin metadata", () => {
  const damagedCopiesOf = (file) => {
    const metadata = file.annotations.find(({ className }) => className === "kotlin/Metadata");
    return overwritten(Buffer.from(metadata.values.get("d1").join(""), "latin1"), 1).map((bytes) => {
      const values = new Map([...metadata.values, ["d1", [bytes.toString("latin1")]]]);
      return { ...file, annotations: [{ ...metadata, values }] };
    });
  };
  const files = CLASS_FILES.map((bytes) => readClassFile(bytes)).filter(isCompiledFromKotlin);
  fuzz(fc.oneof(...files.map(damagedCopiesOf)), use);
});

test("a module file", () => {
  fuzz(overwritten(FILES["META-INF/depot.kotlin_module"]), readModuleFile);
});
