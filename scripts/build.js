/** Builds `dist`: one bundle for each entry point, the grammars and the library index, and the licences of all that is in them. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const DIST = join(ROOT, "dist");

const BYTECODE_FILES = ["cli.bytecode", "worker.bytecode"].map((name) => join(DIST, name));

const ENTRY_POINTS = {
  cli: "src/cli/start.ts",
  "deep-thread": "src/cli/deep-thread.ts",
  index: "src/index.ts",
  launch: "src/cli/launch.ts",
  "launch-worker": "src/cli/launch-worker.ts",
  worker: "src/project/check/worker.ts",
};

const WASM_FILES = [
  "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "node_modules/@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm",
  "node_modules/tree-sitter-java/tree-sitter-java.wasm",
];

const { outputFiles, metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: ENTRY_POINTS,
  outdir: DIST,
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20.19",
  define: { KT_EXPLAIN_BUNDLED: "true", "import.meta.url": "bundleUrl" },
  banner: { js: '"use strict";\nconst bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
  supported: { "dynamic-import": false },
  // Its ES module declares a `require` of its own, which would hide the bundle's.
  alias: { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" },
  preserveSymlinks: true,
  legalComments: "none",
  logLevel: "error",
  metafile: true,
  write: false,
}).catch(() => process.exit(1));

mkdirSync(DIST, { recursive: true });
for (const path of [...WASM_FILES, "data/library.idx"]) put(basename(path), readFileSync(join(ROOT, path)));
for (const { path, contents } of outputFiles) put(basename(path), contents);
put("THIRD-PARTY-LICENSES.txt", licencesOf([...Object.keys(metafile.inputs), ...WASM_FILES]));
if (!BYTECODE_FILES.every(existsSync)) saveBytecode();

/** By renaming, so that a command that is running meanwhile never reads half a file. */
function put(name, content) {
  const path = join(DIST, name);
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  // V8 would take the bytecode for that of any source of the same length.
  for (const saved of BYTECODE_FILES) rmSync(saved, { force: true });
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}

function saveBytecode() {
  const draftOf = (path) => `${path}.${process.pid}`;
  const env = { ...process.env, GITHUB_ACTIONS: "false" };
  execFileSync(process.execPath, [join(ROOT, "scripts", "save-bytecode.js"), ...BYTECODE_FILES.map(draftOf)], {
    env,
    stdio: "pipe",
  });
  for (const path of BYTECODE_FILES) renameSync(draftOf(path), path);
}

/** The licence of each package that one of the paths belongs to. */
function licencesOf(paths) {
  const folders = new Set(paths.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const sections = [...folders].sort().map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
    const file = readdirSync(join(ROOT, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file && !license) throw new Error(`${name} is bundled, but states no licence`);
    const terms = file
      ? readFileSync(join(ROOT, folder, file), "utf8").trim()
      : `By ${author?.name ?? author}. Licence: ${license}`;
    return `${name} ${version}\n\n${terms}\n`;
  });
  return sections.join(`\n${"-".repeat(80)}\n\n`);
}
