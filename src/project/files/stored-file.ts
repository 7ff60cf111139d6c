/** A source file wherever it is kept: on disk, in git's index or in memory. Plain data, so it can cross a thread. */
import { readFileSync, statSync } from "node:fs";
import { type Decoded, decode, looksBinary } from "./decode.ts";
import { blobNameOf, readBlobs } from "./git.ts";
import { reasonOf } from "./paths.ts";

/** A 20,000-line file is about one megabyte. */
export const MAX_FILE_BYTES = 8 * 1024 * 1024;

export interface StoredFile {
  /** Absolute. It decides the file's module and source set. */
  readonly path: string;
  /** As reports spell it. */
  readonly name: string;
  /** Stands in for what is on disk. */
  readonly content?: string | Uint8Array | undefined;
  /** Nothing is on disk at `path`, so no build compiles the file. */
  readonly isUnsaved?: boolean | undefined;
  /** The file is this blob of that repository, whatever is on disk. */
  readonly staged?: { readonly repository: string; readonly blob: string } | undefined;
}

export type Reading =
  | ({ readonly kind: "text" } & Decoded)
  | { readonly kind: "too-large" }
  | { readonly kind: "unreadable"; readonly reason: string };

export type Content = string | Uint8Array | Exclude<Reading, { kind: "text" }>;

export function read(file: StoredFile): Reading {
  return readingOf(contentOf(file));
}

/** A file that cannot be read declares nothing. */
export function textOf(file: StoredFile): string {
  const reading = read(file);
  return reading.kind === "text" ? reading.text : "";
}

export function contentOf(file: StoredFile): Content {
  if (file.content !== undefined) return file.content;
  if (!file.staged) return contentOnDisk(file.path);
  const { repository, blob } = file.staged;
  return (
    unchangedOnDisk(file) ?? readBlobs(repository, [blob]).get(blob) ?? { kind: "unreadable", reason: "git lacks its content" }
  );
}

export function readingOf(content: Content): Reading {
  if (typeof content !== "string" && "kind" in content) return content;
  if (content.length > MAX_FILE_BYTES) return { kind: "too-large" };
  const decoded = decode(content);
  return looksBinary(decoded.text) ? { kind: "unreadable", reason: "it is a binary file" } : { kind: "text", ...decoded };
}

/** Reads, in one start of git, those staged files that differ from the work tree's. The order is kept. */
export function preloaded(files: readonly StoredFile[]): StoredFile[] {
  const differing = files.flatMap((file) => (file.staged && !unchangedOnDisk(file) ? [file.staged] : []));
  const blobs = readBlobs(
    differing[0]?.repository ?? "",
    differing.map(({ blob }) => blob),
  );
  return files.map((file) =>
    file.staged && blobs.has(file.staged.blob) ? { ...file, content: blobs.get(file.staged.blob) } : file,
  );
}

/** Starting git takes milliseconds, and most staged files are the same in the work tree. */
function unchangedOnDisk(file: StoredFile): Uint8Array | undefined {
  const content = contentOnDisk(file.path);
  if (!(content instanceof Uint8Array)) return undefined;
  if (blobNameOf(content) === file.staged?.blob) return content;
  // On Windows, git usually checks files out with other line ends than it stores.
  const stored = Buffer.from(Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  return blobNameOf(stored) === file.staged?.blob ? stored : undefined;
}

function contentOnDisk(path: string): Content {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return { kind: "unreadable", reason: "it is not a regular file" };
    return stats.size > MAX_FILE_BYTES ? { kind: "too-large" } : readFileSync(path);
  } catch (error) {
    return { kind: "unreadable", reason: reasonOf(error) };
  }
}
