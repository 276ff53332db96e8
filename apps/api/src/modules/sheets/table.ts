import { buffer } from 'node:stream/consumers';
import type { Encoding } from '@securecart/shared-types/rules/imports';
import { csvGrids } from './csv.ts';
import { detectEncoding } from './encoding.ts';
import { excerpt, type Finding, SheetFault } from './fault.ts';
import { bytesOf, type Cell, cleanText, type Grid, MAX_ROWS, type Row, type SheetFile } from './sheet.ts';
import { xlsxGrids } from './xlsx.ts';

const ROWS_TO_SEARCH = 40;
/** Formatting a whole column can leave empty rows down to here. */
const LAST_ROW_IN_EXCEL = 2 ** 20;
const MAX_KEPT_BYTES = 8 * 2 ** 20;
const ZIP_SIGNATURE = 'PK\x03\x04';

/** A file's header and the rows below it, however it was saved. */
export interface Table {
  encoding: Encoding | null;
  headerRow: number;
  headers: string[];
  firstRows: Row[];
  warnings: Finding[];
  /** Cleaned, and without empty rows. Each call starts from the top. */
  rows(): AsyncIterable<Row>;
}

interface TableOptions {
  encoding?: Encoding;
  isKnownHeader(text: string): boolean;
}

/** Exports put an apostrophe before text that a spreadsheet would run as a formula. */
const cleanCell = (cell: Cell) =>
  typeof cell === 'number' ? cell : cleanText(cell).replace(/^'(?='*\s*[=+\-@＝＋－＠])/, '');
const filled = (row: Row) => row.cells.filter((cell) => cell !== '').length;

async function* cleanRows(grid: Grid): AsyncIterable<Row> {
  for await (const { number, cells } of grid.rows()) {
    const row = { number, cells: cells.map(cleanCell) };
    const first = row.cells.find((cell) => cell !== '');
    if (number > (first === undefined ? LAST_ROW_IN_EXCEL : MAX_ROWS))
      throw new SheetFault('TOO_MANY_ROWS', { values: { limit: MAX_ROWS } });
    // A table copied from a chat or a web page comes inside a code fence.
    if (first !== undefined && !(String(first).startsWith('`') && /^```\w*$/.test(row.cells.join('')))) yield row;
  }
}

/** A file is read two or three times. Most are small enough to be parsed only once. */
function keptIfFew(read: Table['rows']): Table['rows'] {
  let kept: Row[] | undefined;
  let isTooLarge = false;
  return async function* () {
    if (kept || isTooLarge) return yield* kept ?? read();
    const rows: Row[] = [];
    let bytes = 0;
    for await (const row of read()) {
      bytes += bytesOf(row);
      isTooLarge = bytes > MAX_KEPT_BYTES;
      if (isTooLarge) rows.length = 0;
      else rows.push(row);
      yield row;
    }
    if (!isTooLarge) kept = rows;
  };
}

/** The header is the row with the most known names; failing that, the first that is as full as those below. */
async function findHeader(grid: Grid, isKnownHeader: TableOptions['isKnownHeader']) {
  const rows: Row[] = [];
  let fault: SheetFault | undefined;
  try {
    for await (const row of cleanRows(grid)) if (rows.push(row) === ROWS_TO_SEARCH) break;
  } catch (error) {
    // The wrong delimiter breaks in many ways. If this one is right, reading on will meet the fault again.
    if (!(error instanceof SheetFault)) throw error;
    fault = error;
  }
  const usualWidth = rows.map(filled).sort((a, b) => a - b)[Math.floor(rows.length / 2)] ?? 0;
  const candidates = rows.map((row) => ({
    row,
    known: new Set(row.cells.filter((cell) => isKnownHeader(String(cell)))).size,
  }));
  const named = candidates.reduce((best, next) => (next.known > best.known ? next : best), {
    row: undefined as Row | undefined,
    known: 0,
  });
  const header = named.known >= 2 ? named.row : rows.find((row) => filled(row) >= usualWidth);
  const below = rows.filter((row) => header && row.number > header.number);
  const aligned = below.filter((row) => row.cells.length === header?.cells.length).length / (below.length || 1);
  const score = header ? (named.known >= 2 ? named.known * 1e4 : 0) + (filled(header) - 1) * (0.1 + aligned) : -1;
  return { grid, header, below, fault, score, known: named.known };
}

async function tableOf(grids: Grid[], encoding: Encoding | null, options: TableOptions): Promise<Table> {
  const readings = [];
  for (const grid of grids) readings.push(await findHeader(grid, options.isKnownHeader));
  const [best, ...others] = readings.sort((a, b) => b.score - a.score);
  const header = best?.header;
  if (!best || !header) throw best?.fault ?? new SheetFault('EMPTY_FILE');
  if (best.below.length === 0) throw best.fault ?? new SheetFault('NO_ROWS', { row: header.number });

  const headers = header.cells.map(String);
  return {
    encoding,
    headerRow: header.number,
    headers,
    firstRows: best.below,
    warnings: others
      .filter(({ grid, known }) => grid.name !== undefined && known >= 2)
      .map(({ grid }) => ({ code: 'OTHER_SHEET', values: { name: excerpt(grid.name ?? '') }, warning: true })),
    rows: keptIfFew(async function* () {
      for await (const row of cleanRows(best.grid)) {
        // Exports that were joined together repeat their header.
        if (row.number > header.number && !headers.every((text, at) => text === (row.cells[at] ?? ''))) yield row;
      }
    }),
  };
}

/** Names the first cell that two encodings read differently. */
async function ambiguity(first: Table, second: Table): Promise<SheetFault> {
  const withHeader = async function* (table: Table): AsyncGenerator<Row> {
    yield { number: table.headerRow, cells: table.headers };
    yield* table.rows();
  };
  const others = withHeader(second);
  let place: Omit<Finding, 'code'> = { values: { first: '…', second: '…' } };
  for await (const { number, cells } of withHeader(first)) {
    const other: Cell[] = (await others.next()).value?.cells ?? [];
    const at = cells.findIndex((cell, index) => cell !== other[index]);
    if (at === -1) continue;
    const from = Math.max(0, String(cells[at]).search(/[^\p{ASCII}]/u) - 20);
    const quote = (cell: Cell = '') => excerpt(String(cell).slice(from));
    place = { row: number, column: first.headers[at], values: { first: quote(cells[at]), second: quote(other[at]) } };
    break;
  }
  await others.return(undefined);
  return new SheetFault('AMBIGUOUS_ENCODING', {
    ...place,
    values: { ...place.values, firstEncoding: first.encoding ?? '', secondEncoding: second.encoding ?? '' },
  });
}

/** Recognises the file by its content, never by its name. */
export async function openTable(file: SheetFile, options: TableOptions): Promise<Table> {
  if (file.size === 0) throw new SheetFault('EMPTY_FILE');
  const signature = await buffer(file.read(0, Math.min(file.size, ZIP_SIGNATURE.length)));
  if (signature.toString('latin1') === ZIP_SIGNATURE) return tableOf(await xlsxGrids(file), null, options);

  const [encoding, rival] = await detectEncoding(file, options.encoding);
  const table = await tableOf(csvGrids(file, encoding), encoding, options);
  if (rival) throw await ambiguity(table, await tableOf(csvGrids(file, rival), rival, options));
  return table;
}
