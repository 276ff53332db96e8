import { DAY_MS } from '@securecart/api/platform/time';
import { CATALOG_LIMITS as LIMITS } from '@securecart/shared-types/rules/catalog';
import { MAX_AMOUNT } from '@securecart/shared-types/rules/money';
import { beforeAll, expect, test } from 'vitest';
import { createProduct } from '../support/catalog.ts';
import { openForOrders, orderOf, paidOrder, payOrder } from '../support/orders.ts';
import { customer, guest, signIn } from '../support/people.ts';
import { useShop } from '../support/shop.ts';
import { statusesOf, times, underCaps } from './capped.ts';

const shop = useShop();
let owner;
beforeAll(async () => {
  owner = await openForOrders(shop, { shipping: 395, taxPercent: 20 });
});

const filled = (unit, length = LIMITS.richText) => unit.repeat(Math.floor(length / unit.length));
const ideograph = (index) => String.fromCodePoint(0x4e00 + ((index * index + (index >> 7)) % 20_000));
const variantsOf = (count) => times(count, (index) => ({ price: 100, stock: 9999, options: { Size: `${index}` } }));

test.each([
  ['33,000 nested tags', `${filled('<b>', 99_990)}</b>`],
  ['16,000 open tags and as many that close nothing', filled('<b>', 50_000) + filled('</i>', 50_000)],
  [
    'a tag with 14,000 attributes',
    `<a ${times(14_000, (index) => `a${index.toString(36)}=1`)
      .join(' ')
      .slice(0, 99_990)}>`,
  ],
  ['tags that never end', filled('<a')],
  ['nothing but line breaks and spaces', `a\n${filled(' ', 99_990)}b`],
  ['100,000 accents on one letter', `a${filled('\u0f72\u0f71', 99_998)}`],
  ['a letter that unfolds into eighteen', filled('\ufdfa')],
  ['100,000 ideographs', times(LIMITS.richText, ideograph).join('')],
  [
    '1,600 different words of 60 four-byte letters',
    times(
      1600,
      (index) =>
        String.fromCodePoint(0x10428 + (index % 40), 0x10428 + Math.floor(index / 40)) + '\u{10428}'.repeat(58),
    ).join(' '),
  ],
])('a description of %s is saved', (_name, description) =>
  underCaps(shop, {}, async (api) => {
    await owner.via(api).must.post('/products', { name: 'Mug', listed: false, description, variants: [{ price: 1 }] });
  }),
);

test('a product with 1,000 variants of six long options is saved and changed, and one with 1,001 refused', () =>
  underCaps(shop, {}, async (api) => {
    const editor = owner.via(api);
    const long = (start) => `${start} `.padEnd(LIMITS.optionText, 'x');
    const optionsOf = (index) => Object.fromEntries(times(LIMITS.options, (at) => [`Option ${at}`, long(index)]));
    const variants = times(LIMITS.variants, (index) => ({ price: 1, sku: long(index), options: optionsOf(index) }));
    const { id } = await editor.must.post('/products', { name: 'Many', listed: false, variants });
    await editor.must.put(`/products/${id}`, { variants: variants.toReversed() });
    expect((await editor.post('/products', { name: 'More', variants: variantsOf(1001) })).status).toBe(400);
  }));

test('a cart takes 250 lines and no more; they are ordered, and their invoice is drawn', async () => {
  const { variants } = await createProduct(shop, { name: filled('Long name ', 250), variants: variantsOf(251) });
  const buyer = await guest(shop);
  await underCaps(shop, { megabytes: 400, cpuSeconds: 15 }, async (api) => {
    const shopper = buyer.via(api);
    const lines = variants.slice(0, 250).map(({ id }) => ({ variantId: id, quantity: 9 }));
    for (const { variantId } of lines) await shopper.must.put(`/cart/lines/${variantId}`, { quantity: 9 });
    expect((await shopper.put(`/cart/lines/${variants[250].id}`, { quantity: 1 })).body.code).toBe('CART_FULL');
    const order = await shopper.must.post('/orders', orderOf(buyer, undefined, { lines }));
    await payOrder(shop, shopper, order);
    await shopper.must.get(`/orders/${order.id}/invoice`);
  });
});

test('100 orders are fulfilled in one request, and reported on over 3,660 days', async () => {
  const [buyer, product] = [await guest(shop), await createProduct(shop, { price: 5000, stock: 100 })];
  const ids = [];
  while (ids.length < 100) ids.push((await paidOrder(shop, { buyer, product })).order.id);
  const daysAgo = (days) => new Date(Date.now() - days * DAY_MS).toISOString().slice(0, 10);
  await underCaps(shop, {}, async (api) => {
    const { must, get } = owner.via(api);
    expect((await must.post('/orders/fulfil', { ids })).fulfilled).toHaveLength(100);
    for (const report of ['sales', 'best-sellers']) {
      const statusOver = async (days) =>
        (await get(`/reports/${report}?from=${daysAgo(days - 1)}&to=${daysAgo(0)}`)).status;
      expect([await statusOver(3660), await statusOver(3661)]).toEqual([200, 400]);
    }
  });
});

test('the greatest price and quantity are refused as one payment, and the greatest payment is taken', async () => {
  const buyer = await guest(shop);
  const dearest = await createProduct(shop, { price: MAX_AMOUNT, stock: LIMITS.stock });
  // With its tax and shipping, 99,999,998 of the 99,999,999 that a card can be charged.
  const dear = await createProduct(shop, { price: 83_332_937 });
  await underCaps(shop, {}, async (api) => {
    const order = (product, quantity) => buyer.via(api).post('/orders', orderOf(buyer, product, { quantity }));
    for (const quantity of [1, 9999]) expect((await order(dearest, quantity)).body.code).toBe('ORDER_TOO_LARGE');
    expect((await order(dear, 1)).body.total).toBe(99_999_998);
  });
});

test('of 200 invoices asked for at once, those that find the queue full get a 429', async () => {
  const [buyer, product] = [await guest(shop), await createProduct(shop)];
  const order = await payOrder(shop, buyer, await buyer.must.post('/orders', orderOf(buyer, product)));
  await underCaps(shop, { megabytes: 500, cpuSeconds: 30 }, async (api) => {
    const statuses = await statusesOf(200, () => buyer.via(api).get(`/orders/${order.id}/invoice`));
    expect(Object.keys(statuses)).toEqual(['200', '429']);
  });
});

test('searches of 500 characters are answered, and longer ones refused', () =>
  underCaps(shop, {}, async (api) => {
    const search = (path, text) =>
      shop
        .client()
        .via(api)
        .get(`${path}?q=${encodeURIComponent(text)}`);
    const texts = ['a ', 'a-', 'a1', 'stonewere ', '\ufdfa', '\u0f72\u0f71', "'&|!(:*"].map((unit) =>
      filled(unit, 500),
    );
    for (const path of ['/products', '/search/suggestions']) {
      for (const text of [...texts, times(500, ideograph).join('')])
        expect((await search(path, text)).status).toBe(200);
      expect((await search(path, 'a'.repeat(501))).status).toBe(400);
    }
  }));

test('a search goes by its first 12 terms, and a product by its first 20,000 words and 60 letters of each', async () => {
  const wordOf = (index) => times(4, (at) => String.fromCharCode(97 + (Math.floor(index / 26 ** at) % 26))).join('');
  const pairs = times(15_000, (index) => ideograph(index) + ideograph(index + 1)).join(' ');
  const description = `${'q'.repeat(70)} ${times(12, wordOf).join(' ')} ${pairs} 987654`;
  await underCaps(shop, {}, async (api) => {
    const { must } = owner.via(api);
    await must.post('/products', { name: 'Lexicon', description, variants: [{ price: 1 }] });
    const totalFor = async (...terms) => (await must.get(`/products?q=${terms.join('+')}`)).total;
    expect([await totalFor(...times(12, wordOf), '404'), await totalFor(...times(11, wordOf), '404')]).toEqual([1, 0]);
    expect([await totalFor(`${'q'.repeat(60)}zzzzz`), await totalFor('987654')]).toEqual([1, 0]);
  });
});

test("at sign-in a guest's 250 lines join an account's 100, as far as they fit", async () => {
  const { variants } = await createProduct(shop, { variants: variantsOf(350) });
  const [person, visitor] = [await customer(shop), await guest(shop)];
  for (const [at, { id }] of variants.entries())
    await (at < 100 ? person : visitor).must.put(`/cart/lines/${id}`, { quantity: 1 });
  await underCaps(shop, {}, async (api) => {
    await signIn(visitor.via(api), person);
    const kept = (await visitor.via(api).must.get('/cart')).lines.map(({ variantId }) => variantId);
    expect(new Set(kept)).toEqual(new Set(variants.toSpliced(100, 100).map(({ id }) => id)));
  });
});

test('ten full pages of the largest products are served at once', async () => {
  const product = { description: filled('Glazed by hand. '), variants: variantsOf(LIMITS.variants) };
  for (let count = 0; count < 100; count++) await createProduct(shop, product);
  await underCaps(shop, { megabytes: 500, cpuSeconds: 10 }, async (api) => {
    const visitor = shop.client().via(api);
    // Each asks for a page of its own, or they would share one answer.
    const pages = Array.from({ length: 10 }, (_, at) => visitor.must.get(`/products?limit=${100 - at}`));
    for (const page of await Promise.all(pages)) expect(page.nextCursor).not.toBeNull();
  });
});

test('those products are exported', () =>
  underCaps(shop, { megabytes: 400, cpuSeconds: 10 }, async (api) => {
    await owner.via(api).must.get('/exports/products');
  }));
