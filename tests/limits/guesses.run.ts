import { beforeAll, expect, test } from 'vitest';
import { anotherDevice, byPassword, enrolTotp } from '../support/accounts.ts';
import { createProduct } from '../support/catalog.ts';
import { beginPayment, openForOrders, orderOf, placeOrder } from '../support/orders.ts';
import { customer, guest, newEmail, signIn } from '../support/people.ts';
import { useShop } from '../support/shop.ts';
import { addressOf, statusesOf, underCaps } from './capped.ts';

const shop = useShop();
const CAPS = { cpuSeconds: 15 };
const WRONG_CODE = { type: 'totp', code: '000000' };
let product;
beforeAll(async () => {
  await openForOrders(shop);
  product = await createProduct(shop, { price: 5000, stock: 1000 });
});

const guess = (client, email) => signIn(client, { email, password: 'not the password' });

test('of 100 passwords for one account, sent at once from as many addresses, ten learn how they did', async () => {
  const { email } = await customer(shop);
  await underCaps(shop, CAPS, async (api) => {
    const statuses = await statusesOf(100, (index) => guess(shop.client({ ip: addressOf(index) }).via(api), email));
    expect(statuses).toEqual({ 401: 10, 429: 90 });
  });
});

test('of 200 passwords from one address, for as many accounts, 100 do', () =>
  underCaps(shop, CAPS, async (api) => {
    const guesser = shop.client({ ip: '192.0.2.1' }).via(api);
    expect(await statusesOf(200, () => guess(guesser, newEmail()), 20)).toEqual({ 401: 100, 429: 100 });
  }));

/** Twelve wrong proofs from each browser in turn, and how many of them were judged. */
async function judgedOn(browsers, prove) {
  const judged = [];
  for (const browser of browsers) judged.push(12 - (await statusesOf(12, () => prove(browser), 1))[429]);
  return judged;
}

async function knownBrowsers(person, count) {
  const browsers = [];
  while (browsers.length < count) browsers.push(await anotherDevice(shop, person));
  return browsers;
}

test('a known browser has ten guesses at the password, and all of them fifty', async () => {
  const browsers = await knownBrowsers(await customer(shop), 6);
  await underCaps(shop, CAPS, async (api) => {
    const prove = (browser) => browser.via(api).post('/auth/reauthenticate', { credential: byPassword('not it') });
    expect(await judgedOn(browsers, prove)).toEqual([10, 10, 10, 10, 10, 0]);
  });
});

test("known browsers have thirty guesses a day at an authenticator's code", async () => {
  const person = await customer(shop);
  const browsers = await knownBrowsers(person, 4);
  await enrolTotp(person);
  for (const browser of browsers) await signIn(browser, person);
  await underCaps(shop, CAPS, async (api) => {
    const prove = (browser) => browser.via(api).post('/auth/2fa', { credential: WRONG_CODE });
    expect(await judgedOn(browsers, prove)).toEqual([10, 10, 10, 0]);
  });
});

test('new browsers have thirty too, however often the quarter of an hour ends', async () => {
  const person = await customer(shop);
  await enrolTotp(person);
  const browsers = [1, 2, 3, 4].map((index) => shop.client({ ip: `198.51.100.${index}` }));
  for (const browser of browsers) await signIn(browser, person);
  await underCaps(shop, CAPS, async (api) => {
    const judged = [];
    for (const browser of browsers) {
      await shop.ctx.counters.reset(`failures:${person.id}:totp:`);
      judged.push(...(await judgedOn([browser.via(api)], ({ post }) => post('/auth/2fa', { credential: WRONG_CODE }))));
    }
    expect(judged).toEqual([10, 10, 10, 0]);
  });
});

test('an address may try 300 discount codes that do not exist', async () => {
  const buyer = await guest(shop, { ip: '192.0.2.2' });
  await underCaps(shop, CAPS, async (api) => {
    const tryCode = (index) =>
      buyer.via(api).post('/orders/quote', orderOf(buyer, product, { discountCode: `NO${index}` }));
    expect(await statusesOf(400, tryCode, 1)).toEqual({ 400: 300, 429: 100 });
  });
});

test('a buyer may fail to pay ten times in an hour, and an address fifty', async () => {
  const ip = '192.0.2.3';
  const bystander = await guest(shop, { ip });
  const waiting = await placeOrder(bystander, product);
  await underCaps(shop, CAPS, async (api) => {
    await shop.stripe.control.setWebhookUrl(`${api.url}/api/webhook/stripe`);
    const pay = async (buyer, { id }) => (await buyer.via(api).post('/checkout', { orderId: id })).status;
    for (let buyers = 0; buyers < 5; buyers++) {
      expect(await pay(bystander, waiting)).toBe(200);
      const buyer = await guest(shop, { ip });
      const [order, next] = [await placeOrder(buyer, product), await placeOrder(buyer, product)];
      const intentId = await beginPayment(buyer.via(api), order);
      for (let failures = 0; failures < 10; failures++) {
        expect(await pay(buyer, next)).toBe(200);
        await shop.stripe.control.pay(intentId, 'pm_card_chargeDeclined').catch(() => {});
        await shop.stripe.control.waitForDeliveries();
      }
      expect(await pay(buyer, next)).toBe(429);
    }
    expect(await pay(bystander, waiting)).toBe(429);
  });
});
