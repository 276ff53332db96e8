import { DEFAULT_SETTINGS } from '@securecart/api/modules/settings/defaults';
import { freePort } from '@securecart/local/processes/ports';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { createProduct } from '../support/catalog.ts';
import { openForOrders, orderOf } from '../support/orders.ts';
import { admin, customer, guest, newEmail } from '../support/people.ts';
import { useShop } from '../support/shop.ts';
import { addressOf, statusesOf, underCaps } from './capped.ts';

const shop = useShop();
const RATES = DEFAULT_SETTINGS.rateLimits;
const CAPS = { cpuSeconds: 15 };
const BEYOND = 200;
let product;
beforeAll(async () => {
  await openForOrders(shop);
  product = await createProduct(shop, { price: 5000, stock: 1000 });
});

const stranger = (_shop, options) => shop.client(options);
const from = (index) => ({ 'x-forwarded-for': addressOf(index) });

test.each([
  ['ip', stranger, (client) => client.get('/categories'), 200],
  ['user', customer, (client) => client.get('/cart'), 200],
  ['signIn', stranger, (client) => client.post('/auth/magic-link/complete', { token: 'x'.repeat(43) }), 400],
  ['mail', stranger, (client) => client.post('/auth/password-reset', { email: newEmail() }), 202],
  ['guest', stranger, (client) => client.get('/auth/captcha'), 200],
  ['order', guest, (client) => client.post('/checkout', { orderId: crypto.randomUUID() }), 404],
  ['upload', admin, (client) => client.upload('/images', 'No picture'), 415],
  ['download', stranger, (client) => client.get('/sitemap.xml'), 200],
])('the rate %s is let through, and 200 more requests get a 429', async (name, callerOf, ask, status) => {
  const caller = await callerOf(shop, { ip: `192.0.2.${Object.keys(RATES).indexOf(name)}` });
  await underCaps(shop, CAPS, async (api) => {
    const statuses = await statusesOf(RATES[name] + BEYOND, () => ask(caller.via(api)), 50);
    expect(statuses).toEqual({ [status]: RATES[name], 429: BEYOND });
  });
});

test.each([
  ['with Redis', 20_000, async () => ({})],
  ['while Redis is down', 21_000, async () => ({ REDIS_URL: `redis://127.0.0.1:${await freePort()}` })],
])("the shop's rate holds against a new address for every request, %s", async (_name, rate, envOf) => {
  // One replica can't be sent the usual million in a minute.
  await shop.configure({ rateLimits: { shop: rate } });
  onTestFinished(() => shop.configure({ rateLimits: RATES }));
  const counted = await shop.ctx.redis.keys('*count:shop:*');
  for (const key of counted) await shop.ctx.redis.del(key.slice(key.indexOf('count:')));
  await underCaps(shop, { cpuSeconds: 25, env: await envOf() }, async (api) => {
    const { get } = shop.client().via(api);
    const statuses = await statusesOf(rate + BEYOND, (index) => get('/categories', from(index)), 50);
    expect(statuses).toEqual({ 200: rate, 429: BEYOND });
  });
});

test('a buyer has 10 unpaid orders and an address 200, however many are placed at once', async () => {
  const buyers = [];
  while (buyers.length < 25) buyers.push(await guest(shop, { ip: '198.51.100.1' }));
  await underCaps(shop, CAPS, async (api) => {
    const order = (buyer) => buyer.via(api).post('/orders', orderOf(buyer, product));
    const [first, ...others] = buyers;
    expect(await statusesOf(30, () => order(first))).toEqual({ 201: 10, 429: 20 });
    expect(await statusesOf(240, (index) => order(others[index % 24]), 48)).toEqual({ 201: 190, 429: 50 });
  });
});

test('a user asks for 20 changes of address in an hour, and no more', async () => {
  const person = await customer(shop);
  await underCaps(shop, {}, async (api) => {
    const statuses = await statusesOf(50, () => person.via(api).put('/users/self', { email: newEmail() }));
    expect(statuses).toEqual({ 200: 20, 429: 30 });
  });
});

test('of 100 links of each kind that are asked for, an inbox gets ten', async () => {
  const { email } = await customer(shop);
  for (const path of ['/auth/password-reset', '/auth/magic-link'])
    await statusesOf(100, (index) => shop.client().post(path, { email }, from(index)));
  const isWaiting = async () =>
    (await shop.sql(`select from pgboss.job where name = 'mail' and state < 'completed'`)).length > 0;
  await underCaps(shop, { ...CAPS, program: 'worker' }, () =>
    expect.poll(isWaiting, { timeout: 60_000, interval: 250 }).toBe(false),
  );
  expect(await shop.mail(email)).toHaveLength(20);
});
