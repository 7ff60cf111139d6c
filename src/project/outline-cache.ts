/** Each file's package and top-level names, kept between runs so that one file of a large project is checked at once. */
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import { outlineOf } from "../syntax/outline.ts";
import { SourceFile } from "../syntax/source.ts";
import { writeAtomically } from "./files/atomic-write.ts";
import { blobNameOf } from "./files/git.ts";
import { statOf } from "./files/paths.ts";
import { type Content, contentOf, preloaded, readingOf, type StoredFile } from "./files/stored-file.ts";
import type { FileOutline } from "./name-table.ts";

/** Fewer files are scanned sooner than a cache is read. */
export const MIN_CACHED_FILES = 16;
/** A file this fresh could change again within one tick of the file system's clock, so its stamp proves nothing. */
const SETTLING_MS = 2000;
const MAX_CACHE_AGE_MS = 30 * 24 * 60 * 60 * 1000;
const CACHE_FILE = /^outlines-[0-9a-f]{40}/;

/** `stamp` is a shortcut to `hash`, which names the content. `names` are joined by line breaks. */
type Entry = readonly [path: string, stamp: string, hash: string, packageName: string, names: string];

/** In the order of the files. A file that cannot be read declares nothing. Without a `cacheKey`, no cache is used. */
export function outlinesOf(files: readonly StoredFile[], cacheKey: string | undefined): FileOutline[] {
  if (cacheKey === undefined || files.length < MIN_CACHED_FILES)
    return preloaded(files).map((file) => scan(file, contentOf(file)));
  const path = join(cacheFolder(), `outlines-${hashOf(`${buildIdentity()}\n${cacheKey}`)}`);
  const stored = readEntries(path);
  const entries = refresh(files, stored);
  if (entries.length !== stored.length || entries.some((entry, at) => entry !== stored[at])) writeEntries(path, entries);
  return entries.map(([, , , packageName, names]) => ({ packageName, names: names.split("\n") }));
}

function refresh(files: readonly StoredFile[], stored: readonly Entry[]): Entry[] {
  const known = new Map(stored.map((entry) => [entry[0], entry]));
  const stamps = new Map(files.map((file) => [file.path, stampOf(file)]));
  const isStale = ({ path }: StoredFile): boolean => !stamps.get(path) || stamps.get(path) !== known.get(path)?.[1];
  for (const file of preloaded(files.filter(isStale))) {
    known.set(file.path, entryOf(file, stamps.get(file.path) ?? "", known.get(file.path)));
  }
  return files.flatMap(({ path }) => {
    const entry = known.get(path);
    return entry ? [entry] : [];
  });
}

function entryOf(file: StoredFile, stamp: string, previous: Entry | undefined): Entry {
  const content = contentOf(file);
  if (typeof content !== "string" && "kind" in content) return [file.path, "", "", "", ""];
  const hash = hashOf(content);
  if (previous?.[2] === hash) return previous[1] === stamp ? previous : [file.path, stamp, hash, previous[3], previous[4]];
  const { packageName, names } = scan(file, content);
  return [file.path, stamp, hash, packageName, [...names].join("\n")];
}

function scan(file: StoredFile, content: Content): FileOutline {
  const reading = readingOf(content);
  return reading.kind === "text" ? outlineOf(new SourceFile(file.name, reading.text)) : { packageName: "", names: [] };
}

/** Empty where only the content can tell. */
function stampOf(file: StoredFile): string {
  if (file.staged) return file.staged.blob;
  const stats = file.content === undefined ? statOf(file.path) : undefined;
  if (!stats || Date.now() - stats.ctimeMs < SETTLING_MS) return "";
  return `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}`;
}

/** The first line is the hash of the rest, so that any damage reads as an empty cache. */
function readEntries(path: string): readonly Entry[] {
  try {
    const bytes = readFileSync(path);
    const body = bytes.subarray(bytes.indexOf("\n") + 1);
    return bytes.toString("latin1", 0, bytes.indexOf("\n")) === hashOf(body) ? JSON.parse(body.toString()) : [];
  } catch {
    return [];
  }
}

function writeEntries(path: string, entries: readonly Entry[]): void {
  const body = JSON.stringify(entries);
  try {
    writeAtomically(path, `${hashOf(body)}\n${body}`);
    removeAbandoned();
  } catch {
    // A cache that cannot be written costs only time.
  }
}

function removeAbandoned(): void {
  for (const name of readdirSync(cacheFolder()).filter((entry) => CACHE_FILE.test(entry))) {
    const path = join(cacheFolder(), name);
    if (Date.now() - (statOf(path)?.mtimeMs ?? Date.now()) > MAX_CACHE_AGE_MS) rmSync(path, { force: true });
  }
}

function cacheFolder(): string {
  const { KT_EXPLAIN_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === "darwin" ? join(homedir(), "Library", "Caches") : join(homedir(), ".cache");
  return KT_EXPLAIN_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || usual, "kt-explain");
}

/** Two builds of one version, as from two commits, may scan differently. */
function buildIdentity(): string {
  const code = statOf(fileURLToPath(import.meta.url));
  return `${manifest.version} ${code?.size} ${code?.mtimeMs}`;
}

function hashOf(content: string | Uint8Array): string {
  return blobNameOf(typeof content === "string" ? Buffer.from(content) : content);
}
