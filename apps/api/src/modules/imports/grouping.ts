import { bytesOf, MAX_ROWS, type Row } from '../sheets/sheet.ts';
import { createNumberMap } from './number-map.ts';

/** A product cannot have more variants and pictures than this, so one more row is enough to refuse it. */
export const MAX_ROWS_PER_PRODUCT = 2000;
/** For all the products whose rows have begun and not yet ended. */
const MAX_OPEN_BYTES = 24 * 2 ** 20;

/** Which rows belong together, by their numbers. Its size does not depend on the file's. */
export interface Groups {
  /** The first row of each row's product; 0 for a row that stands alone. */
  firstRows: Uint32Array;
  /** At a product's first row, the bytes of all its rows. */
  sizes: Float64Array;
}

/** `add` is to be called for each row that has a key, in order. */
export function collectGroups(): { groups: Groups; add(key: string, row: Row): void } {
  const groups = { firstRows: new Uint32Array(MAX_ROWS + 1), sizes: new Float64Array(MAX_ROWS + 1) };
  const firstRowsByKey = createNumberMap();
  return {
    groups,
    add(key, row) {
      const first = firstRowsByKey.get(key) ?? row.number;
      if (first === row.number) firstRowsByKey.set(key, first);
      groups.firstRows[row.number] = first;
      groups.sizes[first] = (groups.sizes[first] ?? 0) + bytesOf(row);
    },
  };
}

/**
 * Each product's rows, once the last has come, in the same order every time. In a sheet that was sorted by size every
 * product is open at once, so those that find no room are left for another reading of the file.
 */
export async function* groupRows(
  rows: () => AsyncIterable<Row>,
  { firstRows, sizes }: Groups,
  maxOpenBytes = MAX_OPEN_BYTES,
): AsyncIterable<Row[]> {
  for (let from: number | undefined = 0; from !== undefined; ) {
    const open = new Map<number, { rows: Row[]; bytes: number; missing: number }>();
    let openBytes = 0;
    let leftFrom: number | undefined;

    for await (const row of rows()) {
      const first = firstRows[row.number] || row.number;
      if (first === row.number && first >= from && leftFrom === undefined) {
        const bytes = sizes[first] ?? 0;
        if (open.size > 0 && openBytes + bytes > maxOpenBytes) leftFrom = first;
        else open.set(first, { rows: [], bytes, missing: bytes });
        openBytes += bytes;
      }
      const product = open.get(first);
      if (!product) continue;
      if (product.rows.length <= MAX_ROWS_PER_PRODUCT) product.rows.push(row);
      product.missing -= bytesOf(row);
      if (product.missing > 0) continue;

      open.delete(first);
      openBytes -= product.bytes;
      yield product.rows;
      if (leftFrom !== undefined && open.size === 0) break;
    }
    from = leftFrom;
  }
}
