/** How terminal text looks: its colours and the room that it has. Nothing is told by colour alone. */
import { Chalk } from "chalk";
import type { Severity } from "../data.ts";

/** Prose is hard to read in longer lines, however wide the terminal. */
const MAX_PROSE_WIDTH = 100;
/** A narrower terminal is left to wrap the lines itself. */
const MIN_WIDTH = 30;

export type Paint = (text: string) => string;

export const unpainted: Paint = (text) => text;

export interface Theme {
  readonly width: number;
  readonly proseWidth: number;
  readonly severity: Readonly<Record<Severity, Paint>>;
  readonly strong: Paint;
  readonly faint: Paint;
  /** Code set in backticks. */
  readonly code: Paint;
  /** The marks and labels other than the main one. */
  readonly secondary: Paint;
  readonly removed: Paint;
  readonly added: Paint;
}

export function createTheme(columns: number, hasColour: boolean): Theme {
  const chalk = new Chalk({ level: hasColour ? 1 : 0 });
  const width = Math.max(columns, MIN_WIDTH);
  return {
    width,
    proseWidth: Math.min(width, MAX_PROSE_WIDTH),
    severity: { error: chalk.bold.red, warning: chalk.bold.yellow, note: chalk.bold.cyan },
    strong: chalk.bold,
    faint: chalk.dim,
    code: chalk.cyan,
    secondary: chalk.blueBright,
    removed: chalk.red,
    added: chalk.green,
  };
}
