import { stringify } from 'csv-stringify/sync';
import { zipSync } from 'fflate';
import writeExcelFile, { type Row } from 'write-excel-file/node';
import { InputError } from '../../../shared/errors.ts';
import { dictionaryOf, type DataTable, type Value } from '../../../shared/tables/described.ts';

/** Rows are turned into bytes in batches, since all the pairs of a survey would not fit in one string. */
const BATCH_ROWS = 10_000;

const SHEET_ROWS = 1_048_576;
const CELL_CHARACTERS = 32_767;

/** A spreadsheet would run such text as a formula; after an apostrophe it stays text. */
function asText(text: string): string {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
}

/** UTF-8 with the byte-order mark that Excel needs. Missing values are empty, and truth values are as R writes them. */
export function toCsv(table: DataTable): Uint8Array {
  const cast = { string: asText, boolean: (value: boolean) => (value ? 'TRUE' : 'FALSE') };
  // Quoted too where a spreadsheet in another locale would split.
  const encode = (rows: Value[][]): Buffer => Buffer.from(stringify(rows, { cast, quoted_match: /[;\t\r]/ }));
  const chunks = [Buffer.from('\ufeff'), encode([table.columns.map(({ name }) => name)])];
  const batch: Value[][] = [];
  for (const row of table.rows()) if (batch.push(row) === BATCH_ROWS) chunks.push(encode(batch.splice(0)));
  return Buffer.concat([...chunks, encode(batch)]);
}

/** One CSV for each table, and their data dictionary, by file name. */
export function toCsvFiles(tables: DataTable[]): Record<string, Uint8Array> {
  return Object.fromEntries([...tables, dictionaryOf(tables)].map((table) => [`${table.name}.csv`, toCsv(table)]));
}

export function toCsvZip(tables: DataTable[]): Uint8Array {
  return zipSync(toCsvFiles(tables), { level: 3 });
}

function sheetRows(table: DataTable): Row[] {
  const rows: Row[] = [table.columns.map(({ name }) => ({ value: name, fontWeight: 'bold' }))];
  const cellOf = (value: Value): Value => (typeof value === 'string' ? value.slice(0, CELL_CHARACTERS) : value);
  for (const row of table.rows()) {
    if (rows.push(row.map(cellOf)) > SHEET_ROWS)
      throw new InputError(`The ${table.name} table has more rows than a sheet can hold. Export it as CSV.`);
  }
  return rows;
}

/** One sheet for each table, and their data dictionary. Text is stored as text, never as a formula. */
export function toXlsx(tables: DataTable[]): Promise<Uint8Array> {
  const sheets = [...tables, dictionaryOf(tables)].map((table) => ({
    sheet: table.name,
    data: sheetRows(table),
    stickyRowsCount: 1,
    columns: table.columns.map(({ name, type }) => {
      return { width: name === 'description' ? 90 : Math.max(name.length + 2, type === 'text' ? 18 : 10) };
    }),
  }));
  return writeExcelFile(sheets).toBuffer();
}
