/** The declarations of one jar or folder. Whatever cannot be read is named in a warning and then counts as absent. */
import { existsSync } from "node:fs";
import { type ClassFile, javaClassOf, readClassFile } from "../classfile/index.ts";
import { binaryNameOf } from "../ids.ts";
import { isCompiledFromKotlin, kotlinClassOf, topLevelDeclarationsOf } from "../metadata/class-file.ts";
import type { KotlinTopLevel } from "../metadata/model.ts";
import { type PackagePart, readModuleFile } from "../metadata/module-file.ts";
import type { StoredClass } from "../store.ts";
import { MANIFEST, manifestClassPath } from "./manifest.ts";
import { type ClassRoot, openRoot } from "./roots.ts";

export type Warn = (message: string) => void;

export interface KotlinModule {
  readonly name: string;
  readonly parts: readonly PackagePart[];
}

const MODULE_FILE = /^META-INF\/(.*)\.kotlin_module$/;

export class ClassPathEntry {
  private constructor(
    private readonly path: string,
    readonly root: ClassRoot,
    private readonly warn: Warn,
  ) {}

  static open(path: string, warn: Warn): ClassPathEntry | undefined {
    return attempt(`class path entry ${path}`, warn, () => new ClassPathEntry(path, openRoot(path), warn));
  }

  findClass(id: string): StoredClass | undefined {
    const found = this.fromClassFile(binaryNameOf(id), (file): StoredClass | undefined => {
      if (!isCompiledFromKotlin(file)) return { java: javaClassOf(file) };
      const kotlin = kotlinClassOf(file, (name) => this.fromClassFile(name, (related) => related));
      return kotlin && { kotlin };
    });
    // `A$B` may be a top-level class of that name, or a class nested in `A`: only one of the two ids is right.
    return (found?.kotlin ?? found?.java)?.id === id ? found : undefined;
  }

  /** The entries that its manifest adds. Manifests often name optional jars, so a missing one is no cause for a warning. */
  addedPaths(): string[] {
    return this.fromFile(MANIFEST, (bytes) => manifestClassPath(bytes, this.path))?.filter((path) => existsSync(path)) ?? [];
  }

  modules(): KotlinModule[] {
    return this.root.filesIn("META-INF").flatMap((path) => {
      const name = MODULE_FILE.exec(path)?.[1];
      return name === undefined ? [] : { name, parts: this.fromFile(path, readModuleFile) ?? [] };
    });
  }

  declarationsOf(part: PackagePart): readonly KotlinTopLevel[] {
    return this.fromClassFile(part.binaryName, topLevelDeclarationsOf) ?? [];
  }

  private fromClassFile<T>(binaryName: string, extract: (file: ClassFile) => T): T | undefined {
    return this.fromFile(`${binaryName}.class`, (bytes) => extract(readClassFile(bytes)));
  }

  private fromFile<T>(path: string, extract: (bytes: Uint8Array) => T): T | undefined {
    return attempt(`${path} in ${this.path}`, this.warn, () => {
      const bytes = this.root.read(path);
      return bytes && extract(bytes);
    });
  }
}

function attempt<T>(what: string, warn: Warn, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    warn(`${what} cannot be read: ${error instanceof Error ? error.message : String(error)}`);
    return undefined;
  }
}
