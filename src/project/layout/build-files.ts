/** A project's build files by folder. They are read as text, and never run. */
import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { relativePath } from "../files/paths.ts";
import { SETTINGS_FILES } from "../files/walk.ts";

/** Folders are relative to the root, which is the empty string. */
export class BuildFiles {
  private readonly byFolder = new Map<string, string[]>();

  constructor(root: string, paths: readonly string[]) {
    for (const path of paths) {
      const folder = relativePath(root, dirname(path));
      this.byFolder.set(folder, [...this.pathsIn(folder), path]);
    }
  }

  isModule(folder: string): boolean {
    return this.byFolder.has(folder);
  }

  textIn(folder: string): string {
    return this.pathsIn(folder).map(textOfBuildFile).join("\n");
  }

  settingsOf(build: string): string {
    return this.pathsIn(build).filter(isSettings).map(textOfBuildFile).join("\n");
  }

  /** The folder of the nearest settings file. */
  buildOf(folder: string): string {
    if (this.pathsIn(folder).some(isSettings) || folder === "" || basename(folder) === "buildSrc") return folder;
    return this.buildOf(folder.slice(0, Math.max(folder.lastIndexOf("/"), 0)));
  }

  modulesOf(build: string): string[] {
    return [...this.byFolder.keys()].filter((folder) => folder !== build && this.buildOf(folder) === build);
  }

  private pathsIn(folder: string): readonly string[] {
    return this.byFolder.get(folder) ?? [];
  }
}

function isSettings(path: string): boolean {
  return SETTINGS_FILES.includes(basename(path));
}

export function textOfBuildFile(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}
