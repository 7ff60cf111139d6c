/** One entry of a class path, as a tree of files: a jar, an Android archive, a JDK module or a folder. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { remember } from "../../symbols/memo.ts";
import { fileSource, memorySource } from "../bytes.ts";
import { packageOf, withParentPackages } from "../ids.ts";
import { MAX_CLASS_BYTES, MAX_NESTED_JAR_BYTES, UnreadableError } from "../limits.ts";
import { ZipArchive } from "./zip.ts";

/** Paths are relative to the root and use `/`. */
export interface ClassRoot {
  read(path: string): Uint8Array | undefined;
  /** The paths of what is directly in a package's folder. */
  filesIn(packageName: string): readonly string[];
  /** True also for a package that only holds other packages. */
  hasPackage(packageName: string): boolean;
}

export function openRoot(path: string): ClassRoot {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) throw new UnreadableError("it does not exist");
  if (status.isDirectory()) return new FolderRoot(path);
  if (!status.isFile()) throw new UnreadableError("it is neither a file nor a folder");
  const archive = openArchive(path);
  const extension = extname(path).toLowerCase();
  // An Android library that has only resources has no `classes.jar`.
  const nested = extension === ".aar" ? archive.read("classes.jar", MAX_NESTED_JAR_BYTES) : undefined;
  return new ArchiveRoot(nested ? new ZipArchive(memorySource(nested)) : archive, extension === ".jmod" ? "classes/" : "");
}

export function openArchive(path: string): ZipArchive {
  return new ZipArchive(fileSource(path));
}

class ArchiveRoot implements ClassRoot {
  private readonly folders = new Map<string, string[]>();

  /** Only the entries under `base` count. */
  constructor(
    private readonly archive: ZipArchive,
    private readonly base: string,
  ) {
    for (const name of archive.names()) {
      if (name.startsWith(base) && !name.endsWith("/")) this.add(name.slice(base.length));
    }
  }

  read(path: string): Uint8Array | undefined {
    return this.archive.read(this.base + path, MAX_CLASS_BYTES);
  }

  filesIn(packageName: string): readonly string[] {
    return this.folders.get(packageName) ?? [];
  }

  hasPackage(packageName: string): boolean {
    return this.folders.has(packageName);
  }

  private add(path: string): void {
    const packageName = packageOf(path);
    if (!this.folders.has(packageName)) {
      for (const each of withParentPackages(packageName)) remember(this.folders, each, () => []);
    }
    this.folders.get(packageName)?.push(path);
  }
}

/** Every name is checked against a listing, so case matters on any file system and no name leads out of the folder. */
class FolderRoot implements ClassRoot {
  private readonly listings = new Map<string, ReadonlySet<string> | undefined>();

  constructor(private readonly root: string) {
    this.listings.set("", new Set(readdirSync(root)));
  }

  read(path: string): Uint8Array | undefined {
    if (!this.has(path)) return undefined;
    const status = statSync(join(this.root, path));
    if (status.size > MAX_CLASS_BYTES) throw new UnreadableError(`it is larger than ${MAX_CLASS_BYTES} bytes`);
    return status.isFile() ? readFileSync(join(this.root, path)) : undefined;
  }

  filesIn(packageName: string): readonly string[] {
    const folder = packageName.replaceAll(".", "/");
    return [...(this.listing(folder) ?? [])].map((name) => (folder === "" ? name : `${folder}/${name}`)).sort();
  }

  hasPackage(packageName: string): boolean {
    return this.listing(packageName.replaceAll(".", "/")) !== undefined;
  }

  private has(path: string): boolean {
    let folder = "";
    for (const name of path.split("/")) {
      if (!remember(this.listings, folder, () => list(join(this.root, folder)))?.has(name)) return false;
      folder = folder === "" ? name : `${folder}/${name}`;
    }
    return true;
  }

  private listing(folder: string): ReadonlySet<string> | undefined {
    return remember(this.listings, folder, () => (this.has(folder) ? list(join(this.root, folder)) : undefined));
  }
}

/** Undefined for a file, or a link that leads nowhere. */
function list(folder: string): ReadonlySet<string> | undefined {
  try {
    return new Set(readdirSync(folder));
  } catch {
    return undefined;
  }
}
