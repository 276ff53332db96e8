import type { Import, ImportChoices, ImportSummary } from '@securecart/shared-types/contracts/imports';
import type { Locale } from '@securecart/shared-types/contracts/kit';
import type { Context } from '../../platform/context.ts';
import { jsonb, transaction } from '../../platform/database/index.ts';
import { newId } from '../../platform/ids.ts';
import type { Page, PageQuery } from '../../platform/paging.ts';
import { found, Problem } from '../../platform/problem.ts';
import { BY_AGE, readSorted } from '../../platform/sorting.ts';
import { wordFinding } from '../sheets/fault.ts';
import { reportOnPictures } from './pictures.ts';
import {
  dropImportFile,
  findImport,
  type ImportRecord,
  openImport,
  runImportJob,
  sealReport,
  selectImports,
  updateImport,
} from './records.ts';
import { EMPTY_REPORT, MAX_FINDINGS } from './report.ts';
import { removeStoredFile, storeFile } from './stored-file.ts';

/** Whoever is asking. An import of customers is seen only by those who could have made it. */
export interface Importer {
  id: string | null;
  mayImportCustomers: boolean;
  locale: Locale;
}

const isVisible = (record: ImportRecord, importer: Importer) =>
  importer.mayImportCustomers || !record.mayImportCustomers || record.report.kind === 'products';

function summaryOf({ id, status, fileName, fileKept, choices, createdAt, report }: ImportRecord): ImportSummary {
  const { findings: _findings, ...counts } = report;
  return {
    ...counts,
    id,
    status: status === 'uploading' ? 'running' : status,
    fileName,
    createdAt,
    dryRun: choices.dryRun ?? false,
    canRun: fileKept && status !== 'running',
  };
}

export async function listImports(ctx: Context, importer: Importer, page: PageQuery): Promise<Page<ImportSummary>> {
  const { items, nextCursor } = await readSorted(selectImports(ctx.db), 'imports', BY_AGE, { ...page, sort: 'newest' });
  return {
    nextCursor,
    items: items
      .map((row) => openImport(ctx, row))
      .filter((record) => isVisible(record, importer))
      .map(summaryOf),
  };
}

function visibleTo(importer: Importer, record: ImportRecord | undefined): ImportRecord {
  return found(record && isVisible(record, importer) ? record : undefined);
}

export async function readImport(ctx: Context, importer: Importer, id: string): Promise<Import> {
  const record = visibleTo(importer, await findImport(ctx, ctx.db, id));
  const { findings, problemCount, encoding, foreignCurrency, columns, preview } = record.report;
  const pictures = await reportOnPictures(ctx.db, id);
  const problems = [...findings, ...pictures.findings]
    .sort((a, b) => (a.row ?? 0) - (b.row ?? 0))
    .slice(0, MAX_FINDINGS)
    .map((finding) => ({
      row: finding.row ?? null,
      column: finding.column ?? null,
      message: wordFinding(finding, importer.locale),
      code: finding.code,
      severity: finding.warning ? ('warning' as const) : ('error' as const),
    }));
  return {
    ...summaryOf(record),
    encoding,
    foreignCurrency,
    columns,
    preview,
    problems,
    problemCount: problemCount + pictures.failed,
    picturesPending: pictures.pending,
  };
}

export async function startImport(
  ctx: Context,
  importer: Importer,
  upload: { fileName: string; content: AsyncIterable<Buffer> },
  choices: ImportChoices,
  startAfter?: Date,
): Promise<Import> {
  if (choices.kind === 'customers' && !importer.mayImportCustomers) throw new Problem('FORBIDDEN');
  const id = newId();
  // The row comes first, so that the parts of an upload that a crash cuts short are found and removed.
  const key = await transaction(ctx.db, async (tx) => {
    const created = await ctx.keys.create(tx, id);
    const { id: actorId, mayImportCustomers } = importer;
    const row = {
      id,
      actorId,
      mayImportCustomers,
      fileName: upload.fileName,
      fileSize: 0,
      status: 'uploading' as const,
    };
    await tx
      .insertInto('imports')
      .values({ ...row, choices: jsonb(choices), report: sealReport(created, EMPTY_REPORT) })
      .execute();
    return created;
  });
  const fileSize = await storeFile(ctx.storage, key, upload.content).catch(async (error) => {
    if (error instanceof Problem) await removeStoredFile(ctx.storage, id).then(() => ctx.keys.destroy(ctx.db, id));
    throw error;
  });
  await transaction(ctx.db, async (tx) => {
    await updateImport(tx, key, { fileSize, status: 'running' });
    await ctx.jobs.enqueue(tx, runImportJob, { importId: id }, { startAfter });
  });
  await ctx.signals.send('import-queued');
  return readImport(ctx, importer, id);
}

export async function runImportAgain(
  ctx: Context,
  importer: Importer,
  id: string,
  changes: ImportChoices,
): Promise<Import> {
  await transaction(ctx.db, async (tx) => {
    const record = visibleTo(importer, await findImport(ctx, tx, id, { lock: true }));
    if (record.status === 'running') throw new Problem('IMPORT_RUNNING');
    if (!record.fileKept) throw new Problem('IMPORT_FILE_GONE');
    const { dryRun = false, ...others } = changes;
    const resumes =
      record.status === 'failed' &&
      record.itemsDone > 0 &&
      !record.choices.dryRun &&
      !dryRun &&
      Object.keys(others).length === 0;
    const findings = record.report.findings.filter(({ code }) => code !== 'INTERRUPTED');
    await updateImport(tx, record.key, {
      status: 'running',
      actorId: importer.id,
      mayImportCustomers: importer.mayImportCustomers,
      choices: { ...record.choices, ...others, dryRun },
      ...(resumes
        ? { report: { ...record.report, findings, problemCount: record.report.problemCount - 1 } }
        : { itemsDone: 0, report: EMPTY_REPORT }),
    });
    await ctx.jobs.enqueue(tx, runImportJob, { importId: id });
  });
  await ctx.signals.send('import-queued');
  return readImport(ctx, importer, id);
}

export async function discardImport(ctx: Context, importer: Importer, id: string): Promise<void> {
  const record = visibleTo(importer, await findImport(ctx, ctx.db, id));
  if (record.status === 'running') throw new Problem('IMPORT_RUNNING');
  await dropImportFile(ctx, record);
  await ctx.keys.destroy(ctx.db, id);
}
