/** Gives each path the inventory of its project, listing every project once. */
import { basename, dirname } from "node:path";
import { remember } from "../../symbols/memo.ts";
import type { GitIndex } from "../files/git.ts";
import { isSourcePath, isWithin, realPathOf } from "../files/paths.ts";
import { isBuildFile, type Listing, walk } from "../files/walk.ts";
import { RootFinder } from "../layout/root.ts";
import type { UnreadableInput } from "../request.ts";
import { Inventory } from "./inventory.ts";

/** Outside any project, a tree of more folders than this is taken for unrelated things, such as downloads. */
const MAX_SURROUNDING_FOLDERS = 2000;

export class Inventories {
  /** Folders that could not be listed. */
  readonly unreadable: UnreadableInput[] = [];
  private readonly roots = new RootFinder();
  private readonly byRoot = new Map<string, Inventory | undefined>();
  private readonly byFolder = new Map<string, Inventory>();

  constructor(
    private readonly cwd: string,
    private readonly isStandalone: boolean,
  ) {}

  ofFile(path: string): Inventory {
    if (this.isStandalone) return new Inventory(undefined, this.cwd);
    const folder = dirname(path);
    return (
      this.projectAt(folder) ??
      this.projectAt(dirname(realPathOf(path))) ??
      remember(this.byFolder, folder, () => this.around(folder) ?? this.listed(folder, walk(folder, 1)))
    );
  }

  /** It lists the folder even if the project's own listing passes it over, as it does a hidden or ignored one. */
  ofFolder(folder: string): Inventory {
    if (this.isStandalone) return this.listed(undefined, walk(folder));
    const inventory = this.projectAt(folder) ?? this.around(folder) ?? new Inventory(folder, this.cwd);
    return inventory.kotlinFilesIn(folder).length > 0 ? inventory : this.extended(inventory, walk(folder));
  }

  /** What git's index holds of the project of a staged file. */
  ofStaged(path: string, { top, entries }: GitIndex): Inventory {
    const found = this.roots.rootOf(dirname(path));
    const root = found !== undefined && isWithin(top, found) ? found : top;
    return remember(this.byFolder, root, () => {
      const inventory = new Inventory(root, this.cwd);
      for (const { path, blob } of entries.filter((entry) => isWithin(root, entry.path))) {
        if (isBuildFile(basename(path))) inventory.addBuildFile(path);
        if (isSourcePath(path)) inventory.put(path, { path, staged: { repository: top, blob } });
      }
      return inventory;
    });
  }

  private projectAt(folder: string): Inventory | undefined {
    const root = this.roots.rootOf(folder);
    return root === undefined ? undefined : remember(this.byRoot, root, () => this.listed(root, walk(root)));
  }

  private around(folder: string): Inventory | undefined {
    for (const root of this.roots.surroundingsOf(folder)) {
      const inventory = remember(this.byRoot, root, () => {
        const listing = walk(root, MAX_SURROUNDING_FOLDERS);
        return listing.isComplete ? this.listed(root, listing) : undefined;
      });
      if (inventory) return inventory;
    }
    return undefined;
  }

  private listed(root: string | undefined, listing: Listing): Inventory {
    return this.extended(new Inventory(root, this.cwd), listing);
  }

  private extended(inventory: Inventory, listing: Listing): Inventory {
    this.unreadable.push(...listing.unreadable);
    return inventory.addListing(listing);
  }
}
