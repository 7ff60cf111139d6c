/** The declarations of kotlin-stdlib.jar: those of its class files, and the built-in ones that have none. */
import { builtinOnJvm } from "../../src/library/builtins/jvm.ts";
import { type ClassRoot, openArchive, openRoot } from "../../src/library/classpath/roots.ts";
import { ClassPathStore } from "../../src/library/classpath/store.ts";
import { groupBy } from "../../src/library/group-by.ts";
import { packageOf } from "../../src/library/ids.ts";
import { readBuiltinsFile } from "../../src/library/metadata/builtins-file.ts";
import type { KotlinTopLevel } from "../../src/library/metadata/model.ts";
import type { StoredClass } from "../../src/library/store.ts";
import { fail, type JavaApi } from "./jdk.ts";

export interface StandardLibrary {
  readonly classes: ReadonlyMap<string, StoredClass>;
  /** By package, then by name. */
  readonly topLevel: ReadonlyMap<string, ReadonlyMap<string, readonly KotlinTopLevel[]>>;
}

export function readStandardLibrary(jar: string, jdk: JavaApi): StandardLibrary {
  const root = openRoot(jar);
  const store = new ClassPathStore([jar], fail);
  const classes = new Map<string, StoredClass>();
  const topLevel = new Map<string, ReadonlyMap<string, readonly KotlinTopLevel[]>>();
  for (const packageName of new Set([...packagesOf(jar), ...store.packagesWithTopLevel()])) {
    const builtins = filesEndingIn(".kotlin_builtins", root, packageName).map((path) =>
      readBuiltinsFile(root.read(path) ?? fail(path)),
    );
    for (const builtin of builtins.flatMap((file) => file.classes)) {
      classes.set(
        builtin.id,
        builtinOnJvm(builtin, (id) => jdk.classes.get(id)),
      );
    }
    // Where a declaration is both built in and compiled, the compiled one is the JVM's.
    for (const path of filesEndingIn(".class", root, packageName)) {
      const id = path.slice(0, -".class".length).replaceAll("$", ".");
      const stored = store.findClass(id);
      if (stored) classes.set(id, stored);
    }
    const compiled = [...store.topLevelOf(packageName).values()].flat();
    const builtIn = builtins.flatMap((file) => file.topLevel).filter((each) => !compiled.some((other) => isSame(each, other)));
    topLevel.set(
      packageName,
      groupBy([...builtIn, ...compiled], ({ name }) => name),
    );
  }
  return { classes, topLevel };
}

function packagesOf(jar: string): string[] {
  const paths = [...openArchive(jar).names()].filter((path) => path.startsWith("kotlin/"));
  return paths.map(packageOf);
}

function filesEndingIn(suffix: string, root: ClassRoot, packageName: string): string[] {
  return root.filesIn(packageName).filter((path) => path.endsWith(suffix));
}

/** No built-in function has overloads on one receiver. */
function isSame(builtin: KotlinTopLevel, compiled: KotlinTopLevel): boolean {
  const receiverOf = (each: KotlinTopLevel): string | number | undefined => ("receiver" in each ? each.receiver?.of : undefined);
  return builtin.name === compiled.name && receiverOf(builtin) === receiverOf(compiled);
}
