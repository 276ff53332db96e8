import { sql } from 'kysely';
import type { Context } from '../../platform/context.ts';
import { anyId, type Tx } from '../../platform/database/index.ts';
import { pipeline } from '../../platform/database/statements.ts';
import { sweepMediaJob } from '../media/sweep.ts';
import { toSearchEntry } from '../search/indexing.ts';
import type { Edit } from './claims.ts';
import type { ProductState } from './drafts.ts';
import { textOf } from './rich-text.ts';

const titleOf = (options: Record<string, string>) => Object.values(options).join(' / ');

function toRow({ id, slug, name, description, listed, taxClass, categoryIds, variants }: ProductState) {
  const prices = variants.map(({ price }) => price);
  const [minPrice, maxPrice] = [Math.min(...prices), Math.max(...prices)];
  const { sortName, nameWords, words } = toSearchEntry({
    name,
    skus: variants.flatMap(({ sku }) => sku ?? []),
    details: [...variants.map(({ options }) => titleOf(options)), textOf(description)].join(' '),
  });
  return { id, slug, name, description, listed, taxClass, categoryIds, minPrice, maxPrice, sortName, nameWords, words };
}

async function writeProductRows(tx: Tx, products: ProductState[]): Promise<void> {
  await pipeline(
    tx,
    sql`
    with given as (
      select * from json_to_recordset(${JSON.stringify(products.map(toRow))}) as given (
        id uuid, slug text, name text, description text, listed boolean, "taxClass" text, "categoryIds" uuid[],
        "minPrice" bigint, "maxPrice" bigint, "sortName" text, "nameWords" text, words text)
    ),
    written as (
      insert into products (
        id, slug, name, description, listed, tax_class, min_price, max_price, sort_name, within_categories,
        name_words, words)
      select id, slug, name, description, listed, "taxClass", "minPrice", "maxPrice", "sortName",
        case when "categoryIds" = '{}' then '{}' else with_ancestors("categoryIds") end,
        array_to_tsvector(string_to_array("nameWords", ' ')), array_to_tsvector(string_to_array(words, ' '))
      from given
      on conflict (id) do update
      set slug = excluded.slug, name = excluded.name, description = excluded.description, listed = excluded.listed,
        tax_class = excluded.tax_class, min_price = excluded.min_price, max_price = excluded.max_price,
        sort_name = excluded.sort_name, within_categories = excluded.within_categories,
        name_words = excluded.name_words, words = excluded.words, version = products.version + 1, updated_at = now()
    ),
    categorised as (insert into product_categories select id, unnest("categoryIds") from given)
    insert into product_slugs select slug, id from given
    on conflict (slug) do update set product_id = excluded.product_id`,
  );
}

async function writeImages(tx: Tx, products: ProductState[]): Promise<void> {
  const rows = products.flatMap(({ id, images }) => images.map((image, at) => ({ ...image, product: id, at })));
  if (rows.length === 0) return;
  await pipeline(
    tx,
    sql`
    update images set product_id = product, position = at, alt = coalesce(given.alt, images.alt)
    from json_to_recordset(${JSON.stringify(rows)}) as given (id uuid, product uuid, at integer, alt text)
    where images.id = given.id`,
  );
}

async function writeVariants(tx: Tx, products: ProductState[]): Promise<void> {
  const rows = products.flatMap(({ id, variants }) =>
    variants.map((variant, at) => ({ ...variant, product: id, at, title: titleOf(variant.options) })),
  );
  await pipeline(
    tx,
    sql`
    insert into variants (
      id, product_id, position, sku, options, title, price, compare_at_price, weight_grams, image_id, stock)
    select * from json_to_recordset(${JSON.stringify(rows)}) as given (
      id uuid, product uuid, at integer, sku text, options json, title text, price bigint, "compareAtPrice" bigint,
      "weightGrams" integer, "imageId" uuid, stock integer)
    on conflict (id) do update
    set position = excluded.position, sku = excluded.sku, options = excluded.options, title = excluded.title,
      price = excluded.price, compare_at_price = excluded.compare_at_price, weight_grams = excluded.weight_grams,
      image_id = excluded.image_id, stock = excluded.stock,
      low_stock_told_at = case when excluded.stock <= variants.stock then variants.low_stock_told_at end`,
  );
}

function droppedIds(edits: Edit[], part: 'variants' | 'images'): string[] {
  const kept = new Set(edits.flatMap(({ after }) => after[part].map(({ id }) => id)));
  return edits.flatMap(({ before }) => before?.[part].map(({ id }) => id) ?? []).filter((id) => !kept.has(id));
}

async function clearDropped(ctx: Context, tx: Tx, edits: Edit[]): Promise<void> {
  const editedIds = edits.flatMap(({ before }) => before?.id ?? []);
  if (editedIds.length === 0) return;
  await tx.deleteFrom('productCategories').where('productId', '=', anyId(editedIds)).execute();
  const variantIds = droppedIds(edits, 'variants');
  if (variantIds.length > 0) await tx.deleteFrom('variants').where('id', '=', anyId(variantIds)).execute();
  const imageIds = droppedIds(edits, 'images');
  if (imageIds.length === 0) return;
  await tx.deleteFrom('images').where('id', '=', anyId(imageIds)).execute();
  await ctx.jobs.enqueue(tx, sweepMediaJob, {});
}

/** The same few statements for one product or a thousand. Their variants were locked before they were read. */
export async function writeProducts(ctx: Context, tx: Tx, edits: Edit[]): Promise<void> {
  const products = edits.map(({ after }) => after);
  await clearDropped(ctx, tx, edits);
  await writeProductRows(tx, products);
  await writeImages(tx, products);
  await writeVariants(tx, products);
}
