import { tell } from "./output.ts";

const TERMINAL_MILLISECONDS = 200;
const LOG_MILLISECONDS = 5000;

/** One line that is redrawn on a terminal, and a plain line now and then anywhere else. */
export class StatusLine {
  private readonly isTerminal = process.stderr.isTTY === true && process.env.TERM !== "dumb";
  private shownAt = -Infinity;

  /** The last line of a stage is never held back. */
  draw(line: () => string, isLast: boolean): void {
    const now = performance.now();
    if (!isLast && now - this.shownAt < (this.isTerminal ? TERMINAL_MILLISECONDS : LOG_MILLISECONDS)) return;
    this.shownAt = now;
    if (this.isTerminal)
      process.stderr.write(`\r${line().slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    else tell(line());
  }

  readonly tell = (message: string): void => {
    this.clear();
    tell(message);
  };

  clear(): void {
    if (this.isTerminal && this.shownAt > -Infinity) process.stderr.write("\r\x1b[K");
  }
}
