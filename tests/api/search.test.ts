import { listProducts } from '@securecart/api/modules/catalog/list';
import { saveProducts } from '@securecart/api/modules/catalog/save';
import { transaction } from '@securecart/api/platform/database/index';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProduct } from '../support/catalog.ts';
import { staff } from '../support/people.ts';
import { ownShop, useShop } from '../support/shop.ts';

const shop = useShop();
const list = (query) => shop.client().must.get(`/products?${new URLSearchParams(query)}`);
const names = async (query) => (await list(query)).items.map(({ name }) => name);

beforeAll(async () => {
  const { id: kitchen } = await (await staff(shop)).must.post('/categories', { name: 'Kitchen' });
  const products = [
    { name: 'Oak Lamp', price: 4000, sku: 'LMP-01' },
    { name: 'Lampshade', price: 1500, sku: 'LMP-010', stock: 0 },
    { name: 'Side table', price: 9000, description: '<p>Room for a <b>lamp</b>, in oak.</p>' },
    { name: 'Crème Brûlée Dish', price: 1500, categoryIds: [kitchen] },
    { name: 'Teapot', price: 1500, categoryIds: [kitchen] },
    { name: 'Große Kaffeetasse', price: 800, categoryIds: [kitchen] },
    {
      name: "Men's T-Shirt",
      variants: [
        { price: 500, stock: 0 },
        { price: 6000, options: { Colour: 'Indigo' } },
      ],
    },
    { name: 'Red rug', price: 7000 },
    { name: 'Blue mug 350ml', price: 900 },
    { name: '有機抹茶のセット', price: 3000 },
    { name: 'เสื้อยืดผ้าฝ้าย', price: 3000 },
    { name: 'Чайник', price: 3000 },
    { name: 'Umbrella', price: 3000 },
    { name: 'Prototype lamp', listed: false },
  ];
  for (const product of products) await createProduct(shop, product);
});

describe('search', () => {
  test.each([
    ['CREME brulee', 'Crème Brûlée Dish'],
    ['dish, crème!', 'Crème Brûlée Dish'],
    ['grosse', 'Große Kaffeetasse'],
    ['tasse', 'Große Kaffeetasse'],
    ['tshirt', "Men's T-Shirt"],
    ['t shirt mens', "Men's T-Shirt"],
    ['indigo', "Men's T-Shirt"],
    ['350 ml', 'Blue mug 350ml'],
    ['mugs', 'Blue mug 350ml'],
    ['tea pot', 'Teapot'],
    ['sidetable', 'Side table'],
    ['umb', 'Umbrella'],
    ['unbrela', 'Umbrella'],
    ['mubrella', 'Umbrella'],
    ['umvre', 'Umbrella'],
    ['抹茶', '有機抹茶のセット'],
    ['茶', '有機抹茶のセット'],
    ['ｾｯﾄ', '有機抹茶のセット'],
    ['ผ้าฝ้าย', 'เสื้อยืดผ้าฝ้าย'],
    ['ЧАЙНЕК', 'Чайник'],
  ])('for %s finds only %s', async (q, name) => {
    expect(await names({ q })).toEqual([name]);
  });

  test('ranks whole words, then unfinished ones, then descriptions', async () => {
    expect(await names({ q: 'lamp' })).toEqual(['Oak Lamp', 'Lampshade', 'Side table']);
    expect(await names({ q: 'lmap oak' })).toEqual(['Oak Lamp', 'Side table']);
  });

  test('puts the exact SKU first', async () => {
    expect(await names({ q: 'lmp-01' })).toEqual(['Oak Lamp', 'Lampshade']);
  });

  test.each(['red mug', 'prototype', 'protoype', '%', "' & | ! :* \\", '🙂', 'zzzzzz', 'é'.repeat(500)])(
    'finds nothing for what the shop does not show (%#)',
    async (q) => {
      expect(await list({ q })).toEqual({ items: [], nextCursor: null, total: 0 });
    },
  );

  test('suggests products and categories', async () => {
    const suggest = (q) => shop.client().must.get(`/search/suggestions?q=${q}`);
    expect((await suggest('tea')).products).toMatchObject([{ name: 'Teapot' }]);
    expect((await suggest('kit')).categories).toMatchObject([{ slug: 'kitchen' }]);
  });
});

describe('a list', () => {
  test.each([
    [{ minPrice: 5000, maxPrice: 7000 }, ['Red rug', "Men's T-Shirt"]],
    [{ minPrice: 1000, maxPrice: 2000 }, ['Teapot', 'Crème Brûlée Dish', 'Lampshade']],
    [{ maxPrice: 2000, inStock: true, category: 'kitchen' }, ['Große Kaffeetasse', 'Teapot', 'Crème Brûlée Dish']],
    [{ inStock: false }, ['Lampshade']],
    [{ q: 'lamp', inStock: true, sort: 'price_desc' }, ['Side table', 'Oak Lamp']],
    [{ category: 'nowhere' }, []],
  ])('filtered by %j has the right products and total', async (query, expected) => {
    expect(await names(query)).toEqual(expected);
    expect((await list(query)).total).toBe(expected.length);
  });

  const sorts = ['newest', 'oldest', 'price_asc', 'price_desc', 'name', 'name_desc'].map((sort) => ({ sort }));
  test.each([...sorts, { q: 'lamp' }, { inStock: true }])('%j is the same page by page as at once', async (query) => {
    const paged = [];
    for (let cursor = ''; cursor !== null; ) {
      const page = await list({ ...query, limit: 2, cursor });
      paged.push(...page.items.map(({ name }) => name));
      cursor = page.nextCursor;
    }
    expect(paged).toEqual(await names(query));
    expect((await list(query)).total).toBe(paged.length);
  });

  test("refuses another order's cursor", async () => {
    const { nextCursor } = await list({ sort: 'price_asc', limit: 1 });
    expect((await shop.client().get(`/products?cursor=${nextCursor}`)).body.errors[0].code).toBe('INVALID_CURSOR');
  });
});

test.each([
  ['teapot', ['Große Kaffeetasse', 'Crème Brûlée Dish']],
  ['oak-lamp', ['Lampshade']],
])('what is related to %s begins with its category or a word of its name, and is filled up', async (slug, expected) => {
  const { id } = await shop.client().must.get(`/products/${slug}`);
  const { items } = await shop.client().must.get(`/products/${id}/related`);
  expect(items.slice(0, expected.length + 1).map(({ name }) => name)).toEqual([...expected, 'Umbrella']);
  expect(items).toHaveLength(8);
});

test("a common word's first page and total are those of a full search, through every kind of edit", async () => {
  const large = await ownShop();
  const editor = await staff(large);
  const drafts = Array.from({ length: 150 }, (_, at) => ({
    name: at === 0 ? 'Vase' : `${at % 5 ? 'Vase' : 'Jug'} ${at}`,
    description: 'A fine vase.',
    variants: [{ price: 1 }],
  }));
  const saved = await transaction(large.db, (tx) => saveProducts(large.ctx, tx, drafts, { actorId: null }));
  const ids = saved.map(({ product }) => product.id);
  async function expectTotal(total) {
    const search = (more) => editor.must.get(`/products?q=vase&listed=true${more}`);
    // A price filter that excludes nothing has every match read.
    expect(await search('')).toEqual({ ...(await search('&minPrice=0')), total });
  }

  await expectTotal(150);
  expect(await large.countQueries(() => listProducts(large.db, { q: 'vase' }, { isStaff: true }))).toBe(1);
  await editor.must.post('/products/bulk', { action: 'unlist', ids: ids.slice(140) });
  await editor.must.delete(`/products/${ids[1]}`);
  await editor.must.put(`/products/${ids[5]}`, { description: '' });
  await expectTotal(138);
  const numbered = await createProduct(large, { name: 'V-ase-7' });
  await expectTotal(139);
  await editor.must.delete(`/products/${numbered.id}`);
  expect(await large.countQueries(() => listProducts(large.db, { q: 'vase' }, { isStaff: true }))).toBe(1);
  await createProduct(large, { name: 'Vaseline' });
  await expectTotal(139);
});

test('one statement ranks a common word as a full search does, whether it is in no name, a few, many or most', async () => {
  const large = await ownShop();
  const drafts = Array.from({ length: 1100 }, (_, at) => ({
    name:
      at === 7
        ? 'Linen'
        : [at % 100 === 3 && 'Linen', at % 9 === 0 && 'wool', at < 1050 && 'shirt', at].filter(Boolean).join(' '),
    description: 'A shirt of cotton, linen and wool.',
    variants: [{ price: 1 }],
  }));
  await transaction(large.db, (tx) => saveProducts(large.ctx, tx, drafts, { actorId: null }));
  const search = (query) => listProducts(large.db, query, { isStaff: false });
  for (const q of ['cotton', 'linen', 'wool', 'shirt', 'cott', 'line', 'shir', 'wools']) {
    expect(await search({ q }), q).toEqual(await search({ q, minPrice: 0 }));
    expect(await large.countQueries(() => search({ q })), q).toBe(1);
  }
});
