/** The reference as a page of the docs. */
import type { Chapter, ReferencePage } from "../../src/explain/reference/page.ts";
import { CHAPTERS } from "../../src/explain/reference/pages.ts";

const PREFACE = `# Diagnostics

<!-- Written by \`npm run generate:reference\` from src/explain/reference/chapters. -->

Each diagnostic has kotlinc's name for it, except \`INFERRED_NOTHING\` and \`INFERENCE\`, which are kt-explain's own. The tests
compile every example and every repair with kotlinc. The same pages are in the terminal:

\`\`\`sh
kt-explain --explain MEMBER_PROJECTED_OUT           # by name
kt-explain --explain "Platform declaration clash"   # by a message or a part of one, from Kotlin 1 or 2
kt-explain --explain                                # the list
\`\`\``;

export function referenceMarkdown(): string {
  const chapters = CHAPTERS.flatMap((chapter) => [
    `## ${chapter.title}`,
    contentsOf(chapter),
    ...chapter.pages.flatMap(blocksOf),
  ]);
  const links = CHAPTERS.map(({ title }) => `- [${title}](#${anchorOf(title)})`).join("\n");
  return `${[PREFACE, links, ...chapters].join("\n\n")}\n`;
}

function contentsOf({ pages }: Chapter): string {
  const rows = pages.map(({ code, summary }) => `| [\`${code}\`](#${anchorOf(code)}) | ${summary} |`);
  return ["| Name | Means |", "|---|---|", ...rows].join("\n");
}

function blocksOf({ code, summary, description, failing, repair, repaired }: ReferencePage): string[] {
  return [`### ${code}`, summary, description, fenced(failing), `**Fix.** ${repair}`, fenced(repaired)];
}

function fenced(program: string): string {
  return `\`\`\`kotlin\n${program}\n\`\`\``;
}

function anchorOf(heading: string): string {
  return heading.toLowerCase().replaceAll(",", "").replaceAll(" ", "-");
}
