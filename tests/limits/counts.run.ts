import { saveProducts } from '@securecart/api/modules/catalog/save';
import { transaction } from '@securecart/api/platform/database/index';
import { beforeAll, expect, test } from 'vitest';
import { createAuthenticator } from '../support/authenticator.ts';
import { createProduct, drawPicture } from '../support/catalog.ts';
import { ADDRESS } from '../support/orders.ts';
import { admin, customer } from '../support/people.ts';
import { useShop } from '../support/shop.ts';
import { statusesOf, times, underCaps } from './capped.ts';

const shop = useShop();
const CAPS = { cpuSeconds: 10 };
let owner;
beforeAll(async () => {
  owner = await admin(shop);
});

test.each([
  [50, 'addresses', '/users/self/addresses', (index) => ({ ...ADDRESS, line1: `${index} Example Street` })],
  [100, 'pages', '/pages', (index) => ({ title: `Page ${index}`, body: 'Text' })],
  [20, 'webhooks', '/webhooks', () => ({ url: 'https://erp.example.com/', events: ['order.placed'], active: false })],
])('%i %s are taken when five more are sent at once', (most, _name, path, bodyOf) =>
  underCaps(shop, CAPS, async (api) => {
    const statuses = await statusesOf(most + 5, (index) => owner.via(api).post(path, bodyOf(index)));
    expect(statuses).toEqual({ 201: most, 409: 5 });
  }),
);

test('25 passkeys are taken when five more are sent at once', async () => {
  const person = await customer(shop);
  await underCaps(shop, CAPS, async (api) => {
    const { must, post } = person.via(api);
    const responses = [];
    while (responses.length < 30)
      responses.push(createAuthenticator().create(await must.post('/users/self/passkeys/options', {})));
    const statuses = await statusesOf(30, (index) => post('/users/self/passkeys', { response: responses[index] }));
    expect(statuses).toEqual({ 201: 25, 409: 5 });
  });
});

test('categories nest ten deep, and no deeper', () =>
  underCaps(shop, CAPS, async (api) => {
    const { must, post } = owner.via(api);
    let parentId = null;
    for (let depth = 1; depth <= 10; depth++)
      parentId = (await must.post('/categories', { name: `Level ${depth}`, parentId })).id;
    expect((await post('/categories', { name: 'Level 11', parentId })).body.code).toBe('CATEGORY_TOO_DEEP');
  }));

test('5,000 categories are taken and listed, and no more', async () => {
  await shop.sql(`
    insert into categories (id, name, slug)
    select gen_random_uuid(), 'Category ' || n, 'category-' || n from generate_series(1, 4995 - (select count(*) from categories)) as n`);
  await underCaps(shop, CAPS, async (api) => {
    const statuses = await statusesOf(10, (index) => owner.via(api).post('/categories', { name: `Last ${index}` }));
    expect(statuses).toEqual({ 201: 5, 409: 5 });
    expect((await shop.client().via(api).must.get('/categories')).items).toHaveLength(5000);
  });
});

test('a product takes 250 pictures, and no more', async () => {
  const { id } = await createProduct(shop);
  const file = await drawPicture().png().toBuffer();
  await underCaps(shop, { cpuSeconds: 15 }, async (api) => {
    const add = () => owner.via(api).upload(`/products/${id}/images`, file);
    for (let count = 0; count < 245; count++) await add();
    expect(await statusesOf(10, add)).toEqual({ 201: 5, 409: 5 });
  });
});

async function manyProducts(count, fields) {
  const drafts = times(count, (index) => ({ name: `Mug ${index}`, variants: [{ price: 100 }], ...fields }));
  const saved = await transaction(shop.db, (tx) => saveProducts(shop.ctx, tx, drafts, { actorId: null }));
  return saved.map(({ product }) => product.id);
}

async function manyCategories(count) {
  await shop.sql('delete from categories');
  const rows = await shop.sql(`
    insert into categories (id, name, slug)
    select gen_random_uuid(), 'Shelf ' || n, 'shelf-' || n from generate_series(1, ${count}) as n returning id`);
  return rows.map(({ id }) => id);
}

test('1,000 favourites are taken and listed, and no more', async () => {
  const [person, ids] = [await customer(shop), await manyProducts(1010)];
  await underCaps(shop, { cpuSeconds: 15 }, async (api) => {
    const { must, put } = person.via(api);
    expect(await statusesOf(995, (index) => put(`/favourites/${ids[index]}`, {}), 5)).toEqual({ 204: 995 });
    expect(await statusesOf(15, (index) => put(`/favourites/${ids[995 + index]}`, {}))).toEqual({ 204: 5, 409: 10 });
    expect((await must.get('/favourites?limit=100')).items).toHaveLength(100);
  });
});

test('500 products of 100 variants in 49 categories are changed in one request, and 501 refused', async () => {
  const [last, ...categoryIds] = await manyCategories(50);
  const variants = times(100, (index) => ({ price: 100, stock: 5, options: { Size: `${index}` } }));
  const ids = await manyProducts(500, { variants, categoryIds });
  await underCaps(shop, CAPS, async (api) => {
    const change = (action, more) => owner.via(api).post('/products/bulk', { action, ids, ...more });
    expect((await change('unlist', { ids: [...ids, last] })).status).toBe(400);
    expect((await change('categorise', { categoryId: last })).body).toEqual({ count: 500 });
    for (const action of ['unlist', 'delete']) expect((await change(action)).body).toEqual({ count: 500 });
  });
});

test('a product is in 50 categories and no more, by an edit or a bulk change', async () => {
  const [last, ...categoryIds] = await manyCategories(51);
  await underCaps(shop, CAPS, async (api) => {
    const { must, post, put } = owner.via(api);
    const { id } = await must.post('/products', { name: 'Everywhere', categoryIds, variants: [{ price: 1 }] });
    expect((await put(`/products/${id}`, { categoryIds: [...categoryIds, last] })).status).toBe(400);
    expect((await post('/products/bulk', { action: 'categorise', ids: [id], categoryId: last })).status).toBe(409);
  });
});

test('a discount names 1,000 products and 1,000 categories, and no more', async () => {
  const [productIds, categoryIds] = [await manyProducts(1001), await manyCategories(1001)];
  const discount = { code: 'C'.repeat(64), type: 'percent', value: 10 };
  const most = { ...discount, productIds: productIds.slice(1), categoryIds: categoryIds.slice(1) };
  await underCaps(shop, CAPS, async (api) => {
    const { must, post } = owner.via(api);
    for (const more of [{ productIds }, { categoryIds }])
      expect((await post('/discounts', { ...most, ...more })).status).toBe(400);
    expect(await must.post('/discounts', most)).toMatchObject(most);
  });
});
