/** What is known of whoever reads the output: a terminal's colour and width, or a CI runner that obeys its log. */
import { withoutCommands } from "../report/github.ts";
import { createTheme, type Theme } from "../report/terminal/theme.ts";
import { visible } from "../report/visible.ts";
import type { Options } from "./options.ts";

const DEFAULT_COLUMNS = 100;
/** The values of `FORCE_COLOR` that Node takes for yes. */
const FORCING_VALUES = ["", "1", "2", "3", "true"];

interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
}

export function themeFor(screen: Screen, choice: Options["color"]): Theme {
  const columns = screen.columns || Number.parseInt(process.env.COLUMNS ?? "", 10) || DEFAULT_COLUMNS;
  return createTheme(columns, choice === "auto" ? prefersColour(screen) : choice === "always");
}

function prefersColour(screen: Screen): boolean {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  if (FORCE_COLOR !== undefined) return FORCING_VALUES.includes(FORCE_COLOR);
  return !NO_COLOR && isCapableTerminal(screen);
}

export function isCapableTerminal(screen: Screen): boolean {
  return screen.isTTY === true && process.env.TERM !== "dumb";
}

export function isGithubActions(): boolean {
  return process.env.GITHUB_ACTIONS === "true";
}

/** Lines that quote the user's text, made safe for a log that GitHub's runner reads for commands. */
export function forLog(text: string): string {
  return isGithubActions() ? withoutCommands(text) : text;
}

/** All that is not a report goes to standard error. */
export function tell(line: string): void {
  process.stderr.write(forLog(`${line}\n`));
}

export function complain(message: string): void {
  tell(`kt-explain: ${visible(message)}`);
}
