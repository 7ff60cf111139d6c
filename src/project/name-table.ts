/** Which files declare each top-level name of each package. */

/** A file's package and top-level names. */
export interface FileOutline {
  readonly packageName: string;
  readonly names: Iterable<string>;
}

interface Package<File> {
  readonly outlines: [File, FileOutline][];
  /** Built when the package is first asked about: most never are. */
  byName?: Map<string, File[]>;
}

const NONE: readonly never[] = [];

export class NameTable<File> {
  private readonly packages = new Map<string, Package<File>>();

  /** All files are added before the first question. */
  add(file: File, outline: FileOutline): void {
    this.declare(outline.packageName).outlines.push([file, outline]);
  }

  /** In the order in which they were added. */
  declarersOf(packageName: string, name: string): readonly File[] {
    const known = this.packages.get(packageName);
    if (!known) return NONE;
    known.byName ??= groupByName(known.outlines);
    return known.byName.get(name) ?? NONE;
  }

  filesOf(packageName: string): File[] {
    return this.packages.get(packageName)?.outlines.map(([file]) => file) ?? [];
  }

  hasPackage(packageName: string): boolean {
    return this.packages.has(packageName);
  }

  private declare(packageName: string): Package<File> {
    const known = this.packages.get(packageName);
    if (known) return known;
    const created: Package<File> = { outlines: [] };
    this.packages.set(packageName, created);
    if (packageName.includes(".")) this.declare(packageName.slice(0, packageName.lastIndexOf(".")));
    return created;
  }
}

function groupByName<File>(outlines: readonly [File, FileOutline][]): Map<string, File[]> {
  const byName = new Map<string, File[]>();
  for (const [file, { names }] of outlines) {
    for (const name of names) {
      const files = byName.get(name);
      if (!files) byName.set(name, [file]);
      else if (files.at(-1) !== file) files.push(file);
    }
  }
  return byName;
}
