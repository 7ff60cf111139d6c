/** Finds the file that a log means, though the log may come from another machine. */
import { basename, resolve, sep } from "node:path";
import { groupBy } from "../../library/group-by.ts";
import { lazy, memoized } from "../../symbols/memo.ts";
import { statOf } from "../files/paths.ts";

/** A path that does not exist here means the one project file that shares the most of its end. */
export function localPathFinder(cwd: string, projectFiles: () => readonly string[]): (logged: string) => string | undefined {
  const byFileName = lazy(() => groupBy([...new Set(projectFiles())], (path) => basename(path)));
  return memoized((logged: string): string | undefined => {
    const direct = resolve(cwd, logged);
    if (statOf(direct)?.isFile()) return direct;
    const parts = logged.split("/").reverse();
    const [best, next] = spellingsOf(parts[0] ?? "")
      .flatMap((name) => byFileName().get(name) ?? [])
      .map((path) => ({ path, shared: sharedParts(parts, path.split(sep).reverse()) }))
      .sort((first, second) => second.shared - first.shared);
    return best?.shared === next?.shared ? undefined : best?.path;
  });
}

/** A relative path may have the words of a CI host before it. */
function spellingsOf(part: string): string[] {
  return [part, ...[...part.matchAll(/\s/g)].map(({ index }) => part.slice(index + 1))];
}

function sharedParts(logged: readonly string[], local: readonly string[]): number {
  const differing = logged.findIndex((part, at) => !spellingsOf(part).includes(local[at] ?? sep));
  return differing < 0 ? logged.length : differing;
}
