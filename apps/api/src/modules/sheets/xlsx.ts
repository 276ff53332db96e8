import { posix } from 'node:path';
import { DAY_MS } from '../../platform/time.ts';
import { SheetFault } from './fault.ts';
import { type Cell, type Grid, MAX_COLUMNS, MAX_ROW_BYTES, type Row, type SheetFile } from './sheet.ts';
import { type Archive, MAX_UNPACKED_MB, openArchive, type XmlListener } from './zip.ts';

/** Shared strings are the one part that has to be held in memory. */
const MAX_STRINGS_MB = 100;
const MAX_SHEETS = 20;
const MAX_INDEX_MB = 20;

interface Workbook {
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
  epoch: number;
}

async function scanWhole(archive: Archive, path: string, limitMb: number, listener: XmlListener): Promise<void> {
  if ((archive.sizeOf(path) ?? 0) > limitMb * 2 ** 20)
    throw new SheetFault('WORKBOOK_TOO_LARGE', { values: { limit: limitMb } });
  for await (const _ of archive.scan(path, listener));
}

/** Gathers the text of `t` and `v` elements, leaving out phonetic guides. */
function createTextGatherer() {
  let text = '';
  let inside = false;
  let phonetic = false;
  return {
    open(tag: string) {
      phonetic ||= tag === 'rPh';
      inside = !phonetic && (tag === 't' || tag === 'v');
    },
    text(piece: string) {
      if (inside) text += piece;
      if (text.length > MAX_ROW_BYTES) throw new SheetFault('ROW_TOO_LARGE');
    },
    close(tag: string) {
      inside = false;
      phonetic &&= tag !== 'rPh';
    },
    take(): string {
      const taken = text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
      text = '';
      return taken;
    },
  };
}

async function readStrings(archive: Archive): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = createTextGatherer();
  await scanWhole(archive, 'xl/sharedStrings.xml', MAX_STRINGS_MB, {
    ...gatherer,
    close: (tag) => (tag === 'si' ? strings.push(gatherer.take()) : gatherer.close(tag)),
  });
  return strings;
}

async function readFormats(archive: Archive): Promise<string[]> {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  let inCellStyles = false;
  await scanWhole(archive, 'xl/styles.xml', MAX_INDEX_MB, {
    open(tag, { numFmtId = '0', formatCode = '' }) {
      if (tag === 'numFmt') custom.set(numFmtId, formatCode);
      if (tag === 'cellXfs') inCellStyles = true;
      // Formats 14 to 22 are the built-in dates and times.
      if (tag === 'xf' && inCellStyles)
        formats.push(custom.get(numFmtId) ?? (+numFmtId >= 14 && +numFmtId <= 22 ? 'd' : ''));
    },
    close(tag) {
      inCellStyles &&= tag !== 'cellXfs';
    },
  });
  return formats;
}

/** A price that the spreadsheet took for a date must not come back as that date's serial number. */
function numberAsShown(value: number, format: string, epoch: number): Cell {
  if (/^0{2,}$/.test(format) && Number.isInteger(value)) return String(value).padStart(format.length, '0');
  if (/[dy]/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '')))
    return new Date(epoch + value * DAY_MS).toJSON()?.slice(0, 10) ?? '';
  return Number(value.toPrecision(15));
}

function cellOf(text: string, { t = 'n', s = '0' }: Record<string, string>, workbook: Workbook): Cell {
  if (text === '') return '';
  if (t === 's') return workbook.strings[Number(text)] ?? '';
  if (t === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  return t === 'n' && Number.isFinite(+text)
    ? numberAsShown(+text, workbook.formats[Number(s)] ?? '', workbook.epoch)
    : text;
}

function columnOf(reference: string): number {
  return [...reference.replace(/\d+$/, '')].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

async function* readRows(archive: Archive, path: string, workbook: Workbook): AsyncIterable<Row> {
  const finished: Row[] = [];
  const gatherer = createTextGatherer();
  let row: Row = { number: 0, cells: [] };
  let attributes: Record<string, string> = {};
  let column = -1;
  // A shared text counts each time that it is used.
  let [rowLength, sheetLength] = [0, 0];

  const scan = archive.scan(path, {
    text: gatherer.text,
    open(tag, given) {
      gatherer.open(tag);
      if (tag === 'row') {
        // Rows are known by their numbers, so these rise whatever the file says.
        const stated = /^\d{1,7}$/.test(given.r ?? '') ? Number(given.r) : 0;
        row = { number: Math.max(stated, row.number + 1), cells: [] };
        [column, rowLength] = [-1, 0];
      }
      if (tag === 'c') [attributes, column] = [given, given.r ? columnOf(given.r) : column + 1];
    },
    close(tag) {
      gatherer.close(tag);
      if (tag === 'row') finished.push({ ...row, cells: Array.from(row.cells, (cell) => cell ?? '') });
      const cell = tag === 'c' ? cellOf(gatherer.take(), attributes, workbook) : '';
      if (cell === '') return;
      rowLength += String(cell).length;
      sheetLength += String(cell).length;
      if (!(column >= 0 && column < MAX_COLUMNS) || rowLength > MAX_ROW_BYTES)
        throw new SheetFault('ROW_TOO_LARGE', { row: row.number });
      if (sheetLength > MAX_UNPACKED_MB * 2 ** 20)
        throw new SheetFault('WORKBOOK_TOO_LARGE', { values: { limit: MAX_UNPACKED_MB } });
      row.cells[column] = cell;
    },
  });
  for await (const _ of scan) yield* finished.splice(0);
}

/** The workbook's visible sheets. */
export async function xlsxGrids(file: SheetFile): Promise<Grid[]> {
  const archive = await openArchive(file);
  if (archive.sizeOf('xl/workbook.xml') === undefined) throw new SheetFault('NOT_A_SHEET');

  const targets = new Map<string | undefined, string>();
  await scanWhole(archive, 'xl/_rels/workbook.xml.rels', MAX_INDEX_MB, {
    open: (_tag, { Id, Target = '' }) => targets.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const workbook = {
    strings: await readStrings(archive),
    formats: await readFormats(archive),
    epoch: Date.UTC(1899, 11, 30),
  };
  const grids: Grid[] = [];
  await scanWhole(archive, 'xl/workbook.xml', MAX_INDEX_MB, {
    open(tag, { name, id, state = 'visible', date1904 }) {
      if (date1904 === '1' || date1904 === 'true') workbook.epoch = Date.UTC(1904, 0, 1);
      if (tag === 'sheet' && state === 'visible')
        grids.push({ name, rows: () => readRows(archive, targets.get(id) ?? '', workbook) });
    },
  });
  return grids.slice(0, MAX_SHEETS);
}
