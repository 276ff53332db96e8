import { type RawBuilder, sql } from 'kysely';
import { opaque } from '../../platform/database/opaque.ts';
import { parseSearch, type Search, singularOf, termsOf } from '../search/query.ts';
import { canBeMisspelt, titleWord } from '../search/words.ts';
import { type Filters, passes, totalOf } from './filters.ts';

export type SortKey = 'min_price' | 'sort_name' | 'rank';

/** Where a page's products come from. */
export interface Source {
  /** Selects `id` and the `key` to sort by. */
  matches: RawBuilder<unknown>;
  total: RawBuilder<unknown>;
}

const RANKS = { exact: 4, whole: 3, match: 2, some: 1 } satisfies Record<keyof Search, number>;
/** Fewer matches are as quick to read in full. */
const COMMON_FROM = sql.lit(100);
/** From this many names on, a page of them is sooner met among the newest products than read from the index. */
const MANY_NAMES = sql.lit(1000);
const NEWEST_PRODUCTS = sql.lit(4000);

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

/** Reads every match, once, to count and to rank them. */
export function searchSource(search: Search, filters: Filters, key?: SortKey): Source {
  return {
    matches: sql`
      select id, ${key === 'rank' ? rankBy(search) : sql.raw(key ?? '0')} as key from products
      where words @@ ${opaque(search.match, 'tsquery')} and ${passes(filters)}`,
    total: sql`(select count(*) from matches)`,
  };
}

/**
 * The top of `searchSource`'s ranking for one word and no filter, at a cost that does not grow with the catalogue.
 * It holds only if it gives a total and overfills the page. There is no total for a word that is rare, or that begins
 * another: the counts of two words can't be added, as one product may have both.
 */
export function commonWordSource(text: string, { listed, ...others }: Filters, limit: number): Source | undefined {
  const [word = '', ...more] = termsOf(text).flat();
  const isFiltered = Object.values(others).some((filter) => filter !== undefined);
  if (isFiltered || more.length > 0 || !canBeMisspelt(word)) return undefined;

  const { exact } = parseSearch(text);
  const [typed, singular] = [opaque(word, 'text'), opaque(singularOf(word), 'text')];
  const inUse = sql`select word, count from search_words where count > 0 and ${passes({ listed })}`;
  // Two look-ups, the first in order: for one condition with `or` the planner reads the whole table.
  const total = sql`(
    select sum(count) from (
      (${inUse} and word between ${typed} and ${typed} || chr(1114111) order by word limit 3)
      union all ${inUse} and word = ${singular} and word <> ${typed}
    ) as forms
    having bool_and(word = ${word}) and sum(count) >= ${COMMON_FROM})`;
  const names = sql`(select coalesce(sum(count), 0) from (${inUse} and word = ${opaque(titleWord(word), 'text')}) as uses)`;
  const indexed = (rank: number, marked: string, condition: RawBuilder<unknown>) => sql`
    select id, ${sql.lit(rank)} as key from products
    where words @@ ${opaque(`${marked} & ${word}`, 'tsquery')} and ${passes({ listed })} and ${condition}`;
  const newest = (rank: number, condition: RawBuilder<unknown>) => sql`(
    select id, ${sql.lit(rank)}
    from (select id, name_words, words from products where ${passes({ listed })} order by id desc limit ${NEWEST_PRODUCTS})
      as newest
    where ${condition} order by id desc limit ${opaque(limit + 1, 'integer')})`;
  const isInName = sql`name_words @@ ${opaque(`${word} & !${exact}`, 'tsquery')}`;
  const isOnlyInDetails = sql`words @@ ${opaque(`${word} & !${titleWord(word)} & !${exact}`, 'tsquery')}`;

  // `names` is null where there is no total, and then nothing but the exact matches is read.
  const matches = sql`
    with counts as materialized (select case when ${total} is not null then ${names} end as names)
    ${indexed(RANKS.exact, exact, sql`true`)}
    union all ${indexed(RANKS.whole, titleWord(word), sql`${isInName} and (select names from counts) < ${MANY_NAMES}`)}
    union all ${newest(RANKS.whole, sql`${isInName} and (select names from counts) >= ${MANY_NAMES}`)}
    union all ${newest(0, sql`${isOnlyInDetails} and (select names from counts) <= ${opaque(limit, 'integer')}`)}`;
  return { matches, total };
}
