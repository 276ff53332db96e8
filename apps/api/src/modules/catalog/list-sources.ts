import { type RawBuilder, sql } from 'kysely';
import { opaque } from '../../platform/database/opaque.ts';
import type { Search } from '../search/query.ts';
import { type Filters, passes, totalOf } from './filters.ts';

export type SortKey = 'min_price' | 'sort_name' | 'rank';

/** Where a page's products come from. */
export interface Source {
  /** Selects `id` and the `key` to sort by. */
  matches: RawBuilder<unknown>;
  total: RawBuilder<unknown>;
}

export const RANKS = { exact: 4, whole: 3, match: 2, some: 1 } satisfies Partial<Record<keyof Search, number>>;

/** Walks an index, and stops when the page is full. */
export function browsingSource(filters: Filters, key?: SortKey): Source {
  return {
    matches: sql`select id, ${sql.raw(key ?? '0')} as key from products where ${passes(filters)}`,
    total: totalOf(filters),
  };
}

function rankBy(search: Search): RawBuilder<number> {
  const cases = (['exact', 'whole', 'match', 'some'] as const).map(
    (kind) => sql`when name_words @@ ${search[kind]}::tsquery then ${sql.lit(RANKS[kind])}`,
  );
  return sql`case ${sql.join(cases, sql` `)} else 0 end`;
}

/** The index reads all of an unfinished word's entries, but can skip among a whole one's. Mostly they mean the same. */
function quickestQuery({ match, whole, plainWords }: Search): RawBuilder<unknown> {
  if (!plainWords) return opaque(match, 'tsquery');
  return sql`(select case when exists (
      select from unnest(${opaque(plainWords, 'text[]')}) as typed,
        lateral (select from search_words where word > typed and word < typed || chr(1114111) order by word limit 1) as longer
    ) then ${match}::tsquery else ${whole}::tsquery end)`;
}

/** Reads every match, once, to count and to rank them. */
export function searchSource(search: Search, filters: Filters, key?: SortKey): Source {
  return {
    matches: sql`
      select id, ${key === 'rank' ? rankBy(search) : sql.raw(key ?? '0')} as key from products
      where words @@ ${quickestQuery(search)} and ${passes(filters)}`,
    total: sql`(select count(*) from matches)`,
  };
}
