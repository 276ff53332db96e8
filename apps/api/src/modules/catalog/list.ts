import type { ProductQuery, ProductSort, ProductSummary } from '@securecart/shared-types/contracts/products';
import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../../platform/database/index.ts';
import { opaque } from '../../platform/database/opaque.ts';
import { DEFAULT_PAGE_SIZE, decodeCursor, type Page } from '../../platform/paging.ts';
import { invalidField } from '../../platform/problem.ts';
import { findCorrections } from '../search/corrections.ts';
import { type Corrections, parseSearch } from '../search/query.ts';
import { findCategoryId } from './category-tree.ts';
import { commonWordSource } from './common-word.ts';
import type { Filters } from './filters.ts';
import { browsingSource, type SortKey, type Source, searchSource } from './list-sources.ts';
import { summaryColumns, type View } from './read.ts';
import { type PageRow, toSummaryPage, withinPageBytes } from './summary-page.ts';

type ProductPage = Page<ProductSummary> & { total: number };

/** A list is ordered by its key, if it has one, and then by id. */
const ORDERS: Record<ProductSort, { key?: SortKey; descending: boolean }> = {
  relevance: { key: 'rank', descending: true },
  newest: { descending: true },
  oldest: { descending: false },
  price_asc: { key: 'min_price', descending: false },
  price_desc: { key: 'min_price', descending: true },
  name: { key: 'sort_name', descending: false },
  name_desc: { key: 'sort_name', descending: true },
};

interface Listing {
  filters: Filters;
  sort: ProductSort;
  limit: number;
  cursor?: string;
}

function pastCursor({ sort, cursor }: Listing): RawBuilder<boolean> {
  const { key, descending } = ORDERS[sort];
  const position = decodeCursor(cursor, ['text', key === 'sort_name' ? 'text' : 'integer', 'id']);
  if (!position) return sql`true`;
  const [ofSort, value, id] = position;
  if (ofSort !== sort) throw invalidField('cursor', 'INVALID_CURSOR');
  const past = sql.raw(descending ? '<' : '>');
  if (!key) return sql`id ${past} ${opaque(id, 'uuid')}`;
  return sql`(key, id) ${past} (${opaque(value, key === 'sort_name' ? 'text' : 'bigint')}, ${opaque(id, 'uuid')})`;
}

async function readPage(db: Database, listing: Listing, view: View, source: Source): Promise<ProductPage> {
  const { sort, limit } = listing;
  const { key, descending } = ORDERS[sort];
  const direction = descending ? 'desc' : 'asc';
  const order = sql.raw(key ? `key ${direction}, id ${direction}` : `id ${direction}`);

  // The planner takes a variable limit for a tenth of the table, so the inner one gives it the greatest page size.
  const { rows } = await sql<PageRow & { key: number | string; total: number }>`
    with matches as (${source.matches}),
    positions as (
      select * from (select * from matches where ${pastCursor(listing)} order by ${order} limit 101) as greatest_page
      limit ${opaque(limit + 1, 'integer')}
    ),
    page as (${withinPageBytes(sql`select key, ${summaryColumns} from positions join products using (id)`, order)})
    select page.*, total
    from (select ${source.total} as total) as counted
    left join page on true
    order by ${order}`.execute(db);

  const products = rows.filter((row) => row.id !== null);
  return { ...toSummaryPage(products, limit, view, (row) => [sort, row.key, row.id]), total: rows[0]?.total ?? 0 };
}

async function searchPage(db: Database, listing: Listing, view: View, text: string): Promise<ProductPage> {
  const { filters, sort, cursor, limit } = listing;
  const shortcut = sort === 'relevance' && !cursor && commonWordSource(text, filters, limit);
  if (shortcut) {
    const page = await readPage(db, listing, view, shortcut);
    if (page.total > 0 && page.nextCursor) return page;
  }
  const search = (corrections?: Corrections) =>
    readPage(db, listing, view, searchSource(parseSearch(text, corrections), filters, ORDERS[sort].key));
  const page = await search();
  if (page.total > 0) return page;
  const corrections = await findCorrections(db, text, filters.listed);
  return corrections.size > 0 ? search(corrections) : page;
}

export async function listProducts(db: Database, query: ProductQuery, view: View): Promise<ProductPage> {
  const { category, minPrice, maxPrice, inStock, cursor, limit = DEFAULT_PAGE_SIZE } = query;
  const categoryId = category && (await findCategoryId(db, category));
  if ((category && !categoryId) || (query.listed === false && !view.isStaff))
    return { items: [], nextCursor: null, total: 0 };

  const listed = view.isStaff ? query.listed : true;
  const text = query.q?.trim();
  const { sort = 'relevance' } = query;
  const filters = { listed, categoryId, minPrice, maxPrice, inStock };
  const listing = { filters, sort: sort === 'relevance' && !text ? 'newest' : sort, limit, cursor };
  if (text) return searchPage(db, listing, view, text);
  return readPage(db, listing, view, browsingSource(filters, ORDERS[listing.sort].key));
}
