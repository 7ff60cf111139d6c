/** Reads a file's module and source set off its path, by the conventions of Gradle, Maven and IntelliJ. */
import { targetsOf } from "./targets.ts";

/**
 * - `source`: under a source root.
 * - `generated`: written by the build.
 * - `data`: resources, templates and test data, which are not compiled.
 * - `loose`: none of these.
 */
export type Role = "source" | "generated" | "data" | "loose";

export interface Placement {
  readonly role: Role;
  /** Relative to the root, which is the empty string. For data and loose files, their own folder. */
  readonly module: string;
  readonly setName: string;
  /** Whether the layout or a build file shows that the set's files are compiled together. */
  readonly isCompiled: boolean;
}

/** Whether a folder, relative to the root, holds a build file. */
type IsModule = (folder: string) => boolean;

const LANGUAGE_FOLDER = /^(kotlin|java|groovy|scala)$/;
/** As in `java9` and `kotlin-jvm`: compiled apart from the set's usual folders, if at all. */
const VARIANT_FOLDER = /^(kotlin|java)[-_\dA-Z]/;
const USUAL_SET = /^(main|test)$|[a-z\d](Main|Test)$/;
const DATA_IN_SET = /^(res|assets|data)$|(resources?|templates?)$/i;
const DATA_ANYWHERE = /^(test[-_]?(data|resources|projects?)|archetype-resources)$/i;
const PACKAGE_START = /^(com|org|net|io)$/;
const GENERATED_SET = /^(gen|generated)($|[A-Z-])/;

/** `folders` are the parts of the file's path from the root, without its name. */
export function placementOf(folders: readonly string[], isModule: IsModule): Placement {
  const folder = folders.join("/");
  const data: Placement = { role: "data", module: folder, setName: "", isCompiled: false };
  for (let at = 0; at < folders.length; at++) {
    if (isDataAt(folders, at)) return data;
    const placement = generatedAt(folders, at) ?? sourceSetAt(folders, at);
    if (placement) return placement;
  }
  return flatPlacement(folders, isModule) ?? (folders.includes("resources") ? data : { ...data, role: "loose" });
}

/** False for generated sources and for data. */
export function isWrittenByHand(folders: readonly string[]): boolean {
  const { role } = placementOf(folders, () => false);
  return role === "source" || role === "loose";
}

function isDataAt(folders: readonly string[], at: number): boolean {
  const [name = "", set = "", inner = ""] = folders.slice(at);
  if (DATA_ANYWHERE.test(name) || (name === "src" && /^templates?$/.test(set))) return true;
  return name === "src" && DATA_IN_SET.test(inner) && (USUAL_SET.test(set) || /^(resources|kotlin.+|java.+)$/.test(inner));
}

/** `build/generated` and `target/generated-sources`. */
function generatedAt(folders: readonly string[], at: number): Placement | undefined {
  const [name, inner = ""] = folders.slice(at);
  if ((name !== "build" && name !== "target") || !inner.startsWith("generated")) return undefined;
  return { role: "generated", module: folders.slice(0, at).join("/"), setName: "generated", isCompiled: false };
}

/** `<module>/src/<set>/kotlin`. */
function sourceSetAt(folders: readonly string[], at: number): Placement | undefined {
  const [name, set = "", inner = ""] = folders.slice(at);
  if (name !== "src" || PACKAGE_START.test(set)) return undefined;
  const isConventional = LANGUAGE_FOLDER.test(inner);
  if (!isConventional && !USUAL_SET.test(set) && !GENERATED_SET.test(set)) return undefined;
  return {
    role: GENERATED_SET.test(set) ? "generated" : "source",
    module: folders.slice(0, at).join("/"),
    setName: VARIANT_FOLDER.test(inner) ? `${set}-${inner}` : set,
    isCompiled: isConventional,
  };
}

/** `<module>/src` and `test`, `<module>/<platform>/src` and `test`, and Amper's `<module>/src@<platform>`. */
function flatPlacement(folders: readonly string[], isModule: IsModule): Placement | undefined {
  let unbuilt: Placement | undefined;
  for (const [at, name] of folders.entries()) {
    const [, kind, qualifier] = /^(src|test)(?:@(\w+))?$/.exec(name) ?? [];
    if (!kind) continue;
    const owner = folders.slice(0, at).join("/");
    const outer = folders.slice(0, Math.max(at - 1, 0)).join("/");
    const setName = (platform: string | undefined): string =>
      platform ? platform + (kind === "src" ? "Main" : "Test") : kind === "src" ? "main" : "test";
    if (isModule(owner)) return { role: "source", module: owner, setName: setName(qualifier), isCompiled: true };
    const platform = folders[at - 1] ?? "";
    // Below a module, `concurrent/src` is a platform; below the root, it is as likely a folder of samples.
    const { mask, isExact } = targetsOf(platform);
    if (at > 0 && isModule(outer) && (isExact || outer !== "")) {
      return { role: "source", module: outer, setName: setName(platform), isCompiled: isExact && mask !== 0 };
    }
    unbuilt ??= { role: "source", module: owner, setName: setName(isExact ? platform : undefined), isCompiled: false };
  }
  return unbuilt;
}
