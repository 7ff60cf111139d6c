/** The reference in the terminal: one page in full, or several by their summaries. */
import type { ReferencePage } from "../../explain/reference/page.ts";
import { INDENT, paragraph } from "./prose.ts";
import type { Paint, Theme } from "./theme.ts";

export function pageText(page: ReferencePage, theme: Theme): string {
  const program = (source: string, paint: Paint): string[] =>
    source
      .trimEnd()
      .split("\n")
      .map((line) => `${INDENT}${paint("│")} ${line}`.trimEnd());
  return textOf([
    summaryRows(page, theme),
    ...page.description.split("\n\n").map((text) => paragraph("", text, theme)),
    program(page.failing, theme.removed),
    paragraph("fix:", page.repair, theme, (lead) => theme.strong(theme.added(lead))),
    program(page.repaired, theme.added),
  ]);
}

export function contentsText(pages: readonly ReferencePage[], theme: Theme): string {
  return textOf(pages.map((page) => summaryRows(page, theme)));
}

function summaryRows({ code, summary }: ReferencePage, theme: Theme): string[] {
  return [theme.strong(code), ...paragraph("", summary, theme)];
}

function textOf(blocks: readonly (readonly string[])[]): string {
  return blocks.map((rows) => `${rows.join("\n")}\n`).join("\n");
}
