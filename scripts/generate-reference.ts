/** Writes docs/diagnostics.md from the pages that `--explain` shows. */
import { writeFileSync } from "node:fs";
import { referenceMarkdown } from "./reference/markdown.ts";

writeFileSync(new URL("../docs/diagnostics.md", import.meta.url), referenceMarkdown());
