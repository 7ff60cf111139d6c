/** Finds the folder whose files a path may refer to. */
import { existsSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { realPathOf, upwardsFrom } from "../files/paths.ts";
import { BUILD_FILES, SETTINGS_FILES } from "../files/walk.ts";

/** Remembers its answers: a hook may name a thousand files of a few folders. */
export class RootFinder {
  private readonly roots = new Map<string, string | undefined>();
  private readonly sharedFolders = new Set([homedir(), tmpdir(), "/tmp"].flatMap((folder) => [folder, realPathOf(folder)]));

  /** Undefined outside any project. */
  rootOf(folder: string): string | undefined {
    if (!this.roots.has(folder)) this.roots.set(folder, this.search(folder));
    return this.roots.get(folder);
  }

  /** For a file outside any project, the folders that may hold the rest of its program, the widest first. */
  surroundingsOf(folder: string): string[] {
    const sourceFolder = this.ownFoldersFrom(folder).find((above) => basename(above) === "src");
    const candidates = sourceFolder ? [dirname(sourceFolder), sourceFolder, folder] : [folder];
    return candidates.filter((candidate) => !this.isShared(candidate));
  }

  private search(folder: string): string | undefined {
    const folders = this.ownFoldersFrom(folder);
    return (
      folders.find(holdsAny(SETTINGS_FILES)) ??
      folders.findLast(holdsAny(["pom.xml"])) ??
      folders.find(holdsAny([".git"])) ??
      folders.findLast(holdsAny(BUILD_FILES))
    );
  }

  /** A stray build file or a repository of dotfiles does not make a project of the whole home folder. */
  private ownFoldersFrom(folder: string): string[] {
    const folders = upwardsFrom(folder);
    return folders.slice(
      0,
      folders.findIndex((above) => this.isShared(above)),
    );
  }

  private isShared(folder: string): boolean {
    return this.sharedFolders.has(folder) || dirname(folder) === folder;
  }
}

/** The top of the git work tree that holds the folder. */
export function repositoryOf(folder: string): string | undefined {
  return upwardsFrom(folder).find(holdsAny([".git"]));
}

function holdsAny(names: readonly string[]): (folder: string) => boolean {
  return (folder) => names.some((name) => existsSync(join(folder, name)));
}
