export const EXIT_FINDINGS = 1;
export const EXIT_BAD_INPUT = 2;

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Text from a file must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Prints aligned columns; those that hold only numbers align to the right. */
export function printTable(header: string[], rows: string[][]): void {
  const cells = [header, ...rows].map((row) => row.map(printable));
  const columns = header.map((_, column) => ({
    width: cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    isNumeric: rows.every((row) => /^([-−]?[\d.,]+(e[-+]?\d+)?%?|–|)$/.test(row[column] ?? '')),
  }));
  for (const row of cells) {
    const padded = columns.map(({ width, isNumeric }, column) => {
      const cell = row[column] ?? '';
      return isNumeric ? cell.padStart(width) : cell.padEnd(width);
    });
    process.stdout.write(`${padded.join('  ').trimEnd()}\n`);
  }
}
