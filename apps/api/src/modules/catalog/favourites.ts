import type { ProductSummary } from '@securecart/shared-types/contracts/products';
import { CATALOG_LIMITS } from '@securecart/shared-types/rules/catalog';
import { sql } from 'kysely';
import { type Database, transaction } from '../../platform/database/index.ts';
import { DEFAULT_PAGE_SIZE, decodeCursor, type Page, type PageQuery } from '../../platform/paging.ts';
import { found, Problem } from '../../platform/problem.ts';
import { summaryColumns, type View } from './read.ts';
import { type PageRow, toSummaryPage, withinPageBytes } from './summary-page.ts';

const selectFavourites = (db: Database, personId: string) =>
  db
    .selectFrom('favourites')
    .innerJoin('products', 'products.id', 'productId')
    .where('personId', '=', personId)
    .orderBy('favourites.createdAt', 'desc');

/** An unlisted product is left out, and is back when it is listed again. */
export async function listFavouriteIds(db: Database, personId: string): Promise<string[]> {
  const rows = await selectFavourites(db, personId).select('productId').where('listed', '=', true).execute();
  return rows.map(({ productId }) => productId);
}

export async function listFavourites(
  db: Database,
  personId: string,
  { cursor, limit = DEFAULT_PAGE_SIZE }: PageQuery,
  view: View,
): Promise<Page<ProductSummary>> {
  const [time, id] = decodeCursor(cursor, ['time', 'id']) ?? [];
  const order = sql`added_at desc, id desc`;
  const summaries = sql`
    select added_at, ${summaryColumns} from (
      select favourites.created_at as added_at, id from favourites join products on id = product_id
      where person_id = ${personId} and listed ${time ? sql`and (favourites.created_at, id) < (${time}, ${id})` : sql``}
      order by ${order} limit ${limit + 1}
    ) as positions join products using (id)`;
  const { rows } = await sql<
    PageRow & { addedAt: string }
  >`${withinPageBytes(summaries, order)} order by ${order}`.execute(db);
  return toSummaryPage(rows, limit, view, (row) => [row.addedAt, row.id]);
}

export function addFavourite(db: Database, personId: string, productId: string): Promise<void> {
  return transaction(db, async (tx) => {
    const product = tx.selectFrom('products').select('id').where('id', '=', productId).where('listed', '=', true);
    found(await product.forKeyShare().executeTakeFirst());
    // Or two requests could both take the last place.
    await tx.selectFrom('people').select('id').where('id', '=', personId).forNoKeyUpdate().execute();
    const others = (await listFavouriteIds(tx, personId)).filter((id) => id !== productId);
    if (others.length >= CATALOG_LIMITS.favourites) throw new Problem('NO_ROOM_FOR_MORE');
    await tx
      .insertInto('favourites')
      .values({ personId, productId })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
}

export async function removeFavourite(db: Database, personId: string, productId: string): Promise<void> {
  await db.deleteFrom('favourites').where('personId', '=', personId).where('productId', '=', productId).execute();
}

export function exportFavourites(
  db: Database,
  personId: string,
): Promise<{ productId: string; productName: string; addedAt: string }[]> {
  return selectFavourites(db, personId)
    .select(['productId', 'name as productName', 'favourites.createdAt as addedAt'])
    .execute();
}
