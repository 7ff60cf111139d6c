import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { bundledLibrary } from "../../src/library/bundled.ts";
import { ZipArchive } from "../../src/library/classpath/zip.ts";
import { openClassPath } from "../../src/library/classpath.ts";
import { MAX_CLASS_BYTES, MAX_JAR_DIRECTORY_BYTES } from "../../src/library/limits.ts";
import { scratchFolder } from "../support/scratch.ts";
import { classNamed, header, membersNamed, signature } from "./describe.ts";
import { listing } from "./listing.ts";
import { questionsAbout, SAMPLE_JAR, sampleFiles } from "./sample.ts";

const JAR = readFileSync(SAMPLE_JAR);
const FILES = sampleFiles();
const sample = openClassPath([SAMPLE_JAR], expect.unreachable);

/** The entries are relative to a new folder that holds the files, and so are the paths in the warnings. */
function open(files, ...entries) {
  const folder = scratchFolder(files);
  const warnings = [];
  const warn = (message) => warnings.push(message.replace(join(folder, "/"), ""));
  const library = openClassPath(
    entries.map((entry) => join(folder, entry)),
    warn,
  );
  return { library, warnings };
}

const under = (folder, files) => Object.fromEntries(Object.entries(files).map(([path, bytes]) => [`${folder}/${path}`, bytes]));
const manifest = (text) => ({ "META-INF/MANIFEST.MF": strToU8(`Manifest-Version: 1.0\r\n${text}\r\n`) });

describe("Kotlin declarations", () => {
  test.each([
    ["isEmpty", "val <T> Cargo<T>.isEmpty: Boolean"],
    ["load", "context(gate: Gate) fun load(fill: suspend context(Gate) Rack<String, Int>.(Code) -> Unit): Unit"],
    [
      "pick",
      "inline fun <reified T> Map<Code, List<*>>.pick(vararg codes: String, noinline skip: ((T) -> Boolean)? = ...): List<T>",
    ],
  ])("%s is read as it was written", (name, written) => {
    expect(sample.findCallables("depot", name).map(signature)).toEqual([written]);
  });

  test("a class has its bounds, members, companion and subclasses", () => {
    const rack = classNamed(sample, "depot/Rack");
    expect(header(rack)).toBe("Rack<K : CharSequence & Comparable<K>, V> : Any");
    expect(membersNamed(sample, "depot/Rack", "get")).toEqual(["operator fun get(key: K): V & Any"]);
    expect(rack.declaredMembers("last")).toMatchObject([{ isVar: true, setterVisibility: "private" }]);
    expect(rack.companion.name).toBe("Factory");
    expect(classNamed(sample, "depot/Cargo").sealedSubclasses.map(({ name }) => name)).toEqual(["Air", "Crate"]);
  });

  test("a contract keeps its condition", () => {
    const operands = [
      { kind: "isInstance", subject: 0, isNegated: false },
      { kind: "isTrue", subject: 1, isNegated: true },
    ];
    const [{ contract }] = sample.findCallables("depot", "isCrate");
    expect(contract).toMatchObject([{ kind: "returns", value: "true", implies: { kind: "and", operands } }]);
  });

  test("an alias is a classifier, and a file's facade is not", () => {
    expect(sample.findClassifier("depot", "Index").kind).toBe("typeAlias");
    expect(sample.findClassifier("depot", "DepotKt")).toBeUndefined();
  });
});

describe("entries", () => {
  test.each([
    ["classes", under("classes", FILES)],
    ["stored.jar", { "stored.jar": zipSync(FILES, { level: 0 }) }],
    ["executable.jar", { "executable.jar": Buffer.concat([strToU8("#!/bin/sh\n"), JAR]) }],
    ["android.aar", { "android.aar": zipSync({ "classes.jar": JAR }) }],
    ["module.jmod", { "module.jmod": Buffer.concat([strToU8("JM\x01\0"), zipSync(under("classes", FILES))]) }],
    ["thin.jar", { "thin.jar": zipSync(manifest("Class-Path: gone.jar thin.jar my%20li\r\n bs/a.jar")), "my libs/a.jar": JAR }],
  ])("%s gives what the jar gives", (entry, files) => {
    const { library, warnings } = open(files, entry);
    for (const question of questionsAbout(SAMPLE_JAR)) expect(listing(library, question)).toEqual(listing(sample, question));
    expect(warnings).toEqual([]);
  });

  test("a second copy of a library doubles nothing", () => {
    const { library } = open({ "a.jar": JAR, "b.jar": JAR }, "a.jar", "b.jar");
    expect(library.findCallables("depot", "once")).toHaveLength(1);
  });

  test("the bundled classes stay the same symbols", () => {
    expect(sample.findClassifier("kotlin", "String")).toBe(bundledLibrary().findClassifier("kotlin", "String"));
  });

  test("a class in the wrong folder is absent", () => {
    const { library } = open({ "classes/other/Bean.class": FILES["shop/Bean.class"] }, "classes");
    expect(library.findClassifier("other", "Bean")).toBeUndefined();
  });

  test("a supertype that the class path lacks is unknown", () => {
    const { library } = open({ "classes/depot/Air.class": FILES["depot/Air.class"] }, "classes");
    expect(classNamed(library, "depot/Air").supertypes.map(({ kind }) => kind)).toContain("unknown");
  });
});

describe("what cannot be read", () => {
  test.each([
    ["missing", {}, "it does not exist"],
    ["empty", { "bad.jar": "" }, "it is not a zip archive, or is cut short"],
    ["a web page", { "bad.jar": "<html>Not found</html>" }, "it is not a zip archive, or is cut short"],
    ["without its end", { "bad.jar": JAR.subarray(0, -100) }, "it is not a zip archive, or is cut short"],
    ["without its start", { "bad.jar": JAR.subarray(100) }, "the archive is damaged"],
  ])("a jar that is %s is named, and the next is read", (_, files, reason) => {
    const { library, warnings } = open({ ...files, "good.jar": JAR }, "bad.jar", "good.jar");
    expect(library.findClassifier("shop", "Bean")?.name).toBe("Bean");
    expect(warnings).toEqual([`class path entry bad.jar cannot be read: ${reason}`]);
  });

  const huge = new Uint8Array(MAX_CLASS_BYTES + 1);
  const withBean = (bytes) => ({ ...FILES, "shop/Bean.class": bytes });

  test.each([
    ["a.jar", "the class file ends too early", () => ({ "a.jar": zipSync(withBean(FILES["shop/Bean.class"].subarray(0, 50))) })],
    ["a.jar", `it is larger than ${MAX_CLASS_BYTES} bytes`, () => ({ "a.jar": zipSync(withBean(huge), { level: 1 }) })],
    ["classes", `it is larger than ${MAX_CLASS_BYTES} bytes`, () => under("classes", withBean(huge))],
  ])("a class in %s is named when it is needed, if %s", (entry, reason, files) => {
    const { library, warnings } = open(files(), entry);
    expect(library.findClassifier("shop", "Shelf")?.name).toBe("Shelf");
    expect(warnings).toEqual([]);
    expect(library.findClassifier("shop", "Bean")).toBeUndefined();
    expect(warnings).toEqual([`shop/Bean.class in ${entry} cannot be read: ${reason}`]);
  });

  test("an entry is not unpacked past the size that it claims", () => {
    const jar = Buffer.from(zipSync({ "shop/Bean.class": huge }, { level: 1 }));
    const unpackedSize = jar.lastIndexOf("PK\x01\x02") + 24;
    jar.writeUInt32LE(100, unpackedSize);
    const { library, warnings } = open({ "a.jar": jar }, "a.jar");
    expect(library.findClassifier("shop", "Bean")).toBeUndefined();
    expect(warnings).toEqual(["shop/Bean.class in a.jar cannot be read: the archive is damaged"]);
  });

  test("a table of contents past the limit is not read", () => {
    const end = Buffer.from(zipSync({}));
    end.writeUInt32LE(MAX_JAR_DIRECTORY_BYTES + 1, 12);
    expect(() => new ZipArchive({ size: end.length, read: () => end })).toThrow("its table of contents is larger than");
  });
});
