/** Class ids, such as `kotlin/collections/Map.Entry`: slashes in the package, dots between classes. */

export function topLevelId(packageName: string, name: string): string {
  return packageName === "" ? name : `${packageName.replaceAll(".", "/")}/${name}`;
}

/** The dotted package of a class id, or of a path in a jar. */
export function packageOf(id: string): string {
  return id.slice(0, Math.max(id.lastIndexOf("/"), 0)).replaceAll("/", ".");
}

export function simpleNameOf(id: string): string {
  return id.slice(Math.max(id.lastIndexOf("/"), id.lastIndexOf(".")) + 1);
}

/** The id of the class around a nested class. */
export function outerIdOf(id: string): string | undefined {
  const dot = id.lastIndexOf(".");
  return dot < 0 ? undefined : id.slice(0, dot);
}

/** The JVM's name for the class: `java/util/Map$Entry`. */
export function binaryNameOf(id: string): string {
  return id.replaceAll(".", "$");
}

/** `a.b.c` gives itself, `a.b` and `a`. */
export function withParentPackages(packageName: string): string[] {
  const parts = packageName.split(".");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("."));
}
