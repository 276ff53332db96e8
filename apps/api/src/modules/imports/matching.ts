import { slugify } from '@securecart/shared-types/rules/catalog';
import { sql } from 'kysely';
import type { Tx } from '../../platform/database/index.ts';
import type { ReadProduct } from './draft.ts';

export interface Existing {
  id: string;
  name: string;
  slug: string;
  /** Former ones too. */
  slugs: string[];
  variants: { id: string; sku: string | null; hasOptions: boolean }[];
}

async function readCandidates(tx: Tx, products: ReadProduct[]): Promise<Existing[]> {
  const drafts = products.map(({ draft }) => draft);
  const skus = drafts.flatMap(({ variants }) => variants.flatMap(({ sku }) => sku ?? []));
  const bases = new Set(drafts.map(({ handle, name = '' }) => slugify(handle ?? name) || 'product'));
  // A name is found through its slug and that slug's numbered forms. `offset 0` keeps each look-up on its index
  // while the import grows the tables faster than their statistics.
  const { rows } = await sql<Existing>`
    select id, name, slug, array(select slug from product_slugs where product_id = products.id) as slugs,
      array_to_json(array(
        select json_build_object('id', id, 'sku', sku, 'hasOptions', title <> '')
        from variants where product_id = products.id order by position
      )) as variants
    from (
      select product_id from unnest(${skus}::text[]) as wanted,
        lateral (select product_id from variants where sku = wanted offset 0) as by_sku
      union
      select product_id from unnest(${[...bases]}::text[]) as base,
        lateral (select product_id from product_slugs where slug between base and base || '-:' offset 0) as by_slug
    ) as candidates, lateral (select * from products where id = product_id offset 0) as products
    order by id`.execute(tx);
  return rows;
}

/** The product that each one updates, if any: by handle, else by SKU, and only when it has no handle by name. */
export async function matchProducts(
  tx: Tx,
  products: ReadProduct[],
  fileHasSkus: boolean,
): Promise<(Existing | undefined)[]> {
  const candidates = await readCandidates(tx, products);
  const bySlug = new Map(candidates.flatMap((product) => product.slugs.map((slug) => [slug, product])));
  const bySku = new Map(candidates.flatMap((product) => product.variants.map(({ sku }) => [sku, product])));
  // Where the file gives SKUs, a product that has another is another product, whatever its name.
  const nameable = candidates.filter(({ variants }) => !fileHasSkus || variants.every(({ sku }) => sku === null));
  const byName = Map.groupBy(nameable, ({ name }) => name);
  const takenByName = new Set<Existing | undefined>();

  return products.map(({ draft, namesakes }) => {
    const identified =
      (draft.handle ? bySlug.get(slugify(draft.handle)) : undefined) ??
      draft.variants.map(({ sku }) => (sku ? bySku.get(sku) : undefined)).find(Boolean);
    if (identified || draft.handle || namesakes === null) return identified;
    const named = byName.get(draft.name ?? '')?.[namesakes];
    if (takenByName.has(named)) return undefined;
    takenByName.add(named);
    return named;
  });
}
