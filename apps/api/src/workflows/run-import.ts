import { sql } from 'kysely';
import { describeColumns, isKnownHeader, layoutOf } from '../modules/imports/columns.ts';
import { importCustomers } from '../modules/imports/customer-batch.ts';
import { openCustomerFile } from '../modules/imports/customer-file.ts';
import { importProducts } from '../modules/imports/product-batch.ts';
import { openProductFile } from '../modules/imports/product-file.ts';
import { dropImportFile, findImport, type ImportRecord, updateImport } from '../modules/imports/records.ts';
import {
  EMPTY_REPORT,
  MAX_FINDINGS,
  type Outcome,
  type Report,
  withFindings,
  withOutcomes,
} from '../modules/imports/report.ts';
import { openStoredFile } from '../modules/imports/stored-file.ts';
import { readSettings } from '../modules/settings/settings.ts';
import { type Finding, SheetFault } from '../modules/sheets/fault.ts';
import { openTable } from '../modules/sheets/table.ts';
import type { Context } from '../platform/context.ts';
import { type Tx, transaction } from '../platform/database/index.ts';
import { pipeline } from '../platform/database/statements.ts';
import type { Attempt } from '../platform/jobs/runner.ts';

/** In one transaction: enough to be quick, few enough not to keep an editor waiting. */
const BATCH_ROWS = 1000;
const BATCH_BYTES = 2 * 2 ** 20;

interface Sized {
  rowCount?: number;
  bytes: number;
}

/** Another attempt at the same import has moved on, and this one must stop. */
class Overtaken extends Error {}

async function* batchesOf<Item extends Sized>(items: AsyncIterable<Item>, skip: number): AsyncGenerator<Item[]> {
  let batch: Item[] = [];
  let [rows, bytes, seen] = [0, 0, 0];
  for await (const item of items) {
    if (++seen <= skip) continue;
    batch.push(item);
    rows += item.rowCount ?? 1;
    bytes += item.bytes;
    if (rows < BATCH_ROWS && bytes < BATCH_BYTES) continue;
    yield batch;
    [batch, rows, bytes] = [[], 0, 0];
  }
  if (batch.length > 0) yield batch;
}

/** Each batch commits together with the count and the report, so nothing is done or counted twice. */
async function inBatches<Item extends Sized>(
  ctx: Context,
  record: ImportRecord,
  items: AsyncIterable<Item>,
  apply: (tx: Tx, batch: Item[]) => Promise<Outcome[]>,
): Promise<void> {
  const batches = batchesOf(items, record.itemsDone);
  let done = record.itemsDone;

  for (let next = await batches.next(); !next.done; ) {
    const batch = next.value;
    let reading: ReturnType<typeof batches.next> | undefined;
    await transaction(ctx.db, async (tx) => {
      const current = await findImport(ctx, tx, record.id, { lock: true });
      if (current?.status !== 'running' || current.itemsDone !== done) throw new Overtaken();
      if (record.choices.dryRun) await pipeline(tx, sql`savepoint batch`);
      const outcomes = await apply(tx, batch);
      // The next batch is read while PostgreSQL writes this one. A fault in it counts only after the commit.
      reading ??= batches.next();
      reading.catch(() => {});
      if (record.choices.dryRun) await pipeline(tx, sql`rollback to batch`);
      await updateImport(tx, record.key, {
        itemsDone: done + batch.length,
        report: withOutcomes(current.report, outcomes),
      });
    });
    done += batch.length;
    next = await (reading ?? batches.next());
  }
}

async function importFile(ctx: Context, record: ImportRecord): Promise<void> {
  const { choices, key } = record;
  const describe = async (report: Report) => {
    if (record.itemsDone === 0) await updateImport(ctx.db, key, { report });
  };
  const table = await openTable(openStoredFile(ctx.storage, key, record.fileSize), {
    encoding: choices.encoding,
    isKnownHeader,
  });
  const layout = layoutOf(table, choices);
  const { kind, format } = layout;
  const report = withFindings(
    { ...EMPTY_REPORT, kind, format, encoding: table.encoding, columns: describeColumns(layout, table) },
    [...table.warnings, ...layout.warnings],
  );
  // Already now, so that the owner can correct the columns if one that is needed turns out to be missing.
  await describe(report);

  if (kind === 'customers') {
    if (!record.mayImportCustomers) throw new SheetFault('CUSTOMERS_FORBIDDEN');
    const file = await openCustomerFile(table, layout);
    await describe({ ...report, rowsTotal: file.rowCount });
    return inBatches(ctx, record, file.customers(), (tx, batch) => importCustomers(ctx, tx, batch, choices.dryRun));
  }
  const file = await openProductFile(table, layout, (await readSettings(ctx.db)).currency, choices);
  await describe(
    withFindings({ ...report, rowsTotal: file.rowCount, foreignCurrency: file.foreignCurrency }, file.warnings),
  );
  return inBatches(ctx, record, file.products(), (tx, batch) => importProducts(ctx, tx, record, layout, batch));
}

function finish(ctx: Context, id: string, failure?: Finding): Promise<void> {
  return transaction(ctx.db, async (tx) => {
    const record = await findImport(ctx, tx, id, { lock: true });
    if (record?.status !== 'running') return;
    const { report } = record;
    const failed =
      failure && withFindings({ ...report, findings: report.findings.slice(0, MAX_FINDINGS - 1) }, [failure]);
    await updateImport(
      tx,
      record.key,
      failed
        ? { status: 'failed', report: failed }
        : { status: 'done', report: { ...report, rowsDone: report.rowsTotal } },
    );
  });
}

export async function runImport(ctx: Context, { importId }: { importId: string }, attempt: Attempt): Promise<void> {
  const record = await findImport(ctx, ctx.db, importId);
  if (!record) return;
  try {
    if (record.status === 'running') await importFile(ctx, record);
    await ctx.cache.invalidate();
    await finish(ctx, importId);
    if (record.status !== 'failed' && !record.choices.dryRun) await dropImportFile(ctx, record);
  } catch (error) {
    if (error instanceof Overtaken) return;
    if (error instanceof SheetFault) return finish(ctx, importId, error.finding);
    if (attempt.isLast) await finish(ctx, importId, { code: 'INTERRUPTED' });
    throw error;
  }
}
