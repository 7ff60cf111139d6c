/** The `Class-Path` of a jar's manifest, which adds entries to the class path for kotlinc as it does for `java`. */
import { fileURLToPath, pathToFileURL } from "node:url";

export const MANIFEST = "META-INF/MANIFEST.MF";

/** The attribute lists URLs relative to the jar. Only those of local files count. */
export function manifestClassPath(manifest: Uint8Array, jar: string): string[] {
  const unfolded = new TextDecoder().decode(manifest).replace(/(\r\n?|\n) /g, "");
  const references = /^Class-Path:(.*)$/im.exec(unfolded)?.[1]?.match(/\S+/g) ?? [];
  return references.flatMap((reference) => localPathOf(reference, jar) ?? []);
}

function localPathOf(reference: string, jar: string): string | undefined {
  try {
    const url = new URL(reference, pathToFileURL(jar));
    return url.host === "" ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}
