import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.ts";

export function readDoc(name: string): string {
  return readFileSync(join(ROOT, "docs", name), "utf8");
}

/** The fenced blocks of one language in a page of the docs. */
export function codeBlocks(name: string, language: string): string[] {
  const blocks = [...readDoc(name).matchAll(/^```(\w+)\n(.*?)^```$/gms)];
  return blocks.filter((block) => block[1] === language).map((block) => block[2] ?? "");
}
