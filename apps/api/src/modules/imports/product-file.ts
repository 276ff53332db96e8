import type { ImportChoices } from '@securecart/shared-types/contracts/imports';
import { sum } from '@securecart/shared-types/rules/money';
import { type Finding, SheetFault } from '../sheets/fault.ts';
import { readNumber } from '../sheets/numbers.ts';
import { bytesOf, type Row } from '../sheets/sheet.ts';
import type { Table } from '../sheets/table.ts';
import type { Layout } from './columns.ts';
import { lacksQuantity, type ProductFormat, type ReadProduct } from './draft.ts';
import { createFigures, type Figures } from './figures.ts';
import { collectGroups, groupRows, PRODUCT_LIMITS } from './grouping.ts';
import { watchRepeats } from './repeats.ts';
import { checkWidth, type RowReader, readRow } from './row-reader.ts';
import { shopifyFormat } from './shopify-format.ts';
import { wooCommerceFormat } from './woocommerce-format.ts';

const TOTALS = /^((grand |sub)?totals?|sum|summe|gesamt(summe)?):?$/i;

interface ProductFile {
  rowCount: number;
  foreignCurrency: string | null;
  warnings: Finding[];
  /** In the same order on every reading. */
  products(): AsyncIterable<ReadProduct>;
}

function isTotalsRow({ cells }: Row): boolean {
  const [label, ...others] = cells.filter((cell) => cell !== '');
  return TOTALS.test(String(label)) && others.every(readNumber);
}

function requireColumns({ columns }: Layout, headerRow: number): void {
  const missing = (field: string) =>
    new SheetFault('MISSING_COLUMN', { row: headerRow, column: field, values: { field } });
  const identities = [columns.name, columns.handle, columns.sku].filter((index) => index !== undefined);
  if (identities.length === 0) throw missing('Name');
  if (Object.keys(columns).length === 1) throw missing('Price');
}

async function survey(table: Table, layout: Layout, format: ProductFormat, figures: Figures) {
  const { groups, add } = collectGroups();
  let rowCount = 0;
  let last: Row | undefined;
  let lacksQuantities = false;
  for await (const row of table.rows()) {
    const reader = readRow(layout, row);
    const key = format.keyOf(reader);
    if (key) add(key, row);
    figures.observe(reader);
    lacksQuantities ||= lacksQuantity(reader);
    rowCount++;
    last = row;
  }
  return { groups, rowCount, last, lacksQuantities };
}

/**
 * Reads the file through once, to learn its decimal mark and where each product's rows end. A fault of the whole file
 * therefore shows before anything is changed, and the second reading holds only the products that are still open.
 */
export async function openProductFile(
  table: Table,
  layout: Layout,
  currency: string,
  choices: ImportChoices,
): Promise<ProductFile> {
  requireColumns(layout, table.headerRow);
  const format = layout.format === 'woocommerce' ? wooCommerceFormat() : shopifyFormat(layout);
  const figures = createFigures(layout, currency, choices);
  // A variation may come before its parent, so parents are gathered first.
  if (format.observe) for await (const row of table.rows()) format.observe(readRow(layout, row));

  const { groups, rowCount, last, lacksQuantities } = await survey(table, layout, format, figures);
  const totalsRow = rowCount > 1 && last && isTotalsRow(last) ? last.number : undefined;
  const warnings: Finding[] = totalsRow ? [{ code: 'TOTALS_ROW', row: totalsRow, warning: true }] : [];
  if (lacksQuantities) {
    const column = layout.headers[layout.columns.stockTracker ?? -1];
    warnings.push({ code: 'NO_QUANTITIES', row: table.headerRow, column, warning: true });
  }

  function read(rows: Row[], isCutShort: boolean, countRepeats: ReturnType<typeof watchRepeats>): ReadProduct {
    const findings = rows.flatMap((row) => checkWidth(layout, row));
    if (isCutShort) findings.push({ code: 'PRODUCT_TOO_LONG', row: rows[0]?.number, values: PRODUCT_LIMITS });
    const readers = rows.map((row) => readRow(layout, row, findings)) as [RowReader, ...RowReader[]];
    const draft = format.draftOf(readers, figures);
    const bytes = sum(rows.map(bytesOf));
    return { draft, findings, bytes, rowCount: rows.length, namesakes: countRepeats(draft, findings) };
  }

  return {
    rowCount,
    foreignCurrency: figures.foreignCurrency(),
    warnings,
    async *products() {
      const countRepeats = watchRepeats(layout);
      for await (const { rows, isCutShort } of groupRows(table.rows, groups)) {
        const own = rows.filter(({ number }) => number !== totalsRow);
        if (own.length > 0) yield read(own, isCutShort, countRepeats);
      }
    },
  };
}
