/** A derivation as a tree. */
import type { Location, ReportedTrace } from "../data.ts";
import { INDENT, paintCode, wrap } from "./prose.ts";
import type { Theme } from "./theme.ts";

/** The text of a deep node keeps this much room, even past the terminal's edge. */
const MIN_TEXT_ROOM = 20;

export function traceRows(roots: readonly ReportedTrace[], home: string, theme: Theme): string[] {
  const nodeRows = (node: ReportedTrace, branch: string, trunk: string): string[] => {
    const text = node.location ? `${node.text} (${briefPlace(node.location, home)})` : node.text;
    const room = Math.max(theme.width - trunk.length - 2, MIN_TEXT_ROOM);
    const runOn = trunk + (node.children.length > 0 ? "│ " : "  ");
    return [
      ...paintCode(wrap(text, room, room + 2), theme.code).map((line, index) => theme.faint(index === 0 ? branch : runOn) + line),
      ...node.children.flatMap((child, index) =>
        index < node.children.length - 1
          ? nodeRows(child, `${trunk}├─ `, `${trunk}│  `)
          : nodeRows(child, `${trunk}└─ `, `${trunk}   `),
      ),
    ];
  };
  return roots.flatMap((root) => nodeRows(root, INDENT, INDENT));
}

function briefPlace({ file, line, column }: Location, home: string): string {
  return file === home ? `${line}:${column}` : `${file}:${line}:${column}`;
}
