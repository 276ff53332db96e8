import { saveProducts } from '@securecart/api/modules/catalog/save';
import { verifyStock } from '@securecart/api/modules/stock/verify';
import { transaction } from '@securecart/api/platform/database/index';
import { newId } from '@securecart/api/platform/ids';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProduct } from '../support/catalog.ts';
import type { createClient } from '../support/client.ts';
import { admin, customer, staff } from '../support/people.ts';
import { useShop } from '../support/shop.ts';

const shop = useShop({ replicas: 2, env: { OUTBOUND_ALLOWED_HOSTS: '127.0.0.1' } });
let editor: ReturnType<typeof createClient>;
let stranger: ReturnType<typeof createClient>;
beforeAll(async () => {
  editor = await staff(shop);
  stranger = shop.client();
});

const create = (fields) => editor.post('/products', { name: 'Mug', variants: [{ price: 100 }], ...fields });
const change = (product, changes) => editor.put(`/products/${product.id}`, changes);
const faults = ({ body }) => body.errors.map(({ field, code }) => `${field} ${code}`);

describe('a new product', () => {
  test('shows shoppers whether it is in stock, and staff how many', async () => {
    const variants = [
      { price: 1500, stock: 0, options: { Size: 'S', Colour: 'Red' } },
      { price: 1200, compareAtPrice: 2000, stock: 2, options: { Size: 'M', Colour: 'Red' } },
      { price: 1800, options: { Size: 'L', Colour: 'Blue' } },
    ];
    const { status, body } = await create({ name: 'Linen Shirt', description: 'Cool in summer.', variants });
    const shown = await stranger.must.get('/products/linen-shirt');

    expect(status).toBe(201);
    expect(body.variants.map(({ stock }) => stock)).toEqual([0, 2, null]);
    expect(shown).toMatchObject({
      description: 'Cool in summer.',
      price: 1200,
      compareAtPrice: 2000,
      priceVaries: true,
    });
    expect(shown.variants.map(({ inStock, lowStock, stock }) => [inStock, lowStock, stock])).toEqual([
      [false, false, undefined],
      [true, true, undefined],
      [true, false, undefined],
    ]);
    expect(shown.options).toEqual([
      { name: 'Size', values: ['S', 'M', 'L'] },
      { name: 'Colour', values: ['Red', 'Blue'] },
    ]);
  });

  test.each([
    ['Café Crème', 'café-crème'],
    ["Men's  T-shirt!", 'mens-t-shirt'],
    ['抹茶 茶碗', '抹茶-茶碗'],
    ['हिन्दी किताब', 'हिन्दी-किताब'],
    ['🎁', 'product'],
  ])('named %s is found at %s', async (name, slug) => {
    const { body } = await create({ name });
    expect((await stranger.must.get(`/products/${encodeURIComponent(slug)}`)).id).toBe(body.id);
  });

  test('gets a slug and a SKU of its own, even in a race between replicas', async () => {
    const race = (fields) =>
      Promise.all([0, 1, 0, 1].map((at) => editor.via(shop.replicas[at]).post('/products', fields)));
    const twins = await race({ name: 'Twin', variants: [{ price: 1 }] });
    const rivals = await race({ name: 'Rival', variants: [{ price: 1, sku: 'RIVAL' }] });

    expect(twins.map(({ body }) => body.slug).sort()).toEqual(['twin', 'twin-2', 'twin-3', 'twin-4']);
    expect(rivals.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
  });

  test.each([
    [
      {
        variants: [
          { price: 1, sku: 'A' },
          { price: 1, sku: ' A' },
        ],
      },
      'variants.1.sku DUPLICATE',
    ],
    [
      {
        variants: [
          { price: 1, options: { Size: 'M' } },
          { price: 2, options: { Size: 'M' } },
        ],
      },
      'variants.1.options DUPLICATE',
    ],
    [{ variants: [{ price: 1, imageId: newId() }] }, 'variants.0.imageId NO_SUCH_IMAGE'],
    [{ categoryIds: [newId()] }, 'categoryIds NO_SUCH_CATEGORY'],
    [{ slug: newId() }, 'slug INVALID_FORMAT'],
  ])('is refused with the field at fault (%#)', async (fields, fault) => {
    expect(faults(await create(fields))).toEqual([fault]);
  });
});

test('an unlisted product is for staff alone', async () => {
  const { id } = await createProduct(shop, { name: 'Secret', listed: false });
  const shopper = await customer(shop);

  expect((await shopper.get(`/products/${id}`)).status).toBe(404);
  expect((await shopper.must.get('/products?listed=false')).items).toEqual([]);
  expect((await shopper.must.get('/products?q=secret')).total).toBe(0);
  expect((await editor.must.get('/products?q=secret')).total).toBe(1);
  expect((await editor.must.get('/products?q=secret&listed=true')).total).toBe(0);
});

describe('an edit', () => {
  test('that renames a product keeps its old address working', async () => {
    const product = await createProduct(shop, { name: 'Old name' });
    expect((await change(product, { name: 'New name' })).body.slug).toBe('new-name');
    expect((await create({ name: 'Old name' })).body.slug).toBe('old-name-2');
    expect((await stranger.must.get('/products/old-name')).id).toBe(product.id);
  });

  test('leaves a chosen slug alone, and refuses one that is in use', async () => {
    const product = await createProduct(shop, { slug: 'Best Seller' });
    expect((await change(product, { name: 'Other' })).body.slug).toBe('best-seller');
    expect((await create({ slug: 'best-seller' })).body.code).toBe('SLUG_TAKEN');
  });

  test("does not overwrite a colleague's", async () => {
    const product = await createProduct(shop);
    await change(product, { name: 'Hers', version: product.version });
    const { status, body } = await change(product, { name: 'His', version: product.version });

    expect([status, body.code]).toEqual([409, 'EDIT_CONFLICT']);
    expect((await editor.must.get(`/products/${product.id}`)).name).toBe('Hers');
  });

  test('does not overwrite stock that moved meanwhile', async () => {
    const product = await createProduct(shop, { stock: 10 });
    const id = product.variantId;
    await editor.must.post(`/variants/${id}/stock`, { change: -3 });

    expect((await change(product, { variants: [{ id, stock: 10 }] })).body.code).toBe('STOCK_NEEDS_ADJUSTMENT');
    const { body } = await change(product, { version: product.version, variants: [{ id, price: 5 }] });
    expect(body.variants).toMatchObject([{ id, price: 5, stock: 7 }]);
  });

  test('keeps, swaps, adds and deletes variants in one go', async () => {
    const sized = (Size) => ({ price: 1, sku: `CAP-${Size}`, options: { Size } });
    const product = await createProduct(shop, { variants: ['S', 'M', 'L', 'XL'].map(sized) });
    const [s, m, l] = product.variants;
    const variants = [
      { id: m.id, sku: s.sku },
      { id: s.id, sku: m.sku },
      { options: l.options, price: 9 },
      sized('XS'),
    ];
    const { body } = await change(product, { variants });

    expect(body.variants.map(({ sku }) => sku)).toEqual(['CAP-S', 'CAP-M', 'CAP-L', 'CAP-XS']);
    expect(body.variants.slice(0, 3).map(({ id }) => id)).toEqual([m.id, s.id, l.id]);
  });

  test("cannot reach another product's variant", async () => {
    const [mine, theirs] = [await createProduct(shop), await createProduct(shop)];
    const answer = await change(mine, { variants: [{ id: theirs.variantId, price: 0 }] });
    expect(faults(answer)).toEqual(['variants.0.id NOT_THIS_PRODUCTS_VARIANT']);
  });

  test('has its description sanitised', async () => {
    const { body } = await change(await createProduct(shop), {
      description: '<p onclick="x()">Hi<script>x()</script>',
    });
    expect(body.description).toBe('<p>Hi</p>');
  });
});

test('bulk changes keep the totals true', async () => {
  const ids = [(await createProduct(shop)).id, (await createProduct(shop)).id, newId()];
  const { id: categoryId } = await editor.must.post('/categories', { name: 'Bulk' });
  const apply = async (action) => {
    const { count } = await editor.must.post('/products/bulk', { action, ids, categoryId });
    return [count, (await stranger.must.get('/products?category=bulk')).total];
  };

  expect(await apply('categorise')).toEqual([2, 2]);
  expect(await apply('unlist')).toEqual([2, 0]);
  expect(await apply('list')).toEqual([2, 2]);
  expect(await apply('uncategorise')).toEqual([2, 0]);
  expect(await apply('delete')).toEqual([2, 0]);
  const all = await editor.must.get('/products?limit=100');
  expect(all.total).toBe(all.items.length);
});

test('a bulk change puts no product in more categories than an edit could', async () => {
  const rows = await shop.sql(`
    insert into categories (id, name, slug)
    select gen_random_uuid(), 'Shelf ' || n, 'shelf-' || n from generate_series(1, 51) as n returning id`);
  const [categoryId, ...categoryIds] = rows.map(({ id }) => id);
  const ids = [(await createProduct(shop)).id, (await createProduct(shop, { name: 'Jug', categoryIds })).id];
  const { body } = await editor.post('/products/bulk', { action: 'categorise', ids, categoryId });

  expect(body).toMatchObject({ code: 'NO_ROOM_FOR_MORE', detail: '"Jug" is in 50 categories already.' });
  expect((await editor.must.get(`/products?category=${categoryId}`)).total).toBe(0);
});

describe('saving many products', () => {
  const save = (drafts, options) =>
    transaction(shop.db, (tx) => saveProducts(shop.ctx, tx, drafts, { actorId: null, ...options }));
  const draft = (sku) => ({ name: sku, variants: [{ price: 1, sku, stock: 5 }] });

  test('refuses a wrong one without losing the others', async () => {
    const saved = await save([draft('ONE'), draft('ONE'), draft('TWO')]);
    expect(saved.map(({ outcome }) => outcome)).toEqual(['created', 'refused', 'created']);
    expect((await save([{ ...draft('ONE'), id: saved[0].product.id }]))[0].outcome).toBe('unchanged');
  });

  test("records an import's count in the ledger", async () => {
    const [{ product }] = await save([draft('COUNTED')]);
    const variants = [{ sku: 'COUNTED', stock: 2 }];
    await save([{ id: product.id, variants }], { replaceStock: true });

    const { items } = await editor.must.get(`/variants/${product.variants[0].id}/stock/movements`);
    expect(items).toMatchObject([
      { reason: 'import', change: -3 },
      { reason: 'initial', change: 5 },
    ]);
    expect(await verifyStock(shop.db)).toEqual([]);
  });

  test('takes as many queries for 200 as for one', async () => {
    const drafts = Array.from({ length: 200 }, (_, at) => draft(`MANY-${at}`));
    expect(await shop.countQueries(() => save(drafts))).toBeLessThanOrEqual(8);
  });
});

test('a page of very large products ends early, and its cursor leads to the rest', async () => {
  const large = { description: 'Glazed. '.repeat(12_000), variants: [{ price: 987_654 }] };
  const drafts = Array.from({ length: 30 }, (_, at) => ({ ...large, name: `Large ${at}` }));
  await transaction(shop.db, (tx) => saveProducts(shop.ctx, tx, drafts, { actorId: null }));

  const path = '/products?limit=100&minPrice=987654&maxPrice=987654';
  const first = await editor.must.get(path);
  const second = await editor.must.get(`${path}&cursor=${first.nextCursor}`);
  expect([first.items.length, second.items.length, second.nextCursor, first.total]).toEqual([22, 8, null, 30]);
  expect(new Set([...first.items, ...second.items].map(({ id }) => id)).size).toBe(30);
});

test.each(['/products/counted', '/products', '/products?q=many+1'])('%s takes one query', async (path) => {
  await shop.forgetCaches();
  await stranger.get('/products/nothing');
  expect(await shop.countQueries(() => stranger.must.get(path))).toBe(1);
});

test('webhooks hear of what happens to a product and its stock', async () => {
  const events = ['product.created', 'product.updated', 'product.deleted', 'stock.changed'];
  const owner = await admin(shop);
  // No job runs here, so nothing is sent.
  const webhook = await owner.must.post('/webhooks', { url: `${shop.url}/hook`, events });
  const { id, variantId } = await createProduct(shop, { stock: 20 });
  await editor.must.post(`/variants/${variantId}/stock`, { change: 1 });
  for (const _ of [1, 2]) await editor.must.put(`/products/${id}`, { name: 'Changed once' });
  await editor.must.delete(`/products/${id}`);

  const { items } = await owner.must.get(`/webhooks/${webhook.id}/deliveries`);
  expect(items.map(({ type }) => type).reverse()).toEqual([
    'product.created',
    'stock.changed',
    'stock.changed',
    'product.updated',
    'product.deleted',
  ]);
});
