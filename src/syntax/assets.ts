/** Where the data files are: beside the bundle once built, and in their home folders when run from source. */
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** Defined by the build. */
declare const KT_EXPLAIN_BUNDLED: boolean | undefined;

const PACKAGE_OF_ASSET: Readonly<Record<string, string>> = {
  "web-tree-sitter.wasm": "web-tree-sitter",
  "tree-sitter-kotlin.wasm": "@tree-sitter-grammars/tree-sitter-kotlin",
  "tree-sitter-java.wasm": "tree-sitter-java",
};

export function assetPath(name: string): string {
  if (typeof KT_EXPLAIN_BUNDLED !== "undefined" && KT_EXPLAIN_BUNDLED) return besideThisFile(name);
  const owner = PACKAGE_OF_ASSET[name];
  return owner ? createRequire(import.meta.url).resolve(`${owner}/${name}`) : besideThisFile(`../../data/${name}`);
}

function besideThisFile(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}
