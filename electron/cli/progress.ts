import { printable } from './output.ts';

/** A log gets a line no more often than this; a terminal's one line is rewritten ten times a second. */
const LOG_MS = 5000;
const TERMINAL_MS = 100;

/** A line of progress on standard error, above which notes can be printed. */
export class Progress {
  #shown = performance.now();

  show(text: string): void {
    const { isTTY, columns } = process.stderr;
    if (performance.now() - this.#shown < (isTTY ? TERMINAL_MS : LOG_MS)) return;
    this.#shown = performance.now();
    process.stderr.write(isTTY ? `\r\x1b[K${printable(text).slice(0, (columns || 80) - 1)}` : `${printable(text)}\n`);
  }

  note(text: string): void {
    this.clear();
    console.error(printable(text));
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
