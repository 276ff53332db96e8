import { bytesOf, MAX_ROWS, type Row } from '../sheets/sheet.ts';
import { createNumberMap } from './number-map.ts';

/** A product has fewer variants and pictures than this has rows. */
export const PRODUCT_LIMITS = { rows: 2000, megabytes: 24 };
/** For one product, and for all whose rows have begun and not yet ended. */
const MAX_BYTES = PRODUCT_LIMITS.megabytes * 2 ** 20;

interface Group {
  rows: Row[];
  /** It is beyond the limits, and has only its first rows. */
  isCutShort: boolean;
}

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
  maxOpenBytes = MAX_BYTES,
): AsyncIterable<Group> {
  for (let from: number | undefined = 0; from !== undefined; ) {
    const open = new Map<number, Group & { bytes: number; missing: number }>();
    let openBytes = 0;
    let leftFrom: number | undefined;

    for await (const row of rows()) {
      const first = firstRows[row.number] || row.number;
      if (first === row.number && first >= from && leftFrom === undefined) {
        const bytes = sizes[first] ?? 0;
        if (open.size > 0 && openBytes + bytes > maxOpenBytes) leftFrom = first;
        else open.set(first, { rows: [], isCutShort: bytes > MAX_BYTES, bytes, missing: bytes });
        openBytes += bytes;
      }
      const product = open.get(first);
      if (!product) continue;
      product.isCutShort ||= product.rows.length === PRODUCT_LIMITS.rows;
      if (!product.isCutShort || first === row.number) product.rows.push(row);
      product.missing -= bytesOf(row);
      if (product.missing > 0) continue;

      open.delete(first);
      openBytes -= product.bytes;
      yield product;
      if (leftFrom !== undefined && open.size === 0) break;
    }
    from = leftFrom;
  }
}
