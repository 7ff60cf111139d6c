/** Patterns in the syntax of `.gitignore`, each list relative to its own folder. */
import { readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { decode } from "./decode.ts";
import { relativePath } from "./paths.ts";

interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
}

export class IgnoreRules {
  static readonly NONE = new IgnoreRules([]);

  /** The latest first, since it overrides the others. */
  private constructor(private readonly layers: readonly Layer[]) {}

  with(folder: string, patterns: string | readonly string[]): IgnoreRules {
    if (patterns.length === 0) return this;
    const layer = { folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns) };
    return new IgnoreRules([layer, ...this.layers]);
  }

  withGitignoreOf(folder: string): IgnoreRules {
    try {
      return this.with(folder, decode(readFileSync(join(folder, ".gitignore"))).text);
    } catch {
      return this;
    }
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.layers) {
      const relative = relativePath(folder, path);
      if (relative === "" || isAbsolute(relative)) continue;
      const { ignored, unignored } = patterns.test(isFolder ? `${relative}/` : relative);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
