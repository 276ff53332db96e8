import { once } from 'node:events';
import { createServer } from 'node:http';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { admin, newEmail } from '../support/people.ts';
import { useShop } from '../support/shop.ts';
import { MB, underCaps } from './capped.ts';

const shop = useShop({ env: { OUTBOUND_ALLOWED_HOSTS: '127.0.0.1' } });
const WORKER = { program: 'worker', megabytes: 400, cpuSeconds: 5 };
const PATIENTLY = { timeout: 60_000, interval: 250 };
let owner;
beforeAll(async () => {
  owner = await admin(shop);
});

const ANSWERS = {
  '/endless'(response) {
    const chunk = Buffer.alloc(MB, 'x');
    response.on('drain', () => response.write(chunk)).write(chunk);
  },
  '/trickle'(response) {
    const timer = setInterval(() => response.write('x'), 100);
    response.on('close', () => clearInterval(timer));
  },
  '/circle': (response) => response.writeHead(307, { location: '/circle' }).end(),
  '/silent': () => {},
};

/** Someone else's server, which answers badly in the way that the path begins with. */
async function startBadServer() {
  const server = createServer(({ url }, response) => ANSWERS[/^\/\w+/.exec(url)[0]](response)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test('imported pictures that never end, trickle or redirect in a circle are given up', async () => {
  const url = await startBadServer();
  const rows = ['endless', 'trickle', 'circle'].map((path) => `${path},1,${url}/${path}`);
  await owner.must.upload('/imports', ['Name,Price,Image', ...rows].join('\n'));
  await underCaps(shop, WORKER, async () => {
    const errors = async () =>
      (await shop.sql('select error from imported_pictures order by url')).map(({ error }) => error);
    await expect
      .poll(errors, PATIENTLY)
      .toEqual(['redirects', 'larger than', 'no answer in time'].map((words) => expect.stringContaining(words)));
  });
});

test("a webhook's endless answer is not read, and a silent receiver is given up", async () => {
  const url = await startBadServer();
  for (const path of ['endless', 'silent'])
    await owner.must.post('/webhooks', { url: `${url}/${path}`, events: ['product.created'] });
  await owner.must.post('/products', { name: 'Mug', variants: [{ price: 1 }] });
  await underCaps(shop, WORKER, async () => {
    await expect
      .poll(() => shop.sql('select status, error from webhook_deliveries order by webhook_id'), PATIENTLY)
      .toEqual([
        { status: 'delivered', error: null },
        { status: 'pending', error: expect.stringContaining('no answer in time') },
      ]);
  });
});

test.each(['endless', 'silent'])('a breach check that is %s does not stop a registration', async (path) => {
  await underCaps(shop, { env: { BREACH_CHECK_URL: `${await startBadServer()}/${path}` } }, async (api) => {
    const start = performance.now();
    const browser = shop.client().via(api);
    await browser.must.post('/registration', { email: newEmail(), forename: 'Sam', surname: 'Example' });
    await browser.must.post('/registration/credential', {
      credential: { type: 'password', password: crypto.randomUUID() },
    });
    expect(performance.now() - start).toBeLessThan(5000);
  });
});
