create table categories (
  id uuid primary key,
  parent_id uuid references categories,
  name text not null,
  slug text not null constraint categories_slug_unique unique,
  description text not null default '',
  position integer not null default 0,
  constraint categories_not_own_parent check (parent_id <> id)
);
create index categories_by_parent on categories (parent_id);

create function with_ancestors(category_ids uuid[]) returns uuid[] language sql stable as $$
  with recursive lineage as (
    select id, parent_id from categories where id = any(category_ids)
    union select categories.id, categories.parent_id from categories join lineage on categories.id = lineage.parent_id
  )
  select array(select id from lineage order by id)
$$;

-- A sale never writes here: whether a product is in stock is read from its variants.
create table products (
  id uuid primary key,
  slug text collate "C" not null,
  name text not null,
  listed boolean not null,
  tax_class text not null default 'standard',
  version integer not null default 1,
  created_at timestamptz(3) not null default now(),
  updated_at timestamptz(3) not null default now(),
  -- Derived, so that a list is filtered, ranked and sorted from this row alone.
  min_price bigint not null,
  max_price bigint not null,
  rating_sum integer not null default 0,
  rating_count integer not null default 0,
  sort_name text collate "C" not null,
  within_categories uuid[] not null default '{}', -- its categories and all their ancestors
  name_words tsvector not null, -- of the name and the SKUs
  words tsvector not null, -- those, and the words of the options and the description
  description text not null default ''
);
create index products_by_listing on products (listed, id);
create index products_by_price on products (min_price, id) include (max_price, listed);
create index products_by_name on products (sort_name, id);
create index products_by_word on products using gin (words);
create index products_by_category on products using gin (within_categories);

-- These indexes gather new entries in a list that every search must read. Merging it once a statement keeps it empty,
-- and costs an import half as much as merging as it goes. Only an index's owner may do so.
create function merge_product_indexes() returns trigger language plpgsql security definer set search_path = '' as $$
begin
  perform gin_clean_pending_list('public.products_by_word'), gin_clean_pending_list('public.products_by_category');
  return null;
end $$;

create trigger merge_indexes after insert or update on products execute function merge_product_indexes();

-- Every slug that a product has had.
create table product_slugs (
  slug text collate "C" primary key,
  product_id uuid not null references products on delete cascade
);
create index product_slugs_by_product on product_slugs (product_id);

create table product_categories (
  product_id uuid not null references products on delete cascade,
  category_id uuid not null references categories on delete cascade,
  primary key (product_id, category_id)
);
create index product_categories_by_category on product_categories (category_id, product_id);

-- The totals of lists, without counting. The nil id stands for the whole shop.
create table product_counts (
  category_id uuid not null,
  listed boolean not null,
  count integer not null,
  primary key (category_id, listed)
);

create function count_products() returns trigger language plpgsql as $$
begin
  insert into product_counts
  select category_id, listed, count(*) * tg_argv[0]::integer
  from changed, unnest(within_categories || '00000000-0000-0000-0000-000000000000'::uuid) as category_id
  group by category_id, listed
  on conflict (category_id, listed) do update set count = product_counts.count + excluded.count;
  return null;
end $$;

-- Writes only differences, so that a new rating does not queue on the counts.
create function recount_products() returns trigger language plpgsql as $$
begin
  insert into product_counts
  select category_id, listed, sum(change)
  from (
    select within_categories, listed, -1 as change from before
    union all select within_categories, listed, 1 from after
  ) as changed, unnest(within_categories || '00000000-0000-0000-0000-000000000000'::uuid) as category_id
  group by category_id, listed
  having sum(change) <> 0
  on conflict (category_id, listed) do update set count = product_counts.count + excluded.count;
  return null;
end $$;

create trigger count_added after insert on products referencing new table as changed
  execute function count_products('1');
create trigger count_deleted after delete on products referencing old table as changed
  execute function count_products('-1');
create trigger count_changed after update on products referencing old table as before new table as after
  execute function recount_products();

-- How many products hold each word: the total of a one-word search, and the words that a misspelt one may mean.
create table search_words (
  word text collate "C" not null,
  listed boolean not null,
  count integer not null,
  primary key (word, listed)
) with (fillfactor = 70);
create index search_words_by_beginning on search_words (left(word, 1)) where word !~ '[0-9=]';
create index search_words_by_ending on search_words (right(word, 1)) where word !~ '[0-9=]';

-- Numbered words, such as SKUs, are most of a catalogue's. A search only asks whether one begins with what was typed,
-- so they share a row: "ab12" and "ab13" count as "ab0".
create function counted_as(word text) returns text language sql immutable as $$
  select case when right(word, 1) collate "C" between '0' and '9' then rtrim(word, '0123456789') || '0' else word end
$$;

create function count_words() returns trigger language plpgsql as $$
begin
  insert into search_words
  select counted_as(word), listed, sum(count) * tg_argv[0]::integer
  from (select unnest(tsvector_to_array(words)) as word, listed, count(*) from changed group by 1, 2) as uses
  group by 1, 2
  on conflict (word, listed) do update set count = search_words.count + excluded.count;
  return null;
end $$;

create function recount_words() returns trigger language plpgsql as $$
begin
  insert into search_words
  select counted_as(word), listed, sum(change)
  from (
    select unnest(tsvector_to_array(words)) as word, listed, -1 as change
    from (select id, listed, words from before except select id, listed, words from after) as lost
    union all
    select unnest(tsvector_to_array(words)), listed, 1
    from (select id, listed, words from after except select id, listed, words from before) as gained
  ) as uses
  group by 1, 2
  having sum(change) <> 0
  on conflict (word, listed) do update set count = search_words.count + excluded.count;
  return null;
end $$;

create trigger words_added after insert on products referencing new table as changed
  execute function count_words('1');
create trigger words_deleted after delete on products referencing old table as changed
  execute function count_words('-1');
create trigger words_changed after update on products referencing old table as before new table as after
  execute function recount_words();

-- A picture's files in the bucket, however many images show it.
create table media (
  hash text collate "C" primary key,
  width integer not null,
  stored boolean not null default false,
  deleting_since timestamptz(3)
);

-- One use of a picture. Without an owner it is an upload that waits to be used.
create table images (
  id uuid primary key,
  hash text collate "C" not null references media,
  width integer not null,
  height integer not null,
  alt text not null default '',
  position integer not null default 0,
  product_id uuid references products on delete cascade,
  category_id uuid unique references categories on delete cascade,
  slot text unique check (slot in ('logo', 'banner')),
  created_at timestamptz(3) not null default now()
);
create index images_by_product on images (product_id);
create index images_by_hash on images (hash);

create table variants (
  id uuid primary key,
  product_id uuid not null references products on delete cascade,
  position integer not null,
  sku text constraint variants_sku_unique unique deferrable,
  options json not null default '{}', -- jsonb would reorder the names
  title text not null default '', -- the options' values, as in "M / Blue"
  price bigint not null constraint variants_price_not_negative check (price >= 0),
  compare_at_price bigint constraint variants_compare_at_price_not_negative check (compare_at_price >= 0),
  weight_grams integer not null default 0 constraint variants_weight_not_negative check (weight_grams >= 0),
  image_id uuid references images on delete set null,
  stock integer constraint variants_stock_not_negative check (stock >= 0), -- still for sale; null if not tracked
  -- Finds low stock. An index on the stock itself would have every sale write to all of this table's indexes.
  stock_digits integer generated always as (length(stock::text)) stored,
  low_stock_told_at timestamptz(3)
) with (fillfactor = 85);
create index variants_by_product on variants (product_id);
create index variants_by_image on variants (image_id) where image_id is not null;
create index variants_by_stock on variants (stock_digits);

-- No foreign keys: the ledger outlives what it speaks of.
create table stock_movements (
  id bigint generated always as identity primary key,
  variant_id uuid not null,
  reason text not null constraint stock_movements_reason_known check (
    reason in ('initial', 'adjustment', 'import', 'untracked', 'hold', 'sale', 'release', 'restock')
  ),
  change integer not null, -- to the number for sale
  held integer not null default 0, -- to the number that unpaid orders hold
  stock_after integer,
  order_id uuid,
  actor_id uuid,
  note text not null default '',
  at timestamptz(3) not null default now()
);
create index stock_movements_by_variant on stock_movements (variant_id, id);
create index stock_movements_by_order on stock_movements (order_id) where order_id is not null;
