/** The line on a terminal's standard error that tells how far a long run has come. */
import { counted, grouped } from "../report/summary.ts";
import { isCapableTerminal } from "./terminal.ts";

/** A run that ends sooner shows no progress. */
const FIRST_DRAW_MS = 700;
const REDRAW_MS = 100;
const ERASE_LINE = "\r\u001b[K";

export class Progress {
  private nextDraw: number;
  private isShown = false;

  constructor(
    private readonly stream: Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write">,
    private readonly now: () => number = Date.now,
  ) {
    this.nextDraw = now() + FIRST_DRAW_MS;
  }

  update(filesDone: number, fileCount: number): void {
    if (!isCapableTerminal(this.stream) || this.now() < this.nextDraw) return;
    this.nextDraw = this.now() + REDRAW_MS;
    this.isShown = true;
    const text = `Checked ${grouped(filesDone)} of ${counted(fileCount, "file")}`;
    // A line that wrapped could not be erased.
    this.stream.write(ERASE_LINE + text.slice(0, (this.stream.columns || Number.POSITIVE_INFINITY) - 1));
  }

  clear(): void {
    if (this.isShown) this.stream.write(ERASE_LINE);
    this.isShown = false;
  }
}
