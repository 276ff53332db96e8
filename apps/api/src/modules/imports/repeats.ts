import { slugify } from '@securecart/shared-types/rules/catalog';
import type { Finding } from '../sheets/fault.ts';
import type { Layout } from './columns.ts';
import type { ProductDraft, ReadProduct } from './draft.ts';
import { createNumberMap, type NumberMap } from './number-map.ts';

/** Remembers the first row that used a key, and answers with it from then on. */
function earlierRow(rows: NumberMap, key: string, row: number): number | undefined {
  const earlier = rows.get(key);
  if (!earlier) rows.set(key, row);
  return earlier;
}

/**
 * Is shown a file's products in order, and keeps one from being matched with what an earlier one has just made. It
 * reports a SKU, slug or name that was used before, and answers with the product's `namesakes`.
 */
export function watchRepeats({
  format,
  headers,
  columns,
}: Layout): (draft: ProductDraft, findings: Finding[]) => ReadProduct['namesakes'] {
  const [skuRows, slugRows, nameRows] = [createNumberMap(), createNumberMap(), createNumberMap()];
  const nameCounts = createNumberMap();

  return ({ row, handle, name, variants }, findings) => {
    const report = (field: 'sku' | 'handle' | 'name', at: number, earlier: number | undefined) => {
      if (earlier)
        findings.push({ code: 'REPEATED', row: at, column: headers[columns[field] ?? -1], values: { row: earlier } });
    };
    for (const variant of variants) {
      if (variant.sku) report('sku', variant.row, earlierRow(skuRows, variant.sku, variant.row));
    }
    const slug = columns.handle !== undefined && slugify(handle ?? name ?? '');
    const sameSlug = slug ? earlierRow(slugRows, slug, row) : undefined;
    if (handle) report('handle', row, sameSlug);

    if (!name) return 0;
    if (variants.some(({ sku }) => sku)) return nameRows.get(name) ? null : 0;
    const sameName = earlierRow(nameRows, name, row);
    if (handle) return null;
    // In WooCommerce's export they are different products. In a sheet it is more likely the same one twice.
    if (format !== 'woocommerce') report('name', row, sameName);
    const namesakes = nameCounts.get(name) ?? 0;
    nameCounts.set(name, namesakes + 1);
    return namesakes;
  };
}
