export const MAX_COLUMNS = 1000;
export const MAX_ROWS = 1_000_000;
export const MAX_ROW_BYTES = 5 * 2 ** 20;

/** A file that can be read more than once, and in parts. */
export interface SheetFile {
  size: number;
  read(start?: number, end?: number): AsyncIterable<Buffer>;
}

/** Only a workbook has real numbers, which need no guessing at separators. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet shows it: from 1, counting empty rows. */
  number: number;
  cells: Cell[];
}

/** About the bytes that a row takes in memory. */
export function bytesOf({ cells }: Row): number {
  return cells.reduce<number>((bytes, cell) => bytes + (typeof cell === 'string' && cell ? 32 + cell.length : 8), 100);
}

/** One way to read a file as rows: a delimiter, or a workbook's sheet. */
export interface Grid {
  name?: string;
  rows(): AsyncIterable<Row>;
}

/** Trimmed and composed, without the control characters and colour codes that exports leave behind. */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t](\[[\d;]*m)?|[\u200b\ufeff]/gu, '')
    .toWellFormed()
    .normalize('NFC')
    .trim();
}
