import type { BulkChange, Product } from '@securecart/shared-types/contracts/products';
import { CATALOG_LIMITS } from '@securecart/shared-types/rules/catalog';
import { sql } from 'kysely';
import type { Context } from '../../platform/context.ts';
import { anyId, type Tx, transaction } from '../../platform/database/index.ts';
import { found, invalidField, Problem } from '../../platform/problem.ts';
import { sweepMediaJob } from '../media/sweep.ts';
import { emitEvents } from '../webhooks/events.ts';
import { currentAncestry } from './category-tree.ts';
import type { ProductDraft } from './drafts.ts';
import { editCatalogue, lockVariantsOf } from './lock.ts';
import { readProduct, type View } from './read.ts';
import { saveProducts } from './save.ts';

const EDITED = { version: sql<number>`version + 1`, updatedAt: sql<string>`now()` };

export function saveProduct(ctx: Context, actorId: string | null, draft: ProductDraft, view: View): Promise<Product> {
  return transaction(ctx.db, async (tx) => {
    const saved = found((await saveProducts(ctx, tx, [draft], { actorId }))[0]);
    if (saved.outcome === 'refused') throw saved.problem;
    return readProduct(tx, saved.product.id, view);
  });
}

async function deleteProducts(ctx: Context, tx: Tx, ids: string[]): Promise<{ id: string }[]> {
  await lockVariantsOf(tx, ids);
  const deleted = await tx.deleteFrom('products').where('id', '=', anyId(ids)).returning('id').execute();
  if (deleted.length > 0) await ctx.jobs.enqueue(tx, sweepMediaJob, {});
  return deleted;
}

function setListed(tx: Tx, ids: string[], listed: boolean): Promise<{ id: string }[]> {
  const changing = tx.updateTable('products').set({ listed, ...EDITED });
  return changing.where('id', '=', anyId(ids)).where('listed', '<>', listed).returning('id').execute();
}

async function refuseTooManyCategories(tx: Tx, ids: string[]): Promise<void> {
  const most = CATALOG_LIMITS.categoriesPerProduct;
  const { rows } = await sql<{ name: string }>`
    select name from products
    where id = ${anyId(ids)} and (select count(*) from product_categories where product_id = products.id) > ${most}
    limit 1`.execute(tx);
  if (rows[0]) throw new Problem('NO_ROOM_FOR_MORE', { detail: `"${rows[0].name}" is in ${most} categories already.` });
}

async function setCategory(tx: Tx, { action, ids, categoryId }: BulkChange): Promise<{ id: string }[]> {
  if (!categoryId) throw invalidField('categoryId', 'REQUIRED');
  const category = await tx.selectFrom('categories').select('id').where('id', '=', categoryId).executeTakeFirst();
  if (!category) throw invalidField('categoryId', 'NO_SUCH_CATEGORY');
  const linking =
    action === 'categorise'
      ? sql`insert into product_categories select id, ${categoryId} from products where id = ${anyId(ids)}
          on conflict do nothing`
      : sql`delete from product_categories where category_id = ${categoryId} and product_id = ${anyId(ids)}`;
  const { rows } = await sql<{ id: string }>`${linking} returning product_id as id`.execute(tx);
  const changedIds = rows.map(({ id }) => id);
  await refuseTooManyCategories(tx, changedIds);
  await tx
    .updateTable('products')
    .set({ withinCategories: currentAncestry, ...EDITED })
    .where('id', '=', anyId(changedIds))
    .execute();
  return rows;
}

function applyChange(ctx: Context, tx: Tx, change: BulkChange): Promise<{ id: string }[]> {
  const { action, ids } = change;
  if (action === 'delete') return deleteProducts(ctx, tx, ids);
  if (action === 'list' || action === 'unlist') return setListed(tx, ids, action === 'list');
  return setCategory(tx, change);
}

export function changeProducts(ctx: Context, change: BulkChange): Promise<{ count: number }> {
  return editCatalogue(ctx.db, async (tx) => {
    const changed = await applyChange(ctx, tx, change);
    await emitEvents(ctx, tx, change.action === 'delete' ? 'product.deleted' : 'product.updated', changed);
    return { count: changed.length };
  });
}

export async function deleteProduct(ctx: Context, id: string): Promise<void> {
  const { count } = await changeProducts(ctx, { action: 'delete', ids: [id] });
  if (count === 0) throw new Problem('NOT_FOUND');
}
