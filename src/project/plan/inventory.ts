/** The files of one workspace, gathered while a run is planned. */
import { dirname } from "node:path";
import { comparePaths, isKotlinPath, isWithin, realPathOf, relativePath } from "../files/paths.ts";
import type { StoredFile } from "../files/stored-file.ts";
import type { Listing } from "../files/walk.ts";
import { isWrittenByHand } from "../layout/conventions.ts";
import type { Workspace } from "./plan.ts";

export class Inventory {
  /** By the path without symbolic links, so that no file is there twice. */
  private readonly files = new Map<string, StoredFile>();
  private readonly buildFiles = new Set<string>();

  /** Files are named relative to `cwd`. */
  constructor(
    readonly root: string | undefined,
    private readonly cwd: string,
  ) {}

  addListing({ sources, buildFiles }: Listing): this {
    for (const [realPath, path] of sources) if (!this.files.has(realPath)) this.put(realPath, { path });
    for (const path of buildFiles) this.addBuildFile(path);
    return this;
  }

  addBuildFile(path: string): void {
    this.buildFiles.add(path);
  }

  put(realPath: string, file: Omit<StoredFile, "name">): void {
    this.files.set(realPath, { name: relativePath(this.cwd, file.path), ...file });
  }

  /** Adds a file that the user named, or gives the user's spelling to the one that is there. Returns its real path. */
  addNamed(path: string, unsaved?: Pick<StoredFile, "content" | "isUnsaved">): string {
    const realPath = realPathOf(path);
    this.files.set(realPath, { path, ...this.files.get(realPath), name: relativePath(this.cwd, path), ...unsaved });
    return realPath;
  }

  fileAt(realPath: string): StoredFile | undefined {
    return this.files.get(realPath);
  }

  /** The real paths of the Kotlin files in a folder. Generated sources and test data count only if the folder holds nothing else. */
  kotlinFilesIn(folder: string): string[] {
    const realFolder = realPathOf(folder);
    const takesAll = !this.isWrittenByHandIn(folder);
    return [...this.files]
      .filter(([realPath, { path }]) => isKotlinPath(path) && (isWithin(folder, path) || isWithin(realFolder, realPath)))
      .filter(([, { path }]) => takesAll || this.isWrittenByHandIn(dirname(path)))
      .map(([realPath]) => realPath);
  }

  isWrittenByHandIn(folder: string): boolean {
    return this.root === undefined || isWrittenByHand(relativePath(this.root, folder).split("/"));
  }

  toWorkspace(): Workspace {
    const files = [...this.files.values()].sort((first, second) => comparePaths(first.path, second.path));
    return { root: this.root, files, buildFiles: [...this.buildFiles] };
  }
}
