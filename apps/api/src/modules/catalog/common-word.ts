import { type RawBuilder, sql } from 'kysely';
import { opaque } from '../../platform/database/opaque.ts';
import { parseSearch, singularOf, termsOf } from '../search/query.ts';
import { canBeMisspelt, titleWord } from '../search/words.ts';
import { type Filters, passes } from './filters.ts';
import { RANKS, type Source } from './list-sources.ts';

/** Fewer matches are as quick to read in full. */
const COMMON_FROM = sql.lit(100);
/** From this many names on, a page of them is sooner met among the newest products than read from the index. */
const MANY_NAMES = sql.lit(1000);
const NEWEST_PRODUCTS = sql.lit(4000);

/**
 * The top of `searchSource`'s ranking for one term and no filter, at a cost that does not grow with the catalogue.
 * It holds only if it gives a total and overfills the page. There is no total for a term that is rare, or that can mean
 * several of the catalogue's words: their counts can't be added, as one product may have two of them.
 */
export function commonWordSource(text: string, { listed, ...others }: Filters, limit: number): Source | undefined {
  const [term = '', ...more] = termsOf(text).flat();
  const isFiltered = Object.values(others).some((filter) => filter !== undefined);
  if (isFiltered || more.length > 0 || !canBeMisspelt(term)) return undefined;

  const [typed, singular, exact] = [term, singularOf(term), parseSearch(text).exact].map((word) =>
    opaque(word, 'text'),
  );
  const inUse = sql`select word, count from search_words where count > 0 and ${passes({ listed })}`;
  // Two look-ups, the first in order: for one condition with `or` the planner reads the whole table.
  const meant = sql`
    select min(word) as word, sum(count) as total from (
      (${inUse} and word between ${typed} and ${typed} || chr(1114111) order by word limit 3)
      union all ${inUse} and word = ${singular} and word <> ${typed}
    ) as forms
    having min(word) = max(word) and (min(word) = ${typed} or min(word) ~ '^[a-z]{3,30}$') and sum(count) >= ${COMMON_FROM}`;

  // Without a word that is meant, each of these is null and nothing is read.
  const of = (value: RawBuilder<unknown>) => sql`(select ${value} from meaning)`;
  const query = (parts: RawBuilder<unknown>) => of(sql`(${parts})::tsquery`);
  const [names, rank] = [of(sql`names`), of(sql`rank`)];
  const isInName = query(sql`in_name || ' & !' || exact`);
  const indexed = (key: RawBuilder<unknown>, condition: RawBuilder<unknown>) =>
    sql`select id, ${key} as key from products where ${passes({ listed })} and words @@ ${condition}`;
  const newest = (key: RawBuilder<unknown>, condition: RawBuilder<unknown>) => sql`(
    select id, ${key}
    from (select id, name_words, words from products where ${passes({ listed })} order by id desc limit ${NEWEST_PRODUCTS})
      as newest
    where ${condition} order by id desc limit ${opaque(limit + 1, 'integer')})`;

  const matches = sql`
    with meaning as materialized (
      select meant.word, in_name, ${exact} as exact,
        (select coalesce(sum(count), 0) from (${inUse} and word = in_name) as uses) as names,
        case when length(meant.word) > length(${typed}) then ${sql.lit(RANKS.match)} else ${sql.lit(RANKS.whole)} end as rank
      from (${meant}) as meant, concat(${sql.lit(titleWord(''))}, meant.word) as in_name
    )
    ${indexed(sql.lit(RANKS.exact), query(sql`exact || ' & ' || word`))}
    union all ${indexed(rank, sql`${isInName} and ${names} < ${MANY_NAMES}`)}
    union all ${newest(rank, sql`name_words @@ ${query(sql`word || ' & !' || exact`)} and ${names} >= ${MANY_NAMES}`)}
    union all ${newest(sql`0`, sql`words @@ ${query(sql`word || ' & !' || in_name || ' & !' || exact`)} and ${names} <= ${opaque(limit, 'integer')}`)}`;
  return { matches, total: sql`(select total from (${meant}) as meant)` };
}
