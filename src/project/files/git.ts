/** Reads git's index. Nothing here writes to it or to the work tree. */
import { resolve } from "node:path";
import { InputError } from "../request.ts";

export interface IndexEntry {
  /** Absolute. */
  readonly path: string;
  readonly blob: string;
}

export interface GitIndex {
  readonly top: string;
  /** The regular files that the commit will hold. */
  readonly entries: readonly IndexEntry[];
  /** The absolute paths that it adds or changes. */
  readonly changed: ReadonlySet<string>;
}

/** A regular file with no unresolved conflict. Links and submodules have other modes. */
const MERGED_FILE = /^100\d{3} ([0-9a-f]+) 0\t(.+)$/s;

export function readGitIndex(cwd: string): GitIndex {
  const top = resolve(git(cwd, ["rev-parse", "--show-toplevel"]).toString().replace(/\n$/, ""));
  const changed = records(top, ["diff", "--cached", "--name-only", "--no-renames", "--diff-filter=AMT"]);
  const entries = records(top, ["ls-files", "--stage"]).flatMap((record) => {
    const [, blob, path] = MERGED_FILE.exec(record) ?? [];
    return blob && path ? [{ path: resolve(top, path), blob }] : [];
  });
  return { top, entries, changed: new Set(changed.map((path) => resolve(top, path))) };
}

/** The content of each blob that the repository has, in one start of git. */
export function readBlobs(top: string, blobs: readonly string[]): Map<string, Uint8Array> {
  const contents = new Map<string, Uint8Array>();
  if (blobs.length === 0) return contents;
  const output = git(top, ["cat-file", "--batch"], `${blobs.join("\n")}\n`);
  let at = 0;
  for (const blob of blobs) {
    const start = output.indexOf("\n", at) + 1;
    const [, , size] = output.toString("latin1", at, start).split(" ");
    if (size !== undefined) contents.set(blob, output.subarray(start, start + Number(size)));
    at = size === undefined ? start : start + Number(size) + 1;
  }
  return contents;
}

/** The name that git gives this content. */
export function blobNameOf(bytes: Uint8Array): string {
  return process.getBuiltinModule("node:crypto").createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

function records(top: string, args: readonly string[]): string[] {
  return git(top, [...args, "-z"])
    .toString()
    .split("\0")
    .slice(0, -1);
}

function git(cwd: string, args: readonly string[], input = ""): Buffer {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  // Git would otherwise refresh the index as it reads it.
  const env = { ...process.env, GIT_OPTIONAL_LOCKS: "0" };
  const { error, status, stdout, stderr } = spawnSync("git", args, { cwd, env, input, maxBuffer: Number.POSITIVE_INFINITY });
  if (status === 0) return stdout;
  if (status === null) throw new InputError(`--staged needs git, which did not run: ${error?.message ?? "it was killed"}`);
  const complaint = stderr
    .toString()
    .trim()
    .split("\n")[0]
    ?.replace(/^fatal: /, "");
  throw new InputError(`cannot read git's index: ${complaint}`);
}
